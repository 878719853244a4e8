using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Assessment;

/// <summary>The safety of an existing building in one alternative, and what its works must reach. NTC 8.3 and 8.4.</summary>
public sealed record AssessmentResult
{
    /// <summary>Null for the building as it stands.</summary>
    public WorksClass? Class { get; init; }

    /// <summary>The letters of NTC 2018 8.4.3 that force an upgrade.</summary>
    public IReadOnlyList<string> Triggers { get; init; } = [];

    public required double Target { get; init; }

    /// <summary>Why that is the target.</summary>
    public required Message TargetBasis { get; init; }

    public bool FailsUnderGravity { get; init; }

    /// <summary>ζE: the least of the limits at SLV. Null under a gravity failure, or where it would mislead.</summary>
    public double? SafetyIndex { get; init; }

    public IndexBound Bound { get; init; }

    /// <summary>The limit that gives ζE.</summary>
    public SeismicLimit? Governing { get; init; }

    public RiskRating? Risk { get; init; }

    /// <summary>The alternative that is the building as it stands.</summary>
    public string? Before { get; init; }

    public double? SafetyIndexBefore { get; init; }

    public RiskRating? RiskBefore { get; init; }

    public int? ClassesGained { get; init; }

    /// <summary>Each element's least limit at SLV, the lowest first.</summary>
    public IReadOnlyList<SeismicLimit> Ranking { get; init; } = [];

    /// <summary>The least limit of each family in each limit state.</summary>
    public IReadOnlyList<SeismicLimit> Families { get; init; } = [];

    public IReadOnlyList<LocalMechanism> Mechanisms { get; init; } = [];

    public StoreyMethodResult? StoreyMethod { get; init; }

    public HeritageResult? Heritage { get; init; }
}

/// <summary>
/// <see cref="AtLeast"/>: the search ended first. <see cref="AtMost"/>: something was not checked, or a seismic check that has no limit fails.
/// </summary>
public enum IndexBound { Exact, AtLeast, AtMost }

/// <summary>D.M. 58/2017, the conventional method.</summary>
/// <param name="Pam">The expected annual loss, per cent of the cost of rebuilding.</param>
/// <param name="Isv">The life-safety index, per cent.</param>
/// <param name="Class">The worse of the two.</param>
/// <param name="Losses">From the onset of damage to rebuilding.</param>
public sealed record RiskRating(double Pam, RiskClass PamClass, double Isv, RiskClass IsvClass, RiskClass Class, IReadOnlyList<LossPoint> Losses);

/// <param name="Frequency">Of exceedance, per year.</param>
/// <param name="Loss">Share of the cost of rebuilding.</param>
public sealed record LossPoint(string State, double Frequency, double Loss);

public enum RiskClass
{
    [JsonStringEnumMemberName("A+")]
    APlus,
    A,
    B,
    C,
    D,
    E,
    F,
    G,
}
