using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Frames;
using ReconstructionSuite.Services.Timber;
using static ReconstructionSuite.Services.Tests.Framing.LightFrames;

namespace ReconstructionSuite.Services.Tests.Framing;

public class TimberFrameTests
{
    private const string Unbraced = "s0/x1/span-1";

    [Fact]
    public void A_braced_glulam_frame_passes_with_its_connections_counted()
    {
        var findings = Run(Glulam.Yaml());

        Assert.All(findings.Checks, check => Assert.True(check.Passed, check.Id));
        Assert.Empty(findings.NotChecked);
        Assert.Equal(4 + 2 * (4 + 4), findings.Supplies.Where(supply => supply.Description.Key == "framing.supply.slot-plate").Sum(supply => supply.Count));
        Assert.Equal(4, findings.Supplies.Count(supply => supply.Kind == SupplyKind.Anchor));
    }

    [Fact]
    public void Under_a_heavy_roof_the_permanent_loads_govern_and_creep()
    {
        var building =
            TestHouse.Analyse((Glulam with { Floor = "{ selfWeight: 12, category: H, depth: 0.2, diaphragm: rigid, designedElsewhere: true }" }).Yaml());
        var findings = TimberStage.Run(building).Sound();

        var line = building.Loads.MemberLoads[Unbraced].Sum(load => load.Forces[0]) / 5;
        var (bending, strength) = (findings.Of(Unbraced, "framing.member.bending"), Math.Pow(0.6 / 0.44, 0.1) * 0.6 * 24e3 / 1.45);
        Assert.Equal(1.3 * line * 25 / 8 / (0.16 * 0.44 * 0.44 / 6) / strength, bending.Utilisation, 0.005);
        var sag = 1000 * line * (5 * 625 / (384 * 11.5e6 * 0.16 * Math.Pow(0.44, 3) / 12) + 1.2 * 25 / (8 * 650e3 * 0.16 * 0.44));
        var final = findings.Of(Unbraced, "framing.member.final-deflection").Demand - findings.Of(Unbraced, "framing.member.variable-deflection").Demand;
        Assert.Equal(1.8 * sag, final, 0.02 * sag);
    }

    [Fact]
    public void A_floor_beam_below_8_Hz_fails()
    {
        var check = Run((Glulam with { Beam = "{ material: glulam, width: 0.16, depth: 0.32 }" }).Yaml()).Of(Unbraced, "framing.member.frequency");

        Assert.False(check.Passed);
    }

    [Fact]
    public void A_narrow_beam_that_no_floor_holds_buckles_sideways()
    {
        var findings = Run((Glulam with { Beam = "{ material: glulam, width: 0.08, depth: 0.6, details: { heldByFloor: false } }" }).Yaml());

        var critical = 0.78 * 0.08 * 0.08 * 9600 / (0.6 * (0.9 * 5 + 2 * 0.6));
        Assert.Equal(1.56 - 0.75 * Math.Sqrt(24 / critical), findings.Of(Unbraced, "framing.member.stability").Value("kcrit"), 0.02);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Designed_dowels_carry_the_shear_of_their_beam_or_fail(int seed)
    {
        var random = new Random(seed);
        var (width, depth) = (random.Next(6, 11) / 50.0, random.Next(8, 16) / 25.0);
        var beam = FormattableString.Invariant($"{{ material: glulam, width: {width}, depth: {depth} }}");
        var building = TestHouse.Analyse(Braced(Glulam with { SpanX = random.Next(3, 8), SpanY = random.Next(3, 7), Beam = beam }).Yaml());
        var findings = TimberStage.Run(building).Sound();

        var (loads, dowels) = (building.Loads, findings.Sizes(Unbraced, "framing.supply.dowels"));
        var shear =
            loads.Combinations.Where(combination => combination.Kind == CombinationKind.Ultimate && !combination.Name.Contains(" W", StringComparison.Ordinal))
            .Max(combination => loads.MemberLoads[Unbraced].Sum(load => load.Forces.Zip(combination.Factors, (force, factor) => force * factor).Sum())) / 2;
        var (d, side) = (dowels[0], (1000 * width - findings.Sizes(Unbraced, "framing.supply.slot-plate")[2]) / 2);
        var (embedment, yield) = (0.082 * (1 - 0.01 * d) * 385 / (1.35 + 0.015 * d), 0.3 * 360 * Math.Pow(d, 2.6));
        var plane =
            Math.Min(embedment * side * d * Math.Min(1, Math.Sqrt(2 + 4 * yield / (embedment * d * side * side)) - 1), 2.3 * Math.Sqrt(yield * embedment * d));
        Assert.True(shear <= dowels[1] * dowels[2] * 2 * 0.8 * plane / 1500 || !findings.Of(Unbraced, "framing.connection.dowels").Passed);
        Assert.True(4 * d * (dowels[1] + 1) <= 1000 * depth + 1e-6);
    }

    [Fact]
    public void A_secondary_beam_hangs_from_the_main_one_and_a_beam_on_steel_is_welded()
    {
        var yaml = Glulam.Yaml().With("    beams:\n", "    beams:\n      - { name: joist, type: beam, from: [0, 2], to: [5, 2] }\n");

        var findings = Run(yaml.With(Glulam.Column, Profile("HEA160", "ends: pinned")));

        Assert.True(findings.Of("s0/joist/span-1/start", "framing.support.splitting").Demand > 10);
        Assert.True(findings.Of(Span, "steel.connection.weld").Passed);
    }

    [Fact]
    public void A_beam_that_runs_over_a_post_is_checked_across_the_grain_and_its_connections_are_named()
    {
        var findings = Run(AwkwardFrames.All["beam and post in a masonry house"]);

        Assert.Equal((0.24 + 0.03) * 0.2, findings.Checks.First(check => check.Id == "framing.member.bearing").Value("A"), 1e-9);
        Assert.Equal(["framing.not-checked.moment", "steel.not-checked.foreign"], findings.NotChecked.Select(note => note.Key).Distinct().Order());
    }

    private static StageFindings Run(string yaml) => TimberStage.Run(TestHouse.Analyse(yaml)).Sound();
}
