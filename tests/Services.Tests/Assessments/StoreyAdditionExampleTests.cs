using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Assessments;

public class StoreyAdditionExampleTests
{
    private static IReadOnlyList<AlternativeResult> Results => ExampleRun.Of("storey-addition").Results.Alternatives;

    [Fact]
    public void The_house_as_it_stands_weighs_what_was_published_and_costs_nothing()
    {
        var house = Results[0];

        Assert.Equal(557.56 * 9.81, house.SeismicWeight!.Value, 0.03 * 557.56 * 9.81);
        Assert.Equal((Verdict.Fail, 0), (house.Verdict, house.Cost!.Total));
        Assert.All(Results, result => Assert.Contains(result.Warnings, warning => warning.Key == "assessment.warn.inferred"));
    }

    [Theory]
    [InlineData("masonry")]
    [InlineData("concrete")]
    [InlineData("steel")]
    [InlineData("timber")]
    [InlineData("xlam")]
    public void Each_added_storey_is_an_upgrade_that_reaches_one_on_priced_micropiles(string name)
    {
        var result = Results.Single(each => each.Name == name);

        Assert.Equal((Verdict.Pass, WorksClass.Upgrade, 1), (result.Verdict, result.Assessment!.Class, result.Assessment.Target));
        Assert.Equal(["a"], result.Assessment.Triggers);
        Assert.InRange(result.SafetyIndex!.Value, 1, 2);
        Assert.True(result.Cost!.Complete);
        Assert.Contains(result.Cost.Items, item => item.Work.StartsWith("micropile/", StringComparison.Ordinal) && item.Amount > 0);
    }
}
