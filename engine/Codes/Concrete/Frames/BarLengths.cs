namespace ReconstructionSuite.Engine.Codes.Concrete.Frames;

/// <summary>What a frame's bars need beyond their useful length, m. Diameters are in mm. NTC §4.1.6.1.4 and §7.4.6.2.</summary>
public static class BarLengths
{
    /// <summary>The length in which bars are sold.</summary>
    public const double Stock = 12;

    /// <summary>η1, for bars near the top of a pour.</summary>
    public const double PoorBond = 0.7;

    /// <summary>Of a beam's bar that ends in a joint of a dissipative frame: for 1.25 fyk, counted from 6 diameters inside the column.</summary>
    public static double InJoint(ConcreteProperties concrete, double diameter, double bond) =>
        0.006 * diameter + concrete.AnchorageLength(diameter) / bond * 1.25 * concrete.Fyk / concrete.Fyd;

    /// <summary>The two hooks at 135 degrees of a hoop or a tie.</summary>
    public static double Hooks(double diameter) => 2 * 0.012 * diameter;
}
