using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry.Frames;

/// <summary>Joins the columns, beams and braces of all the storeys into members and joints.</summary>
internal sealed class FrameLayout
{
    private readonly Building _building;
    private readonly GeometryProblems _problems;

    /// <summary>The foundations, and then the top of each storey.</summary>
    private readonly List<JointPlan> _levels;

    public FrameLayout(Building building, List<StoreyPlan> plans, PlanOrigin origin, GeometryProblems problems)
    {
        (_building, _problems) = (building, problems);
        _levels = [.. Enumerable.Range(0, plans.Count + 1).Select(level => new JointPlan(
            plans.ElementAtOrDefault(level - 1), plans.ElementAtOrDefault(level), plans.Take(level).Sum(plan => plan.Typed.Height)))];

        // A beam is cut only once all that stands on it has its joint.
        foreach (var plan in plans)
        {
            foreach (var head in _levels[plan.Index + 1].Joints.FindAll(joint => joint.Column is not null)) AddColumn(plan, head);
            foreach (var brace in plan.Typed.Braces.OrderBy(brace => brace.Name, StringComparer.Ordinal))
            {
                var (path, from, to) = (GeometryProblems.PathOf(plan.Typed, "braces", brace), origin.Local(brace.From), origin.Local(brace.To));
                AddBrace(plan, brace.Crossed ? brace.Name + "/diagonal-1" : brace.Name, path, brace.Type, from, to);
                if (brace.Crossed) AddBrace(plan, brace.Name + "/diagonal-2", path, brace.Type, to, from);
            }
        }

        foreach (var plan in plans)
        {
            var cutter = new SpanCutter(building, plan, _levels[plan.Index + 1]);
            var cut = plan.Frame.Beams.ConvertAll(beam => cutter.Cut(beam, problems));
            Beams.AddRange(cut.Select(beam => beam.Beam));
            Members.AddRange(InRows([.. cut.Select(beam => beam.Spans).Where(spans => spans.Count > 0)]));
            VerifyBeamsAreCarried(plan);
        }

        Members = [.. Members.OrderBy(member => member.Storey)];
        Joints = [.. _levels.SelectMany((level, index) => level.Joints.Select(joint => new ModelJoint(
            joint.Id, index - 1, joint.At, joint.Level, joint.Members, joint.Wall is { } wall ? plans[index - 1].IdOf(wall.Name) : null)))];
    }

    public List<ModelBeam> Beams { get; } = [];

    public List<ModelMember> Members { get; } = [];

    public List<ModelJoint> Joints { get; }

    private static EndSupport SupportAt(JointDraft joint, bool onFoundations) => onFoundations ? EndSupport.Foundation
        : joint.Column is not null ? EndSupport.Column
        : joint.Wall is not null ? EndSupport.Wall
        : EndSupport.Beam;

    /// <summary>Beams of different types that meet end to end bend as one, so their spans are counted through.</summary>
    private static IEnumerable<ModelMember> InRows(List<List<ModelMember>> beams)
    {
        var places = Grouping.Connected(beams, RunOn).SelectMany(row => row.SelectMany(spans => spans)
            .OrderBy(span => (span.Start.At + span.End.At).Dot(row[0][0].Heading)).Select((span, place) => (span.Id, place)))
            .ToLookup(found => found.Id, found => found.place);
        return beams.SelectMany(spans => spans).Select(span => span with { PlaceInRow = places[span.Id].First() });

        static bool RunOn(List<ModelMember> one, List<ModelMember> other) => Math.Abs(one[0].Heading.Cross(other[0].Heading)) < Tolerances.Parallel
            && (EndsAt(other, one[0].Start) || EndsAt(other, one[^1].End));

        static bool EndsAt(List<ModelMember> spans, MemberEnd end) => spans[0].Start.Joint == end.Joint || spans[^1].End.Joint == end.Joint;
    }

    private void AddColumn(StoreyPlan plan, JointDraft head)
    {
        var column = head.Column!;
        if (_levels[plan.Index].Under(column.At, plan.IdOf(column.Name), _building.IsExisting()) is not { } foot)
        {
            _problems.Add(column.Path, "geometry.column.on-nothing", _problems.Typed(column.At));
            return;
        }

        var (length, support) = (head.Level - foot.Level, SupportAt(foot, plan.Index == 0));
        var pinned = support == EndSupport.Wall || (support != EndSupport.Column && SpanCutter.IsPinned(_building, column.Type));
        Add(foot, head, new ModelMember
        {
            Id = plan.IdOf(column.Name),
            Storey = plan.Index,
            Kind = MemberKind.Column,
            Type = column.Type,
            Start = new(foot.Id, column.At, foot.Level, Face(foot), support, pinned),
            End = new(head.Id, column.At, head.Level, Face(head), head.Beams.Count > 0 ? EndSupport.Beam : EndSupport.Free, Pinned: false),
            Length = length,
            Heading = column.Heading,
        });

        double Face(JointDraft joint) =>
            Math.Min(SpanCutter.DeepestFace * length, joint.Beams.Select(beam => plan.Frame.SectionOf(beam.Type).Depth / 2).DefaultIfEmpty().Min());
    }

    private void AddBrace(StoreyPlan plan, string name, string path, string type, Point from, Point to)
    {
        var id = plan.IdOf(name);
        var (foot, head) = (_levels[plan.Index].Under(from, id), _levels[plan.Index + 1].Under(to, id + "/head"));
        if (foot is null || head is null || head.Wall is not null)
        {
            _problems.Add(path, "geometry.brace.on-nothing", _problems.Typed(foot is null ? from : to));
        }
        else if (foot.At.DistanceTo(head.At) <= Tolerances.Snap)
        {
            _problems.Add(path, "geometry.load.no-length");
        }
        else
        {
            Add(foot, head, new ModelMember
            {
                Id = id,
                Storey = plan.Index,
                Kind = MemberKind.Brace,
                Type = type,
                Start = new(foot.Id, foot.At, foot.Level, 0, SupportAt(foot, plan.Index == 0), Pinned: true),
                End = new(head.Id, head.At, head.Level, 0, SupportAt(head, onFoundations: false), Pinned: true),
                Length = double.Hypot(foot.At.DistanceTo(head.At), head.Level - foot.Level),
                Heading = new Segment(foot.At, head.At).Direction,
            });
        }
    }

    private void Add(JointDraft foot, JointDraft head, ModelMember member)
    {
        Members.Add(member);
        foot.Members.Add(member.Id);
        head.Members.Add(member.Id);
    }

    private void VerifyBeamsAreCarried(StoreyPlan plan)
    {
        var joints = _levels[plan.Index + 1].Joints;
        var carried = joints.Where(joint => joint.IsSupport).SelectMany(joint => joint.Beams).ToHashSet();
        for (var known = -1; known < carried.Count;)
        {
            known = carried.Count;
            foreach (var joint in joints.Where(joint => joint.Beams.Exists(carried.Contains))) carried.UnionWith(joint.Beams);
        }

        foreach (var beam in plan.Frame.Beams.Where(beam => !carried.Contains(beam))) _problems.Add(beam.Path, "geometry.beam.on-nothing");
    }
}
