namespace ReconstructionSuite.Engine.Codes.Xlam;

/// <summary>The statics of a panel that tips on its toe against a hold-down, in kN and m. The axial force is centred, and positive in compression.</summary>
/// <param name="Inset">From the hold-down to its end of the panel.</param>
/// <param name="Toe">The length that bears.</param>
public readonly record struct Rocking(double Length, double Inset, double Toe)
{
    /// <summary>The lever arm over the length, unless the hold-downs or the toe need more room.</summary>
    public const double UsualArm = 0.9;

    /// <summary>z.</summary>
    public double Arm => Length - Inset - Toe / 2;

    public static Rocking Centred(double length, double arm) => new(length, (length - arm) / 2, length - arm);

    /// <summary>On the hold-down. A panel that lifts off altogether hangs on both.</summary>
    public double Tension(double axial, double moment) => Math.Max(
        Math.Max(0, (Math.Abs(moment) - axial * (Length - Toe) / 2) / Arm),
        axial < 0 ? Math.Abs(moment) / (Length - 2 * Inset) - axial / 2 : 0);

    /// <summary>The greatest line load on what bears, kN/m.</summary>
    public double Pressure(double axial, double moment)
    {
        var tension = Tension(axial, moment);
        if (tension > 0 || axial <= 0) return Math.Max(0, axial + tension) / Toe;

        var eccentricity = Math.Abs(moment) / axial;
        return axial * Math.Max(1 / (Length - 2 * eccentricity), Math.Min(1 / Toe, (1 + 6 * eccentricity / Length) / Length));
    }
}
