using System.Text.RegularExpressions;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.ExistingConcrete;

public partial class OldFrameTests
{
    private static readonly OldFrame Frame = OldFrame.AsItStands;

    [Fact]
    public void An_old_frame_is_assessed_with_no_rule_of_new_work_and_no_bars_to_buy()
    {
        var findings = Frame.Findings;

        Assert.Empty(findings.Reinforcement);
        Assert.Empty(findings.NotChecked);
        Assert.All(findings.Checks, check => Assert.StartsWith("existing-rc.", check.Id, StringComparison.Ordinal));
        Assert.All(findings.Checks.Where(check => !check.Passed), check =>
            Assert.Contains(findings.Limits, limit =>
                (limit.Element, limit.Check, limit.State) == (check.Element, check.Id, LimitState.SLV) && limit.Index < 1));
        Assert.All(findings.Checks.Concat(findings.WaivedChecks), WorkingTests.Verify);
        Assert.All([FailureFamily.Bending, FailureFamily.Shear, FailureFamily.Joint], family =>
            Assert.True(Frame.Index(family, LimitState.SLD) > Frame.Index(family)));
    }

    [Fact]
    public void The_resistances_match_a_hand_calculation()
    {
        // Both rows of the column yield under 400 kN, so the concrete alone balances it.
        var block = 400 / (0.81 * 0.3 * 20_000);
        Assert.Equal(400 * (0.2 - 0.416 * block) + 402.1 * 0.380 * 0.34, Frame.Foot().YieldMoment(400), 0.5);

        // The beam's stirrups with the flattest struts, at 380 / 1.2 / 1.15 MPa.
        Assert.Equal(0.9 * 0.515 * 56.55 / 0.2 * 0.2754 * 2.5, Frame.Check("ground/south/span-1", "existing-rc.gravity.shear").Capacity, 0.1);

        // Four bars of 14 mm pull on the corner joint, with 380 · 1.2 MPa.
        var panel = Frame.Panel("ground/a/joint", BendingAxis.Y);
        var (shear, half) = ((615.8 * 0.456 - 20) / (0.3 * 0.34 * 1000), 100 / (0.3 * 0.34 * 1000) / 2);
        var stresses = panel.Stresses(100, panel.Shear([-1000], 20));
        Assert.Equal(Math.Sqrt(half * half + shear * shear) - half, stresses.Tension, 0.002);
        Assert.Equal(0.3 * Math.Sqrt(20 / 1.2 / 1.5), stresses.TensionLimit, 1e-9);
    }

    [Fact]
    public void Gravity_moments_on_the_two_sides_of_a_joint_offset_each_other()
    {
        var panel = Frame.Panel("ground/b/joint", BendingAxis.Y);

        Assert.Equal(0, panel.Shear([-40, -40], 0), 1e-9);
        Assert.Equal(80 / (0.9 * 0.515), panel.Shear([-40, 40], 0), 1e-6);
    }

    [Fact]
    public void Under_the_share_of_the_earthquake_that_is_found_the_first_check_is_just_met()
    {
        var least = Frame.Findings.Limits.Where(limit => limit.State == LimitState.SLV).Min(limit => limit.Index);
        var checks = ConcreteStage.Run(ScaledEarthquake.Of(Frame.Analysed, least)).Checks;

        Assert.InRange(least, 0.05, 0.6);
        Assert.Equal(1, checks.Where(check => check.Combination.StartsWith("SLV", StringComparison.Ordinal)).Max(check => check.Utilisation), 0.01);
    }

    [Fact]
    public void A_higher_behaviour_factor_helps_bending_and_not_the_joints()
    {
        var ductile = new OldFrame(OldFrame.Text.With("method: modal", "method: modal, q: 3"));

        Assert.Equal(2, ductile.Index(FailureFamily.Bending) / Frame.Index(FailureFamily.Bending), 0.1);
        Assert.Equal(1, ductile.Index(FailureFamily.Joint) / Frame.Index(FailureFamily.Joint), 0.05);
    }

    [Fact]
    public void The_shear_of_a_beam_stops_growing_once_its_ends_yield()
    {
        var shaken = ConcreteStage.Run(ScaledEarthquake.Of(Frame.Analysed, 5)).Checks.Single(check =>
            check is { Element: "ground/west/span-1", Id: "existing-rc.linear.shear" });

        // Seven bars at 456 MPa with a lever arm of 0.49 m, over 4.7 m, and half of the beam's own weight.
        Assert.Equal(7 * 153.9 * 0.456 * 0.49 / 4.7 + 0.3 * 0.55 * 25 * 4.7 / 2, shaken.Demand, 4.0);
    }

    [Fact]
    public void A_quarter_turn_changes_no_result()
    {
        var turned = new OldFrame(Points().Replace(OldFrame.Text, "[-$2, $1]").With("direction: 0", "direction: 90").With("span: 90", "span: 0"));

        Assert.All(Frame.Findings.Checks, check => Assert.Equal(check.Utilisation, turned.Check(check.Element, check.Id).Utilisation, 1e-3));
    }

    [Fact]
    public void Very_weak_concrete_fails_under_gravity_in_a_combination_with_no_wind()
    {
        var weak = new OldFrame(OldFrame.Text.With("meanStrength: 20", "meanStrength: 4").With("finishes: 1.5", "finishes: 9"));

        Assert.All([weak.Check("ground/b", "existing-rc.gravity.axial"), weak.Check("ground/b", "existing-rc.gravity.bending")], check =>
        {
            Assert.False(check.Passed);
            Assert.DoesNotContain(" W", check.Combination, StringComparison.Ordinal);
        });
        Assert.False(weak.Check("ground/b/joint", "existing-rc.gravity.joint").Passed);
        Assert.All(weak.Findings.Checks, WorkingTests.Verify);
    }

    [Fact]
    public void Surveyed_weights_lower_the_gravity_demand()
    {
        var surveyed = new OldFrame(OldFrame.Text.With("LC2", "LC2, survey: { permanentLoadFactor: 1.1 }"));

        Assert.InRange(surveyed.Check("ground/b", "existing-rc.gravity.axial").Demand / Frame.Check("ground/b", "existing-rc.gravity.axial").Demand, 0.8, 0.9);
    }

    [Fact]
    public void A_column_under_a_new_storey_gains_nothing_from_the_survey()
    {
        var raised = new OldFrame(OldFrame.Text.With("LC2", "LC2, survey: { permanentLoadFactor: 1.1 }")
            .With("storeys:", "  fresh: { like: slab, existing: false }\nstoreys:")
            .With("{ name: first, like: ground }", "{ name: first, like: ground, floors: [{ name: floor, type: fresh }] }"));

        Assert.Equal(Frame.Check("ground/b", "existing-rc.gravity.axial").Demand, raised.Check("ground/b", "existing-rc.gravity.axial").Demand, 1e-6);
        Assert.Contains(raised.Findings.Assumptions, note => note.Key == "existing-rc.assume.new-weights");
    }

    [Fact]
    public void The_bars_of_each_zone_are_checked_where_that_zone_stops()
    {
        var zoned = new OldFrame(OldFrame.Text.With("bottom: { count: 3, diameter: 14 }, stirrups: { diameter: 6, spacing: 0.2 }",
            "bottom: { count: 2, diameter: 8 }, midspan: { top: { count: 4, diameter: 14 }, bottom: { count: 4, diameter: 16 } }, endZone: 0.25, "
            + "endStirrups: { diameter: 10, spacing: 0.1 }, stirrups: { diameter: 6, spacing: 0.3 }"));

        // The clear span runs from 0.2 to 3.8 m.
        Assert.All(["existing-rc.gravity.bending", "existing-rc.gravity.shear"], id =>
            Assert.Equal(0.9, Math.Abs(zoned.Check("ground/south/span-1", id).Working.Single(step => step.Symbol == "s").Value - 2), 1e-6));
    }

    [Fact]
    public void A_member_whose_bars_are_not_given_is_not_checked_and_names_the_field()
    {
        var findings = new OldFrame(OldFrame.Text.With(", stirrups: { diameter: 6, spacing: 0.2 }", "")).Findings;

        Assert.Contains("memberTypes.beam.reinforcement.stirrups", findings.NotChecked.Single(note => note.Element == "ground/south/span-1").Text,
            StringComparison.Ordinal);
        Assert.Empty(findings.Reinforcement);
    }

    [Fact]
    public void A_short_straight_lap_of_smooth_bars_leaves_no_rotation_and_less_moment()
    {
        var lapped = new OldFrame(OldFrame.Text.With("barAxis: 0.03 }", "barAxis: 0.03, lap: { length: 0.3 } }")).Foot();

        Assert.Equal(0, lapped.UltimateRotation(200));
        Assert.True(lapped.YieldMoment(0) < 0.5 * Frame.Foot().YieldMoment(0));
    }

    [Fact]
    public void A_new_storey_is_designed_over_old_ones_that_are_assessed()
    {
        var mixed = new OldFrame(OldFrame.Text.With("floorTypes:", "  fresh: { material: c30, width: 0.3, depth: 0.4 }\nfloorTypes:")
            .With("{ name: first, like: ground }",
                "{ name: first, like: ground, columns: [{ name: b, type: fresh }], beams: [{ name: south, type: fresh }] }")).Findings;

        Assert.Contains(mixed.Checks, check => check is { Element: "first/b", Id: "rc.column.bending" });
        Assert.Contains(mixed.Checks, check => check is { Element: "first/a/joint", Id: "existing-rc.linear.joint-tension" });
        Assert.All(mixed.Reinforcement, bars => Assert.Matches("^first/(b|south)", bars.Element));
        Assert.DoesNotContain(mixed.Limits, limit => limit.Element == "first/b");
    }

    [Fact]
    public void Too_few_tests_for_the_level_give_a_warning()
    {
        const string Core = "{ strength: 20, corrected: true }";
        var tested = new OldFrame(OldFrame.Text.With("meanStrength: 20, barYield: 380",
            $"cores: [{Core}, {Core}], barSamples: [370, 390], survey: {{ records: true }}"));

        Frame.AssertWarns("existing-rc.warn.few-tests", "4 cores");
        Assert.DoesNotContain(tested.Findings.Warnings, warning => warning.Key == "existing-rc.warn.few-tests");
        Assert.Equal(Frame.Foot().YieldMoment(100), tested.Foot().YieldMoment(100), 1e-9);
    }

    [Fact]
    public void The_workings_of_a_hinge_give_its_capacities()
    {
        var (end, rule) = (Frame.Foot(), new CheckRule("existing-rc.linear.shear", Contracts.Findings.CheckKind.Strength, "", ""));
        foreach (var (working, capacity) in Enum.GetValues<LimitState>().Select(state => (end.RotationWorking(state, 250), end.Rotation(state, 250)))
            .Concat(((double[])[0.5, 2.4, 4]).Select(ductility => (end.ShearWorking(250, ductility), end.Shear(250, ductility)))))
        {
            WorkingTests.Verify(rule.AtMost("", 0, capacity, working));
            Assert.Equal(capacity, working.Steps[^1].Value, 1e-12);
        }
    }

    [Theory]
    [InlineData("material: old, existing: true, width: 0.3, depth: 0.4", "material: c30, existing: true, width: 0.3, depth: 0.4", "is new concrete")]
    [InlineData("existing: true, width: 0.3, depth: 0.55", "width: 0.3, depth: 0.55", "is existing concrete")]
    [InlineData("floorTypes:", "  fresh: { material: c30, width: 0.3, depth: 0.4, weightless: true }\nfloorTypes:", "is for existing members")]
    [InlineData(", barYield: 380", "", "barSamples")]
    [InlineData("meanStrength: 20", "cores: [{ strength: 20, diameter: 100, length: 50 }]", "two diameters")]
    [InlineData("meanStrength: 20", "meanStrength: 20, class: C20/25", "would be ignored")]
    [InlineData("barAxis: 0.03 }", "barAxis: 0.03, bentUp: { count: 2, diameter: 12 } }", "is for beams")]
    public void A_description_that_contradicts_itself_is_refused(string before, string after, string cause) => Assert.Contains(
        Assert.Throws<BadInputException>(() => TestHouse.Read(OldFrame.Text.With(before, after))).Problems,
        problem => problem.Message.Text.Contains(cause, StringComparison.Ordinal));

    [GeneratedRegex(@"\[(\d), (\d)\]")]
    private static partial Regex Points();
}
