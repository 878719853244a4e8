using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects.Works;

/// <summary>A welded frame on the face of a wall (intelaiatura): a post at each edge of every pier, between rails along the wall's foot and top.</summary>
public sealed record SteelFrame : WallWork
{
    [Description("A steel.")]
    public required string Material { get; init; }

    [Description("Of the posts and the rails: a name from the catalogue, such as HEA160. Its web lies in the plane of the wall.")]
    public required string Profile { get; init; }

    [Quantity(Dimension.Number, 1, 2), Description("The faces of the wall that have a frame. Default 1.")]
    public int Faces { get; init; } = 1;

    [Description("Bars of B450C grouted through the wall, along every post and rail. Without them the frame adds nothing.")]
    public SpacedBars? Anchors { get; init; }
}
