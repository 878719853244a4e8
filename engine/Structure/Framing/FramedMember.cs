using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Engine.Structure.Framing;

/// <summary>One column, span or brace of steel or timber, with its forces at the ultimate limit states.</summary>
public sealed class FramedMember
{
    internal FramedMember(AnalysedFrame frame, ModelMember member, FindingsBuilder findings)
    {
        (Frame, Member, Type) = (frame, member, frame.TypeOf(member));
        Actions = new(frame.Input.Loads, frame.Input.Analysis, member);
        Diagrams = Collector.WithBraceForces(frame, member, frame.Ultimate(Actions), findings);
    }

    public AnalysedFrame Frame { get; }

    public ModelMember Member { get; }

    public MemberType Type { get; }

    public MemberActions Actions { get; }

    public IReadOnlyList<MemberDiagram> Diagrams { get; }

    public string Id => Member.Id;

    public bool IsCantilever => Member.Start.Support == EndSupport.Free || Member.End.Support == EndSupport.Free;

    public IEnumerable<MemberEnd> Ends => [Member.Start, Member.End];

    /// <summary>It is a column that stands on a like one, so that the two can be one piece.</summary>
    public bool ContinuesColumn =>
        Frame.Supports(Member, Member.Start).Exists(below => (below.Kind, below.Type, below.Heading) == (MemberKind.Column, Member.Type, Member.Heading));

    /// <summary>A wall, a slab or concrete bears on this column's head. Steel and timber members answer for their own ends.</summary>
    public bool HasForeignHead => Frame.Joint(Member.End.Joint) is var joint
        && (joint.Wall is not null || Frame.At(joint.Id).Any(other => Frame.MaterialOf(other) is ConcreteMaterial)
            || (Member.End.Support == EndSupport.Free && Frame.FloorsAt(joint).Any()));

    /// <summary>The path of a field of its details in the project file.</summary>
    public string Setting(string field) => $"memberTypes.{Member.Type}.details.{field}";

    /// <param name="kmod">For timber.</param>
    public IEnumerable<MemberState> States(Func<MemberDiagram, double>? kmod = null) =>
        Diagrams.SelectMany(diagram => diagram.Forces.Select(forces => new MemberState(diagram.Combination, forces) { Kmod = kmod?.Invoke(diagram) ?? 1 }));

    /// <summary>At the face of an end. On the masonry under a top storey, the earthquake has the connection's factor in it.</summary>
    public IEnumerable<MemberState> StatesAt(MemberEnd end, Func<MemberDiagram, double>? kmod = null) => Diagrams.Select(diagram =>
    {
        var forces = diagram.Forces[end == Member.Start ? 0 : ^1];
        if (IsSeat(end) && diagram.Loads.Kind == CombinationKind.SeismicGravity)
        {
            forces = TopStorey.ConnectionFactor * forces + (1 - TopStorey.ConnectionFactor) * Actions.Gravity.Forces[0];
        }

        return new MemberState(diagram.Combination, forces) { Kmod = kmod?.Invoke(diagram) ?? 1 };
    });

    /// <summary>The end stands on the ring beam under a top storey, where the concrete stage designs a base plate for the column and its braces.</summary>
    public bool IsSeat(MemberEnd end) => end == Member.Start && TopStorey.IsSeated(Frame.Input.Building, Member);

    public void ListForeignConnection(FindingsBuilder findings) =>
        findings.NotChecked(Id, "steel.not-checked.foreign", Setting("connectionsDesignedElsewhere"));

    /// <summary>Lists its connections as designed elsewhere, if the project says so.</summary>
    public bool LeavesConnections(FindingsBuilder findings)
    {
        if (Type.Details.ConnectionsDesignedElsewhere) findings.DesignedElsewhere(Id + "/connections", "steel.elsewhere.connections", Member.Type);
        return Type.Details.ConnectionsDesignedElsewhere;
    }
}
