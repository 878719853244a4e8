using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Frames;

/// <summary>Project files whose frames are not plain grids.</summary>
internal static class AwkwardFrames
{
    private const string Flexible = "{ selfWeight: 0.5, finishes: 1, category: A, depth: 0.2, designedElsewhere: true }";

    private static readonly TestFrame Grid = new();

    public static IReadOnlyDictionary<string, string> All { get; } = new Dictionary<string, string>
    {
        ["secondary beam and cantilevers"] = Beams(Grid, "{ type: beam, from: [0, 2], to: [11.5, 2] }", "{ type: beam, from: [2, 2], to: [2, 4] }"),
        ["eccentric beam"] = Grid.Yaml().With("from: [0, 0], to: [10, 0]", "from: [-0.15, -0.05], to: [10.2, -0.05]"),
        ["skew beam and turned column"] = Beams(Grid, "{ type: beam, from: [0, 0], to: [5, 4] }").With("at: [5, 4]", "at: [5, 4], direction: 30"),
        ["column on a beam"] = Grid.Yaml().With("like: s0 }", "like: s0, columns: { merge: [{ name: post, type: column, at: [2.5, 4] }] } }"),
        ["pinned frame with crossed and V braces"] = (Grid with
        {
            Beam = "{ material: glulam, width: 0.2, depth: 0.5 }",
            Column = "{ material: glulam, width: 0.24, depth: 0.24 }",
            InStorey = "braces: [{ type: column, from: [0, 0], to: [0, 4], crossed: true }, { type: column, from: [10, 0], to: [10, 4] },"
                + " { type: column, from: [0, 0], to: [2.5, 0] }, { type: column, from: [5, 0], to: [2.5, 0] }]",
        }).Yaml(),
        ["flexible floors"] = (Grid with { Floor = Flexible }).Yaml(),
        ["floors of finite stiffness"] = (Grid with { Floor = Flexible.With("depth", "shearStiffness: 5000, depth") }).Yaml(),
        ["sloping roof with eaves"] = (Grid with { Storeys = 1 }).Yaml()
            .With("[[0, 0], [10, 0], [10, 8], [0, 8]], span: 90", "[[0, -0.6], [10, -0.6], [10, 8], [0, 8]], span: 90, slope: { angle: 20, direction: 90 }"),
        ["infills, loads and a stairwell"] = (Grid with
        {
            InStorey = "walls: [{ type: infill, from: [0, 0], to: [10, 0], openings: [{ at: 1, width: 1, height: 2 }] }, { type: infill, from: [2, 4], to: [2, 8] }]"
                + "\n    pointLoads: [{ at: [3, 0], permanent: 20, imposed: 10 }, { at: [7, 1], permanent: 5 }, { at: [5, 4], permanent: 30 }]",
        }).Yaml().With("span: 90", "holes: [[[6, 4], [8, 4], [8, 8], [6, 8]]], span: 90"),
        ["one row of posts under a tilted plane"] = (new TestFrame(2, 0, 1) with { Floor = Flexible }).Yaml()
            .With("[[0, 0], [10, 0], [10, 0], [0, 0]], span: 90", "[[-1, -1], [11, -1], [11, 2], [-1, 2]], span: 90, slope: { angle: 30, direction: 90, offset: -0.5 }")
            .With("from: [0, 0], to: [10, 0]", "from: [-1, 0], to: [11, 0]").Split("      - { name: y0")[0],
        ["beam and post in a masonry house"] = (new TestFrame(0, 0, 1) with { Column = "{ material: glulam, width: 0.24, depth: 0.24 }", Beam = "{ material: glulam, width: 0.2, depth: 0.4, ends: fixed }" }).Yaml()
            .With("wallTypes:", "wallTypes:\n  wall: { material: block, thickness: 0.3, ringBeam: { material: c30, depth: 0.3 } }").Split("    floors: [")[0] + """
                floors: [{ type: floor, outline: [[0, 0], [10, 0], [10, 8], [0, 8]], span: 90 }]
                columns: [{ type: column, at: [5, 4] }]
                beams: [{ type: beam, from: [0, 4], to: [10, 4] }]
                walls:
                  - { type: wall, from: [0, 0], to: [10, 0] }
                  - { type: wall, from: [0, 8], to: [10, 8] }
                  - { type: wall, from: [0, 0], to: [0, 8] }
                  - { type: wall, from: [10, 0], to: [10, 8] }
            """,
        ["Castelnuovo"] = TestHouse.Text("castelnuovo").Split("  - name: block")[0] + "  - name: frame" + TestHouse.Text("castelnuovo").Split("  - name: frame")[1],
    };

    private static string Beams(TestFrame frame, params string[] beams) =>
        frame.Yaml().With("    beams:\n", "    beams:\n" + string.Concat(beams.Select(beam => $"      - {beam}\n")));
}
