using ReconstructionSuite.Contracts.Assessment;

namespace ReconstructionSuite.Contracts.Findings;

/// <summary>What a stage has to say about an alternative. The verdict is drawn from these lists alone.</summary>
public sealed record StageFindings
{
    public IReadOnlyList<Check> Checks { get; init; } = [];

    /// <summary>Checks that the code waives here, such as the seismic ones of a simple building. They never set the verdict.</summary>
    public IReadOnlyList<Check> WaivedChecks { get; init; } = [];

    /// <summary>Required checks that did not run. Any entry rules out a pass.</summary>
    public IReadOnlyList<Note> NotChecked { get; init; } = [];

    /// <summary>Reasons why the code does not allow this construction here, whatever its strength.</summary>
    public IReadOnlyList<Note> NotAdmissible { get; init; } = [];

    public IReadOnlyList<Note> DesignedElsewhere { get; init; } = [];

    public IReadOnlyList<Note> Assumptions { get; init; } = [];

    public IReadOnlyList<Note> Warnings { get; init; } = [];

    /// <summary>All the steel of the members that the stage checks, given or designed.</summary>
    public IReadOnlyList<BarSet> Reinforcement { get; init; } = [];

    /// <summary>What the stage chose and counted, other than bars.</summary>
    public IReadOnlyList<Supply> Supplies { get; init; } = [];

    /// <summary>Of the foundations other than strips under walls, for the plan.</summary>
    public IReadOnlyList<FootingShape> Footings { get; init; } = [];

    /// <summary>Of an existing building, whose ζE is the least of them at SLV.</summary>
    public IReadOnlyList<SeismicLimit> Limits { get; init; } = [];

    public IReadOnlyList<LocalMechanism> Mechanisms { get; init; } = [];

    public StoreyMethodResult? StoreyMethod { get; init; }

    public HeritageResult? Heritage { get; init; }
}

/// <summary>A message about the building or one of its elements.</summary>
public sealed record Note(string Key, string Text, IReadOnlyList<MessageValue> Values)
{
    public string? Element { get; init; }

    /// <summary>The field of the project file that overrides an assumption.</summary>
    public string? Setting { get; init; }
}

/// <summary>Equal bars in one element.</summary>
/// <param name="Role">The message key of what they do, such as <c>concrete.bars.vertical</c>.</param>
/// <param name="Diameter">mm.</param>
/// <param name="Count">Not rounded for spaced bars, so that the weight does not depend on where they start.</param>
/// <param name="Length">Of one bar, m, with its laps and hooks.</param>
public sealed record BarSet(string Element, ReinforcedPart Part, string Role, double Diameter, double Count, double Length)
{
    /// <summary>m, for spaced bars.</summary>
    public double? Spacing { get; init; }

    /// <summary>False if the project file gives them.</summary>
    public required bool Designed { get; init; }
}

public enum ReinforcedPart { Footing, WallMesh, Wall, RingBeam, Lintel, Balcony, FloorMesh, FloorAnchorage, Beam, Column, Slab, Pile, Infill }
