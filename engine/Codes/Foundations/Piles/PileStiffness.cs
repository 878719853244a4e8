namespace ReconstructionSuite.Engine.Codes.Foundations.Piles;

/// <summary>A pile in elastic soil with a Poisson ratio of 0.3. Moduli are oedometric, in MPa.</summary>
public static class PileStiffness
{
    /// <summary>The largest moment in a long pile with a free head is this times H/λ; with a fixed head it is at the head.</summary>
    public const double FreeHeadMoment = 0.322, FixedHeadMoment = 0.5;

    /// <summary>The largest shear that a moment M at the head of a long pile causes is this times λ·M.</summary>
    public const double ShearOfMoment = 0.645;

    private const double Poisson = 0.3, ShearShare = (1 - 2 * Poisson) / (2 - 2 * Poisson);

    /// <summary>Of the head, kN/m, after Randolph and Wroth.</summary>
    /// <param name="rigidity">EA, kN.</param>
    /// <param name="shaftModulus">The mean along the shaft.</param>
    public static double Axial(Pile pile, double rigidity, double shaftModulus, double baseModulus)
    {
        var radius = pile.Diameter / 2;
        var reach = Math.Log(Math.Max(Math.E, 2.5 * (1 - Poisson) * pile.Length / radius));
        var decay = Math.Sqrt(2 * Math.PI * ShearShare * Units.MPaToKPa(shaftModulus) / reach / rigidity);
        var tip = 4 * radius * ShearShare * Units.MPaToKPa(baseModulus) / (1 - Poisson) / (rigidity * decay);
        var tangent = Math.Tanh(decay * pile.Length);
        return rigidity * decay * (tip + tangent) / (1 + tip * tangent);
    }

    /// <summary>The Winkler reaction across a pile, kN/m for each m that it moves. Half the modulus allows for the soil's softening near the head.</summary>
    public static double Subgrade(double modulus) => Units.MPaToKPa(modulus) / 2;

    /// <summary>λ, 1/m.</summary>
    /// <param name="rigidity">EI, kN·m².</param>
    public static double Wavenumber(double subgrade, double rigidity) => Math.Pow(subgrade / (4 * rigidity), 0.25);

    /// <summary>Engesser's critical load of a long pile that the soil holds, kN.</summary>
    public static double CriticalLoad(double subgrade, double rigidity) => 2 * Math.Sqrt(subgrade * rigidity);
}
