using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Assessment;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Existing;

namespace ReconstructionSuite.Services.Reporting.Assessments;

/// <summary>Finds what the works do, by setting the altered building beside the one that stands.</summary>
internal static class Alteration
{
    /// <summary>Of a storey's area. Thicker walls and jackets stay under it.</summary>
    private const double LeastExtension = 0.05;

    public static WorksFacts Of(BuildingUse use, Safety after, Safety? before)
    {
        var (building, options) = (after.Alternative.Building, after.Alternative.Building.Assessment);
        return new(use.Class, options.Intent ?? WorksClass.Improvement)
        {
            School = options.School,
            AddsStorey = building.AddsStorey() || after.Loads.Model.Storeys.Count > before?.Loads.Model.Storeys.Count,
            Extension = options.Extension ?? (before is not null && Grows(building, after.Loads.Model, before.Loads.Model)),
            ChangeOfUse = options.ChangeOfUse ?? (after.Loads.Model.Storeys.Count == before?.Loads.Model.Storeys.Count && ChangesCategory(after.Loads, before.Loads)),
            LoadIncrease = before is null ? 0 : (Weight(after.Loads) / Weight(before.Loads)) - 1,
            SystemTransformed = options.SystemTransformed,
            NewUprightsShare = Enumerable.Range(0, building.TopExistingStorey() + 1).Max(storey => NewShare(after, storey)),
            UseClassRaised = options.UseClassBefore < use.Class,
        };
    }

    /// <summary>Only a storey with a new wall or column counts: to roof a stairwell is no extension.</summary>
    private static bool Grows(Building building, BuildingModel after, BuildingModel before) =>
        after.Walls.Where(wall => !building.IsExisting(wall)).Select(wall => wall.Storey)
            .Concat(after.Members.Where(member => member.Kind == MemberKind.Column && !building.IsExisting(member)).Select(column => column.Storey))
            .Any(storey => storey < before.Storeys.Count && after.Storeys[storey].GrossArea > (1 + LeastExtension) * before.Storeys[storey].GrossArea);

    /// <summary>Floors may be renamed or divided, so a storey's categories are compared as sets.</summary>
    private static bool ChangesCategory(LoadsResult after, LoadsResult before)
    {
        static HashSet<(int, UseCategory, double)> Uses(LoadsResult loads) =>
        [
            .. loads.Model.Floors.Where(floor => loads.AreaLoads.ContainsKey(floor.Id))
                .Select(floor => (floor.Storey, loads.AreaLoads[floor.Id].Category, loads.AreaLoads[floor.Id].Imposed)),
        ];

        // A table of piers has no floors, and shows a change in its imposed loads alone.
        static double Imposed(LoadsResult loads) => loads.Totals.Where((_, i) => loads.Cases[i].Kind == LoadKind.Imposed).Sum();
        return !Uses(after).IsSubsetOf(Uses(before)) || Imposed(after) > (1 + LeastExtension) * Imposed(before);
    }

    /// <summary>In the characteristic combination, with no wind. NTC 8.4.3 c.</summary>
    private static double Weight(LoadsResult loads) => loads.Combinations.Where(combination => combination.Kind == CombinationKind.Characteristic)
        .Max(combination => DesignActions.Combine(loads.Totals, combination, total => Math.Max(0, total)));

    private static double NewShare(Safety after, int storey)
    {
        var (building, loads) = (after.Alternative.Building, after.Loads);
        var gravity = loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);
        var effects = after.Evidence.Outcome.Analysis?.MemberEffects;
        var walls = loads.Model.Walls.Where(wall => wall.Storey == storey).Select(wall => (
            Stands: building.IsExisting(wall), Load: wall.Piers.Sum(pier => DesignActions.Combine(loads.PierLoads[pier.Id], gravity, load => load.AxialForce))));
        var columns = loads.Model.Members.Where(member => member.Storey == storey && member.Kind == MemberKind.Column).Select(column => (
            Stands: building.IsExisting(column),
            Load: effects?.GetValueOrDefault(column.Id) is [var foot, ..] ? foot.Cases.Zip(gravity.Factors, (forces, factor) => factor * forces.N).Sum() : 0));
        var uprights = walls.Concat(columns).ToList();
        return uprights.Sum(upright => upright.Load) is > 0 and var total ? uprights.Where(upright => !upright.Stands).Sum(upright => upright.Load) / total : 0;
    }
}
