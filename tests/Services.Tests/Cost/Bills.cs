using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Cost;
using ReconstructionSuite.Services.Loads;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Cost;

/// <summary>Prices a building without analysing or designing it.</summary>
internal static class Bills
{
    public static CostResult Of(string yaml, StageFindings? design = null) => Of(TestHouse.Read(yaml).Alternatives[0].Building, design);

    public static CostResult Of(Building building, StageFindings? design = null) => Of(new Alternative("test", null, building, new(), null), design);

    public static CostResult Of(Alternative alternative, StageFindings? design = null) =>
        CostStage.Run(alternative, LoadsStage.Run(Box.Basis, alternative.Building, TestHouse.Hazard(Box.Basis)), [design ?? new()]);

    public static decimal Quantity(this CostResult result, string work, string? group = null) =>
        result.Bill.Items.Where(item => item.Work == work && (group is null || item.Group == "cost.group." + group)).Sum(item => item.Quantity);
}
