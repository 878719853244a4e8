using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Services.Analysis.Xlam;

internal static class FixingChoice
{
    public static AnalysisResult Settle(
        DesignBasis basis, Building building, HazardResult hazard, LoadsResult loads, Func<IReadOnlyDictionary<string, PierFixings>, AnalysisResult> analyse)
    {
        _ = (basis, building, hazard, loads);
        return analyse(new Dictionary<string, PierFixings>());
    }
}
