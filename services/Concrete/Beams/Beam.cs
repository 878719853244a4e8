using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Services.Concrete.Beams;

/// <summary>Magnitudes that act together, kN and kN·m; N is positive in compression.</summary>
internal readonly record struct BeamAction(string Combination, double N, double V, double M, double Torque = 0, bool Elastic = false);

/// <summary>A rectangular beam with equal steel on its two faces and closed stirrups. Torsion takes its steel first.</summary>
internal sealed record Beam(BeamRules Rules, string Element, Mix Mix, double Width, double Depth, IReadOnlyList<BeamAction> Actions)
{
    private const double Hooks = 0.2;

    public double EffectiveDepth => Depth - AxisDistance;

    /// <summary>Of one stirrup, m.</summary>
    public static double StirrupLength(double width, double depth, double cover) => 2 * Math.Max(width, width + depth - 4 * cover) + Hooks;

    private double AxisDistance => BeamCage.AxisDistance(Mix.Cover, Depth);

    private TorsionTube Tube => TorsionTube.Of(Width, Depth, AxisDistance);

    private double Torque => Actions.Max(action => action.Torque);

    /// <param name="face">mm² on each face.</param>
    public Trial Bending(double face)
    {
        var forTorsion = Torque / Tube.Bars(Mix.Concrete, 1) / 2;
        var section = RectangularSection.Symmetric(Width, Depth, AxisDistance, Math.Max(0, face - forTorsion));
        var worst = BendingEnvelope.Worst(
            section, Mix.Concrete, Actions.Select(action => new BendingAction(action.Combination, action.N, action.M, action.Elastic)));
        return new(Rules.Bending, Element, worst.Action.Combination, worst.Action.M, worst.Resistance.Moment, () =>
        {
            var working = new Working().Given("MEd", worst.Action.M, "kN·m", "concrete.symbol.moment");
            return worst.Explain(forTorsion > 0 ? working.Given("At", 2 * forTorsion, "mm²", "concrete.symbol.torsion-bars") : working);
        });
    }

    public IEnumerable<Trial> Shear(SpacedBars stirrups)
    {
        var (concrete, leverArm) = (Mix.Concrete, 0.9 * EffectiveDepth);
        var legs = 2 * Math.Max(0, Rebar.AreaPerMetre(stirrups) - Torque / Tube.Stirrups(concrete, 1));
        var truss = SectionShear.WithStirrups(concrete, Width, leverArm, legs, cotTheta: Torque > 0 ? 1 : null);
        var worst = Actions.MaxBy(action => action.V);
        yield return new(Rules.Shear, Element, worst.Combination, worst.V, truss.Resistance, () => new Working()
            .Given("b", Width, "m", "concrete.symbol.width")
            .Given("z", leverArm, "m", "concrete.symbol.lever-arm")
            .Given("Asw", legs, "mm²/m", "concrete.symbol.stirrups")
            .Given("fcd", concrete.Fcd, "MPa", "concrete.symbol.fcd")
            .Given("fyd", concrete.Fyd, "MPa", "concrete.symbol.fyd")
            .Given("cotθ", truss.CotTheta, "", "concrete.symbol.cot-theta")
            .Step("VRsd", "{z} · {Asw} · {fyd} / 1000 · {cotθ}", truss.Steel, "kN", "concrete.symbol.stirrup-resistance")
            .Step("VRcd", "{z} · {b} · 0.5 · {fcd} · 1000 · {cotθ} / (1 + {cotθ}^2)", truss.Struts, "kN", "concrete.symbol.strut-resistance")
            .Step("VRd", "min({VRsd}, {VRcd})", truss.Resistance, "kN", "concrete.symbol.shear-resistance"));
        if (Torque == 0) yield break;

        var twisted = Actions.MaxBy(Crushing);
        yield return new(Rules.Torsion, Element, twisted.Combination, Crushing(twisted), 1, () => new Working()
            .Given("TEd", twisted.Torque, "kN·m", "concrete.symbol.torque")
            .Given("VEd", twisted.V, "kN", "concrete.symbol.shear")
            .Given("A", Tube.Area, "m²", "concrete.symbol.tube-area")
            .Given("t", Tube.Thickness, "m", "concrete.symbol.tube-thickness")
            .Given("fcd", concrete.Fcd, "MPa", "concrete.symbol.fcd")
            .Step("TRcd", "{A} · {t} · 0.5 · {fcd} · 1000", Tube.Struts(concrete), "kN·m", "concrete.symbol.strut-resistance")
            .Given("VRcd", truss.Struts, "kN", "concrete.symbol.strut-resistance")
            .Step("u", "{TEd} / {TRcd} + {VEd} / {VRcd}", Crushing(twisted), "", "concrete.symbol.interaction"));

        double Crushing(BeamAction action) => action.Torque / Tube.Struts(concrete) + action.V / truss.Struts;
    }

    /// <summary>Shear on the concrete alone; null under a torque.</summary>
    /// <param name="face">mm² on each face.</param>
    public Trial? Unlinked(double face)
    {
        var worst = Actions.MaxBy(action => CheckRule.Utilisation(action.V, Resistance(action)));
        return Torque > 0 ? null : new(Rules.Shear, Element, worst.Combination, worst.V, Resistance(worst), () =>
            SharedWorkings.ShearWithoutStirrups(Mix.Concrete, Width, EffectiveDepth, face, Stress(worst), Resistance(worst)));

        double Stress(BeamAction action) => Units.KPaToMPa(action.N / (Width * Depth));

        double Resistance(BeamAction action) => SectionShear.WithoutStirrups(Mix.Concrete, Width, EffectiveDepth, face, Stress(action));
    }

    public double WidestStirrups(double otherLimit) => Math.Min(otherLimit, 0.8 * EffectiveDepth);

    /// <summary>Those that meet NTC 4.1.6.1.1: 1.5 b mm² in each metre, no farther apart than 0.8 d.</summary>
    public IReadOnlyList<SpacedBars> StirrupCatalogue(double widestSpacing)
    {
        var all = Rebar.Spaced([6, 8, 10, 12], [0.25, 0.2, 0.15, 0.1, 0.075, 0.05]);
        var spacing = Math.Max(0.05, WidestStirrups(widestSpacing));
        return [.. all.Where(bars => bars.Spacing <= spacing + 1e-9 && 2 * Rebar.AreaPerMetre(bars) >= 1500 * Width).DefaultIfEmpty(all[^1])];
    }

    /// <summary>mm² on the tension face, NTC [4.1.45].</summary>
    public double LeastSteel => 1e6 * Width * EffectiveDepth * Mix.Concrete.LeastBendingRatio;

    /// <summary>fctd·b·d, the shear up to which a coupling beam needs no diagonal bars. NTC 7.4.4.6.</summary>
    public double UncrackedShear => Units.MPaToKPa(Mix.Concrete.Fctd) * Width * EffectiveDepth;
}
