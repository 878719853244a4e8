namespace ReconstructionSuite.Engine.Codes.Concrete.Slabs;

/// <summary>A cracked elastic T section with its flange compressed and one layer of bars, n = 15. NTC 2018 §4.1.2.2.5.</summary>
/// <param name="NeutralAxis">m.</param>
/// <param name="Inertia">m⁴, in units of concrete.</param>
public readonly record struct CrackedTee(double EffectiveDepth, double NeutralAxis, double Inertia)
{
    /// <summary>Sizes are in m and the steel in mm². A rectangle has a web as wide as its flange.</summary>
    public static CrackedTee Of(double flangeWidth, double flangeDepth, double webWidth, double effectiveDepth, double steel)
    {
        var bars = ServiceStresses.ModularRatio * steel / 1e6;
        var axis = Axis(flangeWidth, 0);
        if (axis > flangeDepth) axis = Axis(webWidth, (flangeWidth - webWidth) * flangeDepth);

        var concrete = (flangeWidth * Math.Pow(axis, 3) - (flangeWidth - webWidth) * Math.Pow(Math.Max(0, axis - flangeDepth), 3)) / 3;
        return new(effectiveDepth, axis, concrete + bars * Math.Pow(effectiveDepth - axis, 2));

        double Axis(double width, double wings) =>
            (Math.Sqrt(Math.Pow(bars + wings, 2) + width * (2 * bars * effectiveDepth + wings * flangeDepth)) - bars - wings) / width;
    }

    /// <summary>MPa, under a moment in kN·m.</summary>
    public double ConcreteStress(double moment) => Units.KPaToMPa(moment * NeutralAxis / Inertia);

    /// <inheritdoc cref="ConcreteStress"/>
    public double SteelStress(double moment) => Units.KPaToMPa(ServiceStresses.ModularRatio * moment * (EffectiveDepth - NeutralAxis) / Inertia);
}
