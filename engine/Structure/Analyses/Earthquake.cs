using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Analyses;

/// <summary>The effects of one spectrum along one direction, by lateral forces or by modes. NTC 7.3.3.</summary>
public sealed class Earthquake
{
    /// <summary>Below this share of the modal peak, the lateral forces' effect is rounding noise, and the sum of the modes gives the sign.</summary>
    private const double Noise = 1e-6;

    private readonly ElasticBuilding _building;
    private readonly double[]? _amplitudes;

    /// <param name="spectrum">The acceleration in g at a period in s.</param>
    /// <param name="lambda">λ of the lateral-force method, which also sets the accidental torques of a modal analysis.</param>
    public Earthquake(ElasticBuilding building, PlanDirection direction, AnalysisMethod method, Func<double, double> spectrum, double lambda)
    {
        (_building, Direction) = (building, direction);
        LateralBaseShear = LateralForces.BaseShear(spectrum(direction.Period), building.Loads.SeismicWeight, lambda);
        _amplitudes = method != AnalysisMethod.LateralForce
            ? [.. building.Modes.Select(
                mode => mode.Participation(direction.Axis) * spectrum(mode.Period) * Units.Gravity / CircularFrequencySquared(mode))]
            : null;
    }

    public PlanDirection Direction { get; }

    /// <summary>Fh, kN.</summary>
    public double LateralBaseShear { get; }

    /// <summary>On the accidental torques, for a storey that the modes shake harder than lateral forces would.</summary>
    public double TorqueFactor { get; init; } = 1;

    /// <summary>The base shear whose accidental torques act, kN.</summary>
    public double TwistingShear => TorqueFactor * LateralBaseShear;

    /// <summary>Each effect is combined on its own from its signed modal values, and takes the sign that lateral forces give it.</summary>
    public double Effect(Func<FrameResponse, double> read) =>
        Signed(LateralBaseShear * read(Direction.Push), _amplitudes is null ? [] : [.. _building.Modes.Select(mode => read(mode.Shape))]);

    public InPlaneForces Effect(Func<FrameResponse, InPlaneForces> read)
    {
        var lateral = LateralBaseShear * read(Direction.Push);
        InPlaneForces[] modal = _amplitudes is null ? [] : [.. _building.Modes.Select(mode => read(mode.Shape))];
        return new(
            Signed(lateral.N, Array.ConvertAll(modal, forces => forces.N)),
            Signed(lateral.V, Array.ConvertAll(modal, forces => forces.V)),
            Signed(lateral.M, Array.ConvertAll(modal, forces => forces.M)));
    }

    /// <summary>For effects that have been read already.</summary>
    /// <param name="underPush">Under the direction's lateral forces of 1 kN.</param>
    /// <param name="byMode">It is overwritten.</param>
    public double Effect(double underPush, double[] byMode) => Signed(LateralBaseShear * underPush, byMode);

    public InPlaneForces Torsion(Func<FrameResponse, InPlaneForces> read) => TwistingShear * read(Direction.Twist);

    /// <summary>The magnitude of an effect, with the accidental torque in its worse sense.</summary>
    public double Peak(Func<FrameResponse, double> read) => Math.Abs(Effect(read)) + Math.Abs(TwistingShear * read(Direction.Twist));

    /// <summary>The largest acceleration of any mass at the top of a storey, g.</summary>
    public double Acceleration(int storey)
    {
        var level = _building.Levels[storey];
        if (_amplitudes is null) return LateralBaseShear * _building.ForceShares[storey] / (level.Mass * Units.Gravity);

        return level.Masses.Max(mass =>
            Combine([.. _building.Modes.Select(mode => CircularFrequencySquared(mode) * mass.Node.Motion(mode.Shape).Dot(Direction.Heading))]))
                / Units.Gravity;
    }

    private static double CircularFrequencySquared(Mode mode) => Math.Pow(2 * Math.PI / mode.Period, 2);

    private double Signed(double lateral, double[] byMode)
    {
        if (_amplitudes is null) return lateral;

        var peak = Combine(byMode);
        return (Math.Abs(lateral) > Noise * peak ? lateral : byMode.Sum()) < 0 ? -peak : peak;
    }

    /// <summary>Scales the values in place by the modes' amplitudes.</summary>
    private double Combine(double[] byMode)
    {
        for (var i = 0; i < byMode.Length; i++) byMode[i] *= _amplitudes![i];
        return _building.Correlation.Combine(byMode);
    }
}
