using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Results;

namespace ReconstructionSuite.Services.Reporting.Verdicts;

/// <summary>All that one alternative's verdict is drawn from.</summary>
/// <param name="Checks">Those that count, as are the notes in <paramref name="NotChecked"/>.</param>
internal sealed record Evidence(AlternativeOutcome Outcome, IReadOnlyList<StageFindings> Stages, IReadOnlyList<Check> Checks, IReadOnlyList<Note> NotChecked)
{
    public AssessmentResult? Assessment { get; init; }

    /// <summary>Why an existing building fails. It goes before the reasons of the checks, and speaks for that of ζE.</summary>
    public Note? Headline { get; init; }

    /// <summary>In place of the most used check.</summary>
    public Check? Governing { get; init; }

    /// <summary>A structural stage gave no result.</summary>
    public bool LacksStages => Outcome is not { Masonry: not null, Concrete: not null, Timber: not null, Pushover: not null, Foundations: not null };

    public static Evidence Of(HazardResult hazard, AlternativeOutcome outcome)
    {
        StageFindings[] stages = [hazard.Findings, .. Completeness.Stages(outcome).Select(stage => stage.Findings).OfType<StageFindings>()];
        var found = new Evidence(outcome, stages, [.. stages.SelectMany(stage => stage.Checks).Select(CheckRanking.Confirm)], []);
        return found with { NotChecked = [.. Completeness.Gaps(outcome, found.Checks), .. found.Notes(stage => stage.NotChecked)] };
    }

    public Note[] Notes(Func<StageFindings, IEnumerable<Note>> list) => [.. Stages.SelectMany(list).Distinct(SameNote.Comparer)];
}
