using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>What the head of a pile takes in one combination, kN and kN·m.</summary>
/// <param name="Most">The largest compression on a pile of the set.</param>
/// <param name="Least">The smallest, negative in tension.</param>
internal sealed record PileDemand(string Combination, bool Seismic, double WeightFactor, double Most, double Least, double Shear)
{
    /// <summary>Applied to a head that no cap holds.</summary>
    public double Moment { get; init; }

    public double Twist { get; init; }
}

/// <summary>A head in a single <see cref="Row"/> bends as if fixed, and resists as if free, since its cap can turn about the row.</summary>
internal enum PileHead { Free, Row, Fixed }

/// <summary>The piles under one column or one wall, which are built alike.</summary>
/// <param name="Efficiency">On the axial resistance of each.</param>
/// <param name="LateralShare">Of the soil's reaction across each.</param>
internal sealed record PileSet(string Id, PileHead Head, double Efficiency, double LateralShare, IReadOnlyList<PileDemand> Demands);

/// <param name="Owner">The element under which it is counted.</param>
/// <param name="Lasting">Its quasi-permanent load, kN.</param>
internal sealed record PlacedPile(string Owner, Point At, double Lasting);
