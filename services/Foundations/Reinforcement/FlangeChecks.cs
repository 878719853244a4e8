using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Reinforcement;

/// <summary>A metre of a strip, across its wall, under the highest pressure that the strip sees.</summary>
internal static class FlangeChecks
{
    private static readonly CheckRule Bending = new("foundation.flange-bending", CheckKind.Strength, "NTC 4.1.2.3.4.2", "kN·m/m");
    private static readonly CheckRule Shear = new("foundation.flange-shear", CheckKind.Strength, "NTC 4.1.2.3.5.1", "kN/m");
    private static readonly CheckRule Tie = new("foundation.flange-tie", CheckKind.Strength, "NTC 4.1.2.3.7", "kN/m");

    public static IEnumerable<Check> Of(BeamSection section, Strip strip, Peak peak)
    {
        var (flange, concrete, id) = (section.Flange(section.Design.Overhang(strip)), section.Design.Strengths, section.Id);
        var (pressure, combination) = (peak.Value, peak.Combination);
        if (flange.Overhang <= 0) yield break;

        var (moment, resistance) = (flange.Moment(pressure), flange.MomentResistance(concrete));
        yield return Bending.Apply(id, combination, moment, resistance, BeamChecks.Strengths(Start(), concrete)
            .Step("M_Ed", "{p} · {l}^2 / 2", moment, "kN·m/m", "foundation.symbol.moment")
            .Given("M_Rd", resistance, "kN·m/m", "foundation.symbol.ultimate-moment"));

        var shear = Start()
            .Step("V_Ed", "{p} · {l}", flange.Shear(pressure), "kN/m", "foundation.symbol.shear")
            .Given("B", 1, "m", "foundation.symbol.unit-length");
        BeamChecks.ExplainPlainShear(shear, concrete, 1, flange.EffectiveDepth, flange.BottomSteel);
        yield return Shear.Apply(id, combination, flange.Shear(pressure), flange.ShearResistance(concrete), shear);
        if (!flange.IsStubby) yield break;

        var (pull, strength) = (flange.TieForce(pressure, strip.Stem), Units.BarForce(flange.BottomSteel, concrete.Fyd));
        yield return Tie.Apply(id, combination, pull, strength, Start()
            .Given("t", strip.Stem, "m", "foundation.symbol.thickness")
            .Step("T_Ed", "{p} · {l} · ({l} / 2 + {t} / 4) / (0.85 · {d})", pull, "kN/m", "foundation.symbol.tie")
            .Given("f_yd", concrete.Fyd, "MPa", "foundation.symbol.fyd")
            .Step("T_Rd", "{A_s} · {f_yd} / 1000", strength, "kN/m", "foundation.symbol.resistance"));

        Working Start() => peak.Explain("p", "kPa", "foundation.symbol.peak-pressure")
            .Given("l", flange.Overhang, "m", "foundation.symbol.overhang")
            .Given("d", flange.EffectiveDepth, "m", "foundation.symbol.effective-depth")
            .Given("A_s", flange.BottomSteel, "mm²/m", "foundation.symbol.flange-steel");
    }
}
