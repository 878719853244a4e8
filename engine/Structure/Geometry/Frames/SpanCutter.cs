using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry.Frames;

/// <summary>Cuts the beams of one storey into spans, at the columns, walls and main beams that carry them.</summary>
internal sealed class SpanCutter(Building building, StoreyPlan plan, JointPlan joints)
{
    /// <summary>The most of a member's length that may lie within what it meets at one end.</summary>
    public const double DeepestFace = 0.4;

    private readonly Dictionary<string, List<JointDraft>> _along = plan.Frame.Beams.ToDictionary(beam => beam.Name, joints.Along);

    public (ModelBeam Beam, List<ModelMember> Spans) Cut(WallRun beam, GeometryProblems problems)
    {
        var (id, along) = (plan.IdOf(beam.Name), _along[beam.Name]);
        var cuts = Enumerable.Range(0, along.Count).Where(i => i == 0 || i == along.Count - 1 || Carries(along[i], beam)).ToList();
        if (cuts.Count < 2) problems.Add(beam.Path, "geometry.beam.short");

        var floors = plan.Plates.Select(plate => (Id: plan.IdOf(plate.Typed.Name), Parts: plate.Shape.Beside(beam.Axis, beam.Reach))).ToList();
        var spans = cuts.Zip(cuts.Skip(1)).Select((ends, place) =>
        {
            var (first, last) = (along[ends.First], along[ends.Second]);
            var part = new Interval(beam.Axis.Along(first.At), beam.Axis.Along(last.At));
            var length = double.Hypot(part.Length, last.Level - first.Level);
            return new ModelMember
            {
                Id = FormattableString.Invariant($"{id}/span-{place + 1}"),
                Storey = plan.Index,
                Kind = MemberKind.Beam,
                Type = beam.Type,
                Start = End(beam, first, last, length),
                End = End(beam, last, first, length),
                Length = length,
                Heading = beam.Axis.Direction,
                Beam = id,
                Along = part.Start,
                Place = place,
                Inner = [.. along[(ends.First + 1)..ends.Second].Select(joint => joint.Id)],
                Floors = [.. floors.Where(floor => floor.Parts.Sum(part.Overlap) > part.Length / 2).Select(floor => floor.Id)],
            };
        }).ToList();
        foreach (var (span, ends) in spans.Zip(cuts.Zip(cuts.Skip(1)))) along[ends.First..(ends.Second + 1)].ForEach(joint => joint.Members.Add(span.Id));

        return (
            new ModelBeam
            {
                Id = id,
                Storey = plan.Index,
                Type = beam.Type,
                From = beam.Axis.From,
                To = beam.Axis.To,
                Length = beam.Axis.Length,
                Thickness = beam.Thickness,
                Depth = plan.Frame.SectionOf(beam.Type).Depth,
                Spans = spans.ConvertAll(span => span.Id),
            },
            HoldCantilevers(spans));
    }

    /// <summary>Timber is pinned unless its type says otherwise.</summary>
    public static bool IsPinned(Building building, string type) => building.MemberTypes[type] is var given
        && (given.Ends ?? (building.Materials[given.Material] is TimberMaterial ? Fixity.Pinned : Fixity.Fixed)) == Fixity.Pinned;

    /// <summary>A cantilever needs its root, and the span behind it, to carry a moment.</summary>
    private static List<ModelMember> HoldCantilevers(List<ModelMember> spans)
    {
        HashSet<string> roots =
        [
            .. spans.Where(span => span.Start.Support == EndSupport.Free).Select(span => span.End.Joint),
            .. spans.Where(span => span.End.Support == EndSupport.Free).Select(span => span.Start.Joint),
        ];
        return spans.ConvertAll(span => span with { Start = Held(span.Start), End = Held(span.End) });

        MemberEnd Held(MemberEnd end) => end with { Pinned = end.Pinned && end.Support != EndSupport.Free && !roots.Contains(end.Joint) };
    }

    private MemberEnd End(WallRun beam, JointDraft joint, JointDraft other, double length)
    {
        var carrier = joint.Beams.Where(next => next != beam && (!other.IsSupport || IsCarriedBothWays(next, joint))).MaxBy(next => next.Thickness);
        var (support, face) = joint switch
        {
            { Column: { } column } => (EndSupport.Column, column.Half(beam.Axis.Direction)),
            { Wall: { } wall } => (EndSupport.Wall, 0),
            _ when carrier is not null => (EndSupport.Beam, carrier.Axis.IsParallelTo(beam.Axis.Direction) ? 0 : carrier.Thickness / 2),
            _ => (EndSupport.Free, 0),
        };

        // Beams that meet end to end, clear of any support, can only hold each other by bending.
        var pinned = IsPinned(building, beam.Type) && (support != EndSupport.Beam || joint.Beams.Exists(next => next != beam && Passes(next, joint))
            || !other.IsSupport);
        return new(joint.Id, beam.Axis.At(beam.Axis.Along(joint.At)), joint.Level, Math.Min(face, DeepestFace * length), support, pinned);
    }

    private bool Carries(JointDraft joint, WallRun beam) =>
        joint.IsSupport || (!IsCarriedBothWays(beam, joint) && joint.Beams.Exists(other => IsCarriedBothWays(other, joint)));

    private bool Passes(WallRun beam, JointDraft joint) => _along[beam.Name] is var along && along[0] != joint && along[^1] != joint;

    /// <summary>It has a column or a wall on each side of the joint.</summary>
    private bool IsCarriedBothWays(WallRun beam, JointDraft joint)
    {
        var (along, place) = (_along[beam.Name], _along[beam.Name].IndexOf(joint));
        return along.Take(place).Any(other => other.IsSupport) && along.Skip(place).Any(other => other.IsSupport);
    }
}
