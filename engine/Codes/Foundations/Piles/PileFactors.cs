using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Foundations.Piles;

/// <summary>From calculated to design resistances of piles, with set R3. NTC 2018 Tab. 6.4.II, 6.4.IV and 6.4.VI.</summary>
/// <param name="Mean">ξ3, on the resistance of the mean profile.</param>
/// <param name="Weakest">ξ4.</param>
public sealed record PileFactors(double Mean, double Weakest, double Base)
{
    public const double Shaft = 1.15, Tension = 1.25, Lateral = 1.3;

    /// <summary>A count between two columns of the table takes the lower one.</summary>
    public static PileFactors Of(PileInstallation installation, int profiles)
    {
        var (mean, weakest) = profiles switch
        {
            <= 1 => (1.70, 1.70),
            2 => (1.65, 1.55),
            3 => (1.60, 1.48),
            4 => (1.55, 1.42),
            < 7 => (1.50, 1.34),
            < 10 => (1.45, 1.28),
            _ => (1.40, 1.21),
        };
        return new(mean, weakest, installation switch { PileInstallation.Driven => 1.15, PileInstallation.Cfa => 1.30, _ => 1.35 });
    }

    public double DesignCompression(AxialCapacity capacity) => (capacity.Base / Base + capacity.Shaft / Shaft) / Mean;

    public double DesignTension(AxialCapacity capacity) => capacity.Shaft / (Tension * Mean);

    public double DesignLateral(double ultimate) => ultimate / (Lateral * Mean);
}
