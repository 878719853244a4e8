using System.Globalization;
using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.ExistingFootings;

/// <summary>A brick room of 5 m by 4 m that stands already. Its fields are pieces of a project file.</summary>
internal sealed record OldHouse
{
    public const string Beams = "material: old, width: 0.6, height: 0.6, depth: 1, bars: { count: 4, diameter: 16 }, stirrups: { diameter: 8, spacing: 0.2 }";

    public string Soil { get; init; } = "frictionAngle: 30, modulus: 20";

    public string Footings { get; init; } = Beams;

    public string Floor { get; init; } = "selfWeight: 3, depth: 0.2, diaphragm: rigid, designedElsewhere: true";

    public string Works { get; init; } = "";

    public string Assessment { get; init; } = "";

    /// <summary>More keys of the lowest storey.</summary>
    public string Extra { get; init; } = "";

    public bool AddsStorey { get; init; }

    public bool Turned { get; init; }

    public string Yaml => $$"""
        format: 1
        name: Old house
        code: NTC2018
        site:
          latitude: 42
          longitude: 13
          altitude: 100
          province: RM
          soilCategory: B
          topography: T1
          hazard:
            - { returnPeriod: 30, ag: 0.04, f0: 2.5, tcStar: 0.26 }
            - { returnPeriod: 475, ag: 0.12, f0: 2.5, tcStar: 0.3 }
            - { returnPeriod: 2475, ag: 0.2, f0: 2.5, tcStar: 0.33 }
          ground: [{ thickness: 30, unitWeight: 18, {{Soil}} }]
        assessment: { {{Assessment}} }
        materials:
          brick: { kind: masonry, typology: solidBrick }
          old: { kind: concrete, meanStrength: 20, barYield: 380, knowledgeLevel: LC2 }
          c25: { kind: concrete, class: C25/30 }
          fir: { kind: timber, class: C24, knowledgeLevel: LC2 }
        wallTypes:
          old: { existing: true, material: brick, thickness: 0.4 }
          new: { material: brick, thickness: 0.4 }
        memberTypes:
          post: { material: c25, width: 0.3, depth: 0.3 }
        floorTypes:
          old: { existing: true, finishes: 1, category: A, {{Floor}} }
          new: { selfWeight: 3, depth: 0.2, category: H, diaphragm: rigid, designedElsewhere: true }
        storeys:
          - { name: ground, height: 3, {{Plan("old")}}{{Extra}} }
          {{(AddsStorey ? $"- {{ name: added, height: 3, {Plan("new")} }}" : "")}}
        foundations: { existing: true, subgradeModulus: 30000, {{Footings}} }
        works: [{{Works}}]
        """;

    public AnalysedBuilding Analyse() => TestHouse.Analyse(Yaml);

    /// <summary>Its workings are verified on the way.</summary>
    public static StageFindings Verified(StageFindings findings)
    {
        foreach (var check in findings.Checks) WorkingTests.Verify(check);
        Assert.Equal(findings.Checks.Count, findings.Checks.DistinctBy(check => (check.Element, check.Id)).Count());
        return findings;
    }

    private string At(double x, double y) => string.Create(CultureInfo.InvariantCulture, $"[{(Turned ? 4 - y : x)}, {(Turned ? x : y)}]");

    private string Plan(string type) =>
        $"walls: [{{ name: south, type: {type}, from: {At(0, 0)}, to: {At(5, 0)} }}, {{ name: east, type: {type}, from: {At(5, 0)}, to: {At(5, 4)} }}, "
        + $"{{ name: north, type: {type}, from: {At(5, 4)}, to: {At(0, 4)}, openings: [{{ at: 2, width: 1, height: 2 }}] }}, "
        + $"{{ name: west, type: {type}, from: {At(0, 4)}, to: {At(0, 0)} }}], "
        + $"floors: [{{ name: floor, type: {type}, outline: [{At(0, 0)}, {At(5, 0)}, {At(5, 4)}, {At(0, 4)}], span: {(Turned ? 0 : 90)} }}]";
}
