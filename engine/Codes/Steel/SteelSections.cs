using System.Globalization;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Steel;

/// <summary>The built-in profiles, by their nominal dimensions in mm: I sections of EN 10365, and cold-formed tubes of EN 10219.</summary>
public static class SteelSections
{
    private static readonly Dictionary<string, SteelProfile> BuiltIn = new(
    [
        I("IPE80", 80, 46, 3.8, 5.2, 5), I("IPE100", 100, 55, 4.1, 5.7, 7), I("IPE120", 120, 64, 4.4, 6.3, 7), I("IPE140", 140, 73, 4.7, 6.9, 7),
        I("IPE160", 160, 82, 5, 7.4, 9), I("IPE180", 180, 91, 5.3, 8, 9), I("IPE200", 200, 100, 5.6, 8.5, 12), I("IPE220", 220, 110, 5.9, 9.2, 12),
        I("IPE240", 240, 120, 6.2, 9.8, 15), I("IPE270", 270, 135, 6.6, 10.2, 15), I("IPE300", 300, 150, 7.1, 10.7, 15),
        I("IPE330", 330, 160, 7.5, 11.5, 18), I("IPE360", 360, 170, 8, 12.7, 18), I("IPE400", 400, 180, 8.6, 13.5, 21),
        I("IPE450", 450, 190, 9.4, 14.6, 21), I("IPE500", 500, 200, 10.2, 16, 21), I("IPE550", 550, 210, 11.1, 17.2, 24), I("IPE600", 600, 220, 12, 19, 24),

        I("HEA100", 96, 100, 5, 8, 12), I("HEA120", 114, 120, 5, 8, 12), I("HEA140", 133, 140, 5.5, 8.5, 12), I("HEA160", 152, 160, 6, 9, 15),
        I("HEA180", 171, 180, 6, 9.5, 15), I("HEA200", 190, 200, 6.5, 10, 18), I("HEA220", 210, 220, 7, 11, 18), I("HEA240", 230, 240, 7.5, 12, 21),
        I("HEA260", 250, 260, 7.5, 12.5, 24), I("HEA280", 270, 280, 8, 13, 24), I("HEA300", 290, 300, 8.5, 14, 27), I("HEA320", 310, 300, 9, 15.5, 27),
        I("HEA340", 330, 300, 9.5, 16.5, 27), I("HEA360", 350, 300, 10, 17.5, 27), I("HEA400", 390, 300, 11, 19, 27), I("HEA450", 440, 300, 11.5, 21, 27),
        I("HEA500", 490, 300, 12, 23, 27), I("HEA550", 540, 300, 12.5, 24, 27), I("HEA600", 590, 300, 13, 25, 27),

        I("HEB100", 100, 100, 6, 10, 12), I("HEB120", 120, 120, 6.5, 11, 12), I("HEB140", 140, 140, 7, 12, 12), I("HEB160", 160, 160, 8, 13, 15),
        I("HEB180", 180, 180, 8.5, 14, 15), I("HEB200", 200, 200, 9, 15, 18), I("HEB220", 220, 220, 9.5, 16, 18), I("HEB240", 240, 240, 10, 17, 21),
        I("HEB260", 260, 260, 10, 17.5, 24), I("HEB280", 280, 280, 10.5, 18, 24), I("HEB300", 300, 300, 11, 19, 27), I("HEB320", 320, 300, 11.5, 20.5, 27),
        I("HEB340", 340, 300, 12, 21.5, 27), I("HEB360", 360, 300, 12.5, 22.5, 27), I("HEB400", 400, 300, 13.5, 24, 27), I("HEB450", 450, 300, 14, 26, 27),
        I("HEB500", 500, 300, 14.5, 28, 27), I("HEB550", 550, 300, 15, 29, 27), I("HEB600", 600, 300, 15.5, 30, 27),

        I("HEM100", 120, 106, 12, 20, 12), I("HEM120", 140, 126, 12.5, 21, 12), I("HEM140", 160, 146, 13, 22, 12), I("HEM160", 180, 166, 14, 23, 15),
        I("HEM180", 200, 186, 14.5, 24, 15), I("HEM200", 220, 206, 15, 25, 18), I("HEM220", 240, 226, 15.5, 26, 18), I("HEM240", 270, 248, 18, 32, 21),
        I("HEM260", 290, 268, 18, 32.5, 24), I("HEM280", 310, 288, 18.5, 33, 24), I("HEM300", 340, 310, 21, 39, 27), I("HEM320", 359, 309, 21, 40, 27),
        I("HEM340", 377, 309, 21, 40, 27), I("HEM360", 395, 308, 21, 40, 27), I("HEM400", 432, 307, 21, 40, 27), I("HEM450", 478, 307, 21, 40, 27),
        I("HEM500", 524, 306, 21, 40, 27), I("HEM550", 572, 306, 21, 40, 27), I("HEM600", 620, 305, 21, 40, 27),

        .. Square(40, 3, 4), .. Square(50, 3, 4, 5), .. Square(60, 3, 4, 5), .. Square(70, 3, 4, 5), .. Square(80, 3, 4, 5, 6), .. Square(90, 3, 4, 5, 6),
        .. Square(100, 3, 4, 5, 6, 8), .. Square(120, 3, 4, 5, 6, 8, 10), .. Square(140, 4, 5, 6, 8, 10), .. Square(150, 4, 5, 6, 8, 10),
        .. Square(160, 4, 5, 6, 8, 10), .. Square(180, 5, 6, 8, 10), .. Square(200, 5, 6, 8, 10, 12.5), .. Square(250, 6, 8, 10, 12.5),
        .. Square(300, 8, 10, 12.5),

        .. Oblong(60, 40, 3, 4), .. Oblong(80, 40, 3, 4, 5), .. Oblong(100, 50, 3, 4, 5), .. Oblong(100, 60, 3, 4, 5), .. Oblong(120, 60, 3, 4, 5, 6),
        .. Oblong(120, 80, 3, 4, 5, 6), .. Oblong(140, 80, 4, 5, 6), .. Oblong(150, 100, 4, 5, 6, 8), .. Oblong(160, 80, 4, 5, 6, 8),
        .. Oblong(200, 100, 4, 5, 6, 8, 10), .. Oblong(250, 150, 5, 6, 8, 10), .. Oblong(300, 200, 6, 8, 10, 12.5), .. Oblong(400, 200, 8, 10, 12.5),

        .. Round(42.4, 3, 4), .. Round(48.3, 3, 4, 5), .. Round(60.3, 3, 4, 5), .. Round(76.1, 3, 4, 5), .. Round(88.9, 3, 4, 5, 6),
        .. Round(101.6, 3, 4, 5, 6), .. Round(114.3, 3, 4, 5, 6, 8), .. Round(139.7, 4, 5, 6, 8, 10), .. Round(168.3, 4, 5, 6, 8, 10),
        .. Round(193.7, 5, 6, 8, 10), .. Round(219.1, 5, 6, 8, 10, 12.5), .. Round(244.5, 6, 8, 10, 12.5), .. Round(273, 6, 8, 10, 12.5),
        .. Round(323.9, 6, 8, 10, 12.5),
    ], StringComparer.OrdinalIgnoreCase);

    public static IReadOnlyCollection<string> Names => BuiltIn.Keys;

    /// <summary>Null if neither the project nor the built-in catalogue has it.</summary>
    public static SteelSection? Find(string name, Catalogue catalogue) => Profile(name, catalogue) is { } profile ? SteelSection.Of(profile) : null;

    /// <summary>Case and spaces do not matter, so that <c>HEA 200</c> finds whatever <c>HEA200</c> does.</summary>
    public static SteelProfile? Profile(string name, Catalogue catalogue) =>
        catalogue.Profiles.GetValueOrDefault(name)
        ?? catalogue.Profiles.FirstOrDefault(own => Joined(own.Key).Equals(Joined(name), StringComparison.OrdinalIgnoreCase)).Value
        ?? BuiltIn.GetValueOrDefault(Joined(name));

    private static string Joined(string name) => name.Replace(" ", "", StringComparison.Ordinal);

    private static KeyValuePair<string, SteelProfile> I(string name, double height, double width, double web, double flange, double radius) =>
        new(name, new() { Shape = ProfileShape.I, Height = height, Width = width, Thickness = web, FlangeThickness = flange, RootRadius = radius });

    private static IEnumerable<KeyValuePair<string, SteelProfile>> Square(int side, params double[] walls) =>
        Tubes($"SHS{side}", ProfileShape.RectangularTube, side, side, walls);

    private static IEnumerable<KeyValuePair<string, SteelProfile>> Oblong(int height, int width, params double[] walls) =>
        Tubes($"RHS{height}x{width}", ProfileShape.RectangularTube, height, width, walls);

    private static IEnumerable<KeyValuePair<string, SteelProfile>> Round(double diameter, params double[] walls) =>
        Tubes("CHS" + diameter.ToString(CultureInfo.InvariantCulture), ProfileShape.RoundTube, diameter, null, walls);

    private static IEnumerable<KeyValuePair<string, SteelProfile>> Tubes(string size, ProfileShape shape, double height, double? width, double[] walls) =>
        walls.Select(wall => KeyValuePair.Create(
            size + "x" + wall.ToString(CultureInfo.InvariantCulture), new SteelProfile { Shape = shape, Height = height, Width = width, Thickness = wall }));
}
