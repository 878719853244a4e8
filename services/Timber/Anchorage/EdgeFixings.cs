using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Xlam;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Timber.Members;
using ReconstructionSuite.Services.Timber.Xlam;

namespace ReconstructionSuite.Services.Timber.Anchorage;

/// <summary>The screws, bolts or anchors through a bay into each wall or beam round it: through its panel, or through blocking as deep as its beams.</summary>
/// <param name="span">A beam, or a metre of panel.</param>
internal sealed class EdgeFixings(LoadedFloor deck, FloorBay bay, SpanLoading span, DiaphragmActions forces, IReadOnlyList<Cantilever> cantilevers)
{
    private static readonly CheckRule Rule = new("timber.anchorage.fixings", CheckKind.Strength, "NTC 4.4.9, 7.7.5.3", "-");
    private static readonly int[] RodDiameters = [12, 16];

    private readonly TimberSection _timber = span.Member.Section;
    private readonly Building _typed = deck.Building.Building;

    private bool IsPanel => deck.Type.Xlam is not null;

    /// <summary>The length of a support in each metre of it on plan.</summary>
    private double Stretch => span.Member.Pitch.PlanRatio / span.Member.Pitch.Normal;

    public void Run(FindingsBuilder findings)
    {
        var checks = new List<Check>();

        // An overhang shares the fixings of the span behind it.
        var lines = bay.Supports.Skip(2 - bay.Supports.Count).Concat(deck.Floor.IsStair ? [] : bay.SideWalls).Select(deck.Line);

        // Beams and boards are cast into concrete with bars.
        foreach (var line in lines.Where(line => IsPanel || XlamWallModel.ConcreteAtTop(_typed, line) is null))
        {
            var (kind, fasteners) = FastenersInto(line);
            if (fasteners.Count == 0)
            {
                findings.NotChecked(deck.Floor.Id, "timber.floor.no-ring-beam", line.Id);
                continue;
            }

            if (!IsPanel) findings.Assume(null, "timber.assume.blocking");
            var demands = Demands(line).ToList();
            var rows = FastenerRow.Spacings.SelectMany(spacing => fasteners.Select(fastener => new FastenerRow(fastener, spacing))).Where(row => row.Fits)
                .ToList();
            var row = rows.Find(row => demands.All(demand => CheckRule.Passes(Interaction(row, demand))))
                ?? rows.MinBy(row => demands.Max(demand => Interaction(row, demand)))!;
            checks.Add(Check(row, demands.MaxBy(demand => Interaction(row, demand))));

            var (one, length) = (row.Fastener, bay.Supports.Contains(line.Id) ? Stretch * bay.Width : Math.Min(span.Member.Span.Length, line.Length));
            var role = kind == SupplyKind.Screw ? "xlam.supply.edge-screws" : "xlam.supply.edge-rods";
            findings.Add(new Supply(bay.Id, kind, Messages.Get(role, one.Name, one.Diameter, one.Length, 1000 * row.Spacing, line.Id))
            {
                Size = one.Diameter,
                Count = XlamSupplies.Spaced(length, row.Spacing),
            });
        }

        if (checks.MaxBy(check => check.Utilisation) is { } worst) findings.Add(worst);
    }

    /// <summary>None for bare masonry.</summary>
    private (SupplyKind Kind, List<ScrewJoint> Fasteners) FastenersInto(ModelLine line)
    {
        if (XlamWallModel.ConcreteAtTop(_typed, line) is { } concrete) return (SupplyKind.Anchor, Rods(concrete));

        return _typed.Materials[line is ModelBeam ? _typed.MemberTypes[line.Type].Material : _typed.WallTypes[line.Type].Material] switch
        {
            SteelMaterial => (SupplyKind.Bolt, Rods(null)),
            TimberMaterial timber => (SupplyKind.Screw, [.. ScrewJoint.Choices(_typed.Catalogue, deck.Type.Xlam?.Screw)
                .Select(screw => ScrewJoint.Through(screw.Key, screw.Value, _timber.Timber, 1000 * _timber.Depth,
                    line is ModelBeam ? TimberProperties.Of(timber) : null))]),
            _ => (SupplyKind.Anchor, []),
        };

        List<ScrewJoint> Rods(AnchorBase? into) => [.. RodDiameters.Select(diameter => ScrewJoint.Rod(diameter, _timber.Timber, 1000 * _timber.Depth, into))];
    }

    private IEnumerable<Demand> Demands(ModelLine line)
    {
        var bears = bay.Supports.Contains(line.Id);
        var slope = bears ? Math.Sqrt(1 - Math.Pow(span.Member.Pitch.Normal, 2)) : 0;

        // The brackets at the head of an X-LAM wall take the shear along it straight from a panel.
        var flow = IsPanel && XlamWallModel.Is(_typed, line) ? 0 : forces.Flow;
        var wind = span.Loading.Uplift(PartialFactors.Of(deck.Edition, FactorSet.EQU), deck.Loads.WindSuction);
        yield return new(
            DiaphragmActions.Combination, LoadDuration.Instantaneous, flow, forces.Pull(line), slope * Reaction(span.Loading.QuasiPermanent),
            bears ? Math.Max(0, -Reaction(wind.Load)) : 0);
        if (!bears) yield break;

        foreach (var combination in span.Ultimate) yield return new(combination.Name, combination.Duration, 0, 0, slope * Reaction(combination.Load), 0);

        var weight = PartialFactors.Of(deck.Edition, FactorSet.EQU).G1.Favourable * deck.Loads.G1;
        foreach (var overhang in cantilevers.Where(other => other.Root != line.Id && bay.Supports.Contains(other.Root)).Select(other => other.Span))
        {
            var back = overhang.Member.Span.Behind!.Value.Shortest;
            foreach (var combination in overhang.Ultimate)
            {
                var moment = overhang.Member.Forces(combination.Load).Moment / (overhang.Member.Spacing * Stretch);
                var lift = moment / back - weight * back / 2 * span.Member.Pitch.Normal;
                yield return new(combination.Name, combination.Duration, 0, 0, slope * Reaction(span.Loading.QuasiPermanent), Math.Max(0, lift));
            }
        }

        double Reaction(MemberLoad load) => span.Member.Forces(load).Reaction / (span.Member.Spacing * Stretch);
    }

    private double Design(double characteristic, Demand demand) =>
        Fasteners.Design(characteristic, _timber.Kmod(demand.Duration), TimberFactors.GammaConnection);

    /// <summary>The root of EN 1995-1-1 (8.28).</summary>
    private double Interaction(FastenerRow row, Demand demand) =>
        row.Spacing * double.Hypot(demand.Shear / Design(row.Fastener.Shear.Capacity, demand), demand.Uplift / Design(row.Fastener.Withdrawal, demand));

    private Check Check(FastenerRow row, Demand demand)
    {
        var working = (demand.Flow > 0 ? forces.FlowWorking() : new Working().Given("v", 0, "kN/m", "timber.symbol.shear-flow"))
            .Given("p", demand.Pull, "kN/m", "xlam.symbol.pull").Given("vs", demand.DownSlope, "kN/m", "xlam.symbol.down-slope")
            .Given("u", demand.Uplift, "kN/m", "xlam.symbol.uplift").Given("s", row.Spacing, "m", "xlam.symbol.spacing")
            .Given("Fvk", row.Fastener.Shear.Capacity, "kN", "xlam.symbol.johansen").Given("Faxk", row.Fastener.Withdrawal, "kN", "xlam.symbol.withdrawal")
            .JointFactors(_timber.Kmod(demand.Duration))
            .Step("η", "{s} · {γM} / {kmod} · √(((√({v}^2 + {p}^2) + {vs}) / {Fvk})^2 + ({u} / {Faxk})^2)", Interaction(row, demand), "-",
                "xlam.symbol.interaction");
        return Rule.Apply(bay.Id, demand.Name, Interaction(row, demand), 1, working);
    }

    /// <summary>kN/m.</summary>
    private readonly record struct Demand(string Name, LoadDuration Duration, double Flow, double Pull, double DownSlope, double Uplift)
    {
        public double Shear => double.Hypot(Flow, Pull) + DownSlope;
    }
}
