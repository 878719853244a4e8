using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>
/// The floors of a storey as a deep beam between the lines that brace them, under the earthquake or the wind in one direction.
/// Its chords are the outer quarters of its depth.
/// </summary>
/// <param name="Force">On the whole storey, kN.</param>
/// <param name="Area">Of its floors, m².</param>
/// <param name="Span">The widest gap between bracing lines, or twice what projects beyond the last, m.</param>
/// <param name="Depth">Along the force, m.</param>
/// <param name="Solid">The least share of that depth that the holes leave.</param>
internal sealed record DiaphragmFlow(string Combination, double Force, double Area, double Span, double Depth, double Solid)
{
    /// <summary>A wall or a brace within 45 degrees of the force resists it.</summary>
    private const double LeastCosine = 0.707;

    /// <summary>A pushover's forces are not known yet, so those of the modes are taken with this q.</summary>
    private const double ElasticQ = 1.5;

    /// <summary>kN/m.</summary>
    public double Flow => SlabLimits.DiaphragmFactor * Force / Area * Span * Math.Max(0.625 / Solid, Span / (1.5 * Depth));

    /// <summary>The worse of the two directions of a floor's span.</summary>
    public static DiaphragmFlow Of(ConcreteBuilding building, int storey, double span)
    {
        var (model, analysis) = (building.Model, building.Analysis);
        var decks = model.DecksOf(storey);
        var area = decks.Sum(deck => deck.Area);
        var raised = analysis.Method == AnalysisMethod.Pushover ? Math.Max(1, analysis.Behaviour.Q / ElasticQ) : 1;
        var wind = building.Loads.Wind.ElementAtOrDefault(storey) is { } blown
            ? building.Loads.Combinations.Max(combination => Deck.WindFactor(building.Loads, combination))
                * Math.Max(Math.Abs(blown.AlongX), Math.Abs(blown.AlongY))
            : 0;
        return new[] { PointAlgebra.Heading(span), PointAlgebra.Heading(span + 90) }.Select(Along).MaxBy(flow => flow.Flow)!;

        DiaphragmFlow Along(Point force)
        {
            var (corners, bracing) = (decks.SelectMany(deck => deck.Outline).ToList(), Bracing(building, storey, force));
            var (width, depth) = (Extent(corners, force.Left), Extent(corners, force).Length);
            var lines = (bracing.Count > 0 ? bracing.Select(line => line.At(line.Length / 2)) : Columns(model, storey))
                .Select(point => point.Dot(force.Left)).Order().DefaultIfEmpty(width.Middle).ToList();
            var gap = lines.Zip(lines.Skip(1), (a, b) => b - a).Append(2 * (lines[0] - width.Start)).Append(2 * (width.End - lines[^1])).Max();
            var holes = decks.SelectMany(deck => deck.Holes).Select(hole => (Across: Extent(hole, force.Left), Along: Extent(hole, force).Length)).ToList();
            var cut = holes.Select(hole => holes.Where(other => other.Across.Contains(hole.Across.Middle)).Sum(other => other.Along)).DefaultIfEmpty().Max();

            var shaken = raised * (analysis.Storeys[storey].Acceleration * building.Loads.StoreyWeights[storey] + HandedDown(bracing, force));
            return new(shaken >= wind ? "SLV" : "SLU", Math.Max(shaken, wind), area, gap, depth, Math.Max(0.05, 1 - cut / depth));
        }

        // The shear of a storey above that is set back, or that has more bracing, changes hands through this floor.
        double HandedDown(List<Segment> bracing, Point force)
        {
            if (storey + 1 == model.Storeys.Count) return 0;

            var (above, upper) = (analysis.Storeys[storey + 1], Bracing(building, storey + 1, force).Sum(line => line.Length));
            var lower = bracing.Sum(line => line.Length);
            var changed = upper + lower > 0 ? Math.Abs(upper - lower) / Math.Max(upper, lower) : 0;
            return Math.Max(above.ShearX, above.ShearY) * Math.Max(changed, 1 - model.Storeys[storey + 1].GrossArea / model.Storeys[storey].GrossArea);
        }
    }

    /// <summary>The bars hold the flow as ties, and the concrete as struts at 45 degrees.</summary>
    /// <param name="lasting">The stress that the weights already put in the bars, MPa.</param>
    public Trial Trial(SlabSection section, Layer bars, double lasting)
    {
        var (concrete, thickness) = (section.Concrete, section.Topping);
        var fcd = SlabLimits.ThinSlabFactor(thickness) * concrete.Fcd;
        var resistance = Math.Min(Units.BarForce(bars.Area, Math.Max(0, concrete.Fyd - lasting)), 250 * fcd * thickness);
        return new(SlabRules.Diaphragm, "", Combination, Flow, resistance, () => new Working()
            .Given("F", Force, "kN", "slab.symbol.storey-force")
            .Given("A", Area, "m²", "slab.symbol.storey-area")
            .Given("L", Span, "m", "slab.symbol.braced-span")
            .Given("B", Depth, "m", "slab.symbol.diaphragm-depth")
            .Given("η", Solid, "", "slab.symbol.solid-share")
            .Step("n", "1.3 · {F} / {A} · {L} · max(0.625 / {η}, {L} / (1.5 · {B}))", Flow, "kN/m", "slab.symbol.flow")
            .Given("As", bars.Area, "mm²/m", "slab.symbol.steel")
            .Given("fyd", concrete.Fyd, "MPa", "concrete.symbol.fyd")
            .Given("σs", lasting, "MPa", "slab.symbol.lasting-steel")
            .Given("fcd", fcd, "MPa", "concrete.symbol.fcd")
            .Given("t", thickness, "m", "concrete.symbol.thickness")
            .Step("nRd", "min({As} · max(0, {fyd} - {σs}) / 1000, 250 · {fcd} · {t})", resistance, "kN/m", "slab.symbol.flow-resistance"));
    }

    private static Interval Extent(IReadOnlyList<Point> points, Point direction) =>
        new(points.Min(point => point.Dot(direction)), points.Max(point => point.Dot(direction)));

    /// <summary>Walls and braces are so much stiffer than columns that, where there are any, they are taken to hold the floor alone.</summary>
    private static List<Segment> Bracing(ConcreteBuilding building, int storey, Point force) =>
    [
        .. building.Model.WallsOf(storey).Where(wall => wall.Piers.Any(pier => !pier.GravityOnly)).Select(wall => wall.Axis)
            .Concat(building.Model.Members.Where(member => member.Storey == storey && member.Kind == MemberKind.Brace)
                .Select(brace => new Segment(brace.Start.At, brace.End.At)))
            .Where(line => Math.Abs(line.Direction.Dot(force)) >= LeastCosine),
    ];

    private static IEnumerable<Point> Columns(BuildingModel model, int storey) =>
        model.Members.Where(member => member.Storey == storey && member.Kind == MemberKind.Column).Select(column => column.End.At);
}
