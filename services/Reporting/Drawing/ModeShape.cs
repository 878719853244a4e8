using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Reporting.Markup;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>A mode seen from above: the walls at rest in grey, and their tops displaced, darker with each storey.</summary>
public static class ModeShape
{
    private const double Width = 360, GreatestHeight = 300, LargestMotion = 22;

    public static Html Render(BuildingModel model, VibrationMode mode, string description)
    {
        var frame = new PlanFrame(model, Width, GreatestHeight, LargestMotion + 6);
        var walls = model.Walls.Concat<ModelLine>(model.Beams).ToDictionary(wall => wall.Id, StringComparer.Ordinal);
        Pixel Moved(Point point, Point motion) =>
            frame.Place(new(point.X + motion.X * LargestMotion / frame.Scale, point.Y + motion.Y * LargestMotion / frame.Scale));

        var atRest = Html.Each(walls.Values, wall => Segment(frame.Place(wall.From), frame.Place(wall.To)));
        var storeys = Html.Each(mode.Shape.GroupBy(motion => walls[motion.Wall].Storey).OrderBy(storey => storey.Key), storey =>
        {
            var tops = Html.Each(storey, motion => Segment(Moved(walls[motion.Wall].From, motion.From), Moved(walls[motion.Wall].To, motion.To)));
            var fromTop = model.Storeys.Count - 1 - storey.Key;
            var shade = fromTop switch { 0 => Palette.Full, 1 => Palette.High, _ => Palette.Medium };
            return $"<path d='{tops}' stroke='{shade.Fill}' stroke-width='{(fromTop == 0 ? 2 : 1.2)}' stroke-linecap=round />";
        });
        return Svg.Drawing(frame.Width, frame.Height, description,
            $"<path d='{atRest}' stroke='{Palette.Rule}' stroke-width=4 stroke-linecap=square />{storeys}");
    }

    private static Html Segment(Pixel from, Pixel to) => $"M{from.X},{from.Y} {to.X},{to.Y}";
}
