using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Codes.Steel.Joints;

/// <summary>Plates and their welds. Sizes are in m.</summary>
public static class Plates
{
    /// <summary>Those that are stocked.</summary>
    public static IReadOnlyList<double> Thicknesses { get; } = [0.006, 0.008, 0.010, 0.012, 0.015, 0.020, 0.025, 0.030, 0.035, 0.040];

    /// <summary>The thinnest in stock that is this thick, or else the next 5 mm.</summary>
    public static double AtLeast(double thickness) => Thicknesses.FirstOrDefault(stock => stock >= thickness - 1e-9, Math.Ceiling(thickness / 0.005) * 0.005);

    /// <summary>The design strength of a fillet's throat in any direction, kPa. NTC 4.2.8.2.4.</summary>
    public static double FilletStrength(SteelGrade steel) => Units.MPaToKPa(steel.Fu) / (Math.Sqrt(3) * steel.WeldFactor * SteelGrade.GammaM2);

    /// <summary>The throat, in whole mm, of two fillets that match the plate between them, so that the plate yields first.</summary>
    public static double Throat(double thickness, SteelGrade steel) => Math.Ceiling(1000 * thickness * steel.Fyd / (2 * FilletStrength(steel))) / 1000;

    /// <summary>χ of a plate that is held at both ends of a free length, one of which can sway. Curve c.</summary>
    public static double Chi(double thickness, double freeLength, SteelGrade steel) => new FlexuralBuckling(
        BucklingCurve.C, 0, 1.2 * freeLength * Math.Sqrt(12 * steel.Fy / SteelGrade.ElasticModulus) / (Math.PI * thickness)).Chi;

    /// <summary>NTC [4.2.4], for stresses in MPa. The working must have σ, and V on a net height hn of thickness t.</summary>
    public static Usage Yield(double normal, double shear, SteelGrade steel, Working? working)
    {
        var stress = Math.Sqrt(normal * normal + 3 * shear * shear);
        working?.Step("τ", "{V} / ({hn} · {t}) / 1000", shear, "MPa", "steel.symbol.shear-stress")
            .Step("σid", "√({σ}² + 3 · {τ}²)", stress, "MPa", "steel.symbol.ideal-stress");
        return new(stress, Units.KPaToMPa(steel.Fyd));
    }

    /// <param name="key">The message key of what it is, which takes its three sizes in mm.</param>
    public static Supply Plate(string element, string key, double length, double width, double thickness, int count = 1) =>
        new(element, SupplyKind.SteelPlate, Messages.Get(key, 1000 * length, 1000 * width, 1000 * thickness))
        {
            Size = (int)Math.Round(1000 * thickness),
            Count = count,
            HeightOrWeight = length * width * thickness * SteelGrade.Density,
        };

    public static Supply Fillet(string element, double throat, double length) =>
        new(element, SupplyKind.Weld, Messages.Get("steel.supply.fillet", 1000 * throat)) { Size = (int)Math.Round(1000 * throat), Length = length };

    /// <summary>A full-penetration weld of the whole section, which is as strong as the section. NTC 4.2.8.2.1.</summary>
    public static Supply ButtWeld(string element, SteelSection section) =>
        new(element, SupplyKind.Weld, Messages.Get("steel.supply.butt", 1000 * section.Flange))
        {
            Size = (int)Math.Ceiling(1000 * section.Flange - 1e-6),
            Length = section.Area / section.Flange,
        };
}
