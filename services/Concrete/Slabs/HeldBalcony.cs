using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Concrete.Cantilevers;
using ReconstructionSuite.Services.Concrete.Slabs.Strips;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>A balcony whose fixing moment goes into the floor behind it.</summary>
internal sealed class HeldBalcony
{
    /// <summary>Ribs may meet the root at up to 30 degrees off square.</summary>
    private const double LeastSine = 0.866;

    private static readonly CombinationKind[] Kinds = [CombinationKind.Ultimate, CombinationKind.Characteristic, CombinationKind.QuasiPermanent];

    private readonly double[] _moments;

    private HeldBalcony(double[] moments, Interval lanes) => (_moments, Lanes) = (moments, lanes);

    /// <summary>Across the span that holds it.</summary>
    public Interval Lanes { get; }

    /// <summary>About the axis of the support, kN·m in each metre of the span's width.</summary>
    public double Moment(Level level) => _moments[(int)level];

    /// <summary>Hands every such balcony to the spans behind it, and says which of them nothing is known to hold.</summary>
    public static void Attach(ConcreteBuilding building, IReadOnlyDictionary<string, ModelLine> lines, IEnumerable<FloorSpan> spans)
    {
        var ends = spans.Where(span => !span.IsOverhang && !span.Floor.IsStair).SelectMany(span => span.Ends).ToLookup(end => end.Support.Id);
        var supplied = new Dictionary<int, Region>();
        foreach (var balcony in building.Model.Balconies)
        {
            if (balcony.HeldBy != BalconyFixing.Floor || !BalconyDesign.IsConcrete(building, balcony)) continue;

            var line = lines[balcony.Wall];
            double[] moments =
                [.. Kinds.Select(
                    kind => building.Actions.Combinations(kind).Max(combination => BalconyLoads.AboutAxis(building, balcony, line, combination)))];
            var held = ends[line.Id].SelectMany(end => Attach(balcony, line, moments, end)).ToList();
            var loose = new Interval(balcony.Start, balcony.End).Without(held).ToList();
            if (loose.Sum(gap => gap.Length) <= line.Thickness && held.Count > 0) continue;

            if (!supplied.TryGetValue(balcony.Storey, out var slabs)) supplied[balcony.Storey] = slabs = building.SuppliedSlabs(balcony.Storey);
            var behind = slabs.Beside(line.Axis, line.Reach);
            if (behind.Count == 0 || loose.SelectMany(gap => gap.Without(behind)).Sum(gap => gap.Length) > line.Thickness)
            {
                building.Findings.NotChecked(balcony.Id, "concrete.balcony.no-slab");
                continue;
            }

            var atRoot = building.Actions.Combinations(CombinationKind.Ultimate).Max(combination => BalconyLoads.AtRoot(building, balcony, combination).M);
            building.Findings.DesignedElsewhere(balcony.Id + "/fixing", "concrete.held-by-floor", atRoot);
        }
    }

    /// <returns>The stretches of the support along which this end holds it.</returns>
    private static List<Interval> Attach(ModelBalcony balcony, ModelLine line, double[] moments, SpanEnd end)
    {
        var (span, axis) = (end.Span, line.Axis);
        var (sine, left) = (axis.Sine(span.Heading), span.Heading.Left);
        if (sine < LeastSine || axis.Offset(PointAlgebra.Mean(balcony.Outline)) * axis.Offset(PointAlgebra.Mean(span.Bay.Outline)) >= 0) return [];

        var root = Interval.Between(axis.At(balcony.Start).Dot(left), axis.At(balcony.End).Dot(left));
        var lanes = span.Lanes.Where(lane => lane.Overlap(root) > Tolerances.Snap).ToList();
        if (lanes.Count > 0) end.Balconies.Add(new([.. moments.Select(moment => moment / (sine * sine))], root));
        return lanes.ConvertAll(lane => Interval.Between(Along(lane.Start), Along(lane.End)));

        double Along(double lane) => (lane - axis.From.Dot(left)) / axis.Direction.Dot(left);
    }
}
