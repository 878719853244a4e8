namespace ReconstructionSuite.Engine.Codes.Steel;

/// <summary>Lateral-torsional buckling (svergolamento), by the general method unless <see cref="Rolled"/> changes it. NTC 4.2.4.1.3.2.</summary>
/// <param name="CriticalMoment">Mcr, kN·m.</param>
public readonly record struct LateralBuckling(SectionResistance Resistance, double CriticalMoment)
{
    /// <summary>kc, which selects the method for rolled and equivalent welded sections.</summary>
    public double? Rolled { get; init; }

    /// <summary>Tab. 4.2.IX.</summary>
    public BucklingCurve Curve => Resistance.Section is { IsOpen: true } section
        ? BucklingCurve.B + (section.Height / section.Width > 2 + 1e-9 ? 1 : 0) + (section.Made == Fabrication.Welded ? 1 : 0)
        : BucklingCurve.D;

    public double Slenderness => Math.Sqrt(YieldMoment / CriticalMoment);

    public double Phi => 0.5 * (1 + FlexuralBuckling.Imperfection(Curve) * (Slenderness - (Rolled is null ? 0.2 : 0.4)) + Beta * Slenderness * Slenderness);

    public double Chi
    {
        get
        {
            var (lambda, phi) = (Slenderness, Phi);
            var chi = 1 / (phi + Math.Sqrt(phi * phi - Beta * lambda * lambda));
            if (Rolled is not { } kc) return Math.Min(1, chi);

            var f = Math.Min(1, 1 - 0.5 * (1 - kc) * (1 - 2 * Math.Pow(lambda - 0.8, 2)));
            return Math.Min(1, Math.Min(chi, 1 / (lambda * lambda)) / f);
        }
    }

    /// <summary>Mb,Rd, kN·m.</summary>
    public double Moment => Chi * YieldMoment / Resistance.Steel.GammaM1;

    private double Beta => Rolled is null ? 1 : 0.75;

    private double YieldMoment => Resistance.ModulusY * Units.MPaToKPa(Resistance.Steel.Fy);

    /// <summary>Mcr between fork supports, kN·m.</summary>
    /// <param name="lever">C2·zg, m: how far above the shear centre the load acts, times the factor for its shape.</param>
    public static double Critical(SteelSection section, double length, double c1, double lever = 0)
    {
        var euler = Math.PI * Math.PI * Units.MPaToKPa(SteelGrade.ElasticModulus) * section.Iz / (length * length);
        var twisting = Units.MPaToKPa(SteelGrade.ShearModulus) * section.It;
        return c1 * euler * (Math.Sqrt(section.Warping / section.Iz + twisting / euler + lever * lever) - lever);
    }

    /// <summary>C1 for a diagram of any shape, from its greatest moment and those at its quarter points.</summary>
    public static double MomentFactor(double greatest, double quarter, double middle, double threeQuarters) => greatest > 0
        ? Math.Clamp(4 * greatest / Math.Sqrt(greatest * greatest + 4 * quarter * quarter + 7 * middle * middle + 4 * threeQuarters * threeQuarters), 1, 2.3)
        : 1;
}
