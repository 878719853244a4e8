using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>A wall, a column, a beam or a floor, by the names in the project file.</summary>
public sealed record WorkTarget(string Storey, string Name, string Type);

/// <summary>Which elements a work goes on, in a building whose works are not yet applied.</summary>
public static class WorkTargets
{
    public static IEnumerable<WorkTarget> Of(Building building, StoreyWork work) => Candidates(building, work).Where(target => Selects(work, target));

    /// <summary>All that could take it.</summary>
    public static IEnumerable<WorkTarget> Candidates(Building building, StoreyWork work) => building.Storeys.SelectMany(storey => work switch
    {
        WallWork => storey.Walls.Where(wall => TakesWorks(building, building.WallTypes.GetValueOrDefault(wall.Type)))
            .Select(wall => new WorkTarget(storey.Name, wall.Name, wall.Type)),
        MemberWork => storey.Columns.Select(column => new WorkTarget(storey.Name, column.Name, column.Type))
            .Concat(storey.Beams.Select(beam => new WorkTarget(storey.Name, beam.Name, beam.Type)))
            .Where(member => TakesWorks(building, building.MemberTypes.GetValueOrDefault(member.Type))),
        _ => storey.Floors.Where(floor => building.FloorTypes.GetValueOrDefault(floor.Type) is { Existing: true })
            .Select(floor => new WorkTarget(storey.Name, floor.Name, floor.Type)),
    });

    /// <summary>The work's list of elements, and its key.</summary>
    public static (string Key, IReadOnlyList<string> Names) NamesIn(StoreyWork work) => work switch
    {
        WallWork wall => ("walls", wall.Walls),
        MemberWork member => ("members", member.Members),
        _ => ("floors", ((FloorWork)work).Floors),
    };

    private static bool Selects(StoreyWork work, WorkTarget target) =>
        Admits(work.Storeys, target.Storey) && Admits(work.Types, target.Type) && Admits(NamesIn(work).Names, target.Name);

    private static bool Admits(IReadOnlyList<string> list, string name) => list.Count == 0 || list.Contains(name);

    private static bool TakesWorks(Building building, WallType? type) =>
        type is { Existing: true, Infill: null } && building.Materials.GetValueOrDefault(type.Material) is MasonryMaterial;

    private static bool TakesWorks(Building building, MemberType? type) =>
        type is { Existing: true } && building.Materials.GetValueOrDefault(type.Material) is ConcreteMaterial;
}
