using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Services.Concrete.Frames.Spans;

namespace ReconstructionSuite.Services.Concrete.Frames.Columns;

/// <summary>Designs the columns that stand one on another, and their joints, once the beams are settled.</summary>
/// <param name="cages">By member type.</param>
/// <param name="beams">By joint.</param>
internal sealed class StackDesign(ConcreteFrame frame, IReadOnlyDictionary<string, IReadOnlyList<ColumnCage>> cages, ILookup<string, BeamEnd> beams)
{
    public List<MemberFindings> Run(ModelMember lowest)
    {
        List<ColumnBars> columns = [];
        for (var member = lowest; member is not null && frame.IsDesigned(member); member = frame.ColumnOver(member.End.Joint))
        {
            columns.Add(new(frame, member, cages[member.Type]));
        }

        List<ColumnJoint> joints =
            [.. columns.Select((column, i) => new ColumnJoint(frame, column, columns.ElementAtOrDefault(i + 1), [.. beams[column.Member.End.Joint]]))];

        // A heavier cage may be weaker in one direction, so the joints are gone over until none changes.
        for (var changed = true; changed;)
        {
            changed = false;
            foreach (var joint in joints) changed |= joint.Strengthen();
        }

        List<ColumnHoops> hoops = [.. columns.Select((column, i) => new ColumnHoops(frame, column, joints.ElementAtOrDefault(i - 1), joints[i]))];
        foreach (var (i, column) in columns.Index())
        {
            var adjoining = new[] { hoops[i].Head, hoops.ElementAtOrDefault(i + 1)?.Foot ?? hoops[i].Head }.MaxBy(Rebar.AreaPerMetre)!;
            column.Schedule();
            column.Findings.Add(column.Trials().Concat(hoops[i].Trials).OrderBy(trial => trial.Rule.Kind));
            column.Findings.Add(joints[i].StrongColumn().Concat(new JointHoops(joints[i], adjoining).Place()));
            NoteLimits(column, joints[i]);
        }

        return columns.ConvertAll(column => column.Findings);
    }

    private void NoteLimits(ColumnBars column, ColumnJoint joint)
    {
        if (!frame.Design.IsDissipative) return;

        var (id, jointId, type) = (column.Member.Id, joint.Id, column.Type);
        if (Math.Max(type.Width, type.Depth) > ConcreteWall.ColumnProportion * Math.Min(type.Width, type.Depth) + 1e-9)
        {
            column.Findings.Note(notes => notes.NotChecked(id, "rc.not-checked.wall"));
        }

        if (joint.EccentricBeams.FirstOrDefault() is { } beam) column.Findings.Note(notes => notes.NotChecked(jointId, "rc.not-checked.eccentric", beam.Id));
        foreach (var stranger in joint.Strangers)
        {
            column.Findings.Note(frame.Building.Typed.MemberTypes[stranger.Type].DesignedElsewhere
                ? notes => notes.DesignedElsewhere(jointId, "rc.joint-elsewhere", stranger.Id)
                : notes => notes.NotChecked(jointId, "rc.not-checked.mixed-joint", stranger.Id));
        }
    }
}
