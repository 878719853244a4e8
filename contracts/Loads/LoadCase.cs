namespace ReconstructionSuite.Contracts.Loads;

/// <summary>G1 is always case 0 and G2 case 1. There is one imposed case for each group of uses with the same factors.</summary>
public sealed record LoadCase(string Name, LoadKind Kind, CombinationFactors Psi)
{
    /// <summary>Of a wind on a canopy: the horizontal force that goes with its weights.</summary>
    public StoreyWind? Push { get; init; }
}

/// <summary>
/// <see cref="WindX"/> and <see cref="WindY"/> push the whole building; <see cref="WindUplift"/> is the suction on its roofs, a negative weight.
/// A <see cref="WindCanopy"/> is complete in itself, and does not reverse.
/// </summary>
public enum LoadKind { G1, G2, Imposed, Snow, WindX, WindY, WindUplift, WindCanopy }

public readonly record struct CombinationFactors(double Psi0, double Psi1, double Psi2);

/// <param name="Name">Spells the combination out: <c>SLU 1.3 G1 + 1.5 G2 + 1.5 Q(A)</c>.</param>
/// <param name="Factors">By case.</param>
public sealed record LoadCombination(string Name, CombinationKind Kind, IReadOnlyList<double> Factors);

/// <summary><see cref="Ultimate"/> is set A1. There is exactly one <see cref="SeismicGravity"/>, G1 + G2 + Σψ2·Q.</summary>
public enum CombinationKind { Ultimate, Characteristic, QuasiPermanent, SeismicGravity }
