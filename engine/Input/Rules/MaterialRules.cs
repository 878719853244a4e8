using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules;

/// <summary>A material must be described in one way, in full, and within the code's tables.</summary>
internal static class MaterialRules
{
    public static void Check(ProjectFile file, ProblemLog log)
    {
        foreach (var (name, material) in file.Materials)
        {
            var rules = new RecordRules("materials".Key(name), log);
            switch (material)
            {
                case MasonryMaterial masonry:
                    Check(masonry, file.Code, rules);
                    break;
                case ConcreteMaterial concrete when !ConcreteProperties.IsClass(concrete.Class):
                    RefuseClass(concrete.Class, ConcreteProperties.ClassNames, rules);
                    break;
                case TimberMaterial timber when XlamRules.ValuesOf(timber, file.Catalogue) is null && !TimberProperties.IsClass(timber.Class):
                    RefuseClass(timber.Class, [.. file.Catalogue.TimberClasses.Keys, .. TimberProperties.ClassNames], rules);
                    break;
            }
        }
    }

    private static void RefuseClass(string typed, IReadOnlyCollection<string> classes, RecordRules rules) =>
        rules.Refuse(true, "class", "input.value.choice", Excerpt.Of(typed), Names.Listed(classes));

    private static void Check(MasonryMaterial masonry, CodeEdition edition, RecordRules rules)
    {
        if (rules.AreSound("typology", "features") && !rules.Log.Has("code"))
        {
            foreach (var problem in MasonryValidation.Problems(masonry, edition, rules.Path)) rules.Log.AddUnlessKnown(problem);
        }

        rules.Refuse(masonry is { Typology: not null, Unit: null, Fbk: not null }, "fbk", "input.masonry.typology-fbk");
        rules.Refuse(masonry is { Typology: null, Unit: not null, UnitWeight: null }, "unitWeight", "input.masonry.weight");
    }
}
