using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;
using static ReconstructionSuite.Services.Tests.Slabs.SlabHouse;

namespace ReconstructionSuite.Services.Tests.Slabs;

public class SlabDesignTests
{
    /// <summary>Of the solid slab: 1.3 G1 + 1.5 G2 + 1.5 Q, and G1 + 0.8 G2.</summary>
    private const double Heavy = 1.3 * 5 + 1.5 * 2 + 1.5 * 2, Light = 5 + 0.8 * 2;

    [Fact]
    public void Two_equal_spans_have_the_textbook_moments_under_pattern_loading()
    {
        var found = Of(Solid, [5, 5]).Design();

        var endReaction = Heavy * 5 / 2 - (Heavy + Light) * 5 / 16;
        Assert.Equal(Heavy * 25 / 8, found.In(1, "slab.hogging").Demand, 6);
        Assert.Equal(endReaction * endReaction / (2 * Heavy), found.In(2, "slab.sagging").Demand, 4);
        Assert.All(found.OfSlabs(), check => Assert.True(check.Passed, check.Id));
        Assert.All(found.OfSlabs(), WorkingTests.Verify);
    }

    [Fact]
    public void Floors_of_one_section_run_on_into_each_other_whichever_way_their_span_is_typed()
    {
        var found = Of(Solid, [5, 5], storey => storey with
        {
            Floors = [Box.Floor("floor", 0, 0, Width, 5), Box.Floor("next", 0, 5, Width, 10) with { Span = 270 }],
        }).Design();

        Assert.Equal(Heavy * 25 / 8, found.In(1, "slab.hogging").Demand, 6);
    }

    [Fact]
    public void Given_bars_are_checked_and_not_replaced()
    {
        var ribs = new FloorRibs { Bottom = new() { Count = 1, Diameter = 8 } };
        var found = Of(Ribbed with { Concrete = Ribbed.Concrete! with { Ribs = ribs } }, [5]).Design();

        Assert.False(found.In(1, "slab.sagging").Passed);
        Assert.Contains(found.Reinforcement, bars => bars is { Role: "slab.bars.bottom", Diameter: 8, Count: 12, Designed: false });
    }

    [Fact]
    public void A_floor_that_no_bars_can_save_fails_and_says_why()
    {
        var found = Of(Ribbed with { Concrete = Ribbed.Concrete! with { Depth = 0.16 } }, [7.5]).Design();

        Assert.Contains(found.OfSlabs(), check => check is { Id: "slab.deflection", Passed: false });
        Assert.Contains(found.Warnings, note => note.Key == "slab.warn.no-design");
    }

    [Fact]
    public void Heavy_ribs_get_a_solid_band_and_fail_without_it()
    {
        var store = Ribbed with { Category = UseCategory.C2 };
        var designed = Of(store, [5.5, 5.5]).Design();
        var without = Of(
            store with { Concrete = store.Concrete! with { Ribs = new() { SolidBand = 0, Top = new() { Count = 2, Diameter = 14 } } } }, [5.5, 5.5]).Design();

        Assert.True(designed.In(1, "slab.shear").Passed);
        Assert.Contains(designed.Assumptions, note => note.Key == "slab.assume.band");
        Assert.False(without.In(1, "slab.shear").Passed);
        Assert.All(designed.OfSlabs(), WorkingTests.Verify);
    }

    [Fact]
    public void A_line_load_across_the_span_is_a_knife_edge_on_every_strip()
    {
        var found = Of(Solid, [5], storey => storey with { LineLoads = [new() { Name = "wall", From = new(0.2, 2.5), To = new(5.8, 2.5), Permanent = 10 }] })
            .Design();

        Assert.InRange(found.In(1, "slab.sagging").Demand - Heavy * 25 / 8, 0.95 * 15 * 5 / 4, 1.02 * 15 * 5 / 4);
    }

    [Fact]
    public void A_point_load_near_one_support_shears_that_end_whichever_way_the_span_is_typed()
    {
        var shears = new double[] { 90, 270 }.Select(span => Of(Solid, [5, 3], storey => storey with
        {
            Floors = [storey.Floors[0] with { Span = span }],
            PointLoads = [new() { Name = "tank", At = new(3, 4.4), Permanent = 40 }],
        }).Design().In(1, "slab.shear")).ToList();

        Assert.Equal(shears[0].Demand, shears[1].Demand, 6);
        Assert.True(shears[0].Symbol("Ma") < -30 && shears[0].Symbol("Vp") > 25);
    }

    [Fact]
    public void The_concentrated_load_governs_a_short_span()
    {
        Assert.EndsWith("(Qk)", Of(Ribbed, [1.5]).Design().In(1, "slab.sagging").Combination, StringComparison.Ordinal);
    }

    [Fact]
    public void An_overhang_hogs_its_back_span_and_shares_its_top_bars()
    {
        var found = Of(Solid, [4], storey => storey with { Floors = [Box.Floor("floor", 0, -1.5, Width, 4)] }).Design();

        Assert.True(found.In(1, "slab.hogging").Demand >= Heavy * 1.5 * 1.5 / 2);
        var tops = found.Reinforcement.Where(bars => bars.Role == "slab.bars.top").ToList();
        Assert.Equal([Bay(1), Bay(2), Bay(2)], tops.Select(bars => bars.Element));
        Assert.Equal((tops[0].Diameter, tops[0].Spacing), (tops[1].Diameter, tops[1].Spacing));
        Assert.Empty(found.NotChecked);
    }

    [Fact]
    public void An_overhang_that_would_tip_its_back_span_off_the_wall_is_not_checked()
    {
        var found = Of(Solid, [2], storey => storey with { Floors = [Box.Floor("floor", 0, -2.5, Width, 2)] }).Design();

        Assert.Contains(found.NotChecked, note => note.Key == "slab.not-checked.lifts");
    }

    [Theory, InlineData(0, true), InlineData(90, false)]
    public void A_floor_holds_a_balcony_only_if_it_spans_towards_it(double turn, bool held)
    {
        var house = Of(Ribbed, [5], storey => storey with
        {
            Floors = [storey.Floors[0] with { Span = 90 + turn }],
            Balconies = [new() { Name = "balcony", Type = "balcony", From = new(1, 0), To = new(4, 0), Projection = 1.6 }],
        });
        var type = house.BalconyTypes["balcony"] with { HeldBy = BalconyFixing.Floor };
        var found = (house with { BalconyTypes = new Dictionary<string, BalconyType> { ["balcony"] = type } }).Design();

        var root = found.Checks.Single(check => check.Id == "concrete.cantilever.bending").Demand;
        Assert.Equal(!held, found.NotChecked.Any(note => note.Element == "ground/balcony"));
        Assert.True(!held || found.In(1, "slab.hogging") is { Passed: true } top && top.Symbol("Ma") < -root);
    }

    [Theory, InlineData(0.15, 4.85, false), InlineData(1, 3, true), InlineData(2.5, 2.6, true)]
    public void A_hole_needs_no_trimmers_only_if_it_runs_from_support_to_support(double from, double to, bool trimmed)
    {
        var found = Of(Solid, [5, 5], storey => storey with
        {
            Floors = [storey.Floors[0] with { Holes = [[new(2, from), new(4, from), new(4, to), new(2, to)]] }],
        }).Design();

        Assert.Equal(trimmed, found.Checks.Any(check => check.Element == Bay(1) + "/trimmer"));
        Assert.Empty(found.NotChecked);

        // Behind the hole, the next bay has lost its continuity.
        Assert.Equal(Heavy * 25 / 8, found.In(2, "slab.sagging").Demand, 6);
    }

    [Theory, InlineData(0.15), InlineData(2)]
    public void The_trimmers_of_a_stairwell_carry_the_strips_that_it_cuts(double side)
    {
        var found = Of(Ribbed, [4.5], storey => storey with
        {
            Floors = [storey.Floors[0] with { Holes = [[new(side, 0.15), new(side + 1.2, 0.15), new(side + 1.2, 2.5), new(side, 2.5)]] }],
        }).Design();

        var trimmer = found.Checks.Single(check => check.Element == Bay(1) + "/trimmer" && check.Id == "slab.sagging");
        var bars = found.Reinforcement.Single(set => set.Element == trimmer.Element && set.Role == "slab.bars.trimmer");
        var (pressure, each) = (found.In(1, "slab.sagging").Symbol("p"), bars.Count / (side < 1 ? 1 : 2));
        var moment = pressure * (2.0 / 2 * 1.2 / 2 * 2.5 * 2 / 4.5 + each * bars.Spacing!.Value * 2.5 * 2 / 2);
        Assert.InRange(moment / (each * Math.PI * bars.Diameter * bars.Diameter / 4 * 0.391 * 0.9 * 0.21), 0.3, 1);
        Assert.All(found.OfSlabs(), check => Assert.True(check.Passed, check.Element + check.Id));
        Assert.All(found.OfSlabs(), WorkingTests.Verify);
    }

    [Fact]
    public void A_hole_that_is_no_rectangle_is_not_checked()
    {
        var found = Of(Solid, [5], storey => storey with { Floors = [storey.Floors[0] with { Holes = [[new(2, 1), new(4, 1), new(3, 3)]] }] }).Design();

        Assert.Equal("slab.not-checked.hole", Assert.Single(found.NotChecked).Key);
    }

    [Fact]
    public void A_two_way_slab_carries_each_share_in_its_own_direction()
    {
        var found = Of(Solid with { CrossShare = 0.5 }, [5]).Design();

        var (sagging, across) = (found.In(1, "slab.sagging"), found.Reinforcement.Single(bars => bars.Role == "slab.bars.cross-bottom"));
        Assert.Equal(0.5 * Heavy * Math.Pow(sagging.Symbol("L"), 2) / 8, sagging.Demand, 6);
        Assert.InRange(0.5 * Heavy * 36 / 8 / (Math.PI * across.Diameter * across.Diameter / 4 / across.Spacing!.Value * 0.391 * 0.145), 0.5, 1);
        Assert.Contains(found.Reinforcement, bars => bars.Role == "slab.bars.cross-top");
        Assert.All(found.OfSlabs(), check => Assert.True(check.Passed, check.Id));
    }

    [Fact]
    public void A_flat_slab_is_checked_for_punching_at_every_column_and_linked_where_it_needs_it()
    {
        var frame = new TestFrame(2, 2, 1)
        {
            SpanX = 5,
            SpanY = 4.2,
            Beam = "{ material: c30, width: 1.0, depth: 0.26 }",
            Floor = "{ finishes: 2, category: A, concrete: { material: c30, depth: 0.26 } }",
        };
        var found = ConcreteStage.Run(TestHouse.Analyse(frame.Yaml()));

        var checks = found.Checks.Where(check => check.Id == "slab.punching.control").ToList();
        var inner = checks.MaxBy(check => check.Symbol("VEd"))!;
        Assert.Equal(9, checks.Count);
        Assert.Equal(1.6 + 4 * Math.PI * inner.Symbol("d"), inner.Symbol("u"), 6);
        Assert.Equal(3, checks.DistinctBy(check => Math.Round(check.Symbol("u"), 6)).Count());
        Assert.True(inner.Passed && inner.Demand > inner.Symbol("vRd,c"));
        var legs = found.Reinforcement.Single(bars => bars.Element == inner.Element && bars.Role == "slab.bars.punching");
        Assert.Equal(inner.Symbol("n") * inner.Symbol("Asw"), legs.Count * Math.PI * legs.Diameter * legs.Diameter / 4, 6);
        Assert.All(found.OfSlabs(), WorkingTests.Verify);
    }

    [Fact]
    public void A_short_overhang_opens_the_perimeter_of_the_columns_behind_it()
    {
        var frame = new TestFrame(2, 1, 1)
        {
            Beam = "{ material: c30, width: 0.6, depth: 0.26 }",
            Floor = "{ finishes: 2, category: A, concrete: { material: c30, depth: 0.26 } }",
        };
        var found = ConcreteStage.Run(TestHouse.Analyse(frame.Yaml().With("[[0, 0], [10, 0],", "[[0, -0.7], [10, -0.7],")));

        var check = found.Checks.Single(check => check.Id == "slab.punching.control" && check.Element.StartsWith("s0/c1-0", StringComparison.Ordinal));
        var open = 3 * 0.4 + 2 * 0.5 + 2 * Math.PI * check.Symbol("d");
        Assert.InRange(check.Symbol("u") / check.Symbol("ke"), 0.96 * open, 1.03 * open);
        Assert.True(check.Demand >= 1.12 * check.Symbol("VEd") / (1000 * open * check.Symbol("d")));
    }

    [Fact]
    public void The_concrete_roof_of_an_open_canopy_takes_its_wind()
    {
        var frame = new TestFrame(1, 1, 1)
        {
            Floor = "{ category: H, concrete: { material: c30, depth: 0.2 } }",
            More = "wind: { canopy: { blockage: 0 } }",
        };
        var canopy = TestHouse.Analyse(frame.Yaml());

        var (sagging, loads) = (ConcreteStage.Run(canopy).Checks.Single(check => check.Id == "slab.sagging"), canopy.Loads.AreaLoads["s0/floor"]);
        Assert.True(sagging.Passed && loads.WindPressure > 0);
        Assert.True(sagging.Demand >= (1.3 * 5 + 1.5 * loads.Snow + 0.9 * loads.WindPressure) * 16 / 8 - 1e-6);
    }

    [Theory]
    [InlineData("crossShare: 0.3, concrete: { material: c30, depth: 0.25, ribs: {} }", "slab.input.one-way")]
    [InlineData("concrete: { material: c30, depth: 0.25, ribs: {}, top: { diameter: 10, spacing: 0.2 } }", "slab.input.solid-only")]
    [InlineData("concrete: { material: c30, depth: 0.25, crossTop: { diameter: 10, spacing: 0.2 } }", "slab.input.two-way-only")]
    [InlineData("concrete: { material: c30, depth: 0.15, ribs: { topping: 0.15 } }", "slab.input.no-blocks")]
    public void A_field_that_would_be_ignored_is_refused(string fields, string key)
    {
        var error = Assert.Throws<BadInputException>(() => TestHouse.Read((new TestFrame(1, 1, 1) with { Floor = $"{{ category: A, {fields} }}" }).Yaml()));

        Assert.Equal(key, Assert.Single(error.Problems).Message.Key);
    }
}
