using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Concrete.Existing;

/// <summary>The mean strengths of existing concrete and of its bars, MPa. Circolare C8.5.4.2 and C8.7.2.</summary>
public sealed record FoundStrengths(double Concrete, double Steel, double ConfidenceFactor)
{
    /// <summary>m² of floor, for which <see cref="TestsNeeded"/> counts the cores.</summary>
    public const double CoredArea = 300;

    /// <summary>Tab. C8.5.IV.</summary>
    public static double ConfidenceFactorOf(KnowledgeLevel level) => level switch { KnowledgeLevel.LC1 => 1.35, KnowledgeLevel.LC2 => 1.2, _ => 1 };

    public static FoundStrengths Of(ConcreteMaterial material) => new(
        material.MeanStrength ?? material.Cores?.Average(InPlace) ?? ConcreteProperties.StrengthOf(material.Class),
        material.BarYield ?? material.BarSamples!.Average(),
        material.ConfidenceFactor ?? ConfidenceFactorOf(material.KnowledgeLevel ?? KnowledgeLevel.LC1));

    /// <summary>The cylinder strength in place that a core stands for, after ACI 214.4R.</summary>
    public static double InPlace(ConcreteCore core)
    {
        const double Drilling = 1.06;
        if (core.Corrected) return core.Strength;

        var (slope, moisture) = core.Moisture switch { CoreMoisture.AsDrilled => (0.130, 1), CoreMoisture.Soaked => (0.117, 1.09), _ => (0.144, 0.98) };
        var shape = 1 - (slope - 0.00043 * core.Strength) * Math.Pow(2 - core.Length!.Value / core.Diameter!.Value, 2);
        return core.Strength * shape * core.Diameter switch { < 75 => 1.06, <= 125 => 1, _ => 0.98 } * moisture * Drilling;
    }

    /// <summary>Cores for each <see cref="CoredArea"/>, and bar samples for each floor: limited, extended or exhaustive tests. Tab. C8.5.V.</summary>
    public static int TestsNeeded(KnowledgeLevel level, bool records) => Math.Max(1, (int)level + (records ? 0 : 1));

    /// <summary>Up to half of the cores that are needed may each give way to three other tests.</summary>
    public static double CoresCounted(int cores, int nonDestructive) => cores + Math.Min(cores, nonDestructive / 3.0);

    public ConcreteProperties For(StrengthBasis basis)
    {
        var factor = basis switch { StrengthBasis.Mean => 1, StrengthBasis.Overstrength => ConfidenceFactor, _ => 1 / ConfidenceFactor };
        var strengths = ConcreteProperties.Unfactored(factor * Concrete, factor * Steel) with { ElasticModulus = 22000 * Math.Pow(Concrete / 10, 0.3) };
        return basis == StrengthBasis.Design
            ? strengths with { ConcreteFactor = ConcreteProperties.GammaC, SteelFactor = ConcreteProperties.GammaS }
            : strengths;
    }
}
