using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>A mechanism as it starts to move. A section has the outside on its left.</summary>
internal sealed class MechanismSketch(LocalMechanism mechanism)
{
    private const double Width = 220, Height = 190, Left = 95, Foot = 160, Rise = 135, Lean = 0.13;

    private readonly double _scale = Rise / mechanism.Height;

    private double Thickness => Math.Clamp(_scale * mechanism.Thickness, 10, 34);

    private Shade Shade => mechanism.Index < 1 ? Palette.Failed : Palette.Medium;

    public static Html Of(LocalMechanism mechanism)
    {
        var sketch = new MechanismSketch(mechanism);
        var (view, content) = mechanism.Kind switch
        {
            MechanismKind.HorizontalBending or MechanismKind.ConfinedArch => ("mechanism.report.plan", sketch.Arch()),
            MechanismKind.Gable => ("mechanism.report.elevation", sketch.Gable()),
            MechanismKind.Corner => ("mechanism.report.elevation", sketch.Corner()),
            _ => ("mechanism.report.section", sketch.Section()),
        };
        return Svg.Drawing(Width, Height, Messages.Text(mechanism.Check), Html.Join(content, Svg.Text(new(4, 8), Messages.Text(view), "start")));
    }

    private static Html Rest(params Pixel[] outline) => $"<polygon points='{Svg.Points(outline)}' fill=none stroke='{Palette.Muted}' stroke-dasharray='3 3'/>";

    private static Html Fixed(params Pixel[] outline) => $"<polygon points='{Svg.Points(outline)}' fill='{Palette.Rule}' stroke='{Palette.Ghost}'/>";

    private static Html Hinge(Pixel at) => $"<circle cx='{at.X}' cy='{at.Y}' r=3.5 fill='{Palette.Paper}' stroke='{Palette.Ink}' stroke-width=1.5 />";

    private static Pixel[] Box(double left, double top, double right, double bottom) =>
        [new(left, bottom), new(right, bottom), new(right, top), new(left, top)];

    /// <summary>Anticlockwise on the page.</summary>
    private static Pixel[] Turned(Pixel about, double angle, params Pixel[] points)
    {
        var (sin, cos) = Math.SinCos(angle);
        return Array.ConvertAll(points, point => new Pixel(
            about.X + (point.X - about.X) * cos + (point.Y - about.Y) * sin, about.Y - (point.X - about.X) * sin + (point.Y - about.Y) * cos));
    }

    private static Html Label(double x, double y, string key, double value, string anchor = "middle") =>
        Svg.Text(new(x, y), Messages.Text(key, value), anchor);

    private Html Block(params Pixel[] outline) =>
        $"<polygon points='{Svg.Points(outline)}' fill='{Shade.Fill}' stroke='{Palette.Ink}' stroke-width='.8'/>";

    private Html Section()
    {
        var (top, inner) = (Foot - Rise, Left + Thickness);
        var floors = Html.Each(mechanism.Floors, level => Fixed(Box(inner + 2, Foot - _scale * level, Width - 20, Foot - _scale * level + 6)));
        var ties = Html.Each(mechanism.TieLevels, level =>
            Svg.Line(new(Left - 6 - Lean * _scale * level, Foot - _scale * level + 4), new(Width - 20, Foot - _scale * level + 4), Palette.Series(0), 2));
        return Html.Join(
            Fixed(Box(Left, Foot, inner, Foot + 22)), floors, Rest(Box(Left, top, inner, Foot)),
            mechanism.MiddleHinge is { } hinge ? Bulging(hinge) : Leaning(), ties,
            Hinge(new(Left, Foot)), Label(Left - 8, Foot + 4, "mechanism.report.level", mechanism.HingeLevel, "end"),
            Label(Left - 26, top, "mechanism.report.level", mechanism.HingeLevel + mechanism.Height, "end"));
    }

    private Html Leaning()
    {
        var (top, middle, inner, toe) = (Foot - Rise, Left + Thickness / 2, Left + Thickness, new Pixel(Left, Foot));
        var outer = Block(Turned(toe, Lean, Box(Left, top, middle, Foot)));
        var whole = Block(Turned(toe, Lean, Box(Left, top, inner, Foot)));
        return mechanism.Kind switch
        {
            MechanismKind.TwoLeaves => Html.Join(outer, Block(Turned(new(middle, Foot), Lean, Box(middle, top, inner, Foot)))),
            MechanismKind.OuterLeaf => Html.Join(Fixed(Box(middle, top, inner, Foot)), outer),
            MechanismKind.Composite => Html.Join(Block(Turned(toe, Lean, new(inner, Foot), new(inner + 45, top), new(inner, top))), whole),
            MechanismKind.Toothed => Html.Join(
                Html.Each(Enumerable.Range(0, 5), i => Block(Turned(toe, Lean, Box(inner, top + 27 * i, inner + 12, top + 27 * i + 13)))), whole),
            _ => whole,
        };
    }

    private Html Bulging(double hinge)
    {
        const double bulge = 14;
        var (top, crack, thickness) = (Foot - Rise, Foot - Math.Min(_scale * hinge, Rise - 22),
            mechanism.Kind == MechanismKind.LeafBending ? Thickness / 2 : Thickness);
        var (inner, joint) = (Left + thickness, new Pixel(Left + thickness - bulge, crack));
        return Html.Join(
            Block(new(Left, Foot), new(inner, Foot - 3), joint, new(Left - bulge, crack + 3)),
            Block(new(Left - bulge, crack - 3), joint, new(inner, top + 3), new(Left, top)), Hinge(joint), Hinge(new(Left, top)));
    }

    private Html Arch()
    {
        const double start = 35, end = 185, middle = 110, face = 100, back = 82, sag = 24;
        var spread = mechanism.Kind == MechanismKind.ConfinedArch ? 0 : 7;
        return Html.Join(
            Fixed(new(start - 16, 25), new(start, 25), new(start - spread, face), new(start - 16 - spread, face)),
            Fixed(new(end, 25), new(end + 16, 25), new(end + 16 + spread, face), new(end + spread, face)),
            spread == 0 ? Html.Join(Fixed(Box(2, back, start - 16, face)), Fixed(Box(end + 16, back, Width - 2, face))) : Html.Empty,
            Rest(Box(start, back, end, face)),
            Block(new(start - spread, face), new(middle - 5, face + sag), new(middle, back + sag), new(start - spread + 5, back)),
            Block(new(end + spread, face), new(middle + 5, face + sag), new(middle, back + sag), new(end + spread - 5, back)),
            Hinge(new(start - spread, face)), Hinge(new(middle, back + sag)), Hinge(new(end + spread, face)),
            Label(middle, face + sag + 22, "mechanism.report.metres", mechanism.End - mechanism.Start));
    }

    private Html Gable()
    {
        const double middle = Width / 2, top = 30;
        var scale = Math.Min(180 / (mechanism.End - mechanism.Start), 115 / mechanism.Height);
        var (half, low) = (scale * (mechanism.End - mechanism.Start) / 2, new Pixel(middle, top + scale * mechanism.Height));
        var eaves = low.Y - scale * (mechanism.MiddleHinge ?? 0);
        return Html.Join(
            Fixed(new(middle - half, Foot), new(middle + half, Foot), new(middle + half, eaves), low, new(middle - half, eaves)),
            Block(low, new(middle, top), new(middle - half, eaves)), Block(low, new(middle, top), new(middle + half, eaves)),
            Hinge(low), Hinge(new(middle - half, eaves)), Hinge(new(middle + half, eaves)),
            Label(middle, Foot + 14, "mechanism.report.metres", mechanism.End - mechanism.Start));
    }

    private Html Corner()
    {
        const double edge = 70, top = Foot - Rise;
        Pixel[] wedge = [new(edge, Foot), new(edge + 60, top), new(edge, top)];
        return Html.Join(
            Fixed(new(edge, Foot), new(edge, Foot + 22), new(Width - 15, Foot + 22), new(Width - 15, top), wedge[1]), Rest(wedge),
            Block(Turned(wedge[0], Lean, wedge)),
            Html.Each(mechanism.TieLevels, level =>
                Svg.Line(new(edge - 22, Foot - _scale * level), new(Width - 15, Foot - _scale * level), Palette.Series(0), 2)),
            Hinge(wedge[0]), Label(edge - 8, Foot + 4, "mechanism.report.level", mechanism.HingeLevel, "end"));
    }
}
