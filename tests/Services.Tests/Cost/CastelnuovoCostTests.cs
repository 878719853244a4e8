using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Cost;
using ReconstructionSuite.Services.Foundations;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Cost;

public class CastelnuovoCostTests
{
    [Theory]
    [InlineData("block", 126_630.61)]
    [InlineData("stone", 707_939.21)]
    [InlineData("concrete", 107_431.96)]
    public void Total_is_within_15_percent_of_the_published_one(string name, double published)
    {
        var project = TestHouse.Read(TestHouse.Text("castelnuovo-2008"));
        var alternative = project.Alternatives.Single(candidate => candidate.Name == name);
        var building = TestHouse.Analyse(project.Basis, alternative.Building);

        var result = CostStage.Run(alternative, building.Loads, [ConcreteStage.Run(building), FoundationsStage.Run(building)]);

        Assert.Equal("castelnuovo-2009-prices.csv", result.Bill.PriceList);
        Assert.DoesNotContain(result.Findings.Assumptions, note => note.Key == "cost.assume.steel-ratio");
        Assert.InRange((double)result.Bill.Total / published, 0.85, 1.15);
    }
}
