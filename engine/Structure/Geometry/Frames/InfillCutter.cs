using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry.Frames;

/// <summary>Cuts the infills of one storey into panels between the columns.</summary>
internal sealed class InfillCutter(StoreyPlan plan, StoreyPlan? above, Region enclosure, GeometryProblems problems)
{
    private const double NarrowestPanel = 0.05;

    private readonly Region _decks = Region.Union(plan.Decks.Select(deck => deck.Shape));

    public List<ModelInfill> Cut(WallRun run)
    {
        var (axis, profile) = (run.Axis, new WallProfile(run, plan, above));
        var columns = plan.Frame.Columns.Where(column => column.Meets(axis))
            .Select(column => (column.Name, Part: new Interval(axis.Along(column.At) - column.Half(axis.Direction), axis.Along(column.At) + column.Half(axis.Direction))))
            .ToList();
        var panels = new Interval(0, axis.Length).Without(columns.ConvertAll(column => column.Part)).Where(part => part.Length >= NarrowestPanel).ToList();
        foreach (var opening in run.Openings.Where(opening => !panels.Exists(panel => panel.Overlap(run.Extent(opening)) > run.Extent(opening).Length - Tolerances.Snap)))
        {
            problems.Add(opening.Path, "geometry.opening.column");
        }

        var (floored, beams) = (_decks.Beside(axis, run.Reach), plan.Frame.Beams.FindAll(beam => WallLayout.Overlap(run, beam)));
        return [.. panels.Select((panel, index) =>
        {
            var beam = beams.Find(beam => axis.Shadow(beam.Axis.From, beam.Axis.To).Overlap(panel) > panel.Length / 2);
            var depth = beam is null ? DepthOfFloor(axis.At(panel.Middle), run.Reach) : plan.Frame.SectionOf(beam.Type).Depth;
            var openings = run.Openings.Where(opening => panel.Contains(run.Extent(opening).Middle)).ToList();
            if (profile.Mean(panel) <= 2 * depth) problems.Add(run.Path, "geometry.wall.low", profile.Mean(panel), depth);
            foreach (var opening in openings.Where(opening => opening.Head > profile.Least(run.Extent(opening)) - depth + Tolerances.Snap))
            {
                problems.Add(opening.Path, "geometry.opening.tall", opening.Head, profile.Least(run.Extent(opening)) - depth);
            }

            // The facade runs on to the middle of the next panel's column, or round the corner.
            var facade = new Interval(
                index == 0 ? 0 : (panels[index - 1].End + panel.Start) / 2, index == panels.Count - 1 ? axis.Length : (panel.End + panels[index + 1].Start) / 2);
            return new ModelInfill
            {
                Id = plan.IdOf(FormattableString.Invariant($"{run.Name}/infill-{index + 1}")),
                Storey = plan.Index,
                Type = run.Type,
                From = axis.At(panel.Start),
                To = axis.At(panel.End),
                Length = panel.Length,
                Thickness = run.Thickness,
                Height = profile.Mean(panel) - depth,
                GreatestHeight = profile.Greatest(panel) - depth,
                Openings = openings.ConvertAll(opening => new Opening
                {
                    At = run.Extent(opening).Start - panel.Start, Width = run.Extent(opening).Length, Sill = opening.Sill, Height = opening.Head - opening.Sill,
                }),
                OuterArea = OuterFaces(run, panel, beam) * facade.Length * profile.Mean(facade),
                Columns =
                [
                    .. columns.Where(column => Math.Min(Math.Abs(column.Part.End - panel.Start), Math.Abs(column.Part.Start - panel.End)) <= Tolerances.Snap)
                        .Select(column => plan.IdOf(column.Name)),
                ],
                HeldAtTop = beam is not null || floored.Sum(panel.Overlap) > panel.Length / 2,
            };
        })];
    }

    private double DepthOfFloor(Point at, double reach) =>
        plan.Decks.Where(deck => deck.Shape.DistanceTo(at) <= reach).Select(deck => FloorDepth.Of(deck.Type) ?? 0).DefaultIfEmpty().Min();

    private int OuterFaces(WallRun run, Interval panel, WallRun? beam)
    {
        var beyond = (Math.Max(run.Thickness, beam?.Thickness ?? 0) + 2 * Tolerances.Snap) * run.Axis.Direction.Left;
        return new[] { run.Axis.At(panel.Middle) + beyond, run.Axis.At(panel.Middle) - beyond }.Count(point => enclosure.DistanceTo(point) > 0);
    }
}
