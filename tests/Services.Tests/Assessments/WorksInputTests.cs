using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Assessments;

public class WorksInputTests
{
    [Theory]
    [InlineData("works: [{ name: w, kind: reinforcedPlaster, walls: [sooth] }]", "works[w].walls", "'south'")]
    [InlineData("works: [{ name: w, kind: reinforcedPlaster, storeys: [attic] }]", "works[w].storeys", "attic")]
    [InlineData("works: [{ name: w, kind: paint }]", "works[w].kind", "paint")]
    [InlineData("works: [{ name: w, kind: frpWrap, plyThickness: 0.2, elasticModulus: 230000, strength: 3000 }]", "works[w]", "No element")]
    [InlineData("assessment: { before: befor }", "assessment.before", "'before'")]
    [InlineData("foundations: { existing: false, material: c25 }", "foundations", "existing: true")]
    [InlineData("wallTypes: { bearing: { madeFrom: other } }", "madeFrom", "madeFrom")]
    public void A_work_or_a_name_that_finds_nothing_is_refused(string change, string path, string cause)
    {
        var refusal = Assert.Throws<BadInputException>(() => TestHouse.Read(StandingHouse.Text($"{{ name: after, {change} }}")));

        Assert.Contains(refusal.Problems, problem => problem.Path.EndsWith(path, StringComparison.Ordinal) && problem.Message.Text.Contains(cause));
    }

    [Fact]
    public void An_alternative_changes_one_work_by_its_name_and_only_its_walls_are_retyped()
    {
        var yaml = StandingHouse.Text("{ name: after, works: [{ name: plaster, faces: 1, walls: [south], storeys: [first] }] }")
            .With("alternatives:", $"works: [{StandingHouse.Plaster}]\nalternatives:");
        var building = TestHouse.Read(yaml).Alternatives[1].Building;

        var worked = Assert.Single(building.Storeys.SelectMany(storey => storey.Walls), wall => wall.Type != "bearing");
        Assert.Equal("south", worked.Name);
        Assert.True(Assert.Single(building.WallTypes[worked.Type].Works) is ReinforcedPlaster { Faces: 1, Connectors: 5 });
    }
}
