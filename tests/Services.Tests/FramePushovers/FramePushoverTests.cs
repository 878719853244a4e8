using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Foundations;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.FramePushovers;

public class FramePushoverTests
{
    private static readonly FailureFamily[] Families = [FailureFamily.Bending, FailureFamily.Shear, FailureFamily.Joint, FailureFamily.Global];

    private static readonly OldFrame Usual = OldFrame.Usual;

    [Fact]
    public void Sixteen_curves_check_every_member_and_joint_with_workings_that_hold()
    {
        var findings = Usual.Result.Findings;

        Assert.Equal(16, Usual.Result.Curves.Count(curve => curve.End != CurveEnd.NotConverged));
        Assert.Empty(findings.NotChecked);
        Assert.Equal(
            [("framepush.joint-compression", 8), ("framepush.joint-tension", 8), ("framepush.life-safety", 1), ("framepush.rotation", 16),
                ("framepush.shear", 16)],
            findings.Checks.Where(check => check.Kind != CheckKind.Model).CountBy(check => check.Id).Select(each => (each.Key, each.Value)).Order());
        Assert.All(findings.Checks.Concat(findings.WaivedChecks), WorkingTests.Verify);
        Assert.Equal(4, findings.Limits.DistinctBy(limit => limit.State).Count());
    }

    [Fact]
    public void Check_passes_just_where_its_limit_reaches_the_whole_earthquake()
    {
        var findings = Usual.Result.Findings;
        var checks = findings.Checks.Concat(findings.WaivedChecks).Where(check => check.Kind != CheckKind.Model).ToList();

        Assert.Contains(checks, check => !check.Passed);
        Assert.All(checks, check =>
            Assert.Equal(check.Passed, findings.Limits.Single(limit => (limit.Element, limit.Check) == (check.Element, check.Id)).Index >= 1));
    }

    /// <summary>The lowest columns hinge at both faces. Their moments are from a stress block, with the mean strengths.</summary>
    [Fact]
    public void Strength_is_that_of_the_storey_mechanism_less_the_lean_of_the_weight()
    {
        var (weight, curve) = (Usual.Building.Loads.SeismicWeight, Usual.Curve("+X uniform +e"));
        var clear = Usual.Building.Loads.Model.Members.Single(member => member.Id == "s0/c0-0").ClearLength;
        var (axial, bars) = (weight / 4, 2 * 154e-6 * 400e3);
        var moment = (bars * 0.32) + (axial * (0.2 - (axial / (0.3 * 20e3) / 2)));
        var last = curve.Points[^1];

        Assert.InRange(last.Shear / ((8 * moment / clear) - (weight * last.Displacement / 3)), 0.95, 1.05);
    }

    /// <summary>
    /// Nearly all the drift is in the lowest storey. [C8.7.2.1] is worked by hand, with the gravity load and the most that overturning adds.
    /// </summary>
    [Fact]
    public void First_column_reaches_its_rotation_where_the_hand_calculation_says()
    {
        var (weight, curve) = (Usual.Building.Loads.SeismicWeight, Usual.Curve("+X uniform +e"));
        var clear = Usual.Building.Loads.Model.Members.Single(member => member.Id == "s0/c0-0").ClearLength;
        var (concrete, axial) = (20 / 1.2, (weight / 4) + (Usual.Peak("+X uniform +e") * 3 / 5 / 2));
        var rotation = 0.75 * 0.85 / 1.5 * 0.016 * Math.Pow(0.3, axial / (120 * concrete)) * Math.Pow(concrete, 0.225) * Math.Pow(clear / 2 / 0.4, 0.35);

        Assert.InRange(curve.Frame!.Failures.First(failure => failure.Family == FailureFamily.Bending).Displacement / (rotation * clear), 0.85, 1.1);
    }

    [Fact]
    public void Index_is_that_of_the_search_for_the_return_period()
    {
        var (hazard, curve) = (Usual.Building.Hazard, Usual.Curve("-Y uniform +e"));
        Assert.All(curve.Frame!.Failures, failure =>
        {
            var found = SeismicCapacity.Find(
                new HazardCurve(hazard.Curve), new SiteAmplification(hazard.Soil),
                trial => 1 / new N2(curve.Oscillator, curve.Bilinear!, trial)
                    .ScaledIndex(failure.Displacement / curve.Frame.TorsionFactor, double.PositiveInfinity), 1);

            Assert.Equal(found.SafetyIndex(hazard.LimitStates[LimitState.SLV]), failure.Index.Value, 0.002);
            Assert.Equal(1, failure.Index.ReturnPeriod / found.ReturnPeriod, 0.01);
        });
    }

    [Fact]
    public void Quarter_turn_swaps_the_curves_and_keeps_the_indices()
    {
        var yaml = OldFrame.Yaml(OldFrame.Plan with { SpanX = 4, SpanY = 5 }).With("type: column,", "type: column, direction: 90,")
            .With("span: 90", "span: 0");
        var turned = OldFrame.Push(yaml);

        Assert.Equal(1, turned.Peak("+Y uniform +e") / Usual.Peak("+X uniform +e"), 1e-3);
        Assert.All(Families, family => Assert.Equal(Usual.Index(family), turned.Index(family), 1e-3));
    }

    [Fact]
    public void Quarter_of_the_step_moves_no_index_by_two_percent()
    {
        var fine = OldFrame.Push(OldFrame.Yaml(OldFrame.Plan), stepScale: 0.25);

        Assert.All(Families, family => Assert.Equal(1, Usual.Index(family) / fine.Index(family), 0.02));
    }

    [Fact]
    public void Columns_at_an_angle_do_not_get_both_of_their_moments_in_full()
    {
        var square = OldFrame.Yaml(OldFrame.Plan).With("depth: 0.4,", "depth: 0.3,");
        var (plain, skew) = (OldFrame.Push(square), OldFrame.Push(square.With("type: column,", "type: column, direction: 45,")));

        Assert.InRange(skew.Peak("+X uniform +e") / plain.Peak("+X uniform +e"), 0.9, 1.05);
    }

    [Fact]
    public void Capacity_spectrum_asks_less_of_fuller_cycles()
    {
        var (low, high) = (Pushed("low"), Pushed("high"));

        Assert.True(high.Index(FailureFamily.Bending) > 1.05 * low.Index(FailureFamily.Bending));
        Assert.InRange(low.Index(FailureFamily.Bending) / Usual.Index(FailureFamily.Bending), 0.7, 1.3);
        Assert.All(low.Result.Findings.Checks, WorkingTests.Verify);

        static OldFrame Pushed(string cycles) => OldFrame.With($"assessment: {{ frames: {{ demand: capacitySpectrum, dissipation: {cycles} }} }}");
    }

    [Fact]
    public void Jacket_strengthens_the_frame_only_if_its_bars_go_through()
    {
        var (through, stopped) = (Jacketed("true"), Jacketed("false"));

        Assert.True(through.Peak("+X uniform +e") > 2 * Usual.Peak("+X uniform +e"));
        Assert.InRange(stopped.Peak("+X uniform +e") / Usual.Peak("+X uniform +e"), 0.95, 1.15);

        static OldFrame Jacketed(string continuous) => OldFrame.With(
            "works: [{ name: j, kind: concreteJacket, types: [column], material: c30, thickness: 0.08, bars: { count: 8, diameter: 16 }, "
            + $"{OldFrame.Hoops}, continuous: {continuous} }}]");
    }

    [Fact]
    public void New_members_and_walls_take_part_with_the_bars_that_were_designed()
    {
        var yaml = OldFrame.Yaml(OldFrame.Plan with { BaysX = 2, InStorey = "walls: [{ name: w, type: core, from: [6, 2], to: [8.5, 2] }]" })
            .With("wallTypes:\n", "wallTypes:\n  core: { material: c30, thickness: 0.25 }\n")
            .With("memberTypes:\n", "memberTypes:\n  post: { material: c30, width: 0.4, depth: 0.4 }\n  girder: { material: c30, width: 0.3, depth: 0.5 }\n")
            .With("c1-0, type: column", "c1-0, type: post").With("y1, type: beam", "y1, type: girder");
        var mixed = OldFrame.Push(yaml);

        Assert.Empty(mixed.Result.Findings.NotChecked);
        Assert.Contains(mixed.Result.Findings.Checks, check => check is { Id: "framepush.shear", Element: "s0/c1-0", Demand: > 10 });
        Assert.Contains(mixed.Result.Findings.Checks, check => check is { Id: "framepush.rotation", Element: "s0/y1/span-1", Demand: > 0 });
        Assert.Contains(mixed.Result.Findings.Limits, limit => limit.Check == "framepush.wall-shear");
        Assert.True(mixed.Peak("+X uniform +e") > 2 * Usual.Peak("+X uniform +e"));
    }

    [Fact]
    public void Close_stirrups_at_the_ends_of_a_beam_do_not_cover_for_its_span()
    {
        const string Sparse = "diameter: 20 }, endStirrups: { diameter: 10, spacing: 0.1 }, stirrups: { diameter: 6, spacing: 0.4 }";
        var check = OldFrame.Push(OldFrame.Yaml(OldFrame.Plan).With("diameter: 20 }, " + OldFrame.Hoops, Sparse)).Result.Findings.Checks
            .Single(each => each is { Id: "framepush.shear", Element: "s0/y1/span-1" });

        Assert.InRange(check.Capacity, 30, 110);
        Assert.Contains(check.Working, step => step.Key == "framepush.symbol.span-shear");
        WorkingTests.Verify(check);
    }

    [Fact]
    public void Span_that_cannot_carry_its_load_gives_no_curve()
    {
        var yaml = OldFrame.Yaml(OldFrame.Plan).With("{ count: 4, diameter: 20 }", "{ count: 2, diameter: 6 }");
        var result = OldFrame.Push(yaml).Result;

        Assert.Empty(result.Curves);
        Assert.False(result.Findings.Checks.Single(check => check.Id == "framepush.stands").Passed);
    }

    [Theory]
    [InlineData("knowledgeLevel: LC2", "knowledgeLevel: LC1", "LC1")]
    [InlineData("diaphragm: rigid", "diaphragm: flexible", "rigid floor")]
    [InlineData("    columns:", "    braces: [{ name: b, type: tie, from: [0, 0], to: [5, 0] }]\n    columns:", "no nonlinear law")]
    public void Frame_that_cannot_be_pushed_is_analysed_by_its_modes_with_the_reason(string before, string after, string reason)
    {
        var yaml = OldFrame.Yaml(OldFrame.Plan).With("memberTypes:\n", "memberTypes:\n  tie: { material: s275, profile: HEA100 }\n").With(before, after);
        var analysis = TestHouse.Analyse(yaml).Analysis;

        Assert.Equal(AnalysisMethod.Modal, analysis.Method);
        Assert.Contains(reason, analysis.Findings.Warnings.Single(note => note.Key == "pushover.refused").Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Footings_of_a_pushed_frame_take_the_earthquake()
    {
        var plan = OldFrame.Plan with { Foundations = "{ existing: true, kind: pads, material: old, width: 1.6, height: 0.6, depth: 1.2 }" };
        var frame = OldFrame.Push(OldFrame.Yaml(plan));

        Assert.Contains(FoundationsStage.Run(frame.Building, frame.Result).Checks, check =>
            check.Combination.StartsWith("SLV", StringComparison.Ordinal) && check.Demand > 0);
    }

    [Fact]
    public void Concrete_stage_leaves_the_earthquake_to_the_pushover() =>
        Assert.DoesNotContain(ConcreteStage.Run(Usual.Building).Limits, limit =>
            limit.Family is FailureFamily.Bending or FailureFamily.Shear or FailureFamily.Joint);
}
