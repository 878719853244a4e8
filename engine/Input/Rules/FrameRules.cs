using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Engine.Input.Rules;

/// <summary>Member types of concrete and timber whose fields are missing, contradict each other, or would be silently ignored.</summary>
internal static class FrameRules
{
    public static void Check(ProjectFile file, ProblemLog log)
    {
        var plans = file.Storeys.Concat(file.Modules.Values).ToList();
        var infills = file.WallTypes.Values.Select(type => type.Infill).ToList();
        var columns = plans.SelectMany(plan => plan.Columns, (_, column) => column.Type).Concat(infills.Select(infill => infill?.Columns)).ToHashSet();
        var beams = plans.SelectMany(plan => plan.Beams, (_, beam) => beam.Type).Concat(infills.Select(infill => infill?.Beams)).ToHashSet();
        foreach (var (name, type) in file.MemberTypes)
        {
            var rules = new RecordRules("memberTypes".Key(name), log);
            if (!rules.AreSound("material") || log.Has("materials".Key(type.Material).Key("kind"))) continue;
            if (file.Materials.GetValueOrDefault(type.Material) is not { } material) continue;

            if (material is ConcreteMaterial or TimberMaterial)
            {
                rules.Refuse(type.Width is null, "width", "rc.input.size");
                rules.Refuse(type.Depth is null, "depth", "rc.input.size");
                rules.Refuse(type.Profile is not null, "profile", "rc.input.profile");
            }

            rules.Refuse(material is not ConcreteMaterial && type.Reinforcement is not null, "reinforcement", "rc.input.concrete-only");
            if (material is not ConcreteMaterial concrete) continue;

            CheckRoom(type, concrete, rules);
            if (type.Reinforcement is { } bars) Check(bars, columns.Contains(name), beams.Contains(name), rules.Inside("reinforcement"));
        }

        foreach (var (name, type) in file.WallTypes.Where(type => type.Value.Infill is not null))
        {
            var rules = new RecordRules("wallTypes".Key(name), log);
            rules.Refuse(type.RingBeam is not null, "ringBeam", "rc.input.infill-ring-beam");
            rules.Refuse(type.GravityOnly, "gravityOnly", "rc.input.infill-gravity");
        }
    }

    private static void CheckRoom(MemberType type, ConcreteMaterial concrete, RecordRules rules)
    {
        // Two covers, two hoops and two bars with a gap between them.
        var least = 2 * (concrete.Cover ?? BeamCage.DefaultCover) + 0.08;
        rules.Refuse(type.Width < least - 1e-9, "width", "rc.input.no-room", least);
        rules.Refuse(type.Depth < least - 1e-9, "depth", "rc.input.no-room", least);
    }

    private static void Check(MemberReinforcement given, bool isColumn, bool isBeam, RecordRules rules)
    {
        var (columnsOnly, beamsOnly) = (isColumn && !isBeam, isBeam && !isColumn);
        rules.Refuse(columnsOnly && given.Top is not null, "top", "rc.input.beams-only");
        rules.Refuse(columnsOnly && given.Bottom is not null, "bottom", "rc.input.beams-only");
        rules.Refuse(columnsOnly && given.Legs is not null, "legs", "rc.input.beams-only");
        rules.Refuse(beamsOnly && given.Bars is not null, "bars", "rc.input.columns-only");
        rules.Refuse(beamsOnly && given.JointHoops is not null, "jointHoops", "rc.input.columns-only");
        rules.Refuse(given.Bars is { Count: var count } && (count < 4 || count % 2 == 1), "bars.count", "rc.input.column-bars");
        rules.Refuse(given.Top?.Count < 2, "top.count", "rc.input.beam-bars");
        rules.Refuse(given.Bottom?.Count < 2, "bottom.count", "rc.input.beam-bars");
    }
}
