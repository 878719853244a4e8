namespace ReconstructionSuite.Engine.Codes.Concrete.Frames;

/// <summary>The core of a beam-column joint (nodo) in one direction, in m, mm² and kN. NTC 2018 §7.4.4.3.1.</summary>
/// <param name="Interior">Beams enter it from both sides.</param>
/// <param name="Width">bj.</param>
/// <param name="ColumnBarDistance">hjc.</param>
/// <param name="BeamBarDistance">hjw.</param>
/// <param name="Overstrength">γRd.</param>
public sealed record JointCore(
    ConcreteProperties Concrete, bool Interior, double Width, double ColumnBarDistance, double BeamBarDistance, double TopSteel, double BottomSteel,
    double Overstrength)
{
    /// <summary>The beam steel that pulls on the core.</summary>
    public double Steel => Interior ? TopSteel + BottomSteel : Math.Max(TopSteel, BottomSteel);

    /// <summary>η, [7.4.9].</summary>
    public double StrutShare => (Interior ? 0.6 : 0.48) * (1 - Concrete.Fck / 250);

    /// <summary>The steel of [7.4.11] and [7.4.12].</summary>
    public double TiedSteel => Interior ? Steel : BottomSteel;

    /// <summary>bj.</summary>
    public static double EffectiveWidth(double columnWidth, double columnDepth, double beamWidth) =>
        Math.Min(Math.Max(columnWidth, beamWidth), Math.Min(columnWidth, beamWidth) + columnDepth / 2);

    /// <summary>Whether two opposite beams confine a joint: they cover three quarters of its face, and overlap by three quarters of their depth.</summary>
    public static bool Confines(double narrowerBeam, double face, double oneDepth, double otherDepth) =>
        narrowerBeam >= 0.75 * face - 1e-9 && Math.Min(oneDepth, otherDepth) >= 0.75 * Math.Max(oneDepth, otherDepth) - 1e-9;

    /// <summary>Vjbd, [7.4.6] and [7.4.7].</summary>
    public double Shear(double columnShear) => Math.Max(0, Overstrength * Units.BarForce(Steel, Concrete.Fyd) - Math.Abs(columnShear));

    /// <summary>[7.4.8]. Tension in the column adds nothing.</summary>
    public double Struts(double axialRatio) =>
        StrutShare * Units.MPaToKPa(Concrete.Fcd) * Width * ColumnBarDistance * Math.Sqrt(Math.Clamp(1 - axialRatio / StrutShare, 0, 1));

    /// <summary>Ash that keeps the core from cracking, [7.4.10]. None can, if the column's tension alone cracks it.</summary>
    public double HoopsForConfinement(double shear, double axialRatio)
    {
        var (stress, strength) = (Units.KPaToMPa(shear / (Width * ColumnBarDistance)), Concrete.Fctd + axialRatio * Concrete.Fcd);
        return strength > 0 ? Math.Max(0, stress * stress / strength - Concrete.Fctd) * Width * BeamBarDistance * 1e6 / Concrete.Fyd : double.PositiveInfinity;
    }

    /// <summary>Ash that holds the cracked core, [7.4.11] and [7.4.12].</summary>
    public double HoopsAfterCracking(double axialRatio) => Math.Max(0, Overstrength * TiedSteel * (1 - 0.8 * axialRatio));
}
