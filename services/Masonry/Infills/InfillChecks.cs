using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Infills;

/// <summary>Answers for every infill: checked out of its plane, designed elsewhere, or not checked.</summary>
internal static class InfillChecks
{
    public static void Run(MasonryBuilding building, FindingsBuilder findings)
    {
        if (building.Model.Infills.Count == 0) return;

        var crowds = Enumerable.Range(0, building.Model.Storeys.Count).Select(storey => Crowd(building, storey)).ToList();
        var used = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var infill in building.Model.Infills)
        {
            if (building.Typed.WallTypes[infill.Type].DesignedElsewhere) findings.DesignedElsewhere(infill.Id, "infill.elsewhere", infill.Type);
            else if (!building.Types.TryGetValue(infill.Type, out var type)) findings.NotChecked(infill.Id, "infill.not-checked.material", infill.Type);
            else if (StandingInfill.Is(type))
            {
                if (Spans(building, infill).Count == 0) findings.NotChecked(infill.Id, "infill.not-checked.free");
                findings.Assume($"wallTypes.{type.Name}.infill.restraint", "existing-masonry.assume.infill", type.Name);
            }
            else
            {
                new InfillDesign(infill, type, new InfillLoads(building, infill, type, crowds[infill.Storey]), findings).Run(Spans(building, infill));
                used.Add(infill.Type);
            }
        }

        foreach (var name in used) StateAssumptions(building.Types[name], findings);
    }

    public static List<InfillSpan> Spans(MasonryBuilding building, ModelInfill infill)
    {
        return InfillSpan.Of(infill, HasColumn(infill.From, infill.To), HasColumn(infill.To, infill.From));

        bool HasColumn(Point end, Point other) => infill.Columns.Select(id => building.ColumnFeet[id]).Any(at => at.DistanceTo(end) < at.DistanceTo(other));
    }

    /// <summary>The use with the hardest thrust among the floors that the storey stands on, or on the ground those over it. At least a dwelling.</summary>
    public static ImposedLoad Crowd(MasonryBuilding building, int storey) => building.Model.Floors
        .Where(floor => !floor.IsStair && floor.Storey == Math.Max(0, storey - 1)).Select(floor => building.Typed.FloorTypes[floor.Type].Category)
        .Append(UseCategory.A).Select(use => ImposedLoads.Of(building.Edition, use)).MaxBy(load => (load.Horizontal, load.Psi.Psi0))!;

    private static void StateAssumptions(MasonryType type, FindingsBuilder findings)
    {
        var (setting, restraint) = ($"wallTypes.{type.Name}.infill.restraint", type.Typed.Infill!.Restraint);
        if (!type.IsExisting) MaterialNotes.AddProperties(type, findings);
        findings.Assume(null, "infill.assume.method");
        if (InfillDesign.HasBars(restraint)) findings.Assume(setting, "infill.assume.bars", type.Name, type.Static.HorizontalCompression);
        else findings.Assume(setting, "infill.assume.mesh", type.Name, InfillResistance.MeshFactor);
        if (restraint.TieStrength is null) findings.Assume(setting + ".tieStrength", "infill.assume.ties", type.Name, InfillDesign.DefaultTieStrength);
    }
}
