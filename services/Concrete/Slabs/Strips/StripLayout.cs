using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Slabs.Strips;

/// <summary>Finds the strips that run on from span to span, and gives each span the forces of every strip through it.</summary>
internal sealed class StripLayout
{
    private static readonly Level[] Levels = Enum.GetValues<Level>();

    private readonly Dictionary<Strip, SpanForces[]> _solved = [];

    /// <summary>Floors run on into each other where they have one section, lie in one plane and span the same way.</summary>
    public static void Solve(IEnumerable<FloorSpan> spans)
    {
        var layout = new StripLayout();
        var planes = new Dictionary<string, Plane>();
        foreach (var alike in spans.GroupBy(
            span => (PlaneOf(span.Floor), span.Deck.Type.Concrete, span.IsAcross, Math.Round(span.Heading.X, 5), Math.Round(span.Heading.Y, 5))))
        {
            layout.Cut([.. alike]);
        }

        Plane PlaneOf(ModelFloor floor) => planes.TryGetValue(floor.Id, out var plane) ? plane : planes[floor.Id] = Plane.Of(floor);
    }

    private void Cut(List<FloorSpan> spans)
    {
        var lanes = spans.SelectMany(span => span.Lanes.Select(lane => (Span: span, Lane: lane))).OrderBy(part => part.Lane.Start).ToList();
        if (lanes.Count == 0) return;

        var (open, next) = (new List<(FloorSpan Span, Interval Lane)>(), 0);
        var whole = new Interval(lanes[0].Lane.Start, lanes.Max(part => part.Lane.End));
        foreach (var strip in whole.Split(lanes.SelectMany(part => new[] { part.Lane.Start, part.Lane.End })).Where(strip => strip.Length > Tolerances.Snap))
        {
            while (next < lanes.Count && lanes[next].Lane.Start < strip.Middle) open.Add(lanes[next++]);
            open.RemoveAll(part => part.Lane.End < strip.Middle);
            var run = new List<FloorSpan>();
            foreach (var span in open.Select(part => part.Span)
                .OrderBy(span => span.Position(span.Near.Support, strip.Middle) + (span.PointsBack ? -1e-3 : 0)))
            {
                if (run.Count > 0 && (run[^1].Front is not { } front || front.Support != span.Back?.Support))
                {
                    Load(run, strip);
                    run = [];
                }

                run.Add(span);
            }

            if (run.Count > 0) Load(run, strip);
        }
    }

    private void Load(List<FloorSpan> run, Interval lanes)
    {
        if (run.TrueForAll(span => span.IsOverhang))
        {
            run.ForEach(span => span.IsUnbalanced = true);
            return;
        }

        foreach (var (before, after) in run.Zip(run.Skip(1)))
        {
            before.Front!.Facing.Add(after.Back!);
            after.Back!.Facing.Add(before.Front);
        }

        foreach (var lane in new[] { lanes.Start, lanes.End })
        {
            var strip =
                new Strip([.. run.Select(span => new Link(span.Loadings, span.LengthAt(lane), span.IsOverhang))], Held(run[0].Back), Held(run[^1].Front));
            if (!_solved.TryGetValue(strip, out var forces)) _solved[strip] = forces = Solve(strip);
            foreach (var (span, own) in run.Zip(forces).Where(pair => !pair.First.Forces.Contains(pair.Second))) span.Forces.Add(own);
        }

        Fixing Held(SpanEnd? end) =>
            end?.Balconies.Where(balcony => balcony.Lanes.Overlap(lanes) > Tolerances.Snap).MaxBy(balcony => balcony.Moment(Level.Ultimate)) is { } worst
                ? new(worst.Moment(Level.Ultimate), worst.Moment(Level.Rare), worst.Moment(Level.Lasting))
                : default;
    }

    private static SpanForces[] Solve(Strip strip)
    {
        var (links, first) = (strip.Links, strip.Links[0].IsOverhang ? 1 : 0);
        var inner = Array.FindAll(links, link => !link.IsOverhang);
        var solved = Array.ConvertAll(Levels, level => ContinuousStrip.Solve(
            [.. inner.Select(link => new LoadedSpan(link.Length, link.Loadings[level]))], End(links[0], strip.Near, level), End(links[^1], strip.Far, level)));
        return [.. links.Select((link, i) => link.IsOverhang
            ? new SpanForces([.. Levels.Select(level => Overhang(link, level))], 0)
            : new SpanForces([.. solved.Select(spans => spans[i - first])], (i > first ? 1 : 0) + (i - first < inner.Length - 1 ? 1 : 0)))];

        static List<SpanDiagram> Overhang(Link link, Level level) =>
            [.. link.Loadings[level].Select(loading => new SpanDiagram(loading, link.Length, -loading.RootMoment(link.Length), 0))];

        // A balcony is seldom as wide as the bay, so its weight is never counted as a help.
        static Bounds End(Link link, Fixing balcony, Level level) => link.IsOverhang && Overhang(link, level) is var diagrams
            ? new(diagrams.Min(diagram => diagram.Near), diagrams.Max(diagram => diagram.Near))
            : new(-(level switch { Level.Ultimate => balcony.Ultimate, Level.Rare => balcony.Rare, _ => balcony.Lasting }), 0);
    }

    private readonly record struct Link(SpanLoadings Loadings, double Length, bool IsOverhang);

    private readonly record struct Fixing(double Ultimate, double Rare, double Lasting);

    private sealed record Strip(Link[] Links, Fixing Near, Fixing Far)
    {
        public bool Equals(Strip? other) => other is not null && (Near, Far) == (other.Near, other.Far) && Links.SequenceEqual(other.Links);

        public override int GetHashCode() => Links.Aggregate(HashCode.Combine(Near, Far), HashCode.Combine);
    }

    /// <param name="Stair">A stair runs on into nothing else.</param>
    /// <param name="Foot">How far uphill its lowest corner is.</param>
    private readonly record struct Plane(int Storey, string? Stair, FloorSlope? Slope, double Foot)
    {
        public static Plane Of(ModelFloor floor) => new(
            floor.Storey, floor.IsStair ? floor.Id : null, floor.Slope,
            floor.Slope is { Angle: > 0 } slope ? Math.Round(floor.Outline.Min(corner => corner.Dot(PointAlgebra.Heading(slope.Direction))), 2) : 0);
    }
}
