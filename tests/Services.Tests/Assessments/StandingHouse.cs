using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Assessments;

/// <summary>The two-storey example as an old brick house with ring beams, in an alternative named <c>before</c>.</summary>
internal static class StandingHouse
{
    public const string Plaster = "{ name: plaster, kind: reinforcedPlaster, connectors: 5 }";

    public static string Text(params string[] alternatives)
    {
        var house = TestHouse.Text("two-storey-house");
        return house[..house.IndexOf("alternatives:", StringComparison.Ordinal)]
            .With("unit: clay, voids: 45%, fbk: 15, mortar: M10, unitWeight: 9 }", "typology: solidBrick, knowledgeLevel: LC2 }\n  old: { kind: concrete, meanStrength: 25, barYield: 400 }")
            .With("    material: block\n", "    material: block\n    existing: true\n")
            .With("material: c25, depth: 0.25 }", "material: old, depth: 0.25, bars: { count: 4, diameter: 16 }, stirrups: { diameter: 8, spacing: 0.15 } }")
            .With("thickness: 30 cm", "thickness: 40 cm")
            .With("designedElsewhere: true }", "designedElsewhere: true, existing: true, connection: tied }")
            .With("kind: strip, material: c25,", "kind: strip, material: old, existing: true, designedElsewhere: true,")
            + "alternatives:\n  - name: before\n" + string.Concat(alternatives.Select(alternative => $"  - {alternative}\n"));
    }

    public static Dictionary<string, AlternativeResult> Results(string yaml) =>
        Pipeline.Results(TestHouse.Read(yaml)).Alternatives.ToDictionary(result => result.Name);
}
