using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Framing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Xlam;

namespace ReconstructionSuite.Services.Concrete.Additions;

/// <summary>What the top storey puts on the ring beam at one place, kN.</summary>
/// <param name="Down">Negative where it lifts.</param>
/// <param name="Push">In plan.</param>
internal readonly record struct SeatState(string Combination, double Down, Point Push) : ICombined
{
    public bool IsSeismic => Combination.StartsWith("SLV", StringComparison.Ordinal);
}

/// <summary>The foot of a column with the braces beside it, or one end of an X-LAM pier.</summary>
/// <param name="Owner">The joint or the pier. The two ends of a pier never lift together.</param>
/// <param name="At">Where it pulls.</param>
/// <param name="States">Those of the earthquake have the connection's factor in them.</param>
internal sealed record Seat(string Id, string Owner, Point At, IReadOnlyList<SeatState> States)
{
    public ModelMember? Column { get; init; }

    /// <summary>The X-LAM wall.</summary>
    public ModelWall? Wall { get; init; }

    /// <summary>The middle of the stretch on which it presses, and its length, m.</summary>
    public (Point At, double Length) Bearing { get; init; }

    /// <summary>Its load under the seismic weights alone, kN.</summary>
    public double Gravity { get; init; }

    /// <summary>The hold-downs, each of which has one bar.</summary>
    public int? HoldDowns { get; init; }

    public bool IsDesignedElsewhere { get; init; }

    public static List<Seat> All(AnalysedBuilding building, int storey)
    {
        var (model, actions) = (building.Loads.Model, new XlamActions(building));
        return
        [
            .. model.Joints.Where(joint => building.Analysis.SeatEffects.ContainsKey(joint.Id)).Select(joint => OfJoint(building, joint)),
            .. from wall in XlamWallModel.All(building.Basis.Code, building.Building, model)
               where wall.Wall.Storey == storey && wall.IsOnMasonry
               from pier in wall.Wall.Piers
               from end in OfPier(wall, pier, building.Analysis.Fixings[pier.Id], actions)
               select end,
        ];
    }

    private static Seat OfJoint(AnalysedBuilding building, ModelJoint joint)
    {
        const double factor = TopStorey.ConnectionFactor;
        var (effects, actions) = (building.Analysis.SeatEffects[joint.Id], new DesignActions(building.Loads, building.Analysis));
        var gravity = BaseActions.Combine(effects, actions.SeismicGravity);

        // The weight is raised too, except against uplift.
        var states = actions.Combinations(CombinationKind.Ultimate)
            .Select(combination => (combination.Name, Forces: BaseActions.Combine(effects, combination)))
            .Concat(BaseActions.Peaks(effects).Select(peak => (peak.Name, Forces: (peak.Forces.N < 0 ? 1 : factor) * gravity + factor * peak.Forces)))
            .Select(state => new SeatState(state.Name, state.Forces.N, new(state.Forces.Hx, state.Forces.Hy)));
        var column = building.Loads.Model.Members.FirstOrDefault(member => member.Kind == MemberKind.Column && member.Start.Joint == joint.Id);
        var seat = new Seat(joint.Id, joint.Id, joint.At, [.. states]) { Column = column, Gravity = gravity.N };
        if (column is null) return seat;
        var type = building.Building.MemberTypes[column.Type];
        var section = MemberSection.Of(building.Building, type, building.Basis.Code);
        return seat with
        {
            Bearing = (joint.At, Math.Min(section.Width, section.Depth)),
            IsDesignedElsewhere = type.DesignedElsewhere || type.Details.BaseDesignedElsewhere,
        };
    }

    /// <summary>The bars must outlast hold-downs that yield, so they take the elastic earthquake if that is more.</summary>
    private static IEnumerable<Seat> OfPier(XlamWallModel wall, Pier pier, PierFixings fixings, XlamActions actions)
    {
        var (rocking, axis) = (PierSprings.Geometry(pier, fixings.HoldDowns.Count, fixings.Toe), wall.Wall.Axis);
        SeatState[] states =
        [
            .. from state in actions.Of(wall, pier, SectionPlace.Base, Math.Max(TopStorey.ConnectionFactor, actions.Elastic))
               let tension = rocking.Tension(state.Forces.N, state.Forces.M)
               from down in (double[])[-tension, state.Forces.N + tension]
               select new SeatState(state.Name, down, state.Forces.V / 2 * axis.Direction),
        ];
        return [End("/start", pier.Start, 1), End("/end", pier.End, -1)];

        Seat End(string name, double at, int inwards) => new(pier.Id + name, pier.Id, axis.At(at + inwards * rocking.Inset), states)
        {
            Wall = wall.Wall,
            Bearing = (axis.At(at + inwards * rocking.Toe / 2), rocking.Toe),
            Gravity = actions.InFire(pier).Forces.N,
            HoldDowns = fixings.HoldDowns.Count,
            IsDesignedElsewhere = wall.Type.DesignedElsewhere,
        };
    }
}
