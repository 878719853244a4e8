using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Buildings;

/// <summary>The examples from end to end. The published figures are those of the Castelnuovo thesis (University of Florence, 2010).</summary>
public class ExampleTests
{
    [Theory]
    [InlineData("castelnuovo")]
    [InlineData("two-storey-house")]
    public void No_alternative_is_incomplete_and_one_passes(string example)
    {
        var alternatives = ExampleRun.Of(example).Results.Alternatives;

        Assert.All(alternatives, alternative => Assert.Empty(alternative.NotChecked));
        Assert.Contains(alternatives, alternative => alternative.Verdict == Verdict.Pass);
    }

    [Theory]
    [InlineData("xlam", "hold-down")]
    [InlineData("frame", "bars")]
    public void Castelnuovo_passes_in_other_technologies_with_a_whole_bill(string name, string counted)
    {
        var alternative = ExampleRun.Of("castelnuovo").Results.Alternatives.Single(candidate => candidate.Name == name);

        Assert.Equal((Verdict.Pass, true), (alternative.Verdict, alternative.Cost!.Complete));
        Assert.Contains(alternative.Cost.Items, item => item.Work.StartsWith(counted, StringComparison.Ordinal) && item.Quantity > 0);
    }

    [Theory]
    [InlineData("block", 8431, 0.089, 0.081)]
    [InlineData("stone", 24472, 0.166, 0.153)]
    [InlineData("concrete", 8865, 0.057, 0.053)]
    public void Weight_is_within_10_percent_and_periods_within_30_of_the_thesis(string name, double weight, double first, double second)
    {
        var alternative = Published(name);

        Assert.InRange(alternative.SeismicWeight!.Value / weight, 0.9, 1.1);
        Assert.InRange(alternative.Periods[0] / first, 0.7, 1.3);
        Assert.InRange(alternative.Periods[1] / second, 0.7, 1.3);
    }

    [Theory]
    [InlineData("castelnuovo")]
    [InlineData("castelnuovo-2008")]
    public void Rubble_stone_is_computed_but_not_admissible(string example)
    {
        var stone = ExampleRun.Of(example).Results.Alternatives.Single(alternative => alternative.Name == "stone");

        Assert.Equal(Verdict.NotAdmissible, stone.Verdict);
        Assert.Contains(stone.Checks, check => check.Id == "pushover.life-safety");
    }

    [Theory]
    [InlineData("block", "timber.composite.timber", "ground/a-1.floor/bay-1")]
    [InlineData("block", "timber.composite.connectors", "ground/a-1.floor/bay-1")]
    [InlineData("concrete", "concrete.wall.steel-ratio", "ground/a-1.spine")]
    [InlineData("concrete", "concrete.wall.thickness", "top/a-1.spine")]
    public void Known_shortfall_of_the_published_design_is_found(string name, string id, string element) =>
        Assert.False(Published(name).Checks.Single(check => check.Id == id && check.Element == element).Passed);

    [Fact]
    public void NTC_2018_gives_the_block_walls_a_lower_q() =>
        Assert.True(ExampleRun.Of("castelnuovo").Results.Alternatives[0].Behaviour!.Q < Published("block").Behaviour!.Q);

    private static AlternativeResult Published(string name) =>
        ExampleRun.Of("castelnuovo-2008").Results.Alternatives.Single(alternative => alternative.Name == name);
}
