using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Timber.Frames;

internal static class TimberFrameDesign
{
    public static void Run(AnalysedBuilding building, FindingsBuilder findings) => _ = (building, findings);
}
