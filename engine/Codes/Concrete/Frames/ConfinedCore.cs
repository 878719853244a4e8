namespace ReconstructionSuite.Engine.Codes.Concrete.Frames;

/// <summary>The core of a rectangular column, to the axes of its hoops, in m. NTC 2018 §7.4.6.2.2.</summary>
/// <param name="GapSquares">Σbi², of the gaps between held bars.</param>
/// <param name="HoopDiameter">mm.</param>
/// <param name="HoopLength">Of all the hoops and ties of one set.</param>
public readonly record struct ConfinedCore(double Width, double Depth, double GapSquares, double Spacing, double HoopDiameter, double HoopLength)
{
    public const double LeastMechanicalRatio = 0.08;

    /// <summary>α, [7.4.31].</summary>
    public double Efficiency =>
        Math.Max(0, 1 - GapSquares / (6 * Width * Depth)) * Math.Max(0, 1 - Spacing / (2 * Width)) * Math.Max(0, 1 - Spacing / (2 * Depth));

    /// <summary>μφ at SLC, [7.4.3].</summary>
    public static double CurvatureDuctility(double q0, double period, double tc) => 1.2 * (period >= tc ? 2 * q0 - 1 : 1 + 2 * (q0 - 1) * tc / period);

    /// <summary>ωwd, [7.4.30].</summary>
    public double MechanicalRatio(ConcreteProperties concrete) =>
        Units.BarArea(HoopDiameter) / 1e6 * HoopLength / (Width * Depth * Spacing) * concrete.Fyd / concrete.Fcd;

    /// <summary>The right side of [7.4.29].</summary>
    /// <param name="grossWidth">The smaller side of the column.</param>
    public double RequiredProduct(ConcreteProperties concrete, double ductility, double axialRatio, double grossWidth) =>
        30 * ductility * axialRatio * concrete.Fyd / ConcreteProperties.SteelModulus * grossWidth / Math.Min(Width, Depth) - 0.035;
}
