using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Expansion;

/// <summary>Puts the copies of modules into a storey's own lists, and applies its <c>wallType</c>.</summary>
/// <param name="origins">Receives, for the path of each copied element, the path at which it was typed.</param>
internal sealed class StoreyExpander(Storey storey, IReadOnlyDictionary<string, Module> modules, Dictionary<string, string> origins, ProblemLog log)
{
    private readonly string path = "storeys".Item(storey.Name);

    /// <summary>What <see cref="InputLimits.Elements"/> bounds, found without making the copies.</summary>
    public static long CountElements(ProjectFile file)
    {
        var sizes = file.Modules.ToDictionary(module => module.Key, module => CountElements(module.Value));
        return file.Storeys.Sum(
            storey => CountElements(storey) + storey.Piers.Count + storey.Modules.Sum(placed => placed.Count * (1 + sizes.GetValueOrDefault(placed.Module))));
    }

    /// <summary>Copies may share walls, so they are made if their sum is past the limit, and then only until the limit is reached.</summary>
    public static bool HasTooManyWalls(Storey storey, IReadOnlyDictionary<string, Module> modules)
    {
        var unshared = storey.Walls.Count + storey.Modules.Sum(placed => (long)placed.Count * (modules.GetValueOrDefault(placed.Module)?.Walls.Count ?? 0));
        if (unshared <= InputLimits.WallsOfStorey) return false;

        var trial = new StoreyExpander(storey, modules, [], new ProblemLog());
        var walls = trial.Gather("walls", [.. storey.Modules.Where(trial.IsSound)], module => module.Walls, enough: InputLimits.WallsOfStorey + 1);
        return walls.Count > InputLimits.WallsOfStorey;
    }

    public Storey Expand()
    {
        var placements = storey.Modules.Where(IsSound).ToList();
        return storey with
        {
            Walls = Gather("walls", placements, module => module.Walls.Select(wall => wall with { Type = storey.WallType ?? wall.Type })),
            Columns = Gather("columns", placements, module => module.Columns),
            Beams = Gather("beams", placements, module => module.Beams),
            Braces = Gather("braces", placements, module => module.Braces),
            Floors = Gather("floors", placements, module => module.Floors),
            Stairs = Gather("stairs", placements, module => module.Stairs),
            Balconies = Gather("balconies", placements, module => module.Balconies),
            Parapets = Gather("parapets", placements, module => module.Parapets),
            LineLoads = Gather("lineLoads", placements, module => module.LineLoads),
            PointLoads = Gather("pointLoads", placements, module => module.PointLoads),
            Modules = [],
        };
    }

    private static long CountElements(Module module) =>
        module.Walls.Sum(wall => 1L + wall.Openings.Count)
        + module.Floors.Concat(module.Stairs).Sum(floor => 1L + floor.Outline.Count + floor.Holes.Sum(hole => 1L + hole.Count))
        + module.Columns.Count + module.Beams.Count + module.Braces.Count
        + module.Balconies.Count + module.Parapets.Count + module.LineLoads.Count + module.PointLoads.Count;

    private bool IsSound(ModulePlacement placement, int index)
    {
        var placementPath = path.Key("modules").Item(placement.Name ?? placement.Module);
        var repeated = storey.Modules.Take(index).Any(other => other.Name == placement.Name);
        var stacked = placement.Count > 1 && placement.Step == default;
        if (repeated && !log.Has(placementPath))
        {
            log.AddUnreadable(path.Key("modules").Item(index), null, Messages.Get("input.module.repeated", placement.Module));
        }

        if (stacked && !log.Has(placementPath))
        {
            log.AddUnreadable(placementPath.Key("count"), null, Messages.Get("input.module.no-step", placement.Count));
        }

        return !repeated && !stacked && modules.ContainsKey(placement.Module);
    }

    private List<T> Gather<T>(string list, List<ModulePlacement> placements, Func<Module, IEnumerable<T>> elementsOf, int enough = int.MaxValue)
        where T : StoreyElement
    {
        var elements = elementsOf(storey).ToList();
        foreach (var element in elements) RecordOrigin(list, element, origin: null);

        var own = elements.Count;
        foreach (var placement in placements)
        {
            for (var index = 0; index < placement.Count && elements.Count < enough; index++)
            {
                var copy = new ModuleCopy(placement, index);
                var earlier = elements.Count;
                foreach (var original in elementsOf(modules[placement.Module]))
                {
                    var element = copy.Place(original);
                    var origin = "modules".Key(placement.Module).Key(list).Item(original.Name);
                    var twin = element is Wall or Parapet or StoreyColumn or StoreyBeam or StoreyBrace
                        ? elements.FindIndex(own, earlier - own, other => SharedWalls.Coincide(other, element))
                        : -1;
                    if (twin < 0)
                    {
                        elements.Add(element);
                        RecordOrigin(list, element, origin);
                    }
                    else if (!SharedWalls.Agree(elements[twin], element))
                    {
                        log.AddUnlessKnown(origin, "input.module.shared-wall", element.Name, elements[twin].Name, storey.Name);
                    }
                }
            }
        }

        return elements;
    }

    private void RecordOrigin(string list, StoreyElement element, string? origin)
    {
        var elementPath = path.Key(list).Item(element.Name);
        if (origin is not null) origins[elementPath] = origin;
        if (element is Wall && storey.WallType is not null) origins[elementPath.Key("type")] = path.Key("wallType");
    }
}
