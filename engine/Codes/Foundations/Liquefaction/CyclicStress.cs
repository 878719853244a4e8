namespace ReconstructionSuite.Engine.Codes.Foundations.Liquefaction;

/// <summary>The simplified check of liquefaction that NTC 2018 7.11.3.4.3 allows, in the NCEER form (Youd and others, 2001).</summary>
public static class CyclicStress
{
    /// <summary>(N1)60 and qc1N above which sand does not liquefy. NTC 2018 7.11.3.4.2.</summary>
    public const double DenseBlowCount = 30, DenseConeResistance = 180;

    /// <summary>The magnitude for which the resistances are given.</summary>
    public const double ReferenceMagnitude = 7.5;

    /// <summary>rd, at a depth of up to 23 m.</summary>
    public static double DepthFactor(double depth) => depth <= 9.15 ? 1 - 0.00765 * depth : 1.174 - 0.0267 * depth;

    /// <summary>CSR.</summary>
    /// <param name="acceleration">amax, g.</param>
    public static double Demand(double acceleration, double totalStress, double effectiveStress, double depth) =>
        0.65 * acceleration * totalStress / effectiveStress * DepthFactor(depth);

    /// <summary>MSF.</summary>
    public static double MagnitudeFactor(double magnitude) => Math.Pow(10, 2.24) / Math.Pow(magnitude, 2.56);

    /// <summary>Kσ, with the exponent of sand of medium density. The stress is in kPa.</summary>
    public static double OverburdenFactor(double effectiveStress) => Math.Min(1, Math.Pow(effectiveStress / 100, -0.3));

    /// <summary>(N1)60cs.</summary>
    /// <param name="fines">0 to 1.</param>
    public static double CleanSandBlowCount(double blowCount, double fines) => (100 * fines) switch
    {
        <= 5 => blowCount,
        < 35 and var percent => Math.Exp(1.76 - 190 / (percent * percent)) + (0.99 + Math.Pow(percent, 1.5) / 1000) * blowCount,
        _ => 5 + 1.2 * blowCount,
    };

    /// <summary>CRR from (N1)60cs, held at the end of the curve.</summary>
    public static double ResistanceFromBlows(double blowCount)
    {
        var n = Math.Min(blowCount, DenseBlowCount);
        return 1 / (34 - n) + n / 135 + 50 / Math.Pow(10 * n + 45, 2) - 1.0 / 200;
    }

    /// <summary>CRR of clean sand from qc1N, held at the end of the curve.</summary>
    public static double ResistanceFromCone(double resistance) =>
        resistance < 50 ? 0.833 * resistance / 1000 + 0.05 : 93 * Math.Pow(Math.Min(resistance, 160) / 1000, 3) + 0.08;
}
