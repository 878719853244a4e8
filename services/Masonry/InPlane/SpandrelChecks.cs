using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Services.Masonry.Checking;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.InPlane;

/// <summary>The masonry over an opening, where the frame lets it couple the piers or carry one. A ring beam or rods are its tie.</summary>
internal sealed class SpandrelChecks(MasonryWall wall, WallOpening opening)
{
    private static readonly CheckRule SeismicFlexure = new("masonry.spandrel.flexure", CheckKind.Strength, "NTC 7.8.2.2.4", "kN·m");
    private static readonly CheckRule SeismicShear = new("masonry.spandrel.shear", CheckKind.Strength, "NTC 7.8.2.2.4", "kN");
    private static readonly CheckRule StaticFlexure = new("masonry.spandrel.flexure-static", CheckKind.Strength, "NTC 4.5.6.2", "kN·m");
    private static readonly CheckRule StaticShear = new("masonry.spandrel.shear-static", CheckKind.Strength, "NTC 4.5.6.2", "kN");

    // The ring beam is a member of its own with its own forces, so its depth is not counted here as well.
    private readonly PierSection _section = new(opening.SpandrelDepth - (wall.Type.Typed.RingBeam?.Depth ?? 0), wall.Model.Thickness);

    public static bool Made(Check check) => check.Id.StartsWith("masonry.spandrel.", StringComparison.Ordinal);

    public IEnumerable<Check> In(DesignSituation situation) => Forces(situation).SelectMany(forces =>
    {
        var masonry = wall.Type.Strengths(forces.Situation);
        var resistance = SpandrelResistance.Of(_section, opening.Width, wall.Tie.Resistance, masonry);
        return new[] { Flexure(forces, resistance, masonry), Shear(forces, resistance, masonry) };
    });

    /// <summary>Only the frame brings it the weight of a pier that stands on it.</summary>
    private IReadOnlyList<MemberForces> Forces(DesignSituation situation) => MemberForces.Of(
        wall, opening.SpandrelId, situation, opening.CarriesPier ? wall.Building.Analysis.Effects.GetValueOrDefault(opening.SpandrelId) : null);

    private Check Flexure(MemberForces forces, SpandrelResistance resistance, MasonryStrengths masonry)
    {
        var worst = forces.Actions.MaxBy(action => Math.Abs(action.Forces.M));
        var working = Start(masonry).Given("M", Math.Abs(worst.Forces.M), "kN·m", "masonry.symbol.moment")
            .Given("fh", masonry.HorizontalCompression, "MPa", "masonry.symbol.fh")
            .Given("As", wall.Tie.Steel, "mm²", "masonry.symbol.tie")
            .Given("fyd", wall.Tie.SteelStrength, "MPa", "masonry.symbol.fyd");
        if (wall.Tie.Rods > 0) working.Given("Tr", wall.Tie.Rods, "kN", "existing-masonry.symbol.rods");

        var tie = wall.Tie.Rods > 0 ? "max({As} · {fyd} / 1000, {Tr})" : "{As} · {fyd} / 1000";
        working.Step("Hp", $"min({tie}, 1000 · 0.4 · {{fh}} / {{γ}} · {{h}} · {{t}})", resistance.Strut, "kN", "masonry.symbol.strut")
            .Step("MRd", "{Hp} · {h} / 2 · (1 - {Hp} / (1000 · 0.85 · {fh} / {γ} · {h} · {t}))", resistance.Moment, "kN·m", "masonry.symbol.mrd");
        return (forces.IsSeismic ? SeismicFlexure : StaticFlexure)
            .Apply(opening.SpandrelId, worst.Combination, worst.Forces.M, resistance.Moment, working);
    }

    private Check Shear(MemberForces forces, SpandrelResistance resistance, MasonryStrengths masonry)
    {
        var worst = forces.Actions.MaxBy(action => Math.Abs(action.Forces.V));
        var working = Start(masonry).Given("V", Math.Abs(worst.Forces.V), "kN", "masonry.symbol.shear");
        if (masonry.InitialShear is { } sliding) working.Given("fvk0", sliding, "MPa", "masonry.symbol.fvk0");
        if (masonry.DiagonalShear is { } diagonal)
        {
            working.Given("τ0", diagonal, "MPa", "masonry.symbol.tau0")
                .Given("L", opening.Width, "m", "masonry.symbol.span")
                .Step("b", "min(1.5, max(1, {L} / {h}))", PierResistance.ShapeFactor(_section, opening.Width), "", "masonry.symbol.shape");
        }

        var strength = masonry.DiagonalShear is null ? "{fvk0}" : masonry.InitialShear is null ? "1.5 · {τ0} / {b}" : "min({fvk0}, 1.5 · {τ0} / {b})";
        working.Step("VRd", $"1000 · {{h}} · {{t}} · {strength} / {{γ}}", resistance.Shear, "kN", "masonry.symbol.vrd");
        return (forces.IsSeismic ? SeismicShear : StaticShear)
            .Apply(opening.SpandrelId, worst.Combination, worst.Forces.V, resistance.Shear, working);
    }

    private Working Start(MasonryStrengths masonry) =>
        new Working().Given("h", _section.Length, "m", "masonry.symbol.spandrel-depth").Thickness(_section.Thickness).Factor(masonry);
}
