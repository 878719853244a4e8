using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Services.Concrete.Frames.Spans;

/// <summary>A span has its own bars and stirrups in each of three stretches.</summary>
internal enum Zone { Start, Middle, End }

/// <summary>A stretch of a span, measured from the face at its start, m.</summary>
internal readonly record struct Stretch(double From, double To)
{
    public double Length => To - From;
}

/// <summary>A span of a beam, with the forces on it.</summary>
internal sealed class BeamSpan
{
    public BeamSpan(ConcreteFrame frame, ModelMember member)
    {
        (Frame, Member, Type, Actions) = (frame, member, frame.Types[member.Type], frame.Actions(member));
        Places = [.. Actions.Stations.Select(at => at - member.Start.Face)];
        Static = new(Places, Actions.Static(CombinationKind.Ultimate));
        Seismic = new(Places, Actions.Seismic());
        Service =
        [
            new(Places, Actions.Static(CombinationKind.Characteristic)),
            new(Places, Actions.Static(frame.Frequent)),
            new(Places, Actions.Static(CombinationKind.QuasiPermanent)),
        ];
        Tube = TorsionTube.Of(Type.Width, Type.Depth, BeamCage.AxisDistance(Type.Mix.Cover, Type.Depth));
        Torque = Math.Max(Static.Over(0, Length).Torque, Seismic.Over(0, Length).Torque);
        FlattestStrut = ShearWeb.FlattestStrutUnder(Type.Concrete, Tube, Torque);
    }

    public static Zone[] Zones { get; } = Enum.GetValues<Zone>();

    public ConcreteFrame Frame { get; }

    public ModelMember Member { get; }

    public FrameType Type { get; }

    public MemberActions Actions { get; }

    /// <summary>Of the stations, from the face at the start.</summary>
    public double[] Places { get; }

    public SpanForces Static { get; }

    public SpanForces Seismic { get; }

    /// <summary>By <see cref="ServiceState"/>.</summary>
    public SpanForces[] Service { get; }

    public TorsionTube Tube { get; }

    /// <summary>The largest.</summary>
    public double Torque { get; }

    public double FlattestStrut { get; }

    /// <summary>Between the faces.</summary>
    public double Length => Member.ClearLength;

    public bool IsCantilever => Member.Start.Support == EndSupport.Free || Member.End.Support == EndSupport.Free;

    /// <summary>It belongs to a dissipative frame, and the rules of NTC 7.4 apply to it.</summary>
    public bool IsDissipative => IsCritical(Zone.Start) || IsCritical(Zone.End);

    public MemberEnd EndAt(Zone zone) => zone == Zone.Start ? Member.Start : Member.End;

    /// <summary>A plastic hinge may form there: at a column, or anywhere in a span that is hardly longer than its two hinges or carries a column.</summary>
    public bool IsCritical(Zone zone) => zone == Zone.Middle
        ? IsDissipative && (StirrupsOf(Zone.Middle).Length < 1e-6 || Member.Inner.Any(joint => Frame.ColumnOver(joint) is not null))
        : Frame.Design.IsDissipative && EndAt(zone) is { Support: EndSupport.Column, Pinned: false };

    /// <summary>Where the bars of a zone are counted on.</summary>
    public Stretch BarsOf(Zone zone, Face face) => Split(zone, Math.Max(CriticalLength, (face == Face.Top ? 0.25 : 0.15) * Length));

    public Stretch StirrupsOf(Zone zone) => Split(zone, IsDissipative ? CriticalLength : Math.Max(Type.Depth, 0.2 * Length));

    /// <summary>It runs on, past the support at that end, into another span.</summary>
    public bool Continues(Zone zone) => Frame.BeamsFixedTo(EndAt(zone).Joint).Count(beam => beam.Beam == Member.Beam) > 1;

    private double CriticalLength => BeamDetailing.CriticalLength(Frame.Design, Type.Depth);

    private Stretch Split(Zone zone, double endLength)
    {
        var end = Math.Min(endLength, Length / 2);
        return zone switch { Zone.Start => new(0, end), Zone.Middle => new(end, Length - end), _ => new(Length - end, Length) };
    }
}
