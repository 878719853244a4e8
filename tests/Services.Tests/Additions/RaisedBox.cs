using System.Collections.Concurrent;
using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Additions;

/// <summary>An old brick box of 6 by 5 m, with a door in its south wall, and each kind of storey on it.</summary>
internal static class RaisedBox
{
    public const string Yaml = """
        format: 1
        name: Raised box
        site:
          { altitude: 100, province: AQ, seismicZone: 2, soilCategory: B, topography: T1, terrainRoughness: B, distanceToCoast: 50,
            hazard: [{ returnPeriod: 30, ag: 0.06, f0: 2.4, tcStar: 0.28 }, { returnPeriod: 475, ag: 0.2, f0: 2.4, tcStar: 0.34 },
              { returnPeriod: 2475, ag: 0.34, f0: 2.45, tcStar: 0.38 }] }
        use: { class: II }
        analysis: { method: modal, regularInPlan: true, regularInHeight: false }
        materials:
          brick: { kind: masonry, typology: solidBrick, knowledgeLevel: LC2 }
          old: { kind: concrete, meanStrength: 24, barYield: 360, knowledgeLevel: LC2 }
          block: { kind: masonry, unit: clay, voids: 45%, fbk: 15, mortar: M10, unitWeight: 9 }
          c25: { kind: concrete, class: C25/30 }
          s275: { kind: steel, grade: S275 }
          fir: { kind: timber, class: C24 }
        wallTypes:
          old: { existing: true, material: brick, thickness: 0.4, ringBeam: { material: old, depth: 0.25, bars: { count: 4, diameter: 16 } } }
          new: { material: block, thickness: 0.3, ringBeam: { material: c25, depth: 0.25 } }
        memberTypes:
          column: { material: s275, profile: HEA140 }
          beam: { material: s275, profile: IPE240, ends: pinned }
          brace: { material: s275, profile: SHS100x5 }
        floorTypes:
          old: { existing: true, selfWeight: 3, finishes: 2, category: A, diaphragm: rigid, connection: tied, designedElsewhere: true }
          roof: { selfWeight: 1, finishes: 1, category: H, diaphragm: rigid, designedElsewhere: true }
        storeys:
          - name: ground
            height: 3
            walls:
              - { name: south, type: old, from: [0, 0], to: [6, 0], openings: [{ at: 2.4, width: 1.2, height: 2.1 }] }
              - { name: north, type: old, from: [0, 5], to: [6, 5] }
              - { name: west, type: old, from: [0, 0], to: [0, 5] }
              - { name: east, type: old, from: [6, 0], to: [6, 5] }
            floors: [{ name: floor, type: old, outline: [[0, 0], [6, 0], [6, 5], [0, 5]], span: 90 }]
          - name: top
            like: ground
            wallType: new
            floors: [{ name: floor, type: roof, outline: [[0, 0], [6, 0], [6, 5], [0, 5]], span: 90 }]
        foundations: { existing: true, material: old, width: 0.8, height: 0.6, depth: 1, designedElsewhere: true }
        alternatives:
        """;

    public const string Masonry = "\n  - name: masonry";

    public const string Xlam = "\n  - name: xlam\n    wallTypes: { new: { material: fir, thickness: 0.1, ringBeam: null } }";

    public const string Frame = "\n  - name: frame\n    wallTypes: { new: { thickness: 0.15, ringBeam: null, infill: { columns: column, beams: beam } } }";

    public const string Steel = Frame + """

            storeys:
              - name: top
                braces:
                  - { name: s, type: brace, from: [0, 0], to: [6, 0], crossed: true }
                  - { name: n, type: brace, from: [0, 5], to: [6, 5], crossed: true }
                  - { name: w, type: brace, from: [0, 0], to: [0, 5], crossed: true }
                  - { name: e, type: brace, from: [6, 0], to: [6, 5], crossed: true }
        """;

    public const string Timber = Steel + """

            memberTypes:
              column: { material: fir, profile: null, width: 0.2, depth: 0.2 }
              beam: { material: fir, profile: null, width: 0.18, depth: 0.4 }
              brace: { material: fir, profile: null, width: 0.16, depth: 0.16 }
        """;

    public const string Concrete = Frame + """

            memberTypes:
              column: { material: c25, profile: null, width: 0.35, depth: 0.35 }
              beam: { material: c25, profile: null, width: 0.3, depth: 0.45, ends: fixed }
        """;

    private static readonly ConcurrentDictionary<string, Lazy<AnalysedBuilding>> Known = new();

    /// <param name="settings">One more line of the alternative.</param>
    public static AnalysedBuilding With(string storey, string? settings = null) => Of(Yaml + storey + (settings is null ? "" : "\n    " + settings));

    public static AnalysedBuilding Of(string yaml) => Known.GetOrAdd(yaml, text => new(() => TestHouse.Analyse(text))).Value;
}
