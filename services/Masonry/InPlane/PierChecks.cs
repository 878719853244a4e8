using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Services.Masonry.Checking;
using ReconstructionSuite.Services.Masonry.Elements;
using ReconstructionSuite.Services.Masonry.Reinforcement;

namespace ReconstructionSuite.Services.Masonry.InPlane;

/// <summary>Flexure and shear in the plane of a pier, at both its ends.</summary>
internal sealed class PierChecks(MasonryPier pier, DesignSituation? only = null)
{
    private static readonly CheckRule SeismicFlexure = new("masonry.pier.flexure", CheckKind.Strength, "NTC 7.8.2.2.1, 7.8.3.2.1", "kN·m");
    private static readonly CheckRule SeismicShear = new("masonry.pier.shear", CheckKind.Strength, "NTC 7.8.2.2.2, 7.8.3.2.2", "kN");
    private static readonly CheckRule StaticFlexure = new("masonry.pier.flexure-static", CheckKind.Strength, "NTC 4.5.6.2", "kN·m");
    private static readonly CheckRule StaticShear = new("masonry.pier.shear-static", CheckKind.Strength, "NTC 4.5.6.2", "kN");

    private readonly IReadOnlyList<MemberForces> _forces = pier.Model.GravityOnly ? [] : MemberForces.Of(pier.Wall, pier.Id, only, pier.TakenDown);

    public bool LacksForces => !pier.Model.GravityOnly && _forces.Count == 0;

    public static bool IsSeismic(Check check) => check.Id == SeismicFlexure.Id || check.Id == SeismicShear.Id;

    public IEnumerable<Check> Flexure(PierSteel? steel) => _forces.Select(forces => Flexure(forces, steel));

    public IEnumerable<Check> Shear(PierSteel? steel) => _forces.Select(forces => Shear(forces, steel));

    private Check Flexure(MemberForces forces, PierSteel? steel)
    {
        var section = new BendingSection(pier.Section, steel?.InPlane, pier.Type.Strengths(forces.Situation))
        {
            Strapped = Strapped(forces) is { Straps.AtEnds: > 0 } strapped ? strapped.InPlane : null,
        };
        var worst = Governing.Of(forces.Actions, action => action.Forces.M, action => section.Resistance(action.Forces.N));
        var working = section.Show(Start(worst).Given("M", Math.Abs(worst.Forces.M), "kN·m", "masonry.symbol.moment"), worst.Forces.N, "{l}", "{t}");
        return (forces.IsSeismic ? SeismicFlexure : StaticFlexure)
            .Apply(pier.Id, worst.Combination, worst.Forces.M, section.Resistance(worst.Forces.N), working);
    }

    private Check Shear(MemberForces forces, PierSteel? steel)
    {
        var (masonry, strapped) = (pier.Type.Strengths(forces.Situation), Strapped(forces));
        var worst = Governing.Of(forces.Actions, action => action.Forces.V, action => Resistance(action.Forces));
        var working = Start(worst).Given("V", Math.Abs(worst.Forces.V), "kN", "masonry.symbol.shear");
        var formula = steel is null ? Plain(working, worst.Forces, strapped) : Reinforced(working, worst.Forces.N, steel, masonry);
        working.Step("VRd", formula, Resistance(worst.Forces), "kN", "masonry.symbol.vrd");
        return (forces.IsSeismic ? SeismicShear : StaticShear).Apply(pier.Id, worst.Combination, worst.Forces.V, Resistance(worst.Forces), working);

        double Resistance(InPlaneForces at) => steel?.InPlane.Shear(at.N, steel.Layers, masonry) ?? strapped.Shear(at.N, at.M);
    }

    private StrappedPier Strapped(MemberForces forces) =>
        new(pier.Section, pier.Model.EffectiveHeight, pier.Type.Strengths(forces.Situation), pier.Type.StrapsIn(forces.Situation));

    private Working Start(SectionActions action) =>
        new Working().Section(pier.Section).Given("N", action.Forces.N, "kN", MasonrySteps.AxialKey(action.Place));

    /// <returns>The formula of VRd.</returns>
    private string Plain(Working working, InPlaneForces forces, StrappedPier strapped)
    {
        var (masonry, state) = (strapped.Masonry, strapped.InPlane(forces.N));
        working.Factor(masonry);
        if (masonry.InitialShear is not null && state.Tension > 0) StrappedSliding(working, forces, state, strapped);
        else if (masonry.InitialShear is not null) Sliding(working, forces, masonry);
        if (masonry.DiagonalShear is { } strength) Diagonal(working, forces.N, strength, masonry);
        var own = masonry.InitialShear is null ? "{Vd}" : masonry.DiagonalShear is null ? "{Vs}" : "min({Vs}, {Vd})";
        if (strapped.Straps.Level == 0 || forces.N <= 0) return own;

        working.Given("nh", strapped.Straps.Level, "kN/m", "existing-masonry.symbol.level-pull")
            .Given("d", Math.Min(pier.Section.Length, strapped.Height), "m", "existing-masonry.symbol.crossed")
            .Given("fh", masonry.HorizontalCompression, "MPa", "masonry.symbol.fh")
            .Given("Vw", strapped.WholeShear(forces.N) - strapped.AddedShear(forces.N), "kN", "existing-masonry.symbol.whole-shear")
            .Step("Vf", "max(0, min(0.6 · {d} · {nh} / 1.2, 1000 · 0.3 · {fh} / {γ} · {l} · {t} - {Vw}))", strapped.AddedShear(forces.N), "kN",
                "existing-masonry.symbol.strap-shear");
        return own + " + {Vf}";
    }

    private void StrappedSliding(Working working, InPlaneForces forces, StrappedState state, StrappedPier strapped)
    {
        var (pressed, left) = (forces.N + state.Tension, Math.Max(0, Math.Abs(forces.M) - state.Tension * state.Lever));
        working.Given("M", Math.Abs(forces.M), "kN·m", "masonry.symbol.moment").Straps(state)
            .Given("Vs1", PierResistance.WholeSliding(pier.Section, forces.N, strapped.Masonry), "kN", "existing-masonry.symbol.whole-sliding")
            .Given("Vs2", PierResistance.Sliding(pier.Section, pressed, left, strapped.Masonry), "kN", "existing-masonry.symbol.pressed-sliding")
            .Step("Vs", "min({Vs1}, {Vs2})", strapped.Sliding(forces.N, forces.M), "kN", "masonry.symbol.sliding");
    }

    private void Sliding(Working working, InPlaneForces forces, MasonryStrengths masonry)
    {
        var compressed = pier.Section with { Length = PierResistance.CompressedLength(pier.Section, forces.N, forces.M) };
        working.Given("M", Math.Abs(forces.M), "kN·m", "masonry.symbol.moment");
        if (compressed.Length == 0)
        {
            working.Given("Vs", 0, "kN", "masonry.symbol.no-compression");
            return;
        }

        working.Step("l′", "min({l}, 3 · ({l} / 2 - {M} / {N}))", compressed.Length, "m", "masonry.symbol.compressed-length")
            .Step("σn", "{N} / (1000 · {l′} · {t})", compressed.Stress(forces.N), "MPa", "masonry.symbol.normal-stress")
            .SlidingStrength(compressed.Stress(forces.N), masonry)
            .Step("Vs", "1000 · {l′} · {t} · {fvk} / {γ}", PierResistance.Sliding(pier.Section, forces.N, forces.M, masonry), "kN",
                "masonry.symbol.sliding");
    }

    private void Diagonal(Working working, double axialForce, double strength, MasonryStrengths masonry)
    {
        if (axialForce <= 0)
        {
            working.Given("Vd", 0, "kN", "masonry.symbol.no-compression");
            return;
        }

        var height = pier.Model.EffectiveHeight;
        working.Given("h", height, "m", "masonry.symbol.effective-height")
            .Step("b", "min(1.5, max(1, {h} / {l}))", PierResistance.ShapeFactor(pier.Section, height), "", "masonry.symbol.shape")
            .Step("σ0", "{N} / (1000 · {l} · {t})", pier.Section.Stress(axialForce), "MPa", "masonry.symbol.mean-stress")
            .Given("τ0", strength, "MPa", "masonry.symbol.tau0")
            .Step("ftd", "1.5 · {τ0} / {γ}", 1.5 * strength / masonry.Factor, "MPa", "masonry.symbol.ftd")
            .Step("Vd", "1000 · {l} · {t} · {ftd} / {b} · √(1 + {σ0} / {ftd})", PierResistance.Diagonal(pier.Section, height, axialForce, masonry),
                "kN", "masonry.symbol.diagonal");
    }

    private string Reinforced(Working working, double axialForce, PierSteel steel, MasonryStrengths masonry)
    {
        var effective = pier.Section with { Length = steel.InPlane.Depth };
        working.Compression(masonry)
            .Given("d", effective.Length, "m", "masonry.symbol.steel-depth")
            .Step("σn", "{N} / (1000 · {d} · {t})", effective.Stress(axialForce), "MPa", "masonry.symbol.normal-stress")
            .SlidingStrength(effective.Stress(axialForce), masonry)
            .Step("VtM", "1000 · {d} · {t} · {fvk} / {γ}", steel.InPlane.MasonryShear(axialForce, masonry), "kN", "masonry.symbol.masonry-shear");
        steel.ShowShear(working, effective.Length, "{d}");
        return "min({VtM} + {VtS}, 1000 · 0.3 · {fd} · {t} · {d})";
    }
}
