using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Services.Loads;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Storeys;

public class PierTableTests
{
    private const string Cross = "{ name: cross, at: [0, 3], angle: 90, length: 4 }";

    [Theory]
    [InlineData("", 60, 0)]
    [InlineData(", supportedBy: [south, south, north]", 40, 20)]
    public void Load_goes_to_the_piers_that_are_named_or_else_to_those_below(string supports, double south, double north)
    {
        var loads = Loads(Hall.Text.WithStorey($"{Cross}, {{ name: top, at: [4, 0], angle: 0, length: 2{supports} }}"));

        Assert.Equal(south, loads.PierLoads["ground/south/pier-1"][0].FromAbove, 1e-9);
        Assert.Equal(north, loads.PierLoads["ground/north/pier-1"][0].FromAbove, 1e-9);
        Assert.Equal([400, 90], loads.StoreyWeights.Select(weight => Math.Round(weight, 6)));
        Assert.Equal(north > 0, loads.Findings.Warnings.Any(note => note.Key == "piers.warn.distant-support"));
    }

    [Fact]
    public void Row_gives_its_pier_a_thickness_a_height_a_load_and_an_eccentricity()
    {
        var loads = Loads(Hall.Text.With("length: 2,", "length: 2, thickness: 60 cm, height: 4, eccentricity: -0.1, load: { permanent: 7, imposed: 5 },"));
        var south = loads.PierLoads["ground/south/pier-1"];

        Assert.Equal(96, south[0].SelfWeight, 1e-9);
        Assert.Equal((5.0, 7.0, 5.0), (south[0].MomentRight, south[1].FromStorey, south[2].FromStorey));
        Assert.True(south[loads.Cases.ToList().FindIndex(load => load.Kind == LoadKind.Snow)].FromStorey > 0);
    }

    [Fact]
    public void Stout_table_passes_only_once_its_floors_and_lintels_are_answered_for()
    {
        var stout = Hall.Text.With("thickness: 0.5", "thickness: 0.9").With("length: 2,", "length: 5,");
        var answered = stout.With("held: true", "held: true, lintelsElsewhere: true").With("diaphragm: flexible", "designedElsewhere: true");

        Assert.Equal(["ground/lintels", "ground/floors/roof"], Hall.Result(stout).NotChecked.Select(note => note.Element));
        Assert.Equal(Verdict.Pass, Hall.Result(answered).Verdict);
    }

    [Fact]
    public void Work_selects_a_pier_by_name_whatever_its_thickness_and_a_wrong_use_gains_nothing()
    {
        var hall = Hall.Text.With("length: 2,", "length: 2, thickness: 0.6,");
        double Resistance(string works, string pier = "south") => Hall.Masonry(hall + works).Of(pier, "masonry.pier.shear").Capacity;
        string Grout(string injectable) => $"works: [{{ name: grout, kind: groutInjection, injectable: {injectable}, types: [stone], walls: [south] }}]";

        Assert.InRange(Resistance(Grout("true")) / Resistance(""), 1.2, 1.6);
        Assert.InRange(Resistance(Grout("true"), "north") / Resistance("", "north"), 0.98, 1.02);
        Assert.InRange(Resistance(Grout("false")) / Resistance(""), 0.97, 1.03);
    }

    [Theory]
    [InlineData("length: 2,", "length: 2, eccentricity: 0.3,", "storeys[ground].piers[south].eccentricity")]
    [InlineData("length: 2,", "length: 2, floor: rof,", "storeys[ground].piers[south].floor")]
    [InlineData("length: 2,", "length: 2, height: 12,", "storeys[ground].piers[south].height")]
    [InlineData("length: 2,", "length: 2, supportedBy: [north],", "storeys[ground].piers[south].supportedBy")]
    [InlineData("floor: roof, ", "", "storeys[ground].piers[south].area")]
    [InlineData("floor: roof, ", "floor: rof, ", "storeys[ground].allPiers.floor")]
    [InlineData("    wallType: stone\n", "", "storeys[ground].piers[south]")]
    [InlineData("    piers:", "    walls: [{ from: [0, 0], to: [1, 0] }]\n    piers:", "storeys[ground]")]
    [InlineData("period: 0.3", "method: pushover", "analysis.method")]
    [InlineData("angle: 90", "angle: 0", "storeys[ground]")]
    public void Bad_table_is_refused_by_its_place(string before, string after, string path) =>
        Assert.Equal(path, Assert.Throws<BadInputException>(() => TestHouse.Analyse(Hall.Text.With(before, after))).Problems[0].Path);

    [Theory]
    [InlineData("at: [4, 3]", "piers.input.on-nothing")]
    [InlineData("at: [4, 0], supportedBy: [sout]", "piers.input.unknown-support")]
    [InlineData("at: [4, 0], footing: { width: 1 }", "piers.input.footing")]
    public void Upper_pier_must_stand_on_piers(string fields, string key)
    {
        var error = Assert.Throws<BadInputException>(() => TestHouse.Read(Hall.Text.WithStorey($"{Cross}, {{ angle: 0, length: 2, {fields} }}")));

        Assert.Equal(key, Assert.Single(error.Problems).Message.Key);
    }

    [Fact]
    public void Work_on_an_opening_is_refused_since_a_table_has_none()
    {
        var error = Assert.Throws<BadInputException>(
            () => TestHouse.Read(Hall.Text + "works: [{ name: door, kind: closeOpening, walls: [south], opening: 1, toothed: true }]"));

        Assert.StartsWith("works[door]", error.Problems[0].Path, StringComparison.Ordinal);
    }

    [Fact]
    public void Storey_method_is_refused_for_concrete_walls()
    {
        var text = TestHouse.Text("two-storey-house").With("\nstoreys:", "\nanalysis: { method: storey }\nstoreys:");

        Assert.Equal("piers.input.not-masonry", Assert.Single(Assert.Throws<BadInputException>(() => TestHouse.Read(text)).Problems).Message.Key);
    }

    private static LoadsResult Loads(string yaml)
    {
        var project = TestHouse.Read(yaml);
        return LoadsStage.Run(project.Basis, project.Alternatives[0].Building, TestHouse.Hazard(project.Basis));
    }
}
