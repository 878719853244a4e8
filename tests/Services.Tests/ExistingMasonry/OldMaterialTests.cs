using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Services.Tests.Buildings;
using static ReconstructionSuite.Services.Tests.ExistingMasonry.OldHouse;

namespace ReconstructionSuite.Services.Tests.ExistingMasonry;

public class OldMaterialTests
{
    private const string Plaster = "kind: reinforcedPlaster, connectors: 4", Grout = "kind: groutInjection, injectable: true";
    private const string Frame = "kind: openingFrame, walls: [south], material: s275, profile: HEA140, opening: ";

    [Theory]
    [InlineData("LC3", "compression: [2.4, 2.6]", (5 + 1.5) / 3, null)]
    [InlineData("LC3", "flatJack: [2.0, 2.2], diagonalShear: [0.03]", (4.2 + 2 * 1.5) / 4, null)]
    [InlineData("LC3", "compression: [2], flatJack: [1]", (2 + 0.5 + 1.5) / 2.5, "untested")]
    [InlineData("LC2", "compression: [2.4]", 1.5, null)]
    [InlineData("LC2", "compression: [1.1]", 1.1, "below-table")]
    public void Tests_update_the_table_at_LC3_and_otherwise_only_lower_it(string level, string tests, double strength, string? warning)
    {
        var yaml = Yaml.With("LC2", $"{level}, tests: {{ {tests} }}");

        Assert.Equal(strength, yaml.Properties().CompressiveStrength, 9);
        Assert.True(warning is null || yaml.Run().Warns(warning));
    }

    [Theory]
    [InlineData(Plaster, 2.5, 2.5, 2.5)]
    [InlineData(Plaster + ", faces: 1", 1.75, 1.75, 1.75)]
    [InlineData(Plaster + ", factor: 1.8", 1.8, 1.8, 1.8)]
    [InlineData("kind: fibreMesh, connectors: 4", 2.5, 2.5, 2.5)]
    [InlineData(Grout, 2, 2, 2)]
    [InlineData("kind: throughStones, perSquareMetre: 1", 1.5, 1.5, 1)]
    [InlineData("kind: throughStones, perSquareMetre: 1, tensionOnly: true", 1.5, 1, 1)]
    [InlineData("kind: reinforcedRepointing, connectors: 5", 1.6, 1.6, 1.3)]
    public void A_treatment_multiplies_what_the_Circolare_says(string work, double compression, double shear, double modulus)
    {
        var after = Yaml.Given(work).Properties();

        Assert.Equal(1.5 * compression, after.CompressiveStrength, 9);
        Assert.Equal(0.025 * shear, after.DiagonalShearStrength!.Value, 9);
        Assert.Equal(870 * modulus, after.ElasticModulus, 9);
    }

    [Theory]
    [InlineData("", Plaster, Grout, 1.5 * 3.5)]
    [InlineData("", Plaster, Plaster, 1.5 * 2.5)]
    [InlineData("", Plaster, "kind: throughStones, perSquareMetre: 2", 1.5 * 2.5)]
    [InlineData("", Plaster + ", factor: 1.1", "kind: throughStones, perSquareMetre: 2", 1.5 * 1.5)]
    [InlineData(", features: [goodMortar]", Plaster, Plaster, 1.5 * 3.5)]
    [InlineData(", features: [headers]", Plaster, Plaster, 1.5 * 2.5)]
    [InlineData(", features: [grouting]", Grout, Grout, 1.5 * 2)]
    [InlineData(", compressiveStrength: 1.8", Plaster, Grout, 1.8 * 3.5)]
    [InlineData(", compressiveStrength: 4", Plaster, Grout, 2 * 3.5)]
    [InlineData(", compressiveStrength: 9", Plaster, Grout, 9)]
    public void Treatments_combine_once_and_never_pass_the_cap(string found, string first, string second, double strength) =>
        Assert.Equal(strength, Yaml.With("LC2", "LC2" + found).Given(first, second).Properties().CompressiveStrength, 9);

    [Fact]
    public void Tested_and_mean_strengths_are_strengthened_too()
    {
        var material = Yaml.With("LC2", "LC3, tests: { diagonalShear: [0.035] }, meanStrengths: { compression: 1.7 }").Given(Grout).Material();

        var mean = MasonryStrengths.Mean(material, CodeEdition.NTC2018);
        Assert.Equal(2 * 1.7, mean.Compression, 9);
        Assert.Equal(2 * 0.03, mean.DiagonalShear!.Value, 9);
    }

    [Fact]
    public void The_older_edition_has_its_own_table_and_the_same_cap() =>
        Assert.Equal(1.4 * 3.5, Yaml.Given(Plaster, Grout).Properties(CodeEdition.NTC2008).CompressiveStrength, 9);

    [Fact]
    public void Plaster_gains_less_on_a_thick_wall() =>
        Assert.Equal(1.5 * (1 + 1.5 * 0.7), Yaml.With("thickness: 0.5", "thickness: 1").Given(Plaster).Properties().CompressiveStrength, 9);

    [Fact]
    public void An_existing_wall_of_units_and_mortar_has_a_confidence_factor()
    {
        var material = Yaml.With(Rubble, "unit: clay, voids: 45%, fbk: 10, mortar: M5, unitWeight: 9, knowledgeLevel: LC1").Material();

        Assert.Equal(4.7 / (3 * 1.35), MasonryStrengths.Of(material, CodeEdition.NTC2018, seismic: false).DesignCompression, 9);
        Assert.Equal(1.25 * 4.7 / 1.35, MasonryStrengths.Mean(material, CodeEdition.NTC2018).DesignCompression, 9);
    }

    [Theory]
    [InlineData(Rubble, "unit: clay, fbk: 10, mortar: M5, unitWeight: 9", "needs a knowledgeLevel")]
    [InlineData("LC2", "LC3, tests: { jointShear: [0.1] }", "no strength on its bed joints")]
    [InlineData("LC2", "LC3, compressiveStrength: 2, tests: { compression: [2] }", "not both")]
    [InlineData("LC2", "LC3, features: [grouting], tests: { compression: [2] }", "leave that out of features")]
    [InlineData("0.5, existing: true", "0.5, existing: true, reinforcement: {}", "plain masonry")]
    public void A_masonry_that_is_described_amiss_is_refused(string before, string after, string expected) =>
        AssertRefused(Yaml.With(before, after), expected);

    [Theory]
    [InlineData("kind: frpStrips, width: 0.1, unitStrength: 15", "verticalSpacing, horizontalSpacing or both")]
    [InlineData("kind: ringBeam, material: s275, depth: 0.25", "concrete")]
    [InlineData("kind: closeOpening, walls: [south], opening: 3, toothed: true", "has 2 openings")]
    [InlineData("kind: closeOpening, opening: 1, toothed: true", "name the walls")]
    [InlineData("kind: lintels, material: s275, profile: HEA200, count: 3", "side by side")]
    [InlineData("kind: lintels, walls: [north], material: s275, profile: IPE120", "has an opening")]
    [InlineData(Frame + "{ at: 2, width: 1, height: 2.2 }", "the whole of opening 1")]
    [InlineData(Frame + "{ at: 6, width: 1, height: 2.2 }", "at each end")]
    public void A_work_that_does_not_fit_its_wall_is_refused(string work, string expected) => AssertRefused(Yaml.Given(work), expected);

    [Fact]
    public void A_new_wall_has_no_cracks() => AssertRefused(Yaml.Cracked().With("0.5, existing: true", "0.5"), "only to an existing bearing wall");

    private static void AssertRefused(string yaml, string expected) =>
        Assert.Contains(expected, Assert.Throws<BadInputException>(() => TestHouse.Read(yaml)).Message, StringComparison.Ordinal);
}
