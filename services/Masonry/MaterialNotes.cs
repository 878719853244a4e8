using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry;

/// <summary>Whether each new masonry is allowed here, and what was assumed of it or must be asked of its supplier.</summary>
internal static class MaterialNotes
{
    public static void Add(MasonryBuilding building, FindingsBuilder findings)
    {
        var storeys = building.Walls.Select(wall => wall.Model.Storey).Distinct().Count();
        var bearing = building.Walls.Select(wall => wall.Type).ToHashSet();
        var parapets = building.Model.Parapets.Where(parapet => building.IsOurs(parapet.Type)).Select(parapet => building.Types[parapet.Type]);
        foreach (var type in bearing.Union(parapets).Where(type => !type.IsExisting).OrderBy(type => type.Name, StringComparer.Ordinal))
        {
            // A parapet bears no load, so only the rules for its steel apply to it.
            var use = bearing.Contains(type)
                ? new MasonryUse(building.Seismicity, type.IsReinforced, storeys, building.Height)
                : new MasonryUse(Seismicity.VeryLow, type.IsReinforced, 1, 0);
            foreach (var objection in MasonryAdmissibility.Objections(type.Typed.Material, type.Material, use))
            {
                findings.NotAdmissible(null, objection.Key, [.. objection.Values]);
            }

            AddProperties(type, findings);
            if (bearing.Contains(type)) AddRequirements(type, building.Seismicity, findings);
        }
    }

    public static void AddProperties(MasonryType type, FindingsBuilder findings)
    {
        var (name, material, properties) = (type.Typed.Material, type.Material, type.Properties);
        if (material.GammaM is null) findings.Assume($"materials.{name}.gammaM", "masonry.assume.gamma", name, MasonryStrengths.DefaultGammaM);
        if (material.UnitWeight is null) findings.Assume($"materials.{name}.unitWeight", "masonry.assume.unit-weight", name, properties.UnitWeight);
        findings.Assume(
            $"materials.{name}.compressiveStrength", "masonry.assume.properties", name, properties.CompressiveStrength, type.Static.Cohesion,
            properties.ElasticModulus, properties.ShearModulus, type.Static.Factor, type.Seismic.Factor);
        if (material.Typology is null) return;

        findings.Warn(null, "masonry.warn.typology", name, properties.CompressiveStrength / properties.ConfidenceFactor);
        if (material is { KnowledgeLevel: null, ConfidenceFactor: null })
            findings.Assume($"materials.{name}.knowledgeLevel", "masonry.assume.knowledge", name);
    }

    private static void AddRequirements(MasonryType type, Seismicity seismicity, FindingsBuilder findings)
    {
        var (name, material) = (type.Typed.Material, type.Material);
        findings.Assume($"materials.{name}.fbkHorizontal", "masonry.assume.horizontal-masonry", name, type.Static.HorizontalCompression);
        if (material.Typology is not null)
        {
            if (seismicity != Seismicity.VeryLow && MasonryUnits.Class(material) != UnitClass.UnsquaredStone)
                findings.Assume($"materials.{name}.fbk", "masonry.assume.typology-units", name);
            return;
        }

        if (material.FbkHorizontal is null && MasonryUnits.HorizontalStrength(material) is { } horizontal)
            findings.Assume($"materials.{name}.fbkHorizontal", "masonry.assume.horizontal-unit", name, horizontal);
        if (material is { Voids: null, Unit: not MasonryUnit.Stone })
            findings.Assume($"materials.{name}.voids", "masonry.assume.voids", name, 100 * MasonryUnits.Voids(material));
        if (material.CompressiveStrength is null
            && (material.Joints != MasonryJoints.Ordinary || MasonryUnits.Class(material) == UnitClass.Perforated))
            findings.Assume($"materials.{name}.compressiveStrength", "masonry.assume.tested-strength", name, type.Properties.CompressiveStrength);
    }
}
