using System.Text.Json.Serialization;

namespace ReconstructionSuite.Contracts.Analysis;

/// <summary>
/// At a section of a member, in its own axes, kN and kN·m. N is positive in compression. My stretches the face at -z, so it is sagging in a beam,
/// and Vz is its slope. Mz stretches the face at -y, and Vy is its slope.
/// </summary>
[JsonConverter(typeof(StationForcesConverter))]
public readonly record struct StationForces(double N, double Vy, double Vz, double T, double My, double Mz)
{
    public static StationForces operator +(StationForces a, StationForces b) => new(a.N + b.N, a.Vy + b.Vy, a.Vz + b.Vz, a.T + b.T, a.My + b.My, a.Mz + b.Mz);

    public static StationForces operator *(double factor, StationForces a) =>
        new(factor * a.N, factor * a.Vy, factor * a.Vz, factor * a.T, factor * a.My, factor * a.Mz);
}

/// <summary>A stretch of a member between two joints. Its loads give the forces inside it by statics.</summary>
/// <param name="Start">Along the member, m.</param>
/// <param name="Cases">At its start, by load case and then by <see cref="AnalysisResult.Patterns"/>.</param>
/// <param name="Drops">In the same order: how far its end sinks below its start, m, with the stiffness of the analysis.</param>
/// <param name="AtStart">The earthquake there, as in <see cref="SectionEffects"/>.</param>
public sealed record PieceEffects(
    double Start, double End, IReadOnlyList<StationForces> Cases, IReadOnlyList<double> Drops, SeismicForces AtStart, SeismicForces AtEnd);

public sealed record SeismicForces(StationForces EarthquakeX, StationForces EarthquakeY, StationForces TorsionX, StationForces TorsionY);

/// <summary>One imposed load, on only some spans of every beam.</summary>
/// <param name="Case">The load case that it stands for.</param>
/// <param name="Period">The arrangement repeats after this many spans.</param>
/// <param name="Skipped">The place of the one span in each period that is left empty.</param>
public sealed record LoadPattern(int Case, int Period, int Skipped);

/// <summary>What the frame puts on the foundations at a joint, in the plan's axes, kN and kN·m.</summary>
/// <param name="N">Downwards.</param>
/// <param name="Hx">Towards +X.</param>
/// <param name="Mx">Presses down the side at +X, so that Mx / N is an eccentricity along X.</param>
public readonly record struct BaseForces(double N, double Hx, double Hy, double Mx, double My, double Twist)
{
    public static BaseForces operator +(BaseForces a, BaseForces b) => new(a.N + b.N, a.Hx + b.Hx, a.Hy + b.Hy, a.Mx + b.Mx, a.My + b.My, a.Twist + b.Twist);

    public static BaseForces operator *(double factor, BaseForces a) =>
        new(factor * a.N, factor * a.Hx, factor * a.Hy, factor * a.Mx, factor * a.My, factor * a.Twist);
}

/// <summary>As <see cref="SectionEffects"/>, for a joint on the foundations.</summary>
public sealed record BaseEffects(IReadOnlyList<BaseForces> Cases, BaseForces EarthquakeX, BaseForces EarthquakeY, BaseForces TorsionX, BaseForces TorsionY);
