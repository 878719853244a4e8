using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Xlam;

namespace ReconstructionSuite.Services.Concrete.Additions;

/// <summary>The masonry under an added storey, and how much of it lies round a seat.</summary>
/// <param name="added">The index of that storey.</param>
internal sealed class WallsBelow(AnalysedBuilding building, int added)
{
    private readonly Building _typed = building.Building;
    private readonly BuildingModel _model = building.Loads.Model;

    public int Storey => added - 1;

    /// <summary>Those on which a wall, a column or a brace stands.</summary>
    public List<ModelWall> Bearers => _model.WallsOf(Storey).FindAll(lower =>
        _model.WallsOf(added).Exists(upper => Carries(lower, upper)) || _model.Members.Any(member =>
            member.Storey == added && member is { Kind: not MemberKind.Beam, Start.Support: EndSupport.Wall }
                && lower.Axis.DistanceTo(member.Start.At) <= lower.Reach));

    public static bool Carries(ModelWall lower, ModelWall upper) => WallSeats.Standing(upper.Axis, lower.Axis, lower.Reach).Length > 0;

    /// <summary>Null if it is of another material.</summary>
    public MasonryStrengths? MasonryOf(ModelWall wall) => Strengths(_typed.WallTypes[wall.Type]);

    /// <summary>Without the works on it, which do not reach the joint under the ring beam or the core round a bar.</summary>
    public MasonryStrengths AsFound(ModelWall wall) =>
        Strengths(_typed.WallTypes[wall.Type] is { MadeFrom: { } typed } ? _typed.WallTypes[typed] : _typed.WallTypes[wall.Type])!;

    public AnchorBase RingBeamOf(ModelWall wall) => XlamWallModel.ConcreteAtTop(_typed, wall)!;

    /// <summary>Thickest first. An X-LAM pier counts only on the walls along it: those across have their own hold-downs.</summary>
    public List<ModelWall> Under(Seat seat, int storey) =>
    [
        .. _model.WallsOf(storey).Where(wall => wall.Axis.DistanceTo(seat.At) <= wall.Reach && (seat.Wall is null || Carries(wall, seat.Wall)))
            .OrderByDescending(wall => wall.Thickness).ThenByDescending(wall => wall.Length),
    ];

    /// <summary>The stretch of a wall that is nearer to this seat than to any other that can pull with it.</summary>
    public static Interval ShareOf(Seat seat, ModelWall wall, IEnumerable<Seat> seats)
    {
        var at = wall.Axis.Along(seat.At);
        var others = seats.Where(other => other.Owner != seat.Owner && wall.Axis.DistanceTo(other.At) <= wall.Reach
            && (other.Wall is null || Carries(wall, other.Wall))).Select(other => (at + wall.Axis.Along(other.At)) / 2).ToList();
        return new(others.Where(middle => middle < at).Append(0).Max(), others.Where(middle => middle > at).Append(wall.Length).Min());
    }

    /// <summary>In plan, the piers of some walls within a reach of a point. Where walls cross, the first has the crossing.</summary>
    /// <param name="within">The stretch of each wall that may count.</param>
    public static IEnumerable<(ModelWall Wall, Pier Pier, double Length)> Piers(
        List<ModelWall> walls, Point point, double reach, Func<ModelWall, Interval> within)
    {
        foreach (var wall in walls)
        {
            var at = wall.Axis.Nearest(point);
            if (wall.Piers.FirstOrDefault(pier => pier.Extent.Contains(at)) is not { } pier) continue;
            var part = pier.Extent.Clamp(within(wall)).Clamp(new Interval(at - reach, at + reach));
            var crossed = walls.TakeWhile(other => other != wall).Where(other => !other.Axis.IsParallelTo(wall.Axis.Direction))
                .Select(other => other.Thickness / 2).DefaultIfEmpty().Max();
            yield return (wall, pier, part.Length - part.Overlap(new(at - crossed, at + crossed)));
        }
    }

    /// <summary>With its finishes left out, kPa.</summary>
    public double WeightOf(ModelWall wall) =>
        wall.Thickness * ElasticMaterial.Of(_typed.Materials[_typed.WallTypes[wall.Type].Material], building.Basis.Code).UnitWeight;

    private MasonryStrengths? Strengths(WallType type) =>
        _typed.Materials[type.Material] is MasonryMaterial masonry ? MasonryStrengths.Of(masonry, building.Basis.Code, seismic: true) : null;
}
