using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Engine.Codes.Foundations;

/// <summary>Limits on the steel of a foundation beam. Sizes are in m and areas in mm².</summary>
public static class FootingDetailing
{
    /// <summary>On each face: 0.2 % of the section (NTC 2018 7.2.5), and no less than any beam needs (4.1.6.1.1).</summary>
    public static double LeastBars(ConcreteProperties concrete, double width, double height, double effectiveDepth) =>
        1e6 * width * Math.Max(0.002 * height, 0.26 * concrete.Fctm / concrete.Fyk * effectiveDepth);

    /// <summary>Each way and on each face of a raft, in each metre: 0.1 % of the section. NTC 2018 7.2.5.</summary>
    public static double LeastMesh(double height) => 1000 * height;

    /// <summary>On each face. NTC 2018 4.1.6.1.1.</summary>
    public static double MostBars(double width, double height) => 0.04 * 1e6 * width * height;

    /// <summary>All legs, in each metre. NTC 2018 4.1.6.1.1.</summary>
    public static double LeastStirrups(double width) => 1500 * width;

    /// <summary>NTC 2018 4.1.6.1.1.</summary>
    public static double WidestStirrupSpacing(double effectiveDepth) => Math.Min(1.0 / 3, 0.8 * effectiveDepth);
}
