using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Framing;

/// <summary>A rigid floor leaves its beams no axial force in the analysis, yet they are what brings its force to the braces.</summary>
internal static class Collector
{
    private const double Negligible = 0.05;

    /// <summary>Each diagram twice: pushed and pulled by the greatest force that the braces leave along the span at one of its joints.</summary>
    public static List<MemberDiagram> WithBraceForces(AnalysedFrame frame, ModelMember span, List<MemberDiagram> diagrams, FindingsBuilder findings)
    {
        if (span.Kind != MemberKind.Beam || !frame.IsInRigidFloor(span)) return diagrams;

        var joints =
            span.Inner.Append(span.Start.Joint).Append(span.End.Joint).Select(joint => Thrusts(frame, span, joint)).Where(at => at.Count > 0).ToList();
        if (joints.Count == 0) return diagrams;

        findings.Assume(null, "steel.assume.collector");
        return
        [
            .. from index in Enumerable.Range(0, diagrams.Count)
               let diagram = diagrams[index]
               let force = joints.Max(thrusts => Net(thrusts, index, diagram.Loads.Kind == CombinationKind.SeismicGravity))
               from sign in (int[])[1, -1]
               select diagram with { Forces = Array.ConvertAll(diagram.Forces, forces => forces + new StationForces(sign * force, 0, 0, 0, 0, 0)) },
        ];
    }

    /// <summary>The peaks of an earthquake have no sign, so the braces of one storey add up, and the worse storey counts.</summary>
    private static double Net(List<Thrust> thrusts, int index, bool seismic) => seismic
        ? Math.Abs(thrusts.Sum(thrust => thrust.Gravity))
            + thrusts.GroupBy(thrust => thrust.Storey).Max(storey => storey.Sum(thrust => Math.Abs(thrust.Forces[index] - thrust.Gravity)))
        : Math.Abs(thrusts.Sum(thrust => thrust.Forces[index]));

    private static List<Thrust> Thrusts(AnalysedFrame frame, ModelMember span, string joint) =>
    [
        .. from brace in frame.At(joint)
           where brace.Kind == MemberKind.Brace
           let share = (brace.End.Joint == joint ? 1 : -1) * (brace.End.At - brace.Start.At).Dot(span.Heading) / brace.Length
           where Math.Abs(share) > Negligible
           let actions = new MemberActions(frame.Input.Loads, frame.Input.Analysis, brace)
           select new Thrust(brace.Storey, share * actions.Gravity.Forces[0].N, [.. frame.Ultimate(actions).Select(diagram => share * diagram.Forces[0].N)]),
    ];

    /// <summary>Of one brace on a joint, along the span, kN.</summary>
    private sealed record Thrust(int Storey, double Gravity, double[] Forces);
}
