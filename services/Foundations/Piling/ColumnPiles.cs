using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>The piles under one column, with their cap if there are several.</summary>
internal sealed record ColumnPiles(PileGroup Group, PileCap? Cap, CheckedPiles Piles)
{
    /// <summary>Of a designed cap, dm.</summary>
    private const int Lowest = 5, Highest = 25;

    private static readonly int[] Counts = [1, 2, 4, 6, 9, 12, 16];

    public IEnumerable<Check> Checks => Piles.Checks.Concat(Cap?.Checks ?? []);

    public bool Pass => Checks.All(check => check.Passed);

    /// <summary>The column lies within the pile's own section.</summary>
    public static bool FitsOnOne(PileDesign design, ColumnFoot foot) =>
        design.Pile.Installation != PileInstallation.Micropile && double.Hypot(foot.Depth, foot.Width) <= design.Pile.Diameter;

    /// <summary>The fewest piles that pass, or else the group that fails least.</summary>
    public static ColumnPiles Design(PileDesign design, ColumnFoot foot, IReadOnlyList<ColumnLoad> loads)
    {
        int[] counts = design.Given.PerColumn is { } given ? [given] : FitsOnOne(design, foot) ? Counts : Counts[1..];
        ColumnPiles? best = null;
        foreach (var count in counts)
        {
            var (group, states, cap) = Capped(design, foot, count, loads);
            var set = group.Set(states);
            if (count != counts[^1] && !design.GroundCarries(set)) continue;

            var trial = new ColumnPiles(group, cap, design.Check(set));
            if (trial.Pass) return trial;
            if (best is null || trial.Checks.Max(check => check.Utilisation) < 0.99 * best.Checks.Max(check => check.Utilisation)) best = trial;
        }

        return best!;
    }

    private static (PileGroup Group, GroupState[] States, PileCap? Cap) Capped(PileDesign design, ColumnFoot foot, int count, IReadOnlyList<ColumnLoad> loads)
    {
        var given = design.Foundation.Height;
        for (var height = Lowest; ; height++)
        {
            var group = new PileGroup(design, foot, count, count == 1 ? 0 : given > 0 ? given : height / 10.0);
            GroupState[] states = [.. loads.Select(group.Share)];
            var cap = group.Capped ? new PileCap(design, group, states) : null;
            if (cap is null || given > 0 || height == Highest || cap.Checks.All(check => check.Passed)) return (group, states, cap);
        }
    }
}
