using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>What an alternative is built of.</summary>
internal static class ConstructionTables
{
    public static Html Render(Building building, BuildingModel model) =>
        Html.Join(Walls(building, model), Members(building, model), Footings(building, model));

    public static bool IsStripsUnderWalls(Foundation foundation, BuildingModel model) =>
        foundation.Kind == FoundationKind.Strip && model.Joints.All(joint => joint.Storey >= 0);

    private static Html Walls(Building building, BuildingModel model)
    {
        var lengths = model.Walls.Select(wall => (wall.Type, wall.Length)).Concat(model.Infills.Select(infill => (infill.Type, infill.Length)));
        return Table.Of("report.walls.columns", lengths.Where(wall => building.WallTypes.ContainsKey(wall.Type)).GroupBy(wall => NameOf(wall.Type)), group =>
        {
            var type = building.WallTypes[group.First().Type];
            var sizes = group.Select(wall => building.WallTypes[wall.Type].Thickness).Order().ToList();
            var thickness = Figures.Fixed(sizes[0], 2) + (sizes[^1] > sizes[0] ? $"–{Figures.Fixed(sizes[^1], 2)}" : "");
            return
            [
                type.Infill is null ? group.Key : Messages.Text("report.walls.infill", group.Key), MaterialName(building, type.Material),
                Number(thickness), Number(type.RingBeam?.Depth, 2), Number(group.Sum(wall => wall.Length), 1),
            ];
        });

        // The piers of a table have a type for each thickness.
        string NameOf(string name) => building.WallTypes[name] is var type && type.Existing ? Standing(type.MadeFrom ?? name, type.Works) : name;
    }

    private static Html Members(Building building, BuildingModel model) => Table.Of(
        "report.member-types.columns", model.Members.GroupBy(member => (member.Kind, member.Type)).OrderBy(group => group.Key.Kind), group =>
        {
            var type = building.MemberTypes[group.Key.Type];
            return
            [
                type.Existing ? Standing(type.MadeFrom ?? group.Key.Type, type.Works) : group.Key.Type,
                Names.Of(group.Key.Kind), MaterialName(building, type.Material), Names.Section(type), Number((double)group.Count(), 0),
                Number(group.Sum(member => member.Length), 1),
            ];
        });

    private static string Standing(string type, IReadOnlyList<Work> works) => works.Count == 0
        ? Messages.Text("works.report.existing", type)
        : Messages.Text("works.report.worked", type, string.Join(", ", works.Select(work => work.Name)));

    private static Html Footings(Building building, BuildingModel model)
    {
        var (footing, material) = (building.Foundations, MaterialName(building, building.Foundations.Material));
        return footing.Kind switch
        {
            _ when IsStripsUnderWalls(footing, model) => Remark("report.footing", footing.Width, footing.Height, footing.Depth, material),
            FoundationKind.Strip => Remark("report.footing.grid", footing.Depth, material),
            FoundationKind.Pads => Remark("report.footing.pads", footing.Depth, material),
            FoundationKind.Raft => Remark("report.footing.raft", footing.Depth, material),
            _ => Remark("report.footing.piles", footing.Depth, material),
        };
    }

    private static string MaterialName(Building building, string name) => building.Materials.GetValueOrDefault(name) switch
    {
        ConcreteMaterial { IsExisting: true } old when FoundStrengths.Of(old) is var found =>
            Messages.Text("works.report.old-concrete", name, found.Concrete, found.Steel, found.ConfidenceFactor),
        ConcreteMaterial concrete => Messages.Text("report.material.concrete", name, concrete.Class, concrete.Steel.ToString()),
        MasonryMaterial { Fbk: { } strength, Mortar: { } mortar } => Messages.Text("report.material.units", name, strength, mortar),
        MasonryMaterial => Messages.Text("report.material.masonry", name),
        TimberMaterial timber => Messages.Text("report.material.timber", name, timber.Class),
        SteelMaterial steel => Messages.Text("report.material.steel", name, steel.Grade),
        _ => name,
    };
}
