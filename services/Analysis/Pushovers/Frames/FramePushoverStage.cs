using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

public static class FramePushoverStage
{
    /// <summary>Runs after a linear analysis too, for pounding.</summary>
    public static PushoverResult Run(AnalysedBuilding analysed, StageFindings concrete, double stepScale = 1)
    {
        _ = (analysed, concrete, stepScale);
        return Pounding.AddTo(new(), analysed);
    }
}
