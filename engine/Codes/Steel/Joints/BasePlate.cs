using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Codes.Steel.Joints;

/// <summary>
/// An unstiffened plate on grout, with a row of cast-in headed anchors beyond each end of the column's depth. Stirrups hang the anchors from the
/// bottom of the footing, so no cone of concrete is relied on in tension. Sizes are in m. EN 1993-1-8 6.2.5 to 6.2.8, EN 1992-4 7.2.
/// </summary>
/// <param name="PerRow">Anchors.</param>
/// <param name="Margin">From the column to the anchors.</param>
public sealed record BasePlate(BaseSeat Seat, Bolt Anchor, int PerRow, double Margin, double Thickness) : Connection
{
    private const double Friction = 0.2, Cover = 0.05, LongestAnchor = 0.8;

    /// <summary>Two stirrups pass each anchor, this far from it.</summary>
    private const double HangerDistance = 0.06;

    private const int HangerLegs = 4;

    private static readonly CheckRule
        BearingRule = new("steel.base.bearing", CheckKind.Strength, "NTC 4.2.8, EN 1993-1-8 6.2.5", "MPa"),
        PlateRule = new("steel.base.plate", CheckKind.Strength, "NTC 4.2.4.1.2.3", "kN·m/m"),
        AnchorRule = new("steel.base.anchors", CheckKind.Strength, "NTC 4.2.8.1.1, EN 1993-1-8 6.2.2", ""),
        ConcreteRule = new("steel.base.anchorage", CheckKind.Strength, "EN 1992-4 7.2", "");

    public override IEnumerable<FailureMode<MemberState>> Modes =>
        [new(BearingRule, Bearing), new(PlateRule, Bending), new(AnchorRule, Anchors), new(ConcreteRule, Anchorage)];

    private ColumnFoot Foot => Seat.Foot;

    private SteelGrade Steel { get; } = Seat.Steel.At(Thickness);

    private double Projection => Margin + Anchor.Edge;

    private double Length => Foot.Depth + 2 * Projection;

    private double Width => Foot.Width + 2 * Projection;

    private double Pitch => (Foot.Width + 2 * Margin) / (PerRow - 1);

    /// <summary>From a corner anchor to the column.</summary>
    private double Lever => Math.Sqrt(2) * Margin + Foot.Reach;

    private double Embedment => Math.Min(Seat.BlockHeight - 2 * Cover, Math.Min(LongestAnchor, 0.025 * Anchor.Diameter));

    private int HangerDiameter => Anchor.Diameter <= 16 ? 10 : Anchor.Diameter <= 24 ? 12 : 16;

    /// <summary>fjd, MPa: two thirds for the grout, times what the block around the plate adds, up to 1.5.</summary>
    private double JointStrength => 2.0 / 3 * Math.Min(1.5, Math.Min(Seat.BlockWidth, Side + Seat.BlockHeight) / Side) * Seat.Concrete.Fcd;

    private double Side => Math.Max(Length, Width);

    /// <summary>Lightest first. Every anchor has 0.1 m of concrete around it.</summary>
    public static IEnumerable<BasePlate> Candidates(BaseSeat seat) =>
        from anchor in Bolt.Sizes.Skip(1)
        from margin in (double[])[anchor.Edge, 2 * anchor.Edge]
        from perRow in Enumerable.Range(2, 3)
        from thickness in Plates.Thicknesses.Where(thickness => thickness >= 0.012).Concat([0.050, 0.060])
        let plate = new BasePlate(seat, anchor, perRow, margin, thickness)
        where plate.Pitch >= 2 * HangerDistance && plate.Embedment >= 0.15 && Math.Max(seat.Foot.Depth, seat.Foot.Width) + 2 * margin + 0.2 <= seat.BlockWidth
        orderby plate.Length * plate.Width * thickness + 6e-6 * perRow * anchor.Area * plate.Embedment
        select plate;

    public override IEnumerable<Supply> Supplies(string element) =>
    [
        Plates.Plate(element, "steel.supply.base-plate", Length, Width, Thickness),
        new(element, SupplyKind.Anchor, Messages.Get("steel.supply.anchors", Anchor.Diameter, PerRow, 1000 * Margin, 1000 * Embedment, 3 * Anchor.Diameter))
        {
            Size = Anchor.Diameter,
            Count = 2 * PerRow,
        },
    ];

    /// <summary>The upright stirrups beside the anchors, and the level ones around them that take the shear back from each edge.</summary>
    public IEnumerable<BarSet> Bars(string element, IReadOnlyList<MemberState> states)
    {
        var (upright, level) = (2 * (Seat.BlockHeight - 2 * Cover) + 4 * HangerDistance, 4 * (Seat.BlockWidth - 2 * Cover));
        var hooks = 0.02 * HangerDiameter;
        if (states.Any(state => Split(state.Forces).Tension > 0))
        {
            yield return new(element, ReinforcedPart.Footing, "steel.bars.hangers", HangerDiameter, PerRow * HangerLegs, upright + hooks) { Designed = true };
        }

        // The lever of the shear above the stirrups adds up to a half, EN 1992-4 (6.6).
        var ties = Math.Ceiling(1.5 * states.Max(state => 2 * PerRow * AnchorShear(state.Forces, null)) / (2 * Leg));
        if (ties > 0) yield return new(element, ReinforcedPart.Footing, "steel.bars.ties", HangerDiameter, ties, level + hooks) { Designed = true };
    }

    private double Leg => Units.BarForce(Units.BarArea(HangerDiameter), Seat.Concrete.Fyd);

    /// <summary>Each moment is a couple between anchors and a strip of the column, and takes a share of N in proportion to its eccentricity.</summary>
    private Reactions Split(StationForces forces)
    {
        var (momentY, momentZ) = (Math.Abs(forces.My), Math.Abs(forces.Mz));
        var share = momentZ == 0 ? 1 : momentY / Foot.Depth / (momentY / Foot.Depth + momentZ / Foot.Width);
        var (tensionY, pressY) = Couple(share * forces.N, momentY, Foot.Depth / 2 + Margin, (Foot.Pressing * Foot.Depth - Foot.Strip) / 2);
        var (tensionZ, pressZ) = Couple((1 - share) * forces.N, momentZ, Foot.Width / 2 + Margin, Foot.Pressing * Foot.Width / 4);
        return new(tensionY, tensionZ, tensionY / PerRow + tensionZ / 2, pressY, pressZ);

        static (double Tension, double Compression) Couple(double axial, double moment, double anchors, double strip)
        {
            var (tension, compression) = ((moment - axial * strip) / (anchors + strip), (moment + axial * anchors) / (anchors + strip));
            return tension <= 0 ? (0, axial / 2 + moment / (2 * strip)) : compression <= 0 ? (moment / (2 * anchors) - axial / 2, 0) : (tension, compression);
        }
    }

    private double AnchorTension(StationForces forces, Working? working)
    {
        var split = Split(forces);
        Explain(forces, working)?.Given("Ty", split.TensionY, "kN", "steel.symbol.row-tension-y")
            .Given("Tz", split.TensionZ, "kN", "steel.symbol.row-tension-z")
            .Given("nr", PerRow, "", "steel.symbol.per-row").Step("Ft", "{Ty} / {nr} + {Tz} / 2", split.Tension, "kN", "steel.symbol.anchor-tension");
        return split.Tension;
    }

    private double AnchorShear(StationForces forces, Working? working)
    {
        var (shear, radius) = (double.Hypot(forces.Vy, forces.Vz), Foot.Depth / 2 + Margin);
        var each = Math.Max(0, shear + Math.Abs(forces.T) / radius - Friction * Math.Max(0, forces.N)) / (2 * PerRow);
        working?.Given("V", shear, "kN", "steel.symbol.shear").Given("T", Math.Abs(forces.T), "kN·m", "steel.symbol.torque")
            .Given("r", radius, "m", "steel.symbol.row-distance")
            .Step("Fv", "max(0, {V} + {T} / {r} - 0.2 · max(0, {N})) / (2 · {nr})", each, "kN", "steel.symbol.anchor-shear");
        return each;
    }

    private static Working? Explain(StationForces forces, Working? working) => working?.Given("N", forces.N, "kN", "steel.symbol.compression")
        .Given("My", Math.Abs(forces.My), "kN·m", "steel.symbol.moment-y").Given("Mz", Math.Abs(forces.Mz), "kN·m", "steel.symbol.moment-z");

    /// <summary>The plate spreads each strip by as much as it can carry as a cantilever, so this checks its bending under the pressure too.</summary>
    private Usage Bearing(MemberState state, Working? working)
    {
        var (split, strength) = (Split(state.Forces), JointStrength);
        var spread = Math.Min(Projection, Thickness * Math.Sqrt(Units.KPaToMPa(Steel.Fyd) / (3 * strength)));
        var inwards = Math.Clamp(Foot.Pressing * Foot.Depth / 2 - Foot.Strip, 0, spread);
        var area = (Foot.Pressing * Foot.Width + 2 * spread) * (Foot.Strip + spread + inwards);
        var pressure = Units.KPaToMPa((split.CompressionY + split.CompressionZ) / area);
        Explain(state.Forces, working)?.Given("Cy", split.CompressionY, "kN", "steel.symbol.strip-y")
            .Given("Cz", split.CompressionZ, "kN", "steel.symbol.strip-z")
            .Given("fjd", strength, "MPa", "steel.symbol.joint-strength").Given("t", Thickness, "m", "steel.symbol.thickness")
            .Given("fyd", Units.KPaToMPa(Steel.Fyd), "MPa", "steel.symbol.fyd").Given("p", Projection, "m", "steel.symbol.projection")
            .Step("c", "min({p}, {t} · √({fyd} / (3 · {fjd})))", spread, "m", "steel.symbol.spread").Given("Aeff", area, "m²", "steel.symbol.strip-area")
            .Step("σ", "({Cy} + {Cz}) / {Aeff} / 1000", pressure, "MPa", "steel.symbol.stress");
        return new(pressure, strength);
    }

    /// <summary>An anchor's pull spreads at 45° to the column. The anchors are long enough to cause no prying.</summary>
    private Usage Bending(MemberState state, Working? working)
    {
        var width = Math.Min(2 * Lever, Pitch);
        var (moment, resistance) = (AnchorTension(state.Forces, working) * Lever / width, Thickness * Thickness * Steel.Fyd / 4);
        working?.Given("e", Lever, "m", "steel.symbol.anchor-lever").Given("leff", width, "m", "steel.symbol.yield-line")
            .Step("m", "{Ft} · {e} / {leff}", moment, "kN·m/m", "steel.symbol.plate-moment")
            .Given("t", 1000 * Thickness, "mm", "steel.symbol.thickness").Given("fyd", Units.KPaToMPa(Steel.Fyd), "MPa", "steel.symbol.fyd")
            .Step("mRd", "{t}² · {fyd} / 4 / 1000", resistance, "kN·m/m", "steel.symbol.resistance");
        return new(moment, resistance);
    }

    private Usage Anchors(MemberState state, Working? working)
    {
        var (tension, shear) = (AnchorTension(state.Forces, working), AnchorShear(state.Forces, working));
        var inShear = Math.Min(Anchor.ShearThroughGrout, Anchor.Bearing(Thickness, Steel));
        var usage = Math.Max(tension / Anchor.Tension, shear / inShear + tension / (1.4 * Anchor.Tension));
        working?.Given("d", Anchor.Diameter, "mm", "steel.symbol.bolt").Given("Ares", Anchor.Area, "mm²", "steel.symbol.thread")
            .Step("Ft,Rd", "0.9 · 800 · {Ares} / 1.25 / 1000", Anchor.Tension, "kN", "steel.symbol.resistance")
            .Given("Fb,Rd", Anchor.Bearing(Thickness, Steel), "kN", "steel.symbol.bolt-bearing")
            .Step("Fv,Rd", "min(0.248 · 800 · {Ares} / 1.25 / 1000, {Fb,Rd})", inShear, "kN", "steel.symbol.bolt-shear")
            .Step("u", "max({Ft} / {Ft,Rd}, {Fv} / {Fv,Rd} + {Ft} / (1.4 · {Ft,Rd}))", usage, "", "steel.symbol.interaction");
        return new(usage, 1);
    }

    /// <summary>The hangers by their yield and by their hooked length inside the cone, with the pry-out of the whole group in cracked concrete.</summary>
    private Usage Anchorage(MemberState state, Working? working)
    {
        var (tension, shear) = (AnchorTension(state.Forces, working), AnchorShear(state.Forces, working));
        var (concrete, inside) = (Seat.Concrete, Embedment - Cover - HangerDistance / 1.5);
        var hung = HangerLegs * Math.Min(Leg, Math.PI * HangerDiameter * inside * concrete.BondStrength / 0.7);

        // A narrow block modes the cone that counts, EN 1992-4 7.2.1.4(8).
        var (along, across) = (Foot.Depth + 2 * Margin, Foot.Width + 2 * Margin);
        var edge = (Seat.BlockWidth - Math.Max(along, across)) / 2;
        var depth = Math.Min(Embedment, Math.Max(edge / 1.5, Math.Max(along, across) / 3));
        var group = Math.Min(Seat.BlockWidth, along + 3 * depth) * Math.Min(Seat.BlockWidth, across + 3 * depth) / (9 * depth * depth)
            * Math.Min(1, 0.7 + 0.2 * edge / depth);
        var pried = 1.5 * 8.9 * Math.Sqrt(concrete.Fck) * Math.Pow(1000 * depth, 1.5) * group / ConcreteProperties.GammaC / 1000 / (2 * PerRow);
        var usage = tension / hung + shear / pried;
        working?.Given("Ø", HangerDiameter, "mm", "steel.symbol.hanger").Given("l1", inside, "m", "steel.symbol.hanger-length")
            .Given("fbd", concrete.BondStrength, "MPa", "steel.symbol.bond").Given("fsd", concrete.Fyd, "MPa", "steel.symbol.fyd")
            .Step("NRd", "4 · min(π · {Ø}² / 4 · {fsd} / 1000, π · {Ø} · {l1} · {fbd} / 0.7)", hung, "kN", "steel.symbol.hung")
            .Given("fck", concrete.Fck, "MPa", "steel.symbol.fck").Given("hef", 1000 * depth, "mm", "steel.symbol.cone-depth")
            .Given("ψ", group, "", "steel.symbol.cone-group")
            .Step("VRd", "1.5 · 8.9 · √{fck} · {hef}^1.5 · {ψ} / 1.5 / 1000 / (2 · {nr})", pried, "kN", "steel.symbol.pry-out")
            .Step("u", "{Ft} / {NRd} + {Fv} / {VRd}", usage, "", "steel.symbol.interaction");
        return new(usage, 1);
    }

    /// <param name="Tension">Of a corner anchor, kN. The others are of a whole side.</param>
    private readonly record struct Reactions(double TensionY, double TensionZ, double Tension, double CompressionY, double CompressionZ);
}
