using ReconstructionSuite.Contracts.Projects;
using static ReconstructionSuite.Contracts.Projects.ExposureCategory;

namespace ReconstructionSuite.Engine.Codes.Loads;

/// <summary>Wind velocity and exposure of a site on land. NTC 2018 §3.3.1 to §3.3.7.</summary>
public static class Wind
{
    /// <summary>m. Above it local data are required, and the value at this altitude is their minimum.</summary>
    public const double HighestAltitude = 1500;

    /// <summary>Years.</summary>
    public const double StandardReturnPeriod = 50;

    /// <summary>Tab. 3.3.I, zones 1 to 9.</summary>
    private static readonly Zone[] Zones =
    [
        new(25, 1000, 0.40, 0.010), new(25, 750, 0.45, 0.015), new(27, 500, 0.37, 0.020),
        new(28, 500, 0.36, 0.020), new(28, 750, 0.40, 0.015), new(28, 500, 0.36, 0.020),
        new(28, 1000, 0.54, 0.015), new(30, 1500, 0.50, 0.010), new(31, 500, 0.32, 0.020),
    ];

    /// <summary>Tab. 3.3.II, categories I to V.</summary>
    private static readonly Terrain[] Terrains =
        [new(0.17, 0.01, 2), new(0.19, 0.05, 4), new(0.20, 0.10, 5), new(0.22, 0.30, 8), new(0.23, 0.70, 12)];

    /// <summary>vb, m/s, at an altitude in m. [3.3.1].</summary>
    public static double BaseVelocity(CodeEdition edition, int zone, double altitude)
    {
        var rule = Zones[zone - 1];
        var rise = Math.Max(0, Math.Min(altitude, HighestAltitude) - rule.Altitude);
        return edition == CodeEdition.NTC2008 ? rule.Velocity + rule.Ka * rise : rule.Velocity * (1 + rule.Ks * rise / rule.Altitude);
    }

    /// <summary>vr = vb·cr, m/s. [3.3.2] and [3.3.3].</summary>
    public static double ReferenceVelocity(double baseVelocity, double returnPeriod = StandardReturnPeriod) =>
        returnPeriod == StandardReturnPeriod ? baseVelocity : baseVelocity * 0.75 * Math.Sqrt(1 - 0.2 * Math.Log(-Math.Log(1 - 1 / returnPeriod)));

    /// <summary>qr, kPa, for air of 1.25 kg/m³. [3.3.6].</summary>
    public static double ReferencePressure(double velocity) => 0.625 * velocity * velocity / 1000;

    /// <summary>Fig. 3.3.2. A distance of 0 gives the most severe category of the zone and roughness.</summary>
    /// <param name="distanceToCoast">km.</param>
    public static ExposureCategory Exposure(int zone, TerrainRoughness roughness, double distanceToCoast, double altitude)
    {
        ExposureCategory[] byRoughness = zone switch
        {
            9 => [I, I, I, I],
            8 => [IV, IV, III, II],
            7 => [IV, IV, III, III],
            6 when distanceToCoast <= 10 => [III, II, II, I],
            _ when distanceToCoast <= 10 => [IV, III, zone == 5 ? III : II, II],
            _ when distanceToCoast <= 40 => [IV, III, III, II],
            _ when altitude <= 500 => [V, IV, III, II],
            _ => [V, IV, IV, zone == 1 && altitude > 750 ? IV : III],
        };
        return byRoughness[(int)roughness];
    }

    /// <summary>ce at a height in m. [3.3.7].</summary>
    /// <param name="topography">ct.</param>
    public static double ExposureCoefficient(ExposureCategory category, double height, double topography = 1)
    {
        var terrain = Terrains[(int)category];
        var profile = topography * Math.Log(Math.Max(height, terrain.MinimumHeight) / terrain.RoughnessLength);
        return terrain.Kr * terrain.Kr * profile * (7 + profile);
    }

    private readonly record struct Zone(double Velocity, double Altitude, double Ks, double Ka);

    private readonly record struct Terrain(double Kr, double RoughnessLength, double MinimumHeight);
}
