using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

/// <summary>The fabric of walls, the thrusts of floors, and the works that restrain them.</summary>
internal static class MechanismRules
{
    public static void Check(Building building, ProblemLog log)
    {
        foreach (var (name, type) in building.WallTypes.Where(pair => pair.Value is { Fabric: not null, MadeFrom: null }))
        {
            Check(type, building, new RecordRules("wallTypes".Key(name), log));
        }

        foreach (var (name, type) in building.FloorTypes) Check(name, type, building, new RecordRules("floorTypes".Key(name), log));
        foreach (var work in building.Works) Check(work, building, WorksRules.Of(work, log));
    }

    private static void Check(WallType type, Building building, RecordRules rules)
    {
        var isMasonry = building.Materials.GetValueOrDefault(type.Material) is null or MasonryMaterial;
        rules.Refuse(!type.Existing || type.Infill is not null || (!isMasonry && rules.AreSound("material")), "fabric", "mechanism.input.fabric");
        var fabric = rules.Inside("fabric");
        fabric.Refuse(type.Fabric is { OuterLeaf: not null, Leaves: not 2 }, "outerLeaf", "mechanism.input.one-leaf");
        fabric.Refuse(type.Fabric!.OuterLeaf > type.Thickness - 0.05 && rules.AreSound("thickness"), "outerLeaf", "mechanism.input.thick-leaf");
    }

    private static void Check(string name, FloorType type, Building building, RecordRules rules)
    {
        var floors = (from storey in building.Storeys from floor in storey.Floors where floor.Type == name select (storey, floor)).ToList();
        var inTable = building.Storeys.Any(storey => storey.Piers.Any(pier => pier.Floor == name));
        var isLevel = floors.Count > 0 && floors.TrueForAll(placed => placed.floor.Slope is null);
        foreach (var (field, given) in new (string, object?)[] { ("roofThrust", type.RoofThrust), ("hipThrust", type.HipThrust) })
        {
            rules.Refuse(given is not null && inTable, field, "mechanism.input.table");
            rules.Refuse(given is not null && isLevel && !rules.Log.PlanIsDamaged, field, "mechanism.input.level");
        }

        rules.Refuse(type.Connection is not null && inTable, "connection", "mechanism.input.table");
        if (type.Vault is not { } vault) return;

        rules.Refuse(!type.Existing, "vault", "mechanism.input.new-vault");
        rules.Refuse(inTable, "vault", "mechanism.input.table");
        rules.Refuse(type.Connection == FloorConnection.Tied, "connection", "mechanism.input.tied-vault");
        var inside = rules.Inside("vault");
        inside.Refuse(vault.Springing < vault.Rise, "springing", "mechanism.input.springing");
        inside.Refuse(
            !rules.Log.PlanIsDamaged && floors.Exists(placed => (vault.Springing ?? vault.Rise) > placed.storey.Height),
            vault.Springing is null ? "rise" : "springing", "mechanism.input.deep-vault");
        inside.Refuse(vault is { Ties: not null, TieSpacing: null }, "tieSpacing", "input.value.needed-with", "ties");
        inside.Refuse(vault is { Ties: null, TieSpacing: not null }, "ties", "input.value.needed-with", "tieSpacing");
    }

    private static void Check(Work work, Building building, RecordRules rules)
    {
        if (((work as TieRods)?.Grade ?? (work as VaultTies)?.Grade) is { } grade)
        {
            rules.Refuse(!SteelGrade.IsGrade(grade), "grade", "input.value.choice", Excerpt.Of(grade), Names.Listed(SteelGrade.Names));
        }

        rules.Refuse(work is FrpBelt or StitchingBars && building.IsTable(), "", "mechanism.input.table");
        rules.Refuse(work is VaultFrp strips && strips.Width > strips.Spacing && rules.AreSound("spacing"), "width", "input.value.above", "spacing");
        if (work is not (VaultTies or VaultFrp) || rules.Log.PlanIsDamaged) return;

        var flat = WorkTargets.Of(building, (FloorWork)work).FirstOrDefault(target => building.FloorTypes[target.Type].Vault is null);
        rules.Refuse(flat is not null, "", "mechanism.input.no-vault", $"{flat?.Storey}/{flat?.Name}");
    }
}
