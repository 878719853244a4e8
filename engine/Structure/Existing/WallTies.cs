using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>The rods and belts that run along the top of a wall. They tie its spandrels, and hold the walls at its ends.</summary>
public sealed class WallTies(Building building, BuildingModel model, CodeEdition edition)
{
    /// <summary>From the face of a wall to the axis of a rod beside it, m.</summary>
    private const double Clearance = 0.05;

    private readonly Dictionary<string, ModelWall> _walls = model.Walls.ToDictionary(wall => wall.Id);
    private readonly Dictionary<string, Junction> _junctions = model.Junctions.ToDictionary(junction => junction.Id);

    /// <summary>The walls on which a belt is part of a closed ring.</summary>
    private HashSet<string> Belted => field ??= ClosedBelts();

    /// <summary>kN in the seismic combination; 0 if the wall has no ties. Rods that are left to be designed count at their smallest size.</summary>
    public double DesignResistance(ModelWall wall) => Resistance(wall, mean: false);

    /// <summary>The same for a pushover: the masonry's mean strengths over FC, and no partial factors.</summary>
    public double MeanResistance(ModelWall wall) => Resistance(wall, mean: true);

    /// <summary>Of two works on one wall, the later replaces the earlier.</summary>
    public TieRods? NewRods(ModelWall wall) => building.WallTypes[wall.Type].Works.OfType<TieRods>().LastOrDefault();

    public TieRod? OldRods(ModelWall wall) => building.WallTypes[wall.Type].Fabric?.Ties is { } ties ? TieSizes.Of(ties) : null;

    /// <summary>Null if the wall has none, or one that does not close.</summary>
    public FrpBelt? ClosedBelt(ModelWall wall) => BeltOn(wall) is { } belt && Belted.Contains(wall.Id) ? belt : null;

    /// <summary>Inner walls take none.</summary>
    public FrpBelt? BeltOn(ModelWall wall) =>
        wall.OuterFaceLength > Tolerances.Snap ? building.WallTypes[wall.Type].Works.OfType<FrpBelt>().LastOrDefault() : null;

    /// <summary>kN.</summary>
    public double BeltResistance(ModelWall wall, bool mean = false) =>
        ClosedBelt(wall) is { } belt ? Seats(wall, 1, mean).Min(seat => Belt.Resistance(belt, seat)) : 0;

    /// <summary>The walls that cross this one at one of its ends.</summary>
    /// <param name="at">0, or its length.</param>
    public IEnumerable<ModelWall> Across(ModelWall wall, double at) => wall.Crossings.Where(crossing => Math.Abs(crossing.At - at) <= wall.Reach)
        .SelectMany(crossing => _junctions[crossing.Junction].Walls).Select(id => _walls[id]).Where(other => !other.Axis.IsParallelTo(wall.Axis.Direction));

    /// <summary>The masonry behind the plates, at both ends. With no wall across an end, the plates bear on the wall itself.</summary>
    /// <param name="stress">The vertical stress at the top of a wall, MPa, at a position along it. Without it, no friction is counted.</param>
    public IEnumerable<TieSeat> Seats(ModelWall wall, int count, bool mean = false, Func<ModelWall, double, double>? stress = null) =>
        from at in new[] { 0, wall.Length }
        let across = Across(wall, at).Where(IsMasonry).ToList()
        from anchor in across.DefaultIfEmpty(wall)
        let position = anchor.Axis.Nearest(wall.Axis.At(at))
        select Seat(anchor, mean) with
        {
            VerticalStress = stress?.Invoke(anchor, position) ?? 0,
            Spread = count > 1 ? wall.Thickness + 2 * Clearance : 0,
            AtCorner = across.Count < 2 && Math.Min(position, anchor.Length - position) <= wall.Reach,
        };

    /// <summary>In the middle of a masonry wall.</summary>
    public TieSeat Seat(ModelWall wall, bool mean = false)
    {
        var material = (MasonryMaterial)building.Materials[building.WallTypes[wall.Type].Material];
        var strengths = mean ? MasonryStrengths.Mean(material, edition) : MasonryStrengths.Of(material, edition, seismic: true);
        return new(wall.Thickness, strengths.Cohesion / strengths.Factor, strengths.DesignCompression);
    }

    /// <summary>Old and new rods pull on the same masonry, and a belt is brittle, so the strongest counts alone.</summary>
    private double Resistance(ModelWall wall, bool mean)
    {
        if (building.Storeys[wall.Storey].Piers.Count > 0) return 0;

        return new[] { OldRods(wall), NewRods(wall) is { } work ? TieSizes.Choices(work)[0] : null }.OfType<TieRod>()
            .Select(rods => Seats(wall, rods.Count, mean).Min(seat => (rods with { Unfactored = mean }).Resistances(seat).Least))
            .Append(BeltResistance(wall, mean)).Max();
    }

    private bool IsMasonry(ModelWall wall) => building.Materials[building.WallTypes[wall.Type].Material] is MasonryMaterial;

    /// <summary>Drops the walls on which the belt has a loose end, until none has.</summary>
    private HashSet<string> ClosedBelts()
    {
        var belted = model.Walls.Where(wall => BeltOn(wall) is not null).ToList();
        while (belted.Find(wall => IsLoose(wall, 0) || IsLoose(wall, wall.Length)) is { } loose) belted.Remove(loose);
        return [.. belted.Select(wall => wall.Id)];

        bool IsLoose(ModelWall wall, double at) =>
            !belted.Exists(other => other.Id != wall.Id && other.Storey == wall.Storey && other.Axis.DistanceTo(wall.Axis.At(at)) <= other.Reach);
    }
}
