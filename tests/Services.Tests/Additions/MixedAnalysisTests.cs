using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Additions;

public class MixedAnalysisTests
{
    private const string Alone = "\n  - name: alone\n    storeys: [{ name: top, remove: true }]";

    [Theory]
    [InlineData("solidBrick", true, true, 2.0 * 1.5)]
    [InlineData("solidBrick", false, false, 2.0 * 1.25 * 0.75)]
    [InlineData("hollowBrick", true, false, 1.75 * 1.5 * 0.75)]
    public void Existing_masonry_has_the_behaviour_factor_of_the_Circolare(string typology, bool inPlan, bool inHeight, double q)
    {
        var yaml = RaisedBox.Yaml.With("solidBrick", typology)
            .With("regularInPlan: true, regularInHeight: false", $"regularInPlan: {inPlan}, regularInHeight: {inHeight}");

        Assert.Equal(q, RaisedBox.Of(yaml + Alone).Analysis.Behaviour.Q, 9);
    }

    [Fact]
    public void Old_and_new_masonry_together_take_the_lower_behaviour_factor()
    {
        Assert.Equal(2.0 * 1.5 * 0.75, RaisedBox.With(RaisedBox.Masonry).Analysis.Behaviour.Q, 9);
        Assert.Equal(1.75 * 1.7, RaisedBox.With(RaisedBox.Masonry, "analysis: { regularInHeight: true }").Analysis.Behaviour.Q, 9);
    }

    [Fact]
    public void A_top_storey_has_its_own_behaviour_factor_and_never_more_than_the_code_allows()
    {
        var (elastic, ductile) = (RaisedBox.With(RaisedBox.Steel).Analysis, RaisedBox.With(RaisedBox.Steel, "analysis: { ductility: B }").Analysis);

        Assert.Equal((LateralSystem.OrdinaryMasonry, 2.25, 1.5), (elastic.Behaviour.System, elastic.Behaviour.Q, elastic.Behaviour.Of(1).Q));
        Assert.Equal(2.5, ductile.Behaviour.Of(1).Q);
        Assert.Equal(elastic.Storeys[0].ShearX, ductile.Storeys[0].ShearX, 6);
        Assert.True(ductile.Storeys[1].ShearX < 0.9 * elastic.Storeys[1].ShearX);
        Assert.Empty(elastic.Findings.NotChecked);
    }

    [Fact]
    public void The_shear_of_a_top_storey_is_that_of_two_masses_on_springs_and_more_than_on_the_ground()
    {
        var house = RaisedBox.With(RaisedBox.Concrete);
        var (analysis, site, weights) = (house.Analysis, house.Hazard.LimitStates[LimitState.SLV], house.Loads.StoreyWeights);

        // The springs come from the deflection under forces that grow with the height, and from the first period along Y.
        var (m1, m2, drift) = (weights[0] / 9.81, weights[1] / 9.81, analysis.ModeY.Shape[1] - 1);
        var ratio = 2 * m2 / (m1 + 2 * m2) / drift;
        var sum = (1 + ratio) / m1 + ratio / m2;
        double[] roots = [.. ((int[])[-1, 1]).Select(sign => (sum + sign * Math.Sqrt(sum * sum - 4 * ratio / (m1 * m2))) / 2)];
        var first = analysis.Modes.First(mode => mode.MassY > 0.05).Period;
        var shears = roots.Select(root =>
        {
            var (lower, period, q) = (1 - root * m2 / ratio, first * Math.Sqrt(roots[0] / root), analysis.Behaviour.Of(1).Q);
            var plateau = site.Ag * site.S * site.F0 / q;
            var acceleration = period < site.Tb ? double.Lerp(site.Ag * site.S, plateau, period / site.Tb) : plateau * Math.Min(1, site.Tc / period);
            return (m1 * lower + m2) / (m1 * lower * lower + m2) * acceleration * weights[1];
        }).ToList();

        Assert.Equal(1, analysis.Storeys[1].ShearY / double.Hypot(shears[0], shears[1]), 0.02);
        Assert.True(RaisedBox.With(RaisedBox.Steel).Analysis is var stiff && stiff.Storeys[1].Acceleration > stiff.Storeys[0].Acceleration);
    }

    [Fact]
    public void The_main_mode_is_one_at_the_top_masonry_floor_and_a_soft_storey_takes_its_mass_away()
    {
        var (soft, stiff) = (RaisedBox.With(RaisedBox.Concrete).Analysis.ModeX, RaisedBox.With(RaisedBox.Steel).Analysis.ModeX);

        Assert.All([soft, stiff], mode => Assert.Equal(1, mode.Shape[0], 9));
        Assert.True(soft.Shape[1] > stiff.Shape[1] && stiff.Shape[1] > 1);
        Assert.True(soft.MassRatio < 0.6 && stiff.MassRatio > 0.6);
    }

    [Fact]
    public void The_load_of_the_columns_reaches_the_piers_and_the_footings_once()
    {
        var house = RaisedBox.With(RaisedBox.Steel);
        var (loads, piers) = (house.Loads, house.Loads.Model.Walls.SelectMany(wall => wall.Piers).ToList());

        foreach (var loadCase in (int[])[0, 1])
        {
            Assert.Equal(loads.Totals[loadCase],
                piers.Select(pier => loads.PierLoads[pier.Id][loadCase]).Sum(load => load.AxialForce + load.UnderSills), 1e-3);
            Assert.Equal(loads.Totals[loadCase], house.Analysis.FootingEffects.Values.Sum(effects => effects.Cases[loadCase].N), 1e-3);
        }

        Assert.Equal(30, house.Analysis.SeatEffects.Values.Sum(seat => seat.Cases[1].N), 1e-3);
    }

    [Fact]
    public void Lateral_forces_are_refused_under_a_top_storey_of_another_technology() =>
        Assert.Equal(AnalysisMethod.Modal, RaisedBox.With(RaisedBox.Steel, "analysis: { method: lateralForce }").Analysis.Method);

    [Fact]
    public void The_drift_of_an_existing_storey_gives_limits_and_sets_the_verdict_only_in_class_IV()
    {
        var usual = RaisedBox.With(RaisedBox.Steel).Analysis.Findings;
        var strategic = RaisedBox.Of(RaisedBox.Yaml.With("class: II", "class: IV") + Alone).Analysis.Findings;

        var waived = Assert.Single(usual.WaivedChecks);
        var limit = usual.Limits.Single(found => found.State == LimitState.SLD);
        Assert.Equal(("ground", "analysis.drift", FailureFamily.Drift), (limit.Element, waived.Id, limit.Family));
        Assert.Equal(Math.Min(10, 1 / waived.Utilisation), limit.Index, 1e-4);
        Assert.Equal("top", usual.Checks.Single(check => check.Id == "analysis.drift").Element);
        Assert.Equal("SLO", strategic.Checks.Single(check => check.Id == "analysis.drift").Combination);
    }

    [Fact]
    public void A_concrete_wall_among_old_masonry_needs_the_pushover()
    {
        const string Walled = """

              - name: walled
                wallTypes: { core: { material: c25, thickness: 0.2 } }
                storeys: [{ name: top, remove: true }, { name: ground, walls: [{ name: core, type: core, from: [4.5, 0], to: [4.5, 5] }] }]
            """;
        var (linear, pushed) = (RaisedBox.With(Walled).Analysis, RaisedBox.With(Walled, "analysis: { method: null }").Analysis);

        Assert.Equal("analysis.mixed", Assert.Single(linear.Findings.NotChecked).Key);
        Assert.Equal((AnalysisMethod.Pushover, 0), (pushed.Method, pushed.Findings.NotChecked.Count));
        Assert.True(pushed.Behaviour is { Q: <= 1.5, Dissipative: false });
    }

    [Fact]
    public void An_existing_frame_may_have_a_q_of_three_until_new_columns_resist_with_it()
    {
        var frame = RaisedBox.Yaml.With(
            "existing: true, material: brick, thickness: 0.4, ringBeam: { material: old, depth: 0.25, bars: { count: 4, diameter: 16 } }",
                "existing: true, material: brick, thickness: 0.2, infill: { columns: post, beams: rail }")
            .With("memberTypes:", """
                memberTypes:
                  post: { existing: true, designedElsewhere: true, material: old, width: 0.3, depth: 0.3 }
                  rail: { like: post, depth: 0.5 }
                """);
        var (alone, raised) = (RaisedBox.Of(frame + Alone).Analysis, RaisedBox.Of(frame + RaisedBox.Concrete + "\n    analysis: { q: 3 }"));

        Assert.Equal((1.5, 3, false), (alone.Behaviour.Q, alone.Behaviour.QLimit, alone.Behaviour.Dissipative));
        var limit = raised.Analysis.Findings.Checks.Single(check => check.Id == "analysis.behaviour-factor");
        Assert.True(limit is { Passed: false, Capacity: <= 1.5 });
        WorkingTests.Verify(limit);
        Assert.Equal(4, Services.Concrete.ConcreteStage.Run(raised).NotChecked.Count(note => note.Key == "addition.not-checked.on-frame"));
    }
}
