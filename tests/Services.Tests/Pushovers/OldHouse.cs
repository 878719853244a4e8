using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Structure.Pushovers;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Pushovers;

/// <summary>An existing brick room of 8 by 5 m, weak along X, with no ring beam and a heavy rigid floor.</summary>
internal static class OldHouse
{
    private const string RingBeam = ", ringBeam: { material: found, depth: 0.25, bars: { count: 4, diameter: 14 } }";

    public static string Text { get; } = TestHouse.Text("two-storey-house").Split("materials:")[0] +
        """
        materials:
          brick: { kind: masonry, typology: solidBrick, knowledgeLevel: LC1 }
          found: { kind: concrete, meanStrength: 16, barYield: 320, knowledgeLevel: LC1 }
          c25: { kind: concrete, class: C25/30 }
          s275: { kind: steel, grade: S275 }
        wallTypes:
          old: { existing: true, material: brick, thickness: 0.3 }
          cast: { material: c25, thickness: 0.2 }
        memberTypes:
          post: { material: c25, width: 0.25, depth: 0.25 }
          beam: { material: c25, width: 0.3, depth: 0.5 }
        floorTypes:
          deck: { existing: true, selfWeight: 8, category: A, diaphragm: rigid, connection: tied, designedElsewhere: true }
        storeys:
          - name: ground
            height: 3
            walls:
              - { name: south, type: old, from: [0, 0], to: [8, 0], openings: [{ at: 1.5, width: 1.5, height: 2.1 }, { at: 5, width: 1.5, height: 2.1 }] }
              - { name: north, type: old, from: [0, 5], to: [8, 5], openings: [{ at: 1.5, width: 1.5, height: 2.1 }, { at: 5, width: 1.5, height: 2.1 }] }
              - { name: west, type: old, from: [0, 0], to: [0, 5] }
              - { name: east, type: old, from: [8, 0], to: [8, 5] }
            floors:
              - { name: floor, type: deck, outline: [[0, 0], [8, 0], [8, 5], [0, 5]], span: 90 }
        foundations: { existing: true, designedElsewhere: true, material: found, width: 0.8, height: 0.5, depth: 1 }

        """;

    public static string Tied { get; } = Text.With("thickness: 0.3 }", "thickness: 0.3" + RingBeam + " }");

    public static PushoverResult TiedResult { get; } = Push(Tied);

    /// <summary>Of one curve alone, in a house with no new concrete.</summary>
    public static double PeakAlongX(string yaml) => OneCurve(yaml, "+X uniform").Points.Max(point => point.At.Shear);

    public static PushoverRun OneCurve(string yaml, string name) =>
        new(new PushedBuilding(TestHouse.Analyse(yaml), new DesignedSteel([])), PushoverCases.All.Single(push => push.Name == name));

    public static PushoverResult Push(string yaml) => TestHouse.Analyse(yaml).Push();

    public static string Working(this string yaml, string work) => $"{yaml}works:\n  - {{ name: work, {work} }}\n";

    public static string Above(this string yaml, string storey) => yaml.With("foundations:", $"  - {storey}\nfoundations:");

    public static SeismicLimit Limit(this PushoverResult result, string check) => result.Findings.Limits.Single(limit => limit.Check == check);

    public static double PeakAlongX(this PushoverResult result) => result.Curve("+X uniform").Peak();

    public static CurveSafety AtLifeSafety(this PushoverCurve curve) => curve.LimitStates[LimitState.SLV];
}
