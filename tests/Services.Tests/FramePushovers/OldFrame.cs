using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Services.Analysis.Pushovers;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.FramePushovers;

/// <summary>A small frame that stands already, and its pushovers.</summary>
internal sealed record OldFrame(AnalysedBuilding Building, PushoverResult Result)
{
    public const string Hoops = "stirrups: { diameter: 8, spacing: 0.15 }";

    /// <summary>One bay each way and two storeys. Its beams are far stronger than its columns.</summary>
    public static TestFrame Plan { get; } = new(BaysX: 1, BaysY: 1)
    {
        Column = "{ material: old, existing: true, width: 0.3, depth: 0.4, "
            + $"reinforcement: {{ bars: {{ count: 4, diameter: 14 }}, {Hoops}, barAxis: 0.04 }} }}",
        Beam = "{ material: old, existing: true, width: 0.3, depth: 0.6, "
            + $"reinforcement: {{ top: {{ count: 4, diameter: 20 }}, bottom: {{ count: 4, diameter: 20 }}, {Hoops}, barAxis: 0.04 }} }}",
        Foundations = "{ existing: true, material: c30, width: 1, height: 0.8, depth: 1.2, designedElsewhere: true }",
    };

    public static OldFrame Usual { get; } = Push(Yaml(Plan));

    public static string Yaml(TestFrame plan) =>
        plan.Yaml().With("\nmaterials:\n", "\nmaterials:\n  old: { kind: concrete, meanStrength: 20, barYield: 400, knowledgeLevel: LC2 }\n");

    public static OldFrame With(string sections) => Push(Yaml(Plan with { More = sections }));

    public static OldFrame Push(string yaml, double stepScale = 1)
    {
        var building = TestHouse.Analyse(yaml);
        return new(building, PushoverStage.Run(building, new(), ConcreteStage.Run(building), stepScale));
    }

    public PushoverCurve Curve(string name) => Result.Curves.Single(curve => curve.Case.Name == name);

    public double Peak(string name) => Curve(name).Points.Max(point => point.Shear);

    public double Index(FailureFamily family, LimitState state = LimitState.SLV) =>
        Result.Findings.Limits.Where(limit => limit.Family == family && limit.State == state).Min(limit => limit.Index);
}
