using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

/// <summary>Fields of existing floors that would be ignored, and works that cannot lie on one floor together.</summary>
internal static class ExistingFloorRules
{
    public static void Check(Building building, ProblemLog log)
    {
        foreach (var (name, type) in building.FloorTypes)
        {
            var rules = new RecordRules("floorTypes".Key(name), log);
            rules.Refuse(type is { ProvenLoad: not null, Existing: false }, "provenLoad", "footing.input.existing-only");
            if (type is not { Existing: false, Timber: { } timber }) continue;

            var surveyed = building.Materials.GetValueOrDefault(timber.Material) is TimberMaterial { KnowledgeLevel: not null };
            rules.Inside("timber").Refuse(surveyed, "material", "floor.input.old-timber", Excerpt.Of(timber.Material));
        }

        var works = building.Works.Where(work => work is FloorTopping or FloorFrp or FloorPlates).Cast<FloorWork>().ToList();
        foreach (var (index, work) in works.Index())
        {
            var rules = WorksRules.Of(work, log);
            rules.Refuse(work is FloorPlates plates && !SteelGrade.IsGrade(plates.Grade), "grade", "pile.input.grade");
            if (work is FloorTopping topping)
            {
                ExistingFoundationRules.RequireNewConcrete(building, topping.Material, rules);
                rules.Inside("connectors")
                    .Refuse(topping.Connectors?.SpacingMin > topping.Connectors?.SpacingMax, "spacingMin", "input.value.above", "spacingMax");
            }

            foreach (var earlier in works.Take(index).Where(other => !log.PlanIsDamaged && other is FloorTopping == work is FloorTopping))
            {
                if (WorkTargets.Of(building, work).Intersect(WorkTargets.Of(building, earlier)).FirstOrDefault() is not { } shared) continue;

                rules.Refuse(true, "", "floor.input.twice", Excerpt.Of($"{shared.Storey}/{shared.Name}"), Excerpt.Of(earlier.Name));
            }
        }
    }
}
