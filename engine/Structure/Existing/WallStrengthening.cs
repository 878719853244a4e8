using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>Puts cracks and works into the types and materials of the walls, and changes their openings.</summary>
public sealed class WallStrengthening
{
    private readonly Dictionary<string, Material> _materials;
    private readonly Dictionary<string, WallType> _types;
    private readonly Dictionary<(string Type, Cracking Cracks), string> _cracked = [];

    private WallStrengthening(Building building) => (_materials, _types) = (new(building.Materials), new(building.WallTypes));

    /// <param name="building">Its walls with works have types of their own.</param>
    public static Building Apply(Building building)
    {
        if (!building.IsExisting()) return building;

        var made = new WallStrengthening(building);
        foreach (var (name, type) in building.WallTypes.Where(pair => pair.Value.Works.Count > 0)) made._types[name] = made.Strengthened(type, cracks: null);

        Storey[] storeys =
        [
            .. building.Storeys.Select(storey => storey with
            {
                Walls = [.. storey.Walls.Select(wall => wall with { Type = made.TypeOf(wall, building.WallTypes[wall.Type]) })],
            }),
        ];
        return OpeningChanges.Apply(building with { Storeys = storeys, WallTypes = made._types, Materials = made._materials });
    }

    /// <summary>Works cast it, so it is designed and billed although its wall stands already.</summary>
    public static bool HasNewRingBeam(WallType type) => type.Works.OfType<NewRingBeam>().Any();

    public static bool HasOldRingBeam(WallType type) => type is { Existing: true, RingBeam: not null } && !HasNewRingBeam(type);

    private string TypeOf(Wall wall, WallType type)
    {
        if (wall.Cracked is not { } cracks || type.Works.OfType<WallRepair>().Any()) return wall.Type;
        if (_cracked.TryGetValue((wall.Type, cracks), out var known)) return known;

        var name = _cracked[(wall.Type, cracks)] = WorksPlan.FreeName(wall.Type, ["cracked"], _types.ContainsKey);
        _types[name] = Strengthened(type, cracks) with { MadeFrom = type.MadeFrom ?? wall.Type };
        return name;
    }

    private WallType Strengthened(WallType type, Cracking? cracks) => type with
    {
        Material = MaterialOf(type, cracks),
        Finishes = type.Finishes + WallTreatments.Coating(type),
        RingBeam = type.Works.OfType<NewRingBeam>().LastOrDefault() is { } ring
            ? new RingBeam { Material = ring.Material, Depth = ring.Depth, Bars = ring.Bars, Stirrups = ring.Stirrups }
            : type.RingBeam,
    };

    /// <summary>Walls in the same condition share their material.</summary>
    private string MaterialOf(WallType type, Cracking? cracks)
    {
        var counted = type.Works.Where(work => WallTreatments.Of(work, type.Thickness) is not null).ToList();
        if (counted.Count == 0 && cracks is null) return type.Material;

        var condition = new MasonryCondition(type.Material)
        {
            Cracks = cracks,
            Treatments = [.. counted.Select(work => WallTreatments.Of(work, type.Thickness)!)],
            AddedWeight = WallTreatments.Grout(type),
        };
        var names = counted.ConvertAll(work => work.Name);
        if (counted.Exists(work => work is FaceTreatment) && type.Thickness > WallTreatments.ThickWall)
            names.Add(FormattableString.Invariant($"{1000 * type.Thickness:0}mm"));
        if (cracks is not null) names.Add("cracked");

        var name = WorksPlan.FreeName(type.Material, names, taken => _materials.TryGetValue(taken, out var other) && !IsSame(other, condition));
        _materials[name] = (MasonryMaterial)_materials[type.Material] with { Condition = condition };
        return name;
    }

    private static bool IsSame(Material material, MasonryCondition condition) =>
        material is MasonryMaterial { Condition: { } other } && other.Treatments.SequenceEqual(condition.Treatments)
        && other with { Treatments = condition.Treatments } == condition;
}
