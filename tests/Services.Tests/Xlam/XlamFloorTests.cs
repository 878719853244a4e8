using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Timber;
using ReconstructionSuite.Services.Timber;
using static ReconstructionSuite.Services.Tests.Xlam.XlamHouse;

namespace ReconstructionSuite.Services.Tests.Xlam;

public class XlamFloorTests
{
    private const string Bay = "ground/floor/bay-1";

    private static readonly StageFindings Plain = Of(Ground, First).Design();

    [Fact]
    public void A_floor_has_the_stress_and_the_frequency_found_by_hand()
    {
        // 40-30-40-30-40 over 4 m: I = 3·40³/12 + 2·40·70² mm⁴ in each mm.
        const double Inertia = 408000, Load = 1.3 * 0.9 + 1.5 * 1.5 + 1.5 * 2;
        Assert.Equal(Load * 16 / 8 * 1000 * 90 / Inertia, Plain.Find("xlam.floor.bending", Bay).Value("σm"), 6);
        Assert.Equal(Load * 2 * 40 * 70 / Inertia, Plain.Find("xlam.floor.rolling-shear", Bay).Demand, 6);

        var (stiffness, shear) = (0.011 * Inertia, 140 * 140 / (80 / 690.0 + 60 / 50.0));
        var frequency = Math.PI / 32 * Math.Sqrt(stiffness / (1 + Math.PI * Math.PI * stiffness / (16 * shear)) * 9.81 / 3);
        Assert.Equal(frequency, Plain.Find("timber.vibration.frequency", Bay).Capacity, 0.01 * frequency);
    }

    [Fact]
    public void A_thin_floor_fails_on_footfall() =>
        Assert.False(Of(Ground).With(Dwelling with { Xlam = Panels with { Thickness = 0.12 } }).Design().Find("timber.vibration.frequency", Bay).Passed);

    [Fact]
    public void A_point_load_beside_a_wall_adds_to_the_rolling_shear()
    {
        var loaded = Of(Ground with { PointLoads = [new() { Name = "safe", At = new(4, 0.4), Permanent = 10 }] }, First).Design();
        loaded.Passes();
        Assert.Equal(1.5 * 10 * 0.9 / 0.5, loaded.Find("xlam.floor.rolling-shear", Bay).Value("Vp"), 6);
    }

    [Theory, InlineData(0, "timber.anchorage.fixings", "vs"), InlineData(90, "xlam.floor.bending", "σt")]
    public void A_sloping_roof_with_eaves_passes_and_carries_the_load_down_its_slope(double direction, string check, string symbol)
    {
        var roof = Box.Floor("floor", 0, 0, 6, 4.8) with { Slope = new() { Angle = 30, Direction = direction } };
        var findings = Of(Ground with { Floors = [roof] }).With(Dwelling with { Category = UseCategory.H, Finishes = 2 }).Design();
        findings.Passes();
        Assert.Equal(2, findings.Checks.Count(check => check.Id == "xlam.floor.bending"));
        Assert.True(findings.Find(check, Bay).Value(symbol) > 0);
    }

    [Fact]
    public void A_balcony_is_checked_only_as_the_floor_behind_it()
    {
        var storey = Ground with { Balconies = [new() { Name = "balcony", Type = "balcony", From = new(1, 0), To = new(4, 0), Projection = 1 }] };
        var house = Of(storey).Analyse();
        var (findings, loads) = (TimberStage.Run(house), house.Loads.AreaLoads["ground/balcony"]);
        findings.Passes();

        // The concentrated load at the tip governs, with the railing, the thrust on it, and half the snow.
        var moment = (1.3 * 0.9 + 0.75 * loads.Snow) * 1.06 * 1.06 / 2 + 1.5 * 0.3 * (1.06 + 2 * 0.56 / 3) + 1.5 * (4 * 1.06 + 2 * 1.2);
        Assert.Equal(moment, findings.Find("xlam.floor.bending", "ground/balcony").Value("M"), 6);

        var along = storey with { Floors = [storey.Floors[0] with { Span = 0 }] };
        Assert.Contains(Of(along).Design().NotChecked, note => note.Key == "xlam.balcony.no-floor");
    }

    [Fact]
    public void A_hole_loads_the_strips_beside_it_and_one_wider_than_a_panel_is_not_checked()
    {
        static StageFindings Holed(double width) =>
            Of(Ground with { Floors = [Ground.Floors[0] with { Holes = [[new(3, 1), new(3 + width, 1), new(3 + width, 3), new(3, 3)]] }] }, First).Design();

        var findings = Holed(1);
        findings.Passes();
        Assert.Equal(2.5 / 1.5 * Plain.Find("xlam.floor.bending", Bay).Demand, findings.Find("xlam.floor.bending", "ground/floor/hole-1").Demand, 6);
        Assert.Contains(Holed(2).NotChecked, note => note.Key == "xlam.floor.hole");
    }

    [Fact]
    public void A_floor_on_ring_beams_is_anchored_into_them()
    {
        var findings = TimberRoom.Check(Dwelling);
        findings.Passes();
        Assert.True(findings.Count(SupplyKind.Anchor) >= 20 / 0.6);
    }

    [Theory]
    [InlineData("{ material: c30, width: 0.3, depth: 0.5 }", SupplyKind.Anchor)]
    [InlineData("{ material: s275, profile: IPE300 }", SupplyKind.Bolt)]
    [InlineData("{ material: glulam, width: 0.2, depth: 0.48 }", SupplyKind.Screw)]
    public void A_floor_on_beams_is_fixed_to_suit_them(string beam, SupplyKind kind)
    {
        var frame = new TestFrame(1, 1, 1) { Beam = beam, Floor = "{ finishes: 1, category: A, xlam: { material: glulam, thickness: 0.18 } }" };
        var findings = TimberStage.Run(TestHouse.Analyse(frame.Yaml()));
        Assert.True(findings.Find("timber.anchorage.fixings", "s0/floor/bay-1").Passed);
        Assert.Equal(4,
            findings.Supplies.Count(supply => supply.Kind == kind && supply.Description.Text.Contains("through the floor", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("{ material: c30, width: 0.3, depth: 0.5 }", "timber.anchorage.dowels")]
    [InlineData("{ material: s275, profile: IPE300 }", "timber.anchorage.fixings")]
    public void A_floor_of_beams_and_boards_on_a_frame_is_cast_in_or_bolted_down(string beam, string anchorage)
    {
        const string Joisted = "{ category: A, diaphragm: rigid, "
            + "timber: { material: glulam, beams: { width: 0.16, depth: 0.28, spacing: 0.6 }, boards: { thickness: 0.03, layers: 2 } } }";
        var findings = TimberStage.Run(TestHouse.Analyse(new TestFrame(1, 1, 1) { Beam = beam, Floor = Joisted }.Yaml()));
        var checks = findings.Checks.Where(check => check.Element == "s0/floor/bay-1").ToList();
        Assert.All(checks, Reporting.WorkingTests.Verify);
        Assert.True(Assert.Single(checks, check => check.Id is "timber.anchorage.dowels" or "timber.anchorage.fixings") is { Passed: true } one
            && one.Id == anchorage);
        Assert.DoesNotContain(findings.NotChecked, note => note.Element == "s0/floor");
    }
}
