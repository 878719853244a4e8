using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Cost;

public class EnvelopeTests
{
    private static readonly WallType Block = new() { Material = "block", Thickness = 0.3, Insulation = 0.06, Envelope = new() { Resistance = 1.47 } };

    private static readonly EnvelopeOptions Terrace = new() { DegreeDays = 2680, PartyWalls = ["middle", "east"] };

    [Fact]
    public void Wall_gets_the_insulation_that_it_lacks_and_the_bill_pays_for_it()
    {
        var result = Price(Block, Terrace);

        var wall = Of(result, WallRole.Outer);
        Assert.Equal((ClimateZone.E, 0.26, 0.03, true), (result.Comfort!.ClimateZone, wall.Limit, wall.ExtraInsulation, wall.MeetsLimit));
        Assert.Equal(1 / (0.13 + 1.47 + 1.5 + 0.04), wall.Transmittance, 1e-9);
        Assert.Equal(21.2 * 3 * 0.09, (double)result.Quantity("insulation/90"), 0.02);
    }

    [Fact]
    public void Without_a_climate_or_leave_to_add_the_bill_keeps_the_given_insulation()
    {
        var (unasked, reported) = (Price(Block, new()), Price(Block, Terrace with { AddInsulation = false }));

        Assert.Null(Of(unasked, WallRole.Outer).MeetsLimit);
        Assert.False(Of(reported, WallRole.Outer).MeetsLimit);
        Assert.Equal(unasked.Bill.Total, reported.Bill.Total);
        Assert.Contains(reported.Findings.Warnings, note => note.Key == "envelope.too-cold");
    }

    [Fact]
    public void Added_insulation_is_the_least_that_meets_the_limit()
    {
        var random = new Random(5);
        for (var i = 0; i < 12; i++)
        {
            var (conductivity, board, limit) = (0.1 + 2 * random.NextDouble(), 0.02 + 0.03 * random.NextDouble(), 0.15 + 0.2 * random.NextDouble());
            var type = Block with { Insulation = 0, Envelope = new() { Conductivity = conductivity, InsulationConductivity = board } };

            var thickness = Of(Price(type, new() { OuterLimit = limit }), WallRole.Outer).PricedInsulation;

            double U(double insulation) => 1 / (0.17 + 0.3 / conductivity + insulation / board);
            Assert.True(U(thickness) <= limit && (thickness == 0 || U(thickness - 0.01) > limit));
        }
    }

    [Fact]
    public void Party_wall_is_bare_counts_only_indoors_and_has_a_labelled_estimate_of_sound()
    {
        var result = Price(new() { Material = "c25", Thickness = 0.2, Insulation = 0.1 }, Terrace);

        var wall = Of(result, WallRole.Party);
        Assert.Equal(1 / (0.26 + 0.2 / 2.3), wall.Transmittance, 1e-9);
        Assert.Equal(4 * 3 * 0.04m, result.Quantity("party-insulation/40"));
        Assert.Equal(20 * Math.Log10(5000 / 9.81) - 3, wall.Sound!.ApparentIndex, 1e-9);
        Assert.Equal((true, true), (wall.Sound.Estimated, wall.Sound.MeetsLimit));
        Assert.Null(Of(result, WallRole.Outer).Sound);
    }

    [Fact]
    public void Laboratory_index_just_over_the_limit_falls_short_on_site_and_only_warns()
    {
        var result = Price(Block with { Envelope = Block.Envelope with { SoundIndex = 50.6 } }, Terrace);

        Assert.Equal(new SoundInsulation(50.6, 47.6, false, 50, false), Of(result, WallRole.Party).Sound);
        Assert.Contains(result.Findings.Warnings, note => note.Key == "envelope.too-loud");
        Assert.Empty(result.Findings.Checks);
        Assert.Empty(result.Findings.NotChecked);
    }

    [Fact]
    public void Insulating_formwork_counts_for_heat_and_rules_out_the_estimate_of_sound()
    {
        var result = Price(new() { Material = "c25", Thickness = 0.2, Formwork = WallFormwork.Insulating }, Terrace);

        Assert.Equal(1 / (0.17 + 0.2 / 2.3 + 0.14 / 0.038), Of(result, WallRole.Outer).Transmittance, 1e-9);
        Assert.Null(Of(result, WallRole.Party).Sound);
        Assert.Contains(result.Findings.Warnings, note => note.Key == "envelope.sound-unknown");
    }

    [Fact]
    public void Crawl_space_lies_between_the_footings_and_fits_their_height() =>
        Assert.Equal(2 * 2.2m * 3.2m, Price(Block, new() { CrawlSpace = new() }).Quantity("crawl-space/450"));

    [Theory]
    [InlineData("{ climateZone: E, degreeDays: 2680 }", "envelope.degreeDays")]
    [InlineData("{ limits: from2010 }", "envelope.limits")]
    [InlineData("{ partyLimit: 0.7 }", "envelope.partyLimit")]
    [InlineData("{ partyWalls: [nowhere] }", "envelope.partyWalls")]
    public void Setting_that_would_be_ignored_is_refused(string envelope, string path) => Assert.Equal(
        path, Assert.Throws<BadInputException>(() => TestHouse.Read(new TestFrame { More = "envelope: " + envelope }.Yaml())).Problems.Single().Path);

    private static WallComfort Of(CostResult result, WallRole role) => result.Comfort!.Walls.Single(wall => wall.Role == role);

    private static CostResult Price(WallType type, EnvelopeOptions options) => Bills.Of(Box.Of(Box.Storey.With(Box.Wall("middle", 3, 0, 3, 4))) with
    {
        WallTypes = new Dictionary<string, WallType> { ["wall"] = type },
        Envelope = options,
    });
}
