using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Tests.Properties;

/// <summary>Other ways of typing the same building.</summary>
internal static class Retyping
{
    public static IReadOnlyDictionary<string, Func<Building, Building>> All { get; } = new Dictionary<string, Func<Building, Building>>
    {
        ["moved"] = building => Map(building, point => point + new Point(2_391_234.56, 4_683_210.98), angle => angle),
        ["mirrored"] = building => Map(building, point => new Point(-point.X, point.Y), angle => 180 - angle),
        ["turned"] = building => Map(building, point => point.Left, angle => angle + 90),
        ["reversed"] = building =>
            EachStorey(building, storey => storey with { Walls = [.. storey.Walls.Select((wall, i) => i % 3 == 1 ? wall : Reverse(wall))] }),
        ["split"] = building => EachStorey(building, storey => storey with { Walls = [.. storey.Walls.SelectMany(Split)] }),
        ["reordered"] = building => EachStorey(building, Reorder),
    };

    private static Building EachStorey(Building building, Func<Storey, Storey> change) => building with { Storeys = [.. building.Storeys.Select(change)] };

    private static Building Map(Building building, Func<Point, Point> point, Func<double, double> angle) => EachStorey(Turn(building, angle), storey => storey with
    {
        Walls = [.. storey.Walls.Select(wall => wall with { From = point(wall.From), To = point(wall.To) })],
        Floors =
        [
            .. storey.Floors.Select(floor => floor with
            {
                Outline = [.. floor.Outline.Select(point)],
                Span = angle(floor.Span),
                Slope = floor.Slope is { } slope ? slope with { Direction = angle(slope.Direction) } : null,
            }),
        ],
        Balconies = [.. storey.Balconies.Select(balcony => balcony with { From = point(balcony.From), To = point(balcony.To) })],
        Parapets = [.. storey.Parapets.Select(parapet => parapet with { From = point(parapet.From), To = point(parapet.To) })],
        LineLoads = [.. storey.LineLoads.Select(load => load with { From = point(load.From), To = point(load.To) })],
        PointLoads = [.. storey.PointLoads.Select(load => load with { At = point(load.At) })],
    });

    private static Building Turn(Building building, Func<double, double> angle) => building with
    {
        WallTypes = building.WallTypes.ToDictionary(type => type.Key, type =>
            type.Value.Infill is { } infill ? type.Value with { Infill = infill with { ColumnDirection = angle(infill.ColumnDirection) } } : type.Value),
    };

    private static Wall Reverse(Wall wall) => wall with
    {
        From = wall.To,
        To = wall.From,
        Openings = [.. wall.Openings.Select(opening => opening with { At = wall.From.DistanceTo(wall.To) - opening.At - opening.Width })],
    };

    /// <summary>At the very side of its first opening, which is the hardest place.</summary>
    private static IEnumerable<Wall> Split(Wall wall)
    {
        var axis = new Segment(wall.From, wall.To);
        var cut = wall.Openings.Select(opening => opening.At).DefaultIfEmpty(axis.Length / 3).Min();
        yield return wall with { To = axis.At(cut), Openings = [] };
        yield return wall with
        {
            Name = "a" + wall.Name,
            From = axis.At(cut),
            Openings = [.. wall.Openings.Select(opening => opening with { At = opening.At - cut })]
        };
    }

    /// <summary>Unnamed elements are named by their order, so the names are reversed too.</summary>
    private static Storey Reorder(Storey storey) => storey with
    {
        Walls = [.. storey.Walls.Reverse().Zip(storey.Walls, (wall, named) => wall with { Name = named.Name, Openings = [.. wall.Openings.Reverse()] })],
        Floors = [.. storey.Floors.Reverse()
            .Zip(storey.Floors, (floor, named) => floor with { Name = named.Name, Outline = [.. floor.Outline.Reverse()] })],
        PointLoads = [.. storey.PointLoads.Reverse()],
    };
}
