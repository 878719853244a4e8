using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Framing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.LoadPaths;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Analyses;

/// <summary>One horizontal direction, with the responses to lateral forces whose sum is 1 kN.</summary>
/// <param name="Period">Of the mode with the most mass in this direction.</param>
/// <param name="Twist">To the accidental torques of those forces.</param>
public sealed record PlanDirection(Axis Axis, Point Heading, double Period, FrameResponse Push, FrameResponse Twist);

/// <summary>The linear responses of a building, all from one factorisation of its frame.</summary>
public sealed class ElasticBuilding
{
    /// <summary>Under flexible floors each wall has modes of its own, so all the modes are taken, up to this many.</summary>
    public const int MostModes = 400;

    /// <summary>With rigid floors throughout, this many modes leave out next to no mass. The model checks how much.</summary>
    private const int ModesOfFrames = 30;

    private readonly LinearFrame _solver;

    /// <exception cref="MechanismException">Some part of the building is not held.</exception>
    public ElasticBuilding(Building building, CodeEdition edition, LoadsResult loads, IReadOnlyDictionary<string, PierFixings> fixings)
    {
        (Loads, Top) = (loads, TopStorey.Of(building));
        Frame = new WallFrame(building, edition, loads, fixings);
        _solver = LinearFrame.Factorise(Frame.Model);
        Levels = Level.Of(Frame);
        Cases = [.. loads.Cases.Select((_, i) => _solver.Solve(StaticLoads.Of(Frame, Levels, loads, i)))];
        Patterns = SpanPatterns.Of(loads);
        var most = loads.Model.Members.Count > 0 && Frame.Masses.Count == Levels.Count ? ModesOfFrames : MostModes;
        Modes = _solver.Modes(Math.Min(most, Frame.Masses.Sum(mass => mass.IsDiaphragm ? 3 : 2)));
        Correlation = ModalCombination.Cqc([.. Modes.Select(mode => mode.Period)], 0.05);
        ForceShares = LateralForces.Distribute(
            1, [.. Levels.Zip(loads.Model.Storeys, (level, storey) => new StoreyWeight(storey.Top, level.Mass * Units.Gravity))]);

        var eccentricity = Eccentricity =
            building.Analysis.AccidentalEccentricity ?? (InfillLayout.IsUnevenInPlan(loads.Model) ? 2 : 1) * LateralForces.AccidentalEccentricity;
        X = Direction(Axis.X, new Point(1, 0), storey => eccentricity * loads.Model.Storeys[storey].SizeY);
        Y = Direction(Axis.Y, new Point(0, 1), storey => eccentricity * loads.Model.Storeys[storey].SizeX);
    }

    public LoadsResult Loads { get; }

    public WallFrame Frame { get; }

    /// <summary>The index of a top storey of another technology on masonry.</summary>
    public int? Top { get; }

    /// <summary>By storey.</summary>
    public IReadOnlyList<Level> Levels { get; }

    /// <summary>By load case.</summary>
    public IReadOnlyList<FrameResponse> Cases { get; }

    public IReadOnlyList<LoadPattern> Patterns { get; }

    /// <summary>The accidental one, as a share of the plan's size.</summary>
    public double Eccentricity { get; }

    public IReadOnlyList<Mode> Modes { get; }

    public ModalCombination Correlation { get; }

    /// <summary>The share of the base shear that the lateral-force method puts on each storey.</summary>
    public IReadOnlyList<double> ForceShares { get; }

    public PlanDirection X { get; }

    public PlanDirection Y { get; }

    public IReadOnlyList<PlanDirection> Directions => [X, Y];

    /// <summary>The mass that the solver found free to move, t.</summary>
    public Vector3D FreeMass => _solver.FreeMass;

    /// <summary>One distribution of forces cannot serve two bodies that sway on their own.</summary>
    public bool IsOneBody => Loads.Model.Storeys.All(storey => Region.FromRings(storey.Outline).Parts.Count() == 1);

    public IEnumerable<FramePier> PiersOf(int storey) => Frame.Piers.Where(pier => pier.Wall.Storey == storey);

    /// <summary>The shear along a heading that some piers take in their own planes.</summary>
    public static double Shear(IEnumerable<FramePier> piers, Point heading, FrameResponse response) =>
        piers.Sum(pier => pier.AtBase(response).V * pier.Wall.Axis.Direction.Dot(heading));

    /// <summary>The shear along a heading that the columns and braces of a storey take.</summary>
    public double FrameShear(int storey, Point heading, FrameResponse response) =>
        Frame.Skeleton.Uprights[storey].Sum(member => FrameNode.InPlan(member.OnFoot(response)).Dot(heading));

    /// <summary>The shear along a heading that all the walls, columns and braces of a storey take.</summary>
    public double StoreyShear(int storey, Point heading, FrameResponse response) =>
        Shear(PiersOf(storey), heading, response) + FrameShear(storey, heading, response);

    public FrameResponse Under(LoadPattern pattern) => _solver.Solve(StaticLoads.Of(Frame, Loads, pattern));

    /// <summary>The response to a force along a heading at each level, kN.</summary>
    public FrameResponse Push(Point heading, Func<int, double> forceOfStorey) =>
        Solve((loads, storey) => Levels[storey].Push(loads, forceOfStorey(storey) * heading));

    /// <summary>The response to the torques of lateral forces of 1 kN in all, each at an arm in m.</summary>
    public FrameResponse Twist(Func<int, double> armOfStorey) =>
        Solve((loads, storey) => Levels[storey].Turn(loads, ForceShares[storey] * armOfStorey(storey)));

    /// <summary>The mode with the most mass in a direction, as an oscillator controlled at the top storey. Modes of one period count together.</summary>
    public MainMode MainMode(PlanDirection direction)
    {
        if (Top is { } storey) return Deflected(direction, Levels[storey - 1]);
        var modes = OfPeriod(direction.Period).ToList();
        double Motion(Func<FrameResponse, Point> read) => modes.Sum(mode => mode.Participation(direction.Axis) * read(mode.Shape).Dot(direction.Heading));
        var (masses, top) = (Levels.SelectMany(level => level.Masses).ToList(), Motion(Levels[^1].Motion));
        double[] shape = [.. masses.Select(mass => Motion(mass.Node.Motion) / top)];
        var oscillator = N2.OscillatorOf(masses.ConvertAll(mass => mass.Mass), shape);

        // A mode that leaves the top still, or moves it backwards, cannot be controlled there.
        return oscillator is { Participation: > 0, Mass: > 0 } && double.IsFinite(oscillator.Mass)
            ? new MainMode(oscillator, modes.Sum(mode => mode.MassRatio(direction.Axis)), shape)
            : new MainMode(new Oscillator(1, masses.Sum(mass => mass.Mass)), MassRatio: 0, [.. masses.Select(_ => 1.0)]);
    }

    /// <summary>
    /// The first mode estimated from the lateral forces (NTC 7.8.5), controlled at the top masonry floor. The mode with the most mass would not do:
    /// under a flexible top storey it is the second, in which that storey swings backwards.
    /// </summary>
    private MainMode Deflected(PlanDirection direction, Level control)
    {
        var (masses, unit) = (Levels.SelectMany(level => level.Masses).ToList(), control.Motion(direction.Push).Dot(direction.Heading));
        double[] shape = [.. masses.Select(mass => mass.Node.Motion(direction.Push).Dot(direction.Heading) / unit)];
        var oscillator = N2.OscillatorOf(masses.ConvertAll(mass => mass.Mass), shape);
        return new(oscillator, oscillator.Participation * oscillator.Mass / masses.Sum(mass => mass.Mass), shape);
    }

    private IEnumerable<Mode> OfPeriod(double period) => Modes.Where(mode => Math.Abs(mode.Period / period - 1) < 1e-6);

    private PlanDirection Direction(Axis axis, Point heading, Func<int, double> arm)
    {
        // Modes of one period may be mixed in any proportion, so they count together.
        var period = Modes.MaxBy(mode => OfPeriod(mode.Period).Sum(other => other.MassRatio(axis)))!.Period;
        return new(axis, heading, period, Push(heading, storey => ForceShares[storey]), Twist(arm));
    }

    private FrameResponse Solve(Action<FrameLoads, int> loadStorey)
    {
        var loads = new FrameLoads();
        for (var storey = 0; storey < Levels.Count; storey++) loadStorey(loads, storey);
        return _solver.Solve(loads);
    }
}
