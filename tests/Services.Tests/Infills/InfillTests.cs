using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Masonry;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Frames;
using ReconstructionSuite.Services.Tests.Reporting;
using ReconstructionSuite.Services.Tests.Slabs;

namespace ReconstructionSuite.Services.Tests.Infills;

public class InfillTests
{
    private const string Plain = "infill: {}", South = "{ name: south, type: infill, from: [0, 0], to: [5, 0] }";

    [Theory, InlineData(0.12, 3), InlineData(0.25, 3), InlineData(0.3, 4.5), InlineData(0.4, 5)]
    public void The_designed_mesh_carries_the_force_of_the_clause(double thickness, double height)
    {
        var house = TestHouse.Analyse((new TestFrame(1, 1, 2) with { Height = height, InStorey = $"walls: [{South}]" }).Yaml()
            .With("thickness: 0.25", FormattableString.Invariant($"thickness: {thickness}")));
        var found = MasonryStage.Run(house);

        var (infill, hazard) = (house.Loads.Model.Infills[^1], house.Hazard.LimitStates[LimitState.SLV]);
        var check = found.Checks.Single(check => check.Id == "infill.seismic" && check.Element == infill.Id);
        var mesh = found.Supplies.Single(supply => supply.Element == infill.Id);
        var moment = check.Symbol("Sa") * (9 * thickness + 0.5) / 2 * Math.Pow(height - 0.5, 2) / 8;
        Assert.InRange(check.Symbol("Sa") / (hazard.Ag * hazard.S), 1.7, 1.75 * 5);
        Assert.Equal(moment, check.Demand, 6);
        Assert.True(moment <= mesh.Description.Values[0].Number / 3 * 0.9 * thickness);
        Assert.Equal(2 * 4.6 * (height - 0.5), (mesh.Count * mesh.Length * mesh.Width)!.Value, 6);
        Assert.All(found.Checks, each => Assert.True(each.Passed && each.Capacity > 0, each.Id));
        Assert.All(found.Checks, WorkingTests.Verify);
    }

    [Fact]
    public void An_infill_is_the_same_along_either_side_of_a_square_frame()
    {
        var found = Run(Frame($"{South}, {{ name: west, type: infill, from: [0, 0], to: [0, 5] }}"));

        Assert.Equal(2, found.Checks.Count(check => check.Id == "infill.seismic"));
        Assert.All(found.Checks.GroupBy(check => check.Id), alike => Assert.Single(alike.DistinctBy(check => Math.Round(check.Utilisation, 9))));
    }

    [Fact]
    public void The_wall_beside_an_opening_takes_half_of_its_load()
    {
        var found = Run(Frame(South.With(" }", ", openings: [{ at: 1.2, width: 2, height: 2.1 }] }")));

        Assert.Equal(2, found.Checks.Single(check => check.Id == "infill.static").Symbol("k"), 6);
        Assert.Equal(2 * OnTies(Run(Frame(South))), OnTies(found), 6);

        static double OnTies(StageFindings findings) => findings.Checks.Single(check => check.Id == "infill.ties").Demand;
    }

    [Fact]
    public void A_given_mesh_that_is_too_weak_fails()
    {
        var found = Run(Frame(South).With(Plain, "infill: { restraint: { meshStrength: 5 } }"));

        Assert.False(found.Checks.Single(check => check.Id == "infill.static").Passed);
        Assert.Contains(found.Warnings, note => note.Key == "infill.warn.no-design");
    }

    [Fact]
    public void Bars_in_the_bed_joints_span_between_columns_and_hold_no_wall_without_them()
    {
        var found = Run(Frame($"{South}, {{ name: stub, type: infill, from: [1, 5], to: [3, 5] }}").With(Plain, "infill: { restraint: { kind: bedJoints } }"));

        Assert.Equal(4.6, found.Checks.Single(check => check.Id == "infill.seismic").Symbol("L"), 6);
        Assert.Equal(ReinforcedPart.Infill, Assert.Single(found.Reinforcement).Part);
        Assert.Equal("infill.not-checked.no-columns", Assert.Single(found.NotChecked).Key);
        Assert.All(found.Checks, WorkingTests.Verify);
    }

    [Fact]
    public void Blocks_too_hollow_to_bear_load_may_fill_a_frame()
    {
        var found = Run(Frame(South).With("voids: 45%, fbk: 10", "voids: 65%, fbk: 3"));

        Assert.Empty(found.NotAdmissible);
        Assert.Contains(found.Checks, check => check is { Id: "infill.seismic", Passed: true });
    }

    [Fact]
    public void An_infill_of_another_material_is_not_checked_unless_someone_else_does()
    {
        var yaml = Frame(South).With("material: block", "material: c30");

        Assert.Equal("infill.not-checked.material", Assert.Single(Run(yaml).NotChecked).Key);
        Assert.Empty(Run(yaml.With(Plain, Plain + ", designedElsewhere: true")).NotChecked);
    }

    [Fact]
    public void A_mesh_given_with_bars_is_refused()
    {
        var yaml = Frame(South).With(Plain, "infill: { restraint: { kind: bedJoints, meshStrength: 40 } }");

        Assert.Equal("infill.input.other-kind", Assert.Single(Assert.Throws<BadInputException>(() => TestHouse.Read(yaml)).Problems).Message.Key);
    }

    [Fact]
    public void A_masonry_house_with_a_post_and_a_beam_is_no_simple_building()
    {
        var found = Run(AwkwardFrames.All["beam and post in a masonry house"]);

        Assert.Contains(found.Assumptions, note => note.Key == "masonry.assume.framed");
        Assert.Empty(found.WaivedChecks);
    }

    private static string Frame(string walls) => (new TestFrame(1, 1, 1) with { SpanY = 5, InStorey = $"walls: [{walls}]" }).Yaml();

    private static StageFindings Run(string yaml) => MasonryStage.Run(TestHouse.Analyse(yaml));
}
