using ReconstructionSuite.Contracts.Analysis;

namespace ReconstructionSuite.Engine.Codes.Pushovers;

/// <summary>How a curve becomes a bilinear one. Circolare C7.3.4.2; for masonry, NTC 7.8.1.6.</summary>
/// <param name="Secant">The share of the peak through which the elastic branch passes.</param>
/// <param name="Residual">The share of the peak at which the curve is spent.</param>
public sealed record BilinearRule(double Secant, double Residual)
{
    public static BilinearRule Masonry { get; } = new(0.7, 0.8);

    public static BilinearRule Frames { get; } = new(0.6, 0.85);

    public bool IsSpent(double shear, double peak) => peak > 0 && shear <= Residual * peak;
}

/// <summary>A curve as far as its first fall to the residual share of its peak so far. Strength that it regains after that does not count.</summary>
public sealed class CapacityCurve
{
    private readonly BilinearRule _rule;
    private readonly List<CurvePoint> _points = [];

    /// <param name="points">From the origin, with displacements that never fall. A drop has two points at one displacement.</param>
    /// <param name="cutAt">A displacement at which it ends in any case.</param>
    public CapacityCurve(IEnumerable<CurvePoint> points, BilinearRule rule, double cutAt = double.PositiveInfinity)
    {
        _rule = rule;
        foreach (var next in points)
        {
            var point = next;
            if (next.Displacement > cutAt)
            {
                var last = _points[^1];
                if (last.Displacement >= cutAt) break;

                point = new(cutAt, double.Lerp(last.Shear, next.Shear, (cutAt - last.Displacement) / (next.Displacement - last.Displacement)));
            }

            _points.Add(point);
            Ultimate = point.Displacement;
            if (point.Shear > Peak.Shear) Peak = point;
            if (!rule.IsSpent(point.Shear, Peak.Shear)) continue;

            Ultimate = Crossing(_points.Count - 1, rule.Residual * Peak.Shear);
            break;
        }
    }

    /// <summary>The first of the highest points.</summary>
    public CurvePoint Peak { get; }

    /// <summary>The displacement at that fall, or else the last one.</summary>
    public double Ultimate { get; }

    /// <summary>Of equal area up to the ultimate displacement, and divided by Γ. Null if the curve has no elastic branch.</summary>
    public Bilinear? Bilinear(double participation)
    {
        if (!(Peak.Shear > 0)) return null;

        var (ultimate, shear) = (Ultimate, _rule.Secant * Peak.Shear);
        var rising = Enumerable.Range(0, _points.Count).First(i => _points[i].Shear >= shear);
        if (rising == 0 || Crossing(rising, shear) is not (> 0 and var displacement)) return null;

        // A curve that lies above its secant can hold more area than any bilinear; the elastic branch then runs to the end.
        var stiffness = shear / displacement;
        var yield = ultimate - Math.Sqrt(Math.Max(0, (ultimate * ultimate) - (2 * Area(ultimate) / stiffness)));
        return yield > 0 ? new Bilinear(stiffness * yield / participation, yield / participation, ultimate / participation) : null;
    }

    private double Crossing(int after, double shear)
    {
        var (from, to) = (_points[after - 1], _points[after]);
        return double.Lerp(from.Displacement, to.Displacement, (shear - from.Shear) / (to.Shear - from.Shear));
    }

    private double Area(double until)
    {
        var area = 0.0;
        for (var i = 1; i < _points.Count && _points[i - 1].Displacement < until; i++)
        {
            var (from, to) = (_points[i - 1], _points[i]);
            var width = Math.Min(to.Displacement, until) - from.Displacement;
            if (width > 0) area += width * double.Lerp(from.Shear, to.Shear, width / (to.Displacement - from.Displacement) / 2);
        }

        return area;
    }
}
