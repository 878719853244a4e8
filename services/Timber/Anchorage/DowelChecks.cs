using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Services.Timber.Members;

namespace ReconstructionSuite.Services.Timber.Anchorage;

/// <summary>The bars through each beam end, cast into the ring beam or the wall: one detail for the whole floor.</summary>
internal static class DowelChecks
{
    /// <summary>m, of concrete between a dowel and the face of the wall.</summary>
    private const double Cover = 0.02;

    /// <summary>Diameters of bar in the concrete on each side of the beam.</summary>
    private const double Embedded = 20;

    private static readonly CheckRule Earthquake = new("timber.anchorage.dowels", CheckKind.Strength, "NTC 4.4.9, 7.2.6", "kN");
    private static readonly CheckRule Uplift = new("timber.anchorage.uplift", CheckKind.Strength, "NTC 4.4.9", "kN");
    private static readonly CheckRule EndDistance = new("timber.anchorage.end-distance", CheckKind.Rule, "EN 1995-1-1 8.6", "m");
    private static readonly CheckRule EdgeDistance = new("timber.anchorage.edge-distance", CheckKind.Rule, "EN 1995-1-1 8.6", "m");

    private static readonly CountedBars[] Candidates =
    [
        .. from count in Enumerable.Range(1, 4)
           from diameter in new[] { 12, 14, 16, 20 }
           select new CountedBars { Count = count, Diameter = diameter },
    ];

    public static void Run(Deck deck, IReadOnlyList<BayInertia> shaken, FindingsBuilder findings)
    {
        int Ends(Framing bay) => bay.Bay.Supports.Count(line => deck.Anchor(line) is not null);
        var bays = shaken.Where(bay => Ends(bay.Framing) > 0).ToList();
        var (given, beams) = (deck.Timber.Anchorage.Dowels, deck.Timber.Beams);
        var dowels = Detailing.Settle(given, Candidates, candidate => bays.SelectMany(bay => Checks(bay, candidate)), findings);

        // An overhang shares the dowels of the span behind it.
        foreach (var bay in bays.Select(bay => bay.Framing).Where(bay => !bay.IsOverhang))
        {
            var (count, length) = (Ends(bay) * dowels.Count * bay.Bay.Width / beams.Spacing, beams.Width + 2 * Embedded * dowels.Diameter / 1000);
            findings.Add(new BarSet(bay.Id, ReinforcedPart.FloorAnchorage, "timber.bars.dowels", dowels.Diameter, count, length)
            {
                Designed = given is null,
            });
        }
    }

    private static IEnumerable<Check> Checks(BayInertia bay, CountedBars dowels)
    {
        var beam = bay.Framing.Beam;
        yield return CheckEarthquake(bay, dowels);
        if (CheckUplift(beam, dowels) is { } uplift) yield return uplift;

        var depth = Fasteners.DepthFor(dowels.Count, dowels.Diameter);
        yield return EdgeDistance.AtLeast(
            beam.Element, beam.Member.Section.Depth, depth,
            Bars(new(), dowels).Step("hmin", "(3 · ({n} - 1) + 8) · {ø} / 1000", depth, "m", "timber.symbol.least-depth"));
        if (bay.Framing.IsOverhang) yield break;

        var length = Fasteners.EndDistance(dowels.Diameter) + dowels.Diameter / 2000 + Cover;
        yield return EndDistance.AtLeast(
            beam.Element, beam.Bearing, length,
            Bars(new(), dowels).Step("lmin", "(max(7 · {ø}, 80) + {ø} / 2 + 20) / 1000", length, "m", "timber.symbol.least-bearing"));
    }

    /// <summary>The dowels take the inertia of the floor, or hold the wall to the beam, whichever is more.</summary>
    private static Check CheckEarthquake(BayInertia bay, CountedBars dowels)
    {
        var (beam, shape) = (bay.Framing.Beam, bay.Framing.Bay);
        var (spacing, edges) = (beam.Member.Spacing, shape.Supports.Count * shape.Width);
        var force = bay.Force(Math.Max(bay.FloorWeight / edges, bay.SupportStrip) * spacing);
        var working = bay.Working().Given("Wf", bay.FloorWeight, "kN", "timber.symbol.floor-weight").Given("le", edges, "m", "timber.symbol.edges")
            .Given("ww", bay.SupportStrip, "kN/m", "timber.symbol.wall-strip").Given("s", spacing, "m", "timber.symbol.loaded-width")
            .Given("b", beam.Member.Section.Width, "m", "timber.symbol.width")
            .Step("F", "1.3 · {a} · max({Wf} / {le}, {ww}) · {s}", force, "kN", "timber.symbol.end-force");
        var capacity = Capacity(beam, dowels, acrossGrain: false, working);
        return Earthquake.Apply(
            beam.Element, BayInertia.Combination, force, FastenerWorking.Resistance(working, capacity, beam.Deck.InstantaneousKmod), working);
    }

    /// <summary>Wind lifts a beam off its seat, and the load on an overhang lifts the far end of the span behind it. Null if nothing lifts.</summary>
    private static Check? CheckUplift(LoadedMember beam, CountedBars dowels)
    {
        var (member, deck) = (beam.Member, beam.Deck);
        var checks = new List<Check>();
        var wind = beam.Loading.Uplift(PartialFactors.Of(deck.Edition, FactorSet.EQU), deck.Loads.WindSuction);
        if (member.Forces(wind.Load).Reaction is var reaction and < 0)
        {
            checks.Add(HoldDown(wind, -reaction,
                new MemberWorking(member, wind).Reaction().Steps.Step("F", "-{R}", -reaction, "kN", "timber.symbol.uplift")));
        }

        if (member.Span.Behind is { } back)
        {
            var weight = PartialFactors.Of(deck.Edition, FactorSet.EQU).G1.Favourable * member.VerticalLine(beam.Loading.G1);
            double Lift(MemberCombination combination) =>
                member.Forces(combination.Load).Moment / (member.Pitch.Normal * back.Shortest) - weight * back.Shortest / 2;
            var worst = beam.Ultimate.MaxBy(combination => Lift(combination) / member.Section.Kmod(combination.Duration))!;
            if (Lift(worst) > 0)
            {
                var working = new MemberWorking(member, worst).Moment().Steps.Given("wb", weight, "kN/m", "timber.symbol.back-weight")
                    .Step("F", $"{{M}} / {{L1}}{(member.Pitch.Normal < 1 ? " / {cn}" : "")} - {{wb}} · {{L1}} / 2", Lift(worst), "kN",
                        "timber.symbol.uplift");
                checks.Add(HoldDown(worst, Lift(worst), working));
            }
        }

        return checks.MaxBy(check => check.Utilisation);

        Check HoldDown(MemberCombination combination, double force, Working working)
        {
            var capacity = Capacity(beam, dowels, acrossGrain: true, working);
            return Uplift.Apply(beam.Element, combination.Name, force,
                FastenerWorking.Resistance(working, capacity, member.Section.Kmod(combination.Duration)), working);
        }
    }

    /// <summary>Characteristic, of all the dowels of one end, with two shear planes each.</summary>
    private static double Capacity(LoadedMember beam, CountedBars dowels, bool acrossGrain, Working working)
    {
        const string Planes = "2 · {n} · min(0.5 · {fh} · {b} · {ø}, 2.3 · √({My} · {fh} · {ø}) / 1000)";
        var section = beam.Member.Section;
        var dowel = FastenerWorking.Dowel(Bars(working, dowels), dowels.Diameter, section.Timber.DensityK, acrossGrain);
        var capacity = 2 * dowels.Count * Fasteners.ThroughBeam(dowel, section.Width);
        if (acrossGrain) capacity = Math.Min(capacity, Fasteners.Splitting(section.Width, section.Depth));
        working.Step("Fk", acrossGrain ? $"min({Planes}, 14 · {{b}} · √(1000 · {{h}}))" : Planes, capacity, "kN", "timber.symbol.fastener-capacity");
        return capacity;
    }

    private static Working Bars(Working working, CountedBars dowels) =>
        working.Given("n", dowels.Count, "-", "timber.symbol.count").Given("ø", dowels.Diameter, "mm", "timber.symbol.diameter");
}
