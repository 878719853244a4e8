using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;

namespace ReconstructionSuite.Services.Concrete.Frames;

internal enum ServiceState { Characteristic, Frequent, QuasiPermanent }

/// <summary>Forces on a section, with the signs of <see cref="Contracts.Analysis.StationForces"/>.</summary>
/// <param name="Limit">The state up to which they may take the section.</param>
internal readonly record struct SectionAction(string Combination, double N, double My, double Mz, SectionLimit Limit = SectionLimit.Ultimate);

/// <summary>The checks of a section that beams and columns share.</summary>
internal sealed record SectionTrials(string Element, FrameType Type)
{
    /// <summary>A torque under this share of TRcd still counts, but has a check of its own only where that fails.</summary>
    private const double SlightTorque = 0.02;

    public static bool Pass(IEnumerable<Trial> trials) => trials.All(trial => CheckRule.Passes(trial.Utilisation));

    public static Working Bars(Working working, CountedBars bars, string meaning) => working
        .Given("n", bars.Count, "", meaning)
        .Given("Ø", bars.Diameter, "mm", "concrete.symbol.diameter");

    public IEnumerable<Trial> Service(ServiceState state, ConcreteSection section, CrackBars bars, SectionAction action)
    {
        var cracked = new CrackedSection(section, action.N, action.My, action.Mz);
        var (stresses, concrete) = (cracked.Stresses, Type.Concrete);
        if (state == ServiceState.Characteristic)
        {
            yield return Stress(stresses.Concrete, "concrete.symbol.concrete-stress", ServiceStresses.ConcreteRare, concrete.Fck);
            yield return Stress(stresses.Steel, "concrete.symbol.steel-stress", ServiceStresses.SteelRare, concrete.Fyk);
            yield break;
        }

        if (state == ServiceState.QuasiPermanent)
        {
            yield return Stress(stresses.Concrete, "concrete.symbol.concrete-stress", ServiceStresses.ConcreteQuasiPermanent, concrete.Fck);
        }

        if (stresses.Steel <= 0) yield break;

        var crack = cracked.Cracks(concrete, bars, longTerm: true);
        var widest = Durability.CrackLimit(Type.Environment, state == ServiceState.Frequent);
        yield return new(FrameChecks.Cracks, Element, action.Combination, crack.Width, widest, () => Forces()
            .Given("σs", stresses.Steel, "MPa", "concrete.symbol.steel-stress")
            .Given("ρeff", crack.EffectiveRatio, "", "rc.symbol.effective-ratio")
            .Given("εsm", crack.Strain, "", "rc.symbol.crack-strain")
            .Given("sr", crack.Spacing, "mm", "rc.symbol.crack-spacing")
            .Step("wk", "{εsm} · {sr}", crack.Width, "mm", "rc.symbol.crack-width"));

        Working Forces()
        {
            var working = new Working().Given("My", action.My, "kN·m", "rc.symbol.moment-y");
            if (Math.Abs(action.Mz) > 1e-3) working.Given("Mz", action.Mz, "kN·m", "rc.symbol.moment-z");
            return Math.Abs(action.N) > 1e-3 ? working.Given("N", action.N, "kN", "concrete.symbol.axial") : working;
        }

        Trial Stress(double stress, string meaning, double share, double strength) =>
            new(FrameChecks.Stress, Element, action.Combination, stress, share * strength, () => Forces()
                .Given("x", stresses.NeutralAxis, "m", "concrete.symbol.axis-in-service")
                .Given("σ", stress, "MPa", meaning)
                .Given("fk", strength, "MPa", "concrete.symbol.characteristic")
                .Step("σlim", FormattableString.Invariant($"{share} · {{fk}}"), share * strength, "MPa", "concrete.symbol.stress-limit"));
    }

    /// <param name="origin">Writes where the shear comes from, if it is not the analysis.</param>
    public IEnumerable<Trial> Shear(CheckRule rule, ShearWeb web, SpacedBars stirrups, Peak shear, double torque, Func<Working>? origin = null)
    {
        var (truss, area, torsionStruts) = web.Resist(Rebar.AreaPerMetre(stirrups), shear.Value, torque);
        yield return new(rule, Element, shear.Combination, shear.Value, truss.Resistance, () => (origin?.Invoke() ?? new Working())
            .Given("b", web.Width, "m", "concrete.symbol.width")
            .Given("z", web.LeverArm, "m", "concrete.symbol.lever-arm")
            .Given("Asw", area, "mm²/m", "rc.symbol.stirrups")
            .Given("fyd", web.Concrete.Fyd, "MPa", "concrete.symbol.fyd")
            .Given("αc·fcd", SectionShear.CompressionFactor(web.Concrete, web.AxialStress) * web.Concrete.Fcd, "MPa", "rc.symbol.strut-strength")
            .Given("cotθ", truss.CotTheta, "", "concrete.symbol.cot-theta")
            .Step("VRsd", "{z} · {Asw} · {fyd} / 1000 · {cotθ}", truss.Steel, "kN", "concrete.symbol.stirrup-resistance")
            .Step("VRcd", "{z} · {b} · 500 · {αc·fcd} · {cotθ} / (1 + {cotθ}^2)", truss.Struts, "kN", "concrete.symbol.strut-resistance"));

        var crushing = torque / torsionStruts + shear.Value / truss.Struts;
        if (torque < SlightTorque * torsionStruts && (CheckRule.Passes(crushing) || shear.Value > truss.Struts)) yield break;

        yield return new(FrameChecks.Torsion, Element, shear.Combination, crushing, 1, () => new Working()
            .Given("TEd", torque, "kN·m", "rc.symbol.torque")
            .Given("TRcd", torsionStruts, "kN·m", "rc.symbol.torsion-struts")
            .Given("VEd", shear.Value, "kN", "concrete.symbol.shear")
            .Given("VRcd", truss.Struts, "kN", "concrete.symbol.strut-resistance")
            .Step("u", "{TEd} / {TRcd} + {VEd} / {VRcd}", crushing, "", "concrete.symbol.interaction"));
    }
}
