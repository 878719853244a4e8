using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.LoadPaths;

/// <summary>Carries every vertical load from the top storey to the footings, and notes where its mass lies.</summary>
public sealed class TakeDown
{
    private readonly BuildingModel _model;
    private readonly LoadCombination _seismic;
    private readonly Dictionary<string, List<WallLoad>> _loads;

    /// <param name="seismic">The combination that turns loads into seismic weight.</param>
    public TakeDown(Building building, CodeEdition edition, BuildingModel model, WallLoading loading, LoadCombination seismic)
    {
        (_model, _seismic, Total) = (model, seismic, loading.Total);
        _loads = model.Walls.ToDictionary(wall => wall.Id, wall => loading.On(wall).ToList());
        var cases = seismic.Factors.Count;
        Frame = new MemberLoading(building, edition, model, loading, seismic);
        (Total, BaseWeight) = (Total + Frame.Added, Frame.BaseWeight);
        Weights.AddRange(Frame.OnBeams);
        foreach (var bearing in Frame.OnWalls)
        {
            var (wall, half) = (model.Walls.First(wall => wall.Id == bearing.Wall), bearing.Side / 2);
            var spread = Spread.On(wall.Length, bearing.At - half, bearing.At + half);
            _loads[wall.Id].Add(new WallLoad(spread, CaseLoad.Of(bearing.Forces), bearing.Eccentricity, LoadOrigin.Member) { LocalSource = bearing.Source });
        }

        foreach (var wall in model.Walls.OrderByDescending(wall => wall.Storey)) Descend(wall, new WallSelfWeight(building, edition, wall, cases), cases);
    }

    public MemberLoading Frame { get; }

    public Dictionary<string, IReadOnlyList<PierLoad>> Piers { get; } = [];

    public Dictionary<string, IReadOnlyList<OpeningLoad>> Openings { get; } = [];

    public List<WallWeight> Weights { get; } = [];

    /// <summary>Everything above the footings, summed where it arises.</summary>
    public CaseLoad Total { get; private set; }

    /// <summary>The seismic weight that moves with the ground.</summary>
    public double BaseWeight { get; private set; }

    private void Descend(ModelWall wall, WallSelfWeight weight, int cases)
    {
        var loads = _loads[wall.Id];
        foreach (var pier in wall.Piers) AddOwn(pier.Extent, weight.RingBeamOver(pier));
        foreach (var opening in wall.Openings) AddOwn(opening.Extent, weight.Over(opening));
        foreach (var load in loads.Where(load => load.Origin is LoadOrigin.Storey or LoadOrigin.Own))
        {
            Weigh(wall, load.Spread, load.Force, load.RigidFloor);
        }

        var descent = new WallDescent(wall, weight, loads, cases);
        var seats = WallSeats.Of(wall, _model.WallsOf(wall.Storey - 1));
        foreach (var (pier, carried) in wall.Piers.Zip(descent.Piers))
        {
            // Each floor takes half of the walls below it and half of those above.
            var self = weight.Of(pier);
            Total += self;
            Piers[pier.Id] = carried;
            Weigh(wall, new Spread(pier.Extent), 0.5 * self);
            PassDown(wall, seats, pier.Extent, CaseLoad.Of(carried.Select(load => load.AxialForce)), 0.5 * self, LoadOrigin.PierAbove);
        }

        foreach (var (opening, carried) in wall.Openings.Zip(descent.Openings))
        {
            var sill = weight.Under(opening);
            Total += sill;
            Openings[opening.SpandrelId] = carried;
            PassDown(wall, seats, opening.Extent, sill, sill, LoadOrigin.SillAbove);
        }

        void AddOwn(Interval part, CaseLoad force)
        {
            Total += force;
            loads.Add(new WallLoad(new Spread(part), force, 0, LoadOrigin.Own));
        }
    }

    /// <param name="moving">The part of the force whose mass belongs to the level below.</param>
    private void PassDown(ModelWall wall, List<Seat> seats, Interval part, CaseLoad force, CaseLoad moving, LoadOrigin origin)
    {
        if (wall.Storey == 0) BaseWeight += moving.In(_seismic);

        foreach (var seat in seats.Where(seat => seat.Part.Overlap(part) > 0))
        {
            var (lower, seated) = (seat.Lower, seat.Part.Clamp(part));
            var spread = Spread.On(lower.Length, lower.Axis.Along(wall.Axis.At(seated.Start)), lower.Axis.Along(wall.Axis.At(seated.End)));
            var share = seated.Length / part.Length;
            _loads[lower.Id].Add(new WallLoad(spread, share * force, lower.Axis.Offset(wall.Axis.At(seated.Middle)), origin));
            Weigh(lower, spread, share * moving);
        }
    }

    private void Weigh(ModelWall wall, Spread spread, CaseLoad force, string? rigidFloor = null)
    {
        var weight = force.In(_seismic);
        if (weight != 0) Weights.Add(new WallWeight(wall.Id, spread.Part.Start, spread.Part.End, spread.Bias, weight, rigidFloor));
    }
}
