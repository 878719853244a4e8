using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Ground;
using ReconstructionSuite.Services.Foundations.Pads;
using ReconstructionSuite.Services.Foundations.Rafts;
using ReconstructionSuite.Services.Foundations.Ties;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>Assesses foundations that stand already, with the works on them. NTC 8.3.</summary>
internal sealed class ExistingFoundations
{
    private readonly AnalysedBuilding building;
    private readonly FootingSurvey survey;
    private readonly IReadOnlyList<FootingLoading> loadings;
    private readonly Dictionary<string, FootingScheme> schemes;
    private readonly double shaking;

    /// <summary>Of all that is new, which no waiver and no limit covers.</summary>
    private readonly FindingsBuilder built;

    private ExistingFoundations(AnalysedBuilding building, PushoverResult? pushover, FindingsBuilder built)
    {
        (this.building, this.built) = (building, built);
        var design = new FootingDesign(building);
        FoundationsStage.Assume(design, built);
        (survey, loadings) = (new FootingSurvey(design), FootingLoading.Ultimate(building, pushover?.Footings ?? [], built));
        shaking = survey.Padded.Count > 0 ? FootingLoading.EarthquakeFactor(building, built) : 0;
        schemes = FootingSizing.Choose(survey, Solve);
        if (schemes.Values.Any(scheme => scheme.IsNew || (scheme.Work ?? scheme.Resin) is not null)) new NewWork(Solve(schemes), built).Design(schemes);

        SolvedFootings Solve(Dictionary<string, FootingScheme> sized) => new(design, survey, sized, loadings, built) { Shaking = shaking };
    }

    public static StageFindings Assess(AnalysedBuilding building, PushoverResult? pushover, FindingsBuilder built)
    {
        var typed = building.Building;
        var waived = typed.Assessment.FoundationsSound && !typed.AddsStorey() && !typed.Works.OfType<FootingWork>().Any() && !Liquefaction.IsShown(building);
        if (typed.Assessment.FoundationsSound && !waived) built.Warn(null, "footing.warn.not-waived");
        if (typed.Foundations.Kind == FoundationKind.Piles)
        {
            foreach (var id in FoundationsStage.Footings(building.Loads.Model))
            {
                if (waived) built.DesignedElsewhere(id, "footing.sound");
                else built.NotChecked(id, "footing.not-checked.piles");
            }

            return built.Build();
        }

        var foundations = new ExistingFoundations(building, pushover, built);
        var old = foundations.Check(building, foundations.loadings, 1, whole: true);
        return waived ? foundations.Waive(old) : foundations.Count(old, new ScaledLoadings(building, pushover, foundations.loadings));
    }

    private static bool IsSeismic(Check check) => check.Combination.StartsWith(nameof(LimitState.SLV), StringComparison.Ordinal);

    private bool IsNew(string? element) => element is not null && schemes.GetValueOrDefault(element) is { IsNew: true };

    private StageFindings Waive(StageFindings old)
    {
        var anyNew = schemes.Values.Any(scheme => scheme.IsNew);
        var counts = old.Checks.ToLookup(check =>
            IsNew(check.Element) || (anyNew && check.Element == Balance.Building && check.Id == "foundation.overturning"));
        foreach (var id in FoundationsStage.Footings(building.Loads.Model).Where(id => !IsNew(id))) built.DesignedElsewhere(id, "footing.sound");
        if (counts[false].Where(check => !check.Passed).MaxBy(check => check.Utilisation) is { } worst)
        {
            built.Warn(null, "footing.warn.waived", counts[false].Count(check => !check.Passed), Messages.Text(worst.Id), worst.Element, worst.Utilisation);
        }

        var owed = old.NotChecked.Where(note => anyNew && (note.Element is null || note.Element == Balance.Building || IsNew(note.Element)));
        return Join(old with { Checks = [.. counts[true]], WaivedChecks = [.. counts[false]], NotChecked = [.. owed] });
    }

    /// <summary>A failure without the earthquake is reported first, and one without wind before that.</summary>
    private StageFindings Count(StageFindings old, ScaledLoadings scaled)
    {
        var (failsAtRest, standing) = (new Dictionary<(string, string), Check>(), true);
        foreach (var windy in old.Checks.All(check => check.Passed) ? [] : new[] { false, true })
        {
            var calm = loadings.Where(loading => !loading.Seismic && loading.Windy == windy).ToList();
            foreach (var check in calm.Count == 0 ? [] : Check(building, calm, 0, whole: false).Checks.Where(check => !check.Passed && !IsSeismic(check)))
            {
                failsAtRest.TryAdd((check.Element, check.Id), check);
                standing &= windy || check.Kind != CheckKind.Strength || IsNew(check.Element);
            }
        }

        // A building that fails under its weight has no ζE.
        var limits = standing ? LimitSearch.Run(
            factor => Check(scaled.Building(factor), scaled.At(factor), factor, whole: false).Checks.Where(IsSeismic),
            check => IsNew(check.Element) || failsAtRest.ContainsKey((check.Element, check.Id)) ? null : FailureFamily.Foundation) : [];
        var checks = old.Checks.Select(check => failsAtRest.GetValueOrDefault((check.Element, check.Id), check));
        return Join(old with { Checks = [.. checks], Limits = [.. limits] });
    }

    private StageFindings Join(StageFindings old)
    {
        var added = built.Build();
        return added with
        {
            Checks = WorstOfEach(old.Checks.Concat(added.Checks)),
            WaivedChecks = old.WaivedChecks,
            Limits = old.Limits,
            NotChecked = Once(old.NotChecked, added.NotChecked),
            DesignedElsewhere = Once(old.DesignedElsewhere, added.DesignedElsewhere),
            Assumptions = Once(old.Assumptions, added.Assumptions),
            Warnings = Once(old.Warnings, added.Warnings),
            Footings = [.. added.Footings, .. old.Footings],
        };

        static Note[] Once(IEnumerable<Note> first, IEnumerable<Note> second) => [.. first.Concat(second).DistinctBy(note => (note.Element, note.Text))];
    }

    /// <summary>A column where strips cross is checked on each of them.</summary>
    private static Check[] WorstOfEach(IEnumerable<Check> checks) =>
        [.. checks.GroupBy(check => (check.Element, check.Id)).Select(same => same.MaxBy(check => check.Utilisation)!)];

    /// <summary>The old footings, and the ground or the piles under them. Its bars, supplies and rules of new work are dropped.</summary>
    /// <param name="factor">On the earthquake of the pads.</param>
    /// <param name="whole">With settlement, liquefaction and the notes.</param>
    private StageFindings Check(AnalysedBuilding shaken, IReadOnlyList<FootingLoading> states, double factor, bool whole)
    {
        var (findings, design) = (new FindingsBuilder(), new FootingDesign(shaken));
        if (design.Footing.Kind == FoundationKind.Raft)
        {
            RaftFoundation.Check(design, states, SolvedFootings.BearingOf(design, findings), findings, whole ? survey.Added.Overall.Most : 0);
        }
        else
        {
            var solved = new SolvedFootings(design, survey, schemes, states, findings) { Shaking = factor * shaking };
            CheckStrips(solved, findings);
            CheckPads(solved, findings);
            if (whole)
            {
                solved.CheckSettlement(findings);
                Describe(solved, findings);
            }
        }

        if (whole)
        {
            Liquefaction.Screen(building, findings);
            findings.Assume("foundations.existing", "footing.assume.existing");
            if (survey.Added.Overall.Most > 0) findings.Assume(null, "footing.assume.added", 100 * survey.Added.Overall.Least, 100 * survey.Added.Overall.Most);
        }

        var (found, gravity) = (findings.Build(), FootingLoading.SeismicGravity(building).Combination);
        return found with
        {
            Checks = WorstOfEach(found.Checks.Where(check => check.Kind != CheckKind.Rule)
                .Select(check => check.Combination == gravity ? check with { Combination = $"{LimitState.SLV} {gravity}" } : check)),
        };
    }

    private static void CheckStrips(SolvedFootings solved, FindingsBuilder findings)
    {
        solved.CheckStability(findings);
        foreach (var strip in solved.Strips.Where(strip => !strip.Scheme.IsNew))
        {
            SolvedFootings.CheckBearing(strip, findings);
            StripSections.CheckOld(strip, solved.Loadings, findings);
            foreach (var check in strip.Scheme.Piles?.Checks(strip, PairLoad.Governing(strip)) ?? []) findings.Add(check);
        }
    }

    private void CheckPads(SolvedFootings solved, FindingsBuilder findings)
    {
        foreach (var pad in solved.Pads.Where(pad => !IsNew(pad.Foot.Id)))
        {
            var states = solved.CheckBase(pad, findings);
            if (pad.Design.Footing.Mesh is null) findings.NotChecked(pad.Foot.Id, "footing.not-checked.mesh");
            else if (states.Length > 0) new PadReinforcement(pad.Design, findings).Check(pad, states);
        }

        if (survey.Ties is null) return;

        var design = solved.Design;
        if (design.Footing.TieBeams is null) findings.Warn(null, "footing.warn.untied");
        else new TieBeamGrid(design.Building, foot => PadFoundation.PlanOf(design, foot)).Design(findings);
    }

    private void Describe(SolvedFootings solved, FindingsBuilder findings)
    {
        if (survey.Ties is not null) PadFoundation.RequireNamedColumns(solved.Design, [.. solved.Pads]);
        PadFoundation.NameOverlaps([.. solved.Pads], [.. solved.Strips.Select(strip => strip.Strip)], findings);
        var reached = survey.Lines.SelectMany(line => line.Columns).Concat(survey.Padded).Select(foot => foot.Id).ToHashSet();
        foreach (var foot in solved.Design.Feet.Where(foot => !reached.Contains(foot.Id)))
        {
            findings.NotChecked(foot.Id, "foundation.not-checked.no-strip", foot.Column);
        }

        foreach (var pad in solved.Pads.Where(pad => !IsNew(pad.Foot.Id))) findings.Add(new FootingShape(pad.Foot.Id, pad.Plan.Outline));
        foreach (var (scheme, strip, grid, _, _) in solved.Strips.Where(strip => !strip.Scheme.IsNew))
        {
            var plan = strip.Plan with { Width = scheme.Own.Width, Length = scheme.Own.Length ?? strip.Plan.Length - 2 * scheme.SideWidth };
            findings.Add(new FootingShape(scheme.Id, plan.Outline));
            if (grid is null) findings.Assume("foundations.bars", "footing.assume.plain");
            else findings.Assume(null, strip.Wall is null ? "foundation.assume.free-grid" : "foundation.assume.grid");
            if (scheme.Base.Width < scheme.Own.Width && scheme.Work is null) findings.Warn(scheme.Id, "footing.warn.plain-width", scheme.Base.Width);
        }
    }
}
