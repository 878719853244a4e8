using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects.Works;

/// <summary>An opening is walled up in the wall's own masonry.</summary>
public sealed record CloseOpening : WallWork
{
    [Quantity(Dimension.Number, 1, 100), Description("Its place in the wall's list of openings, from 1.")]
    public required int Opening { get; init; }

    [Description("The new masonry is toothed into the old (ammorsata), and joins the two piers. If not, it only adds weight.")]
    public required bool Toothed { get; init; }
}

/// <summary>Steel profiles side by side in the thickness of a wall, bent about their strong axis.</summary>
public abstract record OpeningSteel : WallWork
{
    [Description("A steel.")]
    public required string Material { get; init; }

    [Description("Such as HEA160.")]
    public required string Profile { get; init; }

    [Quantity(Dimension.Number, 1, 8), Description("Side by side in the thickness of the wall. Default 2.")]
    public int Count { get; init; } = 2;
}

/// <summary>A new or a widened opening, with a welded steel frame round it (cerchiatura).</summary>
public sealed record OpeningFrame : OpeningSteel
{
    [Description("The hole in the masonry, frame included. It replaces any opening that lies within it.")]
    public required Opening Opening { get; init; }

    [Description("The frame has a bottom beam, which fixes the feet of its posts. Default true.")]
    public bool Closed { get; init; } = true;
}

/// <summary>Over every opening of the walls that has no frame.</summary>
public sealed record NewLintels : OpeningSteel
{
    [Quantity(Dimension.Metres, 0.15, 0.6), Description("On the masonry at each end. Default 0.25.")]
    public double Bearing { get; init; } = 0.25;
}

/// <summary>Cordolo. It takes the place of the top of the wall, and of any ring beam there.</summary>
public sealed record NewRingBeam : WallWork
{
    [Description("A concrete.")]
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.1, 1.2)]
    public required double Depth { get; init; }

    [Description("All the longitudinal bars, half at the top and half at the bottom. Left out, they are designed.")]
    public CountedBars? Bars { get; init; }

    public SpacedBars? Stirrups { get; init; }
}
