using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>The simplified check of a wall hinged at the floors, under vertical and lateral load; kN and m. NTC 2018 4.5.6.2.</summary>
public static class HingedWall
{
    public const double MaxSlenderness = 20, MaxEccentricityRatio = 0.33, MinStiffenerThickness = 0.2;

    /// <summary>Closer cross walls than this also hinge a wall without openings.</summary>
    public const double HingingCrossWallSpacing = 6;

    private static readonly TwoWayTable Reductions = new(
        [0, 5, 10, 15, MaxSlenderness],
        [0, 0.5, 1, 1.5, 2],
        [
            [1.00, 0.74, 0.59, 0.44, 0.33],
            [0.97, 0.71, 0.55, 0.39, 0.27],
            [0.86, 0.61, 0.45, 0.27, 0.16],
            [0.69, 0.48, 0.32, 0.17, double.NaN],
            [0.53, 0.36, 0.23, double.NaN, double.NaN],
        ]);

    /// <summary>The solid length that a cross wall needs in order to stiffen a wall of this height.</summary>
    public static double MinStiffenerLength(double height, CodeEdition edition) => (edition == CodeEdition.NTC2008 ? 0.3 : 0.2) * height;

    /// <summary>ρ, Tab. 4.5.IV.</summary>
    /// <param name="crossWallSpacing">Null unless the wall has no openings and is stiffened at both ends.</param>
    public static double RestraintFactor(double height, double? crossWallSpacing) => (height / crossWallSpacing) switch
    {
        null or <= 0.5 => 1,
        <= 1 and var ratio => 1.5 - ratio,
        { } ratio => 1 / (1 + ratio * ratio),
    };

    /// <summary>ea, [4.5.8].</summary>
    public static double Tolerance(double height) => height / 200;

    /// <summary>e1, [4.5.7] and [4.5.10].</summary>
    public static double EndEccentricity(double height, double topForce, double topMoment) => Eccentricity(topMoment, topForce) + Tolerance(height);

    /// <summary>e2, [4.5.9] and [4.5.10].</summary>
    public static double MidEccentricity(double height, double endEccentricity, double axialForce, double windMoment) =>
        Math.Max(Tolerance(height), endEccentricity / 2 + Eccentricity(windMoment, axialForce));

    /// <summary>
    /// The share of q·h²/8 that is left when cross walls hinge the panel too. It is a fit to the elastic plate on four hinged
    /// edges, at most 1 % below it; a panel narrower than it is tall counts as square.
    /// </summary>
    public static double TwoWayFactor(double height, double? crossWallSpacing) =>
        crossWallSpacing is < HingingCrossWallSpacing and var spacing ? 1 / (1 + 1.7 * Math.Pow(Math.Min(1, height / spacing), 3)) : 1;

    /// <summary>Φ, Tab. 4.5.III; 0 outside the table or beyond [4.5.11].</summary>
    public static double Reduction(double slenderness, double eccentricity, double thickness) =>
        eccentricity <= MaxEccentricityRatio * thickness + 1e-12 ? Reductions.At(slenderness, 6 * eccentricity / thickness) ?? 0 : 0;

    /// <summary>Φ of an existing wall outside the table: EN 1996-1-1 Annex G, up to its slenderness of 27, and no more than at the table's edge.</summary>
    /// <param name="stiffnessRatio">E/f.</param>
    public static double ReductionBeyond(double slenderness, double eccentricity, double thickness, double stiffnessRatio)
    {
        var ratio = Math.Max(0.05, eccentricity / thickness);
        if (slenderness > 27 || !(ratio < 0.5)) return 0;

        var widest = slenderness switch { <= 10 => MaxEccentricityRatio, <= 15 => 0.25, _ => 1.0 / 6 };
        var edge = Reduction(Math.Min(slenderness, MaxSlenderness), Math.Min(ratio, widest), 1);
        return Math.Min(edge, ThrustLine.Reduction(slenderness, stiffnessRatio, ratio));
    }

    /// <summary>Φl, C4.5.6.2, for the eccentricity along the wall. The uniform stress block carries on from where the table ends.</summary>
    public static double LongitudinalReduction(double axialForce, double moment, double length)
    {
        var ratio = Eccentricity(moment, axialForce) / length;
        return Reductions.At(0, 6 * ratio) ?? Math.Clamp(1 - 2 * ratio, 0, 0.33);
    }

    /// <summary>[4.5.4] over the section.</summary>
    public static double Resistance(PierSection section, double reduction, MasonryStrengths masonry) =>
        reduction * PierResistance.Force(section, masonry.Compression, masonry);

    private static double Eccentricity(double moment, double force) =>
        force > 0 ? Math.Abs(moment) / force : force == 0 && moment == 0 ? 0 : double.PositiveInfinity;
}
