using ReconstructionSuite.Engine.Codes.Concrete.Frames;

namespace ReconstructionSuite.Services.Concrete.Frames.Spans;

/// <summary>Cuts the longitudinal bars of a span to length. A bar that crosses a support is shared between the two spans at the support's axis.</summary>
/// <param name="place">Of the span among those of its beam.</param>
/// <param name="beamLength">Of all the spans.</param>
internal sealed class SpanSchedule(BeamSpan span, BeamBars bars, int place, int spans, double beamLength, MemberFindings findings)
{
    /// <summary>A beam up to this depth, m, has good bond at its top too.</summary>
    private const double ShallowPour = 0.25;

    /// <summary>Under torsion, the bars round the section are no farther apart than this, m. EN 1992-1-1 9.2.3.</summary>
    private const double SideBarGap = 0.35;

    private const double SideBar = 12;

    public void Write()
    {
        Write(Face.Top, "rc.bars.top", "rc.bars.top-start", "rc.bars.top-middle", "rc.bars.top-end");
        Write(Face.Bottom, "rc.bars.bottom", "rc.bars.bottom-start", "rc.bars.bottom-middle", "rc.bars.bottom-end");
        if (span.Torque < 0.05 * span.Tube.Struts(span.Type.Concrete)) return;

        var rows = (int)Math.Ceiling(bars[place, Zone.Middle].BarDistance / SideBarGap) - 1;
        findings.Add("rc.bars.side", SideBar, 2 * rows, span.Length + 2 * span.Type.Concrete.AnchorageLength(SideBar), true);
    }

    private void Write(Face face, string throughRole, params string[] addedRoles)
    {
        var (through, concrete) = (bars.Through(face), span.Type.Concrete);
        var bond = face == Face.Top && span.Type.Depth > ShallowPour ? BarLengths.PoorBond : 1;
        var (anchorage, lap) = (concrete.AnchorageLength(through.Diameter) / bond, concrete.LapLength(through.Diameter) / bond);
        var laps = Math.Ceiling((beamLength + 2 * anchorage - lap) / (BarLengths.Stock - lap)) - 1;
        var length = span.Length + Beyond(Zone.Start) + Beyond(Zone.End) + laps * lap * span.Member.Length / beamLength;
        findings.Add(throughRole, through.Diameter, through.Count, length, (face == Face.Top ? span.Type.Given.Top : span.Type.Given.Bottom) is null);
        foreach (var zone in BeamSpan.Zones)
        {
            var added = zone == Zone.Middle ? span.BarsOf(zone, face).Length + 2 * anchorage : span.BarsOf(zone, Face.Top).Length + anchorage + Beyond(zone);
            findings.Add(addedRoles[(int)zone], through.Diameter, bars[place, zone][face].Count - through.Count, added, true);
        }

        // Past the face: to the axis of an inner support, or anchored and bent in the last one.
        double Beyond(Zone zone) =>
            (zone == Zone.Start ? place > 0 : place < spans - 1) ? span.EndAt(zone).Face
            : span.IsCritical(zone) ? BarLengths.InJoint(concrete, through.Diameter, bond)
            : anchorage;
    }
}
