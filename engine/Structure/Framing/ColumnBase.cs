using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Codes.Steel.Joints;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Framing;

/// <summary>Designs the plate and the anchors under a steel or timber column, for it and for the braces that land beside it.</summary>
public static class ColumnBase
{
    /// <summary>The least that the foundations are given under a column, m.</summary>
    private const double LeastWidth = 0.8, LeastHeight = 0.4;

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
        if (foundation is { Kind: FoundationKind.Piles, Piles.PerColumn: null or 1 })
        {
            findings.NotChecked(column.Id, "steel.not-checked.pile-head", column.Setting("baseDesignedElsewhere"));
            return;
        }

        var own = foundation.Pads.FirstOrDefault(pad => pad.Columns.Any(name => column.Id.EndsWith("/" + name, StringComparison.Ordinal)));
        var width = own is null ? Math.Min(foundation.Width, foundation.Length ?? foundation.Width) : Math.Min(own.Width, own.Length ?? own.Width);
        if (width <= 0) findings.Assume("foundations.width", "steel.assume.block-width", LeastWidth);
        if (foundation.Height <= 0) findings.Assume("foundations.height", "steel.assume.block-height", LeastHeight);
        findings.Assume(column.Setting("baseDesignedElsewhere"), "steel.assume.base");
        var seat = new BaseSeat(
            foot, steel, ConcreteProperties.Of((ConcreteMaterial)building.Materials[foundation.Material]),
            width > 0 ? width : LeastWidth, foundation.Height > 0 ? foundation.Height : LeastHeight);
        var states = States(column);
        if (Connection.Choose(BasePlate.Candidates(seat), states) is not { } plate)
        {
            findings.NotChecked(column.Id, "steel.not-checked.small-footing", seat.BlockWidth, seat.BlockHeight);
            return;
        }

        plate.Report(column.Id, states, 1, "steel.warn.base", findings);
        foreach (var bars in plate.Bars(column.Id, states)) findings.Add(bars);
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
