using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Model;

/// <summary>A whole beam as it was typed, on which floors and infills bear. Its spans are members, and its thickness is its width.</summary>
public sealed record ModelBeam : ModelLine
{
    public required double Depth { get; init; }

    /// <summary>The ids of its members, in order.</summary>
    public required IReadOnlyList<string> Spans { get; init; }
}

public enum MemberKind { Column, Beam, Brace }

/// <summary>
/// A column of one storey, a span of a beam, or a brace. Local x runs from the start, which is the foot of a column or a brace.
/// Local z lies along the section's depth, upwards in a beam, and y is z × x.
/// </summary>
public sealed record ModelMember
{
    /// <summary><c>ground/c1</c> or <c>ground/front/span-2</c>.</summary>
    public required string Id { get; init; }

    public required int Storey { get; init; }

    public required MemberKind Kind { get; init; }

    /// <summary>A key of <see cref="Building.MemberTypes"/>.</summary>
    public required string Type { get; init; }

    public required MemberEnd Start { get; init; }

    public required MemberEnd End { get; init; }

    /// <summary>Between its joints, along its slope.</summary>
    public required double Length { get; init; }

    /// <summary>A unit vector in plan: along the depth of a column, or along a beam or a brace.</summary>
    public required Point Heading { get; init; }

    /// <summary>The id of the <see cref="ModelBeam"/> that it is a span of.</summary>
    public string? Beam { get; init; }

    /// <summary>Where it starts along that beam, in plan.</summary>
    public double Along { get; init; }

    /// <summary>Its place among the spans of that beam, from 0.</summary>
    public int Place { get; init; }

    /// <summary>Its place among all the spans that run on in one line, whatever their types, from 0.</summary>
    public int PlaceInRow { get; init; }

    /// <summary>The joints inside a span, in order: where other beams, columns or braces bear on it.</summary>
    public IReadOnlyList<string> Inner { get; init; } = [];

    /// <summary>The ids of the floors that touch a beam, whether they span onto it or along it.</summary>
    public IReadOnlyList<string> Floors { get; init; } = [];

    [JsonIgnore]
    public double ClearLength => Length - Start.Face - End.Face;
}

/// <param name="Joint">The id of a <see cref="ModelJoint"/>.</param>
/// <param name="Face">From the joint to the face of what it meets there, m.</param>
public sealed record MemberEnd(string Joint, Point At, double Level, double Face, EndSupport Support, bool Pinned);

/// <summary>What holds an end. It is <see cref="Free"/> at the tip of a cantilever, and at a column's head that no beam meets.</summary>
public enum EndSupport { Foundation, Column, Beam, Wall, Free }

/// <summary>A point where members end.</summary>
/// <param name="Storey">At whose top it lies; -1 on the foundations.</param>
/// <param name="Members">Those that end at it or pass through it.</param>
/// <param name="Wall">The wall on whose top it bears.</param>
public sealed record ModelJoint(string Id, int Storey, Point At, double Level, IReadOnlyList<string> Members, string? Wall = null);

/// <summary>One panel of a wall that carries only itself, between two columns or its ends. It is no part of the analysed frame.</summary>
public sealed record ModelInfill
{
    /// <summary><c>ground/south/infill-2</c>.</summary>
    public required string Id { get; init; }

    public required int Storey { get; init; }

    /// <summary>A key of <see cref="Building.WallTypes"/>.</summary>
    public required string Type { get; init; }

    /// <summary>On its axis, at the face of a column.</summary>
    public required Point From { get; init; }

    public required Point To { get; init; }

    public required double Length { get; init; }

    public required double Thickness { get; init; }

    /// <summary>Mean, up to the underside of the beam or floor.</summary>
    public required double Height { get; init; }

    public required double GreatestHeight { get; init; }

    /// <summary>Measured from <see cref="From"/>.</summary>
    public required IReadOnlyList<Opening> Openings { get; init; }

    /// <summary>The area of facade that it stands for, with the frame around it and gross of openings, m². 0 for an inner wall.</summary>
    public required double OuterArea { get; init; }

    /// <summary>The ids of the columns that it touches.</summary>
    public required IReadOnlyList<string> Columns { get; init; }

    /// <summary>A beam or a floor runs along its top.</summary>
    public required bool HeldAtTop { get; init; }
}
