using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules;

/// <summary>Settings for heat and sound that contradict each other, or would be silently ignored.</summary>
internal static class EnvelopeRules
{
    public static void Check(ProjectFile file, ProblemLog log)
    {
        var (options, rules) = (file.Envelope, new RecordRules("envelope", log));
        rules.Refuse(options is { ClimateZone: not null, DegreeDays: not null }, "degreeDays", "input.value.either", "climateZone", "degreeDays");
        rules.Refuse(options is { Limits: not null, OuterLimit: not null }, "outerLimit", "input.value.either", "limits", "outerLimit");
        rules.Refuse(options is { Limits: not null, OuterLimit: null, ClimateZone: null, DegreeDays: null }, "limits", "envelope.input.no-climate");
        rules.Refuse(options is { PartyWalls: [], PartyLimit: not null }, "partyLimit", "envelope.input.no-party-walls");
        rules.Refuse(options is { PartyWalls: [], PartySoundIndex: not null }, "partySoundIndex", "envelope.input.no-party-walls");

        var walls = file.Storeys.Concat(file.Modules.Values).SelectMany(part => part.Walls).Select(wall => wall.Name).Distinct().ToList();
        if (options.PartyWalls.Except(walls).FirstOrDefault() is { } unknown)
        {
            rules.Refuse(rules.AreSound("partyWalls"), "partyWalls", "envelope.input.unknown-wall", Excerpt.Of(unknown), Names.Advice(unknown, walls));
        }

        foreach (var (name, type) in file.WallTypes) Check(type, new RecordRules("wallTypes".Key(name), log).Inside("envelope"));
    }

    private static void Check(WallType type, RecordRules rules)
    {
        var envelope = type.Envelope;
        rules.Refuse(envelope is { Conductivity: not null, Resistance: not null }, "resistance", "input.value.either", "conductivity", "resistance");
        rules.Refuse(envelope.FormworkThickness is not null && type.Formwork != WallFormwork.Insulating, "formworkThickness", "envelope.input.formwork");
        foreach (var layer in envelope.Layers)
        {
            var isWhole = layer is { Resistance: not null, Thickness: null, Conductivity: null }
                or { Resistance: null, Thickness: not null, Conductivity: not null };
            rules.Refuse(!isWhole, "layers".Item(layer.Name), "envelope.input.layer");
        }
    }
}
