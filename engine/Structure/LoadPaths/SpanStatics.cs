using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;

namespace ReconstructionSuite.Engine.Structure.LoadPaths;

/// <summary>Carries the forces of one section of a member to another, past its loads.</summary>
public static class SpanStatics
{
    /// <summary>Far enough past a point load to have it behind, m.</summary>
    public const double Hair = 1e-6;

    public static StationForces Along(ModelMember member, StationForces known, double from, double to, IReadOnlyList<SpanLoad> loads, int loadCase)
    {
        var (weight, moment, torque) = (0.0, 0.0, 0.0);
        for (var i = 0; i < loads.Count; i++)
        {
            var load = loads[i];
            var (force, twist) = (load.Forces[loadCase], load.Torques.Count > 0 ? load.Torques[loadCase] : 0);
            if (force == 0 && twist == 0) continue;

            var (share, centre) = Within(load, from, to);
            (weight, moment, torque) = (weight + share * force, moment + share * force * (to - centre), torque + share * twist);
        }

        var rise = (member.End.Level - member.Start.Level) / member.Length;
        var (across, distance) = (Math.Sqrt(Math.Max(0, 1 - rise * rise)), to - from);
        return new(
            known.N - rise * weight, known.Vy, known.Vz - across * weight, known.T - torque,
            known.My + known.Vz * distance - across * moment, known.Mz + known.Vy * distance);
    }

    /// <summary>The share of a load that lies on a stretch, and where that acts. A point load at the stretch's start is on it, but for one on the member's joint.</summary>
    public static (double Share, double Centre) Within(SpanLoad load, double from, double to)
    {
        var length = load.End - load.Start;
        if (length == 0) return (load.Start > 0 && load.Start >= from && load.Start < to ? 1 : 0, load.Start);

        var (start, end) = (Math.Max(from, load.Start), Math.Min(to, load.End));
        if (end <= start) return (0, start);

        var (first, last) = (Intensity(start), Intensity(end));
        return first + last == 0 ? (0, start) : ((first + last) * (end - start) / length, start + (end - start) * (first + 2 * last) / (3 * (first + last)));

        double Intensity(double at) => double.Lerp(1 - load.Bias, load.Bias, (at - load.Start) / length);
    }
}
