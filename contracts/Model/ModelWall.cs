using System.Text.Json.Serialization;

namespace ReconstructionSuite.Contracts.Model;

/// <summary>
/// A straight wall in one storey, of any material. Positions run along its axis from <see cref="ModelLine.From"/>, whichever way it was typed.
/// Left and right are as seen looking towards <see cref="ModelLine.To"/>.
/// </summary>
public sealed record ModelWall : ModelLine
{
    /// <summary>The length that counts each corner and crossing once.</summary>
    public required double NetLength { get; init; }

    /// <summary>Mean, ring beam included, up to a sloping roof if there is one.</summary>
    public required double Height { get; init; }

    /// <summary>The length of its faces that look outdoors, measured round the outside of corners.</summary>
    public required double OuterFaceLength { get; init; }

    public required bool Bonded { get; init; }

    /// <summary>In order along the wall; opening i lies between piers i and i + 1.</summary>
    public required IReadOnlyList<Pier> Piers { get; init; }

    public required IReadOnlyList<WallOpening> Openings { get; init; }

    /// <summary>The junctions along it, in order.</summary>
    public required IReadOnlyList<WallCrossing> Crossings { get; init; }

    [JsonIgnore]
    public string RingBeamId => Id + "/ring-beam";
}

/// <summary>The wall between two openings, or an opening and an end (maschio).</summary>
public sealed record Pier
{
    /// <summary><c>ground/south/pier-2</c>.</summary>
    public required string Id { get; init; }

    public required double Start { get; init; }

    public required double End { get; init; }

    /// <summary>Mean, from floor to floor or up to a sloping roof.</summary>
    public required double Height { get; init; }

    /// <summary>The greatest height between the floors that hold it out of plane.</summary>
    public required double ClearHeight { get; init; }

    /// <summary>The part that deforms in the frame, after Dolce.</summary>
    public required double EffectiveHeight { get; init; }

    /// <summary>The rigid length between the storey's base and the deformable part.</summary>
    public required double RigidFoot { get; init; }

    /// <summary>h', the tallest opening beside it; 0 if there is none.</summary>
    public required double OpeningHeight { get; init; }

    /// <summary>True for a sliver, or a wall so marked: it is no part of the lateral system.</summary>
    public required bool GravityOnly { get; init; }

    /// <summary>What holds its top out of plane.</summary>
    public required TopRestraint Restraint { get; init; }

    [JsonIgnore]
    public double Length => End - Start;

    [JsonIgnore]
    public double Centre => (Start + End) / 2;
}

/// <summary><see cref="None"/> leaves it to the ring beam, spanning between cross walls; without one the wall is a cantilever.</summary>
public enum TopRestraint { None, FlexibleFloor, RigidFloor }

/// <summary>An opening, and the spandrel (fascia) or coupling beam over it.</summary>
public sealed record WallOpening
{
    /// <summary><c>ground/south/spandrel-1</c>.</summary>
    public required string SpandrelId { get; init; }

    /// <summary><c>ground/south/ring-beam-1</c>: the ring beam over this opening, if the wall has one.</summary>
    public required string RingBeamId { get; init; }

    public required double Start { get; init; }

    public required double End { get; init; }

    /// <summary>Above the storey's base.</summary>
    public required double Sill { get; init; }

    public required double Head { get; init; }

    /// <summary>From the head to the top of the wall, ring beam included.</summary>
    public required double DepthInStorey { get; init; }

    /// <summary>From the head to the sill above, or to the top of the wall.</summary>
    public required double SpandrelDepth { get; init; }

    /// <summary>A pier of the storey above has its centre over the opening, and does not bridge it.</summary>
    public required bool CarriesPier { get; init; }

    [JsonIgnore]
    public double Width => End - Start;
}

/// <summary>A wall's side of a junction.</summary>
/// <param name="Id"><c>ground/south/joint-1</c>: the vertical joint between this wall and the others there.</param>
/// <param name="Overlap">The length of this wall whose volume belongs to another.</param>
/// <param name="Holds">Another wall there runs across this one, and so holds it out of plane.</param>
public sealed record WallCrossing(string Id, string Junction, double At, double Overlap, bool Holds);
