using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Services.Masonry.Mechanisms;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Mechanisms;

/// <summary>A brick cottage of 6 by 4 m, whose joists rest on its long walls.</summary>
internal static class OldHouse
{
    public const string Flat = "      - { name: deck, type: joists, outline: [[0, 0], [6, 0], [6, 4], [0, 4]], span: 90 }";

    /// <summary>On a ridge wall.</summary>
    public const string Pitched = """
              - { name: s, type: joists, outline: [[0, 0], [6, 0], [6, 2], [0, 2]], span: 90, slope: { angle: 30, direction: 90 } }
              - { name: n, type: joists, outline: [[0, 2], [6, 2], [6, 4], [0, 4]], span: 90, slope: { angle: 30, direction: 270 } }
        """;

    public const string OneStorey = $$"""
        format: 1
        name: Cottage
        code: NTC2018
        site:
          altitude: 100
          province: AQ
          seismicZone: 2
          soilCategory: A
          topography: T1
          terrainRoughness: B
          hazard:
            - { returnPeriod: 30, ag: 0.06, f0: 2.5, tcStar: 0.3 }
            - { returnPeriod: 50, ag: 0.08, f0: 2.5, tcStar: 0.3 }
            - { returnPeriod: 475, ag: 0.25, f0: 2.5, tcStar: 0.3 }
            - { returnPeriod: 2475, ag: 0.4, f0: 2.5, tcStar: 0.3 }
          ground: [{ thickness: 20, unitWeight: 19, frictionAngle: 32, cohesion: 0, modulus: 40 }]
        use: { class: II, nominalLife: 50 }
        materials:
          brick: { kind: masonry, typology: solidBrick, knowledgeLevel: LC3 }
          c25: { kind: concrete, class: C25/30 }
          aged: { kind: concrete, class: C20/25, barYield: 320, knowledgeLevel: LC2 }
        wallTypes:
          old: { material: brick, thickness: 0.4, existing: true }
        floorTypes:
          joists: { selfWeight: 1, finishes: 1, category: H, existing: true, designedElsewhere: true }
        foundations: { kind: strip, material: aged, width: 0.9, height: 0.5, depth: 1, existing: true, designedElsewhere: true }
        storeys:
          - name: ground
            height: 3
            wallType: old
            walls:
              - { name: south, from: [0, 0], to: [6, 0] }
              - { name: north, from: [0, 4], to: [6, 4] }
              - { name: west, from: [0, 0], to: [0, 4] }
              - { name: east, from: [6, 0], to: [6, 4] }
            floors:
        {{Flat}}

        """;

    public const string TwoStoreys = OneStorey + "  - { name: first, like: ground }\n";

    public const string Linear = "assessment: { mechanisms: { method: linear } }\n";

    /// <summary>The mechanisms alone. Every kind of working is verified on the way.</summary>
    public static StageFindings Check(AnalysedBuilding building)
    {
        var findings = new FindingsBuilder();
        MechanismChecks.Run(building, findings);
        var found = findings.Build();
        var checks = found.Checks.Concat(found.WaivedChecks).ToList();
        Assert.Distinct(checks.Select(check => (check.Element, check.Id)));
        foreach (var check in checks.DistinctBy(check => (check.Id, check.Unit))) WorkingTests.Verify(check);
        return found;
    }

    extension(string yaml)
    {
        public string Walls(string fields) => yaml.With("old: { ", $"old: {{ {fields}, ");

        public string Floors(string fields) => yaml.With("joists: { ", $"joists: {{ {fields}, ");

        public string Works(params string[] works) => $"{yaml}works: [{string.Join(", ", works.Select((work, i) => $"{{ name: w{i}, kind: {work} }}"))}]\n";

        public string Wall(string wall) => yaml.With("    walls:\n", $"    walls:\n      - {{ {wall} }}\n");

        public string Gabled() => yaml.With(Flat, Pitched).Wall("name: spine, from: [0, 2], to: [6, 2]");

        public StageFindings Checked() => Check(TestHouse.Analyse(yaml));
    }

    extension(StageFindings findings)
    {
        public LocalMechanism Of(MechanismKind kind, string wall = "ground/south") =>
            findings.Mechanisms.Single(mechanism => mechanism.Element == wall && mechanism.Kind == kind);

        public MechanismKind[] Kinds() => [.. findings.Mechanisms.Select(mechanism => mechanism.Kind).Distinct().Order()];

        public double Least() => findings.Limits.Where(limit => limit.State == LimitState.SLV).Min(limit => limit.Index);

        public bool Warns(string key) => findings.Warnings.Any(note => note.Key == key);
    }
}
