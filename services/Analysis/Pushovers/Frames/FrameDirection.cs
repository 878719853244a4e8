using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Pushovers;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

/// <summary>What the modes give to the eight pushovers of a frame along one axis. NTC 7.3.4.2.</summary>
internal sealed class FrameDirection
{
    /// <summary>Of the centre's. A corner that the forces hardly move would give a factor without bound.</summary>
    private const double LeastMotion = 0.25;

    private readonly PlanDirection _direction;
    private readonly double[] _uniform, _modal;

    public FrameDirection(ElasticBuilding elastic, PlanDirection direction, LimitStateHazard lifeSafety)
    {
        var (mode, levels) = (elastic.MainMode(direction), elastic.Levels);
        var earthquake = new Earthquake(elastic, direction, AnalysisMethod.Modal, ResponseSpectrum.Of(lifeSafety).Elastic, lambda: 1);
        (_direction, Oscillator) = (direction, mode.Oscillator);
        IsSpectral = FrameLimitStates.NeedsSpectralForces(elastic.Modes.Max(each => each.Period), mode.MassRatio, lifeSafety);
        _uniform = Shares(levels.Select(level => level.Mass));
        _modal = Shares(IsSpectral ? Spectral() : OfMode());

        // Fixed forces miss the twist of the modes, most of all on the stiff side of a plan.
        double Centre(FrameResponse response) => levels[^1].Motion(response).Dot(direction.Heading);
        TorsionFactor = Math.Round(LinearReach.Points(elastic, levels.Count - 1, direction.Heading).Append(Centre).Max(
            point => Math.Abs(earthquake.Effect(point) / earthquake.Effect(Centre))
                / Math.Max(LeastMotion, point(direction.Push) / Centre(direction.Push))), 4);

        IEnumerable<double> OfMode() => levels.Select((level, storey) =>
            level.Masses.Zip(mode.Shape.Skip(levels.Take(storey).Sum(below => below.Masses.Count)), (mass, motion) => mass.Mass * motion).Sum());

        IEnumerable<double> Spectral()
        {
            double Shear(int storey) =>
                storey == levels.Count ? 0 : Math.Abs(earthquake.Effect(response => elastic.StoreyShear(storey, direction.Heading, response)));
            return levels.Select((_, storey) => Math.Max(0, Shear(storey) - Shear(storey + 1)));
        }
    }

    public Oscillator Oscillator { get; }

    /// <summary>The first group's forces give the storey shears of a response-spectrum analysis. If not, they follow the main mode.</summary>
    public bool IsSpectral { get; }

    /// <summary>
    /// On the demand: the most by which a corner of the top floor moves further by the modes than under the forces, each over the centre's motion.
    /// </summary>
    public double TorsionFactor { get; }

    public IEnumerable<PushoverCase> Cases => PushoverCases.All.Where(push => push.Eccentricity != 0 && push.Heading.Dot(_direction.Heading) != 0)
        .Select(push => IsSpectral ? push with { Name = push.Name.Replace("modal", "spectral", StringComparison.Ordinal) } : push);

    /// <summary>By storey, with a sum of 1.</summary>
    public IReadOnlyList<double> Forces(PushoverCase push) => push.Pattern == ForcePattern.Uniform ? _uniform : _modal;

    private static double[] Shares(IEnumerable<double> forces)
    {
        double[] all = [.. forces];
        return Array.ConvertAll(all, force => force / all.Sum());
    }
}
