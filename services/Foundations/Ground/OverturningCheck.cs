using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Ground;

/// <summary>The resultant on each grid must fall within the outline of its axes, and the ground must find a way to balance it.</summary>
internal static class OverturningCheck
{
    private static readonly CheckRule Rule = new("foundation.overturning", CheckKind.Strength, "NTC 2.6.1, C7.11.5.3.1", "m");

    public static void Check(IReadOnlyList<SoilReactions> grids, FindingsBuilder findings)
    {
        if (grids.SelectMany(grid => grid.Unbalanced).FirstOrDefault() is { } unbalanced)
        {
            var reason = new Working()
                .Given("V'", unbalanced.Vertical, "kN", "foundation.symbol.total-vertical")
                .Given("e_max", 0, "m", "foundation.symbol.no-equilibrium");
            findings.Add(Rule.Apply(Balance.Building, unbalanced.Loading.Combination, Leanings(grids).Max(leaning => leaning.Offset), 0, reason));
            findings.NotChecked(Balance.Building, "foundation.not-checked.no-equilibrium", unbalanced.Loading.Combination);
            return;
        }

        var worst = Leanings(grids).MaxBy(leaning => leaning.Offset / leaning.Reach)!;
        var working = new Working()
            .Given("V'", worst.Actions.Vertical, "kN", "foundation.symbol.total-vertical")
            .Given("M", worst.Offset * worst.Actions.Vertical, "kN·m", "foundation.symbol.overturning-moment")
            .Step("e", "{M} / {V'}", worst.Offset, "m", "foundation.symbol.offset")
            .Given("e_max", worst.Reach, "m", "foundation.symbol.reach");
        findings.Add(Rule.Apply(Balance.Building, worst.Actions.Loading.Combination, worst.Offset, worst.Reach, working));
    }

    private static IEnumerable<Leaning> Leanings(IReadOnlyList<SoilReactions> grids)
    {
        foreach (var grid in grids)
        {
            var strips = grid.Footprint.Strips;
            var centre = 1 / strips.Sum(strip => strip.Axis.Length)
                * strips.Aggregate(default(Point), (sum, strip) => sum + strip.Axis.Length * strip.Axis.At(strip.Axis.Length / 2));
            foreach (var direction in TippingDirections(strips))
            {
                var reach = strips.Max(strip => Math.Max((strip.Axis.From - centre).Dot(direction), (strip.Axis.To - centre).Dot(direction)));

                // Strips on one line are not loaded across it.
                if (reach < 0.01) continue;

                foreach (var actions in grid.Actions) yield return new Leaning(actions, (actions.Resultant - centre).Dot(direction), reach);
            }
        }
    }

    private static IEnumerable<Point> TippingDirections(IReadOnlyList<Strip> strips)
    {
        var hull = Region.FromRings(strips.Select(strip => new[] { strip.Axis.From, strip.Axis.To })).ConvexHull();
        return hull.Sides.Select(side => side.Direction.Left)
            .Concat(strips.Select(strip => strip.Axis.Direction))
            .SelectMany(direction => new[] { direction, -1 * direction })
            .Distinct();
    }

    /// <param name="Offset">Of the resultant from the centre of the grid, in one direction.</param>
    /// <param name="Reach">Of the grid in that direction.</param>
    private sealed record Leaning(GridActions Actions, double Offset, double Reach);
}
