using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>What a metre of a strip hands to its piles in one loading, kN and kN·m.</summary>
/// <param name="Push">The whole horizontal force.</param>
internal sealed record PairLoad(FootingLoading Loading, double Down, double Rolling, double Across, double Push)
{
    /// <summary>The loads that no other of their kind outdoes in every way.</summary>
    public static List<PairLoad> Governing(SolvedStrip strip)
    {
        var standing = strip.Scheme.Work is Micropiles { Jacked: true } ? 0 : strip.Old.OwnPressure(strip.Strip) * strip.Scheme.Own.Width;
        var pushes = strip.WhollyPiled ? Pushes(strip) : null;
        List<PairLoad> kept = [];
        foreach (var load in strip.Bases.Select(Of).OrderByDescending(load => load.Down))
        {
            if (!kept.Exists(other => other.Outdoes(load))) kept.Add(load);
        }

        return kept;

        PairLoad Of(LoadedBase loaded)
        {
            var (forces, length, whole) = (loaded.Base.Load, loaded.Base.Length, strip.Intensity(loaded));
            var down = Math.Max(0, whole - strip.LeastKept(loaded) - standing);
            var push = pushes?[loaded.Loading] ?? 1 / length * new Point(forces.Along, forces.Across);
            return new(loaded.Loading, down, down * forces.EccentricityB, push.Y, push.Norm);
        }
    }

    /// <summary>A grid that is all on piles moves as one body, and each metre of it resists alike. X is along the strip and Y across, kN/m.</summary>
    private static Dictionary<FootingLoading, Point> Pushes(SolvedStrip strip)
    {
        var all = strip.Grid!.Footprint.Strips.Select(one => (one.Plan.Centre, Length: one.Area / one.Plan.Width)).ToList();
        var length = all.Sum(one => one.Length);
        var centre = 1 / length * all.Aggregate(default(Point), (sum, one) => sum + one.Length * one.Centre);
        var polar = all.Sum(one => one.Length * (Math.Pow(one.Centre.DistanceTo(centre), 2) + one.Length * one.Length / 12));
        return strip.Grid.Actions.ToDictionary<GridActions, FootingLoading, Point>(actions => actions.Loading, Push, ReferenceEqualityComparer.Instance);

        Point Push(GridActions actions)
        {
            var twist = (actions.Torque - centre.Cross(actions.Horizontal)) / polar;
            Point[] ends = [.. new[] { strip.Strip.Axis.From, strip.Strip.Axis.To }
                .Select(end => strip.Strip.Plan.Turn(1 / length * actions.Horizontal + twist * (end - centre).Left))];
            return new(ends.Max(end => Math.Abs(end.X)), ends.Max(end => Math.Abs(end.Y)));
        }
    }

    private bool Outdoes(PairLoad other) =>
        Loading.Seismic == other.Loading.Seismic && Down >= other.Down && Rolling >= other.Rolling && Across >= other.Across && Push >= other.Push;
}
