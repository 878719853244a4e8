using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames.Gauges;

internal readonly record struct Reading(double Demand, double Capacity, Working Working);

/// <summary>Reads how much of one capacity is used at any point of any curve. It holds no state.</summary>
internal abstract class Gauge
{
    /// <summary>It runs at every point, and allocates nothing.</summary>
    public abstract double Used(FrameSnapshot point);

    /// <summary>The share of that capacity which a limit state allows.</summary>
    public virtual double Allowed(LimitState state) => 1;

    /// <summary>For the point that governs.</summary>
    public abstract Reading Read(FrameSnapshot point, LimitState state);

    /// <summary>No capacity, or no number, is used up.</summary>
    protected static double Ratio(double demand, double capacity) => CheckRule.Utilisation(demand, capacity);
}
