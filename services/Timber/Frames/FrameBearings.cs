using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Timber.Frames;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Timber.Frames;

/// <summary>Compression across the grain of a span: where it rests on a wall, runs on over a column, or carries one.</summary>
internal static class FrameBearings
{
    /// <summary>The pressure spreads this far along the grain, m, on one side at least. EN 1995-1-1 6.1.5.</summary>
    private const double Spread = 0.03;

    private static readonly CheckRule Rule = new("framing.member.bearing", CheckKind.Strength, "NTC 4.4.8.1.4", "MPa");

    public static void Run(FrameMember span, FindingsBuilder findings)
    {
        if (span.Framed.Member.Kind != MemberKind.Beam || OnWalls(span).Concat(AtColumns(span)).ToList() is not [_, ..] contacts) return;

        findings.Add(new FailureMode<Contact>(Rule, (contact, working) =>
        {
            var section = span.Section;
            var (stress, strength) = (Units.KPaToMPa(contact.Force / contact.Area), section.Strength(section.Timber.Fc90k, contact.Kmod));
            span.Describe(contact.Kmod, working)?.Given("R", contact.Force, "kN", "framing.symbol.across-grain")
                .Given("A", contact.Area, "m²", "framing.symbol.contact").Step("σ", "{R} / {A} / 1000", stress, "MPa", "steel.symbol.stress")
                .Given("fc90,k", section.Timber.Fc90k, "MPa", "framing.symbol.strength")
                .Step("fc90,d", "{kmod} · {fc90,k} / {γM}", strength, "MPa", "framing.symbol.design-strength");
            return new(stress, strength);
        }).Worst(span.Id, contacts));
    }

    /// <summary>Where a beam goes on beyond a wall, each of its two spans has half the thickness.</summary>
    private static IEnumerable<Contact> OnWalls(FrameMember span) =>
        from end in span.Framed.Ends
        where end.Support == EndSupport.Wall
        let wall = span.Framed.Frame.Input.Loads.Model.Walls.First(wall => wall.Id == span.Framed.Frame.Joint(end.Joint).Wall)
        from state in span.StatesAt(end)
        select new Contact(state.Combination, Math.Abs(state.Forces.Vz), span.Section.Width * wall.Thickness / 2, state.Kmod);

    private static IEnumerable<Contact> AtColumns(FrameMember span)
    {
        var (frame, member) = (span.Framed.Frame, span.Framed.Member);
        return from joint in member.Inner.Concat(span.Framed.Ends.Where(end => !end.Pinned).Select(end => end.Joint))
               from column in frame.At(joint)
               where column.Kind == MemberKind.Column
               let area = ContactArea(span, column)
               from diagram in frame.Ultimate(new MemberActions(frame.Input.Loads, frame.Input.Analysis, column))
               select new Contact(diagram.Combination, Math.Max(0, diagram.Forces[column.Start.Joint == joint ? 0 : ^1].N), area, span.Kmod(diagram));
    }

    private static double ContactArea(FrameMember span, ModelMember column)
    {
        var input = span.Framed.Frame.Input;
        var section = MemberSection.Of(input.Building, span.Framed.Frame.TypeOf(column), input.Basis.Code);
        var (along, across) = Math.Abs(column.Heading.Dot(span.Framed.Member.Heading)) > Math.Sqrt(0.5)
            ? (section.Depth, section.Width)
            : (section.Width, section.Depth);
        return (along + Spread) * Math.Min(across, span.Section.Width);
    }

    private sealed record Contact(string Combination, double Force, double Area, double Kmod) : ICombined;
}
