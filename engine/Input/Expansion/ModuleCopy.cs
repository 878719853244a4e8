using System.Globalization;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Input.Expansion;

/// <summary>One copy of a module: its elements mirrored, turned, moved and renamed.</summary>
/// <param name="index">From 0.</param>
internal sealed class ModuleCopy(ModulePlacement placement, int index)
{
    /// <summary>Rounds away the noise of the arithmetic, so that copies meet exactly where typed walls would.</summary>
    private const int Decimals = 9;

    private readonly string prefix = (placement.Name ?? placement.Module)
        + (placement.Count > 1 ? string.Create(CultureInfo.InvariantCulture, $"-{index + 1}.") : ".");

    public T Place<T>(T element)
        where T : StoreyElement
    {
        StoreyElement placed = element switch
        {
            Wall wall => wall with { From = Place(wall.From), To = Place(wall.To) },
            StoreyColumn column => column with { At = Place(column.At), Direction = Turn(column.Direction) },
            StoreyBeam beam => beam with { From = Place(beam.From), To = Place(beam.To) },
            StoreyBrace brace => brace with { From = Place(brace.From), To = Place(brace.To) },
            Floor floor => floor with
            {
                Outline = Place(floor.Outline),
                Holes = [.. floor.Holes.Select(Place)],
                Span = Turn(floor.Span),
                Slope = floor.Slope is { } slope ? slope with { Direction = Turn(slope.Direction) } : null,
            },
            Balcony balcony => balcony with { From = Place(balcony.From), To = Place(balcony.To) },
            Parapet parapet => parapet with { From = Place(parapet.From), To = Place(parapet.To) },
            LineLoad load => load with { From = Place(load.From), To = Place(load.To) },
            PointLoad load => load with { At = Place(load.At) },
            _ => throw new NotSupportedException($"A {element.GetType().Name} cannot be placed."),
        };
        return (T)(placed with { Name = prefix + element.Name });
    }

    private IReadOnlyList<Point> Place(IReadOnlyList<Point> outline) => [.. outline.Select(Place)];

    private Point Place(Point point)
    {
        var x = placement.Mirror ? -point.X : point.X;
        var (sin, cos) = double.SinCosPi(placement.Rotate / 180);
        return new Point(
            Math.Round(placement.At.X + index * placement.Step.X + x * cos - point.Y * sin, Decimals),
            Math.Round(placement.At.Y + index * placement.Step.Y + x * sin + point.Y * cos, Decimals));
    }

    private double Turn(double direction)
    {
        var turned = ((placement.Mirror ? 180 - direction : direction) + placement.Rotate) % 360;
        return turned < 0 ? turned + 360 : turned;
    }
}
