using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Concrete.Frames;

/// <summary>What the environment asks of a beam or a column with ordinary bars.</summary>
public static class Durability
{
    /// <summary>mm, in the frequent or else the quasi-permanent combination. NTC Tab. 4.1.IV.</summary>
    public static double CrackLimit(ConcreteEnvironment environment, bool frequent) => environment switch
    {
        ConcreteEnvironment.Ordinary => frequent ? 0.4 : 0.3,
        ConcreteEnvironment.Aggressive => frequent ? 0.3 : 0.2,
        _ => 0.2,
    };

    /// <summary>m, without the tolerance of placing. Circolare 2019 Tab. C4.1.IV.</summary>
    public static double LeastCover(ConcreteEnvironment environment, double fck, double nominalLife)
    {
        var step = (int)environment;
        var forClass = fck >= 35 + 5 * step ? -5 : fck < 25 + 5 * step ? 5 : 0;
        return (25 + 10 * step + forClass + (nominalLife >= 100 ? 10 : 0)) / 1000.0;
    }
}
