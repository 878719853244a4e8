using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Additions;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Framing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Additions;

/// <summary>
/// The top storey's shear, where it passes from each ring beam into its wall: by the bond of the bed joint, and by grouted dowels if that is too little.
/// Friction is left for the inertia of the floor itself.
/// </summary>
internal sealed class RingBeamSliding(AnalysedBuilding building, WallsBelow below, List<Seat> seats, FindingsBuilder findings)
{
    /// <summary>Of a dowel in the masonry, in diameters.</summary>
    private const double Embedment = 25;

    private static readonly CheckRule Rule = new("addition.sliding", CheckKind.Strength, "NTC 7.8.5", "kN");

    private static readonly SpacedBars[] Catalogue =
    [
        .. from spacing in (double[])[1.5, 1, 0.75, 0.5, 0.4, 0.3, 0.25]
           from diameter in (double[])[16, 20, 24]
           select new SpacedBars { Diameter = diameter, Spacing = spacing },
    ];

    public void Run()
    {
        var isRigid = building.Loads.Model.DecksOf(below.Storey) is [_, ..] decks && decks.TrueForAll(deck => deck.Diaphragm == Diaphragm.Rigid);
        foreach (var wall in building.Loads.Model.WallsOf(below.Storey))
        {
            if (building.Building.WallTypes[wall.Type].RingBeam is null || below.MasonryOf(wall) is null) continue;

            Design(wall, isRigid ? Shared(wall) : Math.Max(Shared(wall), Direct(wall)));
        }
    }

    /// <summary>A rigid floor gives the wall the same share of the top storey's shear as of its own storey's.</summary>
    private double Shared(ModelWall wall)
    {
        var (top, own) = (building.Analysis.Storeys[below.Storey + 1], building.Analysis.Storeys[below.Storey]);
        var piers = wall.Piers.Select(pier => building.Analysis.Effects[pier.Id][0]).ToList();
        var x = top.ShearX / own.ShearX * piers.Sum(pier => Math.Abs(pier.EarthquakeX.V) + Math.Abs(pier.TorsionX.V));
        var y = top.ShearY / own.ShearY * piers.Sum(pier => Math.Abs(pier.EarthquakeY.V) + Math.Abs(pier.TorsionY.V));
        return TopStorey.ConnectionFactor * (Math.Max(x, y) + DesignActions.Accompanying * Math.Min(x, y));
    }

    private double Direct(ModelWall wall) => seats.Where(seat => wall.Axis.DistanceTo(seat.At) <= wall.Reach)
        .Sum(seat => seat.States.Max(state => Math.Abs(state.Push.Dot(wall.Axis.Direction))));

    private void Design(ModelWall wall, double shear)
    {
        var (masonry, given) = (below.AsFound(wall), building.Building.Assessment.Anchorage.Dowels);
        var cohesion = (masonry.InitialShear ?? masonry.DiagonalShear ?? 0) / masonry.Factor;
        var dowels = given ?? (Resistance(null) >= shear ? null : Array.Find(Catalogue, bars => Resistance(bars) >= shear) ?? Catalogue[^1]);
        var working = new Working().Given("fvd0", cohesion, "MPa", "addition.symbol.cohesion").Given("t", wall.Thickness, "m", "addition.symbol.thickness")
            .Given("L", wall.Length, "m", "addition.symbol.wall-length").Given("n", Count(dowels), "", "addition.symbol.count")
            .Given("d", dowels?.Diameter ?? 0, "mm", "addition.symbol.diameter").Given("fd", masonry.DesignCompression, "MPa", "addition.symbol.fd")
            .Given("fyd", GroutedBar.Fyd, "MPa", "addition.symbol.fyd")
            .Step("VRd", "1000 · {fvd0} · {t} · {L} + {n} · 1.3 · {d}^2 · √({fd} · {fyd}) / 1000", Resistance(dowels), "kN", "addition.symbol.resistance");
        var check = Rule.Apply(wall.RingBeamId, "SLV", shear, Resistance(dowels), working);
        findings.Add(check);
        if (!check.Passed) findings.Warn(wall.RingBeamId, "addition.warn.sliding");
        if (dowels is null) return;
        var length = below.RingBeamOf(wall).Depth + Embedment * dowels.Diameter / 1000;
        findings.Add(HoldingDown.Grouted(wall.RingBeamId, "addition.supply.dowels", Count(dowels), dowels.Diameter, length));

        int Count(SpacedBars? bars) => bars is null ? 0 : Math.Max(1, (int)(wall.Length / bars.Spacing + 1e-9));

        double Resistance(SpacedBars? bars) =>
            Units.MPaToKPa(cohesion) * wall.Thickness * wall.Length + Count(bars) * GroutedBar.Dowel(bars?.Diameter ?? 0, masonry);
    }
}
