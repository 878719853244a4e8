using System.Text.Json;
using System.Text.Json.Nodes;
using ReconstructionSuite.Contracts;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;

namespace ReconstructionSuite.Services.Reporting.Sections.Existing;

/// <summary>Each work, with the values that it was computed with and the elements that it goes on.</summary>
internal static class WorksTable
{
    private static readonly string[] ShownElsewhere = ["kind", "name", "storeys", "types", "walls", "members", "floors", "under"];

    public static Html Render(Building building) => Html.Join(
        Table.Of("works.report.columns", building.Works, work => [Code(work.Name), Technique(work), Values(work), Places(building, work)]),
        building.NewTypes().ToList() is [_, ..] added ? Paragraph("works.report.new", string.Join(", ", added)) : Html.Empty);

    private static string Values(Work work) => Listed(JsonSerializer.SerializeToNode(work, ContractJson.Options)!.AsObject()
        .Where(field => !ShownElsewhere.Contains(field.Key)));

    private static string Listed(IEnumerable<KeyValuePair<string, JsonNode?>> fields) => string.Join(", ", fields
        .Where(field => field.Value is not (JsonArray { Count: 0 } or JsonObject { Count: 0 }))
        .Select(field => field.Value is JsonObject inner ? $"{field.Key} ({Listed(inner)})" : $"{field.Key} {Plain(field.Value!)}"));

    private static string Plain(JsonNode value) => value.GetValueKind() switch
    {
        JsonValueKind.Number => Figures.Significant(value.GetValue<double>()),
        JsonValueKind.String => value.GetValue<string>(),
        _ => value.ToJsonString(),
    };

    private static Cell Places(Building building, Work work) => work switch
    {
        FootingWork { Under: [] } => Messages.Text("works.report.all-footings"),
        FootingWork footings => NoteLists.Elements(footings.Under),
        _ => NoteLists.Elements(
        [
            .. building.Storeys.SelectMany(storey => Worked(building, storey).Where(element => element.Works.Any(each => each.Name == work.Name))
                .Select(element => $"{storey.Name}/{element.Name}")),
        ]),
    };

    private static IEnumerable<(string Name, IReadOnlyList<Work> Works)> Worked(Building building, Storey storey) =>
    [
        .. storey.Walls.Select(wall => (wall.Name, building.WallTypes[wall.Type].Works)),
        .. storey.Columns.Select(column => (column.Name, building.MemberTypes[column.Type].Works)),
        .. storey.Beams.Select(beam => (beam.Name, building.MemberTypes[beam.Type].Works)),
        .. storey.Floors.Select(floor => (floor.Name, building.FloorTypes[floor.Type].Works)),
    ];

    private static string Technique(Work work) => Messages.Text(work switch
    {
        Rebuilding => "works.kind.rebuilding",
        CrackMesh => "works.kind.crack-mesh",
        CloseOpening => "works.kind.close-opening",
        ReinforcedPlaster => "works.kind.reinforced-plaster",
        GroutInjection => "works.kind.grout-injection",
        ThroughStones => "works.kind.through-stones",
        ReinforcedRepointing => "works.kind.reinforced-repointing",
        FibreMesh => "works.kind.fibre-mesh",
        FrpStrips => "works.kind.frp-strips",
        CamRibbons => "works.kind.cam-ribbons",
        SteelFrame => "works.kind.steel-frame",
        OpeningFrame => "works.kind.opening-frame",
        NewRingBeam => "works.kind.ring-beam",
        NewLintels => "works.kind.lintels",
        TieRods => "works.kind.tie-rods",
        FrpBelt => "works.kind.frp-belt",
        StitchingBars => "works.kind.stitching-bars",
        VaultTies => "works.kind.vault-ties",
        VaultFrp => "works.kind.vault-frp",
        ConcreteJacket => "works.kind.concrete-jacket",
        SteelCage => "works.kind.steel-cage",
        FrpWrap => "works.kind.frp-wrap",
        FloorTopping => "works.kind.floor-topping",
        FloorFrp => "works.kind.floor-frp",
        FloorPlates => "works.kind.floor-plates",
        FootingWidening => "works.kind.footing-widening",
        Underpinning => "works.kind.underpinning",
        Micropiles => "works.kind.micropiles",
        ResinInjection => "works.kind.resin-injection",
        JointWidening => "works.kind.joint-widening",
        _ => "works.kind.demolition",
    });
}
