namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>Concentrated loads, kN and m. NTC 2018 4.5.6.2 leaves them to other codes; this is EN 1996-1-1 6.1.3.</summary>
public static class MasonryBearing
{
    /// <param name="enhancement">β; 1 is safe for any unit.</param>
    public static double Resistance(PierSection bearing, MasonryStrengths masonry, double enhancement = 1) =>
        HingedWall.Resistance(bearing, enhancement, masonry);

    /// <summary>β for solid units, EN 1996-1-1 [6.11].</summary>
    /// <param name="toEnd">a1, from the edge of the bearing to the nearer end of the pier.</param>
    /// <param name="height">hc, of the wall under the load.</param>
    /// <param name="areaRatio">Ab over the area at mid-height under a spread of 60 degrees.</param>
    public static double Enhancement(double toEnd, double height, double areaRatio) =>
        Math.Clamp((1 + 0.3 * toEnd / height) * (1.5 - 1.1 * Math.Min(areaRatio, 0.45)), 1, Math.Min(1.25 + toEnd / (2 * height), 1.5));

    /// <summary>Of a beam that enters the wall by a length, under a triangular pressure.</summary>
    public static double Eccentricity(double thickness, double length) => thickness / 2 - length / 3;

    public static double MaxEccentricity(double thickness) => thickness / 4;
}
