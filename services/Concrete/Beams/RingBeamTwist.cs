using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Concrete.Cantilevers;

namespace ReconstructionSuite.Services.Concrete.Beams;

/// <summary>A torque or a moment, kN·m, and the combination that gives it.</summary>
internal readonly record struct Twist(string Combination, double Value);

/// <summary>The torsion of a ring beam that carries the moments of balconies and concrete parapets to the cross walls.</summary>
internal sealed class RingBeamTwist
{
    private readonly List<Span> _spans;

    public RingBeamTwist(ConcreteBuilding building, ModelWall wall)
    {
        var holds = wall.Crossings.Where(crossing => crossing.Holds).Select(crossing => crossing.At).ToList();
        var loads = Loads(building, wall).ToList();
        _spans = [.. new Interval(0, wall.Length).Split(holds)
            .Select(part => Share(part, holds.Exists(at => Meets(at, part.Start)), holds.Exists(at => Meets(at, part.End)), loads))];
        Combination = loads.Select(load => load.PerMetre).DefaultIfEmpty(new Twist("", 0)).MaxBy(twist => twist.Value).Combination;
        IsHeld = loads.Count == 0 || holds.Count > 0;
    }

    public string Combination { get; }

    /// <summary>False if it twists and meets no cross wall.</summary>
    public bool IsHeld { get; }

    /// <summary>By the id of each wall that has a ring beam.</summary>
    public static Dictionary<string, RingBeamTwist> All(ConcreteBuilding building) => building.Model.Walls
        .Where(wall => building.Typed.WallTypes[wall.Type].RingBeam is not null).ToDictionary(wall => wall.Id, wall => new RingBeamTwist(building, wall));

    /// <summary>The largest torque in the spans that a stretch of the wall touches.</summary>
    public double Within(Interval part) =>
        _spans.Where(span => span.Part.Overlap(part) > Tolerances.Snap).Select(span => Math.Max(span.AtStart, span.AtEnd)).DefaultIfEmpty().Max();

    /// <summary>The moment that it hands to the cross wall at a position.</summary>
    public double HandedOver(double at) =>
        _spans.Sum(span => (Meets(span.Part.Start, at) ? span.AtStart : 0) + (Meets(span.Part.End, at) ? span.AtEnd : 0));

    private static bool Meets(double a, double b) => Math.Abs(a - b) <= Tolerances.Snap;

    private static Span Share(Interval part, bool heldAtStart, bool heldAtEnd, List<Load> loads)
    {
        var (atStart, atEnd) = (0.0, 0.0);
        foreach (var load in loads)
        {
            var loaded = part.Clamp(load.Part);
            var toEnd = heldAtStart && heldAtEnd ? (loaded.Middle - part.Start) / part.Length : heldAtEnd ? 1 : 0;
            atStart += load.PerMetre.Value * loaded.Length * (1 - toEnd);
            atEnd += load.PerMetre.Value * loaded.Length * toEnd;
        }

        return new(part, Math.Round(atStart, 6), Math.Round(atEnd, 6));
    }

    private static IEnumerable<Load> Loads(ConcreteBuilding building, ModelWall wall)
    {
        foreach (var balcony in building.Model.Balconies.Where(balcony => balcony.Wall == wall.Id && balcony.HeldBy == BalconyFixing.RingBeam))
        {
            var torques = building.Actions.Combinations(CombinationKind.Ultimate)
                .Select(combination => new Twist(combination.Name, BalconyLoads.AboutAxis(building, balcony, wall, combination)));
            yield return new(new Interval(balcony.Start, balcony.End), torques.MaxBy(twist => twist.Value));
        }

        foreach (var parapet in ParapetLoads.On(building, wall))
        {
            var worst = ParapetLoads.Both(building, parapet).MaxBy(action => action.M)!;
            yield return new(wall.Axis.Shadow(parapet.From, parapet.To), new Twist(worst.Combination, worst.M));
        }
    }

    private sealed record Load(Interval Part, Twist PerMetre);

    private sealed record Span(Interval Part, double AtStart, double AtEnd);
}
