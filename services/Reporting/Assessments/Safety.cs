using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Assessment;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Services.Reporting.Verdicts;

namespace ReconstructionSuite.Services.Reporting.Assessments;

/// <summary>How much earthquake an existing building can take, from the limits of all the stages, whatever its target.</summary>
internal sealed class Safety
{
    private readonly SeismicLimit[] _limits;
    private readonly ILookup<(string Element, string Check, LimitState? State), SeismicLimit> _ofChecks;

    public Safety(Alternative alternative, LoadsResult loads, Evidence evidence, HazardResult hazard)
    {
        (Alternative, Loads, Evidence) = (alternative, loads, evidence);
        _limits =
        [
            .. evidence.Stages.SelectMany(stage => stage.Limits).Select(limit => limit.Index >= 0 ? limit : limit with { Index = 0 })
                .OrderBy(limit => Math.Round(limit.Index, 6)).ThenBy(limit => limit.IsLowerBound)
                .ThenBy(limit => limit.Element, StringComparer.Ordinal).ThenBy(limit => limit.Check, StringComparer.Ordinal),
        ];
        _ofChecks = Binding.ToLookup(limit => (limit.Element, limit.Check, (LimitState?)limit.State));
        GravityFailures = [.. CheckRanking.WorstFirst(evidence.Checks.Where(new Situations(loads).IsGravityFailure))];
        Least = evidence.LacksStages ? null : LeastAt(LimitState.SLV);

        var unlimited = evidence.Checks.Any(check => !check.Passed && Situations.StateOf(check) == LimitState.SLV && LimitOf(check) is null);
        Bound = unlimited || evidence.NotChecked.Count > 0 ? IndexBound.AtMost : Least is { IsLowerBound: true } ? IndexBound.AtLeast : IndexBound.Exact;

        // A figure of 1 or more would hide a member that fails under the whole earthquake.
        Index = GravityFailures.Count > 0 || (unlimited && Least?.Index >= 1) ? null : Least?.Index;
        if (Index is { } index && LeastAt(LimitState.SLD) is not null && !unlimited)
        {
            Risk = SeismicRisk.Rate(new CapacityPeriods(Shortest(LimitState.SLD), Shortest(LimitState.SLV)), index);
        }

        // The hazard curve and the decree's exponent differ, so the least index need not have the shortest period.
        double Shortest(LimitState state) => Binding.Where(limit => limit.State == state).Min(Period);

        double Period(SeismicLimit limit) =>
            limit.ReturnPeriod ?? SeismicRisk.CapacityPeriod(hazard.LimitStates[limit.State].ReturnPeriod, limit.Index, SeismicRisk.HazardSlope());
    }

    public Alternative Alternative { get; }

    public LoadsResult Loads { get; }

    public Evidence Evidence { get; }

    /// <summary>The worst first.</summary>
    public IReadOnlyList<Check> GravityFailures { get; }

    /// <summary>At SLV, even under a gravity failure. Null if a stage gave no result, or none gave a limit.</summary>
    public SeismicLimit? Least { get; }

    /// <summary>ζE, where it can be given.</summary>
    public double? Index { get; }

    public IndexBound Bound { get; }

    public RiskRating? Risk { get; }

    public IEnumerable<SeismicLimit> Ranking =>
        _limits.Where(limit => limit.State == LimitState.SLV && limit.Element != Balance.Building).DistinctBy(limit => limit.Element);

    public IEnumerable<SeismicLimit> Families => Binding.DistinctBy(limit => (limit.Family, limit.State));

    private IEnumerable<SeismicLimit> Binding => _limits.Where(limit => !limit.RanksOnly);

    /// <summary>Of a check that fails under the whole earthquake. A limit of 1 or more contradicts that, and so cannot excuse it.</summary>
    public SeismicLimit? LimitOf(Check check) => _ofChecks[(check.Element, check.Id, Situations.StateOf(check))].FirstOrDefault(limit => limit.Index < 1);

    private SeismicLimit? LeastAt(LimitState state) => Binding.FirstOrDefault(limit => limit.State == state);
}
