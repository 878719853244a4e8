using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Steel.Joints;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Codes.Timber.Frames;

/// <summary>
/// The flange of a dowelled plate, on the face of a timber support, with pairs of bolts through it. In its states N presses on that face and
/// Vz runs along the rows. Sizes are in m.
/// </summary>
/// <param name="AcrossTheGrain">The rows run across the support, as where a beam hangs from another.</param>
/// <param name="Diameter">mm.</param>
public sealed record FacePlate(TimberSection Support, bool AcrossTheGrain, int Diameter, int Rows) : Connection
{
    private static readonly CheckRule
        BoltsRule = new("framing.support.bolts", CheckKind.Strength, "NTC 4.4.9, EN 1995-1-1 8.5", ""),
        BearingRule = new("framing.support.bearing", CheckKind.Strength, "NTC 4.4.8.1.4", "MPa"),
        SplittingRule = new("framing.support.splitting", CheckKind.Strength, "NTC 4.4.9, EN 1995-1-1 8.1.4", "kN");

    public override IEnumerable<FailureMode<MemberState>> Modes => AcrossTheGrain
        ? [new(BoltsRule, Bolts), new(BearingRule, Bearing), new(SplittingRule, Splitting)]
        : [new(BoltsRule, Bolts), new(BearingRule, Bearing)];

    private double D => Diameter / 1000.0;

    private double Pitch => (AcrossTheGrain ? DowelRules.PitchAcross : DowelRules.PitchAlong) * D;

    private double Length => (Rows - 1) * Pitch + 4 * D;

    private double Width => (AcrossTheGrain ? 11 : 8) * D;

    public static IEnumerable<FacePlate> Candidates(TimberSection support, bool acrossTheGrain) =>
        from diameter in DowelRules.Diameters
        from rows in Enumerable.Range(2, 11)
        where acrossTheGrain
            ? ((rows - 1) * DowelRules.PitchAcross + 2 * DowelRules.Edge) * diameter <= 1000 * support.Depth + 1e-6
            : 10 * diameter <= 1000 * Math.Min(support.Width, support.Depth) + 1e-6
        orderby rows * diameter
        select new FacePlate(support, acrossTheGrain, diameter, rows);

    /// <summary>At 0.6 of a bolt's diameter, the plate carries in bending all that the washers can.</summary>
    public override IEnumerable<Supply> Supplies(string element) =>
    [
        new(element, SupplyKind.Bolt, Messages.Get("framing.supply.bolts", Diameter, Rows, 3 * Diameter)) { Size = Diameter, Count = 2 * Rows },
        Plates.Plate(element, "framing.supply.face-plate", Length, Width, Plates.AtLeast(0.6 * D)),
    ];

    /// <summary>A washer three diameters square takes three times the strength across the grain, EN 1995-1-1 8.5.2.</summary>
    private Usage Bolts(MemberState state, Working? working)
    {
        var (forces, count) = (state.Forces, 2 * Rows);
        var shear = double.Hypot(forces.Vz, forces.Vy) / count;
        var bolt = DowelRules.AtAngle(Diameter, Support.Timber, AcrossTheGrain || shear == 0 ? 1 : Math.Abs(forces.Vy) / count / shear);
        var (plane, row) = (DowelRules.UnderPlate(bolt, Math.Min(Support.Width, Support.Depth)), DowelRules.RowFactor(AcrossTheGrain ? 2 : Rows));
        var pull = Math.Max(0, -forces.N) / count + 6 * Math.Abs(forces.My) / (count * (Rows + 1) * Pitch);
        var washer = 3 * Units.MPaToKPa(Support.Timber.Fc90k) * (9 * D * D - Math.PI * Math.Pow(D + 0.002, 2) / 4);
        var usage = double.Hypot(shear / (row * plane), pull / washer) * TimberFactors.GammaConnection / state.Kmod;
        working?.Given("d", Diameter, "mm", "steel.symbol.bolt").Given("n", count, "", "steel.symbol.fasteners")
            .Given("Fv", shear, "kN", "framing.symbol.bolt-shear").Given("Fax", pull, "kN", "framing.symbol.bolt-pull")
            .Given("t", 1000 * Math.Min(Support.Width, Support.Depth), "mm", "framing.symbol.support")
            .Given("fh", bolt.Embedment, "MPa", "framing.symbol.embedment").Given("My", bolt.YieldMoment, "N·mm", "framing.symbol.yield-moment")
            .Step("Fv,Rk", "min(0.4 · {fh} · {t} · {d}, 1.15 · √(2 · {My} · {fh} · {d})) / 1000", plane, "kN", "framing.symbol.plane")
            .Given("fc90,k", Support.Timber.Fc90k, "MPa", "framing.symbol.strength")
            .Step("Fax,Rk", "3 · {fc90,k} · (9 · {d}² - π · ({d} + 2)² / 4) / 1000", washer, "kN", "framing.symbol.washer")
            .Given("kef", row, "", "framing.symbol.row").Given("kmod", state.Kmod, "", "framing.symbol.kmod")
            .Step("u", "√(({Fv} / ({kef} · {Fv,Rk}))² + ({Fax} / {Fax,Rk})²) · 1.5 / {kmod}", usage, "", "steel.symbol.interaction");
        return new(usage, 1);
    }

    /// <summary>With the kc,90 of EN 1995-1-1 6.1.5 for a short bearing.</summary>
    private Usage Bearing(MemberState state, Working? working)
    {
        var (push, moment) = (Math.Max(0, state.Forces.N), Math.Abs(state.Forces.My));
        var stress = Units.KPaToMPa((push + 6 * moment / Length) / (Length * Width));
        var strength = 1.5 * Support.Strength(Support.Timber.Fc90k, state.Kmod);
        working?.Given("N", push, "kN", "steel.symbol.compression").Given("M0", moment, "kN·m", "steel.symbol.face-moment")
            .Given("l", Length, "m", "steel.symbol.plate-height").Given("b", Width, "m", "framing.symbol.width")
            .Step("σ", "({N} + 6 · {M0} / {l}) / ({l} · {b}) / 1000", stress, "MPa", "steel.symbol.stress")
            .Given("kmod", state.Kmod, "", "framing.symbol.kmod").Given("γM", Support.GammaM, "", "framing.symbol.gamma")
            .Given("fc90,k", Support.Timber.Fc90k, "MPa", "framing.symbol.strength")
            .Step("fd", "1.5 · {kmod} · {fc90,k} / {γM}", strength, "MPa", "framing.symbol.design-strength");
        return new(stress, strength);
    }

    /// <summary>A like beam may hang from the other face, and the support may take it all to one side.</summary>
    private Usage Splitting(MemberState state, Working? working)
    {
        var group = (Rows - 1) * Pitch;
        var resistance = Fasteners.Design(DowelRules.Splitting(Support.Width, Support.Depth, group), state.Kmod, TimberFactors.GammaConnection);
        working?.Given("V", Math.Abs(state.Forces.Vz), "kN", "steel.symbol.shear")
            .Step("F", "2 · {V}", 2 * Math.Abs(state.Forces.Vz), "kN", "framing.symbol.across-grain")
            .Given("b", 1000 * Support.Width, "mm", "framing.symbol.width").Given("h", 1000 * Support.Depth, "mm", "framing.symbol.depth")
            .Given("he", 500 * (Support.Depth + group), "mm", "framing.symbol.loaded-depth").Given("kmod", state.Kmod, "", "framing.symbol.kmod")
            .Step("F90,Rd", "{kmod} · 14 · {b} · √({he} / (1 - {he} / {h})) / 1.5 / 1000", resistance, "kN", "steel.symbol.resistance");
        return new(2 * state.Forces.Vz, resistance);
    }
}
