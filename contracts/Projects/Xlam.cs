using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

public sealed record Layup;

public sealed record XlamWall;

public sealed record XlamFloor
{
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.06, 0.5)]
    public required double Thickness { get; init; }
}
