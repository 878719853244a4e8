using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Grillages;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Ground;

namespace ReconstructionSuite.Services.Foundations.Rafts;

/// <summary>A loading as point loads on the plate, and as its resultant on the underside.</summary>
internal sealed class RaftActions
{
    private readonly RaftPlan plan;
    private readonly List<PlateLoad> loads = [];
    private readonly double height;
    private BaseForces resultant;

    /// <param name="filled">The raft is covered with fill up to the level of the ground.</param>
    public RaftActions(FootingDesign design, RaftPlan plan, FootingLoading loading, bool filled)
    {
        (this.plan, Loading, height) = (plan, loading, design.Footing.Height);
        var (model, acceleration) = (design.Model, loading.GroundAcceleration);
        foreach (var wall in model.WallsOf(0))
        {
            foreach (var pier in wall.Piers)
            {
                var forces = loading.OnPier(pier);
                foreach (var patch in PierPatches.Of(pier, forces with { M = forces.M + forces.V * height })) Press(wall.Axis, patch);
                Push(wall.Axis.At(pier.Centre), forces.V * wall.Axis.Direction);
            }
        }

        foreach (var infill in model.Infills.Where(infill => infill.Storey == 0))
        {
            Press(new Segment(infill.From, infill.To), new Patch(new(0, infill.Length), loading.Factored(design.WeightOf(infill))));
        }

        foreach (var foot in design.Feet)
        {
            var forces = loading.OnColumn(foot);
            var moment = new Point(forces.Mx, forces.My) + height * new Point(forces.Hx, forces.Hy);

            // At the centres of its four quarters.
            foreach (var corner in foot.Plan.Outline) Press(0.5 * (foot.At + corner), forces.N / 4, 0.25 * moment);
            Push(foot.At, new Point(forces.Hx, forces.Hy));
            resultant += new BaseForces(0, 0, 0, 0, 0, forces.Twist);
        }

        // The raft, its fill and the lower half of what stands on it move with the ground. Their inertia is spread over it, as couples.
        var (carried, own) = (resultant.N, design.Concrete.UnitWeight * height + (filled ? design.Fill : 0));
        var (weight, lower) = (own * plan.Shape.Area, design.Building.Loads.SeismicWeight - design.Building.Loads.StoreyWeights.Sum());
        InertiaMoment = plan.Equivalent.Turn((weight * design.InertiaHeight + lower * height) * acceleration);
        Push(plan.Equivalent.Centre, (weight + lower) * acceleration);
        Spread = loading.WeightFactor * own - design.PorePressure;
        var whole = resultant + new BaseForces(loading.WeightFactor * weight, 0, 0, InertiaMoment.X, InertiaMoment.Y, 0);
        State = new BaseState(loading.Combination, loading.Seismic, whole, carried);
    }

    public FootingLoading Loading { get; }

    /// <summary>The raft's own weight and that of its fill, less the push of the water, kPa.</summary>
    public double Spread { get; }

    public BaseState State { get; }

    private Point InertiaMoment { get; }

    /// <summary>Null if there is no equilibrium.</summary>
    public PlateState? Solve(WinklerPlate plate)
    {
        var perArea = 1 / plan.Shape.Area * InertiaMoment;
        var couples = perArea == default ? [] : plate.Nodes.Select(node => new PlateLoad(node.X, node.Y, 0, node.Area * perArea.X, node.Area * perArea.Y));
        return plate.Solve(loads.Concat(couples), Spread);
    }

    private void Press(Segment axis, Patch patch)
    {
        var count = 1 + (int)(2 * patch.Extent.Length / Math.Min(plan.Cell.X, plan.Cell.Y) + Tolerances.Rounding);
        for (var k = 0.5; k < count; k++) Press(axis.At(patch.Extent.Start + patch.Extent.Length * k / count), patch.Force / count, default);
    }

    private void Press(Point at, double force, Point moment)
    {
        var (place, own, arm) = (plan.InGrid(at), plan.Equivalent.Turn(moment), plan.Equivalent.Turn(at - plan.Equivalent.Centre));
        loads.Add(new PlateLoad(place.X, place.Y, force, own.X, own.Y));
        resultant += new BaseForces(force, 0, 0, own.X + force * arm.X, own.Y + force * arm.Y, 0);
    }

    private void Push(Point at, Point force)
    {
        var push = plan.Equivalent.Turn(force);
        resultant += new BaseForces(0, push.X, push.Y, 0, 0, (at - plan.Equivalent.Centre).Cross(force));
    }
}
