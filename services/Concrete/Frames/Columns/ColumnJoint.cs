using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Concrete.Frames.Spans;

namespace ReconstructionSuite.Services.Concrete.Frames.Columns;

/// <summary>The joint at the head of a column, where the columns must be stronger than the beams.</summary>
/// <param name="Over">The column that stands on it, if that is of this frame.</param>
internal sealed record ColumnJoint(ConcreteFrame Frame, ColumnBars Under, ColumnBars? Over, IReadOnlyList<BeamEnd> Beams)
{
    public string Id => Under.Member.End.Joint;

    /// <summary>The members that bend with it and whose strength is not known here.</summary>
    public IEnumerable<ModelMember> Strangers =>
        Frame.BeamsFixedTo(Id).Concat(Frame.ColumnOver(Id) is { Start.Pinned: false } column ? [column] : []).Where(member => !Frame.IsDesigned(member));

    /// <summary>The fixed beams whose axes pass the column's by more than a quarter of its width. NTC 7.4.6.1.3.</summary>
    public IEnumerable<ModelMember> EccentricBeams => Frame.BeamsFixedTo(Id).Where(beam =>
        Math.Abs(beam.Heading.Cross(Under.Member.End.At - beam.Start.At)) > 1e-3
        + (Under.Type.Width * Math.Abs(beam.Heading.Dot(Under.Member.Heading)) + Under.Type.Depth * Math.Abs(beam.Heading.Cross(Under.Member.Heading))) / 4);

    /// <summary>[7.4.4], in the two directions of the lower column. The roof is exempt.</summary>
    public IEnumerable<Trial> StrongColumn()
    {
        if (!Frame.Design.IsDissipative || Over is null || Beams.Count == 0) yield break;

        foreach (var direction in ColumnAxes.Both.Select(sway => ColumnAxes.Direction(Under.Member, sway)))
        {
            var (beams, below) = (BeamSum(direction), Under.LeastResistance(Under.Demands.SeismicHead, direction));
            var (required, above) = (Frame.Design.RequiredColumnSum(beams), Over.LeastResistance(Over.Demands.SeismicFoot, direction));
            yield return new(FrameChecks.StrongColumn, Id, FrameDesign.Hinges, required, below + above, () => new Working()
                .Given("ΣMb,Rd", beams, "kN·m", "rc.symbol.beam-sum")
                .Given("γRd", Frame.Design.ColumnBendingFactor, "", "rc.symbol.overstrength")
                .Step("MEd", "{γRd} · {ΣMb,Rd}", required, "kN·m", "concrete.symbol.moment")
                .Given("Mc,inf", below, "kN·m", "rc.symbol.column-below")
                .Given("Mc,sup", above, "kN·m", "rc.symbol.column-above")
                .Step("ΣMc,Rd", "{Mc,inf} + {Mc,sup}", below + above, "kN·m", "concrete.symbol.moment-resistance"));
        }
    }

    /// <summary>Adds bars to the more lightly reinforced column until the two are strong enough. Tells whether it changed any.</summary>
    public bool Strengthen()
    {
        var changed = false;
        while (!SectionTrials.Pass(StrongColumn())
            && new[] { Under, Over! }.OrderBy(column => column.Cage.Steel / column.Type.Area).Any(column => column.Strengthen()))
        {
            changed = true;
        }

        return changed;
    }

    /// <summary>Of the column under it, up to the deepest beam that holds it against a sway.</summary>
    public double ClearHeight(Sway sway) => ColumnAxes.ClearHeight(Under.Member, Beams
        .Where(beam => Math.Abs(beam.Outward.Dot(ColumnAxes.Direction(Under.Member, sway))) > 0.5)
        .Select(beam => beam.Type.Depth).Append(2 * Under.Member.End.Face).Max());

    /// <summary>The most that the beams can put on a column's end, given its resistance.</summary>
    public double Limit(double resistance, Point direction) => Strangers.Any() ? resistance : Frame.Design.ColumnEndMoment(
        resistance, BeamSum(direction),
        Under.MostResistance(Under.Demands.SeismicHead, direction) + (Over?.MostResistance(Over.Demands.SeismicFoot, direction) ?? 0));

    /// <summary>In the worse sense: the beams on one side hog while those on the other sag. A skew beam counts by its projection.</summary>
    private double BeamSum(Point direction) => ((int[])[1, -1]).Max(sense => Beams.Sum(beam =>
        sense * beam.Outward.Dot(direction) is var share && share > 0 ? share * beam.Moments.Hogging : -share * beam.Moments.Sagging));
}
