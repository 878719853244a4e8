using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Idealisation;

namespace ReconstructionSuite.Services.Masonry.Elements;

/// <summary>An analysed building, as the masonry checks read it.</summary>
internal sealed class MasonryBuilding
{
    private readonly Dictionary<string, ModelWall> _walls;
    private readonly Dictionary<string, Junction> _junctions;

    /// <param name="seismicity">Of the site, where the earthquake is scaled: a lesser one does not make a slender wall rigid.</param>
    public MasonryBuilding(AnalysedBuilding analysed, Seismicity? seismicity = null)
    {
        (Edition, Typed, Loads, Analysis) = (analysed.Basis.Code, analysed.Building, analysed.Loads, analysed.Analysis);
        Hazard = analysed.Hazard.LimitStates[LimitState.SLV];
        SeismicZone = SeismicityBands.Zone(analysed.Hazard.SeismicZone);
        Seismicity = seismicity ?? SeismicityBands.Of(Edition, AgS, SeismicZone);
        Actions = new DesignActions(Loads, Analysis);
        Ultimate = [.. Actions.Combinations(CombinationKind.Ultimate)];
        _walls = Model.Walls.ToDictionary(wall => wall.Id);
        _junctions = Model.Junctions.ToDictionary(junction => junction.Id);
        Types = Typed.WallTypes.Where(pair => Typed.Materials[pair.Value.Material] is MasonryMaterial)
            .ToDictionary(pair => pair.Key, pair =>
                new MasonryType(pair.Key, pair.Value, (MasonryMaterial)Typed.Materials[pair.Value.Material], Edition, Seismicity));
        Walls = [.. Model.Walls.Where(wall => IsOurs(wall.Type)).Select(wall => new MasonryWall(this, wall, Types[wall.Type]))];
    }

    public CodeEdition Edition { get; }

    public Building Typed { get; }

    public LoadsResult Loads { get; }

    public AnalysisResult Analysis { get; }

    public BuildingModel Model => Loads.Model;

    /// <summary>At SLV.</summary>
    public LimitStateHazard Hazard { get; }

    public double AgS => Hazard.Ag * Hazard.S;

    public int? SeismicZone { get; }

    public Seismicity Seismicity { get; }

    public DesignActions Actions { get; }

    public IReadOnlyList<LoadCombination> Ultimate { get; }

    /// <summary>The wall types that are of masonry, by name.</summary>
    public IReadOnlyDictionary<string, MasonryType> Types { get; }

    /// <summary>Those of masonry that nobody else designs.</summary>
    public IReadOnlyList<MasonryWall> Walls { get; }

    public WallSpandrels Spandrels => field ??= new(Typed, Model, Edition);

    public IReadOnlyDictionary<string, Point> ColumnFeet =>
        field ??= Model.Members.Where(member => member.Kind == MemberKind.Column).ToDictionary(column => column.Id, column => column.Start.At);

    public double Height => Model.Storeys[^1].Top;

    public bool IsPushed => Analysis.Method == AnalysisMethod.Pushover;

    public bool IsOurs(string wallType) => Types.TryGetValue(wallType, out var type) && !type.Typed.DesignedElsewhere;

    public Junction JunctionOf(WallCrossing crossing) => _junctions[crossing.Junction];

    public IEnumerable<ModelWall> OthersAt(ModelWall wall, WallCrossing crossing) =>
        JunctionOf(crossing).Walls.Where(id => id != wall.Id).Select(id => _walls[id]);

    /// <summary>The largest factor that a combination puts on any case of these kinds, whatever its sign.</summary>
    public double Factor(LoadCombination combination, params ReadOnlySpan<LoadKind> kinds)
    {
        var factor = 0.0;
        for (var i = 0; i < Loads.Cases.Count; i++)
        {
            foreach (var kind in kinds) factor = Loads.Cases[i].Kind == kind ? Math.Max(factor, Math.Abs(combination.Factors[i])) : factor;
        }

        return factor;
    }

    /// <summary>Any wind is taken to strike every wall at its worst.</summary>
    public double WindFactor(LoadCombination combination) => Factor(combination, LoadKind.WindX, LoadKind.WindY, LoadKind.WindUplift);

    /// <summary>
    /// A flexible panel is given the cracked modulus and the shorter of the building's periods, and is never credited with a period
    /// beyond resonance: each of these raises Sa.
    /// </summary>
    /// <param name="span">Between hinges; null for a wall that may be taken as rigid.</param>
    public CarriedElement Carried(MasonryType type, double? span, double elevation)
    {
        var period = Math.Min(Analysis.PeriodX, Analysis.PeriodY);
        var modulus = type.Properties.ElasticModulus * (Typed.Analysis.CrackedStiffness ?? WallFrame.DefaultCracking);
        var own = span is { } length ? ShakenWall.Period(length, type.Thickness, type.WeightPerArea / type.Thickness, modulus) : 0;
        return new(Math.Min(own, period), elevation, period, Height);
    }
}
