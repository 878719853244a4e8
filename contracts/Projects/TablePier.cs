using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>A row of a table of piers (maschi murari): a rectangle of masonry, and what rests on it.</summary>
public sealed record TablePier : StoreyElement
{
    [Description("A wall type of masonry. Default: the storey's wallType.")]
    public string? Type { get; init; }

    [Description("Its centre in plan.")]
    public required Point At { get; init; }

    [Quantity(Dimension.Metres, 0.2, 100)]
    public required double Length { get; init; }

    [Quantity(Dimension.Metres, 0.08, 2.5), Description("Default: that of its type.")]
    public double? Thickness { get; init; }

    [Quantity(Dimension.Degrees, -360, 360), Description("Direction of its length, anticlockwise from X.")]
    public required double Angle { get; init; }

    [Quantity(Dimension.Metres, 1, 15), Description("It sets the pier's weight, stiffness, slenderness and moment. Default: the storey's.")]
    public double? Height { get; init; }

    [Quantity(Dimension.Number, 0, 1000), Description("m2 of floor that it carries (area di influenza).")]
    public double Area { get; init; }

    [Description("The floor type of that area.")]
    public string? Floor { get; init; }

    [Description("That area is under the sky, and takes snow and wind. Default: true in the top storey, and for a floor of category H.")]
    public bool? Roof { get; init; }

    [Description("Any other load on its top, such as the wall over the openings beside it.")]
    public PierTopLoad? Load { get; init; }

    [Description("Piers of the storey below, each of which takes an equal share; a name may be repeated. Default: those under it, by the area in common.")]
    public IReadOnlyList<string> SupportedBy { get; init; } = [];

    [Quantity(Dimension.Metres, -1.25, 1.25)]
    [Description("Of all the load on its top from its mid-plane, positive to the left of its angle. The code's tolerance is added to it. Default 0.")]
    public double? Eccentricity { get; init; }

    [Description("A floor, a ring beam or ties hold its top out of plane. Default false.")]
    public bool? Held { get; init; }

    [Description("Both its faces are indoors, so it takes less wind.")]
    public bool Inner { get; init; }

    [Description("Existing masonry: the pier is damaged. A rebuilding or a crackMesh repairs it.")]
    public Cracking? Cracked { get; init; }

    [Description("In the lowest storey. Default: the width of the foundations, over the pier's length.")]
    public PierFooting? Footing { get; init; }
}

/// <summary>What holds for a whole table of piers. A pier's own value comes first.</summary>
public sealed record PierTableOptions
{
    [Quantity(Dimension.Metres, 1, 15)]
    public double? Height { get; init; }

    [Description("A floor type.")]
    public string? Floor { get; init; }

    [Quantity(Dimension.Metres, -1.25, 1.25)]
    public double? Eccentricity { get; init; }

    public bool? Held { get; init; }

    [Description("Someone else checks the lintels and the spandrels, which a table does not describe.")]
    public bool LintelsElsewhere { get; init; }
}

public sealed record PierTopLoad
{
    [Quantity(Dimension.Kilonewtons, 0, 20000), Description("Counted as G2.")]
    public double Permanent { get; init; }

    [Quantity(Dimension.Kilonewtons, 0, 20000)]
    public double Imposed { get; init; }

    [Description("Sets the combination factors of the imposed part.")]
    public UseCategory Category { get; init; } = UseCategory.A;
}

/// <summary>It is centred under its pier.</summary>
public sealed record PierFooting
{
    [Quantity(Dimension.Metres, 0.2, 8)]
    public required double Width { get; init; }

    [Quantity(Dimension.Metres, 0.2, 100), Description("Default: the pier's.")]
    public double? Length { get; init; }
}
