using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

internal static class SteelFrameRules
{
    /// <summary>Closer anchors would split the masonry between them, m.</summary>
    private const double ClosestAnchors = 0.2;

    public static void Check(Building building, ProblemLog log)
    {
        var framed = new HashSet<WorkTarget>();
        foreach (var work in building.Works.OfType<SteelFrame>())
        {
            var (rules, material) = (WorksRules.Of(work, log), building.Materials.GetValueOrDefault(work.Material));
            var section = SteelSections.Find(work.Profile, building.Catalogue);
            rules.Refuse(material is not (null or SteelMaterial), "material", "pushover.input.frame-material");
            rules.Refuse(section is null, "profile", "steel.input.unknown-profile", Excerpt.Of(work.Profile));
            rules.Inside("anchors").Refuse(work.Anchors?.Spacing < ClosestAnchors, "spacing", "pushover.input.frame-anchors", ClosestAnchors);
            if (section is not null && material is SteelMaterial steel && SteelGrade.IsGrade(steel.Grade))
            {
                rules.Refuse(
                    SectionClass.InBending(section, SteelGrade.Of(steel.Grade, section.Flange)) == SectionClass.Slender,
                    "profile", "pushover.input.frame-slender");
            }

            var twice = WorkTargets.Of(building, work).Distinct().Where(target => !framed.Add(target)).ToList();
            if (twice is [var first, ..]) rules.Refuse(true, "", "pushover.input.frame-twice", first.Storey, first.Name);
        }
    }
}
