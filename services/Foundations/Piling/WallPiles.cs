using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>The row of piles under one wall, and its cap beam.</summary>
/// <param name="Placed">All its piles. One at a junction belongs to the wall there whose piles have most steel.</param>
internal sealed record WallPiles(ModelWall Wall, CheckedPiles Piles, CapBeam Beam, IReadOnlyList<PlacedPile> Placed)
{
    /// <summary>The spacing that a design starts from, m, and the share of it that is kept after each trial that fails.</summary>
    private const double Widest = 4, Closer = 0.8;

    public IEnumerable<Check> Checks => Piles.Checks.Concat(Beam.Checks);

    public bool Pass => Checks.All(check => check.Passed);

    /// <summary>A wall that has room for fewer than two piles is left out.</summary>
    public static List<WallPiles> Design(
        PileDesign design, IReadOnlyList<ModelWall> walls, IReadOnlyList<PlacedWeight> resting, IReadOnlyList<FootingLoading> loadings, FootingLoading lasting)
    {
        var closest = Math.Min(PileGroups.LeastSpacing * design.Pile.Diameter, design.Given.WallSpacing ?? double.PositiveInfinity);
        var spacings = walls.ToDictionary(wall => wall.Id, _ => design.Given.WallSpacing ?? Math.Max(Widest, closest));
        var onWalls = resting.ToLookup(weight => walls.MinBy(wall => wall.Axis.DistanceTo(weight.At))!.Id);
        while (true)
        {
            var layout = new RowLayout(walls, wall => spacings[wall.Id], closest);
            var joined = Grouping.Connected([.. layout.Rows.Where(row => row.Piles.Length >= 2)], (a, b) => a.Piles.Intersect(b.Piles).Any());
            List<WallPiles> found = [.. joined.SelectMany(rows => Check(design, layout, rows, new RowActions(design, layout, rows, onWalls), loadings,
                lasting))];
            var failing = found.Where(row => row.Checks.Any(check => check is { Passed: false, Kind: CheckKind.Strength })).ToList();

            // A wall whose own piles can come no closer may still be helped by more piles under the others.
            var crowding = new[] { failing, failing.Count > 0 ? found : [] }.Select(rows => rows.FindAll(row => spacings[row.Wall.Id] > closest))
                .FirstOrDefault(rows => rows.Count > 0);
            if (design.Given.WallSpacing is not null || crowding is null) return found;

            foreach (var row in crowding) spacings[row.Wall.Id] *= Closer;
        }
    }

    private static IEnumerable<WallPiles> Check(
        PileDesign design, RowLayout layout, List<PileRow> rows, RowActions actions, IReadOnlyList<FootingLoading> loadings, FootingLoading lasting)
    {
        var (states, resting) = (loadings.Select(actions.Solve).ToList(), actions.Solve(lasting));
        var piles = rows.Select((_, index) => design.Check(actions.Set(index, states))).ToList();
        return rows.Select((row, index) => new WallPiles(
            row.Wall, piles[index], new CapBeam(design, row.Wall, [.. states.Select(state => actions.OnBeam(index, state))]),
            [.. row.Piles.Select(pile => new PlacedPile(Owner(pile), layout.Piles[pile], resting.Axial[pile]))]));

        string Owner(int pile) => Strip.IdOf(rows.Index().Where(row => row.Item.Piles.Contains(pile))
            .MaxBy(row => piles[row.Index].Shaft.MomentResistance(0, elastic: false)).Item.Wall);
    }
}
