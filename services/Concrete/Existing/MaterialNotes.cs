using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>States the strengths of each existing concrete, and warns where its tests are too few for its knowledge level. Circolare C8.5.4.2.</summary>
internal static class MaterialNotes
{
    public static void Write(ConcreteBuilding building)
    {
        var findings = building.Findings;
        foreach (var (name, material) in building.Typed.Materials)
        {
            if (material is not ConcreteMaterial { IsExisting: true } concrete) continue;

            var (found, design, level) = (FoundStrengths.Of(concrete), ConcreteProperties.Of(concrete), concrete.KnowledgeLevel ?? KnowledgeLevel.LC1);
            findings.Assume(
                $"materials.{name}.knowledgeLevel", "existing-rc.assume.strengths", name, found.Concrete, found.Steel, level.ToString(),
                found.ConfidenceFactor, design.Fcd, design.Fyd, design.ElasticModulus);
            if (found.ConfidenceFactor < FoundStrengths.ConfidenceFactorOf(level)) findings.Warn(null, "existing-rc.warn.low-factor", name, level.ToString());

            if (concrete.Survey?.PermanentLoadFactor is { } factor)
            {
                findings.Assume($"materials.{name}.survey.permanentLoadFactor", "existing-rc.assume.permanent-loads", name, factor);
            }

            var storeys = building.Model.Members.Where(member => building.Typed.MemberTypes[member.Type].Material == name).Select(member => member.Storey)
                .Concat(building.Model.Walls.Where(wall => building.Typed.WallTypes[wall.Type].Material == name).Select(wall => wall.Storey)).Distinct()
                    .ToList();
            if (storeys.Count == 0) continue;

            if (concrete.BarSurface is null) findings.Assume($"materials.{name}.barSurface", "existing-rc.assume.smooth", name);

            var each = FoundStrengths.TestsNeeded(level, concrete.Survey?.Records ?? false);
            var (cores, samples) = (each * storeys.Sum(storey => Math.Ceiling(building.Model.Storeys[storey].GrossArea / FoundStrengths.CoredArea)),
                each * storeys.Count);
            if (FoundStrengths.CoresCounted(concrete.Cores?.Count ?? 0, concrete.Survey?.NonDestructiveTests ?? 0) < cores
                || (concrete.BarSamples?.Count ?? 0) < samples)
            {
                findings.Warn(null, "existing-rc.warn.few-tests", name, level.ToString(), cores, samples, concrete.Cores?.Count ?? 0,
                    concrete.BarSamples?.Count ?? 0);
            }
        }
    }
}
