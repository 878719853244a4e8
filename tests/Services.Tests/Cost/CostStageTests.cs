using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Properties;
using ReconstructionSuite.Services.Tests.Timber;

namespace ReconstructionSuite.Services.Tests.Cost;

public class CostStageTests
{
    /// <summary>The box with a middle wall: 20 m round its axes and 3.7 m between faces. The door is deducted and the hatch is not.</summary>
    private static readonly Building House = Box.Of(
        Box.Storey.With(Box.Wall("south", 0, 0, 6, 0, Box.Door(1, 1), new() { At = 4, Width = 1, Height = 1, Sill = 1 }), Box.Wall("middle", 3, 0, 3, 4))
            .EachWall(wall => wall with { Type = "tied" }));

    [Theory]
    [InlineData("excavation", 20.42)] // (20 + 3.2) · 0.8 · 1.1
    [InlineData("footing-concrete/c25", 9.28)]
    [InlineData("footing-formwork", 22.4)] // (23.2 outside + 2 · 10.8 inside) · 0.5
    [InlineData("masonry/block/300", 63.08)] // 23.7 · 2.75 - 2.1
    [InlineData("ring-beam-concrete/c25", 1.78)]
    [InlineData("lintel-concrete/c25", 0.12)]
    [InlineData("floor/slab", 19.98)] // 5.4 · 3.7
    public void Quantity_counts_each_corner_once(string work, double expected) => Assert.Equal((decimal)expected, Bills.Quantity(Price(House), work));

    [Theory]
    [InlineData("timber-beams/fir/200", 1.14)] // 6 · 4.3 · 0.2 · 0.22
    [InlineData("timber-joists/fir/80", 0.51)]
    [InlineData("boards/30", 21.09)]
    [InlineData("slab-concrete/c25", 1.05)]
    [InlineData("connectors", 166.5)]
    public void Timber_floor_is_measured_member_by_member(string work, double expected) =>
        Assert.Equal((decimal)expected, Bills.Quantity(Price(TimberRoom.Of(TimberRoom.Dwelling(TimberRoom.Composite))), work));

    [Fact]
    public void Settings_measure_gross_and_narrow_the_scope()
    {
        var result = Price(House, new() { DeductOpenings = false, DeductRingBeams = false, Scope = [CostGroup.Walls] });

        Assert.Equal(71.1m, Assert.Single(result.Bill.Items).Quantity);
        Assert.Equal(10377.76m, result.Bill.Total);
    }

    [Fact]
    public void Insulation_goes_round_the_outside() =>
        Assert.Equal((21.2m * 3 - 2.1m) * 10,
            Price(Walls(type => type with { Insulation = 0.06 }), Own("insulation/60", 10, "m2") with { Scope = [CostGroup.Insulation] }).Bill.Total);

    [Fact]
    public void Designed_bars_replace_the_estimate()
    {
        BarSet[] bars = [new("ground/south/footing", ReinforcedPart.Footing, "role", 16, 8, 10) { Designed = true }];
        var options = new CostOptions { Scope = [CostGroup.Footings] };

        Assert.Equal(928, Bills.Quantity(Price(House, options), "bars"));
        Assert.Equal(126.24m, Bills.Quantity(Price(House, options, bars: bars), "bars"));
    }

    [Theory]
    [InlineData(false, 22.2)]
    [InlineData(true, 0)]
    public void Mesh_is_left_out_only_if_the_formwork_price_includes_it(bool included, double expected)
    {
        var options = new CostOptions
        {
            Prices = new Dictionary<string, OwnPrice> { ["insulating-formwork"] = new() { Price = 45, Unit = "m2", IncludesMesh = included } },
        };
        var building = Walls(_ => new() { Material = "c25", Thickness = 0.2, Formwork = WallFormwork.Insulating });

        var result = Price(building, options, bars: [new("ground/north/pier-1", ReinforcedPart.WallMesh, "role", 6, 10, 10) { Designed = true }]);

        Assert.Equal((decimal)expected, Bills.Quantity(result, "mesh"));
    }

    [Fact]
    public void Masonry_price_by_area_holds_for_its_thickness_alone()
    {
        var result = Price(Walls(type => type with { Thickness = 0.4 }), Own("masonry/block/300", 100, "m2"));

        Assert.Equal(("m3", "NP.01", null),
            result.Bill.Items.Where(item => item.Work == "masonry/block/400").Select(item => (item.Unit, item.Code, item.Source)).Single());
        Assert.Contains(result.Findings.Warnings, note => note.Key == "cost.item.unused-setting");
    }

    [Fact]
    public void Unpriced_item_is_shown_and_makes_the_bill_incomplete()
    {
        var blocks = (MasonryMaterial)House.Materials["block"] with { Unit = MasonryUnit.Concrete };

        var result = Price(House with { Materials = new Dictionary<string, Material>(House.Materials) { ["block"] = blocks } });

        Assert.False(result.Bill.Complete);
        Assert.Equal("masonry/block/300", Assert.Single(result.Bill.Items, item => item.Amount is null).Work);
        Assert.Contains(result.Findings.Warnings, note => note.Key == "cost.item.unpriced");
    }

    [Fact]
    public void Own_price_comes_first_and_a_fall_back_from_the_named_list_is_announced()
    {
        var list = new PriceList(
            "list.csv", [new("X", "", "m3", 7, "list.csv"), new("A6.02.1.b", "", "kg", 3, "list.csv"), new("blinding", "", "m3", 9, "list.csv")]);
        var options = Own("blinding", 5, "mc") with
        {
            PriceList = list.Name,
            Codes = new Dictionary<string, string> { ["excavation"] = "X" },
            Scope = [CostGroup.Earthworks, CostGroup.Footings],
        };

        var result = Price(House, options, list);

        Assert.Equal([7, 5, 210.70m, 28.56m, 3], result.Bill.Items.Select(item => item.UnitPrice));
        Assert.Equal(2, result.Findings.Warnings.Count(note => note.Key == "cost.item.not-in-list"));
    }

    [Fact]
    public void Price_in_the_wrong_unit_is_bad_input()
    {
        Assert.Equal("cost.prices.bars.unit", Assert.Throws<BadInputException>(() => Price(House, Own("bars", 1500, "t"))).Problems[0].Path);
        Assert.Throws<BadInputException>(() => Price(House, new() { PriceList = "list.csv" }, new("list.csv", [new("bars", "", "t", 1500, null)])));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Retyping_the_plan_does_not_change_the_total(int seed)
    {
        var building = GeneratedBuilding.Of(seed);
        var bill = Price(building).Bill;

        Assert.All(bill.Items, item => Assert.True(Messages.Exists(item.Group)));
        Assert.All(Retyping.All, retyping => Assert.Equal(bill.Total, Price(retyping.Value(building)).Bill.Total));
    }

    private static Building Walls(Func<WallType, WallType> change) =>
        House with { WallTypes = new Dictionary<string, WallType> { ["tied"] = change(House.WallTypes["tied"]) } };

    private static CostOptions Own(string work, decimal price, string unit) =>
        new() { Prices = new Dictionary<string, OwnPrice> { [work] = new() { Price = price, Unit = unit } } };

    private static CostResult Price(Building building, CostOptions? options = null, PriceList? list = null, BarSet[]? bars = null) =>
        Bills.Of(new Alternative("test", null, building, options ?? new(), list), new() { Reinforcement = bars ?? [] });
}
