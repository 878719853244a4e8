using System.ComponentModel;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>The section of a column, a beam or a brace: a rectangle of concrete or timber, or a steel profile.</summary>
public sealed record MemberType
{
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.04, 3), Description("Concrete and timber.")]
    public double? Width { get; init; }

    [Quantity(Dimension.Metres, 0.04, 3), Description("Concrete and timber. A beam's is upright, and includes the floor's.")]
    public double? Depth { get; init; }

    [Description("Steel: a name from the catalogue, such as HEA200. Its web lies along the depth.")]
    public string? Profile { get; init; }

    [Description("How a beam meets the columns, and a column its footing. Default: pinned for timber, and otherwise fixed.")]
    public Fixity? Ends { get; init; }

    [Description("Concrete. What is left out of a new member is designed.")]
    public MemberReinforcement? Reinforcement { get; init; }

    [Description("Steel and timber.")]
    public MemberDetails Details { get; init; } = new();

    [Description("The member is in the model, and someone else checks it.")]
    public bool DesignedElsewhere { get; init; }

    [Description("The member stands already: it is assessed and not designed, and only works on it are billed.")]
    public bool Existing { get; init; }

    [Description("Existing: the beam stands for joists of the floor, whose weight is already in the floor's.")]
    public bool Weightless { get; init; }

    /// <summary>The elements that have works get a type of their own, made from the one that was typed.</summary>
    [Resolved]
    public IReadOnlyList<Work> Works { get; init; } = [];

    /// <summary>The name of that type.</summary>
    [Resolved]
    public string? MadeFrom { get; init; }
}

public enum Fixity { Fixed, Pinned }

public sealed record StoreyColumn : StoreyElement
{
    public required string Type { get; init; }

    [Description("Its axis.")]
    public required Point At { get; init; }

    [Quantity(Dimension.Degrees, -360, 360), Description("Direction of the section's depth, anticlockwise from X.")]
    public double Direction { get; init; }
}

/// <summary>At the top of the storey. It is continuous over whatever it crosses, and follows a sloping roof.</summary>
public sealed record StoreyBeam : StoreyElement
{
    public required string Type { get; init; }

    public required Point From { get; init; }

    public required Point To { get; init; }
}

/// <summary>A pinned diagonal across the storey.</summary>
public sealed record StoreyBrace : StoreyElement
{
    public required string Type { get; init; }

    [Description("Its foot: at a column, or on a beam of the storey below.")]
    public required Point From { get; init; }

    [Description("Its head: at a column, or on a beam.")]
    public required Point To { get; init; }

    [Description("Adds the other diagonal, to make an X.")]
    public bool Crossed { get; init; }
}

/// <summary>Makes the walls of a type infills (tamponature), which carry only themselves.</summary>
public sealed record Infill
{
    [Description("A member type. Puts a column at each end and crossing of these walls, unless one is there.")]
    public string? Columns { get; init; }

    [Quantity(Dimension.Degrees, -360, 360), Description("Direction of the depth of those columns, anticlockwise from X.")]
    public double ColumnDirection { get; init; }

    [Description("A member type. Puts a beam along the top of each of these walls, unless one is there.")]
    public string? Beams { get; init; }

    [Description("What holds the wall against falling out of its plane.")]
    public InfillRestraint Restraint { get; init; } = new();
}

/// <summary>Named lines of the plan. Any point may be written as the crossing of two, such as <c>B/2</c>.</summary>
public sealed record Grids
{
    [Description("Lines at a constant x.")]
    public IReadOnlyList<GridLine> X { get; init; } = [];

    [Description("Lines at a constant y.")]
    public IReadOnlyList<GridLine> Y { get; init; } = [];
}

public sealed record GridLine
{
    public required string Name { get; init; }

    [Quantity(Dimension.Metres, -1e8, 1e8)]
    public required double At { get; init; }
}
