using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;

namespace ReconstructionSuite.Engine.Mechanics.Nonlinear.Hinges;

/// <summary>A member's bending in one plane, returned to the limits that its law gives at the axial force of the same trial.</summary>
internal sealed class BendingHinge(BendingShape shape, BendingLaw law) : Hinge(new Patch(shape.X.Row, shape.Y.Row, law.FollowsAxialForce ? shape.Stretch : 0))
{
    private readonly bool follows = law.FollowsAxialForce, loaded = shape.Held != default;

    private Limits limits;
    private Bands bands;
    private int count;

    /// <summary>What the bands were worked out for.</summary>
    private (double Stretch, double HeldShare, double Share) known = (double.NaN, 0, 0);

    private double reliefX, reliefY, elasticX, elasticY;
    private Projection projection;

    /// <summary>The same member's, in the same analysis.</summary>
    public AxialHinge? Axial { get; set; }

    /// <summary>Of its first strength.</summary>
    public double Share { get; set; } = 1;

    public int Losses { get; set; }

    public YieldModes Yielded { get; private set; }

    public BendingShape Shape => shape;

    /// <summary>With those of the trial.</summary>
    private YieldModes Modes => Active == 0 || Share == 0 ? Yielded
        : Yielded | limits[projection.First].Mode | (projection.Second < 0 ? YieldModes.None : limits[projection.Second].Mode);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Respond(Trial trial)
    {
        var forces = trial.Forces;
        (elasticX, elasticY) = (forces[shape.X.Row] - reliefX, forces[shape.Y.Row] - reliefY);
        projection = Project(follows ? forces[shape.Stretch] : 0, trial.HeldShare);
        Active = 1 + projection.First + (BendingLaw.MostLimits * (1 + projection.Second));
        forces[shape.X.Row] = projection.X + (trial.Viscosity * (elasticX - projection.X));
        forces[shape.Y.Row] = projection.Y + (trial.Viscosity * (elasticY - projection.Y));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddTangent(Trial trial, Vector128<double>[] matrix, double damping)
    {
        var (kx, ky, lost) = (shape.X.Stiffness, shape.Y.Stiffness, damping - 1);
        var (xx, xy, yy) = (kx, 0.0, ky);
        if (projection.Second < 0)
        {
            var band = bands[projection.First];
            var (flowX, flowY) = (kx * band.A, ky * band.B);
            var weight = (flowX * band.A) + (flowY * band.B);
            (xx, xy, yy) = (flowX * flowX / weight, flowX * flowY / weight, flowY * flowY / weight);
        }

        var (byStretchX, byStretchY) = (0.0, 0.0);
        if (follows && Share > 0)
        {
            var stretch = trial.Forces[shape.Stretch];
            var nudge = 1e-6 * (1 + Math.Abs(stretch));
            var (nudged, rate) = (Project(stretch + nudge, trial.HeldShare), -lost * shape.StretchStiffness * (Axial?.Keeps(damping) ?? 1) / nudge);
            (byStretchX, byStretchY) = (rate * (nudged.X - projection.X), rate * (nudged.Y - projection.Y));
        }

        Patch.Add(matrix, new Slopes(lost * xx, lost * xy, byStretchX), new Slopes(lost * xy, lost * yy, byStretchY));
    }

    public override double Unsupported(Trial trial)
    {
        // The member's own loads can ask for more than any state allows.
        var carried = !loaded || projection.Satisfies(bands[..count], 1e-6 * (1 + Math.Abs(elasticX) + Math.Abs(elasticY)));
        return carried ? trial.Viscosity * Math.Max(Math.Abs(elasticX - projection.X), Math.Abs(elasticY - projection.Y)) : double.PositiveInfinity;
    }

    public override void Commit(Trial trial)
    {
        if (Active == 0) return;

        var flowed = 1 - trial.Viscosity;
        (reliefX, reliefY, Yielded) = (reliefX + (flowed * (elasticX - projection.X)), reliefY + (flowed * (elasticY - projection.Y)), Modes);
    }

    public override double Reach(Trial trial, double[] change)
    {
        var reach = double.PositiveInfinity;
        foreach (var band in bands[..count])
        {
            var rate = (band.A * shape.X.Stiffness * change[shape.X.Row]) + (band.B * shape.Y.Stiffness * change[shape.Y.Row]);
            reach = Math.Min(reach, Reach((band.A * projection.X) + (band.B * projection.Y), rate, band.Least, band.Most));
        }

        return reach;
    }

    /// <summary>Of a trial that has been committed.</summary>
    public PlaneState State(Trial trial)
    {
        var (x, y, held) = (trial.Forces[shape.X.Row], trial.Forces[shape.Y.Row], trial.HeldShare);
        return new(
            (x * shape.X.Unit.AtI) + (y * shape.Y.Unit.AtI) + (held * shape.Held.AtI),
            (x * shape.X.Unit.AtJ) + (y * shape.Y.Unit.AtJ) + (held * shape.Held.AtJ),
            shape.Rotations(trial.Deformations[shape.X.Row], trial.Deformations[shape.Y.Row]),
            shape.Rotations(reliefX == 0 ? 0 : reliefX / shape.X.Stiffness, reliefY == 0 ? 0 : reliefY / shape.Y.Stiffness),
            Compressions(trial.Forces[shape.Stretch], held));
    }

    public StrengthLoss NextLoss(Trial trial) =>
        Share == 0 || Modes is var modes && modes == YieldModes.None ? StrengthLoss.Never
        : law.NextLoss(modes, Compressions(trial.Forces[shape.Stretch], trial.HeldShare), Losses);

    private EndCompressions Compressions(double stretch, double heldShare) =>
        new(stretch + (heldShare * shape.HeldCompression.AtI), stretch + (heldShare * shape.HeldCompression.AtJ));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Projection Project(double stretch, double heldShare)
    {
        if (Share == 0 && !loaded) return new Projection(0, 0, 0, 1);
        if (stretch != known.Stretch || heldShare != known.HeldShare || Share != known.Share) FindBands(stretch, heldShare);
        return Projection.Onto(bands[..count], elasticX, elasticY, shape.X.Stiffness, shape.Y.Stiffness);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindBands(double stretch, double heldShare)
    {
        known = (stretch, heldShare, Share);
        count = law.Limits(Compressions(stretch, heldShare), limits);
        var (x, y, loads) = (shape.X.Unit, shape.Y.Unit, shape.Held);
        for (var k = 0; k < count; k++)
        {
            ref readonly var limit = ref limits[k];
            var held = heldShare * (loads.Measure(limit) + limit.OfLoads);
            bands[k] = new Band(x.Measure(limit), y.Measure(limit), Shared(limit.Least) - held, Shared(limit.Most) - held);
        }

        double Shared(double bound) => Share == 0 ? 0 : Share * bound;
    }

    [InlineArray(BendingLaw.MostLimits)]
    private struct Limits
    {
        private BendingLimit first;
    }

    [InlineArray(BendingLaw.MostLimits)]
    private struct Bands
    {
        private Band first;
    }
}
