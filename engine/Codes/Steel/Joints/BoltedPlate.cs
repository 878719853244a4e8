using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Codes.Steel.Joints;

/// <summary>The end of a member that a pinned connection holds.</summary>
public sealed record PinnedEnd(SteelSection Section, SteelGrade Steel, bool IsBrace, SteelSupport Support)
{
    /// <summary>The web of an I beam is bolted to a fin plate. Any other end has a tongue welded into a slot, and joined by two cover plates.</summary>
    public bool HasTongue => IsBrace || !Section.IsOpen;
}

/// <summary>A plate that is welded to the support and bolted to the member, of the member's steel. Sizes are in m.</summary>
public sealed record BoltedPlate(PinnedEnd End, Bolt Bolt, int Across, int Along, double Thickness) : Connection
{
    private const double Gap = 0.01;

    private static readonly CheckRule
        BoltsRule = new("steel.connection.bolts", CheckKind.Strength, "NTC 4.2.8.1.1", "kN"),
        PlateRule = new("steel.connection.plate", CheckKind.Strength, "NTC 4.2.4.1.2", "MPa"),
        TearingRule = new("steel.connection.tearing", CheckKind.Strength, "NTC 4.2.8, EN 1993-1-8 3.10.2", "kN"),
        MemberRule = new("steel.connection.member", CheckKind.Strength, "NTC 4.2.4.1.2.1", "kN");

    public override IEnumerable<FailureMode<MemberState>> Modes =>
        [new(BoltsRule, Bolts), new(PlateRule, Plate), new(TearingRule, Tearing), new(MemberRule, MemberEnd), .. Weld.Modes];

    private FastenerGrid Grid => new(Across, Along, Bolt.Pitch, Bolt.Pitch);

    private double Height => Grid.Height + 2 * Bolt.Edge;

    private double Length => Grid.Length + 2 * Bolt.Edge;

    /// <summary>From the face of the support to the centre of the farther group of bolts.</summary>
    private double Lever => (End.HasTongue ? 1.5 : 0.5) * Length + Gap;

    /// <summary>From the support to the first edge of the bolts. A gusset reaches far enough for the brace to clear the corner.</summary>
    private double Clearance => End.IsBrace ? Math.Max(Height, End.Section.Height) : Gap;

    /// <summary>From the support to the member.</summary>
    private double FreeLength => Clearance + (End.HasTongue ? 2 * Length + Gap : Length);

    /// <summary>The thinnest that a bolt bears on.</summary>
    private double Ply => End.HasTongue ? Thickness : Math.Min(Thickness, End.Section.Web);

    private PlateWeld Weld => new(Height, Thickness, End.Steel, End.Support);

    private double Throat => Plates.Throat(Thickness, End.Steel);

    /// <summary>Of the slot. At twice the depth of the section, shear lag leaves at least three quarters of it.</summary>
    private double Lap => 2 * End.Section.Height;

    /// <summary>A tongue passes through both walls of a tube or both flanges of an I.</summary>
    private double TongueHeight => Math.Max(Height, End.Section.Height + 0.03);

    /// <summary>Fewest and smallest bolts first. A fin plate is deep enough to hold the beam against twisting.</summary>
    public static IEnumerable<BoltedPlate> Candidates(PinnedEnd end)
    {
        var section = end.Section;
        var room = end.HasTongue ? Math.Max(2 * section.Height, 0.2) : section.WebHeight - 2 * section.Radius;
        return from plate in
                   from bolt in Bolt.Sizes.Take(5)
                   from across in Enumerable.Range(1, 10).TakeWhile(across => (across - 1) * bolt.Pitch + 2 * bolt.Edge <= room)
                   from along in Enumerable.Range(1, 3).Where(along => across * along > 1)
                   from thickness in Plates.Thicknesses
                   where thickness >= 0.008 && 1000 * thickness <= 1.5 * bolt.Diameter && bolt.Pitch <= 14 * (end.HasTongue ? 0.6 : 1) * thickness
                   select new BoltedPlate(end, bolt, across, along, thickness)
               where end.HasTongue || plate.Height >= Math.Min(0.6 * section.Height, 0.7 * room)
               orderby plate.Grid.Count * (plate.Bolt.Area + 200), plate.Along, plate.Thickness
               select plate;
    }

    public override IEnumerable<Supply> Supplies(string element)
    {
        var bolts = (End.HasTongue ? 2 : 1) * Grid.Count;
        yield return new(element, SupplyKind.Bolt, Messages.Get("steel.supply.bolts", Bolt.Diameter, Across, Along, 1000 * Bolt.Pitch))
        {
            Size = Bolt.Diameter,
            Count = bolts,
        };
        yield return Plates.Plate(element, "steel.supply.fin-plate", Length + Clearance, Height, Thickness);
        yield return Weld.Supplies(element).Single();
        if (!End.HasTongue) yield break;

        yield return Plates.Fillet(element, Throat, 4 * Lap);
        yield return Plates.Plate(element, "steel.supply.tongue", Length + Lap, TongueHeight, Thickness);
        yield return Plates.Plate(element, "steel.supply.cover", 2 * Length + Gap, Height, Plates.AtLeast(0.6 * Thickness), 2);
    }

    private Usage Bolts(MemberState state, Working? working)
    {
        var (forces, planes) = (state.Forces, End.HasTongue ? 2 : 1);
        var force = Grid.Greatest(forces.N, forces.Vz, FastenerGrid.MomentAt(Lever, forces, working));
        var (shear, bearing) = (planes * Bolt.Shear, Bolt.Bearing(Ply, End.Steel));
        Grid.Explain(force, working)?.Given("d", Bolt.Diameter, "mm", "steel.symbol.bolt").Given("Ares", Bolt.Area, "mm²", "steel.symbol.thread")
            .Given("ns", planes, "", "steel.symbol.planes")
            .Step("Fv,Rd", "{ns} · 0.6 · 800 · {Ares} / 1.25 / 1000", shear, "kN", "steel.symbol.bolt-shear")
            .Given("t", 1000 * Ply, "mm", "steel.symbol.ply").Given("ftk", End.Steel.Fu, "MPa", "steel.symbol.ftk")
            .Step("Fb,Rd", "1.5 · {ftk} · {d} · {t} / 1.25 / 1000", bearing, "kN", "steel.symbol.bolt-bearing")
            .Step("FRd", "min({Fv,Rd}, {Fb,Rd})", Math.Min(shear, bearing), "kN", "steel.symbol.resistance");
        return new(force, Math.Min(shear, bearing));
    }

    /// <summary>On the net section, with the compression raised for buckling.</summary>
    private Usage Plate(MemberState state, Working? working)
    {
        var (forces, net) = (state.Forces, Height - Across * Bolt.Hole);
        var moment = FastenerGrid.MomentAt(Lever, forces, working);
        var chi = forces.N > 0 ? Plates.Chi(Thickness, FreeLength, End.Steel) : 1;
        var normal = Units.KPaToMPa((Math.Abs(forces.N) / chi + 6 * moment / Height) / (net * Thickness));
        var shear = Units.KPaToMPa(Math.Abs(forces.Vz) / (net * Thickness));
        working?.Given("h", Height, "m", "steel.symbol.plate-height").Given("hn", net, "m", "steel.symbol.net-height")
            .Given("t", Thickness, "m", "steel.symbol.thickness").Given("χ", chi, "", "steel.symbol.chi")
            .Step("σ", "({N} / {χ} + 6 · {M} / {h}) / ({hn} · {t}) / 1000", normal, "MPa", "steel.symbol.stress");
        return Plates.Yield(normal, shear, End.Steel, working);
    }

    /// <summary>The blocks that the pull and the shear tear out, in a linear interaction.</summary>
    private Usage Tearing(MemberState state, Working? working)
    {
        var (up, back) = (Grid.Height + Bolt.Edge - (Across - 0.5) * Bolt.Hole, Grid.Length + Bolt.Edge - (Along - 0.5) * Bolt.Hole);
        var (tension, shear) = (Ply * End.Steel.Fu * 1000 / SteelGrade.GammaM2, Ply * End.Steel.Fyd / Math.Sqrt(3));
        var (pulled, sheared) = ((Across - 1) * (Bolt.Pitch - Bolt.Hole) * tension + 2 * back * shear, 0.5 * back * tension + up * shear);
        var (pull, across) = (Math.Max(0, -state.Forces.N), Math.Abs(state.Forces.Vz));
        var force = across + pull * sheared / pulled;
        working?.Given("V", across, "kN", "steel.symbol.shear").Given("Nt", pull, "kN", "steel.symbol.tension")
            .Given("lv", up, "m", "steel.symbol.tear-across").Given("lh", back, "m", "steel.symbol.tear-along")
            .Given("lt", (Across - 1) * (Bolt.Pitch - Bolt.Hole), "m", "steel.symbol.tear-between").Given("t", 1000 * Ply, "mm", "steel.symbol.ply")
            .Given("ftk", End.Steel.Fu, "MPa", "steel.symbol.ftk").Given("fyd", Units.KPaToMPa(End.Steel.Fyd), "MPa", "steel.symbol.fyd")
            .Step("VRd", "{t} · (0.5 · {lh} · {ftk} / 1.25 + {lv} · {fyd} / √3)", sheared, "kN", "steel.symbol.resistance")
            .Step("NRd", "{t} · ({lt} · {ftk} / 1.25 + 2 · {lh} · {fyd} / √3)", pulled, "kN", "steel.symbol.resistance")
            .Step("F", "{V} + {Nt} · {VRd} / {NRd}", force, "kN", "steel.symbol.equivalent-force");
        return new(force, sheared);
    }

    /// <summary>The member where it is slotted or holed, and the four welds of a tongue.</summary>
    private Usage MemberEnd(MemberState state, Working? working)
    {
        var (section, steel) = (End.Section, End.Steel);
        var force = Math.Abs(state.Forces.N) + Math.Sqrt(3) * Math.Abs(state.Forces.Vz);
        var net = End.HasTongue ? 0.75 * (section.Area - 2 * Thickness * section.Flange) : (section.Height - Across * Bolt.Hole) * section.Web;
        var breaking = 0.9 * net * Units.MPaToKPa(steel.Fu) / SteelGrade.GammaM2;
        working?.Given("N", Math.Abs(state.Forces.N), "kN", "steel.symbol.axial").Given("V", Math.Abs(state.Forces.Vz), "kN", "steel.symbol.shear")
            .Step("F", "{N} + √3 · {V}", force, "kN", "steel.symbol.equivalent-force")
            .Given("Anet", 1e6 * net, "mm²", "steel.symbol.net-area").Given("ftk", steel.Fu, "MPa", "steel.symbol.ftk")
            .Step("Nu,Rd", "0.9 · {Anet} · {ftk} / 1.25 / 1000", breaking, "kN", "steel.symbol.resistance");
        if (!End.HasTongue) return new(force, breaking);

        var welds = 4 * Lap * Math.Min(Throat * Plates.FilletStrength(steel), Math.Min(section.Flange, Thickness / 2) * steel.Fyd / Math.Sqrt(3));
        working?.Given("Fw,Rd", welds, "kN", "steel.symbol.tongue-welds");
        return new(force, Math.Min(breaking, welds));
    }
}
