namespace ReconstructionSuite.Engine.Codes.Mechanisms;

/// <summary>What a bonded side wall adds to a wall that overturns.</summary>
public static class SideWall
{
    /// <summary>μ, Circolare 2019 C8.7.1.2.1.</summary>
    public const double FrictionCoefficient = 0.577;

    /// <summary>The triangle that it drags along.</summary>
    /// <param name="face">Where the triangle starts, inward from the hinge.</param>
    /// <param name="apex">The level of its inner corner: the whole height for a single diagonal crack, and less for a double one.</param>
    /// <param name="weightPerArea">kPa.</param>
    public static BlockLoad Wedge(double face, double depth, double height, double apex, double weightPerArea) =>
        new(face + depth / 3, (height + apex) / 3) { Weight = weightPerArea * depth * height / 2 };

    /// <summary>The friction on the courses along a toothed vertical crack, kN. It acts at a third of the height. [C8.7.1.2].</summary>
    public static double Friction(double height, double courseHeight, double overlap, double weightPerArea, double coefficient = FrictionCoefficient)
    {
        var courses = height / courseHeight;
        return 0.4 * courses * (courses + 1) * courseHeight * coefficient * overlap * weightPerArea;
    }
}
