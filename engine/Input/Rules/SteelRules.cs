using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules;

/// <summary>Steel grades, the project's own profiles, steel member types, and the details of steel and timber members.</summary>
internal static class SteelRules
{
    public static void Check(ProjectFile file, ProblemLog log)
    {
        foreach (var (name, material) in file.Materials)
        {
            if (material is not SteelMaterial steel || SteelGrade.IsGrade(steel.Grade)) continue;

            log.AddUnlessKnown("materials".Key(name).Key("grade"), "input.value.choice", Excerpt.Of(steel.Grade), Names.Listed(SteelGrade.Names));
        }

        foreach (var (name, profile) in file.Catalogue.Profiles) Check(profile, new RecordRules("catalogue".Key("profiles").Key(name), log));

        foreach (var (name, type) in file.MemberTypes)
        {
            var rules = new RecordRules("memberTypes".Key(name), log);
            if (!rules.AreSound("material") || log.Has("materials".Key(type.Material).Key("kind"))) continue;

            var material = file.Materials.GetValueOrDefault(type.Material);
            if (material is SteelMaterial) CheckSection(type, file.Catalogue, rules);
            rules.Refuse(material is ConcreteMaterial && type.Details != new MemberDetails(), "details", "steel.input.details");
            rules.Inside("details").Refuse(material is SteelMaterial && type.Details.ServiceClass is not null, "serviceClass", "steel.input.timber-only");
        }
    }

    private static void CheckSection(MemberType type, Catalogue catalogue, RecordRules rules)
    {
        rules.Refuse(type.Width is not null, "width", "steel.input.sized");
        rules.Refuse(type.Depth is not null, "depth", "steel.input.sized");
        rules.Refuse(type.Profile is null, "profile", "steel.input.no-profile");
        if (type.Profile is not { } typed || SteelSections.Profile(typed, catalogue) is not null) return;

        var nearest = Names.Nearest(typed, [.. catalogue.Profiles.Keys, .. SteelSections.Names]);
        rules.Refuse(nearest is null, "profile", "steel.input.unknown-profile", Excerpt.Of(typed));
        rules.Refuse(nearest is not null, "profile", "steel.input.mistyped-profile", Excerpt.Of(typed), Excerpt.Of(nearest ?? ""));
    }

    private static void Check(SteelProfile profile, RecordRules rules)
    {
        if (!rules.AreSound("shape", "height", "width", "thickness", "flangeThickness", "rootRadius")) return;

        var (open, round) = (profile.Shape == ProfileShape.I, profile.Shape == ProfileShape.RoundTube);
        rules.Refuse(!round && profile.Width is null, "width", "steel.input.shape-needs");
        rules.Refuse(open && profile.FlangeThickness is null, "flangeThickness", "steel.input.shape-needs");
        rules.Refuse(round && profile.Width is not null, "width", "steel.input.shape-lacks");
        rules.Refuse(!open && profile.FlangeThickness is not null, "flangeThickness", "steel.input.shape-lacks");
        rules.Refuse(!open && profile.RootRadius is not null, "rootRadius", "steel.input.shape-lacks");
        rules.Refuse(open && profile.HotFinished, "hotFinished", "steel.input.shape-lacks");

        // Some rolled sections are a little wider than they are high.
        rules.Refuse(!round && profile.Width > profile.Height * (open ? 1.2 : 1), "width", "steel.input.too-wide");
        rules.Refuse(SteelSection.IsSolid(profile), "", "steel.input.too-thick");
    }
}
