using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.FramePushovers;

/// <summary>The published figures are those of the thesis on the school in Faenza (Università Politecnica delle Marche, 2022).</summary>
public class SchoolTests
{
    private static ExampleRun School => ExampleRun.Of("school");

    [Fact]
    public void Spectrum_weight_and_modes_are_near_the_published_ones()
    {
        var (quake, published, modes) = (School.Results.Hazard.LimitStates[LimitState.SLV], Named("published"), School.Outcomes[0].Analysis!.Modes);

        Assert.All((double[])[quake.Ag / 0.233, quake.F0 / 2.48, quake.S / 1.169, quake.Tc / 0.43], ratio => Assert.Equal(1, ratio, 0.005));
        Assert.Equal(1, published.SeismicWeight!.Value / 22380, 0.1);
        Assert.All(published.Periods.Zip([1.1342, 0.8824, 0.7875], (found, given) => found / given), ratio => Assert.Equal(1, ratio, 0.1));
        Assert.All((double[])[modes[0].MassY, modes[1].MassTorsion, modes[2].MassX], share => Assert.InRange(share, 0.75, 0.85));
    }

    /// <summary>The figures are those of plane frames, worked out apart from this program.</summary>
    [Fact]
    public void Weight_and_translations_are_those_recomputed_for_the_stand_in()
    {
        var published = Named("published");

        Assert.Equal(1, published.SeismicWeight!.Value / 20751, 0.005);
        Assert.Equal(1, published.Periods[0] / 1.09, 0.03);
        Assert.Equal(1, published.Periods[2] / 0.78, 0.03);
    }

    [Fact]
    public void Published_concrete_fails_under_gravity_and_has_no_index()
    {
        var published = Named("published");

        Assert.Equal((Verdict.Fail, true, null), (published.Verdict, published.Assessment!.FailsUnderGravity, published.SafetyIndex));
        Assert.Contains(published.Checks, check =>
            check is { Element: "basement/B2", Passed: false } && check.Combination.StartsWith("SLU", StringComparison.Ordinal));
        Assert.False(published.Checks.Single(check => check is { Element: "basement/F1/joint", Id: "framepush.joint-compression" }).Passed);
    }

    [Fact]
    public void Variant_of_16_MPa_stands_and_is_limited_by_its_joints()
    {
        var variant = Named("16-mpa");

        Assert.Equal((Verdict.Fail, FailureFamily.Joint), (variant.Verdict, variant.Assessment!.Governing!.Family));
        Assert.InRange(variant.SafetyIndex!.Value, 0.01, 0.3);
        Assert.NotNull(variant.Assessment.Risk);
        Assert.Equal(8, variant.Pushover!.Curves.Count(curve => curve.Case.Name.Contains("spectral", StringComparison.Ordinal)));
        Assert.Equal([false, false], variant.Checks.Where(check => check.Id == "pounding.gap").Select(check => check.Passed));
        Assert.Contains(variant.Warnings, note => note.Key == "assessment.warn.inferred");
    }

    [Fact]
    public void Strengthened_school_reaches_its_target_with_a_whole_bill()
    {
        var (strengthened, assessment) = (Named("strengthened"), Named("strengthened").Assessment!);

        Assert.Equal((Verdict.Pass, 0.6, "16-mpa", true), (strengthened.Verdict, assessment.Target, assessment.Before, strengthened.Cost!.Complete));
        Assert.InRange(strengthened.SafetyIndex!.Value, 0.6, 1.1);
        Assert.True(assessment.ClassesGained > 0);
        Assert.All(strengthened.Checks.Concat(strengthened.WaivedChecks).DistinctBy(check => check.Id), WorkingTests.Verify);
    }

    private static AlternativeResult Named(string name) => School.Results.Alternatives.Single(alternative => alternative.Name == name);
}
