using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Framing;
using ReconstructionSuite.Engine.Structure.Geometry;

namespace ReconstructionSuite.Services.Concrete.Additions;

/// <summary>Designs and checks what joins an added storey to the building under it. NTC 7.8.5.</summary>
internal static class StoreyInterface
{
    public static void Run(AnalysedBuilding building, FindingsBuilder findings)
    {
        var (typed, model) = (building.Building, building.Loads.Model);
        if (!typed.IsExisting()) return;
        var (top, options) = (TopStorey.Of(typed), typed.Assessment.Anchorage);
        if (options.DesignedElsewhere)
        {
            findings.DesignedElsewhere(model.Storeys[^1].Name + "/anchorage", "addition.elsewhere");
            return;
        }

        NameUncovered(building, top, findings);
        if ((top ?? (typed.AddsStorey() ? typed.TopExistingStorey() + 1 : null)) is not { } storey) return;
        if (typed.IsExisting(typed.Storeys[storey]))
        {
            findings.NotChecked(model.Storeys[storey].Name, "addition.not-checked.existing");
            return;
        }

        var below = new WallsBelow(building, storey);
        var bare = below.Bearers.FindAll(wall => typed.WallTypes[wall.Type].RingBeam is null && below.MasonryOf(wall) is not null);
        foreach (var wall in bare) findings.NotAdmissible(wall.Id, "addition.no-ring-beam");
        if (top is null || bare.Count > 0) return;

        findings.Assume("assessment.anchorage", "addition.assume.interface", TopStorey.ConnectionFactor);
        var seats = Seat.All(building, storey);
        foreach (var seat in seats) Design(building, below, seat, seats, findings);
        new RingBeamSliding(building, below, seats, findings).Run();
    }

    private static void Design(AnalysedBuilding building, WallsBelow below, Seat seat, List<Seat> seats, FindingsBuilder findings)
    {
        var walls = below.Under(seat, below.Storey);
        if (walls.Count == 0 || walls.Exists(wall => below.MasonryOf(wall) is null) || seat is { Column: null, Wall: null })
        {
            findings.NotChecked(seat.Id, "addition.not-checked.seat");
            return;
        }

        new SeatBearing(building, below, seat, findings).Run();
        if (seat.IsDesignedElsewhere) return;
        var bars = new HoldingDown(building, below, seat, seats, findings).Run();
        if (seat.Column is not null) new ColumnSole(building, below, seat, seats, findings).Run(bars);
    }

    /// <summary>New members on existing ones, and new walls of another material on existing ones, other than an X-LAM top storey.</summary>
    private static void NameUncovered(AnalysedBuilding building, int? top, FindingsBuilder findings)
    {
        var (typed, model) = (building.Building, building.Loads.Model);
        var old = model.Members.Where(typed.IsExisting).Select(member => member.Id).ToHashSet();
        var joints = model.Joints.Where(joint => joint.Storey >= 0 && joint.Members.Any(old.Contains)).Select(joint => joint.Id).ToHashSet();
        foreach (var member in model.Members.Where(member => typed.MemberTypes[member.Type] is { Existing: false, DesignedElsewhere: false }))
        {
            if (joints.Contains(member.Start.Joint) || joints.Contains(member.End.Joint)) findings.NotChecked(member.Id, "addition.not-checked.on-frame");
        }

        foreach (var wall in model.Walls.Where(wall => typed.WallTypes[wall.Type] is { Existing: false, DesignedElsewhere: false }))
        {
            var material = typed.Materials[typed.WallTypes[wall.Type].Material];
            var isOnOld = model.WallsOf(wall.Storey - 1).Exists(lower => typed.IsExisting(lower) && WallsBelow.Carries(lower, wall));
            if (isOnOld && (material is ConcreteMaterial || (material is TimberMaterial && wall.Storey != top)))
            {
                findings.NotChecked(wall.Id, "addition.not-checked.wall");
            }
        }
    }
}
