using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Input.Shapes;
using ReconstructionSuite.Engine.Input.Syntax;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Binding;

/// <summary>Checks the names by which one part of the file refers to a material, a type or a module.</summary>
internal sealed class References(MapNode project, ProblemLog log)
{
    private const string Materials = "materials";

    /// <summary>The section in which this field's value is defined; null if it is not a reference.</summary>
    public static string? SectionOf(Type owner, string key) => key switch
    {
        "material" => Materials,
        "module" => "modules",
        "wallType" => "wallTypes",
        Keywords.Type when owner == typeof(Wall) || owner == typeof(Parapet) || owner == typeof(TablePier) => "wallTypes",
        Keywords.Type when owner == typeof(Floor) => "floorTypes",
        Keywords.Type when owner == typeof(Balcony) => "balconyTypes",
        Keywords.Type when owner == typeof(StoreyColumn) || owner == typeof(StoreyBeam) || owner == typeof(StoreyBrace) => "memberTypes",
        "columns" or "beams" when owner == typeof(Infill) => "memberTypes",
        _ => null,
    };

    /// <returns>The name, or else one that exists, so that the checks that follow can run.</returns>
    public string Resolve(ScalarNode name, string section, Type owner, string path)
    {
        var defined = project[section] as MapNode;
        var kinds = section == Materials ? MaterialKinds(owner) : null;
        if (defined?.Entry(name.Text) is { } entry && Suits(entry, kinds)) return name.Text;

        var candidates = defined?.Entries.Where(other => Suits(other, kinds)).Select(other => other.Key).ToList() ?? [];
        var sectionIsReported = defined is null && (project[section] is not null || Shape.Project.Fields[section].IsRequired);
        if (!sectionIsReported && !log.IsFull)
        {
            log.Add(path, name.Position, defined?[name.Text] is MapNode other
                ? Messages.Get(
                    "input.reference.wrong-kind", Excerpt.Of(name.Text), KindOf(other)!, string.Join(" / ", kinds!), Names.Advice("", candidates))
                : Messages.Get("input.reference.unknown", Excerpt.Of(name.Text), section, Names.Advice(name.Text, candidates)));
        }

        var standIn = log.IsFull ? null : Names.Nearest(name.Text, candidates) ?? (section == "modules" ? null : candidates.FirstOrDefault());
        if (standIn is null) log.MarkPlanDamaged();
        return standIn ?? name.Text;
    }

    private static string[]? MaterialKinds(Type owner)
    {
        if (owner == typeof(WallType)) return ["masonry", "concrete", "timber"];
        if (owner == typeof(MemberType)) return ["concrete", "steel", "timber"];
        if (owner == typeof(Foundation)) return ["concrete", "masonry"];
        if (owner == typeof(BalconyType)) return ["concrete", "timber"];
        if (owner == typeof(TimberFloor) || owner == typeof(XlamFloor)) return ["timber"];

        return owner == typeof(RingBeam) || owner == typeof(ToppingSlab) || owner == typeof(ConcreteFloor) ? ["concrete"] : null;
    }

    /// <summary>A material of unknown kind has been reported where it is defined.</summary>
    private static bool Suits(MapEntry definition, string[]? kinds) =>
        kinds is null || definition.Value is not MapNode material || KindOf(material) is not { } kind || kinds.Contains(kind);

    private static string? KindOf(MapNode material) => ((VariantShape)Shape.Of(typeof(Material))).KindOf(material);
}
