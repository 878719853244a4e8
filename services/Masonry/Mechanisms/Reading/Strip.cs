using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

/// <summary>A stretch of a wall in one storey, about to move to one side. Heights are from the storey's base, and X from the face that leads.</summary>
internal sealed class Strip
{
    /// <summary>Shorter stretches move with their neighbours, m.</summary>
    private const double Narrowest = 0.5;

    /// <summary>Cross walls more than this many heights apart do not steady the wall between them. NTC Tab. 4.5.IV.</summary>
    private const double WidestPropped = 2;

    /// <summary>The longest span of a ring beam on its side, in thicknesses of its wall.</summary>
    public const double LongestRingBeam = 20;

    /// <param name="side">1 for the wall's left, and -1 for its right.</param>
    public Strip(OldBuilding building, ModelWall wall, Interval part, int side)
    {
        (Building, Wall, Part, Side) = (building, wall, part, side);
        Outward = side * wall.Axis.Direction.Left;
        Height = Decks.Samples(part, 8).Average(position => building.Decks.HeightAt(wall, position));
        Bands = building.Weights.Bands(wall, part);
        OnTop = building.Weights.OnTop(wall, part);
        Abutments = new(building, wall, Outward);
        Above = building.IsTable ? PierAbove() : WallAbove();
        IsPropped = Abutments.Round(part, _ => false) is [var first, .., var last] && last.At - first.At <= WidestPropped * Height + Tolerances.Snap;
        IsHeld = (HasRingBeam && IsRingBeamAnchored()) || (building.IsTable ? wall.Piers[0].Restraint != TopRestraint.None : building.Decks.Hold(wall, part));
    }

    public OldBuilding Building { get; }

    public ModelWall Wall { get; }

    public Interval Part { get; }

    public int Side { get; }

    public Point Outward { get; }

    /// <summary>Mean.</summary>
    public double Height { get; }

    public double Peak => Building.Decks.Kinks(Wall, Part).Select(position => Building.Decks.HeightAt(Wall, position)).Append(Height).Max();

    public double Base => Building.Model.Storeys[Wall.Storey].Base;

    public Fabric Fabric => Building.FabricOf(Wall.Type);

    public IReadOnlyList<WallBand> Bands { get; }

    /// <summary>From its own storey, kN.</summary>
    public double OnTop { get; }

    public Abutments Abutments { get; }

    public Strip? Above { get; }

    public bool HasRingBeam => Building.TypeOf(Wall).RingBeam is not null;

    /// <summary>Along its top, by a floor, or by a ring beam that spans between cross walls.</summary>
    public bool IsHeld { get; }

    /// <summary>Cross walls stand in its way at both sides, and near enough, so it cannot overturn.</summary>
    public bool IsPropped { get; }

    /// <summary>kN.</summary>
    public double FromAbove => Building.IsTable ? Building.Weights.FromAbove(Wall.Piers[0]) * Part.Length / Wall.Length : Above?.Weight ?? 0;

    /// <summary>At its foot, kN.</summary>
    public double Weight => Bands.Sum(band => band.Weight) + OnTop + FromAbove;

    /// <summary>Where the load of its own storey bears.</summary>
    public double TopX => Math.Min(Wall.Thickness, Wall.Thickness / 2 - Side * Building.Weights.Eccentricity(Wall, Part, OffsetAbove));

    /// <summary>Where the load from above bears.</summary>
    public double AboveX => Building.IsTable ? TopX : Wall.Thickness / 2 - Side * OffsetAbove;

    public IEnumerable<Push> Pushes => Building.Thrusts.All.Where(push => push.Wall.Id == Wall.Id && push.Part.Overlap(Part) > Tolerances.Snap);

    private double OffsetAbove => Above is null || Building.IsTable ? 0 : Wall.Axis.Offset(Above.Wall.Axis.At(Above.Part.Middle));

    /// <summary>A wall cut at its cross walls, and wherever a wall above it ends, so that each piece has one wall or none in every storey above.</summary>
    public static IEnumerable<Strip> Of(OldBuilding building, ModelWall wall)
    {
        var cuts = wall.Crossings.Where(crossing => crossing.Holds).Select(crossing => crossing.At).ToList();
        for (List<ModelWall> level = [wall]; level.Count > 0;)
        {
            level = [.. level.SelectMany(building.Above).Select(upper => upper.Wall).Distinct()];
            cuts.AddRange(level.SelectMany(upper => new[] { wall.Axis.Along(upper.From), wall.Axis.Along(upper.To) }));
        }

        var parts = new Interval(0, wall.Length).Split(cuts).Where(part => part.Length >= Narrowest).DefaultIfEmpty(new(0, wall.Length));
        return parts.SelectMany(part => Ways(building, wall, part));
    }

    /// <summary>An outer wall falls outward, where its floors and thrusts push it. Any other is tried both ways.</summary>
    public static IEnumerable<Strip> Ways(OldBuilding building, ModelWall wall, Interval part)
    {
        int[] sides = [1, -1];
        var outdoors = building.IsTable ? [] : Array.FindAll(sides, side => building.Decks.IsOutdoors(wall, part.Middle, side));
        return (outdoors.Length == 0 ? sides : outdoors).Select(side => new Strip(building, wall, part, side));
    }

    /// <summary>The stretch of a wall that starts at a junction, and moves the way given.</summary>
    public static Strip From(OldBuilding building, ModelWall wall, Point junction, double length, Point outward)
    {
        var at = wall.Axis.Nearest(junction);
        return Towards(building, wall, new Interval(0, wall.Length).Clamp(Interval.Between(at, at + (at < wall.Length / 2 ? length : -length))), outward);
    }

    /// <summary>The length of a wall from one of its ends to its first opening, or to its middle.</summary>
    public static double SolidLength(ModelWall wall, Point end)
    {
        var at = wall.Axis.Nearest(end);
        return wall.Openings.Select(opening => Math.Abs(opening.Extent.Clamp(at) - at)).Append(wall.Length / 2).Min();
    }

    private static Strip Towards(OldBuilding building, ModelWall wall, Interval part, Point outward) =>
        new(building, wall, part, wall.Axis.Direction.Left.Dot(outward) > 0 ? 1 : -1);

    /// <summary>It must run on to cross walls that have ring beams too, or that stand in its way. In a table it must go round the whole storey.</summary>
    private bool IsRingBeamAnchored()
    {
        if (Building.IsTable) return Building.Model.WallsOf(Wall.Storey).TrueForAll(other => other.OuterFaceLength == 0 || IsRinged(other));

        return Abutments.Round(Part, side => IsRinged(side.Wall) && !Building.IsSpur(side.Wall)) is [var first, .., var last]
            && last.At - first.At <= LongestRingBeam * Wall.Thickness + Tolerances.Snap && Abutments.Over(new(first.At, last.At)).All(IsRinged);

        bool IsRinged(ModelWall other) => Building.TypeOf(other).RingBeam is not null;
    }

    private Strip? WallAbove() => Building.Above(Wall, Part.Middle) is { } upper
        ? Towards(Building, upper, new Interval(0, upper.Length).Clamp(upper.Axis.Shadow(Wall.Axis.At(Part.Start), Wall.Axis.At(Part.End))), Outward)
        : null;

    /// <summary>Piers of a table do not line up. The parallel one that loads this most moves with it, for the share that it rests here.</summary>
    private Strip? PierAbove()
    {
        var name = Building.Typed.RowOf(Wall)!.Name;
        var resting = from upper in Building.Model.WallsOf(Wall.Storey + 1)
                      where upper.Axis.IsParallelTo(Wall.Axis.Direction)
                      from support in Building.Typed.SupportsOf(upper.Storey, Building.Typed.RowOf(upper)!)
                      where support.Name == name
                      let length = support.Share * upper.Length * Part.Length / Wall.Length
                      orderby length descending
                      select Towards(Building, upper, new(0, length), Outward);
        return resting.FirstOrDefault();
    }
}
