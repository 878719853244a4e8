using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Input.Rules;

/// <summary>Fields of concrete floors and of the restraint of infills that contradict each other, or would be ignored.</summary>
internal static class SlabRules
{
    public static void Check(ProjectFile file, ProblemLog log)
    {
        foreach (var (name, type) in file.FloorTypes)
        {
            if (type.Concrete is { } slab) Check(type, slab, new RecordRules("floorTypes".Key(name), log));
        }

        foreach (var (name, type) in file.WallTypes)
        {
            if (type.Infill?.Restraint is not { } restraint) continue;

            var rules = new RecordRules("wallTypes".Key(name), log);
            var ofMasonry = !rules.AreSound("material") || file.Materials.GetValueOrDefault(type.Material) is null or MasonryMaterial;
            rules.Inside("infill").Refuse(!ofMasonry && restraint != new InfillRestraint(), "restraint", "infill.input.masonry-only");
            Check(restraint, rules.Inside("infill").Inside("restraint"));
        }
    }

    private static void Check(FloorType type, ConcreteFloor slab, RecordRules floor)
    {
        var rules = floor.Inside("concrete");
        if (slab.Ribs is not { } ribs)
        {
            rules.Refuse(slab.CrossTop is not null && type.CrossShare == 0 && floor.AreSound("crossShare"), "crossTop", "slab.input.two-way-only");
            return;
        }

        floor.Refuse(type.CrossShare > 0 && !type.DesignedElsewhere, "crossShare", "slab.input.one-way");
        rules.Refuse(slab.Bottom is not null, "bottom", "slab.input.solid-only");
        rules.Refuse(slab.Top is not null, "top", "slab.input.solid-only");
        rules.Refuse(slab.CrossBottom is not null, "crossBottom", "slab.input.solid-only");
        rules.Refuse(slab.CrossTop is not null, "crossTop", "slab.input.solid-only");
        if (!rules.AreSound("ribs", "depth")) return;

        rules.Inside("ribs").Refuse(ribs.Width >= ribs.Spacing, "width", "slab.input.no-blocks", ribs.Width, "spacing", ribs.Spacing);
        rules.Inside("ribs").Refuse(ribs.Topping >= slab.Depth, "topping", "slab.input.no-blocks", ribs.Topping, "depth", slab.Depth);
    }

    private static void Check(InfillRestraint restraint, RecordRules rules)
    {
        if (!rules.AreSound("kind")) return;

        rules.Refuse(restraint is { Kind: null, Bars: not null, MeshStrength: not null }, "bars", "input.value.either", "meshStrength", "bars");
        rules.Refuse(restraint is { Kind: InfillRestraintKind.PlasterMesh, Bars: not null }, "bars", "infill.input.other-kind", "bedJoints");
        rules.Refuse(restraint is { Kind: InfillRestraintKind.BedJoints, MeshStrength: not null }, "meshStrength", "infill.input.other-kind", "plasterMesh");
    }
}
