using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Ties;

/// <summary>The force, kN, of the ties along a wall.</summary>
internal delegate double TieForce(ModelWall wall);

/// <summary>The ties along each wall. New rods start at their smallest size, and only grow.</summary>
internal sealed class TiePlan
{
    private readonly Dictionary<string, (TieLine? Old, List<TieLine> Ladder, double Belt)> _ties = [];
    private readonly Dictionary<string, TieLine> _chosen = [];

    public TiePlan(OldBuilding building)
    {
        foreach (var wall in building.Model.Walls.Where(building.IsMasonry))
        {
            var choices = building.Ties.NewRods(wall) is { } work ? TieSizes.Choices(work) : [];
            var ties = (Old: building.Ties.OldRods(wall) is { } old ? Line(old) : null, Ladder: TieLine.Ladder(choices.Select(Line), wall.Length),
                Belt: building.Ties.BeltResistance(wall));
            if (ties.Ladder.Count > 0) _chosen[wall.Id] = ties.Ladder[0];
            if (ties is not (null, [], 0)) _ties[wall.Id] = ties;

            // Through a table's pier, the rods are spread along it.
            TieLine Line(TieRod rods) => TieLine.Of(rods, !building.IsTable ? building.Ties.Seats(wall, rods.Count, stress: building.Weights.Stress) :
            [
                building.Ties.Seat(wall) with
                {
                    VerticalStress = building.Weights.Stress(wall, 0),
                    Spread = Math.Min(wall.Length * (1 - 1.0 / rods.Count), (rods.Count - 1) * (rods.Plate.Width + wall.Thickness)),
                },
            ]);
        }
    }

    public bool Has(ModelWall wall) => _ties.ContainsKey(wall.Id);

    public TieLine? New(ModelWall wall) => _chosen.GetValueOrDefault(wall.Id);

    /// <summary>The rods that count, unless a belt is stronger.</summary>
    public TieLine? Rods(ModelWall wall) => new[] { New(wall), _ties[wall.Id].Old }.OfType<TieLine>().MaxBy(line => line.Resistance) is { } rods
        && rods.Resistance >= _ties[wall.Id].Belt ? rods : null;

    /// <summary>Old and new rods pull on the same masonry, and a belt is brittle, so the strongest counts alone.</summary>
    public double Force(ModelWall wall) => Has(wall) ? Force(wall, New(wall)) : 0;

    /// <summary>Raises the new rods along some walls to one common force: the least that reaches the target, or gains all that it can.</summary>
    /// <returns>Whether there were sizes to choose from.</returns>
    public bool Raise(IEnumerable<ModelWall> walls, Func<TieForce, double> index, double target)
    {
        var open = walls.Where(wall => _ties[wall.Id].Ladder.Count > 1).Select(wall => wall.Id).ToHashSet();
        if (open.Count == 0) return false;

        var goal = Math.Min(target, IndexAt(double.PositiveInfinity));
        var force = open.SelectMany(id => _ties[id].Ladder).Select(line => line.Resistance).Append(0).Order().First(trial => IndexAt(trial) >= goal);
        foreach (var id in open) _chosen[id] = Rung(id, force);
        return true;

        double IndexAt(double least) => index(wall => open.Contains(wall.Id) ? Force(wall, Rung(wall.Id, least)) : Force(wall));
    }

    /// <summary>Between the outer faces of the walls at its ends. A table does not say where the far end is, so there it crosses the building.</summary>
    public static (double Length, double Drilled) Run(OldBuilding building, ModelWall wall)
    {
        if (building.IsTable)
        {
            var offsets = building.Model.WallsOf(wall.Storey).SelectMany(other => new[] { other.From, other.To }).Select(wall.Axis.Offset);
            return (offsets.Max(Math.Abs) + wall.Thickness, 2 * wall.Thickness);
        }

        var crossed = wall.Crossings.Where(crossing => crossing.Holds).Select(crossing => (crossing.At, Thickness: Crossed(crossing.At))).ToList();
        var ends = crossed.Where(other => Math.Min(other.At, wall.Length - other.At) <= wall.Reach).Sum(other => other.Thickness / 2);
        return (wall.Length + ends, crossed.Sum(other => other.Thickness));

        double Crossed(double at) => building.Ties.Across(wall, at).Select(other => other.Thickness).DefaultIfEmpty().Max();
    }

    private double Force(ModelWall wall, TieLine? rods) =>
        Math.Max(_ties[wall.Id].Belt, Math.Max(_ties[wall.Id].Old?.Resistance ?? 0, rods?.Resistance ?? 0));

    private TieLine Rung(string wall, double least) =>
        _ties[wall].Ladder.Find(line => line.Resistance >= Math.Max(least - Tolerances.Rounding, _chosen[wall].Resistance)) ?? _ties[wall].Ladder[^1];
}
