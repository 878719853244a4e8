using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>The elements of a storey, or of a piece of one.</summary>
public record Module
{
    public IReadOnlyList<Wall> Walls { get; init; } = [];

    public IReadOnlyList<StoreyColumn> Columns { get; init; } = [];

    public IReadOnlyList<StoreyBeam> Beams { get; init; } = [];

    public IReadOnlyList<StoreyBrace> Braces { get; init; } = [];

    public IReadOnlyList<Floor> Floors { get; init; } = [];

    [Description("Flights and landings, as floors that take the imposed load of stairs and are no diaphragm.")]
    public IReadOnlyList<Floor> Stairs { get; init; } = [];

    public IReadOnlyList<Balcony> Balconies { get; init; } = [];

    public IReadOnlyList<Parapet> Parapets { get; init; } = [];

    public IReadOnlyList<LineLoad> LineLoads { get; init; } = [];

    public IReadOnlyList<PointLoad> PointLoads { get; init; } = [];
}

public sealed record Storey : Module
{
    public required string Name { get; init; }

    [Quantity(Dimension.Metres, 1, 12), Description("Floor to floor; under a sloping roof, to the level from which the slopes are measured.")]
    public required double Height { get; init; }

    [Description("Gives every wall of the storey this type, and every pier that names none.")]
    public string? WallType { get; init; }

    [Description("In place of walls and floors: the storey as a table of piers.")]
    public IReadOnlyList<TablePier> Piers { get; init; } = [];

    [Description("With piers: what holds for all of them.")]
    public PierTableOptions? AllPiers { get; init; }

    [Description("Where modules are placed. Empty in a resolved building, whose lists hold the copies.")]
    public IReadOnlyList<ModulePlacement> Modules { get; init; } = [];
}

/// <summary>Copies of a module: mirrored, then turned about its origin, then moved.</summary>
public sealed record ModulePlacement
{
    [Description("Prefix of the copies' element names. Default: the module's name.")]
    public string? Name { get; init; }

    public required string Module { get; init; }

    [Description("Where the module's origin goes.")]
    public Point At { get; init; }

    [Quantity(Dimension.Number, 1, 100)]
    public int Count { get; init; } = 1;

    [Description("From one copy to the next.")]
    public Point Step { get; init; }

    [Quantity(Dimension.Degrees, -360, 360), Description("Anticlockwise.")]
    public double Rotate { get; init; }

    [Description("Turns x into -x.")]
    public bool Mirror { get; init; }
}
