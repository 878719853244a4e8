namespace ReconstructionSuite.Engine.Codes.Concrete.Frames;

/// <summary>
/// Points of the N-Mx-My surface of a section with two axes of symmetry. The surface is nearly convex, so the facets between them, drawn in
/// where it is hollow, lie inside it and tell cheaply which of many actions can be the worst.
/// </summary>
public sealed class InteractionSurface
{
    private const int Levels = 24, Sectors = 6;

    /// <summary>For hollows too slight to show at the middle of a facet.</summary>
    private const double Margin = 1.025;

    private const double SectorAngle = Math.PI / 2 / Sectors;

    private readonly double _width, _depth, _tension, _step;

    /// <summary>By level of axial force, then by direction. Moments are divided by the side along which they bend.</summary>
    private readonly double[,] _radii = new double[Levels + 1, Sectors + 1];

    /// <summary>By slice between two levels. The strain limits leave hollows near pure tension and near the squash load.</summary>
    private readonly double[] _margins = [.. Enumerable.Repeat(1.0, Levels)];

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

        // A hollow is nowhere deeper than twice what it is at the middle.
        for (var level = 0; level < Levels; level++)
        {
            _margins[level] = Margin * (2 * Enumerable.Range(0, 2 * Sectors + 1).Max(k => Math.Max(1, Promised(level + 0.5, k * SectorAngle / 2))) - 1);
        }

        double Promised(double height, double angle)
        {
            var (axialForce, x, y) = (height * _step - _tension, Math.Cos(angle) * depth, Math.Sin(angle) * width);
            return double.Hypot(x, y) / UtilisationBound(axialForce, x, y) / Math.Max(1e-9, section.Resistance(axialForce, x, y));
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
        return _margins[level] * Math.Sqrt(x * x + y * y) * (Math.Sin(SectorAngle - past) / Radius(k) + Math.Sin(past) / Radius(k + 1)) / Math.Sin(SectorAngle);

        double Radius(int direction) => Math.Max(1e-12, double.Lerp(_radii[level, direction], _radii[level + 1, direction], height - level));
    }
}
