using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Steel.Joints;
using ReconstructionSuite.Engine.Structure.Framing;
using ReconstructionSuite.Services.Steel.Members;

namespace ReconstructionSuite.Services.Steel.Connections;

/// <summary>Answers for both ends of a member: a base plate, a bolted plate where it is pinned, and otherwise a weld of the whole section.</summary>
internal static class EndDesign
{
    public static void Run(SteelMember member, PanelZones panels, FindingsBuilder findings)
    {
        var (framed, model) = (member.Framed, member.Framed.Member);
        var based = model.Kind == MemberKind.Column && (model.Start.Support == EndSupport.Foundation || framed.IsSeat(model.Start));
        if (based && !ColumnBase.IsLeft(framed, findings))
        {
            if (!framed.IsSeat(model.Start)) ColumnBase.Design(framed, ColumnFoot.Of(member.Section), member.Steel, findings);
            findings.Add(Plates.ButtWeld(member.Id, member.Section));
        }

        if (framed.LeavesConnections(findings)) return;

        findings.Assume(framed.Setting("connectionsDesignedElsewhere"), "steel.assume.connections");
        if (model.Kind == MemberKind.Column)
        {
            if (!based) Foot(member, panels, findings);
            if (framed.HasForeignHead) framed.ListForeignConnection(findings);
            panels.Add(member);
            return;
        }

        var held = framed.Ends.Where(end => end.Support != EndSupport.Free && IsOnSteel(framed, end, findings)).ToList();
        var pinned = held.FindAll(end => end.Pinned || model.Kind == MemberKind.Brace);
        if (pinned.Count > 0) Bolt(member, pinned, findings);
        if (held.Count > pinned.Count) findings.Add(Plates.ButtWeld(member.Id, member.Section) with { Count = held.Count - pinned.Count });
    }

    private static bool IsOnSteel(FramedMember framed, MemberEnd end, FindingsBuilder findings)
    {
        var onSteel = (end.Support != EndSupport.Wall || framed.IsSeat(end)) && framed.Frame.Supports(framed.Member, end) is [_, ..] supports
            && supports.TrueForAll(support => framed.Frame.MaterialOf(support) is SteelMaterial);
        if (!onSteel) framed.ListForeignConnection(findings);
        return onSteel;
    }

    /// <summary>A column runs on through a joint unless its profile changes there, or it starts on a beam.</summary>
    private static void Foot(SteelMember column, PanelZones panels, FindingsBuilder findings)
    {
        var (framed, model) = (column.Framed, column.Framed.Member);
        if (!IsOnSteel(framed, model.Start, findings) || framed.ContinuesColumn) return;

        var supports = framed.Frame.Supports(model, model.Start);
        findings.Add(Plates.ButtWeld(column.Id, column.Section));
        if (supports[0].Kind == MemberKind.Beam)
        {
            var beam = framed.Frame.ProfileOf(supports[0]).Section;
            findings.Add(Plates.Plate(column.Id, "steel.supply.stiffener", beam.WebHeight, beam.Width, Plates.AtLeast(column.Section.Flange), 2));
            panels.DesignUnder(column, supports[0], findings);
        }
    }

    /// <summary>One design serves both ends.</summary>
    private static void Bolt(SteelMember member, List<MemberEnd> ends, FindingsBuilder findings)
    {
        var (framed, section) = (member.Framed, member.Resistance);
        var states = ends.SelectMany(end => framed.StatesAt(end)).ToList();
        if (states.Exists(state => Math.Abs(state.Forces.T) > (member.Section.IsOpen ? SteelMember.OpenTorsionLimit : SteelMember.Slight) * section.Torque
            || Math.Abs(state.Forces.Vy) > SteelMember.Slight * section.ShearY))
        {
            findings.NotChecked(member.Id, "steel.not-checked.twisted-pin", framed.Setting("connectionsDesignedElsewhere"));
        }

        var end = new PinnedEnd(member.Section, member.Steel, framed.Member.Kind == MemberKind.Brace, framed.Frame.SteelUnder(framed.Member, ends)!);
        var plate = Connection.Choose(BoltedPlate.Candidates(end), states);
        if (plate is not null) plate.Report(member.Id, states, ends.Count, "steel.warn.connection", findings);
        else findings.NotChecked(member.Id, "steel.not-checked.no-room", framed.Setting("connectionsDesignedElsewhere"));
    }
}
