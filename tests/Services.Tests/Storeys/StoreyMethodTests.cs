using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Services.Masonry;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Storeys;

public class StoreyMethodTests
{
    private const string Flexure = "masonry.pier.flexure";

    /// <summary>
    /// The floor weighs 100 + 420 / 2 kN, so V = 93 kN, of which the south pier takes 110 / 280: M = 109.6 kN·m. Across it, 30 % of 279 kN·m
    /// on a section of 31.05 m⁴, at 3.429 m, lifts 9.24 kN. Then MRd = 100.76 · (1 - 0.10076 / 0.85), and the two meet at 0.822 of the earthquake.
    /// </summary>
    [Fact]
    public void Pier_under_a_flexible_floor_agrees_with_a_hand_calculation()
    {
        var findings = Hall.Masonry(Hall.Text);

        Assert.Equal(93, findings.StoreyMethod!.Storeys[0].Shear, 0.01);
        Assert.Equal(109.6, findings.Of("south", Flexure).Demand, 0.05);
        Assert.Equal(88.82, findings.Of("south", Flexure).Capacity, 0.05);
        Assert.Equal(0.822, findings.Limits.Single(limit => limit is { Element: "ground/south/pier-1", Check: Flexure, State: LimitState.SLV }).Index, 0.005);
    }

    [Theory]
    [InlineData("flexible")]
    [InlineData("rigid")]
    public void Quarter_turn_changes_no_seismic_check(string floor)
    {
        var (straight, turned) = (Of(0), Of(90));

        Assert.All(
            ["south", "north", "west", "east"], pier => Assert.Equal(straight.Of(pier, Flexure).Utilisation, turned.Of(pier, Flexure).Utilisation, 6));

        Contracts.Findings.StageFindings Of(double angle) => Hall.Masonry(Hall.Turned(angle).With("flexible", floor));
    }

    [Fact]
    public void Piers_at_45_degrees_take_the_whole_shear_of_both_directions()
    {
        var analysis = TestHouse.Analyse(Hall.Turned(45)).Analysis;

        Assert.Equal(93, analysis.Effects.Values.Sum(pier => Math.Abs(pier[0].EarthquakeX.V)) / Math.Sqrt(2), 0.01);
        Assert.Equal(93, analysis.Effects.Values.Sum(pier => Math.Abs(pier[0].EarthquakeY.V)) / Math.Sqrt(2), 0.01);
    }

    [Fact]
    public void Rigid_floor_balances_the_torque_about_the_mass_centre()
    {
        var effects = TestHouse.Analyse(Hall.Text.With("flexible", "rigid")).Analysis.Effects;
        const double centre = (170 * 6 + 240 * 3) / 520.0;
        double Torque(Func<SectionEffects, InPlaneForces> read) =>
            new[] { (Name: "south", Arm: centre), (Name: "north", Arm: centre - 6), (Name: "west", Arm: -4), (Name: "east", Arm: 4) }
                .Sum(pier => pier.Arm * read(effects[$"ground/{pier.Name}/pier-1"][0]).V);

        Assert.Equal(0, Torque(section => section.EarthquakeX), 1e-6);
        Assert.Equal(93 * 0.05 * 6, Torque(section => section.TorsionX), 0.01);
        Assert.Equal(93 * 0.05 * 8, Torque(section => section.TorsionY), 0.01);
    }

    /// <summary>K = 1 / (27 / (3 · 870 000 / 3) + 3.6 / 290 000) = 23 016 kN/m, with the table's moduli halved.</summary>
    [Fact]
    public void Drift_is_that_of_the_pier_in_its_own_plane_and_gives_a_limit_at_SLD()
    {
        var hall = TestHouse.Analyse(Hall.Text);
        var drift = hall.Analysis.Findings.WaivedChecks.Single(check => check.Id == "analysis.drift");

        Assert.Equal(2.5 * hall.Hazard.LimitStates[LimitState.SLD].Ag * 310 * 110 / 280 / 23_016 / 3, drift.Demand, 1e-6);
        Assert.Equal(1 / drift.Utilisation, hall.Analysis.Findings.Limits.Single(limit => limit.State == LimitState.SLD).Index, 1e-4);
        Assert.All(hall.Analysis.Findings.Checks.Append(drift), WorkingTests.Verify);
    }

    [Fact]
    public void Coupled_pier_has_half_the_moment_at_each_end_unless_its_top_is_too_lightly_loaded_to_be_fixed()
    {
        var coupled = Hall.Text.With("period: 0.3", "period: 0.3, spandrelsCouple: true").With("selfWeight: 5", "selfWeight: 7");
        var effects = TestHouse.Analyse(coupled).Analysis.Effects;
        double[] Spans(string pier) => [.. effects[$"ground/{pier}/pier-1"].Select(section => Math.Round(section.EarthquakeX.M / section.EarthquakeX.V, 6))];

        Assert.Equal([1.5, -1.5], Spans("south"));
        Assert.Equal([3], Spans("north"));
    }

    [Fact]
    public void Table_is_irregular_unless_declared_and_a_higher_q_fails_a_check()
    {
        var declared = TestHouse.Analyse(Hall.Text.With("period: 0.3", "period: 0.3, regularInHeight: true")).Analysis;
        var raised = Hall.Result(Hall.Text.With("period: 0.3", "period: 0.3, q: 2.7"));

        Assert.Equal(2.5, declared.Behaviour.Q, 9);
        Assert.Equal((1.875, Verdict.Fail), (raised.Behaviour!.QLimit, raised.Verdict));
        Assert.False(raised.Checks.Single(check => check.Id == "analysis.behaviour-factor").Passed);
    }

    [Fact]
    public void Period_beyond_the_range_of_lateral_forces_rules_out_a_pass() => Assert.Contains(
        TestHouse.Analyse(Hall.Text.With("period: 0.3", "period: 1.5")).Analysis.Findings.NotChecked, note => note.Key == "piers.not-checked.period");

    [Fact]
    public void Drawn_house_is_analysed_from_the_same_file_with_the_q_of_its_frame()
    {
        var text = TestHouse.Text("two-storey-house")
            .With("  - name: concrete\n    wallTypes:\n      bearing: { material: c25, thickness: 20 cm, ringBeam: null }", "");
        var project = TestHouse.Read(text.With("\nstoreys:", "\nanalysis: { method: storey, simpleBuildingRules: false }\nstoreys:"));
        var outcome = Pipeline.Outcome(project.Basis, project.Alternatives[0]);

        Assert.Equal((AnalysisMethod.Storey, TestHouse.Analyse(text).Analysis.Behaviour.Q), (outcome.Analysis!.Method, outcome.Analysis.Behaviour.Q));
        Assert.All(outcome.Analysis.Findings.Checks, check => Assert.True(check.Passed, check.Id));
        Assert.Contains(outcome.Analysis.Findings.NotChecked, note => note.Key == "piers.not-checked.coupling");
        Assert.Equal(outcome.Masonry!.StoreyMethod!.Storeys.Sum(storey => storey.Piers.Count), outcome.Masonry.Checks.Count(check => check.Id == Flexure));
        Assert.Equal(outcome.Loads!.Totals[0], outcome.Analysis.FootingEffects.Values.Sum(pier => pier.Cases[0].N), 1e-6);
    }

    [Fact]
    public void Long_wall_of_three_storeys_takes_the_moment_of_the_whole_height()
    {
        var box = Box.Of(Box.Storey, Box.Storey with { Name = "first" }, Box.Storey with { Name = "second" });
        var analysed = (box with { Analysis = new() { Method = AnalysisMethod.Storey } }).Analyse();
        var ground = analysed.Loads.Model.Walls.Where(wall => wall.Storey == 0)
            .Select(wall => (wall, analysed.Analysis.Effects[wall.Piers[0].Id][0].EarthquakeX));

        var resisted = ground.Sum(pier => (pier.EarthquakeX.N * (pier.wall.From.X + pier.wall.To.X) / 2) + Math.Abs(pier.EarthquakeX.M));

        Assert.InRange(resisted / MasonryStage.Run(analysed).StoreyMethod!.Storeys[0].OverturningMoment, 1 - 1e-9, 1.2);
    }

    /// <summary>σ0 = 520 / 7000 MPa. Along X, A = 3 m², μ = 0.9333 and β is held to 1.25, so F = 0.9333 · 0.64 · 3 · 79.32 / 1.25 kN.</summary>
    [Fact]
    public void Heritage_screening_agrees_with_a_hand_calculation_at_any_angle_and_changes_no_result()
    {
        const string heritage = "assessment: { heritage: {} }";
        var (plain, screened) = (Hall.Result(Hall.Text), Hall.Result(Hall.Text + heritage));
        var found = Hall.Masonry(Hall.Text + heritage).Heritage!;

        Assert.Equal(2.25 * 113.72 / 520 / 2.5, found.GroundAcceleration, 1e-4);
        Assert.Equal(found.GroundAcceleration, Hall.Masonry(Hall.Turned(45) + heritage).Heritage!.GroundAcceleration, 1e-6);
        Assert.Equal((plain.Verdict, plain.SafetyIndex, plain.Checks.Count), (screened.Verdict, screened.SafetyIndex, screened.Checks.Count));
        WorkingTests.Verify(screened.Checks[0] with { Working = found.Working });
    }

    [Fact]
    public void Heritage_screening_works_on_a_drawn_building_under_another_method()
    {
        var hall = TestHouse.Read(Hall.Text + "assessment: { heritage: {} }");
        var typed = hall.Alternatives[0].Building;
        var storey = Box.Storey.EachWall(wall => wall with { Type = "stone" }) with { Floors = [Box.Floor("floor", 0, 0, 6, 4) with { Type = "roof" }] };
        var drawn = TestHouse.Analyse(hall.Basis, typed with { Storeys = [storey], Analysis = new() { Method = AnalysisMethod.Modal } });

        var found = MasonryStage.Run(drawn).Heritage!;

        Assert.Equal(("Y", 4.0, 6.0), (found.Direction, found.Storeys[0].Y.Area, found.Storeys[0].X.Area));
    }
}
