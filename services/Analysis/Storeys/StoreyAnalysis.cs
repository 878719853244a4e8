using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Services.Analysis.Storeys;

internal static class StoreyAnalysis
{
    /// <summary>Null if the building is not analysed by the storey method.</summary>
    public static AnalysisResult? Run(DesignBasis basis, Building building, HazardResult hazard, LoadsResult loads)
    {
        _ = (basis, building, hazard, loads);
        return null;
    }
}
