using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Pushovers;

/// <summary>What the curve of a masonry building may be asked for. NTC 2018 7.8.1.6 and Circolare C7.8.1.5.4, C7.8.1.6; NTC 2008 7.8.1.5.4.</summary>
public static class MasonryLimitStates
{
    /// <summary>The least share of the mass that the main mode must move. NTC 7.8.1.5.4.</summary>
    public const double LeastMassRatio = 0.6;

    /// <summary>Of the peak: the yielding of one wall does not end SLD of an existing building below it.</summary>
    public const double DamageShear = 0.75;

    public static IReadOnlyList<LimitState> Checked(CodeEdition edition, UseClass use) =>
    [
        .. use > UseClass.II ? [LimitState.SLO] : Array.Empty<LimitState>(),
        LimitState.SLD,
        LimitState.SLV,
        .. edition == CodeEdition.NTC2008 ? Array.Empty<LimitState>() : [LimitState.SLC],
    ];

    /// <summary>Those of an existing building that are worked out, for its risk class.</summary>
    public static IReadOnlyList<LimitState> Assessed(CodeEdition edition) => Checked(edition, UseClass.IV);

    /// <summary>Those of an existing building that set its verdict. NTC 8.3.</summary>
    public static IReadOnlyList<LimitState> Required(UseClass use) => use == UseClass.IV ? [LimitState.SLO, LimitState.SLD, LimitState.SLV] : [LimitState.SLV];

    /// <summary>The displacement of an existing building at SLD. Circolare C8.7.1.3.1.</summary>
    /// <param name="yield">Of the bilinear, at the control point.</param>
    /// <param name="wallYielded">Where all the piers of a storey of a significant wall have reached their strength.</param>
    /// <param name="earliest">Where the base shear reaches <see cref="DamageShear"/> of its peak.</param>
    public static double ExistingDamage(double yield, double wallYielded, double earliest) => Math.Min(yield, Math.Max(wallYielded, earliest));

    /// <summary>Of the ultimate displacement, at SLV or SLC.</summary>
    public static double ShareOfUltimate(CodeEdition edition, LimitState state) => edition != CodeEdition.NTC2008 && state == LimitState.SLV ? 0.75 : 1;

    public static double QStarLimit(LimitState state) => state switch
    {
        LimitState.SLV => 3,
        LimitState.SLC => 4,
        _ => double.PositiveInfinity,
    };

    /// <summary>Of the storey drift allowed at SLD, or of an existing building's displacement there; at SLD or SLO.</summary>
    public static double ShareOfDrift(LimitState state) => state == LimitState.SLO ? 2.0 / 3 : 1;
}
