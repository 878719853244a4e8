using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Reporting.Verdicts;

/// <param name="Findings">Null if the stage gave no result.</param>
internal sealed record Stage(string NameKey, StageFindings? Findings);

/// <summary>Finds what no stage can report about itself: that it is absent, or that it overlooked an element.</summary>
internal static class Completeness
{
    /// <summary>The Steel stage runs only where there is steel. If it is wrongly absent, nothing covers the steel members.</summary>
    private static readonly StageFindings NoSteel = new();

    public static Stage[] Stages(AlternativeOutcome outcome) =>
    [
        new("verdict.stage.loads", outcome.Loads?.Findings),
        new("verdict.stage.analysis", outcome.Analysis?.Findings),
        new("verdict.stage.masonry", outcome.Masonry),
        new("verdict.stage.timber", outcome.Timber),
        new("verdict.stage.concrete", outcome.Concrete),
        new("verdict.stage.steel", outcome.Steel ?? NoSteel),
        new("verdict.stage.pushover", outcome.Pushover?.Findings),
        new("verdict.stage.foundations", outcome.Foundations),
        new("verdict.stage.cost", outcome.Cost?.Findings),
    ];

    public static IEnumerable<Note> Gaps(AlternativeOutcome outcome, IReadOnlyList<Check> checks)
    {
        foreach (var failure in outcome.Failures) yield return failure;

        var missing = Stages(outcome).Where(stage => stage.Findings is null).Select(stage => Messages.Text(stage.NameKey)).ToList();
        if (missing.Count > 0) yield return Messages.Note("verdict.stages-missing", string.Join(", ", missing));

        if (checks.All(check => check.Kind == CheckKind.Model)) yield return Messages.Note("verdict.no-checks");

        // The elements of a missing stage are all uncovered, and to list them would bury the cause.
        if (outcome is not { Loads.Model: var model, Masonry: { } masonry, Timber: { } timber, Concrete: { } concrete, Foundations: { } foundations })
            yield break;

        if (outcome is { Steel: null, Failures.Count: > 0 }) yield break;

        var above = new Coverage(masonry, timber, concrete, outcome.Steel ?? NoSteel);
        var uncovered = UncoveredAbove(model, above).Concat(UncoveredFootings(model, new Coverage(foundations)));
        foreach (var element in uncovered) yield return Messages.Note("verdict.uncovered") with { Element = element };
    }

    public static string FootingId(ModelWall wall) => wall.Id + "/footing";

    /// <summary>A listing of a wall or a floor covers its parts. A check on it does not: the bearing under a beam says nothing of the piers.</summary>
    private static IEnumerable<string> UncoveredAbove(BuildingModel model, Coverage coverage)
    {
        var piers = model.Walls.Where(wall => !coverage.Lists(wall.Id)).SelectMany(wall => wall.Piers).Select(pier => pier.Id);
        var bays = model.Floors.Where(floor => !coverage.Lists(floor.Id))
            .SelectMany(floor => floor.Bays.Select(bay => bay.Id).DefaultIfEmpty(floor.Id));
        return piers.Concat(bays)
            .Concat(model.Members.Select(member => member.Id))
            .Concat(model.Infills.Select(infill => infill.Id))
            .Concat(model.Balconies.Select(balcony => balcony.Id))
            .Concat(model.Parapets.Select(parapet => parapet.Id))
            .Where(element => !coverage.Covers(element));
    }

    private static IEnumerable<string> UncoveredFootings(BuildingModel model, Coverage coverage) =>
        model.Walls.Where(wall => wall.Storey == 0).Select(FootingId)
            .Concat(model.Joints.Where(joint => joint.Storey < 0).Select(joint => joint.Id))
            .Where(footing => !coverage.Covers(footing));

    private sealed class Coverage(params StageFindings[] stages)
    {
        /// <summary>Only a strength check counts: a pier that is stocky enough has not been shown to stand.</summary>
        private readonly HashSet<string> _checked =
            [.. stages.SelectMany(stage => stage.Checks).Where(check => check.Kind == CheckKind.Strength).Select(check => check.Element)];

        private readonly HashSet<string?> _listed =
            [.. stages.SelectMany(stage => stage.DesignedElsewhere.Concat(stage.NotChecked).Concat(stage.NotAdmissible)).Select(note => note.Element)];

        public bool Lists(string element) => _listed.Contains(element);

        public bool Covers(string element) => _checked.Contains(element) || Lists(element);
    }
}
