using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Analysis.Pushovers;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Foundations;
using ReconstructionSuite.Services.Masonry;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.ExistingConcrete;

namespace ReconstructionSuite.Services.Tests.ExistingFootings;

public class ExistingFoundationTests
{
    private const string South = "ground/south/footing", Drained = "foundation.bearing-drained", Undrained = "foundation.bearing-undrained";
    private const string SoftClay = "frictionAngle: 25, cohesion: 10, undrainedStrength: 15, modulus: 10";

    private static readonly OldHouse House = new(), Raised = new() { AddsStorey = true }, OnClay = Raised with { Soil = SoftClay };
    private static readonly Lazy<StageFindings> AsItStands = new(() => Run(House)), Sinking = new(() => Run(OnClay));

    [Fact]
    public void Old_strips_are_checked_and_nothing_of_them_is_designed_or_billed()
    {
        var findings = AsItStands.Value;

        Assert.True(Of(findings, Drained).Passed);
        Assert.DoesNotContain(findings.Checks, check => check.Kind != CheckKind.Strength);
        Assert.Empty(findings.Supplies);
        Assert.Empty(findings.Reinforcement);
        Assert.Equal(FailureFamily.Foundation, findings.Limits.Single(limit => limit is { Element: South, Check: Drained }).Family);
    }

    [Fact]
    public void A_bearing_check_is_just_met_under_the_earthquake_of_its_limit()
    {
        var building = (House with { Soil = "frictionAngle: 25, modulus: 20" }).Analyse();
        var limit = FoundationsStage.Run(building).Limits.MinBy(limit => limit.Index)!;

        var scaled = FoundationsStage.Run(ScaledEarthquake.Of(building, limit.Index));

        Assert.False(limit.IsLowerBound);
        Assert.InRange(Of(scaled, limit.Check, limit.Element).Utilisation, 0.93, 1.001);
    }

    [Fact]
    public void A_failure_under_gravity_is_reported_as_such_and_has_no_limit()
    {
        var check = Of(Sinking.Value, Undrained);

        Assert.False(check.Passed);
        Assert.StartsWith("SLU", check.Combination, StringComparison.Ordinal);
        Assert.DoesNotContain("W", check.Combination, StringComparison.Ordinal);
        Assert.Empty(Sinking.Value.Limits);
    }

    [Fact]
    public void Sound_foundations_are_waived_with_a_warning_but_not_under_an_added_storey()
    {
        var waived = Run(House with { Soil = "undrainedStrength: 15", Assessment = "foundationsSound: true" });
        var raised = Run(OnClay with { Assessment = "foundationsSound: true" });

        Assert.Empty(waived.Checks);
        Assert.Empty(waived.NotChecked);
        Assert.Equal(4, waived.DesignedElsewhere.Count);
        Assert.Contains(waived.Warnings, note => note.Key == "footing.warn.waived");
        Assert.False(Of(raised, Undrained).Passed);
    }

    [Fact]
    public void Foundations_are_not_sound_on_a_tested_layer_that_liquefies()
    {
        var dry = (House with { Soil = "frictionAngle: 30, modulus: 20, blowCount: 5", Assessment = "foundationsSound: true" }).Analyse();
        var wet = FoundationsStage.Run(dry with { Basis = dry.Basis with { Site = dry.Basis.Site with { WaterDepth = 2 } } });

        Assert.Empty(FoundationsStage.Run(dry).Checks);
        Assert.Contains(wet.Checks, check => check is { Id: "liquefaction.layer", Passed: false });
        Assert.Contains(wet.Warnings, note => note.Key == "footing.warn.not-waived");
    }

    [Fact]
    public void A_masonry_footing_counts_only_the_width_that_its_load_spreads_to()
    {
        var findings = Run(House with { Footings = "material: brick, width: 1.5, height: 0.4, depth: 1, bearingPressure: 200" });
        var check = Of(findings, "footing.bearing-pressure");

        Assert.Equal(0.8, Value(check, "B"), 9);
        Assert.Equal(200 * Value(check, "A'"), check.Capacity, 6);
        Assert.Contains(findings.Checks, other => other.Id == "footing.plain-compression");
    }

    [Fact]
    public void Side_beams_leave_the_old_load_on_the_old_footing_unless_they_are_jacked()
    {
        const string Work = "{ name: w, kind: footingWidening, material: c25, sideWidth: 0.5";
        var (staged, jacked) = (Run(OnClay with { Works = Work + " }" }), Run(OnClay with { Works = Work + ", jacked: true }" }));
        var check = Of(staged, Undrained);

        // By hand: 1.3 · (3 · 0.4 · 18 + 2 · 3) + 1.5 · 2 · (1 + 2) = 45 kN/m, some of which the grid hands to the side walls.
        Assert.InRange(Value(check, "Q_e"), 36, 52);
        Assert.Equal(Value(check, "Q_e") * (1 / 0.6 - 1 / 1.6), Value(check, "Δp"), 6);
        Assert.True(Of(jacked, Undrained).Utilisation < 0.75 * check.Utilisation);
        Assert.Contains(staged.Warnings, note => note.Key == "footing.warn.overloaded");
        Assert.DoesNotContain(staged.Supplies, supply => supply.Kind == SupplyKind.Jack);
        Assert.Contains(jacked.Supplies, supply => supply.Kind == SupplyKind.Jack);
    }

    [Fact]
    public void A_widening_that_is_left_to_design_makes_a_failing_footing_pass()
    {
        var house = Raised with { Soil = "frictionAngle: 26, modulus: 20" };

        var widened = Run(house with { Works = "{ name: w, kind: footingWidening, material: c25 }" });

        Assert.False(Of(Run(house), Drained).Passed);
        Assert.DoesNotContain(widened.Checks, check => !check.Passed);
        Assert.Contains(widened.Reinforcement, bars => bars.Role == "footing.bars.ties");
    }

    [Fact]
    public void Jacked_micropiles_carry_a_house_on_soft_clay_whichever_way_it_faces()
    {
        var house = OnClay with { Works = "{ name: p, kind: micropiles, material: c25, jacked: true, diameter: 0.25, length: 18, grouting: repeated }" };
        var (findings, turned) = (Run(house), Run(house with { Turned = true }));
        var check = Of(findings, "pile.compression-undrained");

        Assert.DoesNotContain(findings.Checks, other => !other.Passed);
        Assert.Empty(findings.NotChecked);
        Assert.Equal(Math.PI * 1.5 * 0.25 * 18 * 15 / 1.15 / 1.7 * Value(check, "η"), check.Capacity, 6);
        Assert.True(Value(Of(findings, "foundation.beam-bending"), "E_p") > 0);
        Assert.Contains(findings.Checks, other => other.Id == "pile.settlement");
        Assert.Equal(check.Utilisation, Of(turned, check.Id).Utilisation, 0.02);
    }

    [Fact]
    public void Micropiles_have_no_bulb_unless_one_is_asked_for_and_settle_no_less_for_being_typed_as_two_works()
    {
        const string Piles = "kind: micropiles, material: c25, jacked: true, diameter: 0.25, length: 18, spacing: 1.5";
        var whole = Run(OnClay with { Works = $"{{ name: p, {Piles} }}" });
        var split = Run(OnClay with { Works = $"{{ name: p, {Piles}, under: [south] }}, {{ name: q, {Piles}, under: [east, north, west] }}" });
        var check = Of(whole, "pile.compression-undrained");

        Assert.Equal(Math.PI * 0.25 * 18 * 0.7 * 15 / 1.15 / 1.7 * Value(check, "η"), check.Capacity, 6);
        Assert.Equal(1, Of(split, "pile.settlement").Demand / Of(whole, "pile.settlement").Demand, 0.03);
    }

    [Fact]
    public void A_heavier_use_of_an_old_floor_settles_the_walls_that_carry_it()
    {
        var yaml = House.Yaml + "\nalternatives: [{ name: home }, { name: store, assessment: { before: home }, floorTypes: { old: { category: E1 } } }]";
        var store = TestHouse.Analyse(yaml, "store");

        var settlements = FoundationsStage.Run(store).Checks.Where(check => check.Id == "foundation.settlement").ToDictionary(check => check.Element);

        // By hand: 0.8 · 6 - 0.3 · 2 = 4.2 kPa on half of a 4 m span, over a strip of 0.6 m, is 14 kPa. The grid hands some to the side walls.
        Assert.Equal(4.2, store.Building.HeavierFloors!["ground/floor"], 9);
        Assert.InRange(Value(settlements[South], "p"), 11, 15);
    }

    [Theory]
    [InlineData("kind: pads, width: 1.6, height: 0.6, depth: 1, mesh: { diameter: 14, spacing: 0.15 }")]
    [InlineData("kind: raft, height: 0.5, depth: 0.5, mesh: { diameter: 14, spacing: 0.2 }")]
    public void The_footings_of_an_old_frame_are_just_used_up_under_the_earthquake_of_their_limit(string footings)
    {
        var building = FrameOn(footings);
        var findings = OldHouse.Verified(FoundationsStage.Run(building));
        var limit = findings.Limits.MinBy(limit => limit.Index)!;

        var scaled = WithoutLimits(ScaledEarthquake.Of(building, limit.Index));

        Assert.Empty(findings.Supplies);
        Assert.Equal(footings.Contains("pads", StringComparison.Ordinal), findings.Checks.Any(check => check.Id == "footing.plain-top"));
        Assert.Equal(1, scaled.Single(check => check.Id == limit.Check && check.Element == limit.Element).Utilisation, 0.005);
    }

    [Fact]
    public void Old_strips_under_columns_are_checked_for_bearing_bending_and_punching()
    {
        var checks = WithoutLimits(FrameOn("width: 0.7, height: 0.8, depth: 1, bars: { count: 5, diameter: 18 }, stirrups: { diameter: 8, spacing: 0.15 }"));

        Assert.Contains(checks, check => check is { Id: Drained, Element: "ground/b/footing", Demand: > 0 });
        Assert.Contains(checks, check => check is { Id: "foundation.beam-bending", Demand: > 0 });
        Assert.Contains(checks, check => check.Id.StartsWith("foundation.punching", StringComparison.Ordinal));
    }

    [Fact]
    public void The_footings_have_all_the_force_of_a_pushover_once_the_walls_yield_whether_or_not_it_goes_by_lines()
    {
        const string Name = "+Y uniform";
        var building = House.Analyse();
        var pushover = PushoverStage.Run(building, MasonryStage.Run(building), ConcreteStage.Run(building))!;
        var curve = pushover.Curves.Single(curve => curve.Case.Name == Name);
        var pushed = pushover.Footings.Single(state => state.Combination == $"SLV {Name} (demand)");
        var sliding = pushed.Piers.ToDictionary(pier => pier.Key, pier => pier.Value with { V = pier.Value.N });
        pushover = pushover with { Footings = [pushed with { Piers = sliding }] };

        var (elastic, yielding, byLines) = (Least(Name, 1), Least(Name, 4), Least(Name + " east", 4));

        Assert.True(yielding < 0.8 * elastic, $"{yielding} against {elastic}");
        Assert.Equal(yielding, byLines);

        double Least(string name, double q)
        {
            var states = curve.LimitStates.ToDictionary(state => state.Key, state => state.Value with { QStar = q });
            return FoundationsStage.Run(building, pushover with { Curves = [curve with { Case = curve.Case with { Name = name }, LimitStates = states }] })
                .Limits.Min(limit => limit.Index);
        }
    }

    [Fact]
    public void Micropiles_that_are_not_jacked_do_not_relieve_the_old_footing()
    {
        var findings = Run(OnClay with { Works = "{ name: p, kind: micropiles, material: c25, diameter: 0.25, length: 18, spacing: 1.5 }" });

        Assert.False(Of(findings, Undrained).Passed);
        Assert.Contains(findings.Warnings, note => note.Key == "footing.warn.overloaded");
    }

    [Fact]
    public void Underpinning_reaches_better_ground_but_a_weak_footing_must_be_propped_meanwhile()
    {
        const string Work = "{ name: u, kind: underpinning, material: c25, depth: 2, width: 1.2";
        var house = Raised with { Soil = "frictionAngle: 26, modulus: 20" };
        var (open, propped) = (Run(house with { Works = Work + " }" }), Run(house with { Works = Work + ", propped: true }" }));

        Assert.True(Of(open, Drained).Passed);
        Assert.False(Of(open, Drained, South + "/underpinning").Passed);
        Assert.Equal(0, Value(Of(open, Drained, South + "/underpinning"), "q'"));
        Assert.Contains(propped.DesignedElsewhere, note => note.Element == South + "/underpinning");
        Assert.Contains(propped.Supplies, supply => supply is { Kind: SupplyKind.FootingConcrete, HeightOrWeight: 1, Width: 1.2 });
    }

    [Fact]
    public void Resin_gains_only_what_tests_show()
    {
        const string Work = "{ name: r, kind: resinInjection, thickness: 3";
        var (untested, tested) = (Run(OnClay with { Works = Work + " }" }), Run(OnClay with { Works = Work + ", tests: { undrainedStrength: 100 } }" }));

        Assert.Equal(Of(Sinking.Value, Undrained).Utilisation, Of(untested, Undrained).Utilisation, 9);
        Assert.Contains(untested.Warnings, note => note.Key == "footing.warn.no-tests");
        Assert.Contains(untested.Supplies, supply => supply.Kind == SupplyKind.Resin);
        Assert.True(Of(tested, Undrained).Passed);
    }

    [Fact]
    public void A_new_wall_and_a_new_column_get_footings_of_their_own_which_no_waiver_covers()
    {
        var house = House with
        {
            Footings = OldHouse.Beams + ", newFootings: { material: c25 }",
            Assessment = "foundationsSound: true",
            Extra = ", columns: [{ name: post, type: post, at: [2.5, 2] }], beams: [{ name: beam, type: post, from: [0, 2], to: [5, 2] }]",
        };

        var findings = OldHouse.Verified(FoundationsStage.Run(TestHouse.Analyse(house.Yaml.With("name: east, type: old", "name: east, type: new"))));

        Assert.True(Of(findings, Drained, "ground/east/footing").Passed);
        Assert.Equal(2, findings.Supplies.Count(supply => supply.Kind == SupplyKind.FootingConcrete));
        Assert.Contains(findings.Checks, check => check.Id == "foundation.punching");
        Assert.DoesNotContain(findings.Checks, check => check.Element == South);
    }

    [Fact]
    public void An_old_raft_with_no_mesh_is_checked_on_the_ground_and_its_concrete_is_named()
    {
        var findings = Run(House with { Soil = "frictionAngle: 5", Footings = "kind: raft, material: old, height: 0.5, depth: 0.5" });

        Assert.Contains(findings.Checks, check => check.Id == Drained);
        Assert.Contains(findings.NotChecked, note => note.Key == "footing.not-checked.mesh");
        Assert.Empty(findings.Supplies);
    }

    [Theory]
    [InlineData("{ name: a, kind: footingWidening, material: c25 }, { name: b, kind: micropiles, material: c25, under: [east] }", "already has the work")]
    [InlineData("{ name: a, kind: micropiles, material: brick }", "new concrete")]
    [InlineData("{ name: a, kind: underpinning, material: c25, depth: 1.1 }", "at least 0.3 m more")]
    [InlineData("{ name: a, kind: resinInjection, thickness: 2, under: [sout] }", "south")]
    public void A_work_that_cannot_be_built_is_refused(string works, string reason) => Assert.Contains(
        Assert.Throws<BadInputException>(() => TestHouse.Read((House with { Works = works }).Yaml)).Problems,
        problem => problem.Message.Text.Contains(reason, StringComparison.Ordinal));

    private static StageFindings Run(OldHouse house) => OldHouse.Verified(FoundationsStage.Run(house.Analyse()));

    private static AnalysedBuilding FrameOn(string footings) => TestHouse.Analyse(OldFrame.Text
        .With("designedElsewhere: true, material: old, width: 1.0, height: 0.8, depth: 1.5", $"material: old, subgradeModulus: 30000, {footings}")
        .With("terrainRoughness: B", "terrainRoughness: B\n  ground: [{ thickness: 30, unitWeight: 18, frictionAngle: 32, modulus: 20 }]"));

    /// <summary>The waiver spares the search for the limits, which is slow.</summary>
    private static IReadOnlyList<Check> WithoutLimits(AnalysedBuilding building) =>
        FoundationsStage.Run(building with { Building = building.Building with { Assessment = new() { FoundationsSound = true } } }).WaivedChecks;

    private static Check Of(StageFindings findings, string id, string element = South) =>
        findings.Checks.Single(check => check.Id == id && check.Element == element);

    private static double Value(Check check, string symbol) => check.Working.Single(step => step.Symbol == symbol).Value;
}
