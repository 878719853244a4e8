namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <summary>The two sides of the truss, kN or kN·m, at the inclination of its struts.</summary>
public readonly record struct TrussResistance(double Steel, double Struts, double CotTheta)
{
    public double Resistance => Math.Min(Steel, Struts);
}

/// <summary>Shear and torsion, NTC 2018 §4.1.2.3.5 and §4.1.2.3.6. Sizes are in m, steel in mm², stresses in MPa and forces in kN.</summary>
public static class SectionShear
{
    /// <summary>ν, the share of fcd that cracked struts keep.</summary>
    public const double StrutShare = 0.5;

    public const double FlattestStrut = 2.5;

    /// <summary>k of [4.1.23].</summary>
    public static double SizeFactor(double effectiveDepth) => Math.Min(2, 1 + Math.Sqrt(0.2 / effectiveDepth));

    /// <summary>ρl of [4.1.23].</summary>
    public static double SteelRatio(double width, double effectiveDepth, double tensionSteel) =>
        Math.Min(0.02, tensionSteel / 1e6 / (width * effectiveDepth));

    /// <summary>[4.1.23], never under zero.</summary>
    /// <param name="axialStress">σcp, positive in compression.</param>
    public static double WithoutStirrups(ConcreteProperties concrete, double width, double effectiveDepth, double tensionSteel, double axialStress = 0)
    {
        var k = SizeFactor(effectiveDepth);
        var stress = Math.Max(0.18 / concrete.ConcreteFactor * k * Math.Cbrt(100 * SteelRatio(width, effectiveDepth, tensionSteel) * concrete.Fck),
            0.035 * Math.Pow(k, 1.5) * Math.Sqrt(concrete.Fck));
        return Math.Max(0, Units.MPaToKPa(stress + 0.15 * Math.Min(axialStress, 0.2 * concrete.Fcd)) * width * effectiveDepth);
    }

    /// <summary>αc, for an axial stress that is positive in compression.</summary>
    public static double CompressionFactor(ConcreteProperties concrete, double axialStress) => (axialStress / concrete.Fcd) switch
    {
        <= 0 => 1,
        < 0.25 and var ratio => 1 + ratio,
        <= 0.5 => 1.25,
        var ratio => Math.Max(0, 2.5 * (1 - ratio)),
    };

    /// <summary>[4.1.27] and [4.1.28].</summary>
    /// <param name="leverArm">z, usually 0.9 d.</param>
    /// <param name="stirrups">All legs, mm² in each metre.</param>
    /// <param name="cotTheta">Left out, the one that gives the most.</param>
    /// <param name="angle">Between the stirrups and the member's axis, degrees.</param>
    public static TrussResistance WithStirrups(
        ConcreteProperties concrete, double width, double leverArm, double stirrups, double axialStress = 0, double? cotTheta = null, double angle = 90,
        double strutShare = StrutShare)
    {
        var (sin, cos) = double.SinCosPi(angle / 180);
        var struts = width * CompressionFactor(concrete, axialStress) * strutShare * Units.MPaToKPa(concrete.Fcd);
        var steel = Units.BarForce(stirrups, concrete.Fyd) * sin;
        var cot = cotTheta ?? Math.Clamp(Math.Sqrt(Math.Max(0, struts / steel - 1)), 1, FlattestStrut);
        return new(leverArm * steel * (cos / sin + cot), leverArm * struts * (cos / sin + cot) / (1 + cot * cot), cot);
    }
}
