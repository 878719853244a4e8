namespace ReconstructionSuite.Engine.Codes.Concrete.Slabs;

/// <summary>An edge or a corner column is flush with the free edges.</summary>
public enum ColumnPosition { Interior, Edge, Corner }

/// <summary>Rings of shear reinforcement round a column.</summary>
/// <param name="Area">Of one ring, mm².</param>
/// <param name="RadialSpacing">sr, m.</param>
/// <param name="Angle">To the plane of the slab, degrees.</param>
public readonly record struct PunchingRings(double Area, double RadialSpacing, double Fyk = ConcreteProperties.B450C, double Angle = 90);

/// <summary>The control perimeter that governs a footing.</summary>
/// <param name="Distance">a, from the faces of the column, m.</param>
/// <param name="Area">Inside it, m².</param>
/// <param name="Force">The column's force less the soil's reaction inside it, kN.</param>
/// <param name="Stress">vEd, MPa.</param>
/// <param name="Resistance">vRd,c · 2d/a, MPa.</param>
public readonly record struct FootingPerimeter(double Distance, double Length, double Area, double Force, double Stress, double Resistance);

/// <summary>
/// Punching of a slab or a footing at a rectangular column. NTC 2018 §4.1.2.3.5.4, by EN 1992-1-1 §6.4. Sizes are in m, forces in kN, stresses in MPa.
/// </summary>
/// <param name="C1">The side at right angles to a free edge.</param>
/// <param name="EffectiveDepth">The mean of the two directions.</param>
/// <param name="RatioY">Of the tension steel, over the column's width plus 3d on each side.</param>
public sealed record Punching(ColumnPosition Position, double C1, double C2, double EffectiveDepth, ConcreteProperties Concrete, double RatioY, double RatioZ)
{
    public const double DefaultAlphaCc = 0.85, DefaultCrushingFactor = 0.4;

    /// <summary>kmax: shear reinforcement raises the resistance to no more than this times vRd,c. [6.52], as amended in 2014.</summary>
    public const double GreatestGain = 1.5;

    /// <summary>The widest spacing of rings, and of legs along a ring inside u1, and how far inside uout the last ring may lie, over d. §9.4.3.</summary>
    public const double WidestRadial = 0.75, WidestTangential = 1.5, LastRingInside = 1.5;

    private const int FootingPerimeters = 40;

    public double AlphaCc { get; init; } = DefaultAlphaCc;

    /// <summary>vRd,max over ν·fcd.</summary>
    public double CrushingFactor { get; init; } = DefaultCrushingFactor;

    /// <summary>σcp, positive in compression.</summary>
    public double InPlaneStress { get; init; }

    /// <summary>β of a braced structure with similar spans. Fig. 6.21N.</summary>
    public double SimpleBeta => Position switch { ColumnPosition.Interior => 1.15, ColumnPosition.Edge => 1.4, _ => 1.5 };

    /// <summary>u0. §6.4.5(3).</summary>
    public double ColumnPerimeter => Position switch
    {
        ColumnPosition.Interior => Faces,
        ColumnPosition.Edge => Math.Min(C2 + 3 * EffectiveDepth, Faces),
        _ => Math.Min(3 * EffectiveDepth, Faces),
    };

    /// <summary>u1, at 2d.</summary>
    public double ControlPerimeter => Perimeter(2 * EffectiveDepth);

    /// <summary>ρl.</summary>
    public double SteelRatio => Math.Min(0.02, Math.Sqrt(RatioY * RatioZ));

    /// <summary>vRd,max, on u0. [6.53].</summary>
    public double CrushingResistance => CrushingFactor * 0.6 * (1 - Concrete.Fck / 250) * AlphaCc * Concrete.Fck / ConcreteProperties.GammaC;

    /// <summary>vRd,c, on u1, never under zero. [6.47].</summary>
    public double ConcreteResistance => Math.Max(0, Unstressed + 0.1 * InPlaneStress);

    private double Unstressed => Units.KPaToMPa(SectionShear.WithoutStirrups(Concrete, 1, EffectiveDepth, 1e6 * SteelRatio * EffectiveDepth) / EffectiveDepth);

    private double Faces => Position switch { ColumnPosition.Interior => 2 * (C1 + C2), ColumnPosition.Edge => C2 + 2 * C1, _ => C1 + C2 };

    /// <summary>The angle through which a perimeter turns.</summary>
    private double Turn => Position switch { ColumnPosition.Interior => 2 * Math.PI, ColumnPosition.Edge => Math.PI, _ => Math.PI / 2 };

    /// <summary>k of Tab. 6.1: the share of a moment that goes by uneven shear.</summary>
    /// <param name="along">The side that is parallel to the eccentricity.</param>
    public static double MomentShare(double along, double across) => (along / across) switch
    {
        <= 0.5 => 0.45,
        <= 1 and var ratio => 0.3 + 0.3 * ratio,
        var ratio => Math.Min(0.8, 0.5 + 0.1 * ratio),
    };

    /// <summary>The least area of one upright leg, mm². [9.11].</summary>
    public static double LeastLeg(ConcreteProperties concrete, double radialSpacing, double tangentialSpacing) =>
        1e6 * 0.08 * Math.Sqrt(concrete.Fck) * radialSpacing * tangentialSpacing / (1.5 * concrete.Fyk);

    /// <summary>The length of the perimeter at a distance from the faces of the column.</summary>
    public double Perimeter(double distance) => Faces + Turn * distance;

    /// <summary>The least of u1 and of the perimeters that run out to free edges this far from the faces. Fig. 6.15.</summary>
    /// <param name="gap1">Along <see cref="C1"/>.</param>
    public double ShortestPerimeter(double gap1, double gap2) => new[]
    {
        this,
        this with { Position = ColumnPosition.Edge, C1 = C1 + gap1 },
        this with { Position = ColumnPosition.Edge, C1 = C2 + gap2, C2 = C1 },
        this with { Position = ColumnPosition.Corner, C1 = C1 + gap1, C2 = C2 + gap2 },
    }.Min(shape => shape.ControlPerimeter);

    /// <summary>The inverse of <see cref="Perimeter"/>.</summary>
    public double DistanceOf(double perimeter) => (perimeter - Faces) / Turn;

    /// <summary>m², the column included.</summary>
    public double AreaInside(double distance) => C1 * C2 + Faces * distance + Turn * distance * distance / 2;

    /// <summary>vEd. [6.38].</summary>
    /// <param name="force">β·VEd.</param>
    public double Stress(double force, double perimeter) => Units.KPaToMPa(force / (perimeter * EffectiveDepth));

    /// <summary>
    /// β·VEd on the perimeter at a distance, with the moments that the column hands over, kN·m: [6.39] to [6.41], the two axes added as vectors.
    /// At an edge or a corner, each moment is given the modulus of a whole perimeter cut in proportion to its length.
    /// </summary>
    /// <param name="moment1">That of an eccentricity along <see cref="C1"/>.</param>
    public double WithMoments(double force, double moment1, double moment2, double distance)
    {
        return Math.Abs(force) + (2 * (C1 + C2) + 2 * Math.PI * distance) * double.Hypot(Uneven(moment1, C1, C2), Uneven(moment2, C2, C1));

        double Uneven(double moment, double along, double across) => MomentShare(along, across) * moment
            / (along * along / 2 + along * across + 2 * across * distance + 4 * distance * distance + Math.PI * distance * along);
    }

    /// <summary>fywd,ef.</summary>
    public double EffectiveYield(double fyk) => Math.Min(250 + 250 * EffectiveDepth, fyk / ConcreteProperties.GammaS);

    /// <summary>vRd,cs, without the cap of <see cref="GreatestGain"/>. [6.52].</summary>
    public double ReinforcedResistance(PunchingRings rings) => 0.75 * ConcreteResistance + rings.Area * GainPerArea(rings);

    /// <summary>The area of one ring, mm², that brings vRd,cs up to a stress on u1.</summary>
    public double RequiredArea(double stress, PunchingRings rings) => Math.Max(0, stress - 0.75 * ConcreteResistance) / GainPerArea(rings);

    /// <summary>uout, beyond which the concrete alone is enough. [6.54].</summary>
    /// <param name="force">β·VEd.</param>
    public double OuterPerimeter(double force) => force / (Units.MPaToKPa(ConcreteResistance) * EffectiveDepth);

    /// <summary>The worst of the perimeters within 2d of a column on a footing or a raft. [6.48] to [6.51].</summary>
    /// <param name="pressure">The mean net reaction of the soil round the column, kPa: without the weight of the footing.</param>
    /// <param name="reach">From the column's faces to the nearest edge of the footing. Beyond it the footing fails as a beam, which is another check.</param>
    public FootingPerimeter InFooting(double force, double pressure, double reach = double.PositiveInfinity, double moment1 = 0, double moment2 = 0)
    {
        var (farthest, resistance, worst) = (Math.Clamp(reach, EffectiveDepth / 100, 2 * EffectiveDepth), Unstressed, default(FootingPerimeter));
        for (var i = 1; i <= FootingPerimeters; i++)
        {
            var distance = farthest * i / FootingPerimeters;
            var (length, area) = (Perimeter(distance), AreaInside(distance));
            var net = Math.Max(0, Math.Abs(force) - Math.Max(0, pressure) * area);
            var trial = new FootingPerimeter(
                distance, length, area, net, Stress(WithMoments(net, moment1, moment2, distance), length), resistance * 2 * EffectiveDepth / distance);
            if (i == 1 || trial.Stress * worst.Resistance > worst.Stress * trial.Resistance) worst = trial;
        }

        return worst;
    }

    private double GainPerArea(PunchingRings rings) =>
        1.5 / rings.RadialSpacing * EffectiveYield(rings.Fyk) * Math.Sin(Units.ToRadians(rings.Angle)) / (1e6 * ControlPerimeter);
}
