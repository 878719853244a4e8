using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>Two directions, two senses, two patterns of force and three places of the masses. NTC 7.3.4.2 and 7.2.6.</summary>
public static class PushoverCases
{
    public static Point[] Axes { get; } = [new(1, 0), new(0, 1)];

    public static IReadOnlyList<PushoverCase> All { get; } = [.. Axes.SelectMany(axis => Along(axis, followsHeight: false))];

    /// <param name="line">Names a line of walls that is pushed alone, whose masses cannot shift.</param>
    public static IEnumerable<PushoverCase> Along(Point axis, bool followsHeight, string? line = null) =>
        from sense in (int[])[1, -1]
        from pattern in (ForcePattern[])[ForcePattern.Uniform, ForcePattern.Modal]
        from eccentricity in line is null ? (int[])[0, 1, -1] : [0]
        let forces = pattern == ForcePattern.Uniform ? "uniform" : followsHeight ? "height" : "modal"
        let place = line is not null ? $" {line}" : eccentricity == 0 ? "" : $" {Sign(eccentricity)}e"
        select new PushoverCase(
            $"{Sign(sense)}{(axis.X != 0 ? 'X' : 'Y')} {forces}{place}", axis.X != 0 ? new Point(sense, 0) : new Point(0, sense), pattern, eccentricity);

    public static bool IsAlongX(this PushoverCase push) => push.Heading.X != 0;

    private static char Sign(int value) => value > 0 ? '+' : '-';
}
