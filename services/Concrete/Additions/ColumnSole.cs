using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Additions;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Codes.Steel.Joints;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Concrete.Additions;

/// <summary>
/// Takes the shear of a column and its braces into the ring beam, by a row of anchors along each wall there. A steel flat joins each row to the base plate,
/// or a kerb to a concrete column. Friction is not counted.
/// </summary>
internal sealed class ColumnSole(AnalysedBuilding building, WallsBelow below, Seat seat, List<Seat> seats, FindingsBuilder findings)
{
    private const int MostAnchors = 16;

    /// <summary>m: the width of a flat, the side of a kerb, how far a base plate stands out, and the lever of a bar on it.</summary>
    private const double FlatWidth = 0.12, KerbSide = 0.2, Margin = 0.1, Lever = 0.05;

    private static readonly CheckRule
        AnchorRule = new("addition.anchors", CheckKind.Strength, "NTC 7.8.5, EN 1992-4 7.2.2", ""),
        SoleRule = new("addition.sole", CheckKind.Strength, "NTC 7.8.5", "kN"),
        PlateRule = new("addition.plate.bending", CheckKind.Strength, "NTC 7.8.5, 4.2.4.1.2.3", "kN"),
        PressureRule = new("addition.plate.bearing", CheckKind.Strength, "NTC 7.8.5, EN 1993-1-8 6.2.5", "kN");

    private readonly MemberType _type = building.Building.MemberTypes[seat.Column!.Type];
    private readonly List<ModelWall> _walls = below.Under(seat, below.Storey);

    private ConcreteMaterial? Concrete => building.Building.Materials[_type.Material] as ConcreteMaterial;

    /// <param name="bars">Those that hold it down.</param>
    public void Run(int bars)
    {
        // Where two walls cross, each takes the push along itself.
        var first = _walls[0].Axis;
        var second = _walls.Find(wall => first.Sine(wall.Axis.Direction) > Math.Sqrt(0.5))?.Axis;
        List<(Check Anchors, Check Sole)> rows = second is { } other
            ? [Row(first, push => (Along(push, first, other), 0)), Row(other, push => (Along(push, other, first), 0))]
            : [Row(first, push => (push.Dot(first.Direction), push.Cross(first.Direction)))];
        List<Check> checks = [rows.Select(row => row.Anchors).MaxBy(Utilisation)!, rows.Select(row => row.Sole).MaxBy(Utilisation)!];
        if (Concrete is null) checks.AddRange(BasePlate(bars));
        checks.ForEach(findings.Add);
        if (checks.Exists(check => !check.Passed)) findings.Warn(seat.Id, "addition.warn.anchors");
        findings.Assume("assessment.anchorage.anchorDiameter", "addition.assume.anchors", 1000 * AnchorRow.Spacing);

        static double Along(Point push, Segment one, Segment other) => push.Cross(other.Direction) / one.Direction.Cross(other.Direction);

        static double Utilisation(Check check) => check.Utilisation;
    }

    private (Check Anchors, Check Sole) Row(Segment line, Func<Point, (double Along, double Across)> resolve)
    {
        var walls = _walls.FindAll(wall => line.IsParallelTo(wall.Axis.Direction));
        var (ring, edge) = (walls.Select(below.RingBeamOf).MinBy(found => found.Depth * found.Concrete.Fck)!,
            walls.Min(wall => wall.Thickness / 2 - Math.Abs(wall.Axis.Offset(seat.At))));
        var room = walls.Sum(wall => WallsBelow.ShareOf(seat, wall, seats).Length);
        var options = (from count in Enumerable.Range(2, Math.Clamp((int)(room / AnchorRow.Spacing), 1, MostAnchors - 1))
                       from diameter in building.Building.Assessment.Anchorage.AnchorDiameter is { } given ? [given] : (double[])[12, 16, 20, 24]
                       select new AnchorRow(ring, edge, count, diameter, Concrete is not null)).ToList();
        var states = seat.States.DistinctBy(state => state.Push).ToList();
        var row = options.Find(option => Mode(option).Worst(seat.Id, states).Passed) ?? options.MinBy(option => states.Max(Mode(option).Ratio))!;

        var heaviest = states.MaxBy(Force);
        var working = new Working();
        var resistance = Concrete is { } concrete ? Kerb(row, Force(heaviest), ConcreteProperties.Of(concrete), working) : Flat(row, Force(heaviest), working);
        return (Mode(row).Worst(seat.Id, states), SoleRule.Apply(seat.Id, heaviest.Combination, Force(heaviest), resistance, working));

        double Force(SeatState state) => resolve(state.Push) is var (along, across) ? double.Hypot(along, across) : 0;

        FailureMode<SeatState> Mode(AnchorRow option) =>
            new(AnchorRule, (state, steps) => resolve(state.Push) is var (along, across) ? new(option.Usage(along, across, steps), 1) : default);
    }

    /// <summary>It is cast with the column, and its four bars run through that.</summary>
    private double Kerb(AnchorRow row, double force, ConcreteProperties concrete, Working working)
    {
        var diameter = ((double[])[10, 12, 14, 16, 20]).FirstOrDefault(size => Tie(size) >= force, 20);
        var (length, designed) = (row.Length + KerbSide, building.Building.Assessment.Anchorage.AnchorDiameter is null);
        findings.Add(
            new BarSet(seat.Id, ReinforcedPart.Column, "addition.bars.kerb", diameter, 4, length + concrete.AnchorageLength(diameter)) { Designed = true });
        findings.Add(
            new BarSet(seat.Id, ReinforcedPart.Column, "addition.bars.starters", row.Diameter, row.Count, row.Embedment + 2 * KerbSide) { Designed = designed });
        findings.Add(new Supply(seat.Id, SupplyKind.Drilling, Anchors(row)) { Size = (int)row.Diameter, Count = row.Count, Length = row.Embedment });
        findings.Add(new Supply(seat.Id, SupplyKind.FootingConcrete, Messages.Get("addition.supply.kerb", length))
        {
            Name = _type.Material,
            Length = length,
            Width = KerbSide,
            HeightOrWeight = KerbSide,
        });
        working.Given("d", diameter, "mm", "addition.symbol.diameter").Given("fyd", concrete.Fyd, "MPa", "addition.symbol.fyd")
            .Step("Rd", "4 · π · {d}^2 / 4 · {fyd} / 1000", Tie(diameter), "kN", "addition.symbol.resistance");
        return Tie(diameter);

        double Tie(double size) => Units.BarForce(4 * Units.BarArea(size), concrete.Fyd);
    }

    /// <summary>It yields beside its holes. At this thickness an anchor shears before it tears the flat.</summary>
    private double Flat(AnchorRow row, double force, Working working)
    {
        var net = FlatWidth - (row.Diameter + 2) / 1000;
        var thickness = Plates.Thicknesses.FirstOrDefault(stock => stock >= 0.01 && Yield(stock) >= force, Plates.Thicknesses[^1]);
        findings.Add(Plates.Plate(seat.Id, "addition.supply.flat", row.Length + Margin, FlatWidth, thickness));
        findings.Add(Plates.Fillet(seat.Id, Plates.Throat(thickness, Steel(thickness)), 2 * FlatWidth));
        findings.Add(new Supply(seat.Id, SupplyKind.Anchor, Anchors(row)) { Size = (int)row.Diameter, Count = row.Count });
        working.Given("bn", net, "m", "addition.symbol.net-width").Given("t", thickness, "m", "addition.symbol.thickness")
            .Given("fyd", Units.KPaToMPa(Steel(thickness).Fyd), "MPa", "addition.symbol.fyd")
            .Step("Rd", "1000 · {fyd} · {bn} · {t}", Yield(thickness), "kN", "addition.symbol.resistance");
        return Yield(thickness);

        double Yield(double stock) => Steel(stock).Fyd * net * stock;
    }

    private List<Check> BasePlate(int bars)
    {
        var section = MemberSection.Of(building.Building, _type, building.Basis.Code);
        var (lifted, pressed) = (seat.States.MinBy(state => state.Down), seat.States.MaxBy(state => state.Down));
        var thickness = Plates.Thicknesses.FirstOrDefault(stock => stock >= 0.012 && Checks(stock).TrueForAll(check => check.Passed), Plates.Thicknesses[^1]);
        findings.Add(Plates.Plate(seat.Id, "steel.supply.base-plate", section.Depth + 2 * Margin, section.Width + 2 * Margin, thickness));
        return Checks(thickness);

        List<Check> Checks(double stock)
        {
            var (fyd, joint) = (Units.KPaToMPa(Steel(stock).Fyd), 2.0 / 3 * _walls.Min(wall => below.RingBeamOf(wall).Concrete.Fcd));
            var spread = Math.Min(Margin, stock * Math.Sqrt(fyd / (3 * joint)));

            // A strip under each of two opposite faces, as far as the ring beam is wide.
            var area = Math.Min(_walls[0].Thickness, section.Width + 2 * spread)
                * Math.Min(_walls[0].Thickness, Math.Min(4 * spread, section.Depth + 2 * spread));
            var bearing = PressureRule.Apply(seat.Id, pressed.Combination, pressed.Down, Units.MPaToKPa(joint) * area, new Working()
                .Given("t", stock, "m", "addition.symbol.thickness").Given("c", spread, "m", "steel.symbol.spread")
                .Given("A", area, "m²", "addition.symbol.area")
                .Given("fjd", joint, "MPa", "steel.symbol.joint-strength")
                .Step("Rd", "1000 · {fjd} · {A}", Units.MPaToKPa(joint) * area, "kN", "addition.symbol.resistance"));
            if (bars == 0) return [bearing];

            // Each bar's pull spreads at 45°, so its yield line is twice its lever.
            var resistance = bars * Units.MPaToKPa(fyd) * stock * stock / 2;
            return
            [
                bearing,
                PlateRule.Apply(seat.Id, lifted.Combination, lifted.Down, resistance, new Working()
                    .Given("n", bars, "", "addition.symbol.count").Given("t", stock, "m", "addition.symbol.thickness")
                    .Given("e", Lever, "m", "addition.symbol.lever")
                    .Given("fyd", fyd, "MPa", "addition.symbol.fyd")
                    .Step("Rd", "{n} · 2 · {e} · {t}^2 / 4 · 1000 · {fyd} / {e}", resistance, "kN", "addition.symbol.resistance")),
            ];
        }
    }

    private static Message Anchors(AnchorRow row) => Messages.Get("addition.supply.anchors", row.Count, row.Diameter, 1000 * row.Embedment);

    private static SteelGrade Steel(double thickness) => SteelGrade.Of("S275", thickness);
}
