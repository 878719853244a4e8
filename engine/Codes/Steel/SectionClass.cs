using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Steel;

/// <summary>The class of a section, 1 to 4, which is that of its most slender part. NTC 4.2.3.1, Tab. 4.2.III to 4.2.V.</summary>
public static class SectionClass
{
    public const int Elastic = 3, Slender = 4;

    public static int InCompression(SteelSection section, SteelGrade steel) => Of(section, steel, compressed: 1, stressRatio: 1);

    public static int InBending(SteelSection section, SteelGrade steel) => Of(section, steel, compressed: 0.5, stressRatio: -1);

    /// <summary>Under an axial force, kN and positive in compression, with as much bending about y as the section can take beside it.</summary>
    public static int Under(SteelSection section, SteelGrade steel, double axial)
    {
        if (axial <= 0) return InBending(section, steel);

        var web = (section.IsOpen ? 1 : 2) * FlatWeb(section) * section.Web;
        return Of(section, steel, Math.Min(1, 0.5 + axial / (2 * web * steel.Fyd)), Math.Min(1, 2 * axial / (section.Area * steel.Fyd) - 1));
    }

    /// <summary>A web more slender than this buckles in shear before it yields. NTC [4.2.27], with η = 1.</summary>
    public static bool WebBucklesInShear(SteelSection section, SteelGrade steel) =>
        section.Shape != ProfileShape.RoundTube && section.WebHeight / section.Web > 72 * steel.Epsilon;

    /// <param name="compressed">α, the share of the web that is in compression when it is plastic.</param>
    /// <param name="stressRatio">ψ, between the stresses at the web's edges when it is elastic.</param>
    private static int Of(SteelSection section, SteelGrade steel, double compressed, double stressRatio)
    {
        var epsilon = steel.Epsilon;
        if (section.Shape == ProfileShape.RoundTube) return Rank(section.Height / section.Web / (epsilon * epsilon), 50, 70, 90);

        var flange = section.IsOpen
            ? Rank((section.Width - section.Web - 2 * section.Radius) / (2 * section.Flange) / epsilon, 9, 10, 14)
            : Rank((section.Width - 3 * section.Flange) / section.Flange / epsilon, 33, 38, 42);
        var web = Rank(
            FlatWeb(section) / section.Web / epsilon, 396 / (13 * compressed - 1), compressed > 0.5 ? 456 / (13 * compressed - 1) : 83,
            stressRatio > -1 ? 42 / (0.67 + 0.33 * stressRatio) : 124);
        return Math.Max(flange, web);
    }

    private static double FlatWeb(SteelSection section) => section.IsOpen ? section.WebHeight - 2 * section.Radius : section.Height - 3 * section.Web;

    private static int Rank(double slenderness, double first, double second, double third) =>
        slenderness <= first ? 1 : slenderness <= second ? 2 : slenderness <= third ? Elastic : Slender;
}
