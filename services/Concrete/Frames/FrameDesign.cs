using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Concrete.Frames;

internal static class FrameDesign
{
    public static void Run(AnalysedBuilding building, FindingsBuilder findings) => _ = (building, findings);
}
