using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Masonry;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Masonry;
using ReconstructionSuite.Services.Tests.Reporting;
using static ReconstructionSuite.Services.Tests.ExistingMasonry.OldHouse;

namespace ReconstructionSuite.Services.Tests.ExistingMasonry;

public class OldWallTests
{
    private const string Vertical = "masonry.pier.vertical-load";

    [Fact]
    public void Old_rubble_with_no_ring_beam_meets_no_rule_of_new_work_and_carries_its_weight()
    {
        Assert.Empty(AsFound.NotAdmissible);
        Assert.DoesNotContain(AsFound.Checks.Concat(AsFound.WaivedChecks), check => check.Kind == CheckKind.Rule);
        Assert.All(Own(AsFound).Where(check => !IsSeismic(check)), check => Assert.True(check.Passed, $"{check.Id} {check.Element}"));
        Assert.All(Own(AsFound).Where(IsSeismic), check => Assert.True(AsFound.Limit(check.Id, check.Element) > 0));
        Assert.All(Own(AsFound), WorkingTests.Verify);
    }

    [Fact]
    public void A_pier_cracks_diagonally_as_by_hand()
    {
        var check = AsFound.Find(Shear, "ground/north/pier-1");

        // τ0 = 25 kPa at LC2, over FC = 1.2 and γM = 2.4. The pier is squat, so b = 1.
        var tension = 1.5 * 25 / (1.2 * 2.4);
        Assert.Equal(3.5 * tension * Math.Sqrt(1 + check.Value("N") / 3.5 / tension), check.Capacity, 6);
        Assert.InRange(check.Value("N"), 70, 70 + 7 * 3 * 0.5 * 19);
    }

    [Fact]
    public void The_first_check_to_fail_is_just_used_up_at_its_limit()
    {
        var first = AsFound.Limits.Where(limit => limit.Family == FailureFamily.InPlane).MinBy(limit => limit.Index)!;

        var scaled = MasonryStage.Run(ScaledEarthquake.Of(TestHouse.Analyse(Yaml), first.Index));

        Assert.InRange(first.Index, 0.05, 0.99);
        Assert.Equal(1, scaled.Find(first.Check, first.Element).Utilisation, 0.01);
    }

    [Fact]
    public void A_slender_wall_keeps_its_own_period_under_a_lesser_earthquake()
    {
        var found = Yaml.With("thickness: 0.5", "thickness: 0.16").With("typology: rubble", "typology: solidBrick").Run();

        var check = found.Find("masonry.pier.out-of-plane", West);
        var still = check.Value("N") * check.Value("h") / 200 + check.Value("M0") / 2;
        Assert.Equal((check.Capacity - still) / (check.Demand - still), found.Limit(check.Id, West), 3);
    }

    [Fact]
    public void A_quarter_turn_changes_no_check()
    {
        var turned = Yaml.With("[7, 0]", "[0, 7.0]").With("[7, 5]", "[-5, 7]").With("[0, 5]", "[-5, 0]").With("span: 90", "span: 0").Run();

        Assert.All(Own(AsFound).Where(check => check.Id.StartsWith("masonry.pier", StringComparison.Ordinal) && IsSeismic(check)),
            check => Assert.Equal(check.Utilisation, turned.Find(check.Id, check.Element).Utilisation, 4));
    }

    [Fact]
    public void Under_a_pushover_only_the_checks_out_of_plane_have_limits()
    {
        var pushed = Yaml.With("method: modal, q: 2", "method: pushover").Run();

        Assert.Contains(pushed.WaivedChecks, check => check.Id == Shear);
        Assert.Equal([FailureFamily.OutOfPlane], pushed.Limits.Select(limit => limit.Family).Distinct().Except([FailureFamily.Mechanism]));
    }

    [Fact]
    public void A_wall_that_cannot_carry_its_weight_is_reported_without_the_wind()
    {
        var check = Yaml.With("selfWeight: 3,", "selfWeight: 12,").With("LC2", "LC1, compressiveStrength: 0.5").Run().Find(Vertical, "ground/south/pier-2");

        Assert.False(check.Passed);
        Assert.DoesNotContain("W", check.Combination, StringComparison.Ordinal);
    }

    [Fact]
    public void An_old_wall_just_too_slender_for_the_table_keeps_some_strength()
    {
        var check = Yaml.With("thickness: 0.5", "thickness: 0.14").With("typology: rubble", "typology: solidBrick").Run().Find(Vertical, West);

        Assert.InRange(check.Value("λ"), 20.1, 27);
        Assert.InRange(check.Value("Φ"), 0.05, 0.5);
    }

    [Fact]
    public void A_new_wall_among_old_ones_keeps_the_rules_of_new_work()
    {
        var mixed = Yaml.With("wallTypes:\n", "wallTypes:\n  new: { material: stone, thickness: 0.5 }\n").With("east, type: old", "east, type: new").Run();

        Assert.Equal(["ground/east"], mixed.Checks.Where(check => check.Id == "masonry.wall.ring-beam").Select(check => check.Element));
        Assert.NotEmpty(mixed.NotAdmissible);
        Assert.DoesNotContain(mixed.Limits, limit => limit.Element.StartsWith("ground/east/pier", StringComparison.Ordinal));
    }

    [Fact]
    public void An_old_parapet_has_a_limit_of_its_own()
    {
        var found = Yaml.With("    floors:", "    parapets: [{ name: edge, type: old, from: [0, 0], to: [7, 0], height: 1.5 }]\n    floors:").Run();

        var check = found.Find("masonry.parapet.seismic", "ground/edge");
        var bow = check.Value("N") * 1.5 / 200;
        Assert.Equal((check.Capacity - bow) / (check.Demand - bow), found.Limit(check.Id, check.Element), 3);
    }

    [Fact]
    public void An_old_infill_arches_and_is_given_no_mesh()
    {
        var frame = new TestFrame(1, 1, 1) { InStorey = "walls: [{ name: south, type: infill, from: [0, 0], to: [5, 0] }]" }.Yaml()
            .With("infill: {}", "infill: {}, existing: true").With("unitWeight: 9", "unitWeight: 9, knowledgeLevel: LC1")
            .With("foundations: {", "foundations: { existing: true,");

        var found = frame.Run();

        var check = Assert.Single(found.Checks, check => check.Id == "existing-masonry.infill.seismic");
        Assert.Equal(4700 / (2.4 * 1.35) * 0.25 * 0.25 / 8, check.Capacity, 6);
        Assert.Equal(FailureFamily.NonStructural, Assert.Single(found.Limits).Family);
        Assert.Empty(found.Supplies);
        Assert.All(found.Checks, WorkingTests.Verify);
    }

    [Fact]
    public void The_masonry_under_the_columns_of_an_added_storey_is_checked_with_and_without_the_earthquake()
    {
        var found = Yaml.With("typology: rubble", "typology: solidBrick").With(", q: 2", "").With("foundations:", """
              - name: added
                height: 3
                walls:
                  - { name: south, type: light, from: [0, 0], to: [7, 0] }
                  - { name: north, type: light, from: [0, 5], to: [7, 5] }
                  - { name: west, type: light, from: [0, 0], to: [0, 5] }
                  - { name: east, type: light, from: [7, 0], to: [7, 5] }
                floors: [{ type: roof, outline: [[0, 0], [7, 0], [7, 5], [0, 5]], span: 90 }]
            memberTypes: { frame: { material: c25, width: 0.3, depth: 0.4 } }
            foundations:
            """)
            .With("wallTypes:\n", "wallTypes:\n  light: { material: stone, thickness: 0.12, designedElsewhere: true,\n"
                + "    infill: { columns: frame, beams: frame } }\n")
            .Given("kind: ringBeam, material: c25, depth: 0.25").Run();

        var still = found.Checks.First(check => check.Id == "masonry.bearing.point-load");
        var shaken = found.Checks.First(check => check.Id == "existing-masonry.bearing.column");
        Assert.InRange(still.Value("P"), 7 * 5 * 4 / 4, 150);
        Assert.InRange(still.Value("β"), 1, 1.25);
        Assert.True(shaken.Value("PE") > 1 && found.Limit(shaken.Id, shaken.Element) > 0);
        Assert.All([still, shaken], WorkingTests.Verify);
    }

    private static bool IsSeismic(Check check) => check.Combination.StartsWith("SLV", StringComparison.Ordinal);

    private static IEnumerable<Check> Own(StageFindings findings) => findings.Checks.Where(check => check.Id.StartsWith("masonry.", StringComparison.Ordinal));
}
