using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Results;

/// <summary><c>results.json</c>.</summary>
/// <param name="Assumptions">Those that hold for every alternative.</param>
public sealed record RunResults(
    int Format, string Project, CodeEdition Code, HazardResult Hazard, IReadOnlyList<Note> Assumptions, IReadOnlyList<AlternativeResult> Alternatives)
{
    /// <summary>The name of the cheapest alternative that passes. Null if none passes, or if the totals cannot be compared.</summary>
    public string? CheapestPassing { get; init; }
}

public sealed record AlternativeResult
{
    public required string Name { get; init; }

    public required Verdict Verdict { get; init; }

    /// <summary>Why it does not pass, the weightiest reason first. Empty for a pass.</summary>
    public required IReadOnlyList<Note> Reasons { get; init; }

    /// <summary>kN, all above the foundations.</summary>
    public double? SeismicWeight { get; init; }

    /// <summary>s, longest first.</summary>
    public IReadOnlyList<double> Periods { get; init; } = [];

    /// <summary>Over all the checks.</summary>
    public double? MaxUtilisation { get; init; }

    /// <summary>The worst failed check or, if none fails, the most used of the strength and service checks.</summary>
    public Check? Governing { get; init; }

    /// <summary>
    /// ζE at SLV. Of an existing building, that of <see cref="Assessment"/>. Of a new one, the least over the pushovers, which says nothing of the other checks.
    /// </summary>
    public double? SafetyIndex { get; init; }

    /// <summary>Only for a building that stands already.</summary>
    public AssessmentResult? Assessment { get; init; }

    public PushoverSummary? Pushover { get; init; }

    public SeismicBehaviour? Behaviour { get; init; }

    public Regularity? Regularity { get; init; }

    public Bill? Cost { get; init; }

    /// <summary>Heat and sound, which never change the verdict.</summary>
    public Comfort? Comfort { get; init; }

    public IReadOnlyList<Note> NotChecked { get; init; } = [];

    public IReadOnlyList<Note> NotAdmissible { get; init; } = [];

    public IReadOnlyList<Note> DesignedElsewhere { get; init; } = [];

    /// <summary>Those that the other alternatives do not all share.</summary>
    public IReadOnlyList<Note> Assumptions { get; init; } = [];

    public IReadOnlyList<Note> Warnings { get; init; } = [];

    public IReadOnlyList<Check> Checks { get; init; } = [];

    public IReadOnlyList<Check> WaivedChecks { get; init; } = [];

    public IReadOnlyList<BarSet> Reinforcement { get; init; } = [];

    public IReadOnlyList<Supply> Supplies { get; init; } = [];

    /// <summary>Other than strips under walls, in the project file's coordinates.</summary>
    public IReadOnlyList<FootingShape> Footings { get; init; } = [];

    /// <summary>By the id of each X-LAM pier.</summary>
    public IReadOnlyDictionary<string, PierFixings> Fixings { get; init; } = new Dictionary<string, PierFixings>();
}

/// <param name="Governing">The case with the least scaled index at SLV.</param>
/// <param name="ScaledIndex">That index. It has no cap, so it can rank designs that all exceed the hazard's last row.</param>
/// <param name="IsLowerBound">Of the alternative's safety index.</param>
/// <param name="Waived">The rules of a simple building set the verdict instead.</param>
public sealed record PushoverSummary(
    string Governing, double ScaledIndex, bool IsLowerBound, bool Waived, IReadOnlyList<PushoverCurve> Curves, IReadOnlyList<CurveDamage> Damage);

/// <summary>The first that applies, in this order: not admissible, fail, incomplete, pass.</summary>
public enum Verdict
{
    Incomplete,
    Pass,
    Fail,

    [JsonStringEnumMemberName("not-admissible")]
    NotAdmissible,
}
