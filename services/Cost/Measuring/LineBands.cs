using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Cost.Measuring;

internal static class LineBands
{
    /// <summary>The plan of a strip along a wall or a beam. It runs past the ends, so that corners are closed.</summary>
    public static Region Band(this ModelLine line, double width) => Region.Of(line.Axis.Band(new(-width / 2, line.Length + width / 2), width / 2));
}
