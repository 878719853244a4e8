using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules;

/// <summary>X-LAM must be made of products that exist, and take no field that would be ignored.</summary>
internal static class XlamRules
{
    public static void Check(ProjectFile file, ProblemLog log)
    {
        Check(file.Catalogue, new RecordRules("catalogue", log));
        foreach (var (name, material) in file.Materials)
        {
            Check((material as TimberMaterial)?.Values, new RecordRules("materials".Key(name), log).Inside("values"));
        }

        foreach (var (name, type) in file.WallTypes)
        {
            var rules = new RecordRules("wallTypes".Key(name), log);
            if (!rules.AreSound("material") || log.Has("materials".Key(type.Material).Key("kind"))) continue;

            if (file.Materials.GetValueOrDefault(type.Material) is TimberMaterial && type.Infill is null) Check(type, file.Catalogue, rules);
            else rules.Refuse(type.Xlam is not null, "xlam", "xlam.input.not-timber");
        }

        foreach (var (name, type) in file.FloorTypes)
        {
            if (type.Xlam is not { } panels) continue;

            var rules = new RecordRules("floorTypes".Key(name), log);
            rules.Refuse(type.CrossShare > 0, "crossShare", "xlam.input.one-way");
            Check(panels, panels.Thickness, file.Catalogue, rules.Inside("xlam"), rules.Inside("xlam"));
        }

        foreach (var (name, type) in file.BalconyTypes)
        {
            var rules = new RecordRules("balconyTypes".Key(name), log);
            if (!rules.AreSound("material") || file.Materials.GetValueOrDefault(type.Material) is not TimberMaterial) continue;

            rules.Refuse(type.HeldBy != BalconyFixing.Floor, "heldBy", "xlam.input.balcony");
            rules.Refuse(type.Bars is not null, "bars", "xlam.input.not-for-xlam");
        }
    }

    /// <summary>The materials, with the project's own timber classes written into them.</summary>
    public static IReadOnlyDictionary<string, Material> Materials(ProjectFile file) => file.Materials.ToDictionary(
        entry => entry.Key, entry => entry.Value is TimberMaterial timber ? timber with { Values = ValuesOf(timber, file.Catalogue) } : entry.Value);

    /// <summary>Null for a built-in class.</summary>
    public static TimberClass? ValuesOf(TimberMaterial timber, Catalogue catalogue) => timber.Values
        ?? catalogue.TimberClasses.FirstOrDefault(entry => entry.Key.Equals(timber.Class.Trim(), StringComparison.OrdinalIgnoreCase)).Value;

    private static void Check(Catalogue catalogue, RecordRules rules)
    {
        foreach (var (name, values) in catalogue.TimberClasses) Check(values, rules.Inside("timberClasses").Inside(name));
        foreach (var (name, layup) in catalogue.Layups)
        {
            var layers = layup.Layers;
            var own = rules.Inside("layups").Inside(name);
            own.Refuse(
                own.AreSound("layers") && (layers.Count is < 3 or > 15 || layers.Count % 2 == 0 || !layers.SequenceEqual(layers.Reverse())),
                "layers", "xlam.input.layers");
        }

        foreach (var (name, connector) in catalogue.Connectors)
        {
            var own = rules.Inside("connectors").Inside(name);
            var anchored = connector.Kind is ConnectorKind.HoldDown or ConnectorKind.Bracket;
            own.Refuse(own.AreSound("kind") && anchored != connector.Anchors is not null, "anchors", "xlam.input.anchors");
        }

        if (!rules.AreSound("connectors")) return;

        var kinds = XlamCatalogue.Connectors(catalogue).Values.Select(connector => connector.Kind).Distinct();
        rules.Refuse(kinds.Count() < Enum.GetValues<ConnectorKind>().Length, "connectors", "xlam.input.kinds");
    }

    private static void Check(TimberClass? values, RecordRules rules)
    {
        if (values is null) return;

        rules.Refuse(values.E005 > values.E0Mean && rules.AreSound("e0Mean"), "e005", "input.value.above", "e0Mean");
        rules.Refuse(values.DensityK > values.DensityMean && rules.AreSound("densityMean"), "densityK", "input.value.above", "densityMean");
    }

    private static void Check(WallType type, Catalogue catalogue, RecordRules rules)
    {
        rules.Refuse(type.RingBeam is not null, "ringBeam", "xlam.input.not-for-xlam");
        rules.Refuse(type.Reinforcement is not null, "reinforcement", "xlam.input.not-for-xlam");
        rules.Refuse(type.Formwork != WallFormwork.Removable, "formwork", "xlam.input.not-for-xlam");
        var (panels, inside) = (type.Xlam ?? new(), rules.Inside("xlam"));
        Check(panels, type.Thickness, catalogue, inside, rules);
        foreach (var name in panels.Connectors) Known(name, XlamCatalogue.Connectors(catalogue), inside, "connectors");
    }

    /// <param name="sized">The record that holds the thickness.</param>
    private static void Check(XlamPanels panels, double thickness, Catalogue catalogue, RecordRules rules, RecordRules sized)
    {
        var layups = XlamCatalogue.Layups(catalogue);
        Known(panels.Layup, layups, rules, "layup");
        Known(panels.Screw, XlamCatalogue.Screws(catalogue), rules, "screw");
        if (!sized.AreSound("thickness") || !rules.AreSound("layup") || rules.Log.Has("catalogue".Key("layups"))) return;

        if (panels.Layup is null)
        {
            var sold = layups.Values.Select(layup => layup.Layers.Sum()).Distinct().Order().Select(sum => FormattableString.Invariant($"{sum:0.#}"));
            sized.Refuse(XlamCatalogue.LayupOf(catalogue, thickness) is null, "thickness", "xlam.input.no-layup", 1000 * thickness, string.Join(", ", sold));
        }
        else if (layups.GetValueOrDefault(panels.Layup) is { } layup)
        {
            sized.Refuse(!XlamCatalogue.Fits(layup, thickness), "thickness", "xlam.input.other-thickness", Excerpt.Of(panels.Layup), layup.Layers.Sum());
        }
    }

    private static void Known<T>(string? name, IReadOnlyDictionary<string, T> products, RecordRules rules, string field)
    {
        if (name is null || products.ContainsKey(name)) return;

        rules.Refuse(true, field, "input.reference.unknown", Excerpt.Of(name), "catalogue", Names.Advice(name, [.. products.Keys]));
    }
}
