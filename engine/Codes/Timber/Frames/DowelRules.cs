namespace ReconstructionSuite.Engine.Codes.Timber.Frames;

/// <summary>Dowels and bolts through timber and steel plates: characteristic capacities in kN, with no rope effect. Sizes are in m.</summary>
public static class DowelRules
{
    /// <summary>MPa, of S235 dowels. Bolts of class 4.6 have more.</summary>
    public const double Strength = 360;

    /// <summary>In diameters: along the grain, across it, and to an edge. EN 1995-1-1 Tables 8.4 and 8.5, at any angle.</summary>
    public const double PitchAlong = 7, PitchAcross = 4, Edge = 4;

    public static IReadOnlyList<int> Diameters { get; } = [12, 16, 20];

    /// <summary>EN 1995-1-1 (8.31).</summary>
    /// <param name="sine">Of the angle between the force and the grain.</param>
    public static Fastener AtAngle(int diameter, TimberProperties timber, double sine)
    {
        var along = Fastener.Dowel(diameter, timber.DensityK, Strength);
        return along with { Embedment = 1 / double.Lerp(1 / along.Embedment, 1 / along.AcrossTheGrain().Embedment, sine * sine) };
    }

    /// <summary>For each side of a plate in a slot. (8.11).</summary>
    public static double BesidePlate(Fastener dowel, double side) => Math.Min(dowel.Embedment * side * dowel.Diameter, Fasteners.IntoTimber(dowel, side));

    /// <summary>Under a thin plate. (8.9).</summary>
    public static double UnderPlate(Fastener bolt, double thickness) =>
        Math.Min(0.4 * bolt.Embedment * thickness * bolt.Diameter, 1.15 * Math.Sqrt(2 * bolt.YieldMoment * bolt.Embedment * bolt.Diameter) / 1000);

    /// <summary>nef / n of a row along the grain. (8.34).</summary>
    public static double RowFactor(int count) => count == 1 ? 1 : Math.Pow(count, -0.1) * Math.Pow(PitchAlong / 13, 0.25);

    /// <summary>Against splitting, with a group of this height in the middle of the depth. (8.4).</summary>
    public static double Splitting(double width, double depth, double group) => Fasteners.Splitting(width, depth * (depth + group) / (depth - group));
}
