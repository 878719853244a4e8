using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Steel;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>The fibres or the plate bonded under one beam or rib. Its width is in m, its thickness in mm, and the rest in MPa.</summary>
/// <param name="Strength">Design, where it does not come off first.</param>
public sealed record FloorStrip(string Work, double Width, double Thickness, double Modulus, double Strength)
{
    /// <summary>ηa of carbon outdoors over γf. CNR-DT 200 R1 3.4.1 and 3.5.1.</summary>
    private const double FibreFactor = 0.85 / 1.1;

    /// <summary>kq, kG,2 in mm, and the higher γf,d. CNR-DT 200 R1 4.1.4.</summary>
    private const double SpreadLoad = 1.25, FractureLength = 0.1, BondFactor = 1.5;

    /// <summary>mm².</summary>
    public double Area => 1000 * Width * Thickness;

    /// <param name="soffit">The width to which it can be bonded, m.</param>
    public static FloorStrip? Of(FloorType type, double soffit) => type.Works.Select(work => work switch
    {
        FloorFrp frp => new FloorStrip(frp.Name, Math.Min(soffit, frp.Width), frp.Plies * frp.Thickness, frp.ElasticModulus, FibreFactor * frp.Strength),
        FloorPlates plate => new FloorStrip(
            plate.Name, Math.Min(soffit, plate.Width), plate.Thickness, SteelGrade.ElasticModulus,
            Units.KPaToMPa(SteelGrade.Of(plate.Grade, plate.Thickness / 1000).Fyd)),
        _ => null,
    }).FirstOrDefault(strip => strip is not null);

    /// <summary>ffdd,2: the stress at which it comes off concrete at a bending crack, with kb = 1. CNR-DT 200 R1 [4.6].</summary>
    /// <param name="bond">√(fcm·fctm) over the confidence factor.</param>
    public double DebondingStress(double bond) => SpreadLoad / BondFactor * Math.Sqrt(2 * Modulus * FractureLength * bond / Thickness);
}
