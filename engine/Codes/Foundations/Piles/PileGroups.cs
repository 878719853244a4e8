namespace ReconstructionSuite.Engine.Codes.Foundations.Piles;

/// <summary>What a pile loses by standing near others. NTC 2018 6.4.3.1.1.1 and 6.4.3.1.2 ask for it and give no formula.</summary>
public static class PileGroups
{
    /// <summary>Diameters between axes.</summary>
    public const double LeastSpacing = 3;

    /// <summary>Converse and Labarre's efficiency in fine soil, and in any soil no more than the perimeter of the block allows.</summary>
    /// <param name="spacing">In diameters.</param>
    public static double AxialEfficiency(int rows, int columns, double spacing, bool fineSoil)
    {
        var count = rows * columns;
        var block = (2 * (rows + columns - 2) * spacing + Math.PI) / (count * Math.PI);
        var interference = Math.Atan(1 / spacing) / (Math.PI / 2) * (2.0 * count - rows - columns) / count;
        return Math.Min(block, fineSoil ? 1 - interference : 1);
    }

    /// <summary>Of the soil's reaction across the piles: a half at three diameters, and all of it from eight.</summary>
    public static double LateralShare(double spacing) => Math.Clamp(0.5 + 0.1 * (spacing - LeastSpacing), 0.25, 1);
}
