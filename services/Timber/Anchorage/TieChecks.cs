using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Services.Timber.Anchorage;

/// <summary>The bars from the deck into every wall round a bay: one detail for the whole floor.</summary>
internal static class TieChecks
{
    /// <summary>In diameters: an anchorage length in the deck and another in the wall.</summary>
    private const double Length = 80;

    private static readonly CheckRule Ties = new("timber.anchorage.ties", CheckKind.Strength, "NTC 4.3.4.3.1, 4.4.9, 7.2.6", "kN");

    private static readonly double[] Spacings = [0.5, 0.4, 0.3, 0.25, 0.2, 0.15, 0.1];

    /// <summary>Lightest first. A bar over 12 mm would not have its cover in a thin slab.</summary>
    private static readonly SpacedBars[] Candidates = [.. Spacings.Select(spacing => new SpacedBars { Diameter = 12, Spacing = spacing })];

    public static void Run(Deck deck, IReadOnlyList<BayInertia> bays, FindingsBuilder findings)
    {
        if (deck.Floor.IsStair) return;

        var given = deck.Timber.Anchorage.Ties;
        if (deck.Slab is null) findings.Assume(deck.Setting("anchorage.ties"), "timber.assume.timber-ties", deck.Floor.Type);
        var ties = Detailing.Settle(given, Candidates, candidate => bays.Select(bay => Check(deck, bay, candidate)), findings);
        foreach (var bay in bays)
        {
            var count = (bay.Along.Edges + bay.Across.Edges) / ties.Spacing;
            findings.Add(new BarSet(bay.Framing.Id, ReinforcedPart.FloorAnchorage, "timber.bars.ties", ties.Diameter, count, Length * ties.Diameter / 1000)
            {
                Spacing = ties.Spacing,
                Designed = given is null,
            });
        }
    }

    /// <summary>A tie takes the shear along its wall and, where no beam end does, the pull of that wall out of its plane.</summary>
    private static Check Check(Deck deck, BayInertia bay, SpacedBars ties)
    {
        var force = double.Hypot(bay.ShearFlow, bay.Force(bay.SideStrip)) * ties.Spacing;
        var working = bay.ShearFlowWorking().Given("ww", bay.SideStrip, "kN/m", "timber.symbol.wall-strip")
            .Given("st", ties.Spacing, "m", "timber.symbol.bar-spacing").Given("ø", ties.Diameter, "mm", "timber.symbol.diameter")
            .Step("F", "√({v}^2 + (1.3 · {a} · {ww})^2) · {st}", force, "kN", "timber.symbol.tie-force");

        var shape = bay.Framing.Bay;
        var concrete = shape.Supports.Concat(shape.SideWalls).Select(deck.Anchor).Append(deck.Slab).OfType<ConcreteProperties>()
            .MinBy(mix => mix.Fck * mix.ElasticModulus);
        var inTimber = deck.Slab is null || deck.Unanchored(shape) > 0;
        var resistance = Math.Min(
            concrete is null ? double.PositiveInfinity : InConcrete(concrete, ties.Diameter, working),
            inTimber ? InTimber(deck, ties.Diameter, working) : double.PositiveInfinity);
        if (concrete is not null && inTimber) working.Step("Rd", "min({PRd}, {FRd})", resistance, "kN", "timber.symbol.resistance");
        return Ties.Apply(shape.Id, BayInertia.Combination, force, resistance, working);
    }

    private static double InConcrete(ConcreteProperties concrete, double diameter, Working working)
    {
        var resistance = Math.Min(
            Fasteners.StudSteel(diameter, Fasteners.BarStrength), Fasteners.StudConcrete(diameter, concrete.Fck, concrete.ElasticModulus));
        working.Given("fck", concrete.Fck, "MPa", "timber.symbol.fck").Given("Ec", concrete.ElasticModulus, "MPa", "timber.symbol.concrete-modulus")
            .Step("PRd", "min(0.8 · 500 · 0.7854, 0.29 · √({fck} · {Ec})) · {ø}^2 / 1250", resistance, "kN", "timber.symbol.stud-resistance");
        return resistance;
    }

    /// <summary>
    /// Without a slab, or without concrete under it, the tie goes through the timber at the edge of the deck, taken as the lesser side of the top member.
    /// </summary>
    private static double InTimber(Deck deck, double diameter, Working working)
    {
        var edge = deck.Timber.Joists ?? deck.Timber.Beams;
        var thickness = Math.Min(edge.Width, edge.Depth);
        var capacity = Fasteners.IntoTimber(FastenerWorking.Dowel(working, diameter, deck.Material.DensityK, acrossGrain: true), thickness);
        working.Given("t", thickness, "m", "timber.symbol.timber-thickness").Step(
            "Fk", "min({fh} · {t} · {ø} · (√(2 + 4 · {My} / ({fh} · {ø} · (1000 · {t})^2)) - 1), 2.3 · √({My} · {fh} · {ø}) / 1000)",
            capacity, "kN", "timber.symbol.fastener-capacity");
        return FastenerWorking.Resistance(working, capacity, deck.InstantaneousKmod);
    }
}
