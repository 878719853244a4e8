using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;

namespace ReconstructionSuite.Engine.Codes.Steel.Joints;

/// <summary>What a plate is welded to.</summary>
/// <param name="Wall">The thickness of its web or wall, m.</param>
public sealed record SteelSupport(double Wall, SteelGrade Steel);

/// <summary>The two fillets that join a plate to a steel support, and the support's wall in shear beside them. Sizes are in m.</summary>
public sealed record PlateWeld(double Height, double Thickness, SteelGrade Steel, SteelSupport Support) : Connection
{
    private static readonly CheckRule Rule = new("steel.connection.weld", CheckKind.Strength, "NTC 4.2.8.2.4", "kN/m");

    public override IEnumerable<FailureMode<MemberState>> Modes => [new(Rule, Flow)];

    private double Throat => Plates.Throat(Thickness, Steel);

    public override IEnumerable<Supply> Supplies(string element) => [Plates.Fillet(element, Throat, 2 * Height)];

    private Usage Flow(MemberState state, Working? working)
    {
        var forces = state.Forces;
        var flow = double.Hypot(Math.Abs(forces.N) + 6 * Math.Abs(forces.My) / Height, forces.Vz) / Height;
        var weaker = Support.Steel.Fu < Steel.Fu ? Support.Steel : Steel;
        var (weld, wall) = (2 * Throat * Plates.FilletStrength(weaker), 2 * Support.Wall * Support.Steel.Fyd / Math.Sqrt(3));
        working?.Given("N", Math.Abs(forces.N), "kN", "steel.symbol.axial").Given("V", Math.Abs(forces.Vz), "kN", "steel.symbol.shear")
            .Given("M0", Math.Abs(forces.My), "kN·m", "steel.symbol.face-moment").Given("h", Height, "m", "steel.symbol.plate-height")
            .Step("Fw", "√(({N} + 6 · {M0} / {h})² + {V}²) / {h}", flow, "kN/m", "steel.symbol.flow")
            .Given("a", 1000 * Throat, "mm", "steel.symbol.throat").Given("ftk", weaker.Fu, "MPa", "steel.symbol.ftk")
            .Given("β", weaker.WeldFactor, "", "steel.symbol.weld-factor")
            .Step("Fw,Rd", "2 · {a} · {ftk} / (√3 · {β} · 1.25)", weld, "kN/m", "steel.symbol.resistance")
            .Given("ts", 1000 * Support.Wall, "mm", "steel.symbol.support-wall").Given("fyd", Units.KPaToMPa(Support.Steel.Fyd), "MPa", "steel.symbol.fyd")
            .Step("Fs,Rd", "2 · {ts} · {fyd} / √3", wall, "kN/m", "steel.symbol.resistance");
        return new(flow, Math.Min(weld, wall));
    }
}
