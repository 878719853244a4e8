namespace ReconstructionSuite.Engine.Codes.Envelope;

/// <summary>Airborne sound through a wall, dB.</summary>
public static class Sound
{
    /// <summary>R'w between dwellings. D.P.C.M. 5/12/1997, category A.</summary>
    public const double PartyIndex = 50;

    public const double FlankingLoss = 3;

    /// <summary>kg/m².</summary>
    private const double LightestHeavyLeaf = 100;

    /// <summary>Rw = 20·log10(m), of one heavy leaf whose mass is in kg/m²; null for a light one.</summary>
    public static double? MassLaw(double mass) => mass >= LightestHeavyLeaf ? 20 * Math.Log10(mass) : null;
}
