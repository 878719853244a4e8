using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Timber;

/// <summary>The factors that turn characteristic values of timber into design ones. NTC 2018 §4.4.6.</summary>
public static class TimberFactors
{
    /// <summary>γM of connections, column A of Tab. 4.4.III.</summary>
    public const double GammaConnection = 1.5;

    /// <summary>km of a rectangle in biaxial bending, §4.4.8.1.6.</summary>
    public const double Km = 0.7;

    /// <summary>ψ2 from which an imposed load is that of a store, and so of long duration.</summary>
    private const double StoragePsi2 = 0.8;

    /// <summary>§4.4.4, with snow at its longest.</summary>
    public static LoadDuration Duration(LoadCase load) => load.Kind switch
    {
        LoadKind.G1 or LoadKind.G2 => LoadDuration.Permanent,
        LoadKind.Imposed when load.Psi.Psi2 >= StoragePsi2 => LoadDuration.LongTerm,
        LoadKind.Imposed or LoadKind.Snow => LoadDuration.Medium,
        _ => LoadDuration.Instantaneous,
    };

    /// <summary>Tab. 4.4.IV, for solid timber and glulam.</summary>
    public static double Kmod(CodeEdition edition, int serviceClass, LoadDuration duration)
    {
        var exposed = serviceClass == 3;
        return duration switch
        {
            LoadDuration.Permanent => exposed ? 0.5 : 0.6,
            LoadDuration.LongTerm => exposed ? 0.55 : 0.7,
            LoadDuration.Medium => exposed ? 0.65 : 0.8,
            LoadDuration.ShortTerm => exposed ? 0.7 : 0.9,
            _ => exposed ? 0.9 : edition == CodeEdition.NTC2008 ? 1.0 : 1.1,
        };
    }

    /// <summary>Tab. 4.4.V.</summary>
    public static double Kdef(int serviceClass) => serviceClass switch { 1 => 0.6, 2 => 0.8, _ => 2.0 };

    /// <summary>Tab. 4.4.III. NTC 2008 has no column B.</summary>
    public static double GammaM(CodeEdition edition, TimberProperties timber) =>
        timber.ControlledProduction && edition == CodeEdition.NTC2018
            ? timber.Product == TimberProduct.Solid ? 1.45 : 1.35
            : timber.Product == TimberProduct.Solid ? 1.5 : 1.45;

    /// <summary>kh on the bending and tensile strengths, §11.7.1.1.</summary>
    public static double DepthFactor(TimberProduct product, double depth) => product == TimberProduct.Solid
        ? Math.Clamp(Math.Pow(0.15 / depth, 0.2), 1, 1.3)
        : Math.Clamp(Math.Pow(0.6 / depth, 0.1), 1, 1.1);

    /// <summary>kcr, the share of the width that resists shear despite cracks. Circolare C4.4.8.1.9.</summary>
    public static double CrackFactor(TimberProperties timber) => Math.Min(1, (timber.Product == TimberProduct.Solid ? 2.0 : 2.5) / timber.Fvk);

    /// <summary>λrel,m of a rectangle, with the critical stress of EN 1995-1-1 (6.32).</summary>
    public static double LateralSlenderness(TimberProperties timber, double width, double depth, double effectiveLength) =>
        Math.Sqrt(timber.Fmk * depth * effectiveLength / (0.78 * width * width * timber.E005));

    /// <summary>kcrit,m, §4.4.8.2.1.</summary>
    public static double Kcrit(double slenderness) =>
        slenderness <= 0.75 ? 1 : slenderness <= 1.4 ? 1.56 - 0.75 * slenderness : 1 / (slenderness * slenderness);
}
