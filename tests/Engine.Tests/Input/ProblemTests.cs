using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Input;

namespace ReconstructionSuite.Engine.Tests.Input;

public class ProblemTests
{
    [Theory]
    [InlineData("thickness: 0.3", "thicknes: 0.3", "wallTypes.bearing.thicknes", "did you mean 'thickness'?")]
    [InlineData("height: 3", "heigth: 3", "storeys[ground].heigth", "did you mean 'height'?")]
    [InlineData("    walls:", "    wals:", "storeys[ground].wals", "did you mean 'walls'?")]
    [InlineData("foundations:", "foundation:", "foundation", "did you mean 'foundations'?")]
    [InlineData("category: A", "category: A, slope: 15", "floorTypes.slab.slope", "its place is storeys.floors.slope")]
    [InlineData("width: 0.7", "width: 0.7, width: 0.8", "foundations.width", "already given on line 12")]
    [InlineData("width: 0.7, ", "", "foundations.width", "required key 'width'")]
    [InlineData("finishes: 2", "finishes: ", "floorTypes.slab.finishes", "expected a number")]
    [InlineData("to: [6, 0]", "to: [6,5, 0]", "storeys[ground].walls[south].to", "[x, y]")]
    [InlineData("[{ at: 2, width: 1, height: 2 }]", "{ at: 2, width: 1, height: 2 }", "storeys[ground].walls[south].openings", "expected a list")]
    [InlineData("designedElsewhere: true", "designedElsewhere: 1", "floorTypes.slab.designedElsewhere", "true or false")]
    [InlineData("soilCategory: B", "soilCategory: F", "site.soilCategory", "A, B, C, D, E")]
    [InlineData("kind: masonry", "kind: brick", "materials.block.kind", "masonry, concrete, timber")]
    [InlineData("format: 1", "format: 2", "format", "reads format 1")]
    [InlineData("material: block", "material: blok", "wallTypes.bearing.material", "did you mean 'block'?")]
    [InlineData("material: c25, width", "material: block, width", "foundations.material", "name a concrete")]
    [InlineData("type: slab", "type: bearing", "storeys[ground].floors[floor-1].type", "not defined in floorTypes")]
    [InlineData("name: north", "name: south", "storeys[ground].walls[south]", "repeated")]
    [InlineData("name: north", "name: a/b", "storeys[ground].walls[a/b].name", "slash")]
    [InlineData("name: north", "name: \"a\\e\"", "storeys[ground].walls[a?].name", "control character")]
    [InlineData("name: north", "name: ''", "storeys[ground].walls[].name", "empty")]
    [InlineData("material: block", "material: c25", "wallTypes.bearing.ringBeam", "no ring beam")]
    [InlineData("selfWeight: 3, ", "", "floorTypes.slab", "no structural weight")]
    [InlineData("finishes: 2", "layers: [{ name: screed, thickness: 5 cm }]", "floorTypes.slab.layers[screed]", "unitWeight")]
    [InlineData("unit: clay, fbk: 15, ", "", "materials.block", "typology")]
    [InlineData(", unitWeight: 9", "", "materials.block.unitWeight", "required")]
    [InlineData("mortar: M10", "mortar: M7", "materials.block.mortar", "M10")]
    [InlineData("class: C25/30", "class: C25", "materials.c25.class", "C25/30")]
    [InlineData("fbk: 15", "fbk: 60", "materials.block.fbk", "outside the code's table")]
    [InlineData("materials:", "materials:\n  fir: { kind: timber, class: C99 }", "materials.fir.class", "C24")]
    [InlineData("latitude: 42.3, longitude: 13.6, ", "", "site.municipality", "latitude and longitude")]
    [InlineData("latitude: 42.3, longitude: 13.6", "latitude: 13.6, longitude: 42.3", "site.latitude", "swapped")]
    [InlineData("like: bearing", "like: baering", "wallTypes.thin.like", "did you mean 'bearing'?")]
    [InlineData("bearing: {", "bearing: { like: thin,", "wallTypes.thin.like", "bearing -> thin -> bearing")]
    [InlineData("name: Box", "name: Box\ncost: { priceList: prices.csv }", "cost.priceList", "prices.csv")]
    [InlineData("name: Box", "name: !include other.yaml", "name", "!include")]
    [InlineData("at: 2, width: 1", "at: 5.5, width: 1", "storeys[ground].walls[south].openings[0]", "outside its wall")]
    [InlineData("span: 90", "span: 90, slope: { angle: 15, direction: 90 }", "storeys[ground].floors[floor-1].slope", "only a roof")]
    [InlineData("like: ground", "like: ground, walls: [{ name: west, to: [1, 5] }]", "storeys[first].walls[west]", "stands on nothing")]
    [InlineData("like: ground", "lke: ground", "storeys[first].lke", "did you mean 'like'?")]
    [InlineData("finishes: 2", "finishes:2", "floorTypes.slab.finishes:2", "space after the colon")]
    [InlineData("    height: 3", "\theight: 3", "", "indented with a tab")]
    [InlineData("  c25:", "\tc25:", "", "indented with a tab")]
    [InlineData("to: [6, 0]", "to: [6, 0", "", "not valid YAML")]
    public void One_mistake_gives_one_problem_with_its_path_and_remedy(string old, string replacement, string path, string advice)
    {
        var problem = Sample.TwoStoreys.With(old, replacement).Problem();

        Assert.Equal(path, problem.Path);
        Assert.Contains(advice, problem.Message.Text, StringComparison.Ordinal);
        Assert.NotNull(problem.Position);
    }

    [Fact]
    public void Connectors_need_a_slab()
    {
        var text = Sample.House.With("materials:", "materials:\n  fir: { kind: timber, class: C24 }").With("selfWeight: 3", """
            timber: { material: fir, beams: { width: 0.18, depth: 0.2, spacing: 1 }, boards: { thickness: 3 cm }, connectors: { fk: 15, kser: 7000, spacingMin: 0.1 } }
            """);

        Assert.Equal("floorTypes.slab.timber.connectors", text.Problem().Path);
    }

    [Fact]
    public void All_problems_come_at_once_in_the_order_of_the_file()
    {
        var text = Sample.TwoStoreys.With("soilCategory", "soilCategroy").With("thickness: 0.3", "thickness: 30").With("at: 2", "at: 7")
            .With("type: slab", "type: slap");

        Assert.Equal(
            [text.PositionOf("soilCategroy"), text.PositionOf("30, ring"), text.PositionOf("{ at: 7"), text.PositionOf("slap")],
            text.Problems().Select(problem => problem.Position));
    }

    [Fact]
    public void Problem_common_to_all_alternatives_is_reported_once()
    {
        var text = Sample.House.With("width: 0.7, ", "") + "alternatives: [{ name: a }, { name: b, foundations: { depth: 2 } }]";

        Assert.Equal("foundations.width", text.Problem().Path);
    }

    [Fact]
    public void Problem_of_one_alternative_names_it()
    {
        var text = Sample.House + "alternatives: [{ name: a }, { name: b, wallTypes: { bearing: { material: c25 } } }]";

        Assert.Equal("alternatives[b].wallTypes.bearing.ringBeam", text.Problem().Path);
    }

    [Fact]
    public void Price_list_is_read_once_and_its_problems_name_its_file()
    {
        var text = Sample.House + "cost: { priceList: p.csv }\nalternatives: [{ name: a }, { name: b }]";
        var reads = 0;

        var project = ProjectReader.Read(text, _ => reads++ == 0 ? [.. "code;unit;price\nA;m3;12,5"u8] : null).Project;
        var problem = Assert.Single(Assert.Throws<BadInputException>(() => ProjectReader.Read(text, _ => [.. "code;unit;price\nA;m3;x"u8])).Problems);

        Assert.All(project.Alternatives, alternative => Assert.Equal(12.5m, alternative.PriceList!.Items[0].Price));
        Assert.Equal(("p.csv", 2), (problem.File, problem.Position?.Line));
    }
}
