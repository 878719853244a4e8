using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations;

namespace ReconstructionSuite.Services.Foundations.Reinforcement;

/// <summary>A strip or a tie beam, along its length.</summary>
internal static class BeamChecks
{
    private const string BeamDetailing = "NTC 4.1.6.1.1";

    /// <summary>kN·m. Less is rounding.</summary>
    private const double LeastTorque = 0.01;

    private static readonly CheckRule Bending = new("foundation.beam-bending", CheckKind.Strength, "NTC 4.1.2.3.4.2, 7.2.5", "kN·m");
    private static readonly CheckRule Shear = new("foundation.beam-shear", CheckKind.Strength, "NTC 4.1.2.3.5", "kN");
    private static readonly CheckRule Tie = new("foundation.tie-force", CheckKind.Strength, "NTC 7.2.5", "kN");
    private static readonly CheckRule TorsionBars = new("foundation.torsion-bars", CheckKind.Strength, "NTC 4.1.2.3.6", "kN·m");
    private static readonly CheckRule TorsionStirrups = new("foundation.torsion-stirrups", CheckKind.Strength, "NTC 4.1.2.3.6", "kN·m");
    private static readonly CheckRule LeastBars = new("foundation.least-bars", CheckKind.Rule, "NTC 7.2.5, 4.1.6.1.1", "mm²");
    private static readonly CheckRule MostBars = new("foundation.most-bars", CheckKind.Rule, BeamDetailing, "mm²");
    private static readonly CheckRule LeastStirrups = new("foundation.least-stirrups", CheckKind.Rule, BeamDetailing, "mm²/m");
    private static readonly CheckRule StirrupSpacing = new("foundation.stirrup-spacing", CheckKind.Rule, BeamDetailing, "m");

    /// <summary>The checks that the longitudinal bars decide, the cheapest first.</summary>
    public static IEnumerable<Check> OfBars(BeamSection section, BeamDemand demand)
    {
        var (id, concrete) = (section.Id, section.Design.Strengths);
        var least = FootingDetailing.LeastBars(concrete, section.Width, section.Height, section.EffectiveDepth);
        yield return LeastBars.AtLeast(id, section.BarArea, least, Sizes(new Working(), section)
            .Given("f_ctm", concrete.Fctm, "MPa", "foundation.symbol.fctm")
            .Given("f_yk", concrete.Fyk, "MPa", "foundation.symbol.fyk")
            .Step("A_min", "1000000 · {B} · max(0.002 · {h}, 0.26 · {f_ctm} / {f_yk} · {d})", least, "mm²", "foundation.symbol.limit"));

        var most = FootingDetailing.MostBars(section.Width, section.Height);
        yield return MostBars.AtMost(
            id, section.BarArea, most, Sizes(new Working(), section).Step("A_max", "0.04 · 1000000 · {B} · {h}", most, "mm²", "foundation.symbol.limit"));
        if (demand.Tie is { } tie)
        {
            var strength = Units.BarForce(2 * section.BarArea, concrete.Fyd);
            yield return Tie.Apply(id, tie.Combination, tie.Force, strength, Strengths(Sizes(tie.Explain(), section), concrete)
                .Step("N_Rd", "2 · {A_s} · {f_yd} / 1000", strength, "kN", "foundation.symbol.resistance"));
        }

        var used = 0.0;
        if (demand.Bends)
        {
            // A foundation stays elastic in an earthquake.
            var pull = demand.Tie?.Force ?? 0;
            var underGravity =
                Bend(section, demand.StaticMoment, 0, SectionBending.Resistance(section.Rectangle, concrete, 0), "foundation.symbol.ultimate-moment");
            var shaken = new[] { pull, -pull }.Distinct()
                .Select(axial => Bend(section, demand.SeismicMoment, axial, SectionBending.FirstYield(section.Rectangle, concrete, axial),
                    "foundation.symbol.yield-moment"))
                .MaxBy(check => check.Utilisation)!;
            used = Math.Max(shaken.Utilisation, underGravity.Utilisation);
            yield return shaken.Utilisation > underGravity.Utilisation ? shaken : underGravity;
        }

        if (demand.Torque.Value < LeastTorque) yield break;

        var whole = section.Tube.Bars(concrete, 2 * section.BarArea);
        var left = Math.Max(0, 1 - used) * whole;
        yield return TorsionBars.Apply(id, demand.Torque.Combination, demand.Torque.Value, left, Twisted(section, demand)
            .Given("u_m", section.Tube.Perimeter, "m", "foundation.symbol.tube-perimeter")
            .Step("T_Rld", "4 · {A_k} · {A_s} · {f_yd} / (1000 · {u_m})", whole, "kN·m", "foundation.symbol.torsion-bars")
            .Given("η", used, "", "foundation.symbol.bending-share")
            .Step("T_Rd", "max(0, 1 - {η}) · {T_Rld}", left, "kN·m", "foundation.symbol.resistance"));
    }

    public static IEnumerable<Check> OfStirrups(BeamSection section, BeamDemand demand)
    {
        var (id, concrete, depth) = (section.Id, section.Design.Strengths, section.EffectiveDepth);
        var widest = FootingDetailing.WidestStirrupSpacing(depth);
        yield return StirrupSpacing.AtMost(id, section.Stirrups.Spacing, widest, new Working()
            .Given("s", section.Stirrups.Spacing, "m", "foundation.symbol.spacing")
            .Given("d", depth, "m", "foundation.symbol.effective-depth")
            .Step("s_max", "min(1 / 3, 0.8 · {d})", widest, "m", "foundation.symbol.limit"));

        // Under a blank wall, a strip whose concrete takes the shear is a slab rather than a beam.
        var plain = SectionShear.WithoutStirrups(concrete, section.Width, depth, section.BarArea);
        if (demand.Bends || demand.Shear.Value > plain)
        {
            var least = FootingDetailing.LeastStirrups(section.Width);
            yield return LeastStirrups.AtLeast(id, section.StirrupArea, least, new Working()
                .Given("A_sw", section.StirrupArea, "mm²/m", "foundation.symbol.stirrups")
                .Given("B", section.Width, "m", "foundation.symbol.width")
                .Step("A_min", "1500 · {B}", least, "mm²/m", "foundation.symbol.limit"));
        }

        var truss = SectionShear.WithStirrups(concrete, section.Width, 0.9 * depth, section.StirrupArea);

        // Concrete that a tie's pull has cracked takes no shear by itself.
        var resistance = Math.Max(demand.Tie is null ? plain : 0, truss.Resistance);
        var working = Strengths(Sizes(demand.Shear.Explain("V_Ed", "kN", "foundation.symbol.shear"), section), concrete);
        ExplainPlainShear(working, concrete, section.Width, depth, section.BarArea)
            .Given("A_sw", section.StirrupArea, "mm²/m", "foundation.symbol.stirrups")
            .Given("cotθ", truss.CotTheta, "", "foundation.symbol.strut-slope")
            .Step("V_Rsd", "0.9 · {d} · {A_sw} · {f_yd} · {cotθ} / 1000", truss.Steel, "kN", "foundation.symbol.stirrup-resistance")
            .Step("V_Rcd", "0.9 · {d} · {B} · 0.5 · 1000 · {f_cd} · {cotθ} / (1 + {cotθ}^2)", truss.Struts, "kN", "foundation.symbol.strut-resistance")
            .Step(
                "V_Rd", demand.Tie is null ? "max({V_c}, min({V_Rsd}, {V_Rcd}))" : "min({V_Rsd}, {V_Rcd})", resistance, "kN", "foundation.symbol.resistance");
        yield return Shear.Apply(id, demand.Shear.Combination, demand.Shear.Value, resistance, working);
        if (demand.Torque.Value >= LeastTorque) yield return TwistStirrups(section with { Legs = 2 }, demand);
    }

    /// <summary>Adds V_c to a working that already has B, d and A_s.</summary>
    public static Working ExplainPlainShear(Working working, ConcreteProperties concrete, double width, double depth, double steel) => working
        .Given("f_ck", concrete.Fck, "MPa", "foundation.symbol.fck")
        .Step("κ", "min(2, 1 + √(0.2 / {d}))", SectionShear.SizeFactor(depth), "", "foundation.symbol.size-factor")
        .Step("ρ", "min(0.02, {A_s} / (1000000 · {B} · {d}))", SectionShear.SteelRatio(width, depth, steel), "", "foundation.symbol.steel-ratio")
        .Step(
            "V_c", "1000 · {B} · {d} · max(0.12 · {κ} · (100 · {ρ} · {f_ck})^(1 / 3), 0.035 · {κ}^1.5 · √({f_ck}))",
            SectionShear.WithoutStirrups(concrete, width, depth, steel), "kN", "foundation.symbol.plain-shear");

    public static Working Strengths(Working working, ConcreteProperties concrete) =>
        working.Given("f_cd", concrete.Fcd, "MPa", "foundation.symbol.fcd").Given("f_yd", concrete.Fyd, "MPa", "foundation.symbol.fyd");

    /// <summary>With struts at 45 degrees, on what the shear leaves of the stirrups and of the struts. [4.1.40].</summary>
    private static Check TwistStirrups(BeamSection section, BeamDemand demand)
    {
        var (concrete, shear) = (section.Design.Strengths, demand.Shear.Value);
        var truss = SectionShear.WithStirrups(concrete, section.Width, 0.9 * section.EffectiveDepth, section.StirrupArea, cotTheta: 1);
        var (stirrups, struts) = (section.Tube.Stirrups(concrete, section.StirrupArea / 2), section.Tube.Struts(concrete));
        var left = Math.Max(0, Math.Min(stirrups * (1 - shear / truss.Steel), struts * (1 - shear / truss.Struts)));
        return TorsionStirrups.Apply(section.Id, demand.Torque.Combination, demand.Torque.Value, left, Twisted(section, demand)
            .Given("A_sw", section.StirrupArea, "mm²/m", "foundation.symbol.stirrups")
            .Given("t", section.Tube.Thickness, "m", "foundation.symbol.tube-thickness")
            .Given("V_Ed", shear, "kN", "foundation.symbol.shear")
            .Step("V_Rsd", "0.9 · {d} · {A_sw} · {f_yd} / 1000", truss.Steel, "kN", "foundation.symbol.stirrup-resistance")
            .Step("V_Rcd", "0.9 · {d} · {B} · 0.5 · 1000 · {f_cd} / 2", truss.Struts, "kN", "foundation.symbol.strut-resistance")
            .Step("T_Rsd", "{A_k} · {A_sw} · {f_yd} / 1000", stirrups, "kN·m", "foundation.symbol.stirrup-resistance")
            .Step("T_Rcd", "{A_k} · {t} · 0.5 · 1000 · {f_cd}", struts, "kN·m", "foundation.symbol.strut-resistance")
            .Step("T_Rd", "max(0, min({T_Rsd} · (1 - {V_Ed} / {V_Rsd}), {T_Rcd} · (1 - {V_Ed} / {V_Rcd})))", left, "kN·m", "foundation.symbol.resistance"));
    }

    private static Working Twisted(BeamSection section, BeamDemand demand) =>
        Strengths(Sizes(demand.Torque.Explain("T_Ed", "kN·m", "foundation.symbol.rolling"), section), section.Design.Strengths)
            .Given("A_k", section.Tube.Area, "m²", "foundation.symbol.tube-area");

    private static Check Bend(BeamSection section, Peak moment, double axialForce, BendingResistance resistance, string key)
    {
        var working = Strengths(Sizes(moment.Explain("M_Ed", "kN·m", "foundation.symbol.moment"), section), section.Design.Strengths);
        if (axialForce != 0) working.Given("N_Ed", axialForce, "kN", "foundation.symbol.tie-force");
        working.Given("x_n", resistance.NeutralAxis, "m", "foundation.symbol.neutral-axis").Given("M_Rd", resistance.Moment, "kN·m", key);
        return Bending.Apply(section.Id, moment.Combination, moment.Value, resistance.Moment, working);
    }

    private static Working Sizes(Working working, BeamSection section) => working
        .Given("B", section.Width, "m", "foundation.symbol.width")
        .Given("h", section.Height, "m", "foundation.symbol.height")
        .Given("d", section.EffectiveDepth, "m", "foundation.symbol.effective-depth")
        .Given("A_s", section.BarArea, "mm²", "foundation.symbol.bars");
}
