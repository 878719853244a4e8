using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Reporting.Markup;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>A plan being drawn. Its labels lie over its shapes.</summary>
internal sealed class PlanSheet(PlanFrame frame)
{
    public const double LineHeight = Svg.FontSize + 1;

    private readonly List<Html> _shapes = [];

    public PlanFrame Frame => frame;

    public Labels Labels { get; } = new();

    /// <summary>The last part of an id, which is enough within one storey.</summary>
    public static string ShortName(string id, string parent) => id.StartsWith(parent + "/", StringComparison.Ordinal) ? id[(parent.Length + 1)..] : id;

    /// <summary>The middles of the stretches of a wall that no other wall crosses, longest first.</summary>
    public static IEnumerable<double> ClearSpots(ModelWall wall, double start, double end)
    {
        var inside = wall.Crossings.Select(crossing => crossing.At).Where(at => at > start + wall.Thickness && at < end - wall.Thickness);
        double[] cuts = [start, .. inside, end];
        return Enumerable.Range(1, cuts.Length - 1)
            .OrderByDescending(i => Math.Round(cuts[i] - cuts[i - 1], 2))
            .Select(i => (cuts[i] + cuts[i - 1]) / 2);
    }

    public void Add(Html shape) => _shapes.Add(shape.Flattened());

    public void Shape(IEnumerable<Point> outline, ElementState state, double opacity = 1, string stroke = Palette.Ink) =>
        Add(Svg.Shape(outline.Select(frame.Place), state, opacity, stroke));

    public void Dot(Point centre, double radius, ElementState state) => Add(Svg.Dot(frame.Place(centre), radius, state));

    /// <summary>Writes along a wall, at the first free spot.</summary>
    /// <param name="offset">Pixels to the left of the axis.</param>
    public void Label(WallAxis axis, IEnumerable<double> spots, double offset, string? text, LabelStyle style) =>
        Labels.Write(spots.Select(along => frame.Place(axis.At(along, offset / frame.Scale))), axis.TextAngle, text, style);

    public Html Render(string description) => Svg.Drawing(frame.Width, frame.Height, description,
        $"{frame.Rulers()}{Html.Join(_shapes)}{Labels.Render()}");
}
