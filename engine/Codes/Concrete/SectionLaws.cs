namespace ReconstructionSuite.Engine.Codes.Concrete;

public enum ConcreteLaw { ParabolaRectangle, StressBlock }

/// <summary>The design stress-strain laws of the concrete and the bars, MPa. NTC 2018 §4.1.2.1.2.</summary>
public sealed record SectionLaws(double Fcd, double Fyd)
{
    public ConcreteLaw Law { get; init; }

    /// <summary>εc2.</summary>
    public double PeakStrain { get; init; } = 0.002;

    /// <summary>εcu.</summary>
    public double CrushingStrain { get; init; } = 0.0035;

    /// <summary>Of the stress block, over the depth of the neutral axis.</summary>
    public double BlockDepth { get; init; } = 0.8;

    public double SteelModulus { get; init; } = ConcreteProperties.SteelModulus;

    /// <summary>εud of B450C.</summary>
    public double SteelStrainLimit { get; init; } = 0.0675;

    /// <summary>Whether a compressed bar takes the place of concrete.</summary>
    public bool DeductBars { get; init; }

    public double YieldStrain => Fyd / SteelModulus;

    public static SectionLaws Of(ConcreteProperties concrete) => concrete.Fck <= ConcreteProperties.HighestFck
        ? new(concrete.Fcd, concrete.Fyd)
        : new(concrete.Fcd, concrete.Fyd)
        {
            PeakStrain = Math.Min(0.0026, 0.002 + 0.000085 * Math.Pow(concrete.Fck - 50, 0.53)),
            CrushingStrain = 0.0026 + 0.035 * Math.Pow((90 - concrete.Fck) / 100, 4),
        };

    /// <summary>Strains are positive in compression.</summary>
    public double SteelStress(double strain) => Math.Clamp(SteelModulus * strain, -Fyd, Fyd);

    public double ParabolaStress(double strain) => strain <= 0 ? 0 : strain >= PeakStrain ? Fcd : Fcd * strain / PeakStrain * (2 - strain / PeakStrain);
}
