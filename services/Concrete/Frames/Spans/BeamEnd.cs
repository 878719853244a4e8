using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Frames.Spans;

/// <summary>What the end of a span, with the bars placed in it, can put on its joint.</summary>
/// <param name="Outward">The unit vector in plan from the joint into the span.</param>
/// <param name="TopSteel">mm², with the bars of a solid slab beside it.</param>
/// <param name="BarDistance">Between its outer layers of bars, m.</param>
internal sealed record BeamEnd(string Joint, FrameType Type, Point Outward, EndMoments Moments, double TopSteel, double BottomSteel, double BarDistance)
{
    /// <summary>The top bars that a solid slab is taken to have, over its section.</summary>
    public const double SlabRatio = 0.0025;

    /// <summary>Null if the end takes no moment.</summary>
    public static BeamEnd? Of(BeamSpan span, Zone zone, BeamSection section)
    {
        var end = span.EndAt(zone);
        if (end.Pinned || !(end.Support == EndSupport.Column || span.Continues(zone))) return null;

        // The flange is 4 slab depths wide on each side at an inner column, and 2 at an outer one. NTC 7.4.4.1.1.
        var slab = SolidSlabDepth(span);
        var slabSteel = SlabRatio * 1e6 * slab * 2 * (span.Continues(zone) ? 4 : 2) * slab;
        var solver = new PlaneSections(section.WithSlabBars(slabSteel), span.Type.Laws);
        var axialForce = Math.Max(0, span.Seismic[zone == Zone.Start ? 0 : span.Places.Length - 1].MostN);
        return new(
            end.Joint, span.Type, (zone == Zone.Start ? 1 : -1) * span.Member.Heading,
            new(solver.Resistance(axialForce, 1, 0), solver.Resistance(axialForce, -1, 0)),
            Rebar.Area(section.Top) + slabSteel, Rebar.Area(section.Bottom), section.BarDistance);
    }

    public static double SolidSlabDepth(BeamSpan span) =>
        span.Frame.FloorsOn(span.Member).Select(floor => floor.Concrete is { Ribs: null } slab ? slab.Depth : 0).DefaultIfEmpty().Max();
}
