using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>A jacket is new work: its concrete, its cover and its stirrups meet the rules of a new member that does not dissipate.</summary>
internal static class JacketDetailing
{
    private static readonly CheckRule Stirrups = new("existing-rc.jacket.stirrup-spacing", CheckKind.Rule, "NTC 4.1.6.1.1, 4.1.6.1.2", "m");

    public static void Check(ConcreteBuilding building, IEnumerable<AssessedMember> members)
    {
        var design = new CapacityDesign(building.Edition, Ductility.None);
        foreach (var member in members.DistinctBy(member => member.Built.Type))
        {
            if (member.Built is not { Jacket: { } jacket } built) continue;

            building.MixOf(jacket.Material);
            var widest = built.IsColumn
                ? ColumnRules.HoopSpacing(design, critical: false, Math.Min(built.Type.Width!.Value, built.Type.Depth!.Value), jacket.Bars!.Diameter)
                : BeamDetailing.StirrupSpacing(design, critical: false, built.Type.Depth!.Value - built.OuterAxis,
                    Math.Min(jacket.Top!.Diameter, jacket.Bottom!.Diameter), jacket.Stirrups.Diameter);
            building.Findings.Add(Stirrups.AtMost(member.Member.Id, jacket.Stirrups.Spacing, widest));
        }
    }
}
