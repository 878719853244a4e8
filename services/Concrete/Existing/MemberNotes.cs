using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>States what was taken for the bars of the existing members, and warns of each work that gains less than it seems to.</summary>
internal static class MemberNotes
{
    public static void Write(ConcreteBuilding building, AssessedMember[] members, IReadOnlyList<JointPanel> panels)
    {
        var findings = building.Findings;
        if (members.Length > 0) findings.Assume(null, "existing-rc.assume.gravity");
        foreach (var member in members.DistinctBy(member => member.Built))
        {
            var (built, name) = (member.Built, member.Built.Type.MadeFrom ?? member.Member.Type);
            StateBars(findings, built, name);
            if (built.Jacket is { } jacket)
            {
                findings.Assume(null, "existing-rc.assume.jacket");
                if (!jacket.Continuous) findings.Warn(null, "existing-rc.warn.jacket-stops", jacket.Name);
            }

            var depth = built.Shear(MemberSide.End, BendingAxis.Y, positive: false, 1).EffectiveDepth;
            var least = built.IsColumn ? Math.Min(depth, built.Shear(MemberSide.End, BendingAxis.Z, positive: false, 1).EffectiveDepth) : depth;
            if (built.Wrapping.Cage is { } cage)
            {
                findings.Assume(null, "existing-rc.assume.cage");
                if (Battens.Shear(cage, least) == 0) findings.Warn(null, "existing-rc.warn.no-shear", cage.Name, name, Reason(WrapFault.WideSpacing));
                if (built is { IsColumn: true, Wrapping.Confinement.Tie: 0 })
                {
                    var solid = cage with { Spacing = cage.BattenWidth / 1000 };
                    var slender = Battens.Confine(solid, built.Type.Width!.Value, built.Type.Depth!.Value, 1).Tie == 0;
                    findings.Warn(null, "existing-rc.warn.no-confinement", cage.Name, name, Reason(slender ? WrapFault.Slender : WrapFault.WideSpacing));
                }
            }

            if (built.Wrapping.Fibres is { } fibres) WarnOfFibres(findings, built, fibres, name, least);
        }

        var wrapped = members.Where(member => member.Built.Wrapping is { Cage.Joints: true } or { Fibres.JointTie: > 0 })
            .ToDictionary(member => member.Member.Id);
        foreach (var alike in panels.Where(panel => !panel.IsStrengthened && wrapped.ContainsKey(panel.Below.Id))
            .GroupBy(panel => wrapped[panel.Below.Id].Built.Type.Works[0].Name))
        {
            findings.Warn(alike.First().Joint, "existing-rc.warn.joint-covered", alike.Key, alike.Count());
        }
    }

    private static void StateBars(FindingsBuilder findings, BuiltMember built, string name)
    {
        var (bars, setting) = (built.Bars, $"memberTypes.{name}.reinforcement");
        if (bars.BarAxis is null) findings.Assume($"{setting}.barAxis", "existing-rc.assume.bar-axis", name, 1000 * BuiltMember.BarAxis(bars, built.Material));
        if (bars is { BarsAlongDepth: null, Bars.Count: > 4 }) findings.Assume($"{setting}.barsAlongDepth", "existing-rc.assume.bars-round", name);
        if (bars.HookAngle is null) findings.Assume("memberTypes.*.reinforcement.hookAngle", "existing-rc.assume.hooks");
        if (bars.Lap is null) findings.Assume("memberTypes.*.reinforcement.lap", "existing-rc.assume.laps");
        if (bars.EndZone is null && (bars.Midspan is not null || bars.EndStirrups is not null || bars.BentUp is not null))
        {
            findings.Assume("memberTypes.*.reinforcement.endZone", "existing-rc.assume.end-zone", 100 * BuiltMember.DefaultEndZone);
        }
    }

    private static void WarnOfFibres(FindingsBuilder findings, BuiltMember built, FibreWrap fibres, string type, double effectiveDepth)
    {
        var work = fibres.Work;
        findings.Assume(null, "existing-rc.assume.fibres", FrameCapacities.UnknownFloorDepth);
        if (work.JointPlies > 0 && fibres.JointFault != WrapFault.None) findings.Warn(null, "existing-rc.warn.no-joint", work.Name, Reason(fibres.JointFault));
        if (work.Plies == 0) return;

        var shear = built.IsColumn && !fibres.Closed ? WrapFault.Open : fibres.ShearFault(effectiveDepth);
        if (shear != WrapFault.None) findings.Warn(null, "existing-rc.warn.no-shear", work.Name, type, Reason(shear));
        else if (built.Shear(MemberSide.End, BendingAxis.Y, positive: false, 1).Added == 0)
        {
            findings.Warn(null, "existing-rc.warn.no-shear", work.Name, type, Messages.Text("existing-rc.reason.shallow"));
        }

        if (built.IsColumn && fibres.ConfinementFault(built.Type.Width!.Value, built.Type.Depth!.Value) is not WrapFault.None and var fault)
        {
            findings.Warn(null, "existing-rc.warn.no-confinement", work.Name, type, Reason(fault));
        }
    }

    private static string Reason(WrapFault fault) => Messages.Text(fault switch
    {
        WrapFault.Open => "existing-rc.reason.open",
        WrapFault.SharpCorners => "existing-rc.reason.corners",
        WrapFault.WideSpacing => "existing-rc.reason.spacing",
        WrapFault.Slender => "existing-rc.reason.slender",
        WrapFault.Light => "existing-rc.reason.light",
        WrapFault.WeakConcrete => "existing-rc.reason.weak",
        _ => "existing-rc.reason.unanchored",
    });
}
