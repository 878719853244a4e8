using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Services.Masonry;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Storeys;

/// <summary>A table of four piers, 8 by 6 m and 3 m high, whose results can be found by hand: fd = 1 MPa, and Sd = 0.3 g.</summary>
internal static class Hall
{
    public static string Text { get; } = Turned(0);

    public static string Turned(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        string Place(double x, double y, double angle) =>
            FormattableString.Invariant($"at: [{x * cos - y * sin:0.######}, {x * sin + y * cos:0.######}], angle: {angle + degrees}");
        return $$"""
            format: 1
            name: Hall
            site:
              altitude: 100
              province: FG
              soilCategory: A
              topography: T1
              terrainRoughness: B
              hazard:
                - { returnPeriod: 30, ag: 0.05, f0: 2.5, tcStar: 0.4 }
                - { returnPeriod: 474, ag: 0.225, f0: 2.5, tcStar: 0.4 }
                - { returnPeriod: 475, ag: 0.225001, f0: 2.5, tcStar: 0.4 }
                - { returnPeriod: 2475, ag: 0.4, f0: 2.5, tcStar: 0.4 }
            materials:
              stone: { kind: masonry, typology: splitStone, knowledgeLevel: LC2, compressiveStrength: 2.4, shearStrength: 0.07, unitWeight: 20, gammaM: 2 }
            wallTypes:
              stone: { material: stone, thickness: 0.5, existing: true }
            floorTypes:
              roof: { selfWeight: 5, category: H, diaphragm: flexible, existing: true }
            analysis: { period: 0.3 }
            storeys:
              - name: ground
                height: 3
                wallType: stone
                allPiers: { floor: roof, held: true }
                piers:
                  - { name: south, {{Place(4, 0, 0)}}, length: 2, area: 10 }
                  - { name: north, {{Place(4, 6, 0)}}, length: 4, area: 10 }
                  - { name: west, {{Place(0, 3, 90)}}, length: 4 }
                  - { name: east, {{Place(8, 3, 90)}}, length: 4 }
            foundations: { existing: true, material: stone, width: 1, height: 0.6, depth: 1, designedElsewhere: true }

            """;
    }

    public static string WithStorey(this string yaml, string piers) =>
        yaml.With("foundations:", $"  - {{ name: first, height: 3, wallType: stone, allPiers: {{ held: true }}, piers: [{piers}] }}\nfoundations:");

    public static StageFindings Masonry(string yaml) => MasonryStage.Run(TestHouse.Analyse(yaml));

    public static AlternativeResult Result(string yaml) => Pipeline.Results(TestHouse.Read(yaml)).Alternatives[0];

    public static Check Of(this StageFindings findings, string pier, string id) =>
        findings.Checks.Single(check => check.Element == $"ground/{pier}/pier-1" && check.Id == id);
}
