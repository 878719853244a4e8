using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Framing;

namespace ReconstructionSuite.Services.Timber.Frames;

/// <summary>Checks every timber column, span and brace, and designs its pinned connections.</summary>
internal static class TimberFrameDesign
{
    /// <summary>Spans over deflections, NTC 4.4.7.</summary>
    private const double FinalRatio = 200, VariableRatio = 300;

    /// <summary>Hz. Below it the Circolare asks for a study of the accelerations, C4.4.7.</summary>
    private const double LivelyFloor = 8;

    private static readonly CheckRule
        FinalRule = new("framing.member.final-deflection", CheckKind.Service, "NTC 4.4.7", "mm"),
        VariableRule = new("framing.member.variable-deflection", CheckKind.Service, "NTC 4.4.7", "mm"),
        FrequencyRule = new("framing.member.frequency", CheckKind.Service, "Circolare C4.4.7", "Hz");

    public static void Run(AnalysedBuilding building, FindingsBuilder findings)
    {
        foreach (var framed in new AnalysedFrame(building).ToCheck<TimberMaterial>(LateralSystem.TimberFrame, findings))
        {
            var member = new FrameMember(framed);
            findings.Assume(null, "framing.assume.scope");
            if (framed.Type.Details.ServiceClass is null)
            {
                findings.Assume(framed.Setting("serviceClass"), "framing.assume.service-class", framed.Member.Type, member.Section.ServiceClass);
            }

            FrameMemberChecks.Run(member, findings);
            FrameBearings.Run(member, findings);
            if (framed.Member.Kind == MemberKind.Beam) Deflect(member, findings);
            FrameEnds.Run(member, findings);
        }
    }

    private static void Deflect(FrameMember member, FindingsBuilder findings)
    {
        var (span, section) = (member.Framed, member.Section);
        var deflections = new Deflections(span, section.Stiffness, Units.MPaToKPa(section.Timber.GMean) * section.Area / 1.2);
        deflections.Check(FinalRule, FinalRatio, VariableRule, VariableRatio, section.Kdef, findings);
        if (!deflections.CarriesFloor) return;

        var working = new Working();
        var frequency = deflections.Frequency(load => load.Psi.Psi2, working);
        var check = FrequencyRule.AtLeast(span.Id, frequency, LivelyFloor, working);
        findings.Add(check);
        if (!check.Passed) findings.Warn(span.Id, "framing.warn.frequency", frequency);
    }
}
