namespace ReconstructionSuite.Engine.Codes.Concrete.Existing;

/// <summary>What a cage or a wrap does for the concrete of a column.</summary>
/// <param name="StrengthRatio">fcc over fc.</param>
/// <param name="Tie">α·f·A of two opposite sides, kN in each metre of the column.</param>
public sealed record Confinement(double StrengthRatio, double CrushingStrain, double Tie)
{
    public static Confinement None { get; } = new(1, 0.0035, 0);

    /// <summary>The share of a rectangle that the arches between its rounded corners hold. Sizes are in m.</summary>
    public static double ShapeEfficiency(double width, double depth, double radius) =>
        Math.Max(0, 1 - (Math.Pow(width - 2 * radius, 2) + Math.Pow(depth - 2 * radius, 2)) / (3 * width * depth));
}
