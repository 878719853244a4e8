using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Existing.Frames;

/// <summary>Finds the panels of the joint at the head of one existing column.</summary>
/// <param name="meeting">The members that end there.</param>
internal sealed class PanelLayout(Building building, FrameCapacities frame, ModelMember column, IEnumerable<ModelMember> meeting)
{
    private static readonly BendingAxis[] Axes = [BendingAxis.Y, BendingAxis.Z];

    private readonly BuiltMember _built = frame.Of(column);

    private readonly List<Entering> _beams =
    [
        .. from beam in meeting
           where beam.Kind == MemberKind.Beam
           let type = building.MemberTypes[beam.Type]
           let starts = beam.Start.Joint == column.End.Joint
           select new Entering(beam, starts, SizeOf(building, type), SizeOf(building, type.MadeFrom is { } basis ? building.MemberTypes[basis] : type)),
    ];

    private bool IsJacketed => _built.Jacket is { Joints: true };

    /// <summary>None if it is fully confined, both as it was built and after the works.</summary>
    public IEnumerable<JointPanel> Panels() =>
        Axes.All(axis => Confined(axis, _built.Core, beam => beam.Core) && Confined(axis, _built.Type, beam => beam.Size))
        ? []
        : Axes.Select(Panel).OfType<JointPanel>();

    private static MemberSection SizeOf(Building building, MemberType type) => MemberSection.Of(building, type, CodeEdition.NTC2018);

    private static double Across(MemberType type, BendingAxis axis) => (axis == BendingAxis.Y ? type.Width : type.Depth)!.Value;

    private static BendingAxis Other(BendingAxis axis) => axis == BendingAxis.Y ? BendingAxis.Z : BendingAxis.Y;

    private Point Heading(BendingAxis axis) => axis == BendingAxis.Y ? column.Heading : column.Heading.Left;

    private IEnumerable<Entering> Facing(Point direction) => _beams.Where(beam => beam.Outward.Dot(direction) > 0.5);

    private bool Confined(BendingAxis axis, MemberType type, Func<Entering, MemberSection> sizeOf) =>
        Confining(Heading(axis)).Select(sizeOf).Any(one => Confining(-1 * Heading(axis)).Select(sizeOf)
            .Any(other => JointCore.Confines(Math.Min(one.Width, other.Width), Across(type, axis), one.Depth, other.Depth)));

    /// <summary>A strip that stands for joists is no solid beam.</summary>
    private IEnumerable<Entering> Confining(Point direction) =>
        Facing(direction).Where(beam => !beam.IsPinned && !building.MemberTypes[beam.Member.Type].Weightless);

    private JointPanel? Panel(BendingAxis axis)
    {
        var heading = Heading(axis);
        var beams = _beams.FindAll(beam => !beam.IsPinned && Math.Abs(beam.Outward.Dot(heading)) > 0.5);
        if (beams.Count == 0) return null;

        var (type, bars) = (IsJacketed ? _built.Type : _built.Core, IsJacketed ? _built.OuterAxis : BuiltMember.BarAxis(_built.Bars, _built.Material));
        var along = Across(type, Other(axis));
        var width = JointCore.EffectiveWidth(Across(type, axis), along, beams.Min(beam => (IsJacketed ? beam.Size : beam.Core).Width));
        var old = ConcreteProperties.Of(_built.Material);
        var bareFaces = ((Point[])[heading.Left, -1 * heading.Left]).Count(side => !Facing(side).Any());
        var added = IsJacketed
            ? Units.BarForce(2 * Rebar.AreaPerMetre(_built.Jacket!.Stirrups), _built.JacketYield)
            : _built.Wrapping.JointTie(bareFaces, beams.Min(beam => beam.Core.Depth));
        var tie = added + (_built.Bars.JointHoops is { } hoops ? Units.BarForce(_built.Legs * Rebar.AreaPerMetre(hoops), old.Fyd) : 0);
        var strength = IsJacketed ? _built.Whole(MemberSide.End).Strengths(StrengthBasis.Design).Fcd : old.Fcd;
        return new(
            column, meeting.FirstOrDefault(member => member.Kind == MemberKind.Column && member.Start.Joint == column.End.Joint), axis, heading,
            [.. beams.Select(beam => Pulling(beam, heading))],
            new PanelZone(width, along - 2 * bars, strength) { Clamping = Units.KPaToMPa(tie / width) })
        {
            IsStrengthened = added > 0,
        };
    }

    private PanelBeam Pulling(Entering beam, Point heading) =>
        new(beam.Member, beam.Side, beam.Outward.Dot(heading), Pull(beam, sagging: true), Pull(beam, sagging: false))
        {
            HingeFactor = frame.Covers(beam.Member) ? frame.Of(beam.Member, beam.Side).Section(beam.Side).JacketFactor : 1,
        };

    private BarPull Pull(Entering beam, bool sagging)
    {
        if (!frame.Covers(beam.Member)) return new(double.PositiveInfinity, 0.75 * beam.Size.Depth);

        var built = frame.Of(beam.Member, beam.Side);
        var section = built.Jacket is { Continuous: false } ? built.Section(beam.Side) : built.Whole(beam.Side);
        var bent = section.Bent(StrengthBasis.Overstrength, BendingAxis.Y, sagging);
        return new(Units.BarForce(bent.TensionSteel, section.Strengths(StrengthBasis.Overstrength).Fyd), 0.9 * bent.EffectiveDepth);
    }

    private sealed record Entering(ModelMember Member, bool Starts, MemberSection Size, MemberSection Core)
    {
        public MemberSide Side => Starts ? MemberSide.Start : MemberSide.End;

        public Point Outward => (Starts ? 1 : -1) * Member.Heading;

        public bool IsPinned => (Starts ? Member.Start : Member.End).Pinned;
    }
}
