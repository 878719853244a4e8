using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Services.Foundations;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Piling;

/// <summary>The published figures are those of the Cerignola tracker report (2022).</summary>
public class TrackerTests
{
    private static ExampleRun Run => ExampleRun.Of("tracker");

    private static AlternativeResult Published => Run.Results.Alternatives[0];

    [Theory]
    [InlineData(LimitState.SLO, 0.0476, 1.20, 1.41, 0.136, 0.409, 1.790)]
    [InlineData(LimitState.SLD, 0.0606, 1.20, 1.38, 0.147, 0.442, 1.842)]
    [InlineData(LimitState.SLV, 0.1915, 1.20, 1.32, 0.179, 0.538, 2.366)]
    [InlineData(LimitState.SLC, 0.2684, 1.14, 1.31, 0.183, 0.550, 2.673)]
    public void Spectrum_is_the_published_one(LimitState state, double ag, double ss, double cc, double tb, double tc, double td)
    {
        var found = TestHouse.Hazard(Run.Project.Basis).LimitStates[state];

        Assert.Equal(ag, found.Ag, 0.0002);
        Assert.All(new[] { ss - found.Ss, cc - found.Cc }, error => Assert.InRange(error, -0.005, 0.005));
        Assert.All(new[] { tb - found.Tb, tc - found.Tc, td - found.Td }, error => Assert.InRange(error, -0.001, 0.001));
    }

    [Fact]
    public void Wind_and_snow_are_the_published_ones()
    {
        var loads = Run.Outcomes[0].Loads!;

        Assert.Equal(0.674, loads.Climate.PeakWindPressure, 0.0005);
        Assert.Equal(1.021, loads.AreaLoads["tracker/panels"].Snow, 0.001);
        Assert.Equal(0.456 * 1.80, Run.Outcomes[1].Loads!.Climate.PeakWindPressure, 0.002);
    }

    /// <summary>The report's fck is 24.9 MPa and its effective depth 0.16 m; ours are 25 MPa and that of the bars.</summary>
    [Fact]
    public void Section_of_the_pile_is_the_published_one()
    {
        var shear = Of("pile.shear").Working;
        var depth = shear.Single(step => step.Symbol == "d_e").Value;

        // Without the uplift, the axial check is that of compression.
        var tracker = TestHouse.Example("tracker", "published");
        var pressing = tracker.Loads with
        {
            Combinations = [.. tracker.Loads.Combinations.Where(load => !load.Name.Contains("Wup", StringComparison.Ordinal))],
        };
        var axial = FoundationsStage.Run(tracker with { Loads = pressing }).Checks.First(check => check.Id == "pile.axial");

        Assert.Equal(1, axial.Capacity / 716.043, 0.003);
        Assert.Equal(1, shear.Single(step => step.Symbol == "V_Rsd").Value / shear.Single(step => step.Symbol == "cotθ")
            .Value / depth / (128.742 / 2.5 / 0.16), 0.001);
        Assert.Equal(1, Of("pile.bending").Capacity / 14.4, 0.05);
    }

    [Fact]
    public void Published_piles_pull_out_of_the_assumed_soil_and_the_results_say_that_it_is_assumed()
    {
        var pullOut = Of("pile.pull-out-drained");
        var shaft = Math.PI * 0.2 * Math.Tan(24 * Math.PI / 180) * 19 * 1.5 * 1.5 / 2;

        Assert.Equal(Verdict.Fail, Published.Verdict);
        Assert.Equal(shaft / 1.7 / 1.25, pullOut.Capacity, 6);
        Assert.Contains("Wup", pullOut.Combination, StringComparison.Ordinal);
        Assert.False(pullOut.Passed);
        Assert.All(Run.Results.Alternatives, alternative => Assert.Contains(alternative.Warnings, note => note.Key == "liquefaction.warn.ground"));
    }

    [Fact]
    public void Corrected_piles_pass_with_nothing_left_out_and_every_working_adds_up()
    {
        Assert.Equal(Verdict.Pass, Run.Results.Alternatives[1].Verdict);
        Assert.All(Run.Results.Alternatives.SelectMany(alternative => alternative.Checks), WorkingTests.Verify);
    }

    private static Check Of(string id) =>
        Published.Checks.Single(check => check.Id == id && check.Element == "tracker/post-2/footing");
}
