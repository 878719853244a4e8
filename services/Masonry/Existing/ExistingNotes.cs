using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Existing;

/// <summary>What the checks of existing masonry take for granted.</summary>
internal static class ExistingNotes
{
    public static void Add(MasonryBuilding building, FindingsBuilder findings)
    {
        var walls = building.Walls.Where(wall => wall.Type.IsExisting).ToList();
        var used = walls.Select(wall => wall.Model.Type).Concat(building.Model.Parapets.Select(parapet => parapet.Type))
            .Concat(building.Model.Infills.Select(infill => infill.Type)).Distinct().Where(building.IsOurs).Select(name => building.Types[name]);
        foreach (var type in used.Where(type => type.IsExisting))
        {
            SurveyNotes.Add(type, building.Edition, findings);
            new WorksNotes(type, building.Edition, findings).Add();
        }

        if (walls.Count > 0) findings.Assume(null, "existing-masonry.assume.rules");
        foreach (var wall in walls) Add(wall, findings);

        var repairs = building.Typed.Storeys.SelectMany(storey => storey.Walls)
            .SelectMany(wall => building.Typed.WallTypes[wall.Type].Works.OfType<WallRepair>().Select(work => (work.Name, wall.Cracked)));
        foreach (var idle in repairs.GroupBy(repair => repair.Name).Where(same => same.All(repair => repair.Cracked is null)))
        {
            findings.Warn(null, "existing-masonry.warn.not-cracked", idle.Key);
        }
    }

    private static void Add(MasonryWall wall, FindingsBuilder findings)
    {
        var (building, type, name) = (wall.Building, wall.Type, wall.Type.Typed.MadeFrom ?? wall.Type.Name);
        if (type.Typed.RingBeam is not null && WallSpandrels.RingBeamSteel(type.Typed) == 0)
            findings.Assume($"wallTypes.{name}.ringBeam.bars", "existing-masonry.assume.bare-ring-beam", name);
        if (wall.Model.Openings.Count == 0) return;

        if (wall.Tie.Resistance == 0) findings.Assume(null, "existing-masonry.assume.untied");
        else findings.Assume($"materials.{type.FoundName}", "existing-masonry.assume.along-courses");
        if (building.IsPushed && building.Spandrels.Typed(wall.Model).Any(typed => typed is { Lintels: null, Openings.Count: > 0 })
            && !type.Typed.Works.OfType<NewLintels>().Any())
        {
            findings.Assume("storeys[].walls[].lintels", "existing-masonry.assume.lintel-kind");
        }
    }
}
