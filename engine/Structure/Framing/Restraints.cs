using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Framing;

/// <summary>A part of a member between two places that hold it sideways and against twisting, in m from its start.</summary>
/// <param name="Sideways">Its buckling length about z.</param>
/// <param name="Twisting">Its length for lateral-torsional buckling.</param>
/// <param name="IsWhole">It buckles between its own ends, so the shape of its moments may count in its favour.</param>
public sealed record Stretch(double From, double To, double Sideways, double Twisting, bool IsWhole);

/// <summary>What holds a member against buckling.</summary>
/// <param name="InPlane">Its buckling length about y, m.</param>
/// <param name="TopHeld">A floor holds the top edge of a beam sideways. That does nothing for the other edge.</param>
public sealed record Restraints(double InPlane, bool TopHeld, IReadOnlyList<Stretch> Stretches)
{
    /// <summary>On the length of a cantilever whose root cannot twist and whose load is on its top edge.</summary>
    private const double CantileverTwisting = 2.5;

    /// <summary>A beam or a brace holds a column in any direction within 60° of its own.</summary>
    private const double Aligned = 0.5;

    public static Restraints Of(FramedMember framed, FindingsBuilder findings)
    {
        var (member, details) = (framed.Member, framed.Type.Details);
        var held = member.Kind == MemberKind.Beam && member.Floors.Count > 0 && (details.HeldByFloor ?? framed.Frame.IsInRigidFloor(member));
        if (member.Kind == MemberKind.Beam && details.HeldByFloor is null) findings.Assume(framed.Setting("heldByFloor"), "steel.assume.held", member.Type);
        if (details.RestraintSpacing is null) findings.Assume(framed.Setting("restraintSpacing"), "steel.assume.no-stays", member.Type);

        var (inPlane, stretches) = member.Kind == MemberKind.Column ? OfColumn(framed) : OfSpan(framed, held);
        return new(inPlane, held, [.. stretches.Select(stretch => Stayed(stretch, details.RestraintSpacing))]);
    }

    /// <summary>The stays are placed nowhere in particular, so the greatest moment may fill the length between two.</summary>
    private static Stretch Stayed(Stretch stretch, double? spacing) => spacing is { } between && between < stretch.To - stretch.From
        ? stretch with { Sideways = stretch.IsWhole ? between : stretch.Sideways, Twisting = stretch.IsWhole ? between : stretch.Twisting, IsWhole = false }
        : stretch;

    /// <summary>The beams that frame into a span hold it only where a floor holds them in turn.</summary>
    private static (double, IEnumerable<Stretch>) OfSpan(FramedMember framed, bool held)
    {
        var (member, frame) = (framed.Member, framed.Frame);
        if (framed.IsCantilever) return (2 * member.Length, [new(0, member.Length, 2 * member.Length, CantileverTwisting * member.Length, IsWhole: false)]);

        var plan = member.Start.At.DistanceTo(member.End.At);
        double[] places =
        [
            0,
            .. member.Inner.Where(joint => held && frame.At(joint).Any(other => other.Kind == MemberKind.Beam && other.Beam != member.Beam))
                .Select(joint => frame.Joint(joint).At.DistanceTo(member.Start.At) * member.Length / plan),
            member.Length,
        ];
        return (member.Length, places.Zip(places.Skip(1), (from, to) => new Stretch(from, to, to - from, to - from, IsWhole: true)));
    }

    private static (double, IEnumerable<Stretch>) OfColumn(FramedMember framed)
    {
        var column = framed.Member;
        var (inPlane, sideways) = (FreeLength(framed.Frame, column, column.Heading), FreeLength(framed.Frame, column, column.Heading.Left));
        return (inPlane, [new(0, column.Length, sideways, sideways, IsWhole: Math.Max(inPlane, sideways) <= column.Length + Tolerances.Rounding)]);
    }

    /// <summary>Through every storey at which nothing holds the column in a direction, and twice that if nothing holds its top.</summary>
    private static double FreeLength(AnalysedFrame frame, ModelMember column, Point direction)
    {
        var (lowest, highest) = (column, column);
        while (!Holds(lowest.Start.Joint) && Next(lowest.Start.Joint, lowest) is { } below) lowest = below;
        while (!Holds(highest.End.Joint) && Next(highest.End.Joint, highest) is { } above) highest = above;
        return (highest.End.Level - lowest.Start.Level) * (Holds(highest.End.Joint) ? 1 : 2);

        ModelMember? Next(string joint, ModelMember from) => frame.At(joint).FirstOrDefault(other => other.Kind == MemberKind.Column && other.Id != from.Id);

        bool Holds(string id) => frame.Joint(id) is var joint && (joint.Storey < 0 || joint.Wall is not null
            || frame.At(id).Any(other => other.Kind != MemberKind.Column && Ties(other))
            || (frame.FloorsAt(joint).Any(floor => floor.Diaphragm == Diaphragm.Rigid) && IsFramed(joint)));

        bool Ties(ModelMember other) =>
            Math.Abs(other.Heading.Dot(direction)) >= Aligned && other.Start.Support != EndSupport.Free && other.End.Support != EndSupport.Free;

        // A floor holds a column only if something else holds the floor: a row of posts under one deck sways as a whole.
        bool IsFramed(ModelJoint joint) => frame.Input.Loads.Model is var model
            && (model.Walls.Any(wall => wall.Storey == joint.Storey)
                || model.Members.Any(other => other.Storey == joint.Storey && other.Kind != MemberKind.Column && Ties(other)));
    }
}
