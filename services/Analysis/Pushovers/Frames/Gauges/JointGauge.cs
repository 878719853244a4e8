using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames.Gauges;

/// <summary>The principal tension or compression in the worse panel of a joint.</summary>
/// <param name="indexOf">By a member's id, its place in the frame's members.</param>
internal sealed class JointGauge(IEnumerable<JointPanel> panels, IReadOnlyDictionary<string, int> indexOf, bool inTension) : Gauge
{
    private readonly Panel[] _panels =
    [
        .. panels.Select(panel => new Panel(
            panel, panel.Above is { } above ? 2 * indexOf[above.Id] : null,
            [.. panel.Beams.Select(beam => (2 * indexOf[beam.Member.Id]) + (beam.Side == MemberSide.Start ? 0 : 1))])),
    ];

    public override double Used(FrameSnapshot point)
    {
        var used = 0.0;
        foreach (var panel in _panels) used = Math.Max(used, Used(panel, point));
        return used;
    }

    public override Reading Read(FrameSnapshot point, LimitState state)
    {
        var panel = _panels.MaxBy(each => Used(each, point))!;
        var (compression, shear) = panel.Forces(point);
        var stresses = panel.Of.Stresses(compression, shear);
        return inTension
            ? new(stresses.Tension, stresses.TensionLimit, panel.Of.TensionWorking(compression, shear))
            : new(stresses.Compression, stresses.CompressionLimit, panel.Of.CompressionWorking(compression, shear));
    }

    private double Used(Panel panel, FrameSnapshot point)
    {
        var (compression, shear) = panel.Forces(point);
        var stresses = panel.Of.Stresses(compression, shear);
        return inTension ? Ratio(stresses.Tension, stresses.TensionLimit) : Ratio(stresses.Compression, stresses.CompressionLimit);
    }

    /// <param name="Above">The face at the foot of the column above, as the beams' are those at the joint.</param>
    private sealed record Panel(JointPanel Of, int? Above, int[] Beams)
    {
        public (double Compression, double Shear) Forces(FrameSnapshot point)
        {
            Span<double> moments = stackalloc double[Beams.Length];
            for (var i = 0; i < moments.Length; i++) moments[i] = point.Faces[Beams[i]].AboutY.Moment / Of.Beams[i].HingeFactor;
            if (Above is not { } above) return (0, Of.Shear(moments, 0));

            var (compression, aboutY, aboutZ, _) = point.Faces[above];
            return (compression,
                Of.Shear(moments, Of.ShearAbove(new StationForces(compression, aboutZ.Shear, aboutY.Shear, 0, aboutY.Moment, aboutZ.Moment))));
        }
    }
}
