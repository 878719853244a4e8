using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Masonry.Infills;

internal static class InfillChecks
{
    public static void Run(AnalysedBuilding building, FindingsBuilder findings) => _ = (building, findings);
}
