using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Services.Analysis.Pushovers;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Masonry;
using ReconstructionSuite.Services.Tests.Reporting;
using static ReconstructionSuite.Services.Tests.ExistingMasonry.OldHouse;

namespace ReconstructionSuite.Services.Tests.ExistingMasonry;

public class WallWorksTests
{
    private const string Flexure = "masonry.pier.flexure", OutOfPlane = "masonry.pier.out-of-plane", Middle = "ground/south/pier-2";
    private const string Strips = "kind: frpStrips, width: 0.2, unitStrength: 20, verticalSpacing: 0.8", Spandrel = "ground/south/spandrel-1";
    private const string Door = "kind: openingFrame, walls: [west], material: s275, opening: { at: 1.9, width: 1.2, height: 2.3 }, profile: ";

    [Theory]
    [InlineData("kind: reinforcedPlaster, connectors: 4")]
    [InlineData("kind: fibreMesh, connectors: 4")]
    [InlineData("kind: groutInjection, injectable: true")]
    [InlineData("kind: throughStones, perSquareMetre: 1")]
    [InlineData("kind: reinforcedRepointing, connectors: 4")]
    public void A_treatment_raises_the_earthquake_that_a_pier_takes_and_says_how(string work)
    {
        var after = Yaml.Given(work).Run();

        Assert.True(after.Limit(Shear, West) > 1.15 * AsFound.Limit(Shear, West));
        Assert.Contains(after.Assumptions, note => note.Text.Contains("before the works: f = 1.5, τ0 = 0.025", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("kind: reinforcedPlaster", "no-connectors")]
    [InlineData("kind: reinforcedPlaster, connectors: 4, mesh: { diameter: 5, spacing: 0.4 }", "light-mesh")]
    [InlineData("kind: fibreMesh, connectors: 2", "no-connectors")]
    [InlineData("kind: reinforcedRepointing", "no-connectors")]
    [InlineData("kind: groutInjection, injectable: false", "not-injectable")]
    [InlineData("kind: throughStones, perSquareMetre: 0.3", "few-stones")]
    [InlineData("kind: rebuilding, share: 0.5", "not-cracked")]
    [InlineData("kind: crackMesh, share: 0.5", "not-cracked")]
    public void A_wrong_use_gains_nothing_and_says_why(string work, string warning)
    {
        var after = Yaml.Given(work).Run();

        Assert.Equal(0.025, after.Find(Shear, West).Value("τ0"), 12);
        Assert.True(after.Limit(Shear, West) <= AsFound.Limit(Shear, West));
        Assert.True(after.Warns(warning));
    }

    [Fact]
    public void A_factor_over_the_table_and_a_product_over_the_cap_gain_no_more()
    {
        var after = Yaml.Given("kind: reinforcedPlaster, connectors: 4, factor: 6", "kind: groutInjection, injectable: true").Run();

        Assert.Equal(3.5 * 0.025, after.Find(Shear, West).Value("τ0"), 12);
        Assert.Equal(0.5 * (19 + 1.8) + 2 * 0.04 * 22, after.Find(OutOfPlane, West).Value("w"), 9);
        Assert.True(after.Warns("cap") && after.Warns("factor"));
    }

    [Theory, InlineData("rebuilding"), InlineData("crackMesh")]
    public void A_repair_gives_a_cracked_wall_back_what_it_had(string kind)
    {
        var cracked = Yaml.Cracked().Properties();

        var repaired = Yaml.Cracked().Given($"kind: {kind}, share: 0.2, walls: [west]").Run();

        Assert.Equal((0.6 * 1.5, 0.5 * 870), (cracked.CompressiveStrength, cracked.ElasticModulus));
        Assert.Equal(AsFound.Limit(Shear, West), repaired.Limit(Shear, West), 4);
    }

    [Fact]
    public void A_closed_opening_joins_two_piers_only_if_it_is_toothed()
    {
        const string Close = "kind: closeOpening, walls: [south], opening: 1, toothed: ";

        var (open, toothed, butted) = (TestHouse.Analyse(Yaml), TestHouse.Analyse(Yaml.Given(Close + "true")), TestHouse.Analyse(Yaml.Given(Close + "false")));

        Assert.Equal([4.5, 1.5], toothed.Loads.Model.Walls.Single(wall => wall.Id == "ground/south").Piers.Select(pier => Math.Round(pier.Length, 6)));
        Assert.Equal(open.Loads.PierLoads.Keys, butted.Loads.PierLoads.Keys);
        Assert.Equal(1.3 * 0.5 * 19, butted.Loads.PierLoads.Sum(pier => pier.Value[1].AxialForce - open.Loads.PierLoads[pier.Key][1].AxialForce), 6);
    }

    [Fact]
    public void Anchored_strips_add_bending_and_shear_as_by_hand()
    {
        var after = Yaml.With("typology: rubble", "typology: solidBrick").Given(Strips + ", horizontalSpacing: 1, anchored: true").Run();

        // Debonding on brick, and then kN in one strip of 33 mm².
        var pull = 33 * 1.5 * 0.85 / 1.2 * Math.Sqrt(2 * 230000 * (0.031 * Math.Sqrt(20 * 2.0) / 1.2) / 0.165) / 1000;
        var (across, along) = (after.Find(OutOfPlane, West), after.Find(Flexure, Middle));
        Assert.Equal(5 * pull / 0.8, across.Value("T"), 6);
        Assert.Equal(0.6 * 2 * 2 * pull / 1.2, after.Find(Shear, Middle).Value("Vf"), 6);
        var axis = along.Value("Fm") / (0.68 * 3450 / 2.88 * 0.5);
        Assert.Equal(2 * pull / 0.8 * (2 - axis) / 2, along.Value("T"), 6);
        Assert.Equal(along.Value("Fm") * (1 - 0.4 * axis) + along.Value("T") * (1 - (2 - axis) / 3), along.Capacity, 6);
        Assert.All(after.Checks, WorkingTests.Verify);
    }

    [Fact]
    public void Loose_strips_on_one_face_gain_nothing()
    {
        var after = Yaml.Given(Strips + ", faces: 1").Run();

        Assert.All([Flexure, Shear, OutOfPlane], id => Assert.Equal(AsFound.Find(id, Middle).Capacity, after.Find(id, Middle).Capacity, 6));
        Assert.True(after.Warns("not-anchored") && after.Warns("no-face"));
    }

    [Theory, InlineData(true, 5, PierKind.Reinforced), InlineData(true, 4, PierKind.Existing), InlineData(false, 5, PierKind.Existing)]
    public void Ribbons_add_shear_anchored_ones_bending_and_enough_of_those_drift(bool anchored, int ribbons, PierKind kind)
    {
        var yaml = Yaml.Given($"kind: camRibbons, pitch: 0.6, ribbons: {ribbons}, anchored: {(anchored ? "true" : "false")}");

        var (after, building) = (yaml.Run(), TestHouse.Read(yaml).Alternatives[0].Building);

        Assert.True(after.Limit(Shear, West) > 1.1 * AsFound.Limit(Shear, West));
        Assert.Equal(anchored, after.Find(Flexure, Middle).Working.Any(step => step.Symbol == "T"));
        Assert.Equal(kind, WallStraps.Of(building.WallTypes["old+w1"], yaml.Material(), CodeEdition.NTC2018).Kind);
        Assert.Equal(ribbons < 5, after.Warns("few-ribbons"));
    }

    [Theory, InlineData("kind: ringBeam, material: c25, depth: 0.25"), InlineData("kind: tieRods, walls: [south]")]
    public void A_ring_beam_or_rods_make_the_spandrels_couple(string work)
    {
        var check = Yaml.Given(work).Run().Find("masonry.spandrel.flexure", Spandrel);

        Assert.DoesNotContain(AsFound.Checks, each => each.Element == Spandrel);
        Assert.True(check is { Demand: > 0, Capacity: > 0 });
        WorkingTests.Verify(check);
    }

    [Fact]
    public void An_old_ring_beam_whose_bars_are_unknown_couples_nothing()
    {
        var house = TestHouse.Analyse(Yaml.With("0.5, existing: true", "0.5, existing: true, ringBeam: { material: aged, depth: 0.25 }")
            .With("materials:\n", "materials:\n  aged: { kind: concrete, meanStrength: 15, barYield: 315, knowledgeLevel: LC1 }\n"));

        Assert.DoesNotContain(Spandrel, house.Analysis.Effects.Keys);
    }

    [Theory, InlineData("IPE120, count: 3", true), InlineData("IPE80, count: 1", false)]
    public void New_lintels_are_checked_for_the_load_over_them(string profiles, bool pass)
    {
        var after = Yaml.With("at: 4.5, width: 1,", "at: 4, width: 2,").With("span: 90", "span: 90, snow: 0")
            .Given($"kind: lintels, material: s275, profile: {profiles}").Run();

        var checks = Steel(after).ToList();
        Assert.Equal(pass, checks.TrueForAll(check => check.Passed));
        Assert.Equal(!pass, after.Warns("lintel"));

        // Half of the roof's 5 m, and 0.8 m of wall.
        var load = 1.3 * (3 * 2.5 + 0.8 * 9.5) + 1.5 * (1 + 0.5) * 2.5;
        Assert.Equal(load * 2.25 * 2.25 / 8, after.Find("existing-masonry.lintel.bending", "ground/south/spandrel-2").Demand, 6);
        Assert.All(checks, WorkingTests.Verify);
    }

    [Fact]
    public void A_new_lintel_takes_the_weight_of_a_pier_over_it_and_does_not_excuse_an_untied_spandrel()
    {
        var after = Yaml.With("foundations:", """
              - name: first
                like: ground
                walls: [{ name: south, openings: [{ at: 0.7, width: 0.9, height: 2 }, { at: 2.4, width: 0.9, height: 2 }] }]
            foundations:
            """).Given("kind: lintels, material: s275, profile: HEA160").Run();

        Assert.Contains(after.NotChecked, note => note is { Element: Spandrel, Key: "existing-masonry.not-checked.carried-pier" });

        // The floor and the spandrel give 14 kN to each end, and the pier weighs 23 kN without its share of the roof.
        Assert.InRange(after.Find("existing-masonry.lintel.shear", Spandrel).Demand, 14 + 1.3 * 23 / 2, 70);
    }

    [Fact]
    public void A_framed_door_is_local_works_only_with_a_frame_that_makes_up_for_the_masonry()
    {
        var light = Yaml.Given(Door + "IPE80").Run();
        var advised = light.Warnings.Single(note => note.Key == "existing-masonry.warn.other-profile").Values[0].Text;

        var after = Yaml.Given(Door + advised).Run();

        Assert.False(light.Find("existing-masonry.local.stiffness", "ground/west").Passed);
        Assert.All(Steel(after), check => Assert.True(check.Passed, check.Id));
        Assert.All(Steel(after), WorkingTests.Verify);

        // The solid wall, fixed at both ends, with half of E = 870 and G = 290 MPa.
        var stiffness = after.Find("existing-masonry.local.stiffness", "ground/west");
        Assert.Equal(1 / (27 / (435e3 * 0.5 * 125) + 1.2 * 3 / (145e3 * 2.5)), stiffness.Value("K0"), 3);
        Assert.Equal(2 * 2 * 12 * 210e6 * stiffness.Value("I1") * 1e-8 / Math.Pow(stiffness.Value("h1"), 3), stiffness.Value("Kf1"), 3);
    }

    [Fact]
    public void A_frame_that_is_too_stiff_is_no_local_work_either() =>
        Assert.False(Yaml.Given(Door + "HEB240").Run().Find("existing-masonry.local.stiffness", "ground/west").Passed);

    [Fact]
    public void A_frame_round_an_opening_adds_to_the_shear_that_the_pushed_building_takes()
    {
        Assert.True(Peak("HEB200") > 1.1 * Peak("IPE80"));

        static double Peak(string profile)
        {
            var house = TestHouse.Analyse(Yaml.With("method: modal, q: 2", "method: pushover").Given(Door + profile));
            return PushoverStage.Run(house, new StageFindings(), new StageFindings()).Curves.Where(curve => Math.Abs(curve.Case.Heading.Y) > 0.5)
                .Min(curve => curve.Points.Max(point => point.Shear));
        }
    }

    private static IEnumerable<Check> Steel(StageFindings findings) =>
        findings.Checks.Where(check => check.Id.StartsWith("existing-masonry.", StringComparison.Ordinal));
}
