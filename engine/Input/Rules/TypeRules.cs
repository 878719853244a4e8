using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Loads;

namespace ReconstructionSuite.Engine.Input.Rules;

/// <summary>Wall and floor types whose fields contradict each other, or would be silently ignored.</summary>
internal static class TypeRules
{
    public static void Check(ProjectFile file, ProblemLog log)
    {
        foreach (var (name, type) in file.WallTypes)
        {
            var rules = new RecordRules("wallTypes".Key(name), log);
            if (rules.AreSound("material") && !log.Has("materials".Key(type.Material).Key("kind")))
            {
                Check(type, file.Materials.GetValueOrDefault(type.Material), rules);
            }
        }

        foreach (var (name, type) in file.FloorTypes) Check(type, new RecordRules("floorTypes".Key(name), log));
    }

    private static void Check(WallType type, Material? material, RecordRules rules)
    {
        rules.Refuse(material is ConcreteMaterial && type.RingBeam is not null, "ringBeam", "input.wall.ring-beam");
        rules.Refuse(type is { Infill: not null, RingBeam: not null }, "ringBeam", "input.wall.infill");
        rules.Refuse(type is { Infill: not null, Reinforcement: not null }, "reinforcement", "input.wall.infill");
        rules.Refuse(type is { Infill: not null, GravityOnly: true }, "gravityOnly", "input.wall.infill");
        rules.Inside("infill").Refuse(type.Infill is { Columns: null, ColumnDirection: not 0 }, "columnDirection", "input.wall.no-columns");
        if (material is not MasonryMaterial) return;

        rules.Refuse(type.Formwork != WallFormwork.Removable, "formwork", "input.wall.concrete-only");
        rules.Refuse(type.Reinforcement?.Joint is not null, "reinforcement.joint", "input.wall.concrete-only");
        rules.Refuse(type.Reinforcement?.Inclined is not null, "reinforcement.inclined", "input.wall.concrete-only");
        rules.Refuse(type.Reinforcement?.Ties is not null, "reinforcement.ties", "input.wall.concrete-only");
    }

    private static void Check(FloorType type, RecordRules rules)
    {
        rules.Refuse(
            type is { SelfWeight: null, Timber: null, Xlam: null, Concrete: null } && type.Layers.All(layer => layer.Kind != PermanentKind.G1),
            "", "input.floor.no-weight");
        rules.Refuse(
            type is { Partitions: not null, PartitionWeight: not null }, "partitionWeight", "input.value.either", "partitions", "partitionWeight");
        rules.Refuse(
            type is { Diaphragm: Diaphragm.Rigid, ShearStiffness: not null } && rules.AreSound("diaphragm"), "shearStiffness", "input.floor.rigid");
        rules.Refuse(new object?[] { type.Timber, type.Xlam, type.Concrete }.Count(structure => structure is not null) > 1, "", "input.floor.one-structure");
        foreach (var layer in type.Layers) Check(layer, rules.Inside("layers".Item(layer.Name)));
        if (type.Timber is { } timber) Check(timber, rules.Inside("timber"));
    }

    private static void Check(FloorLayer layer, RecordRules rules)
    {
        try
        {
            if (!rules.Log.Has(rules.Path)) BuildUp.Weight(layer, rules.Path);
        }
        catch (BadInputException error)
        {
            foreach (var problem in error.Problems) rules.Log.Add(problem);
        }
    }

    private static void Check(TimberFloor timber, RecordRules rules)
    {
        rules.Refuse(timber is { Connectors: not null, Slab: null }, "connectors", "input.floor.connectors");
        rules.Refuse(timber.Beams.Width > timber.Beams.Spacing && rules.AreSound("beams"), "beams.width", "input.value.above", "spacing");
        rules.Refuse(timber.Joists?.Width > timber.Joists?.Spacing && rules.AreSound("joists"), "joists.width", "input.value.above", "spacing");
        rules.Refuse(
            timber.Connectors?.SpacingMin > timber.Connectors?.SpacingMax && rules.AreSound("connectors"),
            "connectors.spacingMin", "input.value.above", "spacingMax");
    }
}
