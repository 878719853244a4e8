using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Existing;

/// <summary>What the works on one type of wall have gained, and why some have gained less than was meant.</summary>
internal sealed class WorksNotes(MasonryType type, CodeEdition edition, FindingsBuilder findings)
{
    private readonly TreatedMasonry _treated = new(type.Material, edition);
    private readonly IReadOnlyList<Work> _works = type.Typed.Works;

    public void Add()
    {
        if (type.Material.Condition is { } condition) AddCondition(condition);
        foreach (var work in _works.OfType<WallTreatment>()) AddTreatment(work);
        if (_works.OfType<WallStrapping>().LastOrDefault() is { } straps) AddStraps(straps);
        foreach (var work in _works.OfType<WallRepair>()) findings.Assume(Setting(work), "existing-masonry.assume.repair", work.Name);
        foreach (var work in _works.OfType<CloseOpening>())
        {
            if (work.Toothed) findings.Assume(Setting(work) + ".toothed", "existing-masonry.assume.toothed", work.Name);
            else findings.Warn(null, "existing-masonry.warn.not-toothed", work.Name);
        }

        foreach (var same in _works.GroupBy(Effect).Where(same => same.Key is not null && same.Count() > 1))
        {
            findings.Warn(null, same.Key is MasonryFeature ? "existing-masonry.warn.best-counts" : "existing-masonry.warn.last-counts", Names(same));
        }
    }

    private static string Setting(Work work) => $"works[{work.Name}]";

    private static string Names(IEnumerable<Work> works) => string.Join(", ", works.Select(work => work.Name));

    /// <summary>Works with the same effect do not add up.</summary>
    private object? Effect(Work work) => work switch
    {
        WallStrapping => typeof(WallStrapping),
        NewRingBeam or NewLintels or WallRepair => work.GetType(),
        _ => WallTreatments.Of(work, type.Thickness)?.Column,
    };

    private void AddCondition(MasonryCondition condition)
    {
        var (name, found) = (type.Typed.Material, MasonryProperties.Of(type.Material with { Condition = null }, edition));
        if (condition.Cracks is { } cracks) findings.Assume(null, "existing-masonry.assume.cracked", name, 100 * cracks.Strength, 100 * cracks.Stiffness);
        findings.Assume(null, "existing-masonry.assume.after", name, SurveyNotes.Describe(found), SurveyNotes.Describe(type.Properties));

        var capped = Enum.GetValues<MasonryParameter>()
            .Where(parameter => found[parameter] is { } value && _treated.Gain(parameter, value) < _treated.UncappedGain(parameter) - 1e-9).ToList();
        if (capped is [var first, ..])
        {
            findings.Warn(null, "existing-masonry.warn.cap", name, _treated.Cap, SurveyNotes.Symbol(first), _treated.UncappedGain(first),
                _treated.Gain(first, found[first]!.Value));
        }

        var columns = condition.Treatments.Select(treatment => treatment.Column).ToList();
        if (columns.Contains(MasonryFeature.ReinforcedPlaster)
            && columns.Exists(column => column is MasonryFeature.Headers or MasonryFeature.ReinforcedRepointing))
            findings.Warn(null, "existing-masonry.warn.plaster-excludes", name);
    }

    private void AddTreatment(WallTreatment work)
    {
        if (work is ReinforcedPlaster or FibreMesh)
            findings.Assume(Setting(work) + ".thickness", "existing-masonry.assume.coating", WallTreatments.PlasterWeight);
        if (WallTreatments.Of(work, type.Thickness) is not { } treatment)
        {
            if (work is GroutInjection) findings.Warn(null, "existing-masonry.warn.not-injectable", work.Name);
            else if (work is ThroughStones) findings.Warn(null, "existing-masonry.warn.few-stones", work.Name, WallTreatments.FewestThroughStones);
            else if (WallTreatments.LacksMesh(work)) findings.Warn(null, "existing-masonry.warn.light-mesh", work.Name, WallTreatments.LightestMesh);
            else findings.Warn(null, "existing-masonry.warn.no-connectors", work.Name, WallTreatments.FewestConnectors);
            return;
        }

        var allowed = _treated.Allowed(treatment);
        if (_treated.IsSuperfluous(treatment.Column)) findings.Warn(null, "existing-masonry.warn.has-it", work.Name, type.FoundName);
        else if (allowed == 1) findings.Warn(null, "existing-masonry.warn.no-coefficient", work.Name, type.FoundName);
        else if (work.Factor > allowed + 1e-9) findings.Warn(null, "existing-masonry.warn.factor", work.Name, work.Factor.Value, allowed, type.FoundName);

        if (work is FaceTreatment { Faces: 1 }) findings.Warn(null, "existing-masonry.warn.one-face", work.Name);
        if (work is FaceTreatment && type.Thickness > WallTreatments.ThickWall)
            findings.Warn(null, "existing-masonry.warn.thick", work.Name, WallTreatments.ThickWall);
        if (work is ThroughStones { TensionOnly: true }) findings.Assume(Setting(work) + ".tensionOnly", "existing-masonry.assume.tension-only", work.Name);
        if (work is GroutInjection grout)
            findings.Assume(Setting(work) + ".intake", "existing-masonry.assume.grout", work.Name, 100 * grout.Intake, WallTreatments.GroutWeight);
    }

    private void AddStraps(WallStrapping work)
    {
        var straps = type.Straps;
        findings.Assume(
            Setting(work), "existing-masonry.assume.straps", work.Name, type.FoundName, 100 * straps.Strain, straps.AtEnds, straps.Level, straps.OnFace);
        if (work is FrpStrips { VerticalSpacing: null }) return;

        if (!work.Anchored) findings.Warn(null, "existing-masonry.warn.not-anchored", work.Name);
        else if (work is CamRibbons && !straps.Confine) findings.Warn(null, "existing-masonry.warn.few-ribbons", work.Name, ReinforcedMasonry.MinVertical);
        if (straps.OnFace == 0) findings.Warn(null, "existing-masonry.warn.no-face", work.Name);
    }
}
