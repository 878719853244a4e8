using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;
using ReconstructionSuite.Services.Analysis.Pushovers.Frames.Gauges;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

/// <summary>How one curve meets a criterion.</summary>
/// <param name="Displacement">At which it first fails, or else the last of the curve.</param>
/// <param name="Used">The most, up to the demand of the limit state.</param>
/// <param name="Point">Where that is.</param>
internal readonly record struct Outcome(double Displacement, bool Fails, double Used, FrameSnapshot? Point = null);

/// <summary>One check of one element at one limit state.</summary>
internal abstract record Criterion(string Element, FailureFamily Family, LimitState State, CheckRule Rule)
{
    public abstract Outcome Judge(FrameReadings curve);

    public abstract Check Check(FrameReadings curve, Outcome outcome);

    protected string Combination(FrameReadings curve) => $"{State} {curve.Run.Case.Name}";
}

/// <summary>A capacity that is read at every point.</summary>
internal sealed record GaugeCriterion(string Element, FailureFamily Family, LimitState State, CheckRule Rule, Gauge Gauge)
    : Criterion(Element, Family, State, Rule)
{
    /// <summary>Null if it is never reached.</summary>
    public static double? Crossing(IReadOnlyList<FrameSnapshot> points, Func<int, double> used)
    {
        for (var i = 0; i < points.Count; i++)
        {
            if (CheckRule.Passes(used(i))) continue;

            return i == 0 ? 0 : double.Lerp(points[i - 1].At.Displacement, points[i].At.Displacement, Math.Max(0, 1 - used(i - 1)) / (used(i) - used(i - 1)));
        }

        return null;
    }

    public override Outcome Judge(FrameReadings curve)
    {
        var (points, used, allowed, demand, worst) = (curve.Points, curve.Of(Gauge), Gauge.Allowed(State), curve.DemandAt(State), 0);
        for (var i = 1; i < used.Length && points[i].At.Displacement <= demand; i++)
        {
            if (used[i] > used[worst]) worst = i;
        }

        var crossing = Crossing(points, i => used[i] / allowed);
        return new(crossing ?? points[^1].At.Displacement, crossing is not null, used[worst] / allowed, points[worst]);
    }

    public override Check Check(FrameReadings curve, Outcome outcome)
    {
        var (demand, capacity, working) = Gauge.Read(outcome.Point!, State);
        working.Given("dtop", outcome.Point!.At.Displacement, "m", "framepush.symbol.read-at");
        return Rule.Apply(Element, Combination(curve), demand, capacity, working);
    }
}

/// <summary>A share of the displacement at which something happens to the whole frame, or to a wall.</summary>
/// <param name="Event">Null if it does not happen before the curve stops.</param>
/// <param name="Key">Of what that displacement is.</param>
internal sealed record EventCriterion(
    string Element, FailureFamily Family, LimitState State, CheckRule Rule, double Share, Func<FrameRun, double?> Event, string Key)
    : Criterion(Element, Family, State, Rule)
{
    public override Outcome Judge(FrameReadings curve)
    {
        var happens = Event(curve.Run);
        var capacity = Share * (happens ?? curve.Points[^1].At.Displacement);
        return new(capacity, happens is not null, CheckRule.Utilisation(curve.DemandAt(State), capacity));
    }

    public override Check Check(FrameReadings curve, Outcome outcome)
    {
        var working = curve.Explain(State)
            .Given("du", outcome.Displacement / Share, "m", outcome.Fails ? Key : "framepush.symbol.last")
            .Step("dC", FormattableString.Invariant($"{Share} · {{du}}"), outcome.Displacement, "m", "pushover.symbol.capacity");
        return Rule.Apply(Element, Combination(curve), curve.DemandAt(State), outcome.Displacement, working);
    }
}
