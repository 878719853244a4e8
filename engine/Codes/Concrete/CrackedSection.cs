namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <summary>The ribbed bars nearest the stretched face. All three are in mm, and the cover is clear.</summary>
public readonly record struct CrackBars(double Cover, double Diameter, double Spacing);

/// <param name="Strain">εsm.</param>
/// <param name="Spacing">The largest distance between cracks, 1.7 Δsm, mm.</param>
/// <param name="EffectiveRatio">ρeff.</param>
public readonly record struct CrackOpening(double Strain, double Spacing, double EffectiveRatio)
{
    /// <summary>wk, mm.</summary>
    public double Width => Strain * Spacing;
}

/// <summary>An elastic section with no concrete in tension, under service forces with the signs of <see cref="SectionState"/>. NTC 2018 §4.1.2.2.</summary>
public sealed class CrackedSection
{
    /// <summary>The stiffness left to cracked concrete, so that bars on one line still give a solvable section.</summary>
    private const double Residual = 1e-10;

    private readonly ConcreteSection _section;
    private readonly SectionExtent _extent;

    /// <summary>The unit vector to the compressed side, and the stresses in kPa of the extreme fibres as if the concrete took tension.</summary>
    private readonly double _x, _y, _top, _bottom;

    public CrackedSection(
        ConcreteSection section, double axialForce, double momentX, double momentY, double modularRatio = ServiceStresses.ModularRatio,
        bool deductBars = false)
    {
        // Newton's method: the compressed zone of one step gives the stiffness of the next.
        var gross = AreaMoments.Of(section.Corners, StressPlane.Uniform);
        var (plane, compressed) = (StressPlane.Uniform, gross);
        for (var i = 0; i < 100; i++)
        {
            var stiffness = compressed.With(Residual + modularRatio * section.SmearedSteel / 1e6, gross);
            foreach (var bar in section.Steel)
            {
                stiffness = stiffness.With(bar.Area / 1e6 * (modularRatio - (deductBars && plane.At(bar.X, bar.Y) > 0 ? 1 : 0)), bar.X, bar.Y);
            }

            plane = stiffness.Carrying(axialForce, momentY, momentX);
            var before = compressed.Area;
            compressed = AreaMoments.Of(section.Corners, plane);
            if (i > 0 && Math.Abs(compressed.Area - before) < 1e-10 * gross.Area) break;
        }

        var slope = double.Hypot(plane.SlopeX, plane.SlopeY);
        (_x, _y) = slope > 1e-7 * Math.Abs(plane.Centre) ? (plane.SlopeX / slope, plane.SlopeY / slope) : (0, 1);
        (_section, _extent) = (section, section.Extent(_x, _y));
        (_top, _bottom) = (plane.Centre + slope * _extent.Top, plane.Centre + slope * (_extent.Top - _extent.Depth));
        Stresses = new(
            Units.KPaToMPa(Math.Max(0, _top)),
            Units.KPaToMPa(Math.Max(0, -modularRatio * (_top - slope * _extent.OuterBar))),
            _top <= 0 ? 0 : _bottom >= 0 ? _extent.Depth : _top / slope);
        Inertia = double.Hypot(momentX, momentY) / slope;
    }

    public ServiceStresses Stresses { get; }

    /// <summary>In concrete units, m⁴. It has a meaning only under a moment with no axial force.</summary>
    public double Inertia { get; }

    /// <summary>Circolare 2019 [C4.1.5] to [C4.1.10].</summary>
    public CrackOpening Cracks(ConcreteProperties concrete, CrackBars bars, bool longTerm, double steelModulus = ConcreteProperties.SteelModulus)
    {
        if (Stresses.Steel <= 0) return default;

        var (depth, axis) = (_extent.Depth, Stresses.NeutralAxis);
        var outerLayer = depth - _extent.OuterBar + 1e-4;
        var stretched = BarsWithin(Math.Max(outerLayer, Math.Min(depth - axis, depth / 2 - 1e-4)));
        var height = Math.Min(2.5 * stretched.Y / stretched.Area, _top <= 0 ? depth / 2 : (depth - axis) / 3);
        var concreteArea = AreaMoments.Of(_section.Corners, new(height - depth + _extent.Top, -_x, -_y)).Area;
        var ratio = BarsWithin(Math.Max(height, outerLayer)).Area / 1e6 / concreteArea;

        var relief = (longTerm ? 0.4 : 0.6) * concrete.Fctm / ratio * (1 + steelModulus / concrete.ElasticModulus * ratio);
        var distribution = _top >= 0 ? 0.5 : (_top + _bottom) / (2 * _bottom);
        var spacing = bars.Spacing > 5 * (bars.Cover + bars.Diameter / 2)
            ? 1.7 * 0.75 * (depth - axis) * 1000
            : 3.4 * bars.Cover + 0.425 * 0.8 * distribution * bars.Diameter / ratio;
        return new(Math.Max(Stresses.Steel - relief, 0.6 * Stresses.Steel) / steelModulus, spacing, ratio);
    }

    /// <summary>The bars up to a distance from the stretched face, with that distance as y.</summary>
    private AreaMoments BarsWithin(double distance)
    {
        var sum = default(AreaMoments);
        foreach (var bar in _section.Steel)
        {
            var fromFace = bar.X * _x + bar.Y * _y - _extent.Top + _extent.Depth;
            if (fromFace <= distance) sum = sum.With(bar.Area, 0, fromFace);
        }

        return sum;
    }
}
