namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <summary>Deflection and cracking of slabs without their direct calculation. Circolare 2019 C4.1.2.2.</summary>
public static class SlabService
{
    /// <summary>The highest span over depth of a slab or a beam, [C4.1.4], with the gain from surplus steel held to 1.5.</summary>
    /// <param name="scheme">K, for the supports.</param>
    /// <param name="neededRatio">The tension steel that strength needs, over b·d.</param>
    /// <param name="surplus">The steel provided over that needed.</param>
    public static double Slenderness(ConcreteProperties concrete, double scheme, double neededRatio, double surplus) =>
        scheme * (11 + 0.0015 * concrete.Fck / neededRatio) * Math.Min(1.5, 500 * surplus / concrete.Fyk);

    public static double CantileverSlenderness(ConcreteProperties concrete, double neededRatio, double surplus) =>
        Slenderness(concrete, 0.4, neededRatio, surplus);

    /// <summary>The steel stress in MPa that keeps cracks within 0.3 mm, for a bar diameter in mm. Tab. C4.1.II.</summary>
    public static double CrackControlStress(double diameter) =>
        diameter switch { <= 8 => 360, <= 10 => 320, <= 12 => 280, <= 16 => 240, <= 25 => 200, _ => 160 };
}
