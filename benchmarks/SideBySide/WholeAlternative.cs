using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Drills.Harness;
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
using ReconstructionSuite.Services.Steel;
using ReconstructionSuite.Services.Timber;

namespace ReconstructionSuite.SideBySide;

/// <summary>Every stage of one alternative of an example, in the orchestrator's order, without the bus and the store.</summary>
internal static class WholeAlternative
{
    public static Project Read(string example) =>
        ProjectReader.Read(File.ReadAllBytes(Path.Combine(Checkout.Root, "examples", example + ".yaml")), _ => null).Project;

    /// <returns>The number of pushovers.</returns>
    public static int Run(DesignBasis basis, Alternative alternative, SiteData data)
    {
        var (hazard, building) = (HazardStage.Run(basis, data), alternative.Building);
        var loads = LoadsStage.Run(basis, building, hazard);
        var analysed = new AnalysedBuilding(basis, building, hazard, loads, AnalysisStage.Run(basis, building, hazard, loads));
        var (concrete, steel) = (Task.Run(() => ConcreteStage.Run(analysed)), Task.Run(() => SteelStage.Run(analysed)));
        var masonry = MasonryStage.Run(analysed);
        var pushover = PushoverStage.Run(analysed, masonry, concrete.Result);

        var timber = Task.Run(() => TimberStage.Run(analysed, pushover));
        CostStage.Run(alternative, loads, [masonry, concrete.Result, FoundationsStage.Run(analysed, pushover), timber.Result, steel.Result]);
        return pushover.Curves.Count;
    }

    public static MarkdownTable Time(IEnumerable<string> examples, SiteData data, int runs)
    {
        var table = new MarkdownTable("Example", "Alternative", "Pushovers", "Warm (s)");
        foreach (var (example, project) in examples.Select(example => (example, Read(example))))
        {
            foreach (var alternative in project.Alternatives)
            {
                var curves = 0;
                var seconds = Timing.Warm(() => curves = Run(project.Basis, alternative, data), runs);
                table.Add(example, alternative.Name, $"{curves}", $"{seconds:0.00}");
            }
        }

        return table;
    }
}
