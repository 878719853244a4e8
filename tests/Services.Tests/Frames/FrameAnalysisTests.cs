using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Frames;

public class FrameAnalysisTests
{
    private const int G1 = 0, G2 = 1;

    private const string Pinned = "{ material: c30, width: 0.3, depth: 0.5, ends: pinned }";

    private static readonly TestFrame Portal = new(1, 1, 1);

    public static TheoryData<string> Awkward => [.. AwkwardFrames.All.Keys];

    [Fact]
    public void Pinned_beam_has_the_moment_of_a_simple_span()
    {
        var frame = TestHouse.Analyse((Portal with { Beam = Pinned }).Yaml());

        var (stations, forces) = Case(frame, "s0/x0/span-1", G2);

        // Half of the floor's 4 m, at 2 kPa.
        Assert.Equal(2.5, stations[5], 6);
        Assert.Equal(4 * 5 * 5 / 8.0, forces[5].My, 2);
        Assert.Equal(4 * (2.5 - 0.2), forces[0].Vz, 2);
    }

    [Fact]
    public void Continuous_slab_loads_its_middle_beam_by_a_quarter_more_and_its_edge_beams_no_less()
    {
        var slab = "{ concrete: { material: c30, depth: 0.2 }, finishes: 2, category: A }";
        var frame = TestHouse.Analyse((Portal with { BaysY = 2, Beam = Pinned, Floor = slab }).Yaml());

        Assert.Equal(1.25 * 8 * 25 / 8, Case(frame, "s0/x1/span-1", G2).Forces[5].My, 2);
        Assert.Equal(4 * 25 / 8.0, Case(frame, "s0/x0/span-1", G2).Forces[5].My, 2);
        Assert.Equal(1.125 * 8 * 2.5, frame.Analysis.BaseEffects["s0/c0-1/footing"].Cases[G2].N, 2);
    }

    [Fact]
    public void Columns_under_pinned_beams_sway_as_cantilevers()
    {
        var frame = TestHouse.Analyse((Portal with { Beam = Pinned, Column = "{ material: c30, width: 0.3, depth: 0.6 }" }).Yaml());

        // The depth lies along X. Half of Ecm, with the shear deformation.
        var e = 0.5 * 22e6 * Math.Pow(3.8, 0.3);
        double Period(double inertia) =>
            2 * Math.PI * Math.Sqrt(frame.Loads.StoreyWeights[0] / 9.81 / 4 * (27 / (3 * e * inertia) + 3 * 1.2 * 2.4 / (e * 0.18)));
        Assert.InRange(frame.Analysis.PeriodX / Period(0.3 * 0.216 / 12), 0.99, 1.01);
        Assert.InRange(frame.Analysis.PeriodY / Period(0.6 * 0.027 / 12), 0.99, 1.01);
        Assert.Equal(1.5, frame.Analysis.Behaviour.Q0);

        var foot = frame.Analysis.BaseEffects["s0/c0-0/footing"].EarthquakeX;
        Assert.Equal(frame.Analysis.Storeys[0].ShearX / 4, foot.Hx, 1);
        Assert.Equal(3 * foot.Hx, foot.Mx, 2);
        Assert.Equal(foot.Mx, Math.Abs(frame.Analysis.MemberEffects["s0/c0-0"][0].AtStart.EarthquakeX.My), 2);
    }

    [Fact]
    public void Pattern_loading_raises_the_moment_in_a_span()
    {
        var frame = TestHouse.Analyse((new TestFrame(3, 1, 1) with { Column = "{ material: c30, width: 0.25, depth: 0.25 }" }).Yaml());

        var diagrams = Actions(frame, "s0/x0/span-2").Static(CombinationKind.Ultimate).ToList();

        Assert.EndsWith("[-Q]", diagrams.MaxBy(diagram => diagram.Forces[5].My)!.Combination, StringComparison.Ordinal);
        Assert.EndsWith("[QQ-]", diagrams.Where(diagram => !diagram.Combination.Contains('W', StringComparison.Ordinal))
            .MinBy(diagram => diagram.Forces[0].My)!.Combination, StringComparison.Ordinal);
    }

    [Fact]
    public void Spans_of_different_types_in_one_line_are_loaded_alternately()
    {
        var yaml = new TestFrame(2, 1, 1).Yaml().With("memberTypes:", "memberTypes:\n  twin: { material: c30, width: 0.3, depth: 0.5 }")
            .With("from: [0, 0], to: [10, 0] }", "from: [0, 0], to: [5, 0] }\n      - { name: next, type: twin, from: [10, 0], to: [5, 0] }");
        var frame = TestHouse.Analyse(yaml);

        double Sagging(string span) => Actions(frame, span).Static(CombinationKind.Ultimate).Max(diagram => diagram.Forces[5].My);

        Assert.Equal(Sagging("s0/x1/span-1"), Sagging("s0/x0/span-1"), 2);
    }

    [Theory]
    [InlineData(0.4, 2, 2.5)]
    [InlineData(0.25, 20, 1.5)]
    public void Concrete_frame_of_one_storey_is_a_pendulum_and_more_so_on_heavily_loaded_columns(double side, double finishes, double q0)
    {
        var yaml = (Portal with { SpanX = 8, SpanY = 8, Column = FormattableString.Invariant($"{{ material: c30, width: {side}, depth: {side} }}") }).Yaml();

        Assert.Equal(q0, TestHouse.Analyse(yaml.With("finishes: 2,", $"finishes: {finishes},")).Analysis.Behaviour.Q0);
    }

    [Fact]
    public void Stability_of_a_concrete_frame_does_not_gain_from_analysing_it_uncracked()
    {
        double Critical(string cracked) => TestHouse.Analyse((Portal with { Beam = Pinned, More = $"analysis: {{ crackedStiffness: {cracked} }}" }).Yaml())
            .Analysis.Findings.Checks.Single(check => check.Id == "analysis.sway-stability").Capacity;

        Assert.Equal(Critical("0.5"), Critical("1"), 2);
    }

    [Fact]
    public void Balcony_twists_its_beam_by_half_of_its_moment_at_each_end()
    {
        var frame = TestHouse.Analyse((Portal with
        {
            More = "balconyTypes: { slab: { material: c30, thickness: 0.2, railing: 0 } }",
            InStorey = "balconies: [{ type: slab, from: [1, 0], to: [4, 0], projection: 1.5 }]",
        }).Yaml());

        var (_, forces) = Case(frame, "s0/x0/span-1", G1);

        var moment = 5 * 3 * 1.5 * (0.75 + 0.15);
        Assert.Equal(-moment / 2, forces[0].T, 2);
        Assert.Equal(moment / 2, forces[^1].T, 2);
    }

    [Theory]
    [MemberData(nameof(Awkward))]
    public void Frame_balances_its_loads_its_mass_and_each_pinned_or_free_end(string name)
    {
        var frame = TestHouse.Analyse(AwkwardFrames.All[name]);

        var selfChecks = frame.Loads.Findings.Checks.Concat(frame.Analysis.Findings.Checks).Where(check => check.Kind == CheckKind.Model).ToList();
        Assert.NotEmpty(frame.Loads.Model.Members);
        Assert.All(selfChecks, check => Assert.True(check.Passed, $"{check.Id}: {check.Demand} against {check.Capacity}"));
        foreach (var member in frame.Loads.Model.Members.Where(member => member.End is { Face: 0 } and ({ Pinned: true } or { Support: EndSupport.Free })))
        {
            Assert.All(
                new MemberActions(frame.Loads, frame.Analysis, member).Static(CombinationKind.Ultimate), diagram => Assert.Equal(0, diagram.Forces[^1].My, 0.05));
        }
    }

    [Fact]
    public void Turning_the_plan_with_its_columns_swaps_the_two_directions()
    {
        var (wide, deep) = (new TestFrame(2, 1, 2) { Column = "{ material: c30, width: 0.3, depth: 0.5 }" }, new TestFrame(1, 2, 2) { SpanX = 4, SpanY = 5 });
        var turned = (deep with { Column = wide.Column }).Yaml().With("span: 90", "span: 0").With("type: column,", "type: column, direction: 90,");

        var (first, second) = (TestHouse.Analyse(wide.Yaml()).Analysis, TestHouse.Analyse(turned).Analysis);

        Assert.Equal(first.PeriodX, second.PeriodY, 6);
        Assert.Equal(first.PeriodY, second.PeriodX, 6);
        Assert.Equal(first.MemberEffects["s0/c0-0"][0].AtStart.EarthquakeX.My, second.MemberEffects["s0/c0-0"][0].AtStart.EarthquakeY.My, 2);
    }

    [Fact]
    public void Beam_on_masonry_loads_the_wall_and_rules_out_the_pushover()
    {
        var frame = TestHouse.Analyse(AwkwardFrames.All["beam and post in a masonry house"]);

        Assert.Equal((LateralSystem.OrdinaryMasonry, Contracts.Projects.AnalysisMethod.Modal), (frame.Analysis.Behaviour.System, frame.Analysis.Method));
        Assert.Equal(2, frame.Loads.BearingLoads.Count);

        // Two equal continuous spans put about 3/8 of one on each end.
        Assert.All(frame.Loads.BearingLoads, bearing => Assert.InRange(bearing.Forces[G2] / (2 * 4 * 5), 0.37, 0.42));
    }

    [Fact]
    public void Storey_with_no_infills_under_one_with_them_is_soft()
    {
        var frame = TestHouse.Analyse(new TestFrame().Yaml().With("like: s0 }", "like: s0, walls: [{ type: infill, from: [0, 4], to: [10, 4] }] }"));

        Assert.Contains(frame.Analysis.Findings.Warnings, note => note is { Key: "analysis.soft-storey", Element: "s0" });
        Assert.Equal(1.4 * frame.Analysis.Storeys[0].ShearX, frame.Analysis.BaseEffects.Values.Sum(foot => foot.EarthquakeX.Hx), 0.5);
    }

    [Fact]
    public void Column_on_a_beam_needs_the_vertical_earthquake_and_so_is_not_checked() => Assert.Contains(
        TestHouse.Analyse(AwkwardFrames.All["column on a beam"]).Analysis.Findings.NotChecked, note => note is { Key: "analysis.needs-vertical", Element: "s1/post" });

    [Fact]
    public void Beam_under_a_column_that_is_designed_elsewhere_still_needs_the_vertical_earthquake()
    {
        var yaml = AwkwardFrames.All["column on a beam"].With("name: post, type: column", "name: post, type: theirs")
            .With("memberTypes:", "memberTypes:\n  theirs: { like: column, designedElsewhere: true }");

        Assert.Contains(TestHouse.Analyse(yaml).Analysis.Findings.NotChecked, note => note is { Key: "analysis.needs-vertical", Element: "s0/x1/span-1" });
    }

    private static MemberActions Actions(AnalysedBuilding frame, string id) =>
        new(frame.Loads, frame.Analysis, frame.Loads.Model.Members.Single(member => member.Id == id));

    private static (IReadOnlyList<double> Stations, StationForces[] Forces) Case(AnalysedBuilding frame, string id, int loadCase)
    {
        var actions = Actions(frame, id);
        return (actions.Stations, actions.Of(new LoadCombination("", CombinationKind.Ultimate, [.. frame.Loads.Cases.Select((_, i) => i == loadCase ? 1.0 : 0)])).Forces);
    }
}
