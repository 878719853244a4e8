using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>What concentrated loads do where they stand: they punch the slab or the topping, and bend the topping between two ribs.</summary>
internal sealed class LocalLoads
{
    /// <summary>The side on which a piece of a line load is taken to bear, m.</summary>
    private const double LinePiece = 0.2;

    private readonly SlabSection _section;
    private readonly double _pressure;
    private readonly List<Print> _prints;

    /// <param name="bearings">The sides of the point loads, by their ids.</param>
    public LocalLoads(Deck deck, IEnumerable<IReadOnlyList<BayLoad>> byBay, IReadOnlyDictionary<string, double> bearings)
    {
        var (ultimate, loads) = (deck.Combinations[0], deck.Loads);
        var led = ultimate.MaxBy(combination => combination.Factors[loads.ImposedCase])!;
        (_section, _pressure) = (deck.Section, ultimate.Max(deck.Pressure));

        // The prints of NTC 3.1.4.2.
        var side = loads.Category switch { UseCategory.G => 0.2, UseCategory.F => 0.1, _ => 0.05 };
        _prints = [new(Deck.WithConcentrated(led), led.Factors[loads.ImposedCase] * loads.Concentrated, side)];
        foreach (var standing in byBay)
        {
            var each = standing.Select(load => ultimate.Select(combination => new Print(
                combination.Name, DesignActions.Combine(load.Forces, combination, force => force), bearings.GetValueOrDefault(load.Source, LinePiece)))
                .MaxBy(print => print.Force)).ToList();
            _prints.AddRange(
                standing.Select((load, i) => each[i] with { Force = standing.Select((other, j) => each[j].Force * Nearness(load, other, each[i])).Sum() }));
        }

        double Nearness(BayLoad load, BayLoad other, Print print) =>
            Math.Max(0, 1 - double.Hypot(load.Along - other.Along, load.Across - other.Across) / Breadth(print));
    }

    /// <summary>Between two ribs, m.</summary>
    private double Gap => _section.Ribs is { } ribs ? ribs.Spacing - ribs.Width : 0;

    /// <param name="mesh">In the topping, or the lightest bars of a solid slab.</param>
    public IEnumerable<Trial> Trials(Layer mesh)
    {
        var depth = _section.Ribs is null ? _section.EffectiveDepth(mesh) - mesh.Diameter / 2000 : _section.Topping / 2;
        yield return Trial.Worst(_prints.Select(print => Punched(print, Math.Max(0.001, depth))));
        if (_section.Ribs is not null) yield return Trial.Worst(_prints.Select(print => Bent(print, mesh)));
    }

    private double Breadth(Print print) => print.Side + _section.Topping + Gap / 2;

    private Trial Punched(Print print, double depth)
    {
        var slab = new Punching(ColumnPosition.Interior, print.Side, print.Side, depth, _section.Concrete, 0, 0);
        var stress = slab.Stress(print.Force, slab.ControlPerimeter);
        return new(SlabRules.LocalPunching, "", print.Combination, stress, slab.ConcreteResistance, () => Start(print)
            .Given("d", depth, "m", "concrete.symbol.effective-depth")
            .Step("vEd", "{P} / (1000 · (4 · {c} + 4 · π · {d}) · {d})", stress, "MPa", "slab.symbol.punching-stress")
            .Given("fck", _section.Concrete.Fck, "MPa", "concrete.symbol.fck")
            .Step("vRd,c", "0.035 · min(2, 1 + √(0.2 / {d}))^1.5 · √({fck})", slab.ConcreteResistance, "MPa", "slab.symbol.punching-concrete"));
    }

    /// <summary>The mesh is at mid-depth, so the topping is as strong over the ribs as between them.</summary>
    private Trial Bent(Print print, Layer mesh)
    {
        var (thickness, concrete) = (_section.Topping, _section.Concrete);
        var fcd = SlabLimits.ThinSlabFactor(thickness) * concrete.Fcd;
        var moment = print.Force * Gap / (8 * Breadth(print)) + _pressure * Gap * Gap / 16;
        var pull = Math.Min(Units.BarForce(mesh.Area, concrete.Fyd), 250 * fcd * thickness);
        var resistance = pull * (thickness - pull / Units.MPaToKPa(fcd)) / 2;
        return new(SlabRules.LocalBending, "", print.Combination, moment, resistance, () => Start(print)
            .Given("p", _pressure, "kPa", "slab.symbol.pressure")
            .Given("l", Gap, "m", "slab.symbol.rib-gap")
            .Given("t", thickness, "m", "concrete.symbol.thickness")
            .Step("m", "{P} · {l} / (8 · ({c} + {t} + {l} / 2)) + {p} · {l}^2 / 16", moment, "kN·m/m", "slab.symbol.moment")
            .Given("As", mesh.Area, "mm²/m", "slab.symbol.steel")
            .Given("fyd", concrete.Fyd, "MPa", "concrete.symbol.fyd")
            .Given("fcd", fcd, "MPa", "concrete.symbol.fcd")
            .Step("n", "min({As} · {fyd} / 1000, 250 · {fcd} · {t})", pull, "kN/m", "slab.symbol.pull")
            .Step("mRd", "{n} · ({t} - {n} / (1000 · {fcd})) / 2", resistance, "kN·m/m", "concrete.symbol.moment-resistance"));
    }

    private static Working Start(Print print) =>
        new Working().Given("P", print.Force, "kN", "slab.symbol.point-load").Given("c", print.Side, "m", "slab.symbol.print");

    private readonly record struct Print(string Combination, double Force, double Side);
}
