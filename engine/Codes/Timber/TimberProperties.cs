using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Timber;

public enum TimberProduct { Solid, Glulam }

/// <summary>Characteristic values of a strength class: strengths and moduli in MPa, densities in kg/m³.</summary>
public sealed record TimberProperties(
    string Class, TimberProduct Product, double Fmk, double Ft0k, double Fc0k, double Fc90k, double Fvk,
    double E0Mean, double E005, double GMean, double DensityK, double DensityMean)
{
    /// <summary>EN 338:2016 for solid timber and EN 14080:2013 for glulam, to which NTC 11.7 refers.</summary>
    private static readonly TimberProperties[] Table =
    [
        new("C14", TimberProduct.Solid, 14, 7.2, 16, 2.0, 3.0, 7000, 4700, 440, 290, 350),
        new("C16", TimberProduct.Solid, 16, 8.5, 17, 2.2, 3.2, 8000, 5400, 500, 310, 370),
        new("C18", TimberProduct.Solid, 18, 10, 18, 2.2, 3.4, 9000, 6000, 560, 320, 380),
        new("C20", TimberProduct.Solid, 20, 11.5, 19, 2.3, 3.6, 9500, 6400, 590, 330, 400),
        new("C22", TimberProduct.Solid, 22, 13, 20, 2.4, 3.8, 10000, 6700, 630, 340, 410),
        new("C24", TimberProduct.Solid, 24, 14.5, 21, 2.5, 4.0, 11000, 7400, 690, 350, 420),
        new("C27", TimberProduct.Solid, 27, 16.5, 22, 2.5, 4.0, 11500, 7700, 720, 360, 430),
        new("C30", TimberProduct.Solid, 30, 19, 24, 2.7, 4.0, 12000, 8000, 750, 380, 460),
        new("D24", TimberProduct.Solid, 24, 14, 21, 4.9, 3.7, 10000, 8400, 630, 485, 580),
        new("D30", TimberProduct.Solid, 30, 18, 24, 5.3, 3.9, 11000, 9200, 690, 530, 640),
        new("GL20h", TimberProduct.Glulam, 20, 16, 20, 2.5, 3.5, 8400, 7000, 650, 340, 370),
        new("GL24h", TimberProduct.Glulam, 24, 19.2, 24, 2.5, 3.5, 11500, 9600, 650, 385, 420),
        new("GL28h", TimberProduct.Glulam, 28, 22.3, 28, 2.5, 3.5, 12600, 10500, 650, 425, 460),
        new("GL32h", TimberProduct.Glulam, 32, 25.6, 32, 2.5, 3.5, 14200, 11800, 650, 440, 490),
        new("GL24c", TimberProduct.Glulam, 24, 17, 21.5, 2.5, 3.5, 11000, 9100, 650, 365, 400),
        new("GL28c", TimberProduct.Glulam, 28, 19.5, 24, 2.5, 3.5, 12500, 10400, 650, 390, 420),
        new("GL32c", TimberProduct.Glulam, 32, 19.5, 24.5, 2.5, 3.5, 13500, 11200, 650, 400, 440),
    ];

    public static IReadOnlyList<string> ClassNames { get; } = [.. Table.Select(row => row.Class)];

    /// <summary>kN/m³.</summary>
    public double UnitWeight { get; init; } = DensityMean * Units.Gravity / 1000;

    public bool ControlledProduction { get; init; }

    public static bool IsClass(string name) => Find(name) is not null;

    /// <summary>Unless the material has its own values, its class must be one of <see cref="ClassNames"/>, in any letter case.</summary>
    public static TimberProperties Of(TimberMaterial material)
    {
        var row = material.Values is { } own
            ? new(material.Class, own.Glulam ? TimberProduct.Glulam : TimberProduct.Solid, own.Fmk, own.Ft0k, own.Fc0k, own.Fc90k, own.Fvk,
                own.E0Mean, own.E005, own.GMean, own.DensityK, own.DensityMean)
            : Find(material.Class) ?? throw new ArgumentException($"Unknown timber class '{material.Class}'.", nameof(material));
        return row with { UnitWeight = material.UnitWeight ?? row.UnitWeight, ControlledProduction = material.ControlledProduction };
    }

    private static TimberProperties? Find(string name) =>
        Array.Find(Table, row => row.Class.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
}
