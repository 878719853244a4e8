using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Framing;

namespace ReconstructionSuite.Services.Steel.Members;

/// <summary>Lateral-torsional buckling, buckling with bending, and slenderness.</summary>
internal sealed class StabilityChecks(SteelMember member, Restraints restraints)
{
    /// <summary>C2 over C1, for a load whose own moment is the greatest: 4 / π² if it is spread, and a little more if it is a point.</summary>
    private const double LoadHeightFactor = 0.45;

    /// <summary>kN or kN·m. Less is the rounding of the analysis.</summary>
    private const double Nothing = 0.01;

    private static readonly CheckRule
        LateralRule = new("steel.member.lateral-buckling", CheckKind.Strength, "NTC 4.2.4.1.3.2", "kN·m"),
        BucklingRule = new("steel.member.buckling", CheckKind.Strength, "NTC 4.2.4.1.3.1, Circolare C4.2.4.1.3.3.1", ""),
        SlendernessRule = new("steel.member.slenderness", CheckKind.Rule, "NTC 4.2.4.1.3.1", "");

    private SteelSection Section => member.Section;

    /// <summary>A round or a square tube has no weaker axis to fall towards.</summary>
    private bool HasWeakAxis => Section.Iy > 1.01 * Section.Iz;

    public static void Run(SteelMember member, FindingsBuilder findings)
    {
        var restraints = Restraints.Of(member.Framed, findings);
        var (checks, states) = (new StabilityChecks(member, restraints), BucklingState.Of(member.Framed, restraints).ToList());
        if (checks.HasWeakAxis && states.FindAll(state => state.CanTwist && state.AboutY.Greatest > Nothing) is [_, ..] twisting)
        {
            findings.Add(new FailureMode<BucklingState>(LateralRule, checks.Lateral).Worst(member.Id, twisting));
        }

        if (states.FindAll(state => state.Compression > Nothing || state.AboutZ.Greatest > Nothing) is [_, ..] compressed)
        {
            findings.Add(new FailureMode<BucklingState>(BucklingRule, checks.Buckling).Worst(member.Id, compressed));
        }

        if (member.Framed.Member.Kind != MemberKind.Beam) findings.Add(checks.Slenderness());
    }

    private Check Slenderness()
    {
        var (sideways, radiusY, radiusZ) = (restraints.Stretches[0].Sideways, Math.Sqrt(Section.Iy / Section.Area), Math.Sqrt(Section.Iz / Section.Area));
        var slenderness = Math.Max(restraints.InPlane / radiusY, sideways / radiusZ);
        return SlendernessRule.AtMost(member.Id, slenderness, FlexuralBuckling.SlendernessLimit, new Working()
            .Given("l0,y", restraints.InPlane, "m", "steel.symbol.length-y").Given("iy", radiusY, "m", "steel.symbol.gyration")
            .Given("l0,z", sideways, "m", "steel.symbol.length-z").Given("iz", radiusZ, "m", "steel.symbol.gyration")
            .Step("λ", "max({l0,y} / {iy}, {l0,z} / {iz})", slenderness, "", "steel.symbol.slenderness"));
    }

    private Usage Lateral(BucklingState state, Working? working)
    {
        var (buckling, lever) = (Twisting(state), Lever(state));
        var euler = FlexuralBuckling.AboutZ(Section, member.Steel, state.Stretch.Twisting).CriticalLoad;
        member.Describe(working)?.Given("L", state.Stretch.Twisting, "m", "steel.symbol.length-twist").Given("C1", state.AboutY.C1, "", "steel.symbol.c1")
            .Given("C2·zg", lever, "m", "steel.symbol.load-height").Given("Iz", 1e8 * Section.Iz, "cm⁴", "steel.symbol.inertia-z")
            .Given("It", 1e8 * Section.It, "cm⁴", "steel.symbol.torsion-constant").Given("Iw", 1e12 * Section.Warping, "cm⁶", "steel.symbol.warping")
            .Step("Ncr,z", "π² · 2.1 · {Iz} / {L}²", euler, "kN", "steel.symbol.euler")
            .Step(
                "Mcr", "{C1} · {Ncr,z} · (√({Iw} / {Iz} / 1e4 + 2.1 / 2.6 · {It} / {Ncr,z} + {C2·zg}²) - {C2·zg})", buckling.CriticalMoment, "kN·m",
                "steel.symbol.critical-moment")
            .Given("Wy", 1e6 * member.Resistance.ModulusY, "cm³", "steel.symbol.modulus-y")
            .Step("λLT", "√({Wy} · {fyk} / 1000 / {Mcr})", buckling.Slenderness, "", "steel.symbol.relative-slenderness")
            .Given("α", FlexuralBuckling.Imperfection(buckling.Curve), "", "steel.symbol.imperfection")
            .Step("Φ", "0.5 · (1 + {α} · ({λLT} - 0.2) + {λLT}²)", buckling.Phi, "", "steel.symbol.phi")
            .Step("χLT", "min(1, 1 / ({Φ} + √({Φ}² - {λLT}²)))", buckling.Chi, "", "steel.symbol.chi-twist")
            .Step("Mb,Rd", "{χLT} · {Wy} · {fyd} / 1000", buckling.Moment, "kN·m", "steel.symbol.resistance");
        return new(state.AboutY.Greatest, buckling.Moment);
    }

    private Usage Buckling(BucklingState state, Working? working)
    {
        var (section, sideways) = (member.Resistance, state.Stretch.Sideways);
        if (restraints.TopHeld) sideways = FlexuralBuckling.LengthWithFlangeHeld(Section, sideways);

        var column = new BeamColumn(
            section, FlexuralBuckling.AboutY(Section, member.Steel, restraints.InPlane), FlexuralBuckling.AboutZ(Section, member.Steel, sideways),
            state.CanTwist && HasWeakAxis ? Twisting(state).Chi : 1);
        var usage = column.Utilisation(state.Compression, state.AboutY.Equivalent, state.AboutZ.Equivalent);
        if (working is null) return new(usage, 1);

        member.Describe(working)!.Given("N", state.Compression, "kN", "steel.symbol.compression").Given("A", 1e4 * Section.Area, "cm²", "steel.symbol.area");
        working.Given("l0,y", restraints.InPlane, "m", "steel.symbol.length-y").Given("Iy", 1e8 * Section.Iy, "cm⁴", "steel.symbol.inertia-y")
            .Given("l0,z", sideways, "m", "steel.symbol.length-z").Given("Iz", 1e8 * Section.Iz, "cm⁴", "steel.symbol.inertia-z");
        Explain(working, "y", column.AboutY);
        Explain(working, "z", column.AboutZ);
        working.Step("Nb,Rd", "min({χy}, {χz}) · {A} · {fyd} / 10", column.BucklingResistance, "kN", "steel.symbol.resistance")
            .Given("My,eq", state.AboutY.Equivalent, "kN·m", "steel.symbol.equivalent-moment")
            .Given("Wy", 1e6 * section.ModulusY, "cm³", "steel.symbol.modulus-y")
            .Given("Mz,eq", state.AboutZ.Equivalent, "kN·m", "steel.symbol.equivalent-moment")
            .Given("Wz", 1e6 * section.ModulusZ, "cm³", "steel.symbol.modulus-z")
            .Given("χLT", column.ChiLT, "", "steel.symbol.chi-twist");
        if (usage < Check.NoCapacity)
        {
            working.Step(
                "u", "{N} / {Nb,Rd} + 1000 / {fyd} · ({My,eq} / ({χLT} · {Wy} · (1 - {N} / {Ncr,y})) + {Mz,eq} / ({Wz} · (1 - {N} / {Ncr,z})))", usage, "",
                "steel.symbol.interaction");
        }

        return new(usage, 1);
    }

    private static void Explain(Working working, string axis, FlexuralBuckling buckling) => working
        .Step($"Ncr,{axis}", $"π² · 2.1 · {{I{axis}}} / {{l0,{axis}}}²", buckling.CriticalLoad, "kN", "steel.symbol.euler")
        .Step($"λ{axis}", $"√({{A}} · {{fyk}} / 10 / {{Ncr,{axis}}})", buckling.Slenderness, "", "steel.symbol.relative-slenderness")
        .Given($"α{axis}", FlexuralBuckling.Imperfection(buckling.Curve), "", "steel.symbol.imperfection")
        .Step($"Φ{axis}", $"0.5 · (1 + {{α{axis}}} · ({{λ{axis}}} - 0.2) + {{λ{axis}}}²)", buckling.Phi, "", "steel.symbol.phi")
        .Step($"χ{axis}", $"min(1, 1 / ({{Φ{axis}}} + √({{Φ{axis}}}² - {{λ{axis}}}²)))", buckling.Chi, "", "steel.symbol.chi");

    private LateralBuckling Twisting(BucklingState state) =>
        new(member.Resistance, LateralBuckling.Critical(Section, state.Stretch.Twisting, state.AboutY.C1, Lever(state)));

    /// <summary>C2·zg, m. A weight on a top flange that is free helps to turn it over.</summary>
    private double Lever(BucklingState state) => restraints.TopHeld || state.AboutY.Sag <= Nothing
        ? 0
        : LoadHeightFactor * state.AboutY.C1 * state.AboutY.Sag / state.AboutY.Greatest * Section.Height / 2;
}
