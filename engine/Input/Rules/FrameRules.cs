using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Structure.Existing.Frames;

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
            rules.Refuse(type.Weightless && (material is SteelMaterial || columns.Contains(name)), "weightless", "existing-rc.input.weightless");
            rules.Refuse(type is { Weightless: true, Existing: false }, "weightless", "existing-rc.input.existing-only");
            if (material is not ConcreteMaterial concrete) continue;

            if (!type.Existing) CheckRoom(type, concrete, rules);
            if (type.Reinforcement is not { } bars) continue;

            Check(bars, columns.Contains(name), beams.Contains(name), type.Existing, rules.Inside("reinforcement"));
            CheckAsFound(type, concrete, columns.Contains(name), beams.Contains(name), rules.Inside("reinforcement"));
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

    private static void Check(MemberReinforcement given, bool isColumn, bool isBeam, bool existing, RecordRules rules)
    {
        var (columnsOnly, beamsOnly) = (isColumn && !isBeam, isBeam && !isColumn);
        rules.Refuse(columnsOnly && given.Top is not null, "top", "rc.input.beams-only");
        rules.Refuse(columnsOnly && given.Bottom is not null, "bottom", "rc.input.beams-only");
        rules.Refuse(columnsOnly && !existing && given.Legs is not null, "legs", "rc.input.beams-only");
        rules.Refuse(beamsOnly && given.Bars is not null, "bars", "rc.input.columns-only");
        rules.Refuse(beamsOnly && given.JointHoops is not null, "jointHoops", "rc.input.columns-only");
        rules.Refuse(given.Bars is { Count: var count } && (count < 4 || count % 2 == 1), "bars.count", "rc.input.column-bars");
        rules.Refuse(!existing && given.Top?.Count < 2, "top.count", "rc.input.beam-bars");
        rules.Refuse(!existing && given.Bottom?.Count < 2, "bottom.count", "rc.input.beam-bars");
    }

    /// <summary>The fields that describe the bars of an existing member.</summary>
    private static void CheckAsFound(MemberType type, ConcreteMaterial concrete, bool isColumn, bool isBeam, RecordRules rules)
    {
        var given = type.Reinforcement!;
        Only(given.ExtraTop, "extraTop", MemberKind.Beam);
        Only(given.ExtraBottom, "extraBottom", MemberKind.Beam);
        Only(given.Midspan, "midspan", MemberKind.Beam);
        Only(given.BentUp, "bentUp", MemberKind.Beam);
        Only(given.BarsAlongDepth, "barsAlongDepth", MemberKind.Column);
        Only(given.EndZone, "endZone");
        Only(given.BarAxis, "barAxis");
        Only(given.HookAngle, "hookAngle");
        Only(given.Lap, "lap");
        Only(given.SeismicDetailing ? given : null, "seismicDetailing");
        if (!type.Existing) return;

        rules.Refuse(given.Environment is not null, "environment", "existing-rc.input.new-only");
        rules.Refuse(given.BarsAlongDepth > given.Bars?.Count / 2, "barsAlongDepth", "existing-rc.input.bars-along-depth");
        rules.Refuse(given.Lap is { Hooked: true } && concrete.BarSurface == BarSurface.Ribbed, "lap.hooked", "existing-rc.input.hooked-ribs");
        var tight = 3 * BuiltMember.BarAxis(given, concrete) > Math.Min(type.Width ?? double.MaxValue, type.Depth ?? double.MaxValue);
        rules.Refuse(tight, "barAxis", "existing-rc.input.bar-axis");

        void Only(object? value, string field, MemberKind? kind = null)
        {
            if (value is null) return;

            rules.Refuse(!type.Existing, field, "existing-rc.input.existing-only");
            rules.Refuse(kind == MemberKind.Beam && isColumn && !isBeam, field, "rc.input.beams-only");
            rules.Refuse(kind == MemberKind.Column && isBeam && !isColumn, field, "rc.input.columns-only");
        }
    }
}
