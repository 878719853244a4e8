using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Existing;

/// <summary>A wall with framed openings against the same wall as it stands, under the same load.</summary>
internal sealed class LocalWorks
{
    private const string Clause = "NTC 8.4.1, C8.4.1";

    private static readonly CheckRule Stiffness = new("existing-masonry.local.stiffness", CheckKind.Rule, Clause, "kN/m");
    private static readonly CheckRule Strength = new("existing-masonry.local.strength", CheckKind.Rule, Clause, "kN");
    private static readonly CheckRule Displacement = new("existing-masonry.local.displacement", CheckKind.Rule, Clause, "m");

    private readonly MasonryWall _wall;
    private readonly MasonryBuilding _building;
    private readonly List<FramedOpening> _frames;
    private readonly WallResponse _before, _after;

    private LocalWorks(MasonryWall wall, List<FramedOpening> frames)
    {
        (_wall, _building, _frames) = (wall, wall.Building, frames);
        var (model, material) = (wall.Model, wall.Type.Material);
        var found = from typed in _building.Spandrels.Typed(model)
                    from opening in typed.OpeningsBefore ?? typed.Openings
                    select new WallHole(_building.Spandrels.Place(model, typed, opening), opening.Sill, opening.Sill + opening.Height);
        _before = Response(
            [.. found], material with { Condition = material.Condition is { } condition ? condition with { Treatments = [] } : null }, WallStraps.None);
        _after = Response([.. model.Openings.Select(opening => new WallHole(opening.Extent, opening.Sill, opening.Head))], material, wall.Type.Straps);
    }

    public static void Run(MasonryWall wall, FindingsBuilder findings)
    {
        var frames = FramedOpening.In(wall.Model, wall.Building.Spandrels, wall.Building.Loads).ToList();
        if (frames.Count == 0) return;

        // Works that are declared to be more than local are judged by the analysis of the building.
        var (works, counts) = (new LocalWorks(wall, frames), wall.Building.Typed.Assessment.Intent is null or WorksClass.Local);
        var checks = works.Checks(profile: null);
        checks.ForEach(counts ? findings.Add : findings.AddWaived);
        findings.Assume("assessment.intent", counts ? "existing-masonry.assume.local" : "existing-masonry.assume.not-local");
        if (!counts || checks.TrueForAll(check => check.Passed)) return;

        if (works.Suitable() is { } profile) findings.Warn(wall.Id, "existing-masonry.warn.other-profile", profile);
        else findings.Warn(wall.Id, "existing-masonry.warn.not-local");
    }

    private WallResponse Response(List<WallHole> holes, MasonryMaterial material, WallStraps straps)
    {
        var (model, gravity) = (_wall.Model, _building.Actions.SeismicGravity);
        var load = _wall.Piers.Sum(pier => pier.TopForce(gravity) + pier.SelfWeight(gravity) / 2) / model.Length;
        return WallResponse.Of(
            new(model.Length, model.Thickness), model.Height, holes, load, material, straps, _building.Edition,
            _building.Typed.Analysis.CrackedStiffness ?? WallFrame.DefaultCracking);
    }

    /// <summary>The lightest rolled profile that fits the wall and meets the three conditions.</summary>
    private string? Suitable() => (
        from name in SteelSections.Names
        let section = SteelSections.Find(name, _building.Typed.Catalogue)!
        where section.IsOpen && _frames.TrueForAll(frame => frame.Work.Count * section.Width <= _wall.Model.Thickness
            && 3 * section.Height <= Math.Min(frame.Work.Opening.Width, frame.Work.Opening.Height))
        orderby section.Area
        select name).FirstOrDefault(name => Checks(name).TrueForAll(check => check.Passed));

    /// <param name="profile">In place of those of the works.</param>
    private List<Check> Checks(string? profile)
    {
        var frames = _frames.ConvertAll(each => (each with { Work = each.Work with { Profile = profile ?? each.Work.Profile } }).Frame(_building.Typed));
        return
        [
            Stiff(frames),
            Strong(frames),
            Displacement.AtLeast(_wall.Id, _after.Displacement, _before.Displacement, new Working()
                .Given("du0", _before.Displacement, "m", "existing-masonry.symbol.displacement-before")
                .Given("du", _after.Displacement, "m", "existing-masonry.symbol.displacement-after")),
        ];
    }

    private Check Stiff(List<SteelSurround> frames)
    {
        var (change, allowed) =
            (_after.Stiffness + frames.Sum(frame => frame.Stiffness) - _before.Stiffness, SteelSurround.StiffnessTolerance * _before.Stiffness);
        var working = new Working().Given("K0", _before.Stiffness, "kN/m", "existing-masonry.symbol.stiffness-before")
            .Given("Km", _after.Stiffness, "kN/m", "existing-masonry.symbol.stiffness-after");
        foreach (var (i, frame) in frames.Index().Select(each => (each.Index + 1, each.Item)))
        {
            Show(working, frame, i).Given($"I{i}", frame.Post.Section.Iy * 1e8, "cm⁴", "existing-masonry.symbol.inertia").Step(
                $"Kf{i}", $"2 · {{n{i}}} · {(frame.Closed ? 12 : 3)} · 2.1 · {{I{i}}} / {{h{i}}}^3", frame.Stiffness, "kN/m",
                    "existing-masonry.symbol.frame-stiffness");
        }

        working.Step("ΔK", $"{{Km}}{Terms("Kf", frames)} - {{K0}}", change, "kN/m", "existing-masonry.symbol.change")
            .Step("ΔK,max", "0.15 · {K0}", allowed, "kN/m", "existing-masonry.symbol.allowed-change");
        return Stiffness.AtMost(_wall.Id, change, allowed, working);
    }

    private Check Strong(List<SteelSurround> frames)
    {
        var working = new Working().Given("V0", _before.Strength, "kN", "existing-masonry.symbol.strength-before")
            .Given("du", _after.Displacement, "m", "existing-masonry.symbol.displacement-after")
            .Given("Vm", _after.Strength, "kN", "existing-masonry.symbol.strength-after");
        foreach (var (i, frame) in frames.Index().Select(each => (each.Index + 1, each.Item)))
        {
            Show(working, frame, i).Given($"Kf{i}", frame.Stiffness, "kN/m", "existing-masonry.symbol.frame-stiffness")
                .Given($"M{i}", frame.Moment, "kN·m", "existing-masonry.symbol.post-moment")
                .Given($"Vp{i}", frame.Post.ShearZ, "kN", "existing-masonry.symbol.post-shear")
                .Step($"Vf{i}", $"min({{Kf{i}}} · {{du}}, {(frame.Closed ? 4 : 2)} · {{n{i}}} · {{M{i}}} / {{h{i}}}, {{n{i}}} · {{Vp{i}}})",
                    Force(frame), "kN", "existing-masonry.symbol.frame-strength");
        }

        var strength = _after.Strength + frames.Sum(Force);
        return Strength.AtLeast(_wall.Id, strength, _before.Strength, working.Step("V", "{Vm}" + Terms("Vf", frames), strength, "kN", "masonry.symbol.vrd"));

        double Force(SteelSurround frame) => new ShearSpring(frame.Stiffness, frame.Strength).At(_after.Displacement);
    }

    private static Working Show(Working working, SteelSurround frame, int number) => working
        .Given($"n{number}", frame.Count, "", "existing-masonry.symbol.profiles")
        .Given($"h{number}", frame.Height, "m", "existing-masonry.symbol.post-height");

    private static string Terms(string symbol, List<SteelSurround> frames) => string.Concat(frames.Select((_, i) => $" + {{{symbol}{i + 1}}}"));
}
