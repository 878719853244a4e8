using MathNet.Numerics.Integration;

namespace ReconstructionSuite.Engine.Codes.Foundations;

/// <summary>Oedometric settlement under Boussinesq's stresses (cedimento). NTC 2018 6.4.2.2.</summary>
public static class Settlement
{
    /// <summary>The share of a rectangle's pressure that reaches a depth below it, under a point measured from the rectangle's centre.</summary>
    public static double Influence(double width, double length, double depth, double across = 0, double along = 0)
    {
        var (left, right, back, front) = (width / 2 + across, width / 2 - across, length / 2 + along, length / 2 - along);
        return Corner(left, back, depth) + Corner(left, front, depth) + Corner(right, back, depth) + Corner(right, front, depth);
    }

    /// <summary>The stress at a depth from 1 kN on the surface at a distance, kPa.</summary>
    public static double PointInfluence(double distance, double depth)
    {
        var squared = distance * distance + depth * depth;
        return 3 * depth * depth * depth / (2 * Math.PI * squared * squared * Math.Sqrt(squared));
    }

    /// <summary>
    /// For a load deep inside the ground, part of which hangs from the soil above. It follows Fox's depth factor from 1 at the surface to a half.
    /// </summary>
    /// <param name="size">The root of the loaded area, m.</param>
    public static double DepthFactor(double depth, double size) => 1 - depth / (depth + size) / 2;

    /// <summary>The shortening of the soil between two depths below the base, m.</summary>
    /// <param name="stress">The added vertical stress at a depth below the base, kPa.</param>
    /// <param name="modulus">Oedometric, MPa.</param>
    /// <param name="width">Of the base: near it, the stress changes over this distance.</param>
    public static double Compression(Func<double, double> stress, double top, double bottom, double modulus, double width)
    {
        var integral = 0.0;
        for (var from = top; from < bottom;)
        {
            var to = Math.Min(bottom, from + Math.Max(width, from));
            integral += GaussLegendreRule.Integrate(stress, from, to, 5);
            from = to;
        }

        return integral / Units.MPaToKPa(modulus);
    }

    /// <summary>Under the corner of a rectangle. It is odd in each side, so a rectangle beyond the point subtracts itself.</summary>
    private static double Corner(double a, double b, double z)
    {
        if (a == 0 || b == 0) return 0;

        var radius = Math.Sqrt(a * a + b * b + z * z);
        return (Math.Atan2(a * b, z * radius) + a * b * z / radius * (1 / (a * a + z * z) + 1 / (b * b + z * z))) / (2 * Math.PI);
    }
}
