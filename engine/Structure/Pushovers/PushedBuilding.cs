using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Mechanics.Nonlinear;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>The frame of the linear analysis, with nonlinear members, under the gravity loads of the seismic combination.</summary>
public sealed class PushedBuilding
{
    private readonly double[] _footWeights;

    public PushedBuilding(AnalysedBuilding analysed, DesignedSteel steel)
    {
        var (building, loads) = (analysed.Building, analysed.Loads);
        (Analysed, Frame) = (analysed, new WallFrame(building, analysed.Basis.Code, loads, analysed.Analysis.Fixings));
        Levels = Level.Of(Frame);
        Laws = new MasonryLaws(building, analysed.Basis.Code, loads, steel).Of(Frame);

        var gravity = loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);
        Gravity = StaticLoads.Weights(Frame, loads, gravity);
        Loaded = new LoadedFrame(Frame.Model, Laws, Gravity);
        Lowest = [.. Frame.Piers.Where(pier => pier.Wall.Storey == 0)];
        _footWeights = [.. Lowest.Select(pier => StaticLoads.OnFoot(pier, StaticLoads.Combined(loads, pier, gravity)))];
    }

    public AnalysedBuilding Analysed { get; }

    public WallFrame Frame { get; }

    public IReadOnlyList<Level> Levels { get; }

    public FrameLaws Laws { get; }

    public FrameLoads Gravity { get; }

    public LoadedFrame Loaded { get; }

    /// <summary>The piers that stand on the footings.</summary>
    public IReadOnlyList<FramePier> Lowest { get; }

    /// <summary>By storey, then by mass: the force on each tonne for a base shear of 1 kN.</summary>
    public double[][] Intensities(PushoverCase push)
    {
        var (mode, next) = (push.IsAlongX() ? Analysed.Analysis.ModeX : Analysed.Analysis.ModeY, 0);
        var total = push.Pattern == ForcePattern.Modal ? mode.Oscillator.Mass : Levels.Sum(level => level.Mass);
        return [.. Levels.Select(level => level.Masses.Select(_ => (push.Pattern == ForcePattern.Modal ? mode.Shape[next++] : 1) / total).ToArray())];
    }

    /// <summary>Forces whose sum along the heading is 1 kN, so that the load factor is the base shear.</summary>
    public FrameLoads Pattern(PushoverCase push)
    {
        var (storeys, pattern) = (Analysed.Loads.Model.Storeys, new FrameLoads());
        var eccentricity = push.Eccentricity * (Analysed.Building.Analysis.AccidentalEccentricity ?? LateralForces.AccidentalEccentricity);
        foreach (var (i, intensities) in Intensities(push).Index())
        {
            var total = default(Point);
            foreach (var (mass, intensity) in Levels[i].Masses.Zip(intensities))
            {
                var force = mass.Mass * intensity * push.Heading;
                pattern.AddNodal(mass.Node.Index, new SixVector(FrameNode.Horizontal(force), default));
                total += force;
            }

            var shift = eccentricity * (push.IsAlongX() ? new Point(0, storeys[i].SizeY) : new Point(storeys[i].SizeX, 0));
            if (push.Eccentricity != 0) Levels[i].Turn(pattern, shift.Cross(total));
        }

        return pattern;
    }

    /// <summary>The mean motion of the top storey's masses.</summary>
    public FrameLoads Control(PushoverCase push)
    {
        var control = new FrameLoads();
        Levels[^1].Push(control, push.Heading);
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

        return forces;
    }
}
