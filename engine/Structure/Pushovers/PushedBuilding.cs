using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Mechanics.Nonlinear;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>The frame of the linear analysis, with nonlinear members, under the gravity loads of the seismic combination.</summary>
public sealed class PushedBuilding
{
    /// <summary>Of the weight. Frames round openings that are weaker than this in all cannot hold a curve up once its masonry has failed.</summary>
    private const double NotableSteel = 0.05;

    private readonly double[] _footWeights;
    private readonly List<FramePier> _lowest;
    private readonly SteelFrameLinks _links;

    /// <summary>By the name of a case.</summary>
    private readonly Dictionary<string, PushedBody> _bodies = [];

    public PushedBuilding(AnalysedBuilding analysed, DesignedSteel steel)
    {
        var (building, loads) = (analysed.Building, analysed.Loads);
        (Analysed, Frame) = (analysed, new WallFrame(building, analysed.Basis.Code, loads, analysed.Analysis.Fixings));
        (Levels, TopStorey) = (Level.Of(Frame), building.TopPushedStorey(loads.Model));
        Laws = new MasonryLaws(building, analysed.Basis.Code, loads, steel).Of(Frame, TopStorey);
        ConcreteWalls =
            [.. loads.Model.Walls.Where(wall => wall.Storey <= TopStorey && !building.IsMasonry(wall) && wall.Piers.Any(pier => !pier.GravityOnly))];
        SteelFrames = [.. loads.Model.Walls.Select(wall => WallSteelFrame.Of(building, analysed.Basis.Code, wall)).OfType<WallSteelFrame>()];
        _links = new SteelFrameLinks(Frame, Laws);
        IsMixed = AddSteel() > NotableSteel * loads.SeismicWeight || ConcreteWalls.Count + SteelFrames.Count > 0;

        IsByLines = MayFollowHeight(building) && WallLines.CanBePushed(building, loads.Model, Frame);
        Cases = [.. PushoverCases.Axes.SelectMany(CasesAlong)];

        var gravity = loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);
        Gravity = StaticLoads.Weights(Frame, loads, gravity);
        Loaded = new LoadedFrame(Frame.Model, Laws, Gravity);
        _lowest = [.. Frame.Piers.Where(pier => pier.Wall.Storey == 0)];
        _footWeights = [.. Lowest.Select(pier => StaticLoads.OnFoot(pier, StaticLoads.Combined(loads, pier, gravity)))];
    }

    public AnalysedBuilding Analysed { get; }

    public WallFrame Frame { get; }

    public IReadOnlyList<Level> Levels { get; }

    /// <summary>The highest that yields. A storey above it stays elastic.</summary>
    public int TopStorey { get; }

    /// <summary>Those that resist among the masonry.</summary>
    public IReadOnlyList<ModelWall> ConcreteWalls { get; }

    public IReadOnlyList<WallSteelFrame> SteelFrames { get; }

    /// <summary>Concrete or steel shares the earthquake with the masonry.</summary>
    public bool IsMixed { get; }

    /// <summary>Each line of walls is pushed alone.</summary>
    public bool IsByLines { get; }

    public IReadOnlyList<PushoverCase> Cases { get; }

    public FrameLaws Laws { get; }

    public FrameLoads Gravity { get; }

    public LoadedFrame Loaded { get; }

    /// <summary>The piers that stand on the footings.</summary>
    public IReadOnlyList<FramePier> Lowest => _lowest;

    /// <summary>An existing building needs no main mode, unless a storey is added to it. Circolare C8.7.1.3.1 and NTC 7.8.5.</summary>
    public static bool MayFollowHeight(Building building) => building.IsExisting() && !building.AddsStorey();

    /// <summary>A case that is not one of <see cref="Cases"/> has the first body of its direction.</summary>
    public PushedBody BodyOf(PushoverCase push) =>
        _bodies.GetValueOrDefault(push.Name) ?? _bodies[Cases.First(other => other.IsAlongX() == push.IsAlongX()).Name];

    /// <summary>Forces whose sum along the heading is 1 kN, so that the load factor is the base shear.</summary>
    public FrameLoads Pattern(PushoverCase push)
    {
        var (storeys, pattern) = (Analysed.Loads.Model.Storeys, new FrameLoads());
        var eccentricity = push.Eccentricity * (Analysed.Building.Analysis.AccidentalEccentricity ?? LateralForces.AccidentalEccentricity);
        var body = BodyOf(push);
        foreach (var (level, intensities) in body.Levels.Zip(body.Intensities(push.Pattern)))
        {
            var (total, storey) = (default(Point), storeys[level.Masses[0].Storey]);
            foreach (var (mass, intensity) in level.Masses.Zip(intensities))
            {
                var force = mass.Mass * intensity * push.Heading;
                pattern.AddNodal(mass.Node.Index, new SixVector(FrameNode.Horizontal(force), default));
                total += force;
            }

            var shift = eccentricity * (push.IsAlongX() ? new Point(0, storey.SizeY) : new Point(storey.SizeX, 0));
            if (push.Eccentricity != 0) level.Turn(pattern, shift.Cross(total));
        }

        return pattern;
    }

    /// <summary>The mean motion of the masses at the top of the masonry.</summary>
    public FrameLoads Control(PushoverCase push)
    {
        var control = new FrameLoads();
        BodyOf(push).Control.Push(control, push.Heading);
        return control;
    }

    /// <summary>By <see cref="Lowest"/>.</summary>
    public InPlaneForces[] OnFootings(FrameState state)
    {
        var forces = new InPlaneForces[Lowest.Count];
        for (var i = 0; i < forces.Length; i++)
        {
            var (axial, shear, moment) = FramePier.FromAbove(state.ForcesAtI(Lowest[i].Member));
            forces[i] = new InPlaneForces(axial + _footWeights[i], shear, moment + (shear * Lowest[i].Pier.RigidFoot));
        }

        foreach (var (pier, connector, unit) in _links.OnFootings) forces[_lowest.IndexOf(pier)] += state.ConnectorForce(connector) * unit;
        return forces;
    }

    /// <summary>The frames on the faces of walls, and those round openings, which give back what their opening takes.</summary>
    /// <returns>The strength of the latter, kN.</returns>
    private double AddSteel()
    {
        foreach (var frame in SteelFrames) _links.Add(frame.Wall, frame.Piers, frame.Stiffness, Math.Min(frame.Strength, frame.Anchorage));

        var (spandrels, strength) = (new WallSpandrels(Analysed.Building, Analysed.Loads.Model, Analysed.Basis.Code), 0.0);
        foreach (var wall in Analysed.Loads.Model.Walls)
        {
            foreach (var framed in FramedOpening.In(wall, spandrels, Analysed.Loads).Where(each => !each.Piers.Any(pier => pier.GravityOnly)))
            {
                if (framed.Frame(Analysed.Building) is not { Post.IsPlastic: true } frame) continue;

                _links.Add(wall, framed.Piers, frame.Stiffness, frame.Strength);
                strength += frame.Strength;
            }
        }

        return strength;
    }

    private List<PushoverCase> CasesAlong(Point axis)
    {
        var cases = new List<PushoverCase>();
        var mode = axis.X != 0 ? Analysed.Analysis.ModeX : Analysed.Analysis.ModeY;
        foreach (var body in IsByLines ? WallLines.Along(axis, Analysed.Loads.Model, Frame) : [Whole(mode)])
        {
            foreach (var push in PushoverCases.Along(axis, body.FollowsHeight, body.Line?.MinBy(wall => wall.Storey)!.Id))
            {
                _bodies[push.Name] = body;
                cases.Add(push);
            }
        }

        return cases;
    }

    private PushedBody Whole(MainMode mode)
    {
        var body = PushedBody.InMode(Levels, TopStorey, mode);
        return MayFollowHeight(Analysed.Building) && (mode.MassRatio < MasonryLimitStates.LeastMassRatio || body.PartApart() is not null)
            ? PushedBody.ByHeight(Levels, Analysed.Loads.Model)
            : body;
    }
}
