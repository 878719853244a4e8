using System.Globalization;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>A pier of the storey below, and the share of a pier's load that it takes.</summary>
public sealed record PierSupport(string Name, double Share);

/// <summary>A building given as tables of piers. Each pier becomes a free-standing wall of the same name, so that works and checks find it.</summary>
public static class PierTable
{
    /// <summary>Piers with less than this in common do not bear on each other, m².</summary>
    private const double LeastSeat = 1e-3;

    public static bool IsTable(this Building building) => building.Storeys.Any(storey => storey.Piers.Count > 0);

    /// <summary>Its row of the table, with the storey's defaults in it. Null for a wall that is drawn.</summary>
    public static TablePier? RowOf(this Building building, ModelWall wall) =>
        building.Storeys[wall.Storey] is var storey ? storey.Piers.FirstOrDefault(pier => wall.Id == $"{storey.Name}/{pier.Name}") : null;

    /// <summary>A pier with no type at all gets no wall.</summary>
    public static Storey AsWalls(Storey storey)
    {
        if (storey.Piers.Count == 0) return storey;

        var all = storey.AllPiers ?? new();
        TablePier[] piers =
        [
            .. storey.Piers.Select(pier => pier with
            {
                Type = pier.Type ?? storey.WallType,
                Height = pier.Height ?? all.Height ?? storey.Height,
                Floor = pier.Floor ?? (pier.Area > 0 ? all.Floor : null),
                Eccentricity = pier.Eccentricity ?? all.Eccentricity,
                Held = pier.Held ?? all.Held,
            }),
        ];
        var walls = from pier in piers
                    where pier.Type is not null
                    select new Wall { Name = pier.Name, Type = pier.Type!, From = AxisOf(pier).From, To = AxisOf(pier).To, Cracked = pier.Cracked };
        return storey with { Piers = piers, Walls = [.. storey.Walls, .. walls] };
    }

    /// <summary>Gives the piers that have a thickness of their own a type with it, such as <c>stone+560mm</c>.</summary>
    public static Building Sized(Building building)
    {
        if (!building.IsTable()) return building;

        var types = new Dictionary<string, WallType>(building.WallTypes);
        var made = new Dictionary<(string Type, double Thickness), string>();
        Storey[] storeys =
        [
            .. building.Storeys.Select(storey => storey with
            {
                Walls = [.. storey.Walls.Select(wall => wall with { Type = TypeOf(wall.Type, storey.Piers.First(pier => pier.Name == wall.Name).Thickness) })],
            }),
        ];
        return building with { Storeys = storeys, WallTypes = types };

        string TypeOf(string name, double? own)
        {
            if (own is not { } thickness || thickness == types[name].Thickness) return name;
            if (made.TryGetValue((name, thickness), out var known)) return known;

            var sized = made[(name, thickness)] =
                WorksPlan.FreeName(name, [string.Create(CultureInfo.InvariantCulture, $"{1000 * thickness:0}mm")], types.ContainsKey);
            types[sized] = types[name] with { Thickness = thickness, MadeFrom = types[name].MadeFrom ?? name };
            return sized;
        }
    }

    /// <summary>Empty in the lowest storey, and for a pier that stands on nothing.</summary>
    public static List<PierSupport> SupportsOf(this Building building, int storey, TablePier pier)
    {
        if (storey == 0) return [];
        if (pier.SupportedBy.Count > 0)
        {
            return [.. pier.SupportedBy.CountBy(name => name).Select(named => new PierSupport(named.Key, (double)named.Value / pier.SupportedBy.Count))];
        }

        var seats = building.Storeys[storey - 1].Piers.Select(lower => (lower.Name, Area: building.CommonArea(pier, lower)))
            .Where(seat => seat.Area > LeastSeat).ToList();
        return seats.ConvertAll(seat => new PierSupport(seat.Name, seat.Area / seats.Sum(other => other.Area)));
    }

    /// <summary>In plan, m².</summary>
    public static double CommonArea(this Building building, TablePier one, TablePier other)
    {
        var reach = (one.Length + building.ThicknessOf(one) + other.Length + building.ThicknessOf(other)) / 2;
        return one.At.DistanceTo(other.At) > reach ? 0 : Shape(one).Intersect(Shape(other)).Area;

        Region Shape(TablePier pier) => Region.Of(AxisOf(pier with { At = pier.At - one.At }).Band(new(0, pier.Length), building.ThicknessOf(pier) / 2));
    }

    /// <summary>Before any works.</summary>
    public static double ThicknessOf(this Building building, TablePier pier) => pier.Thickness ?? building.WallTypes[pier.Type!].Thickness;

    private static Segment AxisOf(TablePier pier)
    {
        var half = pier.Length / 2 * PointAlgebra.Heading(pier.Angle);
        return new(pier.At - half, pier.At + half);
    }
}
