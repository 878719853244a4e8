using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

/// <summary>What stands is of concrete as it was found, what is new is of a class, and each work must suit the members that it goes on.</summary>
internal static class ExistingConcreteRules
{
    public static void Check(Building building, ProblemLog log)
    {
        CheckMaterials(building, log);
        if (log.PlanIsDamaged) return;

        var columns = building.Storeys.SelectMany(storey => storey.Columns, (storey, column) => new WorkTarget(storey.Name, column.Name, column.Type))
            .ToHashSet();
        var taken = new Dictionary<WorkTarget, string>();
        foreach (var work in building.Works.OfType<MemberWork>())
        {
            var (rules, targets) = (WorksRules.Of(work, log), WorkTargets.Of(building, work).Distinct().ToList());
            if (targets.Find(taken.ContainsKey) is { } shared)
            {
                rules.Refuse(true, "", "existing-rc.input.two-works", $"{shared.Storey}/{shared.Name}", taken[shared]);
            }
            foreach (var target in targets) taken.TryAdd(target, work.Name);
            if (targets.Count == 0) continue;

            var (onColumns, onBeams) = (targets.Exists(columns.Contains), !targets.TrueForAll(columns.Contains));
            if (work is ConcreteJacket jacket) Check(jacket, building, onColumns, onBeams, rules);
            if (work is SteelCage cage) Check(cage, onColumns, rules);
            if (work is FrpWrap wrap) Check(wrap, onColumns, rules);
        }
    }

    /// <param name="rules">Of the record that has the field <c>material</c>.</param>
    private static void CheckAge(Building building, string material, bool existing, RecordRules rules)
    {
        if (!rules.AreSound("material") || building.Materials.GetValueOrDefault(material) is not ConcreteMaterial concrete) return;

        rules.Refuse(existing && !concrete.IsExisting, "material", "existing-rc.input.needs-found", material);
        rules.Refuse(!existing && concrete.IsExisting, "material", "existing-rc.input.needs-new", material);
    }

    private static void CheckMaterials(Building building, ProblemLog log)
    {
        foreach (var (name, type) in building.MemberTypes) Age(type.Material, type.Existing, "memberTypes".Key(name));
        foreach (var (name, type) in building.BalconyTypes) Age(type.Material, type.Existing, "balconyTypes".Key(name));
        foreach (var (name, type) in building.WallTypes)
        {
            Age(type.Material, type.Existing, "wallTypes".Key(name));
            Age(type.RingBeam?.Material, type.Existing, "wallTypes".Key(name).Key("ringBeam"));
        }

        foreach (var (name, type) in building.FloorTypes)
        {
            Age(type.Concrete?.Material, type.Existing, "floorTypes".Key(name).Key("concrete"));
            Age(type.Timber?.Slab?.Material, type.Existing, "floorTypes".Key(name).Key("timber").Key("slab"));
        }

        // Foundations that someone else checks need no strength here.
        if (building.Foundations is { DesignedElsewhere: false } footings) Age(footings.Material, footings.Existing, "foundations");
        Age(building.Foundations?.NewFootings?.Material, existing: false, "foundations".Key("newFootings"));
        foreach (var work in building.Works) Age(ConcreteOf(work), existing: false, WorksRules.Of(work, log).Path);

        void Age(string? material, bool existing, string path)
        {
            if (material is not null) CheckAge(building, material, existing, new(path, log));
        }
    }

    private static string? ConcreteOf(Work work) => work switch
    {
        ConcreteJacket jacket => jacket.Material,
        NewRingBeam beam => beam.Material,
        FloorTopping topping => topping.Material,
        SideBeamWork beams => beams.Material,
        Underpinning underpinning => underpinning.Material,
        _ => null,
    };

    private static void Check(ConcreteJacket jacket, Building building, bool onColumns, bool onBeams, RecordRules rules)
    {
        rules.Refuse(onColumns && onBeams, "", "existing-rc.input.jacket-both");
        if (onColumns && onBeams) return;

        rules.Refuse(onColumns && jacket.Bars is null, "bars", "existing-rc.input.jacket-bars");
        rules.Refuse(jacket.Bars is { Count: var count } && (count < 4 || count % 2 == 1), "bars.count", "rc.input.column-bars");
        rules.Refuse(onBeams && jacket.Bars is not null, "bars", "existing-rc.input.no-columns");
        rules.Refuse(onBeams && jacket.Joints, "joints", "existing-rc.input.no-columns");
        foreach (var (field, row) in new[] { ("top", jacket.Top), ("bottom", jacket.Bottom) })
        {
            rules.Refuse(onBeams && row is null, field, "existing-rc.input.jacket-bars");
            rules.Refuse(onColumns && row is not null, field, "existing-rc.input.no-beams");
            rules.Refuse(row?.Count < 2, field.Key("count"), "rc.input.beam-bars");
        }

        if (building.Materials.GetValueOrDefault(jacket.Material) is not ConcreteMaterial concrete)
        {
            rules.Refuse(true, "material", "existing-rc.input.jacket-material");
            return;
        }

        if (!rules.AreSound("stirrups")) return;

        var thickest = new[] { jacket.Bars, jacket.Top, jacket.Bottom }.Max(row => row?.Diameter ?? 0);
        var least = (concrete.Cover ?? BeamCage.DefaultCover) + (jacket.Stirrups.Diameter + thickest) / 1000;
        rules.Refuse(jacket.Thickness < least - 1e-9, "thickness", "existing-rc.input.jacket-thin", least);
    }

    private static void Check(SteelCage cage, bool onColumns, RecordRules rules)
    {
        rules.Refuse(!SteelGrade.IsGrade(cage.Grade), "grade", "input.value.choice", Excerpt.Of(cage.Grade), Names.Listed(SteelGrade.Names));
        rules.Refuse(cage.Spacing < cage.BattenWidth / 1000 - 1e-9, "spacing", "existing-rc.input.overlap");
        rules.Refuse(cage.Joints && !onColumns, "joints", "existing-rc.input.no-columns");
    }

    private static void Check(FrpWrap wrap, bool onColumns, RecordRules rules)
    {
        rules.Refuse(wrap.Strips?.Spacing < wrap.Strips?.Width, "strips.spacing", "existing-rc.input.overlap");
        rules.Refuse(wrap.JointPlies > 0 && !onColumns, "jointPlies", "existing-rc.input.no-columns");
        rules.Refuse(wrap is { Plies: 0, JointPlies: 0 }, "plies", "existing-rc.input.no-plies");
        rules.Refuse(wrap is { JointAnchors: true, JointPlies: 0 }, "jointAnchors", "existing-rc.input.no-joint-plies");
    }
}
