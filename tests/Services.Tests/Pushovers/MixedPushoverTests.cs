using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Pushovers;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Pushovers;

public class MixedPushoverTests
{
    private const string Frame = "kind: steelFrame, walls: [south, north], material: s275, profile: HEA200";
    private const string Anchored = Frame + ", anchors: { diameter: 24, spacing: 0.2 }";
    private const string Wall = "      - { name: new, type: cast, from: [0, 2.5], to: [3, 2.5] }\n    floors:";

    private static readonly PushoverResult Tied = OldHouse.TiedResult;

    [Fact]
    public void A_steel_frame_has_the_stiffness_and_the_strength_of_its_posts_and_rails()
    {
        var building = TestHouse.Analyse(OldHouse.Tied.Working(Anchored.With("south, north", "west")));

        var frame = WallSteelFrame.Of(building.Building, CodeEdition.NTC2018, building.Loads.Model.Walls.Single(wall => wall.Id == "ground/west"))!;

        // A closed frame of 5 by 3 m. HEA200: I = 3692 cm⁴, Wpl = 429.5 cm³.
        Assert.Equal(1, frame.Stiffness / (24 * 210e6 * 3692e-8 / (9 * 8)), 0.005);
        Assert.Equal(1, frame.Strength / (4 * 429.5e-6 * 275e3 / 1.05 / 3), 0.005);
    }

    [Fact]
    public void Anchored_frames_add_strength_that_reaches_the_footings_and_loose_ones_add_only_weight()
    {
        var building = TestHouse.Analyse(OldHouse.Tied.Working(Anchored));

        var (framed, loose) = (building.Push(), OldHouse.Push(OldHouse.Tied.Working(Frame)));

        Assert.True(framed.PeakAlongX() > 1.3 * Tied.PeakAlongX());
        Assert.InRange(loose.PeakAlongX() / Tied.PeakAlongX(), 1, 1.06);
        Assert.Contains(loose.Findings.Warnings, note => note.Key == "pushover.warn.frame-loose");
        Assert.All(framed.Findings.Checks, WorkingTests.Verify);
        Assert.All(framed.Findings.Checks.Where(check => check.Id == "pushover.frame-anchors"), check => Assert.True(check.Passed));

        // The forces on the footings balance the push, and its moment about the middle of the plan.
        var (curve, state) = (framed.Curve("+X uniform"), framed.Footings.First(each => each.Combination == "SLV +X uniform (demand)"));
        var piers = building.Loads.Model.Walls.SelectMany(wall => wall.Piers.Select(pier =>
            (Along: (wall.To.X - wall.From.X) / wall.Length, X: wall.From.X + ((wall.To.X - wall.From.X) / wall.Length * pier.Centre),
                On: state.Piers[pier.Id])));
        var shear = piers.Sum(pier => pier.Along * pier.On.V);
        Assert.InRange(shear / curve.Points.First(point => point.Displacement >= curve.AtLifeSafety().Demand).Shear, 0.93, 1.03);
        Assert.Equal(3, piers.Sum(pier => (pier.Along * pier.On.M) + ((pier.X - 4) * pier.On.N)) / shear, 0.1);
    }

    [Fact]
    public void Weak_anchors_fail_their_check_and_cap_the_gain()
    {
        var result = OldHouse.Push(OldHouse.Tied.Working(Frame + ", anchors: { diameter: 8, spacing: 1 }"));

        var checks = result.Findings.Checks.Where(check => check.Id == "pushover.frame-anchors").ToList();
        Assert.Equal([false, false], checks.Select(check => check.Passed));
        Assert.True(result.PeakAlongX() < (1.06 * Tied.PeakAlongX()) + checks.Sum(check => check.Capacity));
    }

    [Theory]
    [InlineData("material: s275, profile", "material: c25, profile", "must be a steel")]
    [InlineData("HEA200", "HEA201", "not a known profile")]
    [InlineData("spacing: 0.2", "spacing: 0.05", "split the masonry")]
    [InlineData("works:\n", "works:\n  - { name: other, " + Frame + " }\n", "second steel frame")]
    public void A_frame_that_cannot_be_built_is_refused(string before, string after, string error) => Assert.Contains(
        error, Assert.Throws<BadInputException>(() => TestHouse.Read(OldHouse.Tied.Working(Anchored).With(before, after))).Message, StringComparison.Ordinal);

    [Fact]
    public void A_new_concrete_wall_shares_the_earthquake_and_the_loss_of_the_masonry_still_ends_the_curve()
    {
        var building = TestHouse.Analyse(OldHouse.Tied.With("    floors:", Wall));

        var result = building.Push();

        Assert.DoesNotContain(building.Analysis.Findings.NotChecked, note => note.Key == "analysis.mixed");
        Assert.True(result.PeakAlongX() > 1.5 * Tied.PeakAlongX());
        Assert.Contains(result.Curves, curve => curve.End == CurveEnd.WallFailed);
        Assert.All(result.Curves, curve => Assert.True(curve.Points[^1].Displacement < 0.0101 * 3));
        Assert.Contains(result.Findings.Limits, limit => limit.Element == "ground/new/pier-1" && !limit.RanksOnly);
    }

    [Fact]
    public void A_concrete_wall_whose_bars_are_not_known_rules_out_the_pushover() => Assert.Equal(
        AnalysisMethod.Modal,
        TestHouse.Analyse(OldHouse.Tied.With("    floors:", Wall).With("thickness: 0.2 }", "thickness: 0.2, designedElsewhere: true }")).Analysis.Method);

    [Fact]
    public void A_column_and_a_beam_inside_the_house_carry_their_load_and_add_no_strength()
    {
        var yaml = OldHouse.Tied.With(
            "    floors:",
            "    columns: [{ name: c, type: post, at: [4, 2.5] }]\n    beams: [{ name: b, type: beam, from: [0, 2.5], to: [8, 2.5] }]\n    floors:");

        var run = OldHouse.OneCurve(yaml, "+X uniform");

        // The walls along X have lost half of the floor's weight to the beam.
        Assert.Equal(AnalysisMethod.Pushover, TestHouse.Analyse(yaml).Analysis.Method);
        Assert.InRange(run.Points.Max(point => point.At.Shear) / Tied.PeakAlongX(), 0.6, 1);
        Assert.Equal(1, run.Points[1].Footings.Sum(forces => forces.V) / run.Points[1].At.Shear, 0.01);
    }

    [Fact]
    public void An_added_concrete_storey_stays_elastic_and_must_have_been_designed_for_the_shear_that_it_gets()
    {
        var building = TestHouse.Analyse(OldHouse.Tied
            .With("storeys:", "  roof: { like: deck, existing: false, selfWeight: 3, category: H }\nstoreys:")
            .Above("{ name: top, like: ground, wallType: cast, floors: [{ name: floor, type: roof, outline: [[0, 0], [8, 0], [8, 5], [0, 5]], span: 90 }] }"));
        var weak =
            building with { Analysis = building.Analysis with { Storeys = [.. building.Analysis.Storeys.Select(storey => storey with { ShearY = 1 })] } };

        var result = weak.Push();

        var (body, check) = (new PushedBuilding(building, new DesignedSteel([])).BodyOf(result.Curve("+Y modal").Case),
            result.Findings.Checks.Single(each => each.Id == "pushover.added-storey"));
        Assert.Equal(1, body.Shape[0][0], 9);
        Assert.True(body.Shape[1][0] > 1 && body.Oscillator.Participation < 1);
        Assert.Equal(("top", false), (check.Element, check.Passed));
        Assert.Equal(1, check.Demand / (result.Accelerations[1] * building.Loads.StoreyWeights[1]), 0.01);
        Assert.Contains(result.Findings.Assumptions, note => note.Key == "pushover.assume.added-mass");
    }
}
