using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Tests.Buildings;
using static ReconstructionSuite.Contracts.Assessment.MechanismKind;
using static ReconstructionSuite.Services.Tests.Mechanisms.OldHouse;

namespace ReconstructionSuite.Services.Tests.Mechanisms;

public class RestraintTests
{
    private const string Rods = "tieRods, count: 1, diameter: 20, plate: { width: 0.3, height: 0.3, thickness: 20 }";
    private const string Belt = "frpBelt, width: 0.2, thickness: 0.165, elasticModulus: 230000, ultimateStrain: 0.015";

    private static readonly string Cottage = OneStorey + Linear;
    private static readonly string Divided = Cottage.Wall("name: middle, from: [3, 0], to: [3, 4]");
    private static readonly string Vaulted = Cottage.Floors("vault: { rise: 0.3 }");
    private static readonly double Untied = Cottage.Checked().Of(Overturning).Multiplier;

    [Fact]
    public void Facade_that_overturns_before_the_piers_yield_governs_until_it_is_tied()
    {
        var results = Pipeline.Results(TestHouse.Read(Cottage + "alternatives: [{ name: found }, { name: tied, works: [{ name: ties, kind: tieRods }] }]"));

        var (found, tied) = (results.Alternatives[0], results.Alternatives[1]);
        Assert.Equal("mechanism.overturning", found.Assessment!.Governing!.Check);
        Assert.Equal((Verdict.Fail, Verdict.Pass), (found.Verdict, tied.Verdict));
        Assert.InRange(found.Assessment.SafetyIndex!.Value, 0.75, 0.8);
        Assert.NotEqual("mechanism.overturning", tied.Assessment!.Governing!.Check);
        Assert.True(tied.Assessment.SafetyIndex >= 1);
    }

    [Fact]
    public void Wall_that_its_vault_overturns_leaves_the_building_with_no_index()
    {
        var assessment = Pipeline.Results(TestHouse.Read(Vaulted)).Alternatives[0].Assessment!;

        Assert.True(assessment.FailsUnderGravity);
        Assert.Null(assessment.SafetyIndex);
    }

    [Theory]
    [InlineData("verticalSpacing: 0.6", true)]
    [InlineData("horizontalSpacing: 0.6", false)]
    public void Only_upright_strips_help_a_wall_that_bends_vertically(string layout, bool helps)
    {
        var held = Cottage.Floors("connection: tied");

        Assert.Equal(helps, held.Works($"frpStrips, width: 0.1, unitStrength: 15, {layout}").Checked().Least() > held.Checked().Least());
    }

    [Fact]
    public void Given_ties_count_at_their_least_resistance_and_warn_that_they_punch()
    {
        var found = Cottage.Works(Rods).Checked();

        // At a corner the cone has three faces, of 0.4 by 0.7 m, at the mean τ0 of brickwork over 2.4.
        var punching = 3 * 0.4 * 0.7 * 90 / 2.4;
        Assert.Equal(punching, found.Checks.Single(check => check is { Id: "mechanism.tie", Element: "ground/west" }).Capacity, 1e-6);
        AssertHeldBy(2 * punching, found.Of(Overturning));
        Assert.True(found.Warns("mechanism.warn.punching"));
        Assert.Contains(VerticalBending, found.Kinds());

        var supplies = found.Supplies.Where(supply => supply.Element == "ground/west").ToDictionary(supply => supply.Kind);
        Assert.Equal(4.6 * 2.466, supplies[SupplyKind.TieRod] is var rod ? rod.Count!.Value * rod.Length!.Value * rod.HeightOrWeight!.Value : 0, 0.01);
        Assert.Equal(0.8, supplies[SupplyKind.Drilling].Length!.Value, 1e-9);
        Assert.Equal(2, supplies[SupplyKind.SteelPlate].Count);
    }

    [Fact]
    public void Ties_on_one_side_alone_gain_nothing_and_two_works_count_once()
    {
        var oneSide = Cottage.Works(Rods + ", walls: [west]").Checked();

        Assert.Equal(Untied, oneSide.Of(Overturning).Multiplier, 1e-9);
        Assert.Equal(Cottage.Works(Rods).Checked().Least(), Cottage.Works(Rods, Rods).Checked().Least());
    }

    [Theory]
    [InlineData("south, west, east", 6, true)]
    [InlineData("south", 6, false)]
    [InlineData("south, west, east", 9, false)]
    public void Ring_beam_holds_a_facade_only_if_it_runs_on_to_cross_walls_that_are_near_enough(string walls, int length, bool holds)
    {
        var found = Cottage.Replace("[6, ", $"[{length}, ", StringComparison.Ordinal)
            .Works($"ringBeam, material: c25, depth: 0.25, walls: [{walls}]").Checked();

        Assert.Equal(!holds, found.Mechanisms.Any(mechanism => mechanism is { Element: "ground/south", Kind: Overturning }));
        Assert.Equal(!holds, found.Warnings.Any(note => note is { Element: "ground/south", Key: "mechanism.warn.loose-ring-beam" }));
    }

    [Fact]
    public void Ties_along_a_spur_hold_nothing()
    {
        var spurred = Cottage.Wall("name: a, from: [2, 0], to: [2, 1]").Wall("name: b, from: [4, 0], to: [4, 1]");

        var found = spurred.Works(Rods + ", walls: [a, b]").Checked();

        Assert.True(found.Warns("mechanism.warn.idle-ties"));
        Assert.DoesNotContain(found.Mechanisms, mechanism => mechanism is { Element: "ground/south", Kind: VerticalBending });
    }

    [Theory]
    [InlineData(6, false)]
    [InlineData(9, true)]
    public void Wings_prop_a_facade_only_if_they_are_near_enough(int length, bool overturns)
    {
        var winged = Cottage.With("name: west, from: [0, 0]", "name: west, from: [0, -2]").With("name: east, from: [6, 0]", "name: east, from: [6, -2]");

        var found = winged.Replace("[6, ", $"[{length}, ", StringComparison.Ordinal).Checked();

        Assert.Equal(!overturns, found.Mechanisms.Any(mechanism => mechanism is { Element: "ground/south", Kind: VerticalBending }));
    }

    [Fact]
    public void Old_ties_hold_the_facade_and_are_not_billed()
    {
        var found = Divided.Walls("fabric: { ties: { diameter: 20, yieldStrength: 200, plate: { width: 0.05, height: 0.8, thickness: 40 } } }").Checked();

        Assert.True(found.Of(Overturning).Multiplier > 1.5 * Untied);
        Assert.DoesNotContain(found.Supplies, supply => supply.Kind == SupplyKind.TieRod);
    }

    [Fact]
    public void Ties_left_out_are_designed_to_the_target()
    {
        var house = TwoStoreys.With("ag: 0.25", "ag: 0.3").With("solidBrick", "splitStone").Walls("fabric: { leaves: 1 }").Works("tieRods");
        var (full, modest) = (Designed(1), Designed(0.4));

        Assert.All(full.Mechanisms.Where(mechanism => mechanism.Kind == Overturning && mechanism.TieLevels.Count > 0), tied => Assert.True(tied.Index >= 1));
        Assert.True(modest.Least() >= 0.4);
        Assert.True(Steel(modest) < Steel(full));

        StageFindings Designed(double target) =>
            (house + FormattableString.Invariant($"assessment: {{ target: {target}, mechanisms: {{ method: linear }} }}\n")).Checked();

        static double? Steel(StageFindings found) => found.Supplies.Sum(supply => supply.Count * (supply.Length ?? 1) * supply.HeightOrWeight);
    }

    [Fact]
    public void Ties_that_cannot_reach_the_target_say_so()
    {
        var found = (TwoStoreys + Linear).With("solidBrick, knowledgeLevel: LC3", "rubble").With("ag: 0.25", "ag: 0.35").Works("tieRods").Checked();

        Assert.True(found.Least() < 1);
        Assert.True(found.Warns("mechanism.warn.ties-short"));
    }

    [Fact]
    public void Belt_holds_the_facade_only_if_it_closes()
    {
        var (closed, open) = (Cottage.Works(Belt).Checked(), Cottage.Works(Belt + ", walls: [south, west, east]").Checked());

        AssertHeldBy(2 * 0.2 * 0.165 * 230000 * 0.004, closed.Of(Overturning));
        Assert.Equal(Untied, open.Of(Overturning).Multiplier, 1e-9);
        Assert.True(open.Warns("mechanism.warn.open-belt"));
    }

    [Fact]
    public void Stitching_bars_hold_the_facade_only_if_they_reach_the_side_walls()
    {
        var (stitched, stubs) = (Divided.Works("stitchingBars, pullOut: 10").Checked(), Divided.Works("stitchingBars, pullOut: 10, length: 0.5").Checked());

        Assert.True(stitched.Least() > 1.1 * stubs.Least());
        Assert.Equal(Divided.Checked().Least(), stubs.Least());
        Assert.True(stubs.Warns("mechanism.warn.short-bars"));
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData("vaultTies", true)]
    [InlineData("vaultTies, diameter: 10, spacing: 4", false)]
    [InlineData("vaultFrp, width: 0.2, spacing: 0.6", false)]
    public void Vault_overturns_its_wall_with_no_earthquake_unless_its_ties_are_strong_enough(string? work, bool stands)
    {
        var found = (work is null ? Vaulted : Vaulted.Works(work)).Checked();

        var failed = found.Checks.Where(check => check is { Id: "mechanism.stability", Passed: false }).ToList();
        Assert.Equal(stands, failed.Count == 0);
        Assert.Equal(stands, found.Of(Overturning).Multiplier > 0);
        Assert.All(failed, check => Assert.Equal(2 * 3.6 * 3.6 / (8 * 0.3) * 6 * 2.7, check.Demand, 1e-6));
        Assert.Equal(work is not null && !stands, found.Warns("mechanism.warn.vault-ties") || found.Warns("mechanism.warn.vault-frp"));
    }

    [Fact]
    public void Spandrels_are_tied_by_the_least_resistance_and_by_more_in_a_pushover()
    {
        var house = TestHouse.Analyse(OneStorey.Works(Rods + ", walls: [west]"));
        var ties = new WallTies(house.Building, house.Loads.Model, house.Basis.Code);
        var walls = house.Loads.Model.Walls.ToDictionary(wall => wall.Id);

        Assert.Equal(3 * 0.4 * 0.7 * 90 / 2.4, ties.DesignResistance(walls["ground/west"]), 1e-6);
        Assert.Equal(3 * 0.4 * 0.7 * 90, ties.MeanResistance(walls["ground/west"]), 1e-6);
        Assert.Equal(0, ties.DesignResistance(walls["ground/south"]));
    }

    /// <summary>The cottage's south wall weighs 43.2 kN for each metre of its height, carries 24 kN of floor, and is tied 0.5 m below its top.</summary>
    private static void AssertHeldBy(double force, LocalMechanism facade)
    {
        var (height, wall) = (facade.Height, 43.2 * facade.Height);
        Assert.Equal((wall * 0.2 + 24 * 0.8 / 3 + force * (height - 0.5)) / (wall * height / 2 + 24 * height), facade.Multiplier, 1e-6);
    }
}
