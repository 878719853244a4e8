using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Envelope;

/// <summary>The steady flow of heat through a layered wall, after EN ISO 6946. Resistances are in m²·K/W, and U in W/(m²·K).</summary>
public static class Heat
{
    /// <summary>Rsi and Rse, for a horizontal flow.</summary>
    public const double InnerSurface = 0.13, OuterSurface = 0.04;

    /// <summary>Of walls between dwellings.</summary>
    public const double PartyLimit = 0.8;

    /// <summary>Insulation is sold in steps of this thickness, m.</summary>
    private const double BoardStep = 0.01;

    private const double Noise = 1e-9;

    /// <summary>Zones A to F.</summary>
    private static readonly Dictionary<ThermalLimits, double[]> OuterWallLimits = new()
    {
        [ThermalLimits.NewBuilding] = [0.43, 0.43, 0.34, 0.29, 0.26, 0.24], // D.M. 26/06/2015, Appendix A: the reference building.
        [ThermalLimits.Refurbishment] = [0.40, 0.40, 0.36, 0.32, 0.28, 0.26], // Its Appendix B, Tab. 1.
        [ThermalLimits.From2010] = [0.62, 0.48, 0.40, 0.36, 0.34, 0.33],
        [ThermalLimits.From2008] = [0.72, 0.54, 0.46, 0.40, 0.37, 0.35],
        [ThermalLimits.From2006] = [0.85, 0.64, 0.57, 0.50, 0.46, 0.44],
    };

    /// <summary>D.P.R. 412/1993 art. 2.</summary>
    public static ClimateZone Zone(double degreeDays) => degreeDays switch
    {
        <= 600 => ClimateZone.A,
        <= 900 => ClimateZone.B,
        <= 1400 => ClimateZone.C,
        <= 2100 => ClimateZone.D,
        <= 3000 => ClimateZone.E,
        _ => ClimateZone.F,
    };

    public static double OuterWallLimit(ThermalLimits table, ClimateZone zone) => OuterWallLimits[table][(int)zone];

    /// <summary>R = s/λ.</summary>
    public static double Resistance(double thickness, double conductivity) => thickness / conductivity;

    /// <summary>U = 1/R, where R includes the surfaces.</summary>
    public static double Transmittance(double totalResistance) => 1 / totalResistance;

    public static bool Meets(double transmittance, double limit) => transmittance <= limit + Noise;

    /// <summary>λ·(1/U − R), m; 0 if the limit is met.</summary>
    public static double ExtraInsulation(double totalResistance, double limit, double conductivity) =>
        Meets(Transmittance(totalResistance), limit) ? 0 : conductivity * (1 / limit - totalResistance);

    public static double RoundedUpToBoards(double thickness) => Math.Round(Math.Max(0, Math.Ceiling(thickness / BoardStep - Noise)) * BoardStep, 3);
}
