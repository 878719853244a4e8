using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

/// <summary>An analysed building, as the local mechanisms read it.</summary>
internal sealed class OldBuilding
{
    private readonly Dictionary<string, Fabric> _fabrics;
    private readonly Dictionary<string, List<(ModelWall Wall, Interval Part)>> _above;

    public OldBuilding(AnalysedBuilding analysed)
    {
        (Edition, Typed, Loads, IsTable) = (analysed.Basis.Code, analysed.Building, analysed.Loads, analysed.Building.IsTable());
        Gravity = Loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);
        _fabrics = Typed.WallTypes.Where(pair => Typed.Materials[pair.Value.Material] is MasonryMaterial)
            .ToDictionary(pair => pair.Key, pair => new Fabric(pair.Value, (MasonryMaterial)Typed.Materials[pair.Value.Material], Edition));
        _above = Model.Walls.ToDictionary(wall => wall.Id, wall => Model.WallsOf(wall.Storey + 1)
            .Where(upper => !IsTable && WallSeats.Standing(upper.Axis, wall.Axis, wall.Reach).Length > 0)
            .Select(upper => (upper, new Interval(0, wall.Length).Clamp(wall.Axis.Shadow(upper.From, upper.To)))).ToList());
        Walls = [.. Model.Walls.Where(wall => IsAssessed(wall.Type))];
        (Ties, Decks, Weights, Thrusts) = (new(Typed, Model, Edition), new(this), new(this), new(this));
    }

    public CodeEdition Edition { get; }

    public Building Typed { get; }

    public LoadsResult Loads { get; }

    public BuildingModel Model => Loads.Model;

    public MechanismOptions Options => Typed.Assessment.Mechanisms;

    /// <summary>ρ.</summary>
    public double LeafShare => Options.LeafShare ?? 0.2;

    public bool IsTable { get; }

    public LoadCombination Gravity { get; }

    /// <summary>Those of existing masonry that nobody else checks.</summary>
    public IReadOnlyList<ModelWall> Walls { get; }

    public WallTies Ties { get; }

    public Decks Decks { get; }

    public WallWeights Weights { get; }

    public Thrusts Thrusts { get; }

    public bool IsAssessed(string wallType) => _fabrics.ContainsKey(wallType) && Typed.WallTypes[wallType] is { Existing: true, DesignedElsewhere: false };

    public bool IsMasonry(ModelWall wall) => _fabrics.ContainsKey(wall.Type);

    /// <summary>It is shorter than it is high and has a free end, so it would go over with a wall that is tied to it.</summary>
    public bool IsSpur(ModelWall wall) => !IsTable && wall.Length < wall.Height && new[] { 0, wall.Length }.Any(end => !Ties.Across(wall, end).Any());

    public Fabric FabricOf(string wallType) => _fabrics[wallType];

    public WallType TypeOf(ModelWall wall) => Typed.WallTypes[wall.Type];

    /// <summary>The drawn walls that stand on it, each with the stretch of it that they cover.</summary>
    public IReadOnlyList<(ModelWall Wall, Interval Part)> Above(ModelWall wall) => _above[wall.Id];

    public ModelWall? Above(ModelWall wall, double position) => Above(wall).FirstOrDefault(upper => upper.Part.Contains(position)).Wall;
}
