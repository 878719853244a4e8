using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Input;
using ReconstructionSuite.Services.Analysis;
using ReconstructionSuite.Services.Analysis.Pushovers;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Cost;
using ReconstructionSuite.Services.Foundations;
using ReconstructionSuite.Services.Hazard;
using ReconstructionSuite.Services.Loads;
using ReconstructionSuite.Services.Masonry;
using ReconstructionSuite.Services.Timber;

namespace ReconstructionSuite.SideBySide;

/// <summary>Every stage of Castelnuovo's <c>block</c>, in the orchestrator's order, without the bus and the store.</summary>
internal static class WholeAlternative
{
    public static Action Prepare(SiteData data)
    {
        var project = ProjectReader.Read(File.ReadAllBytes(Path.Combine(Checkout.Root, "examples", "castelnuovo.yaml")), _ => null).Project;
        var (basis, block) = (project.Basis, project.Alternatives.Single(alternative => alternative.Name == "block"));
        return () =>
        {
            var hazard = HazardStage.Run(basis, data);
            var loads = LoadsStage.Run(basis, block.Building, hazard);
            var analysed = new AnalysedBuilding(basis, block.Building, hazard, loads, AnalysisStage.Run(basis, block.Building, hazard, loads));
            var concrete = Task.Run(() => ConcreteStage.Run(analysed));
            var masonry = MasonryStage.Run(analysed);
            var pushover = PushoverStage.Run(analysed, masonry, concrete.Result);
            if (pushover.Curves.Count != 24) throw new InvalidOperationException("The example is no longer checked by pushover.");

            var timber = Task.Run(() => TimberStage.Run(analysed, pushover));
            var designs = new[] { masonry, concrete.Result, FoundationsStage.Run(analysed, pushover), timber.Result };
            CostStage.Run(block, loads, designs);
        };
    }
}
