using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Structure.Geometry;

public static class FloorDepth
{
    /// <summary>The structural depth, m; null if the type does not tell.</summary>
    public static double? Of(FloorType type) => type.Depth ?? type.Xlam?.Thickness ?? type.Concrete?.Depth ?? (type.Timber is { } timber
        ? timber.Beams.Depth + (timber.Joists?.Depth ?? 0) + timber.Boards.Thickness * timber.Boards.Layers + (timber.Slab?.Thickness ?? 0)
        : null);
}
