using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Structure.Geometry;

namespace ReconstructionSuite.Services.Cost.Measuring;

/// <summary>The trench, the blinding and the strip footing under each wall of the lowest storey.</summary>
internal static class FootingTakeOff
{
    /// <summary>Any other foundation is measured by the stage that sizes it.</summary>
    public static bool HasOnlyStripsUnderWalls(Foundation footing, BuildingModel model) =>
        footing.Kind == FoundationKind.Strip && !model.Joints.Any(joint => joint.Storey < 0);

    public static void Measure(Foundation footing, BuildingModel model, IReadOnlyList<Supply> supplies, MeasurementSheet sheet)
    {
        if (footing.Existing) return;

        var isSized = supplies.Any(supply => SupplyTakeOff.GroupOf(supply.Kind) is CostGroup.Footings or CostGroup.Piles);

        // Foundations that no stage has sized still cost money: an item without a price keeps the total from passing for complete.
        if (HasOnlyStripsUnderWalls(footing, model)) Strips(footing, model, sheet);
        else if (!isSized) sheet.Add(CostGroup.Footings, new(WorkKind.Foundations), WorkKind.Foundations.Name, 1);
    }

    private static void Strips(Foundation footing, BuildingModel model, MeasurementSheet sheet)
    {
        var walls = model.WallsOf(0);
        foreach (var wall in walls)
        {
            var overlap = wall.Crossings.Where(crossing => crossing.Overlap > 0)
                .Sum(crossing => crossing.Overlap * footing.Width / Crossed(wall, crossing, walls));
            var length = wall.Length - overlap;
            sheet.Add(CostGroup.Earthworks, new(WorkKind.Excavation), wall.Id, null, length, footing.Width, footing.Depth + footing.Blinding);
            sheet.Add(CostGroup.Earthworks, new(WorkKind.Blinding), wall.Id, null, length, footing.Width, footing.Blinding);
            sheet.Add(CostGroup.Footings, new(WorkKind.FootingConcrete, footing.Material), wall.Id, null, length, footing.Width, footing.Height);
            sheet.Add(CostGroup.Footings, new(WorkKind.FootingFormwork), wall.Id, 2, WallTakeOff.FormedLength(wall.Length, overlap), null, footing.Height);
        }
    }

    /// <summary>The thickness of the wall that takes the overlap, which the footing's width replaces below ground.</summary>
    private static double Crossed(ModelWall wall, WallCrossing crossing, List<ModelWall> walls) =>
        walls.Where(other => !wall.Axis.IsParallelTo(other.Axis.Direction) && other.Crossings.Any(meeting => meeting.Junction == crossing.Junction))
            .Select(other => other.Thickness).DefaultIfEmpty(wall.Thickness).Max();
}
