using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Concrete.Frames;

/// <summary>The largest value of a force, and the combination that gives it.</summary>
internal readonly record struct Peak(double Value, string Combination)
{
    public static Peak None => new(double.NegativeInfinity, CheckRule.NoCombination);

    public Peak Or(Peak other) => other.Value <= Value ? this : other;
}

/// <summary>The extremes of the forces over some combinations and stations, kN and kN·m. Shears, the torque and Mz count by their magnitude.</summary>
internal sealed class ForceEnvelope
{
    public double LeastN { get; private set; } = double.PositiveInfinity;

    public double MostN { get; private set; } = double.NegativeInfinity;

    public double Torque { get; private set; }

    /// <summary>My; negative where the section only hogs.</summary>
    public Peak Sagging { get; private set; } = Peak.None;

    /// <summary>-My.</summary>
    public Peak Hogging { get; private set; } = Peak.None;

    public Peak Mz { get; private set; } = Peak.None;

    public Peak Vz { get; private set; } = Peak.None;

    public Peak Vy { get; private set; } = Peak.None;

    public bool IsEmpty => LeastN > MostN;

    /// <summary>The two extremes, or one where they are the same.</summary>
    public double[] AxialForces => IsEmpty ? [] : MostN - LeastN < 1e-3 ? [LeastN] : [LeastN, MostN];

    public void Add(string combination, in StationForces forces)
    {
        (LeastN, MostN, Torque) = (Math.Min(LeastN, forces.N), Math.Max(MostN, forces.N), Math.Max(Torque, Math.Abs(forces.T)));
        if (forces.My > Sagging.Value) Sagging = new(forces.My, combination);
        if (-forces.My > Hogging.Value) Hogging = new(-forces.My, combination);
        if (Math.Abs(forces.Mz) > Mz.Value) Mz = new(Math.Abs(forces.Mz), combination);
        if (Math.Abs(forces.Vz) > Vz.Value) Vz = new(Math.Abs(forces.Vz), combination);
        if (Math.Abs(forces.Vy) > Vy.Value) Vy = new(Math.Abs(forces.Vy), combination);
    }

    /// <summary>Takes in the envelope at a share of the way from one station to the next.</summary>
    public void Add(ForceEnvelope from, ForceEnvelope to, double share)
    {
        if (from.IsEmpty) return;

        (LeastN, MostN) = (Math.Min(LeastN, double.Lerp(from.LeastN, to.LeastN, share)), Math.Max(MostN, double.Lerp(from.MostN, to.MostN, share)));
        Torque = Math.Max(Torque, double.Lerp(from.Torque, to.Torque, share));
        (Sagging, Hogging) = (Sagging.Or(Between(from.Sagging, to.Sagging)), Hogging.Or(Between(from.Hogging, to.Hogging)));
        (Mz, Vz, Vy) = (Mz.Or(Between(from.Mz, to.Mz)), Vz.Or(Between(from.Vz, to.Vz)), Vy.Or(Between(from.Vy, to.Vy)));

        Peak Between(Peak first, Peak last) => new(double.Lerp(first.Value, last.Value, share), (share < 0.5 ? first : last).Combination);
    }
}
