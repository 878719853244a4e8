using ReconstructionSuite.Services.Reporting.Markup;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>A place on a drawing, with Y downwards.</summary>
public readonly record struct Pixel(double X, double Y);

/// <summary>Shapes that carry their own colours, so that a drawing needs no style sheet.</summary>
internal static class Svg
{
    public const double FontSize = 11;

    public static Html Drawing(double width, double height, string description, Html content) =>
        $"<svg class=drawing viewBox='0 0 {width} {height}' role=img aria-label='{description}' font-size='{FontSize}' " +
        $"fill='{Palette.Ink}' text-anchor=middle>{content.Flattened()}</svg>";

    public static Html Points(IEnumerable<Pixel> pixels) => Html.Each(pixels, pixel => $"{pixel.X},{pixel.Y} ");

    /// <summary>An element, in the colour of its state and with its tooltip.</summary>
    public static Html Shape(IEnumerable<Pixel> outline, ElementState state, double opacity = 1, string stroke = Palette.Ink) =>
        $"<polygon points='{Points(outline)}' fill='{state.Shade.Fill}' fill-opacity='{opacity}' stroke='{stroke}' " +
        $"stroke-width='.6'><title>{state.Tooltip}</title></polygon>";

    public static Html Dot(Pixel at, double radius, ElementState state) =>
        $"<circle cx='{at.X}' cy='{at.Y}' r='{radius}' fill='{state.Shade.Fill}' stroke='{Palette.Ink}'><title>{state.Tooltip}</title></circle>";

    public static Html Line(Pixel from, Pixel to, string colour, double width = 1) =>
        $"<path d='M{from.X},{from.Y} {to.X},{to.Y}' stroke='{colour}' stroke-width='{width}'/>";

    public static Html Text(Pixel at, string text, string anchor = "middle", string colour = Palette.Muted) =>
        $"<text x='{at.X}' y='{at.Y}' dy='.35em' text-anchor='{anchor}' fill='{colour}'>{text}</text>";

    public static Html Swatch(string fill) =>
        $"<svg width=14 height=14 aria-hidden=true><rect x='.5' y='.5' width='13' height='13' rx='2' fill='{fill}' stroke='{Palette.Muted}'/></svg>";

    public static Html Legend(IEnumerable<Html> entries) => $"<ul class=legend>{Html.Each(entries, entry => $"<li>{entry}</li>")}</ul>";
}
