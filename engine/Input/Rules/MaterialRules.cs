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
                case ConcreteMaterial concrete:
                    Check(concrete, rules);
                    break;
                case TimberMaterial timber when XlamRules.ValuesOf(timber, file.Catalogue) is null && !TimberProperties.IsClass(timber.Class):
                    RefuseClass(timber.Class, [.. file.Catalogue.TimberClasses.Keys, .. TimberProperties.ClassNames], rules);
                    break;
            }
        }
    }

    private static void RefuseClass(string typed, IReadOnlyCollection<string> classes, RecordRules rules) =>
        rules.Refuse(true, "class", "input.value.choice", Excerpt.Of(typed), Names.Listed(classes));

    private static void Check(ConcreteMaterial concrete, RecordRules rules)
    {
        var (classed, tested) = (concrete.Class.Length > 0, concrete.MeanStrength is not null || concrete.Cores is not null);
        if (classed && !ConcreteProperties.IsClass(concrete.Class)) RefuseClass(concrete.Class, ConcreteProperties.ClassNames, rules);
        rules.Refuse(!classed && !tested && rules.AreSound("meanStrength", "cores"), "class", "existing-rc.input.no-strength");
        if (!concrete.IsExisting) return;

        rules.Refuse(classed && tested, "class", "existing-rc.input.class-and-tests");
        rules.Refuse(concrete is { MeanStrength: not null, Cores: not null }, "meanStrength", "existing-rc.input.mean-and-tests", "cores");
        rules.Refuse(concrete is { BarYield: not null, BarSamples: not null }, "barYield", "existing-rc.input.mean-and-tests", "barSamples");
        rules.Refuse(concrete is { BarYield: null, BarSamples: null } && rules.AreSound("barSamples"), "barYield", "existing-rc.input.no-yield");
        rules.Refuse(concrete.Cores is [], "cores", "existing-rc.input.no-tests");
        rules.Refuse(concrete.BarSamples is [], "barSamples", "existing-rc.input.no-tests");
        foreach (var (index, core) in (concrete.Cores ?? []).Index())
        {
            var (sized, described) = (core is { Diameter: not null, Length: not null }, core is not { Diameter: null, Length: null, Moisture: null });
            rules.Refuse(!core.Corrected && !sized, "cores", "existing-rc.input.core-size", index + 1);
            rules.Refuse(core.Corrected && described, "cores", "existing-rc.input.core-corrected", index + 1);
            rules.Refuse(core.Length / core.Diameter is < 1 or > 2, "cores", "existing-rc.input.core-shape", index + 1);
        }
    }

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
