namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <summary>The largest compression in the concrete and the largest tension in the steel of a cracked elastic section, MPa. NTC 2018 §4.1.2.2.5.</summary>
public readonly record struct ServiceStresses(double Concrete, double Steel, double NeutralAxis)
{
    public const double ModularRatio = 15;

    /// <summary>Shares of fck and fyk.</summary>
    public const double ConcreteRare = 0.60, ConcreteQuasiPermanent = 0.45, SteelRare = 0.80;

    /// <param name="axialForce">kN, positive in compression.</param>
    /// <param name="moment">kN·m, not negative, about the middle of the section.</param>
    public static ServiceStresses Of(RectangularSection section, double axialForce, double moment) =>
        new CrackedSection(section.ToSection(), axialForce, moment, 0).Stresses;
}
