using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules;

/// <summary>Builds the model once, so that what cannot be modelled is reported with the other problems of the file.</summary>
internal static class GeometryRules
{
    public static void Check(Building building, ProblemLog log)
    {
        if (building.IsTable()) return;

        foreach (var storey in building.Storeys) RefuseIfTooDense(storey, log);
        if (log.PlanIsDamaged) return;

        try
        {
            RefuseCoveredSlopes(building, ModelBuilder.Build(building), log);
        }
        catch (BadInputException error)
        {
            foreach (var problem in error.Problems) log.Add(problem);
        }
        catch (Exception) when (log.Problems.Count > 0)
        {
            // The builder is promised a valid building, and this one has stand-ins. It is refused in any case.
        }
    }

    private static void RefuseIfTooDense(Storey storey, ProblemLog log)
    {
        var (path, walls) = ("storeys".Item(storey.Name), storey.Walls);
        if (Math.Max(storey.Columns.Count, storey.Beams.Count + storey.Braces.Count) > InputLimits.MembersOfStorey)
        {
            log.AddUnreadable(path, null, Messages.Get("input.limit.members", InputLimits.MembersOfStorey));
            log.MarkPlanDamaged();
        }
        else if (Crossings([.. walls.Select(wall => new Segment(wall.From, wall.To))]) > InputLimits.CrossingsOfStorey
            || Crossings([.. storey.Beams.Select(beam => new Segment(beam.From, beam.To))]) > InputLimits.CrossingsOfStorey)
        {
            log.AddUnreadable(path, null, Messages.Get("input.limit.crossings", InputLimits.CrossingsOfStorey));
        }
    }

    private static int Crossings(List<Segment> lines) => lines.Index().Sum(a => lines.Take(a.Index).Count(b => Straddles(a.Item, b) && Straddles(b, a.Item)));

    private static bool Straddles(Segment wall, Segment line) =>
        (line.To - line.From).Cross(wall.From - line.From) * (line.To - line.From).Cross(wall.To - line.From) < 0;

    /// <summary>Only a roof can slope: the storey above starts from one level. Eaves may reach over a lower roof.</summary>
    private static void RefuseCoveredSlopes(Building building, BuildingModel model, ProblemLog log)
    {
        var decks = model.Floors.Where(floor => !floor.IsStair).ToList();
        foreach (var floor in decks.Where(floor => floor.Slope is { Angle: > 0 }))
        {
            var shape = Region.Of(floor.Outline, floor.Holes);
            var cover = Region.Union(decks.Where(other => other.Storey == floor.Storey + 1).Select(other => Region.Of(other.Outline)));
            if (shape.Intersect(cover).Area <= Math.Min(shape.Area, cover.Area) / 2) continue;

            var storey = building.Storeys[floor.Storey].Name;
            var path = "storeys".Item(storey).Key("floors").Item(floor.Id[(storey.Length + 1)..]).Key("slope");
            log.AddUnlessKnown(path, "input.floor.covered-slope", building.Storeys[floor.Storey + 1].Name);
        }
    }
}
