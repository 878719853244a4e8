using ReconstructionSuite.Contracts.Projects;
using static ReconstructionSuite.Engine.Codes.Loads.StructuralSystem;

namespace ReconstructionSuite.Engine.Codes.Loads;

public enum StructuralSystem
{
    RcFrame, RcCoupledWalls, RcUncoupledWalls, RcTorsionallyFlexible, RcInvertedPendulum,
    SteelMomentFrame, SteelEccentricBraces, SteelDiagonalBraces, SteelVBraces, SteelInvertedPendulum,
    TimberXlam,
    MasonryOrdinary, MasonryReinforced, MasonryConfined, MasonryExisting,
    TimberFrame, RcOneStoreyPendulum,
}

/// <summary><see cref="None"/> is non-dissipative design. Masonry and X-LAM have one dissipative value, whichever class is named.</summary>
public enum DuctilityClass { A, B, None }

/// <summary>What the behaviour factor depends on.</summary>
public record SeismicSystem
{
    public required StructuralSystem System { get; init; }

    public DuctilityClass DuctilityClass { get; init; } = DuctilityClass.B;

    public int Storeys { get; init; } = 2;

    public int Bays { get; init; } = 2;

    /// <summary>Uncoupled walls in each direction.</summary>
    public int Walls { get; init; } = 3;

    public bool RegularInPlan { get; init; } = true;

    public bool RegularInHeight { get; init; } = true;

    /// <summary>α0, the prevailing height over length of concrete walls.</summary>
    public double? WallAspectRatio { get; init; }

    /// <summary>αu/α1 from a pushover analysis.</summary>
    public double? Overstrength { get; init; }

    /// <summary>Existing masonry of units with over 15 % voids.</summary>
    public bool HollowUnits { get; init; }
}

/// <summary>The upper limit of q at SLV (fattore di comportamento). NTC 2018 §7.3.1, Tab. 7.3.II, §7.4.3.2, §7.5.2.2, §7.8.1.3, C8.5.5.1.</summary>
/// <param name="Overstrength">αu/α1; 1 where the table does not use it.</param>
/// <param name="Q0">With the overstrength, before kw and KR. For non-dissipative design, that of class B.</param>
public sealed record BehaviourFactor(double Overstrength, double Q0, double Kr, double Kw, double Q)
{
    private const double LeastDissipative = 1.5;
    private const double HighestMasonryOverstrength = 2.5;

    /// <summary>For the ductile mechanisms of existing concrete, whose q runs from 1.5 to this. C8.5.5.2.</summary>
    public static BehaviourFactor ExistingConcrete { get; } = new(1, 3, 1, 1, 3);

    public static BehaviourFactor Of(CodeEdition edition, SeismicSystem structure)
    {
        var row = Tabulated(edition, structure);
        var overstrength = row.Overstrength is { } tabulated ? OverstrengthOf(structure, tabulated) : 1;
        var q0 = row.Base * overstrength;
        var kr = structure.RegularInHeight ? 1 : structure.System == MasonryExisting ? 0.75 : 0.8;
        var kw = structure is { System: RcCoupledWalls or RcUncoupledWalls or RcTorsionallyFlexible, WallAspectRatio: { } ratio }
            ? Math.Clamp((1 + ratio) / 3, 0.5, 1)
            : 1;
        var dissipative = Math.Max(LeastDissipative, q0 * kw * kr);
        var q = structure.DuctilityClass != DuctilityClass.None ? dissipative
            : edition == CodeEdition.NTC2008 ? 1
            : Math.Clamp(2 * dissipative / 3, 1, LeastDissipative);
        return new(overstrength, q0, kr, kw, q);
    }

    private static double OverstrengthOf(SeismicSystem structure, double tabulated) => structure switch
    {
        { Overstrength: { } given, System: MasonryOrdinary or MasonryReinforced or MasonryConfined or MasonryExisting } =>
            Math.Min(given, HighestMasonryOverstrength),
        { Overstrength: { } given } => given,
        _ => structure.RegularInPlan ? tabulated : (1 + tabulated) / 2,
    };

    private static TableRow Tabulated(CodeEdition edition, SeismicSystem structure)
    {
        var high = structure.DuctilityClass == DuctilityClass.A;
        var old = edition == CodeEdition.NTC2008;
        var oneStorey = structure.Storeys == 1;
        var frame = oneStorey ? 1.1 : structure.Bays == 1 ? 1.2 : 1.3;
        return structure.System switch
        {
            RcFrame => new(high ? 4.5 : 3, frame),
            RcCoupledWalls => new(high ? 4.5 : 3, 1.2),
            RcUncoupledWalls => high ? new(4, structure.Walls <= 2 ? 1.0 : 1.1) : new(3),
            RcTorsionallyFlexible => new(high ? 3 : 2),
            RcInvertedPendulum => new(high ? 2 : 1.5),
            RcOneStoreyPendulum => new(high ? 3.5 : 2.5),
            SteelMomentFrame => high ? new(5, frame) : new(4),
            SteelEccentricBraces => high ? new(5, 1.2) : new(4),
            SteelDiagonalBraces => new(4),
            SteelVBraces => new(high ? 2.5 : 2),
            SteelInvertedPendulum => high ? new(2, 1.0) : new(2),
            TimberXlam => new(old ? 2 : 2.5),

            // The least of the table, that of statically determinate structures.
            TimberFrame => new(1.5),

            // NTC 2008 has no row for confined masonry, so it counts as ordinary.
            MasonryOrdinary or MasonryConfined when old => new(2, oneStorey ? 1.4 : 1.8),
            MasonryOrdinary => new(1.75, 1.7),
            MasonryConfined => new(2, 1.6),
            MasonryReinforced => new(2.5, old && oneStorey ? 1.3 : 1.5),
            MasonryExisting => new(!old && structure.HollowUnits ? 1.75 : 2, 1.5),
            _ => throw new ArgumentOutOfRangeException(nameof(structure)),
        };
    }

    private readonly record struct TableRow(double Base, double? Overstrength = null);
}
