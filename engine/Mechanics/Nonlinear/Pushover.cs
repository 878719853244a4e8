using ReconstructionSuite.Engine.Mechanics.Nonlinear.Hinges;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;

namespace ReconstructionSuite.Engine.Mechanics.Nonlinear;

public enum PushOutcome
{
    /// <summary>The control has moved on.</summary>
    Moved,

    /// <summary>Members have lost strength, with the control held.</summary>
    Dropped,

    /// <summary>A mechanism that the control does not hold has run away under the held loads.</summary>
    Collapsed,

    /// <summary>No equilibrium was found, and no structural cause for that.</summary>
    NotConverged,
}

/// <summary>A nonlinear static analysis under displacement control, taken one point of its curve at a time.</summary>
public sealed class Pushover
{
    /// <summary>Members within this share of their drift limit lose strength together, so that equal ones do, whatever the rounding.</summary>
    private const double Together = 0.004;

    /// <summary>A step is cut back until no drift is further than this past its limit.</summary>
    private const double Overshoot = 0.0005;

    /// <summary>Of the step asked for.</summary>
    private const double ShortestBend = 0.1;

    /// <summary>A step that passes a peak is held to this share of the straightness.</summary>
    private const double AtPeak = 0.05;

    /// <summary>
    /// The tangent's guess is held to this share of the straightness at every node, down to a share of the step. A step over many changes of the hinges
    /// can end on another branch while the base shear shows nothing.
    /// </summary>
    private const double InMembers = 0.5, ShortestGuess = 1.0 / 32;

    private readonly Equilibrium equilibrium;
    private readonly Stepper stepper;
    private readonly Watched[] watched;
    private readonly Dictionary<(int Member, BendingPlane Plane), int> places;
    private readonly int firstPlace;
    private readonly double origin;

    /// <summary>Of the loss of strength under way, the share that is done; 1 if there is none.</summary>
    private double released = 1;

    /// <summary>How far the control can go before a drift limit, at the rates of the last step.</summary>
    private double clearance = double.PositiveInfinity;

    internal Pushover(NonlinearFrame frame, Equilibrium equilibrium)
    {
        (this.equilibrium, stepper, origin) = (equilibrium, new Stepper(equilibrium), equilibrium.Control);
        State = new FrameState(frame, equilibrium);
        watched = [.. equilibrium.Hinges.OfType<BendingHinge>().Select(hinge => new Watched(hinge))];
        (places, firstPlace) = (frame.Parts.BendingOf, Array.FindIndex(equilibrium.Hinges, hinge => hinge is BendingHinge));
        Survey(0);
    }

    public double Displacement { get; private set; }

    public double LoadFactor => equilibrium.LoadFactor;

    public FrameState State { get; }

    /// <summary>Whether the next point will be a drop.</summary>
    public bool IsDropping => released < 1;

    public SolverEffort Effort => new(equilibrium.Evaluations, equilibrium.Factorisations, stepper.Relaxations);

    /// <summary>Of a plane that has a law.</summary>
    public BendingHistory History(int member, BendingPlane plane) => watched[places[(member, plane)] - firstPlace].History;

    /// <summary>False if the pattern does not move the control, which then cannot steer it.</summary>
    public bool MovesControl() => equilibrium.MovesControl();

    /// <summary>How far the control can move on before a hinge yields, for a frame that is still elastic. Exact in first order.</summary>
    /// <param name="sense">1 or -1.</param>
    public double ElasticReach(double sense) => equilibrium.Reach(sense);

    /// <summary>
    /// Finds the next point: the drop of members that are at their drift limit, or else a step that ends at the target, at a drift limit, or short of
    /// both where that helps it converge. After a collapse or a failure the state is not one of the curve.
    /// </summary>
    /// <param name="straightness">A step is shortened, a few times, while its load factor or a node's balance leaves the tangent by more than this share.</param>
    public PushOutcome Advance(double target, double straightness = double.PositiveInfinity) => IsDropping ? Drop() : Step(target, straightness);

    private PushOutcome Step(double target, double straightness)
    {
        var distance = target - Displacement;
        var share = Math.Min(1, Math.Max(clearance, Overshoot * Math.Abs(Displacement)) / Math.Abs(distance));
        var (before, slope) = (LoadFactor, double.NaN);
        if (double.IsFinite(straightness)) share *= equilibrium.StraightShare(share * distance, InMembers * straightness, ShortestGuess);
        while (true)
        {
            var reached = stepper.Find((Push: this, Distance: share * distance), static (step, part) => step.Push.SolveAt(part * step.Distance));
            if (reached.Outcome != PushOutcome.Moved) return reached.Outcome;

            share *= reached.Share;
            if (double.IsNaN(slope)) slope = (equilibrium.PredictedFactor - before) / share;
            if (reached.Relaxed || Math.Abs(share * distance) <= Together * Math.Abs(Displacement)) break;

            var passesPeak = slope * LoadFactor > 0 && equilibrium.Slope * distance * LoadFactor < 0;
            var bends = share > ShortestBend
                && Math.Abs(LoadFactor - before - (slope * share)) > (passesPeak ? AtPeak : 1) * straightness * Math.Abs(LoadFactor);
            if (Math.Min(bends ? 0.5 : 1, ShareWithinLimits()) is not (< 1 and var within)) break;

            share *= within;
        }

        equilibrium.Accept();
        Displacement = share == 1 ? target : Displacement + (share * distance);
        Survey(Math.Abs(share * distance));
        return PushOutcome.Moved;
    }

    private PushOutcome Drop()
    {
        var reached = stepper.Find(this, static (push, part) => push.SolveReleased(double.Lerp(push.released, 1, part)));
        if (reached.Outcome != PushOutcome.Moved) return reached.Outcome;

        equilibrium.Accept();
        released = reached.Share == 1 ? 1 : double.Lerp(released, 1, reached.Share);
        if (!IsDropping) Survey(0);
        return PushOutcome.Dropped;
    }

    private bool SolveAt(double distance) => equilibrium.Solve(1, origin + Displacement + distance);

    private bool SolveReleased(double share)
    {
        foreach (ref var member in watched.AsSpan()) member.Hinge.Share = share == 1 ? member.To : double.Lerp(member.From, member.To, share);
        return SolveAt(0);
    }

    /// <summary>The share of the trial step at which the first drift limit falls; 1 if it passes none.</summary>
    private double ShareWithinLimits()
    {
        var within = 1.0;
        foreach (ref var member in watched.AsSpan())
        {
            var (limit, drift) = (member.Hinge.NextLoss(equilibrium.Trial).Drift, member.Hinge.Shape.Drift(equilibrium.Trial.Deformations));
            if (drift <= (1 + Overshoot) * limit) continue;

            // A new mode of yielding can bring a limit that the drift has already passed, and only halving finds where.
            var aim = (1 - Overshoot) * limit;
            within = Math.Min(within, member.Drift < aim ? Math.Clamp((aim - member.Drift) / (drift - member.Drift), 0.01, 0.99) : 0.5);
        }

        return within;
    }

    /// <summary>Notes each drift at an accepted point, and starts the loss of strength of those that are at their limit.</summary>
    /// <param name="moved">By the control since the last point.</param>
    private void Survey(double moved)
    {
        clearance = double.PositiveInfinity;
        foreach (ref var member in watched.AsSpan())
        {
            var (loss, drift) = (member.Hinge.NextLoss(equilibrium.Trial), member.Hinge.Shape.Drift(equilibrium.Trial.Deformations));
            if (moved > 0) member.Rate = (drift - member.Drift) / moved;
            (member.Drift, member.From, member.To) = (drift, member.Hinge.Share, member.Hinge.Share);
            if (member.Hinge.Yielded != member.Noted)
            {
                member.Noted = member.Hinge.Yielded;
                member.History = member.History with
                {
                    Flexure = member.History.Flexure ?? (member.Noted.HasFlag(YieldModes.Flexure) ? Displacement : null),
                    Shear = member.History.Shear ?? (member.Noted.HasFlag(YieldModes.Shear) ? Displacement : null),
                };
            }

            if (drift >= (1 - Together) * loss.Drift)
            {
                member.History = member.History with { Loss = member.History.Loss ?? Displacement };
                (member.To, released) = (loss.Remaining, 0);
                member.Hinge.Losses++;
            }
            else if (member.Rate > 0)
            {
                clearance = Math.Min(clearance, (((1 - Overshoot) * loss.Drift) - drift) / member.Rate);
            }
        }
    }

    /// <summary>A member's drift at the last point and its growth with the control, and the shares of strength between which it is dropping.</summary>
    private record struct Watched(BendingHinge Hinge,
        double Drift = 0, double Rate = 0, double From = 1, double To = 1, YieldModes Noted = default, BendingHistory History = default);
}

/// <param name="Relaxations">Steps that had no equilibrium nearby, and were left to creep to one.</param>
public readonly record struct SolverEffort(int Evaluations, int Factorisations, int Relaxations);

/// <summary>The displacements by which a member had first yielded in each mode, and at which it first lost strength.</summary>
public readonly record struct BendingHistory(double? Flexure, double? Shear, double? Loss);
