using System.Text.Json.Serialization;

namespace ReconstructionSuite.Engine.Codes.Concrete.Existing;

public enum LapType
{
    Ribbed,
    [JsonStringEnumMemberName("smooth-hooked")] SmoothHooked,
    [JsonStringEnumMemberName("smooth-straight")] SmoothStraight,
}

/// <summary>What is left of an end at which the bars are lapped. Lengths are in m and diameters in mm.</summary>
public static class Laps
{
    /// <summary>On θu. [C8.7.2.3] and [C8.7.2.4].</summary>
    public static double RotationFactor(LapType type, double length, double diameter) => type switch
    {
        LapType.Ribbed => 0.025 * Math.Min(40, 1000 * length / diameter),
        LapType.SmoothHooked => 0.02 * (10 + Math.Min(40, 1000 * length / diameter)),
        _ => 0,
    };

    /// <summary>The share of their yield force that the bars reach. EN 1998-3 A.3.2.4; straight smooth bars have half the bond of ribbed ones.</summary>
    public static double ForceFactor(LapType type, double length, double diameter, ConcreteProperties ductile)
    {
        var ribbed = 0.3 * ductile.Fyd / Math.Sqrt(ductile.Fcd);
        return Math.Min(1, 1000 * length / diameter / type switch { LapType.Ribbed => ribbed, LapType.SmoothHooked => 15, _ => 2 * ribbed });
    }
}
