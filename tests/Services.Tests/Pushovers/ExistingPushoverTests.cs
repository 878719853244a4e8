using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Properties;

namespace ReconstructionSuite.Services.Tests.Pushovers;

public class ExistingPushoverTests
{
    private const string Upper = "{ name: first, like: ground }";

    private static readonly AnalysedBuilding House = TestHouse.Analyse(OldHouse.Text);
    private static readonly PushoverResult Plain = House.Push(), Tied = OldHouse.TiedResult;

    [Fact]
    public void Every_check_of_the_curves_has_a_limit_and_only_life_safety_sets_the_verdict()
    {
        var findings = Plain.Findings;

        Assert.Equal(["pushover.life-safety", "pushover.q-life-safety", "pushover.equilibrium"], findings.Checks.Select(check => check.Id));
        Assert.Equal(["pushover.operation", "pushover.damage", "pushover.collapse", "pushover.q-collapse"], findings.WaivedChecks.Select(check => check.Id));
        Assert.All(findings.Checks.SkipLast(1).Concat(findings.WaivedChecks), check => Assert.Equal(check.Passed, Plain.Limit(check.Id).Index >= 1));
        Assert.Equal(
            Plain.Curves.Min(curve => curve.AtLifeSafety().Index.Value),
            Math.Min(Plain.Limit("pushover.life-safety").Index, Plain.Limit("pushover.q-life-safety").Index), 9);
    }

    [Fact]
    public void In_class_four_the_service_states_count_too()
    {
        var checks = OldHouse.Push(OldHouse.Text.With("class: II,", "class: IV,")).Findings.Checks.Select(check => check.Id).ToHashSet();

        Assert.Superset(new HashSet<string> { "pushover.operation", "pushover.damage" }, checks);
        Assert.DoesNotContain("pushover.collapse", checks);
    }

    [Fact]
    public void The_earthquake_of_a_limit_s_return_period_takes_its_curve_to_its_capacity()
    {
        var limit = Plain.Limit("pushover.life-safety");
        var (curve, hazard) = (Plain.Curve(limit.Case!), House.Hazard);
        var earthquake = new SiteAmplification(hazard.Soil, hazard.Topography, 1).Apply(new HazardCurve(hazard.Curve).At(limit.ReturnPeriod!.Value));

        Assert.Equal(curve.AtLifeSafety().Capacity, new N2(curve.Oscillator, curve.Bilinear!, earthquake).Demand, 7);
        Assert.Equal(earthquake.Ag * earthquake.S / (hazard.LimitStates[LimitState.SLV].Ag * hazard.LimitStates[LimitState.SLV].S), limit.Index, 7);
    }

    [Fact]
    public void Damage_comes_between_three_quarters_of_the_peak_and_the_yield_of_the_bilinear_and_operation_at_two_thirds_of_it()
    {
        Assert.All(Tied.Curves, curve =>
        {
            var (damage, yield) = (curve.LimitStates[LimitState.SLD].Capacity, curve.Oscillator.Participation * curve.Bilinear!.YieldDisplacement);
            Assert.InRange(damage, Math.Min(yield, curve.Points.TakeWhile(point => point.Shear < 0.75 * curve.Peak()).Last().Displacement) - 1e-7, yield);
            Assert.Equal(2.0 / 3 * damage, curve.LimitStates[LimitState.SLO].Capacity, 9);
        });
        Assert.Equal(
            [2, 3, 4], [MasonryLimitStates.ExistingDamage(4, 1, 2), MasonryLimitStates.ExistingDamage(4, 3, 2), MasonryLimitStates.ExistingDamage(4, 5, 2)]);
    }

    /// <summary>Two solid cantilevers under the floor, with no flanges. f = 2.6 and τ0 = 0.05 MPa, over 1.35.</summary>
    [Fact]
    public void Peak_of_two_solid_walls_is_their_strength_by_hand()
    {
        var yaml = OldHouse.Text.With("span: 90", "span: 0")
            .With("to: [0, 5] }", "to: [0, 5], bonded: false }").With("to: [8, 5] }", "to: [8, 5], bonded: false }");
        var run = OldHouse.OneCurve(yaml, "+Y uniform");
        var onFooting = run.Points[0].Footings.Max(forces => forces.N);

        var (area, tension) = (5 * 0.3, 1.5 * 50 / 1.35);
        var atMiddle = onFooting - (18 * area * 1.5);
        var cracking = area * tension * Math.Sqrt(1 + (atMiddle / area / tension));
        var sliding = Enumerable.Range(1, 4000).Select(tenths => tenths / 10.0).Last(shear =>
            shear <= ((130 * 0.3 * Math.Min(5, 3 * (2.5 - (3 * shear / onFooting)))) + (0.4 * onFooting)) / 1.35);
        Assert.InRange(run.Points.Max(point => point.At.Shear) / (2 * Math.Min(cracking, sliding)), 0.95, 1.0);
    }

    [Fact]
    public void A_quarter_turn_gives_the_same_limits()
    {
        var turned = TestHouse.Analyse(House.Basis, Retyping.All["turned"](House.Building)).Push();

        Assert.All(Plain.Findings.Limits.Where(limit => !limit.RanksOnly), limit => Assert.Equal(1, turned.Limit(limit.Check).Index / limit.Index, 0.02));
    }

    [Fact]
    public void Piers_that_end_the_worst_curve_rank_first()
    {
        var lost = Plain.Findings.Limits.Where(limit => limit.Check == "pushover.lost").ToList();

        Assert.All(lost, limit => Assert.True(limit.RanksOnly));
        Assert.Matches("south|north", lost.MinBy(limit => limit.Index)!.Element);
        Assert.InRange(lost.Min(limit => limit.Index) / Plain.Limit("pushover.life-safety").Index, 0.8, 1.001);
        Assert.Equal(8, Plain.Findings.Limits.Count(limit => limit.Check == "pushover.yields"));
    }

    [Fact]
    public void A_ring_beam_or_rods_couple_the_piers_and_a_ring_beam_with_no_bars_does_not()
    {
        var bare = OldHouse.PeakAlongX(OldHouse.Tied.With(", bars: { count: 4, diameter: 14 }", ""));

        Assert.True(Tied.PeakAlongX() > 1.1 * Plain.PeakAlongX());
        Assert.True(OldHouse.PeakAlongX(OldHouse.Text.Working("kind: tieRods")) > 1.05 * Plain.PeakAlongX());

        // A bare ring beam adds its weight, which is under 5 % of the house.
        Assert.InRange(bare / Plain.PeakAlongX(), 1, 1.05);
    }

    [Theory]
    [InlineData(LintelKind.Concrete, 0.6)]
    [InlineData(LintelKind.Steel, 0.6)]
    [InlineData(LintelKind.Timber, 0.4)]
    [InlineData(LintelKind.Masonry, 0.1)]
    public void What_a_cracked_spandrel_keeps_follows_its_lintel(LintelKind lintel, double residual) =>
        Assert.Equal(residual, CouplingDrifts.OfSpandrel(CodeEdition.NTC2018, PierKind.Existing, tied: true, lintel).Residual);

    [Fact]
    public void Strips_raise_the_peak_and_upright_ones_that_are_not_anchored_do_not()
    {
        const string Strips = "kind: frpStrips, width: 0.1, unitStrength: 20, verticalSpacing: 0.4";

        Assert.True(OldHouse.PeakAlongX(OldHouse.Text.Working(Strips + ", horizontalSpacing: 0.4, anchored: true")) > 1.2 * Plain.PeakAlongX());
        Assert.Equal(Plain.PeakAlongX(), OldHouse.PeakAlongX(OldHouse.Text.Working(Strips)), 1);
    }

    [Fact]
    public void Ribbons_raise_the_peak()
    {
        var peak = OldHouse.PeakAlongX(OldHouse.Text.Working("kind: camRibbons, pitch: 0.5, ribbons: 2, anchored: true"));

        Assert.True(peak > 1.1 * Plain.PeakAlongX());
    }

    [Fact]
    public void Under_floors_with_no_stiffness_each_wall_is_pushed_alone_with_its_own_mass()
    {
        var building = TestHouse.Analyse(OldHouse.Text.With("diaphragm: rigid", "diaphragm: flexible"));

        var result = building.Push();

        var (south, north) = (result.Curve("+X uniform ground/south"), result.Curve("+X height ground/north"));
        Assert.Equal(16, result.Curves.Count);
        Assert.Equal(building.Loads.StoreyWeights.Sum() / 9.81, south.Oscillator.Mass + north.Oscillator.Mass, 1);
        Assert.InRange((south.Peak() + north.Peak()) / Plain.PeakAlongX(), 0.95, 1.05);
        Assert.All(result.Footings, state => Assert.Equal(1, state.Piers.Values.Sum(forces => forces.N) / building.Loads.SeismicWeight, 4));
    }

    [Fact]
    public void With_no_main_mode_the_forces_follow_the_height()
    {
        var yaml = OldHouse.Text.With("diaphragm: rigid", "diaphragm: flexible, shearStiffness: 100")
            .With("name: north, type: old", "name: north, type: thick").With("  cast:", "  thick: { like: old, thickness: 0.8 }\n  cast:");

        var result = OldHouse.Push(yaml.Above(Upper));

        Assert.Contains(result.Findings.Warnings, note => note.Key == "pushover.warn.height");
        Assert.InRange(result.Curve("+X height").Oscillator.Participation, 1.2, 1.3);
    }

    [Fact]
    public void A_pier_on_an_untied_spandrel_leaves_the_house_linear()
    {
        var yaml = OldHouse.Text.Above(
            "{ name: first, like: ground, walls: [{ name: south, openings: [{ at: 0.7, width: 1, height: 2.1 }, { at: 2.8, width: 1, height: 2.1 }] }] }");

        Assert.Contains(
            TestHouse.Analyse(yaml).Analysis.Findings.Warnings,
            note => note.Key == "pushover.refused" && note.Text.Contains("nothing ties", StringComparison.Ordinal));
    }

    [Fact]
    public void A_rigid_floor_under_a_roof_with_no_stiffness_stays_linear()
    {
        var yaml = OldHouse.Text.With("storeys:", "  roof: { like: deck, diaphragm: flexible }\nstoreys:")
            .Above("{ name: first, like: ground, floors: [{ name: floor, type: roof, outline: [[0, 0], [8, 0], [8, 5], [0, 5]], span: 90 }] }");

        Assert.Equal(AnalysisMethod.Modal, TestHouse.Analyse(yaml).Analysis.Method);
    }
}
