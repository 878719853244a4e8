using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Services.Reporting;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Assessments;

/// <summary>A house that passes under the whole earthquake is given one weak wall, so that each rule of the verdict shows alone.</summary>
public class TargetTests
{
    private const string Wall = "first/south";

    private static readonly CheckRule Weak = new("masonry.pier.out-of-plane", CheckKind.Strength, "test", "kN");
    private static readonly Project House = TestHouse.Read(StandingHouse.Text($"{{ name: after, works: [{StandingHouse.Plaster}] }}"));
    private static readonly AlternativeOutcome[] Sound = [.. House.Alternatives.Select(alternative => Pipeline.Outcome(House.Basis, alternative))];

    [Theory]
    [InlineData(UseClass.II, false, null, 0.35, 0.45, WorksClass.Improvement)]
    [InlineData(UseClass.III, true, null, 0.35, 0.6, WorksClass.Improvement)]
    [InlineData(UseClass.III, true, null, 0.7, 0.7, WorksClass.Improvement)]
    [InlineData(UseClass.I, false, null, 0.35, 0.35, WorksClass.Improvement)]
    [InlineData(UseClass.II, false, WorksClass.Local, 0.35, 0.35, WorksClass.Local)]
    [InlineData(UseClass.II, false, WorksClass.Upgrade, 0.35, 0.8, WorksClass.Upgrade)]
    public void Works_pass_at_their_target_and_fail_just_under_it(UseClass use, bool school, WorksClass? intent, double before, double target, WorksClass found)
    {
        var project = With(new() { School = school, Intent = intent }, use);
        var (reached, missed) = (Judge(project, Limited(0, before), Limited(1, target)), Judge(project, Limited(0, before), Limited(1, target - 0.001)));

        Assert.Equal((Verdict.Pass, found), (reached.Verdict, reached.Assessment!.Class));
        Assert.Equal(target, reached.Assessment.Target, 9);
        Assert.Contains(reached.WaivedChecks, check => check is { Element: Wall, Passed: false });
        Assert.Equal((Verdict.Fail, Wall, "assessment.short"), (missed.Verdict, missed.Governing!.Element, missed.Reasons[0].Key));
    }

    [Fact]
    public void A_target_in_the_file_raises_that_of_the_code_and_never_lowers_it()
    {
        Assert.Equal(0.7, Judge(With(new() { Target = 0.7 }), Limited(0, 0.35), Limited(1, 0.5)).Assessment!.Target);
        Assert.Equal(0.45, Judge(With(new() { Target = 0.2 }), Limited(0, 0.35), Limited(1, 0.5)).Assessment!.Target, 9);
    }

    [Fact]
    public void Works_with_no_building_before_them_are_held_to_the_whole_earthquake()
    {
        var result = Comparison.Of(House with { Alternatives = [House.Alternatives[1]] }, TestHouse.Hazard(House.Basis), [Limited(1, 0.9)]).Alternatives[0];

        Assert.Equal((Verdict.Fail, 1), (result.Verdict, result.Assessment!.Target));
    }

    [Fact]
    public void A_failed_check_with_no_limit_is_not_waived_and_hides_an_index_over_one()
    {
        var result = Judge(House, Limited(0, 0.35), Adding(1, Weak.Apply(Wall, "SLV", 1.05, 1)));

        Assert.Equal((Verdict.Fail, null, IndexBound.AtMost), (result.Verdict, result.SafetyIndex, result.Assessment!.Bound));
    }

    [Fact]
    public void A_limit_over_one_does_not_excuse_a_check_that_fails()
    {
        var wrong = Adding(1, Weak.Apply(Wall, "SLV", 1.05, 1), new SeismicLimit(Wall, Weak.Id, FailureFamily.OutOfPlane, LimitState.SLV, 1.2));

        Assert.Equal(Verdict.Fail, Judge(House, Limited(0, 0.35), wrong).Verdict);
    }

    [Fact]
    public void An_alternative_with_no_works_is_no_improvement_on_another()
    {
        var again = House.Alternatives[1] with { Building = House.Alternatives[0].Building with { Assessment = new() { Before = "before" } } };

        var result = Judge(House with { Alternatives = [House.Alternatives[0], again] }, Limited(0, 0.35), Limited(0, 0.5) with { Name = "after" });

        Assert.Equal((Verdict.Fail, 1, null), (result.Verdict, result.Assessment!.Target, result.Assessment.Class));
    }

    [Fact]
    public void A_gain_that_a_better_survey_may_give_is_not_credited_to_the_works()
    {
        const string Tested = "materials: { block: { knowledgeLevel: LC3 } }";
        var project = TestHouse.Read(StandingHouse.Text($"{{ name: after, {Tested}, works: [{StandingHouse.Plaster}] }}", $"{{ name: tested, {Tested} }}"));

        var alone = Judge(project with { Alternatives = [.. project.Alternatives.Take(2)] }, Limited(0, 0.35), Limited(1, 0.5));
        var beside = Comparison.Of(project, TestHouse.Hazard(House.Basis), [Limited(0, 0.35), Limited(1, 0.5), Limited(0, 0.45) with { Name = "tested" }]);

        Assert.Equal((Verdict.Incomplete, "assessment.other-survey"), (alone.Verdict, alone.NotChecked.Single().Key));
        Assert.Equal((Verdict.Fail, "tested"), (beside.Alternatives[1].Verdict, beside.Alternatives[1].Assessment!.Before));
    }

    [Fact]
    public void A_gravity_failure_gives_no_index_and_a_failure_in_the_wind_keeps_it()
    {
        var crushed = Judge(House, Sound[0], Adding(1, Weak.Apply(Wall, "SLU 1.3 G1 + 1.5 G2", 2, 1)));
        var blown = Judge(House, Sound[0], Adding(1, Weak.Apply(Wall, "SLU G1 + 1.5 Wx", 2, 1)));

        Assert.Equal((Verdict.Fail, null, null, "assessment.gravity"), (crushed.Verdict, crushed.SafetyIndex, crushed.Assessment!.Risk, crushed.Reasons[0].Key));
        Assert.Equal(Verdict.Fail, blown.Verdict);
        Assert.NotNull(blown.SafetyIndex);
    }

    [Fact]
    public void A_missing_stage_gives_no_index()
    {
        var result = Judge(House, Sound[0], Sound[1] with { Pushover = null });

        Assert.Equal((Verdict.Incomplete, null), (result.Verdict, result.SafetyIndex));
    }

    [Fact]
    public void The_risk_class_is_given_before_and_after_and_the_weakest_element_ranks_first()
    {
        var assessment = Judge(House, Limited(0, 0.32), Limited(1, 0.65)).Assessment!;

        // TR = 475 · 0.32^(1/0.41) = 29.5 years at SLV, and so at SLD: PAM 3.19 %.
        Assert.Equal(3.19, assessment.RiskBefore!.Pam, 0.01);
        Assert.Equal((RiskClass.D, RiskClass.B, 2), (assessment.RiskBefore.Class, assessment.Risk!.Class, assessment.ClassesGained));
        Assert.Equal(Wall, assessment.Ranking[0].Element);
    }

    [Theory]
    [InlineData("floorTypes: { dwelling: { category: E1 }, roof: { category: C3 } }, assessment: { before: before }", "c", 0.8)]
    [InlineData("storeys: [{ name: second, like: first, wallType: new }], wallTypes: { new: { material: c25, thickness: 0.2 } }", "a", 1)]
    [InlineData(
        "storeys: [{ name: ground, walls: [{ name: spine, type: new }, { name: south, type: new }, { name: north, type: new }] }], "
        + "wallTypes: { new: { material: c25, thickness: 0.4 } }", "d", 1)]
    public void The_models_show_when_an_upgrade_is_compulsory(string change, string trigger, double target)
    {
        var project = TestHouse.Read(StandingHouse.Text($"{{ name: after, {change} }}"));
        var loads = TestHouse.Analyse(project.Basis, project.Alternatives[1].Building).Loads;
        var assessment = Judge(project, Sound[0], new AlternativeOutcome("after") { Loads = loads }).Assessment!;

        Assert.Equal((WorksClass.Upgrade, trigger, target), (assessment.Class, Assert.Single(assessment.Triggers), assessment.Target));
    }

    private static Project With(AssessmentOptions options, UseClass use = UseClass.II) => House with
    {
        Basis = House.Basis with { Use = new() { Class = use } },
        Alternatives = [.. House.Alternatives.Select(alternative => alternative with { Building = alternative.Building with { Assessment = options } })],
    };

    private static AlternativeOutcome Limited(int alternative, double index) => Adding(
        alternative, Weak.Apply(Wall, "SLV", 1, index), new SeismicLimit(Wall, Weak.Id, FailureFamily.OutOfPlane, LimitState.SLV, index));

    private static AlternativeOutcome Adding(int alternative, Check check, params SeismicLimit[] limits)
    {
        var found = Sound[alternative].Masonry!;
        return Sound[alternative] with { Masonry = found with { Checks = [.. found.Checks, check], Limits = [.. found.Limits, .. limits] } };
    }

    private static AlternativeResult Judge(Project project, AlternativeOutcome before, AlternativeOutcome after) =>
        Comparison.Of(project, TestHouse.Hazard(House.Basis), [before, after]).Alternatives[1];
}
