using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Mechanics.Nonlinear;

namespace ReconstructionSuite.Engine.Structure.Pushovers.Frames;

/// <summary>One pushover of a concrete frame. Its hinges keep their strength, so that it also shows which members would fail after the first.</summary>
public sealed class FrameRun
{
    /// <summary>
    /// The first steps each add this acceleration to the elastic frame, g, or this drift if that is less. A later one is a share of the way so far.
    /// </summary>
    private const double FirstStep = 0.04, FirstDrift = 0.0004, Growth = 0.12;

    /// <summary>Beyond the rotation of any column.</summary>
    private const double HopelessDrift = 0.08;

    private const int MostPoints = 1000;

    private readonly Pushover _push;
    private readonly List<FrameSnapshot> _points = [];

    /// <param name="forces">By storey, with a sum of 1.</param>
    /// <param name="isEnough">Whether the curve so far goes past every demand.</param>
    /// <param name="stepScale">On the length of every step.</param>
    public FrameRun(PushedFrame frame, PushoverCase push, IReadOnlyList<double> forces, Func<IReadOnlyList<CurvePoint>, bool> isEnough, double stepScale = 1)
    {
        (Case, _push) = (push, frame.Push(push, forces));
        _points.Add(frame.Read(_push));
        End = Follow(frame, isEnough, stepScale);
    }

    public PushoverCase Case { get; }

    /// <summary>Each is in equilibrium.</summary>
    public IReadOnlyList<FrameSnapshot> Points => _points;

    public CurveEnd End { get; }

    public SolverEffort Effort => _push.Effort;

    public BendingHistory History(WallPart part) => _push.History(part.Member, part.Plane);

    private CurveEnd Follow(PushedFrame frame, Func<IReadOnlyList<CurvePoint>, bool> isEnough, double stepScale)
    {
        var period = (Case.IsAlongX() ? frame.Elastic.X : frame.Elastic.Y).Period;
        var first = Math.Min(FirstStep * Units.Gravity * Math.Pow(period / (2 * Math.PI), 2), FirstDrift * frame.Analysed.Loads.Model.Storeys[^1].Top);
        var (curve, peak) = (new List<CurvePoint> { default }, 0.0);
        while (_points.Count < MostPoints)
        {
            var outcome = _push.Advance(_push.Displacement + (stepScale * Math.Max(first, Growth * _push.Displacement)));
            if (outcome == PushOutcome.Collapsed) return CurveEnd.GravityCollapse;
            if (outcome == PushOutcome.NotConverged) break;

            _points.Add(frame.Read(_push));
            curve.Add(_points[^1].At);
            peak = Math.Max(peak, _push.LoadFactor);
            if (peak <= 0 || BilinearRule.Frames.IsSpent(_push.LoadFactor, peak)) return CurveEnd.LossOfStrength;
            if (_points[^1].Storeys.Max(storey => storey.Drift) > HopelessDrift) return CurveEnd.DriftExhausted;
            if (isEnough(curve)) return CurveEnd.BeyondDemand;
        }

        return CurveEnd.NotConverged;
    }
}
