using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Additions;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Concrete.Additions;

/// <summary>
/// Bars that are grouted down through the ring beam, against the uplift of one seat. They lift the wedge of masonry that rises at 45° from their tips,
/// and nothing else: no floor, and nothing beyond an opening. Where no wedge is heavy enough they go down into the footing.
/// </summary>
internal sealed class HoldingDown(AnalysedBuilding building, WallsBelow below, Seat seat, List<Seat> seats, FindingsBuilder findings)
{
    /// <summary>m: the step of the lengths that are tried, the shortest, and the slice in which the wedge is summed.</summary>
    private const double Step = 0.25, Shortest = 1, Slice = 0.05;

    /// <summary>m, under a bar's end in the footing.</summary>
    private const double Cover = 0.1;

    /// <summary>What a metre of drilling and grout costs, in mm of a bar's diameter.</summary>
    private const double DrillingCost = 200;

    /// <summary>On a weight that holds something down, NTC Tab. 2.6.I (EQU).</summary>
    private const double Stabilising = 0.9;

    private static readonly CheckRule
        BarRule = new("addition.uplift.bars", CheckKind.Strength, "NTC 7.8.5, EN 1996-1-1 8.2.5", "kN"),
        WeightRule = new("addition.uplift.weight", CheckKind.Strength, "NTC 7.8.5, 2.6.1", "kN");

    private readonly StoreyAnchorage _given = building.Building.Assessment.Anchorage;
    private readonly BuildingModel _model = building.Loads.Model;
    private readonly List<ModelWall>[] _walls = [.. Enumerable.Range(0, below.Storey + 1).Select(storey => below.Under(seat, storey))];

    private double Top => _model.Storeys[below.Storey].Top;

    /// <returns>The number of bars; 0 if the seat never lifts.</returns>
    public int Run()
    {
        var worst = seat.States.MinBy(state => state.Down);
        if (worst.Down >= 0) return 0;
        var (uplift, deepest) = (-worst.Down, Deepest());
        if (Lengths(deepest).ToList() is not [_, ..] lengths)
        {
            findings.NotChecked(seat.Id, "addition.not-checked.uplift", uplift, deepest);
            return 0;
        }

        var wedges = lengths.ToDictionary(length => length, length => length > Top ? (double?)null : Wedge(length));
        var options = (from length in lengths
                       from count in seat.HoldDowns is { } holdDowns ? [holdDowns] : (int[])[2, 4]
                       from diameter in _given.BarDiameter is { } given ? [given] : (double[])[16, 20, 24, 28]
                       orderby count * length * (DrillingCost + diameter)
                       select new Bars(count, diameter, length)).ToList();
        var bars = options.Find(option => Held(option) >= uplift) ?? options.MaxBy(Held)!;

        var working = new Working();
        findings.Add(BarRule.Apply(seat.Id, worst.Combination, uplift, Resistance(bars, working), working));
        if (wedges[bars.Length] is { } weight)
        {
            findings.Add(WeightRule.Apply(seat.Id, worst.Combination, uplift, Stabilising * weight, new Working()
                .Given("L", bars.Length, "m", "addition.symbol.bar-length").Given("W", weight, "kN", "addition.symbol.wedge")
                .Step("Rd", "0.9 · {W}", Stabilising * weight, "kN", "addition.symbol.resistance")));
        }
        else
        {
            findings.Assume("assessment.anchorage.barLength", "addition.assume.footing");
        }

        if (Held(bars) < uplift) findings.Warn(seat.Id, "addition.warn.uplift");
        if (_given.BondStrength is null) findings.Assume("assessment.anchorage.bondStrength", "addition.assume.bond", GroutedBar.DefaultBond);
        findings.Add(Grouted(seat.Id, "addition.supply.bars", bars.Count, bars.Diameter, bars.Length));
        return bars.Count;

        double Held(Bars option) => Math.Min(Resistance(option, null), Stabilising * wedges[option.Length] ?? double.PositiveInfinity);
    }

    /// <param name="key">The message key of what they do, which takes their number, diameter and length.</param>
    public static Supply Grouted(string element, string key, int count, double diameter, double length) =>
        new(element, SupplyKind.GroutedBar, Messages.Get(key, count, diameter, length)) { Size = (int)diameter, Count = count, Length = length };

    /// <summary>How far down a bar stays in piers, and then in a concrete footing, m.</summary>
    private double Deepest()
    {
        for (var storey = below.Storey; storey >= 0; storey--)
        {
            if (!WallsBelow.Piers(_walls[storey], seat.At, 0, wall => new(0, wall.Length)).Any()) return Top - _model.Storeys[storey].Top;
        }

        var footing = building.Building.Foundations;
        return building.Building.Materials[footing.Material] is ConcreteMaterial ? Top + Math.Max(0, footing.Height - Cover) : Top;
    }

    private IEnumerable<double> Lengths(double deepest) => _given.BarLength is { } given
        ? given <= deepest + 1e-9 ? [given] : []
        : Enumerable.Range(0, int.MaxValue).Select(i => Shortest + i * Step).TakeWhile(length => length <= Math.Min(deepest, Top))
            .Concat(deepest > Top ? [deepest] : []);

    /// <summary>Bars that end in the footing count on their bond there alone, so that the masonry is not lifted.</summary>
    private double Resistance(Bars bars, Working? working)
    {
        var isInFooting = bars.Length > Top;
        var bond = isInFooting
            ? ConcreteProperties.Of((ConcreteMaterial)building.Building.Materials[building.Building.Foundations.Material]).BondStrength
            : (_given.BondStrength ?? GroutedBar.DefaultBond) / GroutedBar.GammaBond;
        var bonded = Math.Max(0, bars.Length - (isInFooting ? Top : _walls[below.Storey].Max(wall => below.RingBeamOf(wall).Depth)));
        var resistance = bars.Count * Math.Min(GroutedBar.Steel(bars.Diameter), GroutedBar.Bond(bars.Diameter, bonded, bond));
        working?.Given("n", bars.Count, "", "addition.symbol.count").Given("d", bars.Diameter, "mm", "addition.symbol.diameter")
            .Given("lb", bonded, "m", "addition.symbol.bonded").Given("fbd", bond, "MPa", "addition.symbol.bond")
            .Given("fyd", GroutedBar.Fyd, "MPa", "addition.symbol.fyd")
            .Step("Rd", "{n} · min(0.75 · π · {d}^2 / 4 · {fyd} / 1000, π · {d} · {lb} · {fbd})", resistance, "kN", "addition.symbol.resistance");
        return resistance;
    }

    /// <summary>The ring beams are weighed as masonry, kN.</summary>
    private double Wedge(double length)
    {
        var slices = (int)Math.Ceiling(length / Slice);
        var shares = _walls.SelectMany(walls => walls)
            .ToDictionary(wall => wall.Id, wall => (Part: WallsBelow.ShareOf(seat, wall, seats), Weight: below.WeightOf(wall)));
        return Enumerable.Range(0, slices).Sum(i =>
        {
            var depth = (i + 0.5) * length / slices;
            var walls = _walls[_model.Storeys.Count(storey => storey.Top < Top - depth)];
            return WallsBelow.Piers(walls, seat.At, length - depth, wall => shares[wall.Id].Part).Sum(part => part.Length * shares[part.Wall.Id].Weight);
        }) * length / slices;
    }

    private sealed record Bars(int Count, double Diameter, double Length);
}
