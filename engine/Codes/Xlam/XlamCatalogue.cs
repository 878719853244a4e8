using System.Globalization;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Xlam;

/// <summary>The built-in products, under the project's own. They are generic ones of usual sizes, and no maker's.</summary>
public static class XlamCatalogue
{
    /// <summary>mm, between a thickness and the sum of its layers.</summary>
    public const double ThicknessTolerance = 0.5;

    private static readonly Dictionary<string, Layup> BuiltInLayups = new double[][]
    {
        [20, 20, 20], [30, 20, 30], [30, 30, 30], [20, 20, 20, 20, 20], [30, 20, 20, 20, 30], [40, 20, 20, 20, 40], [30, 30, 30, 30, 30],
        [40, 20, 40, 20, 40], [40, 30, 40, 30, 40], [40, 40, 40, 40, 40], [30, 30, 30, 30, 30, 30, 30], [60, 30, 40, 30, 60], [80, 20, 40, 20, 80],
        [80, 30, 40, 30, 80], [80, 40, 40, 40, 80], [80, 30, 80, 30, 80], [80, 40, 80, 40, 80],
    }.ToDictionary(layers => string.Create(CultureInfo.InvariantCulture, $"XL{layers.Sum()}"), layers => new Layup { Layers = layers });

    private static readonly Dictionary<string, NailedConnector> BuiltInConnectors = new()
    {
        ["HD12"] = Connector(ConnectorKind.HoldDown, 12, 42, 3500, new() { Diameter = 16, Embedment = 0.25 }),
        ["HD20"] = Connector(ConnectorKind.HoldDown, 20, 63, 5500, new() { Diameter = 16, Embedment = 0.3 }),
        ["HD30"] = Connector(ConnectorKind.HoldDown, 30, 85, 8000, new() { Diameter = 20, Embedment = 0.35 }),
        ["HD45"] = Connector(ConnectorKind.HoldDown, 45, 110, 11000, new() { Diameter = 24, Embedment = 0.4 }),
        ["HD70"] = Connector(ConnectorKind.HoldDown, 70, 160, 16000, new() { Diameter = 27, Embedment = 0.55 }),
        ["ST12"] = Connector(ConnectorKind.Strap, 12, 35, 2500),
        ["ST24"] = Connector(ConnectorKind.Strap, 24, 60, 5000),
        ["ST45"] = Connector(ConnectorKind.Strap, 45, 110, 9000),
        ["AB12"] = Connector(ConnectorKind.Bracket, 12, 35, 3000, new() { Count = 2, Diameter = 12, Embedment = 0.12, Prying = 1.2 }),
        ["AB30"] = Connector(ConnectorKind.Bracket, 30, 75, 8000, new() { Count = 2, Diameter = 20, Embedment = 0.16, Prying = 1.2 }),
        ["FB12"] = Connector(ConnectorKind.FloorBracket, 12, 35, 2500),
        ["FB30"] = Connector(ConnectorKind.FloorBracket, 30, 75, 7000),
    };

    private static readonly Dictionary<string, TimberScrew> BuiltInScrews = new()
    {
        ["S6"] = new() { Diameter = 6, YieldMoment = 9.5, HeadResistance = 1.5 },
        ["S8"] = new() { Diameter = 8, YieldMoment = 20, HeadResistance = 2.2 },
        ["S10"] = new() { Diameter = 10, YieldMoment = 35, HeadResistance = 3.4 },
    };

    public static IReadOnlyDictionary<string, Layup> Layups(Catalogue own) => Merged(BuiltInLayups, own.Layups);

    public static IReadOnlyDictionary<string, NailedConnector> Connectors(Catalogue own) => Merged(BuiltInConnectors, own.Connectors);

    public static IReadOnlyDictionary<string, TimberScrew> Screws(Catalogue own) => Merged(BuiltInScrews, own.Screws);

    /// <summary>The name of the layup of a thickness in m: a built-in name before the project's others. Null if there is none.</summary>
    public static string? LayupOf(Catalogue own, double thickness) => Layups(own).Where(layup => Fits(layup.Value, thickness))
        .Select(layup => layup.Key).OrderBy(name => !BuiltInLayups.ContainsKey(name)).ThenBy(name => name, StringComparer.Ordinal).FirstOrDefault();

    public static bool Fits(Layup layup, double thickness) => Math.Abs(layup.Layers.Sum() - 1000 * thickness) <= ThicknessTolerance;

    private static Dictionary<string, T> Merged<T>(Dictionary<string, T> builtIn, IReadOnlyDictionary<string, T> own) =>
        own.Count == 0 ? builtIn : own.UnionBy(builtIn, entry => entry.Key).ToDictionary();

    private static NailedConnector Connector(ConnectorKind kind, int nails, double steel, double kser, ConnectorAnchors? anchors = null) =>
        new() { Kind = kind, Nails = nails, SteelResistance = steel, Kser = kser, Anchors = anchors };
}
