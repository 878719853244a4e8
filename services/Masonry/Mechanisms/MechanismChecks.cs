using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Masonry.Mechanisms;

internal static class MechanismChecks
{
    public static void Run(AnalysedBuilding building, FindingsBuilder findings) => _ = (building, findings);
}
