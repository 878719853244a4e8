using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Services.Concrete.Frames.Columns;

namespace ReconstructionSuite.Services.Concrete.Frames.Spans;

/// <param name="Ends">Those that take a moment.</param>
internal sealed record DesignedSpan(MemberFindings Findings, IReadOnlyList<BeamEnd> Ends);

/// <summary>Designs the spans of one beam: its bars first, and then the stirrups that those bars call for.</summary>
internal static class BeamDesign
{
    /// <summary>Above this ν a member is a column rather than a beam. EN 1998-1 5.1.2.</summary>
    private const double ColumnLike = 0.1;

    public static List<DesignedSpan> Run(ConcreteFrame frame, IEnumerable<ModelMember> members, IReadOnlyDictionary<string, double> leastAxialRatios)
    {
        List<BeamSpan> spans = [.. members.OrderBy(member => member.Place).Select(member => new BeamSpan(frame, member))];
        var (bars, length) = (new BeamBars(spans, leastAxialRatios), spans.Sum(span => span.Member.Length));
        return [.. spans.Select((span, i) =>
        {
            var (findings, sections) = (new MemberFindings(span.Member), Array.ConvertAll(BeamSpan.Zones, zone => bars[i, zone]));
            var (start, end) = (BeamEnd.Of(span, Zone.Start, sections[0]), BeamEnd.Of(span, Zone.End, sections[^1]));
            new SpanSchedule(span, bars, i, spans.Count, length, findings).Write();
            var shear = BeamSpan.Zones.Where(zone => span.StirrupsOf(zone).Length > 1e-6)
                .SelectMany(zone => new SpanStirrups(span, zone, sections[(int)zone], start?.Moments ?? default, end?.Moments ?? default).Place(findings));
            findings.Add(bars.Trials(i).Concat(shear).Append(new SpanDeflection(span, sections).Check()).Concat(Sizes(span, sections[0]))
                .OrderBy(trial => trial.Rule.Kind));
            NoteLimits(span, findings);
            return new DesignedSpan(findings, [.. new[] { start, end }.OfType<BeamEnd>()]);
        })];
    }

    private static IEnumerable<Trial> Sizes(BeamSpan span, BeamSection section)
    {
        var (id, type) = (span.Member.Id, span.Type);
        if ((type.Given.Top ?? type.Given.Bottom) is not null)
        {
            yield return Trial.AtLeast(FrameChecks.BarRoom, id, type.Width, Math.Max(section.WidthNeeded(Face.Top), section.WidthNeeded(Face.Bottom)));
            if (span.IsDissipative) yield return Trial.AtLeast(FrameChecks.BeamBar, id, section.ThinnestBar, BeamDetailing.LeastDissipativeBar);
        }

        foreach (var zone in new[] { Zone.Start, Zone.End }.Where(span.IsCritical))
        {
            yield return Trial.AtLeast(FrameChecks.BeamWidth, id, type.Width, BeamDetailing.LeastWidth(type.Depth));
            if (span.Frame.ColumnUnder(span.EndAt(zone).Joint) is not { } column || !span.Frame.IsDesigned(column)) continue;

            var across = ColumnAxes.Across(span.Frame.Types[column.Type], ColumnAxes.Nearest(column, span.Member.Heading));
            yield return Trial.AtMost(FrameChecks.BeamWidth, id, type.Width, BeamDetailing.MostWidth(type.Depth, across));
        }
    }

    private static void NoteLimits(BeamSpan span, MemberFindings findings)
    {
        var (id, type, design) = (span.Member.Id, span.Type, span.Frame.Design);
        var (shaken, most) = (Ratio(span.Seismic), Math.Max(Ratio(span.Seismic), Ratio(span.Static)));
        var slenderness = (span.IsCantilever ? 2 : 1) * span.Length * Math.Sqrt(12) / Math.Min(type.Width, type.Depth);
        if ((span.IsDissipative && shaken > ColumnLike) || (most > ColumnLike && slenderness > ColumnRules.SlendernessLimit(design, most, 1)))
        {
            findings.Note(notes => notes.NotChecked(id, "rc.not-checked.compressed-beam", most));
        }

        if (span.IsDissipative && BeamEnd.SolidSlabDepth(span) > 0) findings.Note(notes => notes.Assume(null, "rc.assume.slab-bars", 100 * BeamEnd.SlabRatio));

        double Ratio(SpanForces forces) => CapacityDesign.AxialRatio(type.Concrete, type.Area, forces.Over(0, span.Length).MostN);
    }
}
