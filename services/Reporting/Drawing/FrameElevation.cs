using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>One line of the frame seen from the front, to scale and coloured by utilisation.</summary>
internal sealed class FrameElevation
{
    private const double Left = 52, Right = 50, Margin = 30, LeastPixels = 4, ShortestLabelledPixels = 30;
    private const double LongLine = 16, LongAspect = 5, InfillOpacity = 0.2, LargestScale = 70;

    private readonly BuildingModel _model;
    private readonly FrameLine _line;
    private readonly ElementStates _states;
    private readonly MemberSizes _sizes;
    private readonly Dictionary<string, ModelMember> _members;
    private readonly Interval _extent;
    private readonly double _width, _top, _scale;

    public FrameElevation(Building building, BuildingModel model, FrameLine line, ElementStates states)
    {
        (_model, _line, _states, _sizes) = (model, line, states, new(building));
        _members = line.Members.ToDictionary(member => member.Id);
        var ends = line.Members.SelectMany(member => new[] { member.Start, member.End }).ToList();
        _extent = new(ends.Min(end => Along(end.At)), ends.Max(end => Along(end.At)));
        (_width, _top) = (NeedsFullWidth ? 1000 : 540, Math.Max(1, ends.Max(end => end.Level)));
        _scale = Math.Min(LargestScale, Math.Min((_width - Left - Margin - Right) / Math.Max(1, _extent.Length), (NeedsFullWidth ? 900 : 640) / _top));
    }

    public bool NeedsFullWidth => _extent.Length > Math.Min(LongLine, LongAspect * _top);

    public string Caption
    {
        get
        {
            Point Typed(double along) => _model.Origin + along * _line.Heading + _line.Offset * _line.Heading.Left;
            var (from, to) = (Typed(_extent.Start), Typed(_extent.End));
            return Math.Abs(_line.Heading.Y) < Tolerances.Parallel ? Messages.Text("report.elevations.along-x", Figures.Fixed(from.Y, 2))
                : Math.Abs(_line.Heading.X) < Tolerances.Parallel ? Messages.Text("report.elevations.along-y", Figures.Fixed(from.X, 2))
                : Messages.Text("report.elevations.skew", from.X, from.Y, to.X, to.Y);
        }
    }

    public Html Render()
    {
        var labels = new Labels();
        foreach (var member in _line.Members.OrderByDescending(member => _states.Of(member.Id).Rank)) Label(member, labels);

        var joints = _line.Members.SelectMany(member => new[] { member.Start, member.End }).DistinctBy(end => end.Joint);
        return Svg.Drawing(_width, _top * _scale + 2 * Margin, Caption, Html.Join(
            Scales(), Html.Each(_model.Infills.Where(IsInLine), Infill),
            Html.Each(_line.Members.OrderByDescending(member => member.Kind), Member), Html.Each(joints, Joint), labels.Render()));
    }

    private double Along(Point point) => _line.Heading.Dot(point);

    private Pixel Place(double along, double level) => new(Left + Margin + (along - _extent.Start) * _scale, Margin + (_top - level) * _scale);

    private Pixel Place(MemberEnd end) => Place(Along(end.At), end.Level);

    private bool IsInLine(ModelInfill infill) =>
        _line.Holds(infill.From) && _line.Holds(infill.To) && _extent.Contains(Along(infill.From)) && _extent.Contains(Along(infill.To));

    /// <summary>The levels of the storeys, and the project file's coordinate along the line.</summary>
    private Html Scales()
    {
        var levels = _model.Storeys.Select(storey => storey.Base).Where(level => level < _top).Append(_top);
        var shift = Along(_model.Origin);
        var ticks = Ticks.Between(_extent.Start + shift, _extent.End + shift, Ticks.Step(Math.Max(1, _extent.Length), NeedsFullWidth ? 16 : 8));
        return Html.Join(
            Html.Each(levels, level => Html.Join(
                Svg.Line(Place(_extent.Start, level) with { X = Left }, Place(_extent.End + 0.5 * Margin / _scale, level),
                    level == 0 ? Palette.Muted : Palette.Rule),
                Svg.Text(Place(0, level) with { X = Left - 4 }, Figures.Fixed(level, 2) + " m", "end"))),
            Html.Each(ticks, tick => Svg.Text(Place(tick - shift, -16 / _scale), Figures.Significant(tick))));
    }

    private Html Infill(ModelInfill infill)
    {
        var (foot, from, sense) = (_model.Storeys[infill.Storey].Base, Along(infill.From), Math.Sign(Along(infill.To) - Along(infill.From)));
        Pixel[] Box(double start, double length, double low, double height) =>
        [
            Place(from + sense * start, foot + low), Place(from + sense * (start + length), foot + low),
            Place(from + sense * (start + length), foot + low + height), Place(from + sense * start, foot + low + height),
        ];

        // Beams are drawn on their axes, so the panel reaches up to the head of the column at each end.
        var columns = infill.Columns.Select(_members.GetValueOrDefault).OfType<ModelMember>().ToList();
        Pixel Head(Point end) => Place(Along(end), columns.MinBy(column => column.End.At.DistanceTo(end))?.End.Level ?? foot + infill.Height);
        Pixel[] panel = [Place(from, foot), Place(Along(infill.To), foot), Head(infill.To), Head(infill.From)];
        return Html.Join(
            Svg.Shape(panel, _states.Of(infill.Id), InfillOpacity, Palette.Ghost),
            Html.Each(infill.Openings, opening =>
                $"<polygon points='{Svg.Points(Box(opening.At, opening.Width, opening.Sill, opening.Height))}' " +
                $"fill='{Palette.Paper}' stroke='{Palette.Ghost}'/>"));
    }

    /// <summary>Its size in the plane of the drawing.</summary>
    private double Pixels(ModelMember member)
    {
        var (section, cosine) = (_sizes.Of(member), member.Kind == MemberKind.Column ? Math.Abs(member.Heading.Dot(_line.Heading)) : 1);
        return Math.Max(LeastPixels, _scale * (section.Depth * cosine + section.Width * Math.Sqrt(Math.Max(0, 1 - cosine * cosine))));
    }

    private WallAxis AxisOf(ModelMember member) => new(new(Place(member.Start).X, Place(member.Start).Y), new(Place(member.End).X, Place(member.End).Y));

    private Html Member(ModelMember member)
    {
        var axis = AxisOf(member);
        return Svg.Shape(axis.Strip(0, axis.Length, Pixels(member)).Select(corner => new Pixel(corner.X, corner.Y)), _states.Of(member.Id)).Flattened();
    }

    private Html Joint(MemberEnd end) => _states.Of(end.Joint) is { Mentioned: true } state ? Svg.Dot(Place(end), 4, state) : Html.Empty;

    /// <summary>Over a beam, to the right of a column, and under a brace near its foot, clear of the one that crosses it.</summary>
    private void Label(ModelMember member, Labels labels)
    {
        var (axis, state) = (AxisOf(member), _states.Of(member.Id));
        if (axis.Length < ShortestLabelledPixels || state.Figure is null) return;

        var at = axis.At(axis.Length / 2, 0);
        var besideBrace = axis.At(0.3 * axis.Length, Math.Sign(axis.To.X - axis.From.X) * (Pixels(member) / 2 + Svg.FontSize + 3));
        Pixel spot = member.Kind switch
        {
            MemberKind.Column => new(at.X + Pixels(member) / 2 + 2 + Labels.WidthOf(state.Figure) / 2, at.Y),
            MemberKind.Beam => new(at.X, at.Y - Pixels(member) / 2 - (0.7 + 1.5 * Math.Abs(axis.To.Y - axis.From.Y) / axis.Length) * Svg.FontSize),
            _ => new(besideBrace.X, besideBrace.Y),
        };
        labels.Write([spot], 0, state.Figure, Labels.StyleOf(state));
    }
}
