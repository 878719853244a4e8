using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Reporting.Markup;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>Fits a building's plan into a drawing. Every storey gets the same scale and place.</summary>
public sealed class PlanFrame
{
    private const double LongPlanAspect = 1.7, LongPlanLength = 16;

    private readonly Point _origin, _low, _high;
    private readonly double _left, _margin;

    /// <param name="margin">Round the building, for labels.</param>
    public PlanFrame(BuildingModel model, double width, double greatestHeight, double margin, IEnumerable<Point>? alsoShown = null)
    {
        Point[] corners =
        [
            .. model.Walls.SelectMany(wall => new[] { wall.From, wall.To }),
            .. model.Joints.Select(joint => joint.At),
            .. model.Infills.SelectMany(infill => new[] { infill.From, infill.To }),
            .. model.Floors.SelectMany(floor => floor.Outline),
            .. model.Balconies.SelectMany(balcony => balcony.Outline),
            .. alsoShown ?? [],
        ];
        _origin = model.Origin;
        _low = new(corners.Min(corner => corner.X), corners.Min(corner => corner.Y));
        _high = new(corners.Max(corner => corner.X), corners.Max(corner => corner.Y));
        var (sizeX, sizeY) = (Math.Max(_high.X - _low.X, 1), Math.Max(_high.Y - _low.Y, 1));

        Scale = Math.Min((width - 2 * margin) / sizeX, (greatestHeight - 2 * margin) / sizeY);
        (Width, Height) = (width, sizeY * Scale + 2 * margin);
        (_left, _margin) = ((width - sizeX * Scale) / 2, margin);
    }

    public double Width { get; }

    public double Height { get; }

    /// <summary>Pixels to a metre.</summary>
    public double Scale { get; }

    public Point Centre => new((_low.X + _high.X) / 2, (_low.Y + _high.Y) / 2);

    /// <summary>A long or large building needs the page's whole width; the plans of others stand in pairs.</summary>
    public static bool NeedsFullWidth(BuildingModel model) =>
        model.Storeys.Any(storey => storey.SizeX > LongPlanAspect * storey.SizeY || Math.Max(storey.SizeX, storey.SizeY) > LongPlanLength);

    public static PlanFrame ForPlans(BuildingModel model, IEnumerable<Point>? alsoShown = null) =>
        NeedsFullWidth(model) ? new(model, 1000, IsTall(model) ? 1350 : 900, 66, alsoShown) : new(model, 540, 560, 66, alsoShown);

    public Pixel Place(Point point) => new(_left + (point.X - _low.X) * Scale, Height - _margin - (point.Y - _low.Y) * Scale);

    /// <summary>Scales along the bottom and the left, in the project file's coordinates.</summary>
    public Html Rulers()
    {
        var step = Ticks.Step(Math.Max(_high.X - _low.X, _high.Y - _low.Y), 16);
        var (start, end) = (Place(_low), Place(_high));
        var (left, bottom) = (_left - _margin + 24, Height - 20);

        var alongX = Html.Each(Ticks.Between(_low.X + _origin.X, _high.X + _origin.X, step), x =>
        {
            var at = Place(new(x - _origin.X, 0)).X;
            return Html.Join(Svg.Line(new(at, bottom), new(at, bottom + 4), Palette.Ghost), Svg.Text(new(at, bottom + 12), Figures.Significant(x)));
        });
        var alongY = Html.Each(Ticks.Between(_low.Y + _origin.Y, _high.Y + _origin.Y, step), y =>
        {
            var at = Place(new(0, y - _origin.Y)).Y;
            return Html.Join(Svg.Line(new(left - 4, at), new(left, at), Palette.Ghost), Svg.Text(new(left - 6, at), Figures.Significant(y), "end"));
        });
        return Html.Join(
            Svg.Line(new(start.X, bottom), new(end.X, bottom), Palette.Ghost), alongX, Svg.Text(new(end.X + 22, bottom), "X, m", "start"),
            Svg.Line(new(left, start.Y), new(left, end.Y), Palette.Ghost), alongY, Svg.Text(new(left, end.Y - 22), "Y, m"));
    }

    /// <summary>A plan that is long along Y gets the height of a page, or its labels would crowd.</summary>
    private static bool IsTall(BuildingModel model) => model.Storeys[0].SizeY > Math.Max(LongPlanLength, LongPlanAspect * model.Storeys[0].SizeX);
}
