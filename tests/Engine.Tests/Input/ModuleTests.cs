using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Tests.Input;

public class ModuleTests
{
    private const string House = """
        balconyTypes: { deck: { material: c25, thickness: 0.15 } }
        memberTypes: { post: { material: c25, width: 0.3, depth: 0.3 } }
        modules:
          a:
            walls:
              - { name: front, type: bearing, from: [0, 0], to: [6, 0], openings: [{ at: 1, width: 1, height: 2 }] }
              - { name: rear, type: bearing, from: [0, 5], to: [6, 5] }
              - { name: left, type: bearing, from: [0, 0], to: [0, 5], openings: [{ at: 1, width: 1, height: 2 }] }
              - { name: right, type: bearing, from: [6, 5], to: [6, 0], openings: [{ at: 3, width: 1, height: 2 }] }
            floors:
              - { type: slab, outline: [[0, 0], [6, 0], [6, 5], [0, 5]], holes: [[[1, 0], [2, 0], [2, 5], [1, 5]]], span: 90, slope: { angle: 10, direction: 30 } }
            columns: [{ name: p, type: post, at: [2, 8], direction: 30 }, { name: q, type: post, at: [4, 8] }]
            beams: [{ type: post, from: [2, 8], to: [4, 8] }]
            braces: [{ type: post, from: [2, 8], to: [4, 8] }]
            stairs: [{ type: slab, outline: [[1, 0], [2, 0], [2, 5], [1, 5]], span: 90 }]
            balconies: [{ type: deck, from: [3, 0], to: [5, 0], projection: 1 }]
            parapets: [{ type: thin, from: [0, 5], to: [6, 5], height: 1 }]
            lineLoads: [{ from: [3, 1], to: [3, 4], permanent: 2 }]
            pointLoads: [{ at: [4, 2], permanent: 5 }]

        """;

    internal static string Terrace(string placements) =>
        Sample.House[..Sample.House.IndexOf("storeys:", StringComparison.Ordinal)] + House
            + $"storeys: [{{ name: ground, height: 3, modules: [{placements}] }}]\n";

    [Fact]
    public void Copies_are_numbered_and_share_their_party_walls()
    {
        var storey = Terrace("{ module: a, count: 2, step: [6, 0] }").Building().Storeys[0];

        Assert.Equal(["a-1.front", "a-1.rear", "a-1.left", "a-1.right", "a-2.front", "a-2.rear", "a-2.right"], storey.Walls.Select(wall => wall.Name));
        Assert.Equal(["a-1.floor-1", "a-2.floor-1"], storey.Floors.Select(floor => floor.Name));
        Assert.Equal(new Point(12, 0), storey.Walls[4].To);
        Assert.Empty(storey.Modules);
    }

    [Fact]
    public void Every_element_is_mirrored_then_turned_then_moved()
    {
        var storey = Terrace("{ name: end, module: a, at: [100, 200], rotate: 90, mirror: true }").Building().Storeys[0];
        static Point Placed(double x, double y) => new(100 - y, 200 - x);

        Assert.Equal((Placed(2, 8), 240), (storey.Columns[0].At, storey.Columns[0].Direction));
        Assert.Equal((Placed(2, 8), Placed(4, 8)), (storey.Beams[0].From, storey.Beams[0].To));
        Assert.Equal(("end.brace-1", Placed(4, 8)), (storey.Braces[0].Name, storey.Braces[0].To));
        Assert.Equal(("end.front", Placed(0, 0), Placed(6, 0)), (storey.Walls[0].Name, storey.Walls[0].From, storey.Walls[0].To));
        Assert.Equal((Placed(6, 5), Placed(2, 5)), (storey.Floors[0].Outline[2], storey.Floors[0].Holes[0][2]));
        Assert.Equal((180, 240), (storey.Floors[0].Span, storey.Floors[0].Slope!.Direction));
        Assert.Equal(("end.stair-1", Placed(2, 0)), (storey.Stairs[0].Name, storey.Stairs[0].Outline[1]));
        Assert.Equal(
            [Placed(5, 0), Placed(6, 5), Placed(3, 4), Placed(4, 2)], [storey.Balconies[0].To, storey.Parapets[0].To, storey.LineLoads[0].To, storey.PointLoads[0].At]);
    }

    [Fact]
    public void Sample_module_has_every_list_so_that_a_new_one_cannot_go_unplaced()
    {
        var storey = Terrace("{ module: a }").Building().Storeys[0];

        Assert.All(typeof(Module).GetProperties(), list => Assert.NotEmpty((IEnumerable<StoreyElement>)list.GetValue(storey)!));
    }

    [Fact]
    public void Wall_type_of_a_storey_retypes_the_walls_of_its_modules() =>
        Assert.All(
            Terrace("{ module: a }").With("height: 3,", "height: 3, wallType: thin,").Building().Storeys[0].Walls, wall => Assert.Equal("thin", wall.Type));

    [Fact]
    public void Party_wall_on_which_two_copies_disagree_is_refused() =>
        Assert.Equal("modules.a.walls[left]", Terrace("{ module: a, count: 2, step: [6, 0] }").With("at: 3, width", "at: 1, width").Problem().Path);

    [Theory]
    [InlineData("{ module: a, count: 2 }", "input.module.no-step")]
    [InlineData("{ module: a }, { module: a, at: [6, 0] }", "input.module.repeated")]
    [InlineData("{ module: b }", "input.reference.unknown")]
    public void Faulty_placement_is_refused(string placements, string key) => Assert.Equal(key, Terrace(placements).Problem().Message.Key);
}
