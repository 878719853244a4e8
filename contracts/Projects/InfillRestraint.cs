using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>What keeps a masonry infill in its frame (presidio antiribaltamento). What is left out is designed.</summary>
public sealed record InfillRestraint
{
    [Description("A mesh in the plaster of both faces, or bars in the bed joints. Default: plasterMesh, or bedJoints if bars are given.")]
    public InfillRestraintKind? Kind { get; init; }

    [Quantity(Dimension.KilonewtonsPerMetre, 5, 500), Description("Characteristic tensile strength of the plaster mesh, each way.")]
    public double? MeshStrength { get; init; }

    [Description("Two bars in each reinforced bed joint.")]
    public SpacedBars? Bars { get; init; }

    [Quantity(Dimension.Kilonewtons, 0.1, 50), Description("Design shear resistance of one tie between the infill and the structure. Default 2.")]
    public double? TieStrength { get; init; }
}

public enum InfillRestraintKind { PlasterMesh, BedJoints }
