using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Codes.Steel.Joints;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Framing;

/// <summary>Designs the plate and the anchors under a steel or timber column, for it and for the braces that land beside it.</summary>
public static class ColumnBase
{
    /// <summary>Of a pile cap, m: its least side and height, and how far it stands out beyond its piles.</summary>
    private const double NarrowestCap = 0.8, LowestCap = 0.5, CapEdge = 0.15;

    /// <summary>No more of a raft than this counts round a column, m.</summary>
    private const double WidestOfRaft = 2;

    /// <summary>Lists the base as designed elsewhere, if the project says so.</summary>
    public static bool IsLeft(FramedMember column, FindingsBuilder findings)
    {
        if (column.Type.Details.BaseDesignedElsewhere) findings.DesignedElsewhere(column.Id + "/base", "steel.elsewhere.base", column.Member.Type);
        return column.Type.Details.BaseDesignedElsewhere;
    }

    public static void Design(FramedMember column, ColumnFoot foot, SteelGrade steel, FindingsBuilder findings)
    {
        var building = column.Frame.Input.Building;
        var foundation = building.Foundations;
        if (foundation is { Kind: FoundationKind.Piles, Piles: null or { PerColumn: null or 1 } })
        {
            findings.NotChecked(column.Id, "steel.not-checked.pile-head", column.Setting("baseDesignedElsewhere"));
            return;
        }

        if (foundation.Height <= 0) findings.Assume("foundations.height", "steel.assume.block-height", LowestCap);
        findings.Assume(column.Setting("baseDesignedElsewhere"), "steel.assume.base");
        var seat = new BaseSeat(
            foot, steel, ConcreteProperties.Of((ConcreteMaterial)building.Materials[foundation.NewConcrete()]),
            BlockWidth(column, foot), foundation.Height > 0 ? foundation.Height : LowestCap);
        var states = States(column);
        if (Connection.Choose(BasePlate.Candidates(seat), states) is not { } plate)
        {
            findings.NotChecked(column.Id, "steel.not-checked.small-footing", seat.BlockWidth, seat.BlockHeight);
            return;
        }

        plate.Report(column.Id, states, 1, "steel.warn.base", findings);
        foreach (var bars in plate.Bars(column.Id, states)) findings.Add(bars);
    }

    /// <summary>The side of the square of concrete that is sure to lie round the column.</summary>
    private static double BlockWidth(FramedMember column, ColumnFoot foot)
    {
        var foundation = column.Frame.Input.Building.Foundations;
        switch (foundation)
        {
            case { Kind: FoundationKind.Piles, Piles: { } piles }:
                var rows = (int)Math.Sqrt(piles.PerColumn!.Value);
                return Math.Max(NarrowestCap, (rows - 1) * (piles.GroupSpacing ?? PileGroups.LeastSpacing * piles.Diameter) + piles.Diameter + 2 * CapEdge);
            case { Kind: FoundationKind.Raft }:
                var inside = Math.Max(Math.Min(foot.Depth, foot.Width) / 2, Inset(column));
                return Math.Min(WidestOfRaft, 2 * (inside + (foundation.Overhang ?? FootingSizes.UsualRaftOverhang)));
            default:
                var (length, width) = FootingSizes.Pad(foundation, column.Id);
                return Math.Min(length, width);
        }
    }

    /// <summary>How far a column stands inside both the lowest storey and its outermost columns, which a raft always covers.</summary>
    private static double Inset(FramedMember column)
    {
        var (model, at) = (column.Frame.Input.Loads.Model, column.Member.Start.At);
        var within = Region.FromRings(model.Storeys[0].Outline)
            .Intersect(Region.HullOf(model.Joints.Where(joint => joint.Storey < 0).Select(joint => joint.At)));
        return within.DistanceTo(at) > 0 ? 0 : within.Sides.Min(side => side.DistanceTo(at));
    }

    private static List<MemberState> States(FramedMember column)
    {
        var (frame, heading) = (column.Frame, column.Member.Heading);
        var (loads, effects) = (frame.Input.Loads, frame.Input.Analysis.BaseEffects[column.Member.Start.Joint]);
        var gravity = BaseActions.Combine(effects, column.Actions.Gravity.Loads);
        var shaken = frame.Input.Analysis.Method == AnalysisMethod.LateralForce
            ? DesignActions.Earthquakes.Select(earthquake => (earthquake.Name, Forces: earthquake.Of(effects)))
            : BaseActions.Peaks(effects);
        return
        [
            .. loads.Combinations.Where(combination => combination.Kind == CombinationKind.Ultimate)
                .Select(combination => Local(combination.Name, BaseActions.Combine(effects, combination))),
            .. shaken.Select(peak => Local(peak.Name, gravity + frame.Amplification * peak.Forces)),
        ];

        MemberState Local(string name, BaseForces forces)
        {
            var (push, tilt) = (new Point(forces.Hx, forces.Hy), new Point(forces.Mx, forces.My));
            return new(name, new StationForces(forces.N, push.Dot(heading.Left), push.Dot(heading), forces.Twist, tilt.Dot(heading), tilt.Dot(heading.Left)));
        }
    }
}
