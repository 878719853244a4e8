using ReconstructionSuite.Services.Reporting.Markup;

namespace ReconstructionSuite.Services.Reporting.Drawing;

internal enum LabelStyle { Name, Figure, Failure, NoCapacity }

/// <summary>The words and figures on a drawing. One that would cover another is left to the tooltip.</summary>
internal sealed class Labels
{
    private const double BoldWidening = 1.15, ChipHeight = 17;

    private readonly List<Html> _labels = [];
    private readonly List<Box> _taken = [];

    public static double WidthOf(string text) => text.Length * 0.58 * Svg.FontSize;

    public static LabelStyle StyleOf(ElementState state) =>
        state.Figure == ElementStates.Infinite ? LabelStyle.NoCapacity : state.Shade == Palette.Failed ? LabelStyle.Failure : LabelStyle.Figure;

    /// <summary>A figure on a patch of its element's colour.</summary>
    public void Chip(Pixel at, ElementState state)
    {
        if (state.Figure is not { } figure) return;

        var width = ChipWidth(figure);
        _taken.Add(new Box(at, width, ChipHeight, 0));
        _labels.Add($"<rect x='{at.X - width / 2}' y='{at.Y - ChipHeight / 2}' width='{width}' height={ChipHeight} rx=4 fill='{state.Shade.Fill}' " +
                    $"stroke='{Palette.Muted}' stroke-width='.5'/><g stroke=none>{Svg.Text(at, figure, colour: state.Shade.Ink)}</g>");
    }

    /// <summary>The same, at the first free spot if there is one.</summary>
    public void Chip(IEnumerable<Pixel> spots, ElementState state)
    {
        if (FirstFree(spots, ChipWidth(state.Figure ?? ""), ChipHeight, 0) is { } box) Chip(box.Centre, state);
    }

    /// <summary>At the first free spot.</summary>
    public void Write(IEnumerable<Pixel> spots, double angle, string? text, LabelStyle style)
    {
        if (text is null) return;

        var width = WidthOf(text) * (style == LabelStyle.Failure ? BoldWidening : 1);
        if (FirstFree(spots, width, Svg.FontSize, angle) is not { } box) return;

        _taken.Add(box);
        Html look = style switch
        {
            LabelStyle.Name => $" fill='{Palette.Muted}'",
            LabelStyle.Failure => $" fill='{Palette.FailedText}' font-weight=bold",
            LabelStyle.NoCapacity => $" fill='{Palette.FailedText}' font-weight=bold font-size=17",
            _ => Html.Empty,
        };
        _labels.Add($"<text transform='translate({box.Centre.X},{box.Centre.Y}) rotate({angle})' dy='.35em'{look}>{text}</text>");
    }

    public Html Render() => $"<g pointer-events=none stroke='{Palette.Paper}' stroke-width=2 paint-order=stroke>{Html.Join(_labels)}</g>";

    private static double ChipWidth(string figure) => WidthOf(figure) + 10;

    private Box? FirstFree(IEnumerable<Pixel> spots, double width, double height, double angle) =>
        spots.Select(at => new Box(at, width, height, angle)).FirstOrDefault(candidate => !_taken.Exists(candidate.Overlaps));

    private sealed record Box(Pixel Centre, double Width, double Height, double Angle)
    {
        /// <summary>Two rectangles overlap unless a gap lies between them along a side of one.</summary>
        public bool Overlaps(Box other) =>
            Math.Abs(Centre.X - other.Centre.X) < Width + other.Width && Math.Abs(Centre.Y - other.Centre.Y) < Width + other.Width
            && Meets(other, Angle) && Meets(other, Angle + 90) && Meets(other, other.Angle) && Meets(other, other.Angle + 90);

        private bool Meets(Box other, double direction)
        {
            var (sin, cos) = double.SinCosPi(direction / 180);
            return 2 * Math.Abs((Centre.X - other.Centre.X) * cos + (Centre.Y - other.Centre.Y) * sin) < Extent(direction) + other.Extent(direction);
        }

        private double Extent(double direction)
        {
            var (sin, cos) = double.SinCosPi((direction - Angle) / 180);
            return Width * Math.Abs(cos) + Height * Math.Abs(sin);
        }
    }
}
