namespace ReconstructionSuite.Engine.Codes.Foundations.Piles;

public enum LateralMechanism { ShortPile, IntermediatePile, LongPile }

/// <param name="Shear">At the head, kN.</param>
/// <param name="Depth">Below the head: of the hinge in a long pile, and otherwise of the point of no shear.</param>
public readonly record struct LateralCapacity(LateralMechanism Mechanism, double Shear, double Depth);

/// <summary>
/// Broms's limit equilibrium of a pile under a force across it, layer by layer. NTC 2018 6.4.3.1.2.
/// The soil gives 9·cu·d below 1.5 d from the head, or 3·Kp·σ'v·d. In one soil the results are those of his formulas.
/// </summary>
public sealed class Broms
{
    private const int Halvings = 44;

    private readonly List<Band> bands = [];
    private readonly double length;
    private readonly bool granular = true;

    /// <param name="share">Of the soil's reaction, for a pile in the shadow of others.</param>
    public Broms(Pile pile, GroundProfile ground, Drainage drainage, double share = 1)
    {
        length = pile.Length;
        foreach (var (_, soil, top, bottom) in pile.Strata(ground))
        {
            if (drainage == Drainage.Undrained && soil.UndrainedStrength is { } strength)
            {
                granular = false;
                Add(Math.Max(top, pile.Head + 1.5 * pile.Diameter), bottom, _ => 9 * strength);
                continue;
            }

            // The effective stress has a kink at the water table.
            var submerged = Math.Clamp(bottom - ground.PorePressure(bottom) / GroundProfile.WaterWeight, top, bottom);
            var passive = 3 * PileSoil.PassiveCoefficient(soil.FrictionAngle ?? 0);
            Add(top, submerged, depth => passive * ground.EffectiveStress(depth));
            Add(submerged, bottom, depth => passive * ground.EffectiveStress(depth));
        }

        void Add(double from, double to, Func<double, double> pressure)
        {
            var (first, last) = (share * pile.Diameter * Math.Max(0, pressure(from)), share * pile.Diameter * Math.Max(0, pressure(to)));
            if (to > from) bands.Add(new Band(from - pile.Head, to - pile.Head, first, (last - first) / (to - from)));
        }
    }

    /// <param name="eccentricity">Height of the force above the head, m.</param>
    public LateralCapacity FreeHead(double eccentricity, double yieldMoment)
    {
        var rigid = Rigid(eccentricity, 0);
        var depth = DepthOf(rigid);
        if (rigid * eccentricity + Reaction(depth).Moment <= yieldMoment) return new(LateralMechanism.ShortPile, rigid, depth);

        var hinge = Root(z => Reaction(z) is var above ? above.Force * eccentricity + above.Moment - yieldMoment : 0);
        return new(LateralMechanism.LongPile, Reaction(hinge).Force, hinge);
    }

    /// <summary>A hinge that would lie below the tip cannot form, and a shorter mechanism then governs.</summary>
    public LateralCapacity FixedHead(double yieldMoment)
    {
        var whole = Reaction(length);
        if (whole.Moment <= yieldMoment) return new(LateralMechanism.ShortPile, whole.Force, length);

        var rigid = Rigid(0, yieldMoment);
        var depth = DepthOf(rigid);
        if (Reaction(depth).Moment <= 2 * yieldMoment) return new(LateralMechanism.IntermediatePile, rigid, depth);

        var hinge = Root(z => Reaction(z).Moment - 2 * yieldMoment);
        return new(LateralMechanism.LongPile, Reaction(hinge).Force, hinge);
    }

    /// <summary>The shear that turns the pile as a whole: about its tip in granular soil, and otherwise about a point above it.</summary>
    private double Rigid(double eccentricity, double fixingMoment)
    {
        var whole = Reaction(length);
        if (granular) return (whole.Force * length - whole.Moment + fixingMoment) / (eccentricity + length);

        var pivot = Root(z => Reaction(z) is var above
            ? (2 * above.Force - whole.Force) * eccentricity + 2 * above.Moment - whole.Moment - fixingMoment
            : 0);
        return Math.Max(0, 2 * Reaction(pivot).Force - whole.Force);
    }

    private double DepthOf(double shear) => Root(z => Reaction(z).Force - shear);

    /// <summary>Of a function that rises along the pile.</summary>
    private double Root(Func<double, double> excess)
    {
        var (low, high) = (0.0, length);
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (low + high) / 2;
            if (excess(middle) < 0) low = middle;
            else high = middle;
        }

        return low;
    }

    /// <summary>Of the soil down to a depth, with the moment about the head.</summary>
    private (double Force, double Moment) Reaction(double depth)
    {
        var (force, moment) = (0.0, 0.0);
        foreach (var (top, bottom, first, slope) in bands)
        {
            var h = Math.Clamp(depth, top, bottom) - top;
            var part = h * (first + slope * h / 2);
            (force, moment) = (force + part, moment + part * top + h * h * (first / 2 + slope * h / 3));
        }

        return (force, moment);
    }

    /// <param name="First">The reaction at its top, kN/m.</param>
    private readonly record struct Band(double Top, double Bottom, double First, double Slope);
}
