using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

/// <summary>Existing masonry must be described in full, and a work on a wall must fit it.</summary>
internal static class ExistingMasonryRules
{
    /// <summary>Between a new opening and the end of its wall or another opening, m.</summary>
    private const double NarrowestPier = 0.3;

    public static void Check(Building building, ProblemLog log)
    {
        foreach (var (name, type) in building.WallTypes)
        {
            var rules = new RecordRules("wallTypes".Key(name), log);
            if (rules.AreSound("material") && building.Materials.GetValueOrDefault(type.Material) is MasonryMaterial masonry)
                Check(name, type, masonry, rules);
        }

        foreach (var storey in building.Storeys)
        {
            foreach (var wall in storey.Walls) Check(building, wall, new RecordRules("storeys".Item(storey.Name).Key("walls").Item(wall.Name), log));
        }

        foreach (var work in building.Works.OfType<WallWork>().Where(work => !log.PlanIsDamaged && !log.Has(WorksRules.Of(work, log).Path)))
        {
            Check(building, work, WorksRules.Of(work, log));
        }
    }

    private static void Check(string name, WallType type, MasonryMaterial masonry, RecordRules rules)
    {
        var material = new RecordRules("materials".Key(type.Material), rules.Log);
        var ofUnits = masonry is { Typology: null, Unit: not null };
        if (!type.Existing)
        {
            material.Refuse(ofUnits && masonry.KnowledgeLevel is not null, "knowledgeLevel", "existing-masonry.input.new-wall", name);
            material.Refuse(masonry.Tests is not null, "tests", "existing-masonry.input.new-wall", name);
            return;
        }

        material.Refuse(ofUnits && masonry.KnowledgeLevel is null, "knowledgeLevel", "existing-masonry.input.level", name);
        rules.Refuse(type.Reinforcement is not null, "reinforcement", "existing-masonry.input.reinforced");
        rules.Inside("infill").Refuse(
            type.Infill?.Restraint is { Kind: InfillRestraintKind.BedJoints } or { Bars: not null }, "restraint", "existing-masonry.input.bed-joints");
    }

    private static void Check(Building building, Wall wall, RecordRules rules)
    {
        if (!rules.AreSound("type") || building.WallTypes.GetValueOrDefault(wall.Type) is not { } type) return;

        var stands = type is { Existing: true, Infill: null } && building.Materials.GetValueOrDefault(type.Material) is MasonryMaterial;
        rules.Refuse(!stands && wall.Cracked is not null, "cracked", "existing-masonry.input.existing-only");
        rules.Refuse(!stands && wall.Lintels is not null, "lintels", "existing-masonry.input.existing-only");
    }

    private static void Check(Building building, WallWork work, RecordRules rules)
    {
        if (work is FrpStrips strips)
        {
            rules.Refuse(strips is { VerticalSpacing: null, HorizontalSpacing: null }, "", "existing-masonry.input.no-strips");
            rules.Refuse(strips.Width > strips.VerticalSpacing, "width", "input.value.above", "verticalSpacing");
            rules.Refuse(strips.Width > strips.HorizontalSpacing, "width", "input.value.above", "horizontalSpacing");
        }

        if (work is NewRingBeam ring) RefuseKind<ConcreteMaterial>(ring.Material, "concrete");
        if (work is not (CloseOpening or OpeningSteel)) return;

        rules.Refuse(building.IsTable(), "", "existing-masonry.input.table");
        if (building.IsTable()) return;

        var targets = WorkTargets.Of(building, work).ToList();
        rules.Refuse(work is NewLintels && targets.Count > 0 && targets.TrueForAll(target => WallOf(building, target).Openings.Count == 0), "",
            "existing-masonry.input.no-openings");
        rules.Refuse(work is not NewLintels && work.Walls.Count == 0, "walls", "existing-masonry.input.name-walls");
        if (work is OpeningSteel steel)
        {
            RefuseKind<SteelMaterial>(steel.Material, "steel");
            CheckProfile(building, steel, targets, rules);
        }

        foreach (var target in targets.Where(_ => work.Walls.Count > 0)) CheckOpening(building, work, target, rules);

        void RefuseKind<T>(string name, string kind) =>
            rules.Refuse(building.Materials.GetValueOrDefault(name) is not T, "material", "existing-masonry.input.material", name, kind);
    }

    private static void CheckProfile(Building building, OpeningSteel steel, List<WorkTarget> targets, RecordRules rules)
    {
        if (SteelSections.Find(steel.Profile, building.Catalogue) is not { } section)
        {
            rules.Refuse(true, "profile", "steel.input.unknown-profile", Excerpt.Of(steel.Profile));
            return;
        }

        foreach (var target in targets.Where(target => steel is OpeningFrame || WallOf(building, target).Openings.Count > 0))
        {
            var thickness = building.WallTypes[target.Type].Thickness;
            rules.Refuse(steel.Count * section.Width > thickness + Tolerances.Rounding, "count", "existing-masonry.input.too-wide",
                steel.Count * section.Width, Name(target), thickness);
        }

        rules.Refuse(steel is OpeningFrame { Opening: var hole } && Math.Min(hole.Width, hole.Height) < 3 * section.Height,
            "profile", "existing-masonry.input.no-room");
    }

    private static void CheckOpening(Building building, WallWork work, WorkTarget target, RecordRules rules)
    {
        var wall = WallOf(building, target);
        var others = building.Works.OfType<WallWork>()
            .Where(other => !ReferenceEquals(other, work) && WorkTargets.Of(building, other).Contains(target)).ToList();
        if (work is CloseOpening close)
        {
            rules.Refuse(close.Opening > wall.Openings.Count, "opening", "existing-masonry.input.no-such-opening", Name(target), wall.Openings.Count);
            rules.Refuse(others.OfType<CloseOpening>().Any(other => other.Opening == close.Opening), "opening", "existing-masonry.input.twice", Name(target));
        }

        if (work is not OpeningFrame { Opening: var hole }) return;

        var (extent, length) = (OpeningChanges.Extent(hole), wall.From.DistanceTo(wall.To));
        var room = new Interval(extent.Start - NarrowestPier, extent.End + NarrowestPier);
        rules.Refuse(room.Start < -Tolerances.Rounding || room.End > length + Tolerances.Rounding, "opening", "existing-masonry.input.outside",
            NarrowestPier, Name(target), length);
        rules.Refuse(others.OfType<OpeningFrame>().Any(other => IsNear(other.Opening)), "opening", "existing-masonry.input.twice", Name(target));
        foreach (var (index, old) in wall.Openings.Index().Where(pair => IsNear(pair.Item)))
        {
            var closing = others.OfType<CloseOpening>().FirstOrDefault(other => other.Opening == index + 1);
            var inside = extent.Contains(old.At) && extent.Contains(old.At + old.Width)
                && new Interval(hole.Sill, hole.Sill + hole.Height) is var up && up.Contains(old.Sill) && up.Contains(old.Sill + old.Height);
            rules.Refuse(closing is null ? !inside : !closing.Toothed, "opening", "existing-masonry.input.overlap", index + 1, Name(target), NarrowestPier);
        }

        bool IsNear(Opening other) => room.Overlap(OpeningChanges.Extent(other)) > Tolerances.Rounding;
    }

    private static Wall WallOf(Building building, WorkTarget target) =>
        building.Storeys.First(storey => storey.Name == target.Storey).Walls.First(wall => wall.Name == target.Name);

    private static string Name(WorkTarget target) => $"{target.Storey}/{target.Name}";
}
