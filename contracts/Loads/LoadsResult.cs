using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;

namespace ReconstructionSuite.Contracts.Loads;

/// <summary>The model, its characteristic loads in kN and m, and their path to the footings. A list "by case" follows <see cref="Cases"/>.</summary>
public sealed record LoadsResult
{
    public required BuildingModel Model { get; init; }

    public required IReadOnlyList<LoadCase> Cases { get; init; }

    public required IReadOnlyList<LoadCombination> Combinations { get; init; }

    public required Climate Climate { get; init; }

    /// <summary>By the id of the floor or balcony.</summary>
    public required IReadOnlyDictionary<string, AreaLoads> AreaLoads { get; init; }

    /// <summary>Line loads, point loads and parapets that stand on floors.</summary>
    public required IReadOnlyList<BayLoad> BayLoads { get; init; }

    /// <summary>Point loads where they reach a wall, directly or through a floor.</summary>
    public required IReadOnlyList<BearingLoad> BearingLoads { get; init; }

    /// <summary>By the id of the pier, then by case.</summary>
    public required IReadOnlyDictionary<string, IReadOnlyList<PierLoad>> PierLoads { get; init; }

    /// <summary>By the id of the spandrel, then by case.</summary>
    public required IReadOnlyDictionary<string, IReadOnlyList<OpeningLoad>> OpeningLoads { get; init; }

    /// <summary>By the id of a column, a span or a brace. Its own weight is among them.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<SpanLoad>> MemberLoads { get; init; } = new Dictionary<string, IReadOnlyList<SpanLoad>>();

    /// <summary>By the id of an infill: its weight, kN, as G2. Those of the lowest storey stand on the foundations, and are in no effect of the frame.</summary>
    public IReadOnlyDictionary<string, double> InfillWeights { get; init; } = new Dictionary<string, double>();

    /// <summary>The sum of the vertical loads, by case.</summary>
    public required IReadOnlyList<double> Totals { get; init; }

    /// <summary>G1 + G2 + Σψ2·Q of everything above the footings.</summary>
    public required double SeismicWeight { get; init; }

    /// <summary>The part of it at the top of each storey. The rest, the lower half of the lowest walls, moves with the ground.</summary>
    public required IReadOnlyList<double> StoreyWeights { get; init; }

    /// <summary>Where <see cref="StoreyWeights"/> lie.</summary>
    public IReadOnlyList<WallWeight> WallWeights { get; init; } = [];

    /// <summary>The rest of them: the halves of columns, braces and infills.</summary>
    public IReadOnlyList<PointWeight> PointWeights { get; init; } = [];

    /// <summary>By storey.</summary>
    public IReadOnlyList<StoreyWind> Wind { get; init; } = [];

    public StageFindings Findings { get; init; } = new();
}

/// <summary>Snow and wind at the site, kPa.</summary>
/// <param name="GroundSnow">qsk.</param>
/// <param name="PeakWindPressure">qr·ce at the top of the building.</param>
/// <param name="OuterWallWind">The largest net pressure or suction on an outer wall.</param>
/// <param name="InnerWallWind">The difference of inside pressures across an inner wall.</param>
public sealed record Climate(double GroundSnow, double PeakWindPressure, double OuterWallWind, double InnerWallWind);
