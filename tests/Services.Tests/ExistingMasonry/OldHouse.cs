using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Services.Masonry;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.ExistingMasonry;

/// <summary>One room of rubble on the site of the two-storey example, with two openings in its south wall.</summary>
internal static class OldHouse
{
    public const string Rubble = "typology: rubble, knowledgeLevel: LC2", West = "ground/west/pier-1", Shear = "masonry.pier.shear";

    public const string Cracks = "cracked: { strength: 0.6, stiffness: 0.5 }";

    public static string Yaml { get; } = TestHouse.Text("two-storey-house").Split("\nmaterials:")[0] + $$"""

        materials:
          stone: { kind: masonry, {{Rubble}} }
          c25: { kind: concrete, class: C25/30 }
          s275: { kind: steel, grade: S275 }
        wallTypes:
          old: { material: stone, thickness: 0.5, existing: true }
        floorTypes:
          roof: { selfWeight: 3, finishes: 1, category: H, diaphragm: rigid, existing: true, designedElsewhere: true }
        storeys:
          - name: ground
            height: 3
            walls:
              - { name: south, type: old, from: [0, 0], to: [7, 0],
                  openings: [{ at: 1.5, width: 1, height: 1.3, sill: 0.9 }, { at: 4.5, width: 1, height: 2.2 }] }
              - { name: north, type: old, from: [0, 5], to: [7, 5] }
              - { name: west, type: old, from: [0, 0], to: [0, 5] }
              - { name: east, type: old, from: [7, 0], to: [7, 5] }
            floors: [{ type: roof, outline: [[0, 0], [7, 0], [7, 5], [0, 5]], span: 90 }]
        foundations: { material: c25, width: 0.8, height: 0.5, depth: 1, existing: true, designedElsewhere: true }
        analysis: { method: modal, q: 2 }

        """;

    public static StageFindings AsFound { get; } = Yaml.Run();

    /// <param name="works">The fields of each but its name, which is w1, w2 and so on.</param>
    public static string Given(this string yaml, params string[] works) =>
        $"{yaml}works: [{string.Join(", ", works.Select((work, i) => $"{{ name: w{i + 1}, {work} }}"))}]\n";

    public static string Cracked(this string yaml) => yaml.With("name: west, ", $"name: west, {Cracks}, ");

    public static StageFindings Run(this string yaml) => MasonryStage.Run(TestHouse.Analyse(yaml));

    /// <summary>Of the west wall.</summary>
    public static MasonryMaterial Material(this string yaml)
    {
        var building = TestHouse.Read(yaml).Alternatives[0].Building;
        return (MasonryMaterial)building.Materials[building.WallTypes[building.Storeys[0].Walls.Single(wall => wall.Name == "west").Type].Material];
    }

    public static MasonryProperties Properties(this string yaml, CodeEdition edition = CodeEdition.NTC2018) => MasonryProperties.Of(yaml.Material(), edition);

    public static double Limit(this StageFindings findings, string id, string element) =>
        findings.Limits.Single(limit => limit.Check == id && limit.Element == element).Index;

    /// <param name="key">What follows <c>existing-masonry.warn.</c></param>
    public static bool Warns(this StageFindings findings, string key) => findings.Warnings.Any(note => note.Key == "existing-masonry.warn." + key);
}
