using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>What cracks and works have made of a masonry. The walls that have either get a material of their own.</summary>
/// <param name="MadeFrom">The name of the material that was typed.</param>
public sealed record MasonryCondition(string MadeFrom)
{
    /// <summary>Those that no work repairs.</summary>
    public Cracking? Cracks { get; init; }

    public IReadOnlyList<MasonryTreatment> Treatments { get; init; } = [];

    /// <summary>Of grout, kN/m³.</summary>
    public double AddedWeight { get; init; }
}

/// <param name="Column">Of the code's table of coefficients.</param>
/// <param name="Share">Of the table's gain.</param>
/// <param name="Factor">The coefficient is no more than this.</param>
public sealed record MasonryTreatment(MasonryFeature Column, double Share, double? Factor = null, bool CompressionOnly = false);

/// <summary>The damage of a wall (quadro fessurativo), as the engineer judges it.</summary>
public sealed record Cracking
{
    [Quantity(Dimension.Ratio, 0.1, 1), Description("The share of its strengths that is left.")]
    public required double Strength { get; init; }

    [Quantity(Dimension.Ratio, 0.1, 1), Description("The share of its moduli that is left. analysis.crackedStiffness applies on top of it.")]
    public required double Stiffness { get; init; }
}

/// <summary>What spans the openings of an existing wall. <see cref="Masonry"/> is an arch, a flat arch or a stone.</summary>
public enum LintelKind { Masonry, Timber, Steel, Concrete }
