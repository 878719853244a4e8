using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Idealisation;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>The masses that sway as one oscillator in a direction: all of a building's, or those of a line of walls.</summary>
/// <param name="Levels">From the bottom up.</param>
/// <param name="Control">The level whose mean motion is controlled.</param>
/// <param name="Shape">By level, then by mass. Its mean at the control is 1.</param>
public sealed record PushedBody(IReadOnlyList<Level> Levels, Level Control, IReadOnlyList<double[]> Shape, Oscillator Oscillator)
{
    /// <summary>A mass that the main mode moves by less than this share of its storey's mean motion is not part of that sway.</summary>
    private const double LeastMotion = 1.0 / 3;

    /// <summary>Of a storey's mass.</summary>
    private const double MostApart = 0.05;

    /// <summary>The shape is the height of the masses, and not a mode.</summary>
    public bool FollowsHeight { get; private init; }

    /// <summary>Null for the whole building.</summary>
    public IReadOnlyList<ModelWall>? Line { get; init; }

    public static PushedBody InMode(IReadOnlyList<Level> levels, int control, MainMode mode)
    {
        var next = 0;
        double[][] shape = [.. levels.Select(level => level.Masses.Select(_ => mode.Shape[next++]).ToArray())];
        var motion = Mean(levels[control], shape[control]);
        return control == levels.Count - 1 && Math.Abs(motion - 1) < 1e-9
            ? new(levels, levels[control], shape, mode.Oscillator)
            : Of(levels, levels[control], Array.ConvertAll(shape, level => Array.ConvertAll(level, each => each / motion)));
    }

    /// <summary>Controlled at its top.</summary>
    public static PushedBody ByHeight(IReadOnlyList<Level> levels, BuildingModel model)
    {
        double Height(FrameMass mass) => model.Storeys[mass.Storey].Top / model.Storeys[levels[^1].Masses[0].Storey].Top;
        return Of(levels, levels[^1], [.. levels.Select(level => level.Masses.Select(Height).ToArray())]) with { FollowsHeight = true };
    }

    /// <summary>The lowest storey, up to the control, in which a notable share of the mass stays nearly still; null if there is none.</summary>
    public (int Storey, double Share)? PartApart()
    {
        foreach (var (level, shape) in Levels.Zip(Shape))
        {
            var mean = Mean(level, shape);
            var apart = level.Masses.Where((_, i) => shape[i] < LeastMotion * mean).Sum(mass => mass.Mass / level.Mass);
            if (apart > MostApart) return (level.Masses[0].Storey, apart);
            if (level == Control) break;
        }

        return null;
    }

    /// <summary>By level, then by mass: the force on each tonne for a base shear of 1 kN.</summary>
    public double[][] Intensities(ForcePattern pattern)
    {
        var total = pattern == ForcePattern.Uniform ? Levels.Sum(level => level.Mass) : Oscillator.Mass;
        return [.. Shape.Select(level => Array.ConvertAll(level, motion => (pattern == ForcePattern.Uniform ? 1 : motion) / total))];
    }

    private static PushedBody Of(IReadOnlyList<Level> levels, Level control, double[][] shape) => new(
        levels, control, shape,
        N2.OscillatorOf([.. levels.SelectMany(level => level.Masses).Select(mass => mass.Mass)], [.. shape.SelectMany(level => level)]));

    private static double Mean(Level level, double[] shape) => level.Masses.Zip(shape, (mass, motion) => mass.Mass / level.Mass * motion).Sum();
}
