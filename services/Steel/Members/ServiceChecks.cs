using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Framing;

namespace ReconstructionSuite.Services.Steel.Members;

/// <summary>The deflection and the vibration of a span, with no camber.</summary>
internal static class ServiceChecks
{
    /// <summary>Hz, for a floor that people walk on.</summary>
    private const double LeastFrequency = 3;

    private static readonly CheckRule
        TotalRule = new("steel.member.deflection", CheckKind.Service, "NTC 4.2.4.2.1", "mm"),
        VariableRule = new("steel.member.variable-deflection", CheckKind.Service, "NTC 4.2.4.2.1", "mm"),
        FrequencyRule = new("steel.member.frequency", CheckKind.Service, "NTC 4.2.4.2.3.1", "Hz");

    public static void Run(SteelMember member, FindingsBuilder findings)
    {
        var span = member.Framed;
        var deflections = new Deflections(
            span, Units.MPaToKPa(SteelGrade.ElasticModulus) * member.Section.Iy, Units.MPaToKPa(SteelGrade.ShearModulus) * member.Resistance.ShearAreaZ);
        var (total, variable) = Limits(span, deflections.CarriesFloor);
        deflections.Check(TotalRule, total, VariableRule, variable, creep: 0, findings);
        if (!deflections.CarriesFloor) return;

        var working = new Working();
        findings.Add(FrequencyRule.AtLeast(span.Id, deflections.Frequency(load => load.Psi.Psi1, working), LeastFrequency, working));
    }

    /// <summary>Tab. 4.2.XII, by what the span carries. One that touches no floor may carry the beams of any.</summary>
    private static (double Total, double Variable) Limits(FramedMember span, bool carriesFloor)
    {
        var (frame, member) = (span.Frame, span.Member);
        var carrying = member.Inner.Concat(span.Ends.Where(end => end.Support == EndSupport.Free).Select(end => end.Joint));
        if (carrying.Any(joint => frame.At(joint).Any(other => other.Kind == MemberKind.Column))) return (400, 500);

        var brittle = frame.FloorsOf(member).Select(floor => frame.Input.Building.FloorTypes[floor.Type])
            .Any(type => type.Partitions > 0 || type.PartitionWeight > 0);
        return brittle ? (250, 350) : carriesFloor || member.Floors.Count == 0 ? (250, 300) : (200, 250);
    }
}
