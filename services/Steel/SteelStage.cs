using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Framing;
using ReconstructionSuite.Services.Steel.Connections;
using ReconstructionSuite.Services.Steel.Members;

namespace ReconstructionSuite.Services.Steel;

/// <summary>Checks every steel column, span and brace, and designs its connections.</summary>
public static class SteelStage
{
    public static StageFindings Run(AnalysedBuilding input)
    {
        var (findings, frame) = (new FindingsBuilder(), new AnalysedFrame(input));
        var panels = new PanelZones(frame);
        foreach (var framed in frame.ToCheck<SteelMaterial>(LateralSystem.SteelFrame, findings))
        {
            var member = new SteelMember(framed);
            findings.Assume(null, "steel.assume.scope");
            if (member.IsCovered(findings))
            {
                SectionChecks.Run(member, findings);
                StabilityChecks.Run(member, findings);
            }

            if (framed.Member.Kind == MemberKind.Beam) ServiceChecks.Run(member, findings);
            EndDesign.Run(member, panels, findings);
        }

        panels.Design(findings);
        return findings.Build();
    }
}
