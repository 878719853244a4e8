using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Reporting.Markup;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>A mode seen from above, at rest in grey and displaced in blue, darker with each storey; and the columns seen from the side.</summary>
public static class ModeShape
{
    private const double Width = 360, GreatestHeight = 300, LargestMotion = 22, GreatestSideHeight = 200;

    public static Html Render(BuildingModel model, VibrationMode mode, string description)
    {
        var columns = model.Members.Where(member => mode.Columns.ContainsKey(member.Id)).ToList();
        var atHeads = columns.DistinctBy(column => column.End.Joint).ToDictionary(column => column.End.Joint, column => mode.Columns[column.Id]);
        return Html.Join(Plan(model, mode, columns, atHeads, description), columns.Count == 0 ? Html.Empty : Side(mode, columns, atHeads, description));
    }

    private static Html Plan(BuildingModel model, VibrationMode mode, List<ModelMember> columns, Dictionary<string, Point> atHeads, string description)
    {
        var frame = new PlanFrame(model, Width, GreatestHeight, LargestMotion + 6);
        var lines = model.Walls.Concat<ModelLine>(model.Beams).ToDictionary(line => line.Id, StringComparer.Ordinal);
        Pixel Moved(Point point, Point motion) => frame.Place(point + LargestMotion / frame.Scale * motion);

        // A beam bends through the heads of the columns between its ends.
        var spanEnds = model.Members.Where(span => span.Beam is not null && span.Place > 0 && atHeads.ContainsKey(span.Start.Joint))
            .ToLookup(span => span.Beam, span => Moved(span.Start.At, atHeads[span.Start.Joint]));
        IEnumerable<Stroke> Bent(WallMotion motion)
        {
            Pixel[] points = [Moved(lines[motion.Wall].From, motion.From), .. spanEnds[motion.Wall], Moved(lines[motion.Wall].To, motion.To)];
            return points.Zip(points.Skip(1), (from, to) => new Stroke(from, to));
        }

        var atRest = Path(lines.Values.Select(line => new Stroke(frame.Place(line.From), frame.Place(line.To))));
        var tops = mode.Shape.ToLookup(motion => lines[motion.Wall].Storey);
        var heads = columns.ToLookup(column => column.Storey, column => Moved(column.End.At, mode.Columns[column.Id]));
        var storeys = Html.Each(Enumerable.Range(0, model.Storeys.Count), storey =>
        {
            var fromTop = model.Storeys.Count - 1 - storey;
            var shade = fromTop switch { 0 => Palette.Full, 1 => Palette.High, _ => Palette.Medium };
            var dots = fromTop == 0 ? Path(heads[storey].Select(head => new Stroke(head, head))) : Html.Empty;
            return Html.Join(Drawn(Path(tops[storey].SelectMany(Bent)), shade.Fill, fromTop == 0 ? 2 : 1.2), Drawn(dots, shade.Fill, 5));
        });
        return Svg.Drawing(frame.Width, frame.Height, description,
            $"<path d='{atRest}' stroke='{Palette.Rule}' stroke-width=4 stroke-linecap=square />{storeys}");
    }

    /// <summary>Along X or Y, whichever the columns move in more.</summary>
    private static Html Side(VibrationMode mode, List<ModelMember> columns, Dictionary<string, Point> atHeads, string description)
    {
        var alongX = mode.Columns.Values.Sum(motion => motion.X * motion.X - motion.Y * motion.Y) >= 0;
        Point heading = alongX ? new(1, 0) : new(0, 1);
        var (start, end, top) = (columns.Min(Along), columns.Max(Along), columns.Max(column => column.End.Level));
        var scale = Math.Min((Width - 2 * (LargestMotion + 6)) / Math.Max(1, end - start), GreatestSideHeight / top);

        double Along(ModelMember column) => column.Start.At.Dot(heading);
        Pixel Place(MemberEnd at, Point motion) =>
            new(Width / 2 + (at.At.Dot(heading) - (start + end) / 2) * scale + LargestMotion * motion.Dot(heading), 4 + (top - at.Level) * scale);

        // The foot of a column that stands on a beam has no motion of its own here, and goes with its head.
        Point AtFoot(ModelMember column) => column.Storey == 0 ? default : atHeads.GetValueOrDefault(column.Start.Joint, mode.Columns[column.Id]);
        var atRest = Path(columns.Select(column => new Stroke(Place(column.Start, default), Place(column.End, default))));
        var moved = Path(columns.Select(column => new Stroke(Place(column.Start, AtFoot(column)), Place(column.End, mode.Columns[column.Id]))));
        var ground = 4 + top * scale;
        return Svg.Drawing(Width, ground + 18, description, Html.Join(
            Drawn(atRest, Palette.Rule, 3), Drawn(moved, Palette.High.Fill, 1.2), Svg.Line(new(8, ground), new(Width - 8, ground), Palette.Ghost),
            Svg.Text(new(Width - 8, ground + 10), alongX ? "X →" : "Y →", "end")));
    }

    private static Html Drawn(Html path, string colour, double width) =>
        path.IsEmpty ? path : $"<path d='{path}' stroke='{colour}' stroke-width='{width}' stroke-linecap=round />";

    /// <summary>Strokes that lie on each other are drawn once.</summary>
    private static Html Path(IEnumerable<Stroke> strokes) => Html.Each(
        strokes.DistinctBy(stroke => (Math.Round(stroke.From.X), Math.Round(stroke.From.Y), Math.Round(stroke.To.X), Math.Round(stroke.To.Y))),
        stroke => $"M{stroke.From.X},{stroke.From.Y} {stroke.To.X},{stroke.To.Y}");

    private readonly record struct Stroke(Pixel From, Pixel To);
}
