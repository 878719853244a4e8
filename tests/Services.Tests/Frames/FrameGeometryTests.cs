using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Frames;

public class FrameGeometryTests
{
    private const string Grids = "grids: { x: [{ name: A, at: 0 }, { name: B, at: 500 cm }], y: [{ name: '1', at: 0 }, { name: '2', at: 4 }] }";

    [Fact]
    public void Beams_are_cut_at_columns_and_know_what_holds_each_end()
    {
        var members = Model(AwkwardFrames.All["secondary beam and cantilevers"]).Members.ToDictionary(member => member.Id);

        Assert.Equal((5, 4.6, EndSupport.Column), (members["s0/x0/span-2"].Length, Math.Round(members["s0/x0/span-2"].ClearLength, 6), members["s0/x0/span-2"].End.Support));
        Assert.Equal((EndSupport.Beam, EndSupport.Free), (members["s0/beam-1/span-1"].Start.Support, members["s0/beam-1/span-3"].End.Support));
        Assert.Single(members["s0/y1/span-1"].Inner);
        Assert.Equal((EndSupport.Foundation, EndSupport.Column), (members["s0/c0-0"].Start.Support, members["s1/c0-0"].Start.Support));
    }

    [Fact]
    public void Infills_put_a_column_at_each_crossing_and_follow_the_roof()
    {
        var model = Model(AwkwardFrames.All["Castelnuovo"]);

        var columns = model.Members.Where(member => member.Kind == MemberKind.Column).ToList();
        Assert.Equal((0, 3 * 18, 3 * 27, 3 * 27), (model.Walls.Count, columns.Count, model.Members.Count - columns.Count, model.Infills.Count));
        Assert.Equal([2.61, 3.98], columns.Where(column => column.Storey == 2).Select(column => Math.Round(column.Length, 2)).Distinct().Order());
        Assert.Equal(2 * (31.7 + 10.2) * 3, model.Infills.Where(infill => infill.Storey == 0).Sum(infill => infill.OuterArea), 6);
        Assert.Equal(126.4, model.Infills.SelectMany(infill => infill.Openings).Sum(opening => opening.Width * opening.Height), 1);
    }

    [Fact]
    public void Point_may_be_written_as_a_crossing_of_the_grid()
    {
        var yaml = (new TestFrame(1, 1, 1) { More = Grids }).Yaml().With("at: [5, 4]", "at: B/2");

        Assert.Equal(new Point(5, 4), TestHouse.Read(yaml).Alternatives[0].Building.Storeys[0].Columns[^1].At);
    }

    [Theory]
    [InlineData("at: [5, 4]", "at: C/2", "input.grid.unknown")]
    [InlineData("at: [5, 4]", "at: [0.1, 0.1]", "geometry.column.overlap")]
    [InlineData("like: s0 }", "like: s0, columns: [{ name: post, type: column, at: [2, 2] }] }", "geometry.column.on-nothing")]
    [InlineData("    beams:\n", "    beams:\n      - { type: beam, from: [1, 2], to: [3, 2] }\n", "geometry.beam.on-nothing")]
    [InlineData("    beams:\n", "    beams:\n      - { type: beam, from: [1, 0.1], to: [3, 0.1] }\n", "geometry.beam.overlap")]
    [InlineData("    beams:\n", "    braces: [{ type: beam, from: [2, 0], to: [5, 0] }]\n    beams:\n", "geometry.brace.on-nothing")]
    [InlineData("    beams:\n", "    walls: [{ type: infill, from: [0, 0], to: [5, 0], openings: [{ at: 0.1, width: 1, height: 2 }] }]\n    beams:\n", "geometry.opening.column")]
    [InlineData("like: s0 }", "like: s0, walls: [{ type: infill, from: [0, -2], to: [5, -2] }] }", "geometry.load.on-nothing")]
    public void What_cannot_be_modelled_is_refused_by_name(string before, string after, string key)
    {
        var error = Assert.Throws<BadInputException>(() => TestHouse.Read((new TestFrame(1, 1, 2) { More = Grids }).Yaml().With(before, after)));

        Assert.Contains(error.Problems, problem => problem.Message.Key == key);
    }

    private static BuildingModel Model(string yaml) => ModelBuilder.Build(TestHouse.Read(yaml).Alternatives[0].Building);
}
