using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Codes.Steel.Joints;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Codes.Timber.Frames;

/// <summary>A steel plate in a slot at the end of a timber member, along its depth, with dowels through both. Sizes are in m.</summary>
/// <param name="Diameter">mm.</param>
public sealed record DowelledPlate(TimberSection Section, int Diameter, int Across, int Along, double Thickness) : Connection
{
    private const double Gap = 0.01, Play = 0.002;

    private static readonly CheckRule
        DowelsRule = new("framing.connection.dowels", CheckKind.Strength, "NTC 4.4.9, EN 1995-1-1 8.2.3", "kN"),
        SplittingRule = new("framing.connection.splitting", CheckKind.Strength, "NTC 4.4.9, EN 1995-1-1 8.1.4", "kN"),
        NetRule = new("framing.connection.net", CheckKind.Strength, "NTC 4.4.8.1.1, EN 1995-1-1 Annex A", "kN"),
        PlateRule = new("framing.connection.plate", CheckKind.Strength, "NTC 4.2.4.1.2", "MPa");

    public static SteelGrade Steel { get; } = SteelGrade.Of("S275", 0);

    public override IEnumerable<FailureMode<MemberState>> Modes =>
        [new(DowelsRule, Dowels), new(SplittingRule, Splitting), new(NetRule, NetSection), new(PlateRule, Plate)];

    private double D => Diameter / 1000.0;

    private FastenerGrid Grid => new(Across, Along, DowelRules.PitchAcross * D, DowelRules.PitchAlong * D);

    private double Height => Grid.Height + 4 * D;

    /// <summary>From the face of the support to the centre of the dowels.</summary>
    private double Lever => Gap + Fasteners.EndDistance(Diameter) + Grid.Length / 2;

    private double NetWidth => Section.Width - Thickness - Play;

    /// <summary>Fewest and thinnest dowels first.</summary>
    /// <param name="isBeam">Its plate must be deep enough to hold it against twisting.</param>
    public static IEnumerable<DowelledPlate> Candidates(TimberSection section, bool isBeam = false) =>
        from diameter in DowelRules.Diameters
        from across in Enumerable.Range(1, 16)
        where ((across - 1) * DowelRules.PitchAcross + 2 * DowelRules.Edge) * diameter <= 1000 * section.Depth + 1e-6
        where !isBeam || across * DowelRules.PitchAcross * diameter >= 400 * section.Depth
        from along in Enumerable.Range(1, 8)
        from thickness in (double[])[0.008, 0.012, 0.020]
        where across * along > 1 && section.Width - thickness >= 0.004 * diameter
        orderby across * along * diameter, along, thickness
        select new DowelledPlate(section, diameter, across, along, thickness);

    public override IEnumerable<Supply> Supplies(string element) =>
    [
        new(element, SupplyKind.Bolt, Messages.Get("framing.supply.dowels", Diameter, Across, Along)) { Size = Diameter, Count = Grid.Count },
        Plates.Plate(element, "framing.supply.slot-plate", Lever + Grid.Length / 2 + 2 * D, Height, Thickness),
        Plates.Fillet(element, Plates.Throat(Thickness, Steel), 2 * Height),
    ];

    public PlateWeld WeldTo(SteelSupport support) => new(Height, Thickness, Steel, support);

    private Usage Dowels(MemberState state, Working? working)
    {
        var forces = state.Forces;
        var moment = FastenerGrid.MomentAt(Lever, forces, working);
        var force = Grid.Greatest(forces.N, forces.Vz, moment);

        // The dowel with the least push along the grain turns most across it.
        var across = Grid.Greatest(0, forces.Vz, 0) + moment * Grid.Length / (2 * Grid.Polar);
        var along = Math.Max(0, Math.Abs(forces.N) / Grid.Count - moment * Grid.Height / (2 * Grid.Polar));
        var dowel = DowelRules.AtAngle(Diameter, Section.Timber, along == 0 ? 1 : across / double.Hypot(across, along));
        var (plane, row) = (DowelRules.BesidePlate(dowel, NetWidth / 2), DowelRules.RowFactor(Along));
        var resistance = Fasteners.Design(2 * row * plane, state.Kmod, TimberFactors.GammaConnection);
        Grid.Explain(force, working)?.Given("d", Diameter, "mm", "steel.symbol.bolt").Given("t1", 500 * NetWidth, "mm", "framing.symbol.side")
            .Given("fh", dowel.Embedment, "MPa", "framing.symbol.embedment").Given("My", dowel.YieldMoment, "N·mm", "framing.symbol.yield-moment")
            .Step(
                "Fv,Rk", "min({fh} · {t1} · {d} · min(1, √(2 + 4 · {My} / ({fh} · {d} · {t1}²)) - 1), 2.3 · √({My} · {fh} · {d})) / 1000", plane, "kN",
                "framing.symbol.plane")
            .Given("kef", row, "", "framing.symbol.row").Given("kmod", state.Kmod, "", "framing.symbol.kmod")
            .Step("FRd", "2 · {kef} · {kmod} · {Fv,Rk} / 1.5", resistance, "kN", "steel.symbol.resistance");
        return new(force, resistance);
    }

    /// <summary>A moment across the rows of dowels adds a couple to the shear between them.</summary>
    private Usage Splitting(MemberState state, Working? working)
    {
        var moment = FastenerGrid.MomentAt(Lever, state.Forces, working);
        var line = Across * (Math.Abs(state.Forces.Vz) / Grid.Count + moment * Grid.Length / (2 * Grid.Polar));
        var (force, characteristic) = (Math.Max(Math.Abs(state.Forces.Vz), line), DowelRules.Splitting(NetWidth, Section.Depth, Grid.Height));
        var resistance = Fasteners.Design(characteristic, state.Kmod, TimberFactors.GammaConnection);
        working?.Given("F1", line, "kN", "framing.symbol.line-force").Step("F", "max({V}, {F1})", force, "kN", "framing.symbol.across-grain")
            .Given("b", 1000 * NetWidth, "mm", "framing.symbol.net-width").Given("h", 1000 * Section.Depth, "mm", "framing.symbol.depth")
            .Given("he", 500 * (Section.Depth + Grid.Height), "mm", "framing.symbol.loaded-depth").Given("kmod", state.Kmod, "", "framing.symbol.kmod")
            .Step("F90,Rd", "{kmod} · 14 · {b} · √({he} / (1 - {he} / {h})) / 1.5 / 1000", resistance, "kN", "steel.symbol.resistance");
        return new(force, resistance);
    }

    /// <summary>The section through a line of holes, and the block between the outer rows by its tension face alone.</summary>
    private Usage NetSection(MemberState state, Working? working)
    {
        var pulled = state.Forces.N < 0;
        var (net, block) = (Section.Depth - Across * D, 1.5 * (Across - 1) * (DowelRules.PitchAcross - 1) * D);
        var (depth, characteristic) = pulled ? (Across > 1 ? Math.Min(net, block) : net, Section.Timber.Ft0k) : (net, Section.Timber.Fc0k);
        var resistance = Fasteners.Design(Units.MPaToKPa(characteristic) * NetWidth * depth, state.Kmod, TimberFactors.GammaConnection);
        working?.Given("b", 1000 * NetWidth, "mm", "framing.symbol.net-width").Given("hn", 1000 * depth, "mm", "framing.symbol.net-depth")
            .Given("f0,k", characteristic, "MPa", "framing.symbol.strength").Given("kmod", state.Kmod, "", "framing.symbol.kmod")
            .Step("NRd", "{kmod} · {f0,k} · {b} · {hn} / 1.5 / 1000", resistance, "kN", "steel.symbol.resistance");
        return new(state.Forces.N, resistance);
    }

    /// <summary>A sideways push, or a torque, bears on the timber at the mouth of the slot and bends the plate about its weak axis.</summary>
    private Usage Plate(MemberState state, Working? working)
    {
        var (forces, net) = (state.Forces, Height - Across * (D + 0.001));
        var moment = FastenerGrid.MomentAt(Lever, forces, working);
        var sideways = Math.Abs(forces.Vy) + 4 * Math.Abs(forces.T) / Height;
        var bearing = sideways / (Units.MPaToKPa(Section.Strength(Section.Timber.Fc90k, state.Kmod)) * Height);
        var weak = Math.Abs(forces.Mz) + sideways * (Gap + bearing / 2);
        var normal = Units.KPaToMPa((Math.Abs(forces.N) + 6 * moment / Height) / (net * Thickness) + 4 * weak / (Height * Thickness * Thickness));
        var shear = Units.KPaToMPa(Math.Abs(forces.Vz) / (net * Thickness));
        working?.Given("Mw", weak, "kN·m", "framing.symbol.weak-moment").Given("h", Height, "m", "steel.symbol.plate-height")
            .Given("hn", net, "m", "steel.symbol.net-height").Given("t", Thickness, "m", "steel.symbol.thickness")
            .Step("σ", "(({N} + 6 · {M} / {h}) / ({hn} · {t}) + 4 · {Mw} / ({h} · {t}²)) / 1000", normal, "MPa", "steel.symbol.stress");
        return Plates.Yield(normal, shear, Steel, working);
    }
}
