using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Services.Analysis.Pushovers;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Cost;
using ReconstructionSuite.Services.Foundations;
using ReconstructionSuite.Services.Masonry;
using ReconstructionSuite.Services.Reporting;
using ReconstructionSuite.Services.Steel;
using ReconstructionSuite.Services.Timber;

namespace ReconstructionSuite.Services.Tests.Buildings;

/// <summary>Calls the stages in the orchestrator's order, without a bus, for tests that need many buildings.</summary>
internal static class Pipeline
{
    public static AlternativeOutcome Outcome(DesignBasis basis, Alternative alternative)
    {
        var house = TestHouse.Analyse(basis, alternative.Building);
        var (masonry, concrete) = (MasonryStage.Run(house), ConcreteStage.Run(house));
        var pushover = PushoverStage.Run(house, masonry, concrete);
        var designs = new[] { masonry, TimberStage.Run(house, pushover), concrete, FoundationsStage.Run(house, pushover), SteelStage.Run(house) };
        return new AlternativeOutcome(alternative.Name)
        {
            Loads = house.Loads,
            Analysis = house.Analysis,
            Masonry = designs[0],
            Timber = designs[1],
            Concrete = designs[2],
            Pushover = pushover,
            Foundations = designs[3],
            Steel = designs[4],
            Cost = CostStage.Run(alternative, house.Loads, designs),
        };
    }

    public static RunResults Results(Project project) =>
        Comparison.Of(project, TestHouse.Hazard(project.Basis), [.. project.Alternatives.Select(alternative => Outcome(project.Basis, alternative))]);

    public static AlternativeResult Result(DesignBasis basis, Building building) =>
        Results(new Project("test", null, basis, [new Alternative("base", null, building, new CostOptions(), null)])).Alternatives[0];
}
