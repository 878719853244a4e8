using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Steel;

namespace ReconstructionSuite.Services.Steel.Members;

/// <summary>The resistance of every section of a member, under the forces that act together there.</summary>
internal sealed class SectionChecks(SteelMember member)
{
    private static readonly CheckRule
        AxialRule = new("steel.member.axial", CheckKind.Strength, "NTC 4.2.4.1.2.1, 4.2.4.1.2.2", "kN"),
        BendingRule = new("steel.member.bending", CheckKind.Strength, "NTC 4.2.4.1.2.6 to 4.2.4.1.2.9", ""),
        ShearRule = new("steel.member.shear", CheckKind.Strength, "NTC 4.2.4.1.2.4", "kN"),
        TorsionRule = new("steel.member.torsion", CheckKind.Strength, "NTC 4.2.4.1.2.5", "kN·m");

    private readonly SectionResistance _section = member.Resistance;

    public static void Run(SteelMember member, FindingsBuilder findings)
    {
        var checks = new SectionChecks(member);
        findings.Add(new FailureMode<MemberState>(BendingRule, checks.Bending).Worst(member.Id, member.States));
        foreach (var mode in (FailureMode<MemberState>[])[new(AxialRule, checks.Axial), new(ShearRule, checks.Shear), new(TorsionRule, checks.Torsion)])
        {
            if (mode.Worst(member.Id, member.States) is { Utilisation: > 0.001 } check) findings.Add(check);
        }
    }

    private Usage Axial(MemberState state, Working? working)
    {
        member.Describe(working)?.Given("A", 1e4 * member.Section.Area, "cm²", "steel.symbol.area")
            .Step("NRd", "{A} · {fyd} / 10", _section.Axial, "kN", "steel.symbol.resistance");
        return new(state.Forces.N, _section.Axial);
    }

    private Usage Torsion(MemberState state, Working? working)
    {
        member.Describe(working)?.Given("Wt", 1e6 * member.Section.TorsionModulus, "cm³", "steel.symbol.torsion-modulus")
            .Step("TRd", "{Wt} · {fyd} / √3 / 1000", _section.Torque, "kN·m", "steel.symbol.resistance");
        return new(state.Forces.T, _section.Torque);
    }

    private Usage Shear(MemberState state, Working? working)
    {
        var (forces, left) = (state.Forces, _section.LeftByTorque(state.Forces.T));
        var (alongZ, alongY) = Shears(forces);
        var (shear, area) = alongZ / _section.ShearAreaZ >= alongY / _section.ShearAreaY ? (alongZ, _section.ShearAreaZ) : (alongY, _section.ShearAreaY);
        var resistance = left * area * _section.ShearStrength;
        member.Describe(working)?.Given("Av", 1e4 * area, "cm²", "steel.symbol.shear-area").Given("T", Math.Abs(forces.T), "kN·m", "steel.symbol.torque")
            .Given("TRd", _section.Torque, "kN·m", "steel.symbol.torque-resistance")
            .Step("kT", member.Section.IsOpen ? "√(max(0, 1 - {T} / {TRd} / 1.25))" : "max(0, 1 - {T} / {TRd})", left, "", "steel.symbol.left-by-torque")
            .Step("VRd", "{kT} · {Av} · {fyd} / √3 / 10", resistance, "kN", "steel.symbol.resistance");
        return new(shear, resistance);
    }

    /// <summary>[4.2.39], with the yield strength that torsion and shear leave.</summary>
    private Usage Bending(MemberState state, Working? working)
    {
        var (forces, left) = (state.Forces, _section.LeftByTorque(state.Forces.T));
        var (alongZ, alongY) = Shears(forces);
        var (web, flanges) = (Loss(alongZ, _section.ShearZ), Loss(alongY, _section.ShearY));
        var whole = (1 - flanges) * Math.Sqrt(Math.Max(0, 1 - Math.Pow(forces.T / _section.Torque, 2)));
        var n = Usage.Share(forces.N, whole * (_section.Axial - web * _section.ShearAreaZ * member.Steel.Fyd));
        var (byShearY, byShearZ) = (whole * _section.MomentYWithShear(web) / _section.MomentY, whole * (member.Section.IsOpen ? 1 : 1 - web));
        var (byAxialY, byAxialZ) = (_section.LeftAboutY(n), _section.LeftAboutZ(n));
        var (aboutY, aboutZ) = (byShearY * byAxialY * _section.MomentY, byShearZ * byAxialZ * _section.MomentZ);
        var usage = Math.Max(n, Usage.Share(forces.My, aboutY) + Usage.Share(forces.Mz, aboutZ));
        member.Describe(working)?.Given("N", forces.N, "kN", "steel.symbol.compression").Given("n", n, "", "steel.symbol.axial-share")
            .Given("My", Math.Abs(forces.My), "kN·m", "steel.symbol.moment-y").Given("Wy", 1e6 * _section.ModulusY, "cm³", "steel.symbol.modulus-y")
            .Given("kV,y", byShearY, "", "steel.symbol.left-by-shear").Given("kN,y", byAxialY, "", "steel.symbol.left-by-axial")
            .Step("My,Rd", "{kV,y} · {kN,y} · {Wy} · {fyd} / 1000", aboutY, "kN·m", "steel.symbol.resistance")
            .Given("Mz", Math.Abs(forces.Mz), "kN·m", "steel.symbol.moment-z").Given("Wz", 1e6 * _section.ModulusZ, "cm³", "steel.symbol.modulus-z")
            .Given("kV,z", byShearZ, "", "steel.symbol.left-by-shear").Given("kN,z", byAxialZ, "", "steel.symbol.left-by-axial")
            .Step("Mz,Rd", "{kV,z} · {kN,z} · {Wz} · {fyd} / 1000", aboutZ, "kN·m", "steel.symbol.resistance");
        if (usage < Check.NoCapacity && aboutY > 0 && aboutZ > 0)
        {
            working?.Step("u", "max({n}, {My} / {My,Rd} + {Mz} / {Mz,Rd})", usage, "", "steel.symbol.interaction");
        }

        return new(usage, 1);

        double Loss(double shear, double resistance) => SectionResistance.ShearLoss(Usage.Share(shear, left * resistance));
    }

    /// <summary>A round tube takes the resultant.</summary>
    private (double AlongZ, double AlongY) Shears(StationForces forces) =>
        member.Section.Shape == ProfileShape.RoundTube ? (double.Hypot(forces.Vy, forces.Vz), 0) : (Math.Abs(forces.Vz), Math.Abs(forces.Vy));
}
