using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Cost;
using ReconstructionSuite.Services.Loads;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Frames;

namespace ReconstructionSuite.Services.Tests.Cost;

public class FrameBillTests
{
    /// <summary>Nine columns of 0.4 m under 10 by 8 m: six spans of 4.6 m between faces and six of 3.6 m, of 0.3 by 0.5 m.</summary>
    private static readonly TestFrame Frame = new(Storeys: 1) { Floor = "{ concrete: { material: c30, depth: 0.2 }, category: A }" };

    private static readonly Lazy<CostResult> Concrete = new(() => Bills.Of(Frame.Yaml()));

    [Theory]
    [InlineData("column-concrete/c30", 4.32)]
    [InlineData("column-formwork", 39.6)] // 9 · 1.6 · 3, less 24 ends of beams
    [InlineData("beam-concrete/c30", 7.38)]
    [InlineData("beam-formwork", 50.84)] // 32.8 m of edge beams at 1.1 m, and 16.4 m at 0.9 m
    [InlineData("floor-concrete/c30", 13.91)] // 9.4 · 7.4 · 0.2
    [InlineData("floor-formwork", 69.56)]
    public void Joints_and_slab_overlaps_count_once(string work, double expected) => Assert.Equal((decimal)expected, Concrete.Value.Quantity(work));

    [Fact]
    public void Steel_goes_by_the_catalogue_weight_and_the_floor_runs_over_it()
    {
        var bill = Bills.Of((Frame with { Column = "{ material: s275, profile: HEB200 }", Beam = "{ material: s275, profile: IPE300 }" }).Yaml());

        Assert.Equal(27 * 61.3, (double)bill.Quantity("steelwork/s275", "columns"), 2.0);
        Assert.Equal((6 * 4.8 + 6 * 3.8) * 42.2, (double)bill.Quantity("steelwork/s275", "beams"), 4.0);
        Assert.Equal(16m, bill.Quantity("floor-concrete/c30"));
        Assert.Equal(0, bill.Quantity("bars", "columns"));
    }

    [Fact]
    public void Member_without_bars_takes_the_ratio_and_a_ribbed_floor_takes_it_on_its_concrete_alone()
    {
        var ribbed = Frame with { Floor = "{ concrete: { material: c30, depth: 0.24, ribs: { width: 0.1, spacing: 0.5, topping: 0.04 } }, category: A }" };

        var bill = Bills.Of(ribbed.Yaml(), new() { Reinforcement = [new("s0/c0-0", ReinforcedPart.Column, "role", 20, 8, 4) { Designed = true }] });

        Assert.Equal(8 * 48 + 78.91m, bill.Quantity("bars", "columns"));
        Assert.Equal(69.56 * 0.08 * 100, (double)bill.Quantity("bars", "floors"), 0.1);
        Assert.Equal("A7.01.1.a.5", bill.Bill.Items.Single(item => item.Work == "ribbed-floor/c30/240").Code);
    }

    [Fact]
    public void Infill_fills_its_panel_and_its_insulation_covers_the_frame_too()
    {
        const string Walls = "walls: [{ type: infill, from: [0, 0], to: [10, 0], openings: [{ at: 1, width: 1.5, height: 2 }] }]";

        var bill = Bills.Of((Frame with { InStorey = Walls }).Yaml().With("infill: {}", "insulation: 0.1, infill: {}"));

        Assert.Equal(5.01m, bill.Quantity("infill/block/250")); // (2 · 4.6 · 2.5 - 3) · 0.25, rounded by the row
        Assert.Equal(2.7m, bill.Quantity("insulation/100")); // (10 · 3 - 3) · 0.1
        Assert.Equal(0.07m, bill.Quantity("lintel-concrete/c30"));
    }

    [Fact]
    public void Foundations_that_no_stage_measured_leave_the_bill_incomplete()
    {
        Assert.False(Concrete.Value.Bill.Complete);
        Assert.Equal("foundations", Assert.Single(Concrete.Value.Bill.Items, item => item.Amount is null).Work);
        Assert.Equal(0, Concrete.Value.Quantity("excavation"));
    }

    [Fact]
    public void Every_kind_of_supply_has_a_priced_row()
    {
        var kinds = Enum.GetValues<SupplyKind>();
        Supply[] supplies = [.. kinds.Select(kind => new Supply($"x/{kind}", kind, Messages.Get("report.total")) { Size = 300, Count = 2, Length = 1.5 })];

        var bill = Bills.Of(Frame.Yaml(), new() { Supplies = supplies }).Bill;

        Assert.True(bill.Complete);
        Assert.All(supplies, supply =>
            Assert.Contains(bill.Items, item => item.Amount > 0 && item.Rows.Contains(new(supply.Element, 2, 1.5m, null, null, 3))));
        Assert.All(bill.Items, item => Assert.True(Messages.Exists(item.Group)));
    }

    [Theory]
    [InlineData(SupplyKind.BoredPile, 49.32)]
    [InlineData(SupplyKind.DrivenPile, 0)]
    public void Bars_of_a_pile_are_measured_unless_its_price_includes_them(SupplyKind kind, double expected)
    {
        var design = new StageFindings
        {
            Supplies = [new("pile", kind, Messages.Get("report.total")) { Size = 400, Length = 5 }],
            Reinforcement = [new("pile", ReinforcedPart.Pile, "role", 20, 4, 5) { Designed = true }],
        };

        Assert.Equal((decimal)expected, Bills.Of(Frame.Yaml(), design).Quantity("bars", "piles"));
    }

    [Fact]
    public void Xlam_is_billed_by_thickness_with_its_cutting_and_erection_and_needs_no_lintel()
    {
        var box = Box.Of(Box.Storey.With(Box.Wall("south", 0, 0, 6, 0, Box.Door(1, 1))));

        var bill = Bills.Of(box with
        {
            Materials = new Dictionary<string, Material>(box.Materials) { ["fir"] = new TimberMaterial { Class = "C24" } },
            WallTypes = new Dictionary<string, WallType> { ["wall"] = new() { Material = "fir", Thickness = 0.1 } },
            FloorTypes = new Dictionary<string, FloorType> { ["slab"] = Box.Slab with { Xlam = new() { Material = "fir", Thickness = 0.16 } } },
        });

        Assert.Equal(5.79m, bill.Quantity("xlam-panels/fir/100")); // (20 · 3 - 2.1) · 0.1
        Assert.Equal(3.68m, bill.Quantity("xlam-panels/fir/160")); // 5.9 · 3.9 · 0.16
        Assert.Equal(57.9m + 23.01m, bill.Quantity("xlam-erection"));
        Assert.Equal(64 + 5.2m + 20, bill.Quantity("xlam-cutting"));
        Assert.DoesNotContain(bill.Bill.Items, item => item.Group == "cost.group.lintels");
    }

    [Fact]
    public void Every_member_of_an_awkward_frame_has_a_row() => Assert.All(AwkwardFrames.All.Where(frame => frame.Key != "Castelnuovo"), frame =>
    {
        var project = TestHouse.Read(frame.Value);
        var loads = LoadsStage.Run(project.Basis, project.Alternatives[0].Building, TestHouse.Hazard(project.Basis));

        var rows = CostStage.Run(project.Alternatives[0], loads, []).Bill.Items.SelectMany(item => item.Rows).Where(row => row.Quantity > 0);

        Assert.Empty(loads.Model.Members.Select(member => member.Id).Except(rows.Select(row => row.Element)));
    });
}
