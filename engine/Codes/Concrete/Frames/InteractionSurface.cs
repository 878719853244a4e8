namespace ReconstructionSuite.Engine.Codes.Concrete.Frames;

/// <summary>
/// Points of the N-Mx-My surface of a section with two axes of symmetry. The surface is convex, so the facets between them lie inside it,
/// and tell cheaply which of many actions can be the worst.
/// </summary>
public sealed class InteractionSurface
{
    private const int Levels = 24, Sectors = 6;

    /// <summary>For the slight hollows that the strain limits leave in the surface.</summary>
    private const double Margin = 1.01;

    private const double SectorAngle = Math.PI / 2 / Sectors;

    private readonly double _width, _depth, _tension, _step;

    /// <summary>By level of axial force, then by direction. Moments are divided by the side along which they bend.</summary>
    private readonly double[,] _radii = new double[Levels + 1, Sectors + 1];

    public InteractionSurface(PlaneSections section, double width, double depth)
    {
        (_width, _depth, _tension, _step) = (width, depth, section.TensileResistance, (section.SquashLoad + section.TensileResistance) / Levels);
        for (var k = 0; k <= Sectors; k++)
        {
            var (sin, cos) = Math.SinCos(k * SectorAngle);
            for (var level = 1; level < Levels; level++)
            {
                _radii[level, k] = section.Resistance(level * _step - _tension, cos * depth, sin * width) / double.Hypot(cos * depth, sin * width);
            }
        }
    }

    /// <summary>A little more than the acting moment over the resistance along it; infinite beyond the axial resistance.</summary>
    public double UtilisationBound(double axialForce, double momentX, double momentY)
    {
        var height = (axialForce + _tension) / _step;
        var (x, y) = (Math.Abs(momentX) / _depth, Math.Abs(momentY) / _width);
        if (!(height is > 0 and < Levels && double.IsFinite(x + y))) return double.PositiveInfinity;

        var (level, angle) = ((int)height, Math.Atan2(y, x));
        var k = Math.Min(Sectors - 1, (int)(angle / SectorAngle));
        var past = angle - k * SectorAngle;
        return Margin * Math.Sqrt(x * x + y * y) * (Math.Sin(SectorAngle - past) / Radius(k) + Math.Sin(past) / Radius(k + 1)) / Math.Sin(SectorAngle);

        double Radius(int direction) => Math.Max(1e-12, double.Lerp(_radii[level, direction], _radii[level + 1, direction], height - level));
    }
}
