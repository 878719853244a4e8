using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Services.Foundations.Layout;

/// <summary>Characteristic permanent weights, kN.</summary>
internal readonly record struct DeadWeight(double G1, double G2)
{
    public double Total => G1 + G2;

    public static DeadWeight operator +(DeadWeight a, DeadWeight b) => new(a.G1 + b.G1, a.G2 + b.G2);

    public static DeadWeight operator *(double factor, DeadWeight a) => new(factor * a.G1, factor * a.G2);
}

internal readonly record struct PlacedWeight(Point At, DeadWeight Weight);
