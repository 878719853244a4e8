namespace ReconstructionSuite.Engine.Codes.Steel;

public enum BucklingCurve { A, B, C, D }

/// <summary>The buckling of a compressed member about one axis. NTC 4.2.4.1.3.1.</summary>
/// <param name="CriticalLoad">Ncr, kN.</param>
/// <param name="Slenderness">Non-dimensional.</param>
public readonly record struct FlexuralBuckling(BucklingCurve Curve, double CriticalLoad, double Slenderness)
{
    /// <summary>The greatest l0 / i of a main member.</summary>
    public const double SlendernessLimit = 200;

    public double Phi => 0.5 * (1 + Imperfection(Curve) * (Slenderness - 0.2) + Slenderness * Slenderness);

    public double Chi => Math.Min(1, 1 / (Phi + Math.Sqrt(Phi * Phi - Slenderness * Slenderness)));

    /// <summary>α, Tab. 4.2.VIII.</summary>
    public static double Imperfection(BucklingCurve curve) => curve switch
    {
        BucklingCurve.A => 0.21,
        BucklingCurve.B => 0.34,
        BucklingCurve.C => 0.49,
        _ => 0.76,
    };

    public static FlexuralBuckling AboutY(SteelSection section, SteelGrade steel, double length) => Of(section, steel, CurveY(section), section.Iy, length);

    /// <summary>An I is one curve lower about z.</summary>
    public static FlexuralBuckling AboutZ(SteelSection section, SteelGrade steel, double length) =>
        Of(section, steel, section.IsOpen && CurveY(section) < BucklingCurve.D ? CurveY(section) + 1 : CurveY(section), section.Iz, length);

    /// <summary>The length over which a free member has the critical load of an I that twists about its held flange. EN 1993-1-1 BB.3.3.1.</summary>
    public static double LengthWithFlangeHeld(SteelSection section, double length)
    {
        var (bending, offset) = (Math.PI * Math.PI * SteelGrade.ElasticModulus, section.Height / 2);
        var critical = (bending * (section.Iz * offset * offset + section.Warping) / (length * length) + SteelGrade.ShearModulus * section.It)
            / ((section.Iy + section.Iz) / section.Area + offset * offset);
        return Math.Min(length, Math.Sqrt(bending * section.Iz / critical));
    }

    /// <summary>Nb,Rd, kN.</summary>
    public static double Resistance(SteelSection section, SteelGrade steel, double chi) => chi * section.Area * Units.MPaToKPa(steel.Fy) / steel.GammaM1;

    private static BucklingCurve CurveY(SteelSection section) => section switch
    {
        { Made: Fabrication.ColdFormed } => BucklingCurve.C,
        { IsOpen: false } => BucklingCurve.A,
        { Made: Fabrication.Welded } => section.Flange <= 0.040 ? BucklingCurve.B : BucklingCurve.C,
        { Flange: > 0.100 } => BucklingCurve.D,
        _ => section.Height / section.Width > 1.2 + 1e-9 && section.Flange <= 0.040 ? BucklingCurve.A : BucklingCurve.B,
    };

    private static FlexuralBuckling Of(SteelSection section, SteelGrade steel, BucklingCurve curve, double inertia, double length)
    {
        var critical = Math.PI * Math.PI * Units.MPaToKPa(SteelGrade.ElasticModulus) * inertia / (length * length);
        return new(curve, critical, Math.Sqrt(section.Area * Units.MPaToKPa(steel.Fy) / critical));
    }
}
