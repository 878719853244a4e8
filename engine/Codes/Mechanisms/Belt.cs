using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Engine.Codes.Mechanisms;

/// <summary>A belt of FRP that closes round the building, so that it cannot peel off.</summary>
public static class Belt
{
    /// <summary>Bent round a corner, fibres break early. CNR-DT 200 sets the same limit where they wrap a column.</summary>
    public const double StrainLimit = 0.004;

    /// <summary>ηa of glass outdoors, since the fibre is not given, and γf.</summary>
    public const double Exposure = 0.65, GammaF = 1.1;

    public static double Strain(FrpBelt belt) => Math.Min(StrainLimit, Exposure * belt.UltimateStrain / GammaF);

    /// <summary>kN: the fibres break, or they crush the corner that they pull on.</summary>
    public static double Resistance(FrpBelt belt, TieSeat corner) => Math.Min(
        Units.BarForce(belt.Plies * belt.Thickness * belt.Width * 1000, belt.ElasticModulus * Strain(belt)),
        belt.Width * corner.Thickness * Units.MPaToKPa(corner.Compression));
}
