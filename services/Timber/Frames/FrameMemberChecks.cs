using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Timber.Frames;
using ReconstructionSuite.Engine.Structure.Framing;

namespace ReconstructionSuite.Services.Timber.Frames;

/// <summary>The resistance of every section of a timber member, and its stability.</summary>
internal sealed class FrameMemberChecks(FrameMember member, Restraints restraints)
{
    /// <summary>EN 1995-1-1 Table 6.1 shortens the effective length of a span by no more than this.</summary>
    private const double GreatestC1 = 1.25;

    private static readonly CheckRule
        BendingRule = new("framing.member.bending", CheckKind.Strength, "NTC 4.4.8.1.6 to 4.4.8.1.8", ""),
        ShearRule = new("framing.member.shear", CheckKind.Strength, "NTC 4.4.8.1.9 to 4.4.8.1.11", ""),
        StabilityRule = new("framing.member.stability", CheckKind.Strength, "NTC 4.4.8.2", "");

    private readonly TimberSection _section = member.Section;

    private TimberProperties Timber => _section.Timber;

    public static void Run(FrameMember member, FindingsBuilder findings)
    {
        var restraints = Restraints.Of(member.Framed, findings);
        var (checks, states) = (new FrameMemberChecks(member, restraints), member.Framed.States(member.Kmod).ToList());
        findings.Add(new FailureMode<MemberState>(BendingRule, checks.Bending).Worst(member.Id, states));
        findings.Add(new FailureMode<MemberState>(ShearRule, checks.Shear).Worst(member.Id, states));
        findings.Add(new FailureMode<BucklingState>(StabilityRule, checks.Stability).Worst(member.Id, BucklingState.Of(member.Framed, restraints)));
    }

    private Usage Bending(MemberState state, Working? working)
    {
        var (forces, pressed) = (state.Forces, state.Forces.N >= 0);
        var axial = AxialShare(forces.N, state.Kmod, member.Describe(state.Kmod, working));
        var (aboutY, aboutZ) = BendingShares(forces.My, forces.Mz, state.Kmod, working);
        var usage = Math.Max(axial, (pressed ? axial * axial : axial) + FrameTimber.Biaxial(aboutY, aboutZ));
        var term = pressed ? "{n}²" : "{n}";
        working?.Step("u", "max({n}, " + term + " + max({my} + 0.7 · {mz}, 0.7 · {my} + {mz}))", usage, "", "steel.symbol.interaction");
        return new(usage, 1);
    }

    /// <summary>The torque counts in full, not squared, beside the square of the shear, which is the safer of the two readings of the clause.</summary>
    private Usage Shear(MemberState state, Working? working)
    {
        var (shear, strength) = (double.Hypot(state.Forces.Vy, state.Forces.Vz), _section.Strength(Timber.Fvk, state.Kmod));
        var (stress, twist) = (_section.ShearStress(shear), Units.KPaToMPa(Math.Abs(state.Forces.T) / _section.TorsionModulus));
        var usage = Math.Max(stress / strength, twist / (_section.TorsionShape * strength) + Math.Pow(stress / strength, 2));
        member.Describe(state.Kmod, working)?.Given("V", shear, "kN", "steel.symbol.shear").Given("kcr", _section.Kcr, "", "framing.symbol.kcr")
            .Step("τ", "1.5 · {V} / ({kcr} · {b} · {h}) / 1000", stress, "MPa", "steel.symbol.shear-stress")
            .Given("T", Math.Abs(state.Forces.T), "kN·m", "steel.symbol.torque")
            .Given("Wt", 1e6 * _section.TorsionModulus, "cm³", "steel.symbol.torsion-modulus")
            .Step("τtor", "1000 · {T} / {Wt}", twist, "MPa", "steel.symbol.shear-stress").Given("ksh", _section.TorsionShape, "", "framing.symbol.ksh")
            .Given("fv,k", Timber.Fvk, "MPa", "framing.symbol.strength")
            .Step("fv,d", "{kmod} · {fv,k} / {γM}", strength, "MPa", "framing.symbol.design-strength")
            .Step("u", "max({τ} / {fv,d}, {τtor} / ({ksh} · {fv,d}) + ({τ} / {fv,d})²)", usage, "", "steel.symbol.interaction");
        return new(usage, 1);
    }

    private Usage Stability(BucklingState state, Working? working)
    {
        var (kmod, stretch) = (member.Kmod(state.Diagram), state.Stretch);
        var axial = AxialShare(state.Compression, kmod, member.Describe(kmod, working));
        var (aboutY, aboutZ) = BendingShares(state.AboutY.Greatest, state.AboutZ.Greatest, kmod, working);
        var slenderness = Math.Max(_section.Slenderness(restraints.InPlane, _section.Depth), _section.Slenderness(stretch.Sideways, _section.Width));
        var kc = FrameTimber.BucklingFactor(Timber.Product, slenderness);

        // A load on an edge that is free adds twice the depth.
        var length = state.CanTwist ? stretch.Twisting / Math.Min(GreatestC1, state.AboutY.C1) + (restraints.TopHeld ? 0 : 2 * _section.Depth) : 0;
        var lateral = TimberFactors.LateralSlenderness(Timber, _section.Width, _section.Depth, length);
        var kcrit = TimberFactors.Kcrit(lateral);
        var usage = axial / kc + FrameTimber.Biaxial(aboutY / kcrit, aboutZ);
        working?.Given("l0,y", restraints.InPlane, "m", "steel.symbol.length-y").Given("l0,z", stretch.Sideways, "m", "steel.symbol.length-z")
            .Given("E0,05", Timber.E005, "MPa", "framing.symbol.modulus")
            .Step("λc", "max({l0,y} / {h}, {l0,z} / {b}) · √(12 · {f0,k} / {E0,05}) / π", slenderness, "", "steel.symbol.relative-slenderness")
            .Given("kc", kc, "", "steel.symbol.chi").Given("lef", length, "m", "steel.symbol.length-twist")
            .Step("λm", "√({fm,k} · {h} · {lef} / (0.78 · {b}² · {E0,05}))", lateral, "", "steel.symbol.relative-slenderness")
            .Given("kcrit", kcrit, "", "steel.symbol.chi-twist")
            .Step("u", "{n} / {kc} + max({my} / {kcrit} + 0.7 · {mz}, 0.7 · {my} / {kcrit} + {mz})", usage, "", "steel.symbol.interaction");
        return new(usage, 1);
    }

    private double AxialShare(double axial, double kmod, Working? working)
    {
        var characteristic = axial >= 0 ? Timber.Fc0k : _section.KhTension * Timber.Ft0k;
        var share = Units.KPaToMPa(Math.Abs(axial) / _section.Area) / _section.Strength(characteristic, kmod);
        working?.Given("N", axial, "kN", "steel.symbol.compression").Given("f0,k", characteristic, "MPa", "framing.symbol.strength")
            .Step("n", "|{N}| / ({b} · {h}) / 1000 / ({kmod} · {f0,k} / {γM})", share, "", "steel.symbol.axial-share");
        return share;
    }

    private (double AboutY, double AboutZ) BendingShares(double momentY, double momentZ, double kmod, Working? working)
    {
        var unit = Units.MPaToKPa(_section.Strength(Timber.Fmk, kmod)) * _section.Area / 6;
        var (aboutY, aboutZ) = (Math.Abs(momentY) / (_section.Kh * unit * _section.Depth), Math.Abs(momentZ) / (_section.KhAboutZ * unit * _section.Width));
        working?.Given("fm,k", Timber.Fmk, "MPa", "framing.symbol.strength")
            .Given("My", Math.Abs(momentY), "kN·m", "steel.symbol.moment-y").Given("kh,y", _section.Kh, "", "framing.symbol.kh")
            .Step("my", "6 · {My} / ({b} · {h}²) / 1000 / ({kh,y} · {kmod} · {fm,k} / {γM})", aboutY, "", "framing.symbol.bending-share")
            .Given("Mz", Math.Abs(momentZ), "kN·m", "steel.symbol.moment-z").Given("kh,z", _section.KhAboutZ, "", "framing.symbol.kh")
            .Step("mz", "6 · {Mz} / ({h} · {b}²) / 1000 / ({kh,z} · {kmod} · {fm,k} / {γM})", aboutZ, "", "framing.symbol.bending-share");
        return (aboutY, aboutZ);
    }
}
