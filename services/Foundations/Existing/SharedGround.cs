using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>
/// The footings of a table of piers overlap wherever walls meet, and there they are one block of masonry. Its ground counts once, and goes to
/// the piers that need it most: equal shares would halve the base of a short pier that stands within the footing of a long one.
/// </summary>
internal static class SharedGround
{
    /// <summary>m, between the points at which the ground is shared.</summary>
    private const double Spacing = 0.15;

    private const int Rounds = 8;

    /// <returns>By the id of each strip, its area over the ground that is its own.</returns>
    public static Dictionary<string, double> Crowding(IReadOnlyList<Strip> strips, FootingLoading resting)
    {
        var bases = strips.Select(strip => new Base(strip, resting.OnPier(strip.Piers[0]).N)).ToList();
        var patches = bases.ConvertAll(own => Patches(own, bases));
        var (claims, crowding) = (bases.ConvertAll(_ => 1.0), bases.ConvertAll(_ => 1.0));
        for (var round = 0; round < Rounds; round++)
        {
            claims = [.. bases.Select((own, i) => claims[i] * crowding[i] * own.Load / (own.Length * own.Width))];
            crowding = [.. patches.Select((own, i) => 1 / own.Sum(patch => patch.Share * claims[i] / patch.Covering.Sum(other => claims[other])))];
        }

        return strips.Zip(crowding).ToDictionary(pair => pair.First.Id, pair => pair.Second);
    }

    /// <summary>The parts of a base, by the bases that cover each.</summary>
    private static List<(int[] Covering, double Share)> Patches(Base own, List<Base> all)
    {
        var near = Enumerable.Range(0, all.Count).Where(i => own.Strip.Axis.DistanceTo(all[i].Centre) < all[i].Length + all[i].Width + own.Width).ToList();
        var (along, across) = ((int)Math.Ceiling(own.Length / Spacing), (int)Math.Ceiling(own.Width / Spacing));
        var points = from i in Enumerable.Range(0, along)
                     from j in Enumerable.Range(0, across)
                     select own.At((i + 0.5) / along - 0.5, (j + 0.5) / across - 0.5);
        return
        [
            .. points.Select(point => near.Where(i => all[i].Covers(point)).ToArray()).GroupBy(covering => string.Join(' ', covering))
                .Select(same => (same.First(), (double)same.Count() / (along * across))),
        ];
    }

    private sealed record Base(Strip Strip, double Load)
    {
        public double Width { get; } = Strip.Design.Footing.Width;

        /// <summary>As far as the pier's load spreads.</summary>
        public double Length { get; } = Math.Min(Strip.Design.Footing.Length ?? Strip.Axis.Length, Strip.Axis.Length + 2 * Strip.Design.Footing.Height);

        public Point Centre { get; } = Strip.Axis.At(Strip.Axis.Length / 2);

        public Point At(double along, double across) => Centre + along * Length * Strip.Axis.Direction + across * Width * Strip.Axis.Direction.Left;

        public bool Covers(Point point) =>
            Math.Abs(Strip.Axis.Offset(point)) <= Width / 2 && Math.Abs((point - Centre).Dot(Strip.Axis.Direction)) <= Length / 2;
    }
}
