using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Ground;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Pads;

/// <summary>The pad under one column, and the forces on its underside.</summary>
/// <param name="Ties">The tie beams that end on it, and their infills.</param>
/// <param name="Shaken">The part of those that moves with the ground, kN.</param>
internal sealed record Pad(FootingDesign Design, ColumnFoot Foot, FootingPlan Plan, DeadWeight Ties, double Shaken)
{
    /// <summary>With the fill on it, kN.</summary>
    public double Weight { get; } = Design.Concrete.UnitWeight * Design.Footing.Height * Plan.Area + Design.Fill * Math.Max(0, Plan.Area - Foot.Plan.Area);

    public PadState Under(FootingLoading loading) =>
        State(loading.Combination, false, loading.OnColumn(Foot), loading.Factored(Ties), loading.WeightFactor, default);

    /// <summary>The peaks of the earthquake with every sign, and the pad's own inertia going the same way as the column's push.</summary>
    /// <param name="factor">On the effects of the analysis.</param>
    /// <param name="acceleration">Of the ground, g.</param>
    public IEnumerable<PadState> InEarthquake(FootingLoading gravity, double factor, double acceleration)
    {
        var (lasting, bothWays) = (gravity.OnColumn(Foot), acceleration * double.Hypot(1, DesignActions.Accompanying));
        foreach (var (name, peak) in BaseActions.Peaks(Foot.Effects))
        {
            var push = new Point(peak.Hx, peak.Hy);
            var column = (lasting + factor * peak) with { Twist = Math.Abs(lasting.Twist) + factor * peak.Twist };

            // A column that takes no shear leaves the direction open.
            Point[] directions = push.Norm > 1e-6 ? [1 / push.Norm * push] : [Plan.Heading, Plan.Heading.Left];
            foreach (var direction in directions) yield return State(name, true, column, Ties.Total, 1, bothWays * direction);
        }
    }

    private PadState State(string combination, bool seismic, BaseForces column, double ties, double weightFactor, Point acceleration)
    {
        var atTop = new Point(column.Hx, column.Hy) + (Shaken + Design.LowerWeight(Foot.Plan.Area)) * acceleration;
        var push = atTop + Weight * acceleration;
        var moment = new Point(column.Mx, column.My) + Design.Footing.Height * atTop + Design.InertiaHeight * Weight * acceleration;
        var underside = new BaseForces(column.N + ties + weightFactor * Weight, push.X, push.Y, moment.X, moment.Y, column.Twist);
        return new PadState(
            new BaseState(combination, seismic, Plan.Turn(underside), column.N), Plan.Turn(column with { N = column.N + ties }), weightFactor * Weight);
    }
}

/// <param name="Column">With the tie beams' weight, in the pad's axes.</param>
/// <param name="Weight">Of the pad and its fill, with its factor, kN.</param>
internal sealed record PadState(BaseState Base, BaseForces Column, double Weight);
