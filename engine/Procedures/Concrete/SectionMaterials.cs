using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Engine.Procedures.Concrete;

/// <summary>The strengths and partial factors that the procedures for sections share.</summary>
public abstract record SectionMaterials
{
    public required double Fck { get; init; }

    public double Fyk { get; init; } = ConcreteProperties.B450C;

    public double AlphaCc { get; init; } = 0.85;

    public double GammaC { get; init; } = ConcreteProperties.GammaC;

    public double GammaS { get; init; } = ConcreteProperties.GammaS;

    internal ConcreteProperties Concrete() => new(Require.Between(Fck, 2, 90, "fck"), Require.Between(Fyk, 100, 2000, "fyk"))
    {
        LongTermFactor = Require.Between(AlphaCc, 0.5, 1, "alphaCc"),
        ConcreteFactor = Require.Between(GammaC, 1, 3, "gammaC"),
        SteelFactor = Require.Between(GammaS, 1, 3, "gammaS"),
    };
}
