using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Foundations.Piling;

internal static class PileFoundation
{
    public static void Run(AnalysedBuilding building, PushoverResult? pushover, FindingsBuilder findings) => _ = (building, pushover, findings);
}
