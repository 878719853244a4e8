using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Foundations.Actions;

/// <summary>A downward force spread evenly over a part of a wall's length, kN.</summary>
internal readonly record struct Patch(Interval Extent, double Force);

/// <summary>How a pier bears on a footing that it does not keep straight.</summary>
internal static class PierPatches
{
    /// <summary>Of the pier's length: the least that its toe presses on, and that its hold-downs or bars pull on.</summary>
    private const double End = 0.15;

    /// <summary>Evenly about the resultant while that is inside the pier; then a push under the toe and a pull at the heel.</summary>
    public static Patch[] Of(Pier pier, InPlaneForces forces)
    {
        var (end, lever) = (End * pier.Length, (1 - End) * pier.Length);
        if (Math.Abs(forces.M) < forces.N * lever / 2)
        {
            var eccentricity = forces.M / forces.N;
            var (centre, half) = (pier.Extent.Middle + eccentricity, pier.Length / 2 - Math.Abs(eccentricity));
            return [new(new(centre - half, centre + half), forces.N)];
        }

        return [new(new(pier.Start, pier.Start + end), forces.N / 2 - forces.M / lever), new(new(pier.End - end, pier.End), forces.N / 2 + forces.M / lever)];
    }
}
