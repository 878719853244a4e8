using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.ExistingConcrete;

/// <summary>A two-storey frame of two bays by one, built for gravity alone, and what the Concrete stage finds in it.</summary>
internal sealed class OldFrame
{
    public const string Site = """
        format: 1
        name: old
        code: NTC2018
        site:
          altitude: 34
          province: RA
          soilCategory: B
          topography: T1
          terrainRoughness: B
          hazard:
            - { returnPeriod: 30, ag: 0.067, f0: 2.40, tcStar: 0.26 }
            - { returnPeriod: 50, ag: 0.085, f0: 2.39, tcStar: 0.27 }
            - { returnPeriod: 475, ag: 0.205, f0: 2.45, tcStar: 0.30 }
            - { returnPeriod: 975, ag: 0.257, f0: 2.51, tcStar: 0.31 }
        use: { class: II, nominalLife: 50 }
        foundations: { existing: true, designedElsewhere: true, material: old, width: 1.0, height: 0.8, depth: 1.5 }

        """;

    public const string Text = Site + """
        analysis: { method: modal }
        materials:
          old: { kind: concrete, meanStrength: 20, barYield: 380, knowledgeLevel: LC2 }
          c30: { kind: concrete, class: C30/37 }
        memberTypes:
          column:
            { material: old, existing: true, width: 0.3, depth: 0.4,
              reinforcement: { bars: { count: 4, diameter: 16 }, stirrups: { diameter: 6, spacing: 0.25 }, barAxis: 0.03 } }
          beam:
            { material: old, existing: true, width: 0.3, depth: 0.55,
              reinforcement: { top: { count: 4, diameter: 14 }, bottom: { count: 3, diameter: 14 }, stirrups: { diameter: 6, spacing: 0.2 }, barAxis: 0.035 } }
        floorTypes:
          slab: { existing: true, selfWeight: 3, finishes: 1.5, category: A, depth: 0.2, diaphragm: rigid, designedElsewhere: true }
        storeys:
          - name: ground
            height: 3.2
            columns:
              - { name: a, type: column, at: [0, 0], direction: 0 }
              - { name: b, type: column, at: [4, 0], direction: 0 }
              - { name: c, type: column, at: [8, 0], direction: 0 }
              - { name: d, type: column, at: [0, 5], direction: 0 }
              - { name: e, type: column, at: [4, 5], direction: 0 }
              - { name: f, type: column, at: [8, 5], direction: 0 }
            beams:
              - { name: south, type: beam, from: [0, 0], to: [8, 0] }
              - { name: north, type: beam, from: [0, 5], to: [8, 5] }
              - { name: west, type: beam, from: [0, 0], to: [0, 5] }
              - { name: east, type: beam, from: [8, 0], to: [8, 5] }
            floors: [{ name: floor, type: slab, outline: [[0, 0], [8, 0], [8, 5], [0, 5]], span: 90 }]
          - { name: first, like: ground }

        """;

    private static readonly Lazy<OldFrame> Plain = new(() => new(Text));

    public OldFrame(string yaml) => Analysed = TestHouse.Analyse(yaml);

    public static OldFrame AsItStands => Plain.Value;

    public AnalysedBuilding Analysed { get; }

    public StageFindings Findings => field ??= ConcreteStage.Run(Analysed);

    public FrameCapacities Capacities => field ??= new(Analysed.Building, Analysed.Loads.Model);

    public static OldFrame With(string work) => new($"{Text}works:\n  - {{ name: work, {work} }}\n");

    public Check Check(string element, string id) => Findings.Checks.Single(check => check.Element == element && check.Id == id);

    public double Index(FailureFamily family, LimitState state = LimitState.SLV) =>
        Findings.Limits.Where(limit => limit.Family == family && limit.State == state).Min(limit => limit.Index);

    public EndCapacity Foot(string member = "ground/b") =>
        Capacities.At(Analysed.Loads.Model.Members.Single(candidate => candidate.Id == member), MemberSide.Start, BendingAxis.Y, positive: true);

    public JointPanel Panel(string joint, BendingAxis axis) => Capacities.Panels.Single(panel => panel.Joint == joint && panel.Axis == axis);

    public void AssertWarns(string key, string reason = "") =>
        Assert.Contains(Findings.Warnings, warning => warning.Key == key && warning.Text.Contains(reason, StringComparison.Ordinal));
}
