using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Tests.Buildings;
using static ReconstructionSuite.Contracts.Assessment.MechanismKind;
using static ReconstructionSuite.Services.Tests.Mechanisms.OldHouse;

namespace ReconstructionSuite.Services.Tests.Mechanisms;

public class MechanismTests
{
    /// <summary>The cottage's south wall and its half of the floor, kN. The joists bear a third of the thickness from the inner face.</summary>
    private const double Wall = 18 * 0.4 * 6 * 3, Floor = 2 * 2 * 6, Arm = 0.4 * 2 / 3;

    private const string RingBeams = "ringBeam: { material: c25, depth: 0.25 }";

    [Fact]
    public void Facade_overturns_as_a_hand_calculation_says()
    {
        var found = (OneStorey + Linear).Checked();

        var inertia = Wall * 1.5 + Floor * 3;
        var (alpha, fraction) = ((Wall * 0.2 + Floor * Arm) / inertia, inertia * inertia / ((Wall + Floor) * (Wall * 2.25 + Floor * 9)));
        Assert.Equal(alpha, found.Of(Overturning).Multiplier, 1e-6);
        Assert.Equal(alpha / (fraction * 1.35) / (0.25 / 2), found.Of(Overturning).Index, 1e-3);
        Assert.Equal(0.4 / 3, found.Of(Overturning, "ground/west").Multiplier, 1e-6);
        Assert.Contains(found.Limits, limit => limit is { Element: "ground/south", State: LimitState.SLD } && limit.Index < found.Of(Overturning).Index * 2);
    }

    [Theory]
    [InlineData("NTC2018", 1.005)]
    [InlineData("NTC2008", 1)]
    public void Upper_storey_overturns_under_the_motion_of_its_floor(string edition, double dampingFactor)
    {
        var found = (TwoStoreys + Linear).With("NTC2018", edition).Checked();

        Assert.Equal(0.25 * 2.5 * 0.5 * 1.2 * dampingFactor / 2, found.Of(Overturning, "first/south").Demand, 1e-3);
        Assert.Equal((2 * Wall * 0.2 + 2 * Floor * Arm) / (Wall * 6 + Floor * 9), found.Of(Overturning).Multiplier, 1e-6);
    }

    [Fact]
    public void Nonlinear_check_is_capped_where_the_joists_slip_off()
    {
        const string nonlinear = "assessment: { mechanisms: { method: nonlinear } }\n";
        var (deep, shallow) = ((OneStorey + nonlinear).Floors("bearing: 0.4").Checked(), (OneStorey + nonlinear).Floors("bearing: 0.1").Checked());

        var spectralArm = (Wall * 2.25 + Floor * 9) / (Wall * 1.5 + Floor * 3);
        Assert.Equal(0.4 * Math.Sin(Math.Atan(deep.Of(Overturning).Multiplier)) * spectralArm, Capacity(deep), 1e-6);
        Assert.Equal(0.1 / 3 * spectralArm, Capacity(shallow), 1e-6);

        static double Capacity(Contracts.Findings.StageFindings found) =>
            found.Checks.Single(check => check is { Element: "ground/south", Id: "mechanism.overturning", Unit: "m" }).Capacity;
    }

    [Fact]
    public void Quarter_turn_changes_no_index()
    {
        var project = TestHouse.Read(
            OneStorey.Gabled().With("to: [6, 0] }", "to: [6, 0], openings: [{ at: 1, width: 1, height: 1.2, sill: 0.9 }] }").Works("tieRods"));
        var building = project.Alternatives[0].Building;
        var turned = building with
        {
            Storeys =
            [
                .. building.Storeys.Select(storey => storey with
                {
                    Walls = [.. storey.Walls.Select(wall => wall with { From = Turn(wall.From), To = Turn(wall.To) })],
                    Floors =
                    [
                        .. storey.Floors.Select(floor => floor with
                        {
                            Outline = [.. floor.Outline.Select(Turn)],
                            Span = floor.Span + 90,
                            Slope = floor.Slope! with { Direction = floor.Slope.Direction + 90 },
                        }),
                    ],
                }),
            ],
        };

        Assert.Equal(Indices(building), Indices(turned));

        static Point Turn(Point point) => new(-point.Y, point.X);

        List<(string, MechanismKind, double)> Indices(Building of) =>
        [
            .. Check(TestHouse.Analyse(project.Basis, of)).Mechanisms
                .Select(mechanism => (mechanism.Element, mechanism.Kind, Math.Round(mechanism.Index, 4))).Order(),
        ];
    }

    [Fact]
    public void Ring_beams_leave_only_vertical_bending()
    {
        var house = TwoStoreys.Walls("ringBeam: { material: aged, depth: 0.25, bars: { count: 4, diameter: 14 }, stirrups: { diameter: 6, spacing: 0.25 } }")
            .Floors("diaphragm: rigid");

        Assert.Equal([VerticalBending], house.Checked().Kinds());
    }

    [Fact]
    public void Wall_between_tied_floors_bends_as_the_closed_form_says()
    {
        var found = (TwoStoreys + Linear).Floors("connection: tied").Checked();

        Assert.Equal([VerticalBending], found.Kinds());

        // The closed form for one storey, with the hinge at 1/m of the height below the top.
        var top = found.Of(VerticalBending, "first/south");
        Assert.Equal(Enumerable.Range(1100, 19000).Min(i => ClosedForm(i / 1000.0)), top.Multiplier, 1e-4);

        static double ClosedForm(double m) => 2 * ((m - 1) * Floor * (0.4 - Arm) + 0.4 * (Wall + Floor)) / ((m - 1) * Wall * 3 / m);
    }

    [Fact]
    public void New_storey_loads_the_old_walls_and_makes_them_bend_past_a_loose_floor()
    {
        var raised = (OneStorey + "  - { name: first, like: ground, wallType: added }\n")
            .With("wallTypes:\n", $"wallTypes:\n  added: {{ material: brick, thickness: 0.3, {RingBeams} }}\n").Checked();

        Assert.Equal([TallBending], raised.Kinds());
        Assert.All(raised.Mechanisms, mechanism => Assert.StartsWith("ground/", mechanism.Element, StringComparison.Ordinal));
        Assert.Equal(5.75, raised.Of(TallBending).Height, 1e-9);
    }

    [Fact]
    public void Bond_decides_how_a_facade_overturns()
    {
        var unproven = (OneStorey + Linear).Checked();
        var proven = (OneStorey + Linear).Walls("fabric: { bondProven: true }").Checked();
        var provenAndShort = (OneStorey + Linear).Walls("fabric: { bondProven: true }").Wall("name: spine, from: [0, 2], to: [6, 2]").Checked();
        var toothed = (OneStorey + Linear).Walls("fabric: { toothing: { courseHeight: 0.07, overlap: 0.1 } }").Checked();
        var butted = (OneStorey + Linear).With("to: [6, 0] }", "to: [6, 0], bonded: false }").Checked();

        Assert.True(unproven.Of(Composite).Multiplier > unproven.Of(Overturning).Multiplier);
        Assert.True(proven.Warns("mechanism.warn.bends-between"));
        Assert.DoesNotContain(provenAndShort.Mechanisms, mechanism => mechanism is { Kind: Overturning, Element: "ground/west" });
        Assert.True(toothed.Of(Toothed).Multiplier > unproven.Of(Overturning).Multiplier);
        Assert.Equal([Overturning], butted.Mechanisms.Where(mechanism => mechanism.Element == "ground/south").Select(mechanism => mechanism.Kind));
    }

    [Theory]
    [InlineData("throughStones, perSquareMetre: 2", false)]
    [InlineData("reinforcedPlaster, connectors: 5", false)]
    [InlineData("camRibbons, pitch: 0.6", false)]
    [InlineData("reinforcedPlaster", true)]
    [InlineData("throughStones, perSquareMetre: 0.2", true)]
    public void Rubble_has_two_leaves_until_a_work_ties_them(string work, bool apart)
    {
        var kinds = OneStorey.With("solidBrick", "rubble").Works(work).Checked().Kinds();

        Assert.Equal(apart, kinds.Contains(TwoLeaves));
        Assert.Equal(apart, kinds.Contains(OuterLeaf));
    }

    [Fact]
    public void Leaves_overturn_on_their_own_toes_and_bend_one_by_one()
    {
        var leaves = OneStorey.Walls("fabric: { leaves: 2, outerLeaf: 0.1 }");
        var free = leaves.Checked();

        Assert.Equal((0.1 * 0.1 + 0.3 * 0.3) / 0.4 / 3, free.Of(TwoLeaves, "ground/west").Multiplier, 1e-6);
        Assert.Equal(0.1 / 3 / (1 + 0.2 * 3), free.Of(OuterLeaf, "ground/west").Multiplier, 1e-6);
        Assert.Equal([LeafBending], leaves.Floors("connection: tied").Checked().Kinds());
    }

    [Fact]
    public void Masonry_that_disintegrates_has_no_index_until_it_is_caged()
    {
        var loose = OneStorey.Walls("fabric: { disintegrates: true }");

        Assert.Equal(0, loose.Works("tieRods").Checked().Least());
        Assert.True(loose.Works("reinforcedPlaster, connectors: 5").Checked().Least() > 0);
    }

    [Fact]
    public void Rafters_push_the_eaves_and_the_gable_may_fall_alone()
    {
        var (leaning, tied) = (OneStorey.Gabled().Checked(), OneStorey.Gabled().Floors("roofThrust: none").Checked());

        var load = 2 / Math.Cos(Math.PI / 6) * 2 * 6;
        var thrust = load / 2 * Math.Sin(Math.PI / 6) * Math.Cos(Math.PI / 6);
        Assert.Equal(3 * thrust, leaning.Checks.Single(check => check is { Id: "mechanism.stability", Element: "ground/south" }).Demand, 1e-6);
        Assert.True(leaning.Of(Overturning).Multiplier < tied.Of(Overturning).Multiplier);
        Assert.Equal(3 + 2 * Math.Tan(Math.PI / 6), leaning.Of(Gable, "ground/west") is var gable ? gable.HingeLevel + gable.Height : 0, 1e-6);
        Assert.DoesNotContain(Corner, leaning.Kinds());
    }

    [Fact]
    public void Gable_of_two_walls_that_meet_under_the_ridge_falls_as_one_wall_does()
    {
        var whole = OneStorey.Gabled();
        var split = whole.With("name: west, from: [0, 0]", "name: west, from: [0, 2]").Wall("name: other, from: [0, 0], to: [0, 2]")
            .Works("stitchingBars, pullOut: 5, walls: [other]").Checked();

        Assert.Equal(whole.Checked().Of(Gable, "ground/west").Index, split.Of(Gable, "ground/west").Index, 1e-3);
        Assert.Equal(split.Of(Gable, "ground/west").Index, split.Of(Gable, "ground/other").Index, 1e-3);
    }

    [Fact]
    public void Beam_slips_off_a_wall_as_joists_do()
    {
        var found = (OneStorey + "    beams: [{ name: b, type: girder, from: [0, 2], to: [6, 2] }]\nassessment: { mechanisms: { method: nonlinear } }\n")
            .With("floorTypes:", "memberTypes: { girder: { material: c25, width: 0.3, depth: 0.4 } }\nfloorTypes:").Checked();

        Assert.Contains(found.Checks.Single(check => check is { Element: "ground/west", Id: "mechanism.overturning" }).Working, step => step.Symbol == "θs");
    }

    [Fact]
    public void Parapet_that_disintegrates_has_no_index()
    {
        var found = (OneStorey + "    parapets: [{ name: p, type: loose, from: [0, 0], to: [6, 0], height: 0.6 }]\n")
            .With("wallTypes:\n", "wallTypes:\n  loose: { material: brick, thickness: 0.4, existing: true, fabric: { disintegrates: true } }\n").Checked();

        Assert.Equal(0, found.Least());
    }

    [Fact]
    public void Hip_rafter_breaks_off_a_corner_and_ties_hold_it()
    {
        var hipped = (OneStorey + Linear).Gabled().Floors("hipThrust: 3");
        var (loose, tied) = (hipped.Checked(), hipped.Works("tieRods").Checked());

        Assert.True(tied.Of(Corner, "ground/east").Multiplier > 2 * loose.Of(Corner, "ground/east").Multiplier);
    }

    [Fact]
    public void Top_of_a_wall_arches_between_cross_walls_and_is_confined_where_the_wall_goes_on()
    {
        var found = OneStorey.Wall("name: a, from: [2, 0], to: [2, 4]").Wall("name: b, from: [4, 0], to: [4, 4]").Checked();

        // A band of fd = 3.45 / 2.4 MPa, under 4 kN/m of floor.
        var (arch, depth) = (found.Of(ConfinedArch), Math.Tan(Math.PI / 6));
        Assert.Equal((2, 4), (arch.Start, arch.End));
        Assert.Equal(8 * (0.2 * depth * 850 * 3.45 / 2.4) * 0.2 / ((7.2 * depth + 4) * 4), arch.Multiplier, 1e-3);
        Assert.True(found.Of(HorizontalBending).Multiplier < arch.Multiplier);
    }

    [Fact]
    public void Balcony_pulls_its_wall_outward_by_its_own_moment()
    {
        var found = (OneStorey + "    balconies: [{ type: slab, from: [1, 0], to: [2, 0], projection: 0.6 }]\n" + Linear)
            .With("floorTypes:", "balconyTypes: { slab: { material: c25, thickness: 0.1, railing: 0 } }\nfloorTypes:").Checked();

        var slab = 0.6 * (2.5 + 0.3 * 4);
        Assert.Equal((Wall * 0.2 + Floor * Arm - slab * 0.3) / (Wall * 1.5 + (Floor + slab) * 3), found.Of(Overturning).Multiplier, 1e-3);
    }

    [Fact]
    public void Parapet_vibrates_freely_on_the_roof()
    {
        var parapet = (OneStorey + "    parapets: [{ name: p, type: old, from: [0, 0], to: [6, 0], height: 1.2 }]\n" + Linear).Checked().Of(
            MechanismKind.Parapet, "ground/p");

        Assert.Equal(0.4 / 1.2, parapet.Multiplier, 1e-9);
        Assert.True(parapet.Demand > 0.25 * 2.5 / 2);
    }

    [Fact]
    public void Table_pier_bends_if_it_is_held_and_otherwise_overturns_with_the_pier_on_it()
    {
        var table = OneStorey[..OneStorey.IndexOf("    walls:", StringComparison.Ordinal)] + """
                piers:
                  - { name: a, at: [3, 0], length: 6, angle: 0, area: 12, floor: joists }
                  - { name: b, at: [3, 4], length: 6, angle: 0, area: 12, floor: joists, held: true }
                  - { name: c, at: [0, 2], length: 3, angle: 90, held: true }
                  - { name: d, at: [6, 2], length: 3, angle: 90, held: true }
              - { name: first, like: ground }

            """;
        var (loose, tied) = ((table + Linear).Checked(), (table + Linear).Works("tieRods, walls: [a]").Checked());

        Assert.Equal([Overturning, VerticalBending], loose.Kinds());
        Assert.Equal(2 * (Wall + Floor) * 0.2 / (Wall * 6 + Floor * 9), loose.Of(Overturning, "ground/a").Multiplier, 1e-6);
        Assert.InRange(loose.Least(), 0.1, 0.7);
        Assert.All(tied.Mechanisms.Where(mechanism => mechanism.Element.EndsWith("/a", StringComparison.Ordinal)), mechanism =>
            Assert.True(mechanism.Index >= 1));
    }

    [Fact]
    public void Hip_is_found_where_two_slopes_meet_over_a_corner()
    {
        var hipped = OneStorey.Wall("name: spine, from: [0, 2], to: [6, 2]").With(Flat, """
                  - { name: s, type: joists, outline: [[0, 0], [6, 0], [6, 2], [2, 2]], span: 90, slope: { angle: 30, direction: 90 } }
                  - { name: n, type: joists, outline: [[2, 2], [6, 2], [6, 4], [0, 4]], span: 90, slope: { angle: 30, direction: 270 } }
                  - { name: w, type: joists, outline: [[0, 0], [2, 2], [0, 4]], span: 90, slope: { angle: 30, direction: 0 } }
            """);

        var corners = hipped.Checked().Mechanisms.Where(mechanism => mechanism.Kind == Corner).ToList();

        Assert.Equal(["ground/north", "ground/south"], corners.Select(corner => corner.Element).Order());
        Assert.Equal(corners[0].Multiplier, corners[1].Multiplier, 1e-6);
    }

    [Fact]
    public void Crushing_sets_the_hinge_back_and_brings_in_the_confidence_factor_of_the_masonry()
    {
        var west = (OneStorey + "assessment: { mechanisms: { method: linear, crushing: true } }\n").Checked().Of(Overturning, "ground/west");

        var setback = 18 * 0.4 * 3 / (2 * 850 * 3.45 / 2.4);
        Assert.Equal((0.2 - setback) / 1.5, west.Acceleration, 1e-6);
    }

    [Theory]
    [InlineData(9)]
    [InlineData(11)]
    public void Every_outer_wall_of_an_awkward_plan_with_loose_floors_has_a_mechanism(int seed)
    {
        var house = TestHouse.Analyse(TestHouse.Read(OneStorey).Basis, Aged(Properties.GeneratedBuilding.Of(seed)));

        var found = Check(house);

        var moving = found.Mechanisms.Select(mechanism => mechanism.Element).ToHashSet();
        Assert.All(house.Loads.Model.Walls.Where(wall => wall.OuterFaceLength > 1), wall => Assert.Contains(wall.Id, moving));
        Assert.All(found.Mechanisms, mechanism => Assert.InRange(mechanism.MassFraction, 0.5, 1 + 1e-9));
        Assert.InRange(found.Least(), 0, 1.5);
    }

    private static Building Aged(Building building) => building with
    {
        WallTypes = new Dictionary<string, WallType> { ["wall"] = new() { Material = "block", Thickness = 0.35, Finishes = 0.5, Existing = true } },
        FloorTypes = building.FloorTypes.ToDictionary(pair => pair.Key, pair => pair.Value with { Connection = FloorConnection.Resting }),
    };

    [Fact]
    public void New_building_has_no_mechanisms()
    {
        Assert.Empty(OneStorey.With("thickness: 0.4, existing: true", "thickness: 0.4").Checked().Mechanisms);
    }

    [Theory]
    [InlineData("old: { ", "old: { fabric: { outerLeaf: 0.2 }, ", "leaves: 2")]
    [InlineData("old: { ", "old: { fabric: { leaves: 2, outerLeaf: 0.4 }, ", "inner leaf")]
    [InlineData("joists: { ", "joists: { roofThrust: full, ", "with a slope")]
    [InlineData("joists: { ", "joists: { vault: { rise: 4 }, ", "below the foot")]
    [InlineData("storeys:", "works: [{ name: w, kind: vaultTies }]\nstoreys:", "ground/deck is not a vault")]
    [InlineData("storeys:", "works: [{ name: w, kind: tieRods, grade: S999 }]\nstoreys:", "S275")]
    public void Field_that_cannot_act_is_refused(string before, string after, string reason)
    {
        var refusal = Assert.Throws<BadInputException>(() => TestHouse.Read(OneStorey.With(before, after)));

        Assert.Contains(reason, refusal.Message, StringComparison.Ordinal);
    }
}
