using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects.Works;

/// <summary>Cuts back the joint with a neighbour, and covers it.</summary>
public sealed record JointWidening : Work
{
    [Description("A name in assessment.neighbours.")]
    public required string Neighbour { get; init; }

    [Quantity(Dimension.Metres, 0.01, 2), Description("The clear width after the works.")]
    public required double Gap { get; init; }

    [Quantity(Dimension.Metres, 0.5, 5000), Description("All the length that is cut and covered, along floors, roof and facades.")]
    public required double Length { get; init; }
}
