using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Services.Concrete.Slabs.Strips;

/// <summary>The loadings of the spans of one deck in one direction. Spans that have the same get the same object, by which equal strips are known.</summary>
/// <param name="share">Of the distributed loads.</param>
internal sealed class BayLoading(Deck deck, double share)
{
    /// <summary>m. NTC 3.1.4.2.</summary>
    private const double WheelTrack = 1.8;

    private readonly Dictionary<Shape, SpanLoadings> _plain = [];

    public SpanLoadings Of(FloorSpan span)
    {
        var shape = new Shape(Math.Round(span.Length, 6), Math.Round(span.Width, 6), span.NearFace, span.FarFace, span.IsOverhang);
        if (span.Standing.Count > 0) return Build(shape, span.Standing);

        return _plain.TryGetValue(shape, out var known) ? known : _plain[shape] = Build(shape, []);
    }

    private SpanLoadings Build(Shape shape, IReadOnlyList<BayLoad> standing) =>
        new([.. Enum.GetValues<Level>().Select(level => (IReadOnlyList<SpanLoading>)[.. Loadings(shape, standing, level)])]);

    /// <summary>The heaviest comes first and the lightest last.</summary>
    private IEnumerable<SpanLoading> Loadings(Shape shape, IReadOnlyList<BayLoad> standing, Level level)
    {
        var (combinations, loads) = (deck.Combinations[(int)level], deck.Loads);
        var heaviest = combinations.MaxBy(deck.Pressure)!;
        var forces = standing.Select(load => combinations.Max(combination => DesignActions.Combine(load.Forces, combination, force => force))).ToList();
        var lanes = Lanes(shape, standing, forces);
        foreach (var knives in lanes) yield return new(heaviest.Name, share * deck.Pressure(heaviest), knives);

        if (level == Level.Ultimate)
        {
            // The concentrated load acts instead of the distributed one. NTC 3.1.4.2.
            var led = combinations.MaxBy(combination => (combination.Factors[loads.ImposedCase], deck.Pressure(combination)))!;
            var factor = led.Factors[loads.ImposedCase];
            foreach (var place in Places(shape))
            {
                var prints = Prints(shape, place).Select(at => new KnifeEdge(at, factor * loads.Concentrated / Breadth(shape, at))).ToList();
                foreach (var knives in lanes)
                {
                    yield return new(Deck.WithConcentrated(led), share * (deck.Pressure(led) - factor * loads.Imposed), [.. knives, .. prints]);
                }
            }
        }

        var lightest = combinations.MinBy(deck.LeastPressure)!;
        yield return new(lightest.Name, share * deck.LeastPressure(lightest), []);
    }

    /// <summary>At the tip of an overhang; or at mid-span, and beside each support where the ribs may begin.</summary>
    private IEnumerable<double> Places(Shape shape)
    {
        if (shape.IsOverhang) return [1];

        double[] bands = [.. new[] { deck.Section.Bands(shape.Length)[0], deck.Section.Bands(shape.Length)[^1] }.Distinct()];
        return [0.5, .. bands.SelectMany(
            band => new[] { Math.Min(0.5, (shape.NearFace + band) / shape.Length), Math.Max(0.5, 1 - (shape.FarFace + band) / shape.Length) })];
    }

    /// <summary>A vehicle has a second wheel, which is put towards the middle of the span. At mid-span the pair stands where it bends the most.</summary>
    private double[] Prints(Shape shape, double place)
    {
        var track = WheelTrack / shape.Length;
        if (deck.Loads.Category is not (UseCategory.F or UseCategory.G) || track >= Math.Max(place, 1 - place)) return [place];

        return place == 0.5 ? [place - track / 4, place + 3 * track / 4] : [place, place + Math.Sign(0.5 - place) * track];
    }

    /// <summary>The width that shares a concentrated load. It grows away from the supports, in a ribbed floor to no more than two ribs.</summary>
    private double Breadth(Shape shape, double place)
    {
        var spread = 2 * deck.Section.Depth + shape.Length * (shape.IsOverhang ? place : 2.4 * place * (1 - place));
        var within = Math.Min(spread, shape.Width);
        return deck.Section.Ribs is { } ribs ? Math.Clamp(within, ribs.Spacing, 2 * ribs.Spacing) : within;
    }

    /// <summary>The standing loads as three strips feel them: that with the most bending, and those with the most shear at each end.</summary>
    private List<KnifeEdge[]> Lanes(Shape shape, IReadOnlyList<BayLoad> standing, List<double> forces)
    {
        if (standing.Count == 0) return [[]];

        var lanes = standing.Select(load => Math.Round(load.Across, 3)).Distinct().Select(Lane).ToList();
        Func<double, double>[] weights = [place => place * (1 - place), place => place, place => 1 - place];
        return [.. weights.Select(weight => lanes.MaxBy(lane => lane.Sum(knife => knife.Force * weight(knife.Place)))!).Distinct()];

        KnifeEdge[] Lane(double across) => [.. standing.Select((load, i) => Felt(load, forces[i], across)).Where(knife => knife.Force > 0)];

        // What would spread past a side of the bay is folded back into it.
        KnifeEdge Felt(BayLoad load, double force, double across)
        {
            var place = Math.Clamp(load.Along / shape.Length, 0, 1);
            var breadth = Breadth(shape, place);
            double[] images = [load.Across, -load.Across, 2 * shape.Width - load.Across];
            return new(place, force / breadth * images.Sum(image => Math.Max(0, 1 - Math.Abs(image - across) / breadth)));
        }
    }

    private readonly record struct Shape(double Length, double Width, double NearFace, double FarFace, bool IsOverhang);
}

/// <summary>By level. Places run from the near support, or from the root of an overhang.</summary>
internal sealed class SpanLoadings(IReadOnlyList<SpanLoading>[] byLevel)
{
    public IReadOnlyList<SpanLoading> this[Level level] => byLevel[(int)level];
}
