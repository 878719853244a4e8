using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Hinges;
using ReconstructionSuite.Engine.Mechanics.Sparse;

namespace ReconstructionSuite.Engine.Mechanics.Nonlinear;

/// <summary>A pattern of forces, and the weights of the motions whose sum controls it. Both are by equation.</summary>
internal sealed record Drive(double[] Pattern, double[] Control);

/// <summary>
/// Finds one step's equilibrium by Newton's method, from the last accepted step. It allocates nothing as it goes.
/// The tangent is not symmetric where a strength follows an axial force, and not definite on a falling branch.
/// </summary>
internal sealed class Equilibrium
{
    /// <summary>Of the largest applied force.</summary>
    public const double Tolerance = 1e-6;

    private const int MostIterations = 40;
    private const double MostDamping = 0.03, RunawayRotation = 0.3;

    private readonly NonlinearFrame frame;
    private readonly Drive? drive;
    private readonly SparseLu factor;
    private readonly Vector128<double>[] pair;
    private readonly double[] unbalanced, accepted, start, direction, underPattern;
    private readonly double largestHeld, largestPattern, firstSlope;
    private double acceptedFactor, acceptedHeldShare, largestForce, factorisedDamping;

    /// <summary>Whether a hinge has changed its limits since the matrix was factorised.</summary>
    private bool stale = true;

    /// <summary>Whether the trial is the tangent's guess for the next step, and has been evaluated.</summary>
    private bool predicted;

    /// <param name="from">The analysis whose accepted state this one starts from; null for the unloaded frame.</param>
    public Equilibrium(NonlinearFrame frame, Equilibrium? from = null, Drive? drive = null)
    {
        var size = frame.Pattern.Size;
        (this.frame, this.drive, factor, pair) = (frame, drive, new SparseLu(frame.Pattern), new Vector128<double>[size]);
        (unbalanced, start, direction, underPattern) = (new double[size], new double[size], new double[size], new double[size]);
        (accepted, Motions) = from is null ? (new double[size], new double[size]) : ([.. from.accepted], [.. from.accepted]);
        (largestHeld, largestPattern) = (Largest(frame.Held), drive is null ? 0 : Largest(drive.Pattern));
        (acceptedHeldShare, largestForce) = (from?.acceptedHeldShare ?? 0, from?.largestForce ?? 0);
        Trial = new Trial(frame.Rows.Count) { HeldShare = acceptedHeldShare };

        Hinges = [.. ((IEnumerable<Hinge>?)from?.Hinges ?? frame.Parts.Hinges).Select(hinge => hinge.Copy())];
        foreach (var (place, index) in frame.Parts.BendingOf)
        {
            if (frame.Parts.AxialOf.TryGetValue(place.Member, out var axial)) ((BendingHinge)Hinges[index]).Axial = (AxialHinge)Hinges[axial];
        }

        Evaluate();
        if (drive is null) return;

        Refresh();
        firstSlope = Slope;
    }

    public Hinge[] Hinges { get; }

    public Trial Trial { get; }

    public double[] Motions { get; }

    public double LoadFactor { get; private set; }

    /// <summary>Where the tangent at the start of the step put it.</summary>
    public double PredictedFactor { get; private set; }

    /// <summary>Of the load factor against the control, on the last tangent.</summary>
    public double Slope => 1 / Dot(drive!.Control, underPattern);

    public int Evaluations { get; private set; }

    public int Factorisations { get; private set; }

    /// <summary>The largest force that has been applied, which the tolerances refer to.</summary>
    public double ForceScale => Math.Max(largestForce, Math.Max(Trial.HeldShare * largestHeld, Math.Abs(LoadFactor) * largestPattern));

    /// <summary>The largest force that is out of balance.</summary>
    public double Imbalance { get; private set; }

    public double Control => drive is null ? 0 : Dot(drive.Control, Motions);

    /// <summary>From the present trial, which it leaves wherever it ends.</summary>
    /// <param name="control">Ignored without a drive.</param>
    public bool Solve(double heldShare, double control)
    {
        Trial.HeldShare = heldShare;
        if (drive is null || !(Predict(control) || predicted)) Evaluate();
        predicted = false;
        if (drive is null) largestForce = Math.Max(largestForce, Largest(unbalanced));

        var (damping, last) = (Trial.Viscosity, double.PositiveInfinity);
        for (var iteration = 0; Imbalance > Tolerance * ForceScale; iteration++)
        {
            if (iteration == MostIterations) return false;
            if (stale || damping > Trial.Viscosity || damping != factorisedDamping || Imbalance > 0.05 * last) Factorise(damping);

            last = Imbalance;
            var taken = Move(Correct(control));
            damping = Math.Max(Trial.Viscosity, taken < 0.3 ? Math.Clamp(10 * damping, 1e-3, MostDamping) : taken < 1 ? damping : damping / 30);
        }

        return double.IsFinite(Imbalance) && (drive is null || Math.Abs(Control - control) <= 1e-9 * (Math.Abs(control) + 1e-3));
    }

    /// <summary>Leaves the trial on the last tangent, and gives the share of the distance over which that is in balance within the tolerance.</summary>
    /// <param name="tolerance">Of the largest applied force.</param>
    public double StraightShare(double distance, double tolerance, double least)
    {
        Refresh();
        var (share, change) = (1.0, distance * Slope);
        while (true)
        {
            TensorPrimitives.MultiplyAdd<double>(underPattern, share * change, accepted, Motions);
            PredictedFactor = LoadFactor = acceptedFactor + (share * change);
            Evaluate();
            var excess = Imbalance / (tolerance * ForceScale);
            predicted = !(excess > 1) || share == least;
            if (predicted) return share;

            share = Math.Max(least, share * Math.Clamp(1 / Math.Sqrt(excess), 0.25, 0.7));
        }
    }

    /// <summary>The largest force that no limit allows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Unsupported()
    {
        var unsupported = 0.0;
        foreach (var hinge in Hinges) unsupported = Math.Max(unsupported, hinge.Unsupported(Trial));
        return unsupported;
    }

    /// <summary>Whether a member has turned far beyond small displacements.</summary>
    public bool HasRunAway() => Array.Exists(Hinges, hinge => hinge is BendingHinge bending && bending.Shape.Drift(Trial.Deformations) > RunawayRotation);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Accept()
    {
        Motions.CopyTo(accepted, 0);
        (acceptedFactor, acceptedHeldShare, largestForce) = (LoadFactor, Trial.HeldShare, ForceScale);
        foreach (var hinge in Hinges) hinge.Commit(Trial);
    }

    public void Revert()
    {
        accepted.CopyTo(Motions, 0);
        (LoadFactor, Trial.HeldShare) = (acceptedFactor, acceptedHeldShare);
        Evaluate();
        stale = true;
    }

    /// <summary>False if the axial forces would buckle the frame even with its hinges locked.</summary>
    public bool IsStable()
    {
        Factorise(damping: 1);
        return Enumerable.Range(0, frame.Pattern.Size).All(equation => factor.Pivot(equation) > 0);
    }

    /// <summary>
    /// Whether the trial would stay if it were disturbed with the control held. A long step can converge to an equilibrium that would not.
    /// The control holds one falling mode, which reverses the slope and the determinant. Only that sign means anything in an unsymmetric matrix.
    /// </summary>
    public bool IsSteady()
    {
        if (drive is null) return true;

        Refresh();
        var falling = 0;
        for (var equation = 0; equation < Motions.Length; equation++) falling += factor.Pivot(equation) < 0 ? 1 : 0;
        return (falling % 2 == 1) == (Slope * firstSlope < 0);
    }

    public bool MovesControl()
    {
        Refresh();
        return Math.Abs(Dot(drive!.Control, underPattern)) > 1e-10 * Largest(underPattern);
    }

    /// <summary>How far the control can move, in the given sense, before a hinge of the elastic frame yields.</summary>
    public double Reach(double sense)
    {
        Refresh();
        TensorPrimitives.Multiply<double>(underPattern, sense * Slope, direction);
        var change = new double[frame.Rows.Count];
        frame.Rows.Deform(direction, change);
        var reach = double.PositiveInfinity;
        foreach (var hinge in Hinges) reach = Math.Min(reach, hinge.Reach(Trial, change));
        return reach;
    }

    private static double Largest(double[] values) => values.Length == 0 ? 0 : Math.Abs(TensorPrimitives.MaxMagnitude(values));

    private static double Dot(double[] first, double[] second) => TensorPrimitives.Dot<double>(first, second);

    /// <summary>Brings the response to the pattern up to date.</summary>
    private void Refresh()
    {
        if (!stale && factorisedDamping == Trial.Viscosity) return;

        Factorise(Trial.Viscosity);
        Correct(Control);
    }

    /// <summary>Follows the last tangent to the new control, which is exact unless a hinge changes on the way. False if the control stays.</summary>
    private bool Predict(double control)
    {
        var distance = control - Control;
        if (Math.Abs(distance) <= 1e-12 * (Math.Abs(control) + 1e-3)) return false;

        Refresh();
        var change = distance * Slope;
        TensorPrimitives.MultiplyAdd<double>(underPattern, change, Motions, Motions);
        PredictedFactor = LoadFactor += change;
        Evaluate();
        return true;
    }

    /// <summary>Sets the direction, and gives the change of the load factor that goes with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Correct(double control)
    {
        var pattern = drive?.Pattern ?? unbalanced;
        for (var k = 0; k < pair.Length; k++) pair[k] = Vector128.Create(unbalanced[k], pattern[k]);
        factor.Solve(pair);
        for (var k = 0; k < pair.Length; k++) (direction[k], underPattern[k]) = (pair[k][0], pair[k][1]);
        if (drive is null) return 0;

        var change = (control - Control - Dot(drive.Control, direction)) / Dot(drive.Control, underPattern);
        TensorPrimitives.MultiplyAdd<double>(underPattern, change, direction, direction);
        return change;
    }

    /// <summary>Goes along the direction until the forces out of balance do little work on it, and gives the share that it went.</summary>
    private double Move(double factorChange)
    {
        Motions.CopyTo(start, 0);
        var (startFactor, before) = (LoadFactor, Imbalance);
        var patternWork = drive is null ? 0 : factorChange * Dot(drive.Pattern, direction);
        var pushing = Dot(unbalanced, direction) + patternWork;
        double WorkAt(double share)
        {
            TensorPrimitives.MultiplyAdd<double>(direction, share, start, Motions);
            LoadFactor = startFactor + (share * factorChange);
            Evaluate();
            return Dot(unbalanced, direction) + ((1 - share) * patternWork);
        }

        var (low, atLow, high, atHigh) = (0.0, pushing, 1.0, WorkAt(1));
        if (Imbalance < 0.7 * before || (pushing > 0 && atHigh > -0.5 * pushing)) return 1;

        for (var search = 0; ; search++)
        {
            var share = low == 0 ? high * Math.Clamp(atLow / (atLow - atHigh), 0.02, 0.25) * (search == 0 ? 2 : 1) : Math.Sqrt(low * high);
            if (!(pushing > 0)) share = high / 4;
            var work = WorkAt(share);
            if (search == 8 || (pushing > 0 ? Math.Abs(work) <= 0.5 * pushing : Imbalance < 2 * before)) return share;

            if (work > 0 && pushing > 0) (low, atLow) = (share, work);
            else (high, atHigh) = (share, work);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Factorise(double damping)
    {
        Factorisations++;
        frame.Elastic.CopyTo(factor.Entries, 0);
        foreach (var hinge in Hinges)
        {
            if (hinge.Active != 0) hinge.AddTangent(Trial, factor.Entries, damping);
        }

        factor.Factorise();
        (stale, factorisedDamping) = (false, damping);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Evaluate()
    {
        Evaluations++;
        frame.Rows.Deform(Motions, Trial.Deformations);
        foreach (var (row, deformation) in frame.Parts.Imposed) Trial.Deformations[row] += Trial.HeldShare * deformation;
        TensorPrimitives.Multiply<double>(frame.Rows.Stiffnesses, Trial.Deformations, Trial.Forces);
        foreach (var hinge in Hinges)
        {
            var active = hinge.Active;
            hinge.Respond(Trial);
            stale |= hinge.Active != active;
        }

        TensorPrimitives.Multiply<double>(frame.Held, Trial.HeldShare, unbalanced);
        if (drive is not null) TensorPrimitives.MultiplyAdd<double>(drive.Pattern, LoadFactor, unbalanced, unbalanced);
        frame.Rows.SubtractResistance(Trial.Forces, unbalanced);
        Imbalance = Largest(unbalanced);
    }
}
