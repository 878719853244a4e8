using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>A part of a storey. The reader names one that the file leaves unnamed by its kind and position: <c>floor-2</c>.</summary>
public abstract record StoreyElement
{
    public string Name { get; init; } = "";
}

public sealed record Wall : StoreyElement
{
    public required string Type { get; init; }

    [Description("One end of the wall's axis.")]
    public required Point From { get; init; }

    public required Point To { get; init; }

    public IReadOnlyList<Opening> Openings { get; init; } = [];

    [Description("False if the wall only butts against the walls that it meets, so that they do not act as its flanges.")]
    public bool Bonded { get; init; } = true;

    [Description("Existing masonry: the wall is damaged. A rebuilding or a crackMesh repairs it.")]
    public Cracking? Cracked { get; init; }

    [Description("Existing masonry: what spans its openings. Default masonry, the weakest.")]
    public LintelKind? Lintels { get; init; }

    /// <summary>Its openings as it stands, if works close or cut any.</summary>
    [Resolved]
    public IReadOnlyList<Opening>? OpeningsBefore { get; init; }
}

public sealed record Opening
{
    [Quantity(Dimension.Metres, 0, 500), Description("Distance of its near side from the wall's from.")]
    public required double At { get; init; }

    [Quantity(Dimension.Metres, 0.1, 12)]
    public required double Width { get; init; }

    [Quantity(Dimension.Metres, 0.1, 12)]
    public required double Height { get; init; }

    [Quantity(Dimension.Metres, 0, 12)]
    public double Sill { get; init; }
}

public sealed record Floor : StoreyElement
{
    public required string Type { get; init; }

    [Description("Corners in plan, on the axes of the walls.")]
    public required IReadOnlyList<Point> Outline { get; init; }

    [Description("Outlines of stairwells and other voids.")]
    public IReadOnlyList<IReadOnlyList<Point>> Holes { get; init; } = [];

    [Quantity(Dimension.Degrees, -360, 360), Description("Direction of the beams or joists, anticlockwise from X.")]
    public required double Span { get; init; }

    public FloorSlope? Slope { get; init; }

    [Quantity(Dimension.Kilopascals, 0, 30), Description("Replaces the computed snow load on the exposed part, per m2 of plan.")]
    public double? Snow { get; init; }
}

public sealed record FloorSlope
{
    [Quantity(Dimension.Degrees, 0, 60)]
    public required double Angle { get; init; }

    [Quantity(Dimension.Degrees, -360, 360), Description("The uphill direction, anticlockwise from X.")]
    public required double Direction { get; init; }

    [Quantity(Dimension.Metres, -12, 6), Description("Height of the floor's lowest corner above the top of the storey. It changes nothing for a stair.")]
    public double Offset { get; init; }
}

/// <summary>It projects from the side of the wall that has no floor.</summary>
public sealed record Balcony : StoreyElement
{
    public required string Type { get; init; }

    [Description("One end of its root, on the axis of a wall.")]
    public required Point From { get; init; }

    public required Point To { get; init; }

    [Quantity(Dimension.Metres, 0.2, 4), Description("From the face of the wall.")]
    public required double Projection { get; init; }
}

/// <summary>A free-standing wall on top of a wall or a floor of the storey.</summary>
public sealed record Parapet : StoreyElement
{
    [Description("A wall type.")]
    public required string Type { get; init; }

    public required Point From { get; init; }

    public required Point To { get; init; }

    [Quantity(Dimension.Metres, 0.1, 3)]
    public required double Height { get; init; }
}

/// <summary>A vertical load at the top of the storey, on a wall or on a floor.</summary>
public sealed record LineLoad : StoreyElement
{
    public required Point From { get; init; }

    public required Point To { get; init; }

    [Quantity(Dimension.KilonewtonsPerMetre, 0, 500), Description("Counted as G2.")]
    public double Permanent { get; init; }

    [Quantity(Dimension.KilonewtonsPerMetre, 0, 500)]
    public double Imposed { get; init; }

    [Description("Sets the combination factors of the imposed part.")]
    public UseCategory Category { get; init; } = UseCategory.A;
}

/// <summary>A vertical load at the top of the storey, on a wall or on a floor.</summary>
public sealed record PointLoad : StoreyElement
{
    public required Point At { get; init; }

    [Quantity(Dimension.Kilonewtons, 0, 5000), Description("Counted as G2.")]
    public double Permanent { get; init; }

    [Quantity(Dimension.Kilonewtons, 0, 5000)]
    public double Imposed { get; init; }

    [Description("Sets the combination factors of the imposed part.")]
    public UseCategory Category { get; init; } = UseCategory.A;

    [Quantity(Dimension.Metres, 0.05, 2), Description("Side of the square on which it bears.")]
    public double Bearing { get; init; } = 0.2;
}
