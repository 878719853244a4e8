using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Steel;

public static class SteelStage
{
    public static StageFindings Run(AnalysedBuilding input)
    {
        var (findings, building) = (new FindingsBuilder(), input.Building);
        foreach (var member in input.Loads.Model.Members.Where(member => building.Materials[building.MemberTypes[member.Type].Material] is SteelMaterial))
        {
            findings.NotChecked(member.Id, "steel.not-checked.member");
        }

        return findings.Build();
    }
}
