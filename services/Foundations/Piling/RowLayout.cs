using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>The piles on the axis of one wall, in order along it.</summary>
/// <param name="Piles">Places in <see cref="RowLayout.Piles"/>.</param>
internal sealed record PileRow(ModelWall Wall, int[] Piles, double[] Positions)
{
    public double Closest => Positions.Zip(Positions.Skip(1), (a, b) => b - a).DefaultIfEmpty(double.PositiveInfinity).Min();
}

/// <summary>Puts a pile at every junction and end of the walls, and others evenly between. One that would crowd another is left out.</summary>
internal sealed class RowLayout
{
    private readonly List<Point> piles = [];
    private readonly double closest;

    /// <param name="spacing">The most along a wall.</param>
    /// <param name="closest">The least between any two piles.</param>
    public RowLayout(IReadOnlyList<ModelWall> walls, Func<ModelWall, double> spacing, double closest)
    {
        this.closest = closest;
        var junctions = walls.SelectMany(wall => wall.Crossings.Select(crossing => wall.Axis.At(crossing.At)));
        foreach (var at in junctions.Concat(walls.SelectMany(wall => new[] { wall.From, wall.To }))) Place(at);
        foreach (var wall in walls)
        {
            // Where an end has no pile of its own, the row starts as near to it as it can.
            double[] held = [.. On(wall).Positions.Prepend(0).Append(wall.Length)];
            foreach (var (from, to) in held.Zip(held.Skip(1)))
            {
                var spans = Math.Min(Math.Ceiling((to - from) / spacing(wall) - 1e-6), Math.Floor((to - from) / closest + 1e-6));
                for (var k = 1; k < spans; k++) Place(wall.Axis.At(double.Lerp(from, to, k / spans)));
            }
        }

        Rows = [.. walls.Select(On)];
        Sharing = new int[piles.Count];
        foreach (var pile in Rows.SelectMany(row => row.Piles)) Sharing[pile]++;
    }

    public IReadOnlyList<Point> Piles => piles;

    public IReadOnlyList<PileRow> Rows { get; }

    /// <summary>By pile: the rows that it is in.</summary>
    public int[] Sharing { get; }

    private void Place(Point at)
    {
        if (piles.TrueForAll(other => other.DistanceTo(at) >= closest - Tolerances.Rounding)) piles.Add(at);
    }

    private PileRow On(ModelWall wall)
    {
        var axis = wall.Axis;
        int[] under = [.. Enumerable.Range(0, piles.Count).Where(k => axis.DistanceTo(piles[k]) <= Tolerances.Snap).OrderBy(k => axis.Along(piles[k]))];
        return new(wall, under, Array.ConvertAll(under, k => axis.Nearest(piles[k])));
    }
}
