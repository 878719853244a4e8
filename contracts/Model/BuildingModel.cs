using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Model;

/// <summary>
/// The building as it is computed: snapped, with collinear walls merged and cut into piers. Lengths are in m.
/// Plan coordinates start at <see cref="Origin"/>, and elevations at the top of the footings.
/// </summary>
public sealed record BuildingModel
{
    /// <summary>Where the model's (0, 0) lies in the project file's coordinates.</summary>
    public required Point Origin { get; init; }

    /// <summary>From the bottom up. An element's <c>Storey</c> is an index into this list.</summary>
    public required IReadOnlyList<ModelStorey> Storeys { get; init; }

    public required IReadOnlyList<ModelWall> Walls { get; init; }

    public required IReadOnlyList<Junction> Junctions { get; init; }

    public IReadOnlyList<ModelBeam> Beams { get; init; } = [];

    public IReadOnlyList<ModelMember> Members { get; init; } = [];

    public IReadOnlyList<ModelJoint> Joints { get; init; } = [];

    public IReadOnlyList<ModelInfill> Infills { get; init; } = [];

    public required IReadOnlyList<ModelFloor> Floors { get; init; }

    public required IReadOnlyList<ModelBalcony> Balconies { get; init; }

    public required IReadOnlyList<ModelParapet> Parapets { get; init; }
}

/// <param name="Top">The level of its floors in the analysis: the mean level of a sloping roof.</param>
/// <param name="SizeX">Over the axes of its walls.</param>
/// <param name="GrossArea">m², to the outer faces of its walls.</param>
public sealed record ModelStorey(string Name, double Base, double Top, double SizeX, double SizeY, double GrossArea)
{
    /// <summary>The rings that bound <see cref="GrossArea"/>: outlines anticlockwise, courtyards clockwise.</summary>
    public IReadOnlyList<IReadOnlyList<Point>> Outline { get; init; } = [];
}

/// <summary>A place where walls of one storey meet.</summary>
/// <param name="OuterCorner">A salient corner of the building's perimeter.</param>
public sealed record Junction(string Id, int Storey, Point At, IReadOnlyList<string> Walls, bool OuterCorner);

/// <param name="Wall">The wall or beam from whose top it projects.</param>
/// <param name="Start">Along that wall.</param>
/// <param name="Projection">From the face of the wall.</param>
public sealed record ModelBalcony(
    string Id, int Storey, string Type, string Wall, double Start, double End, double Projection, IReadOnlyList<Point> Outline)
{
    /// <summary>As its type says, except that a wall with no ring beam holds it itself, and a beam holds it as a ring beam does.</summary>
    public BalconyFixing HeldBy { get; init; }
}

/// <param name="Type">A wall type.</param>
/// <param name="Base">The elevation of its foot.</param>
/// <param name="Serves">The use of the floor that it guards, which sets the thrust on it.</param>
public sealed record ModelParapet(string Id, int Storey, string Type, Point From, Point To, double Base, double Height, UseCategory Serves);
