using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>One value for each test. Circolare Tab. C8.5.III weighs them by their method.</summary>
public sealed record MasonryTestResults
{
    [Quantity(Dimension.Megapascals, 0.1, 40), Description("f, from compression tests on panels.")]
    public IReadOnlyList<double> Compression { get; init; } = [];

    [Quantity(Dimension.Megapascals, 0.1, 40), Description("f, from double flat jacks taken to failure, or from tests on the units and the mortar.")]
    public IReadOnlyList<double> FlatJack { get; init; } = [];

    [Quantity(Dimension.Megapascals, 0.002, 1), Description("tau0, from diagonal or shear-compression tests on panels.")]
    public IReadOnlyList<double> DiagonalShear { get; init; } = [];

    [Quantity(Dimension.Megapascals, 0.005, 1.5), Description("fv0, from shove tests on a bed joint.")]
    public IReadOnlyList<double> JointShear { get; init; } = [];

    [Quantity(Dimension.Megapascals, 100, 30000), Description("Uncracked.")]
    public IReadOnlyList<double> ElasticModulus { get; init; } = [];

    [Quantity(Dimension.Megapascals, 20, 15000), Description("Uncracked.")]
    public IReadOnlyList<double> ShearModulus { get; init; } = [];
}
