using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>Moves typed coordinates, which may be a survey's, to the corner of the plan.</summary>
internal readonly record struct PlanOrigin(Point At)
{
    public static PlanOrigin Of(Building building)
    {
        var ends = building.Storeys.Take(1).SelectMany(storey =>
            storey.Walls.SelectMany(wall => new[] { wall.From, wall.To }).Concat(storey.Columns.Select(column => column.At))).DefaultIfEmpty().ToList();
        return new(new Point(ends.Min(end => end.X), ends.Min(end => end.Y)));
    }

    /// <summary>Rounded to a tenth of a micrometre, which removes the noise of subtracting large numbers.</summary>
    public Point Local(Point typed) => new(Math.Round(typed.X - At.X, 7), Math.Round(typed.Y - At.Y, 7));
}
