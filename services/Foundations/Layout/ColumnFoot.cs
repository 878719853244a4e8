using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Foundations.Layout;

/// <summary>Where a column stands on the foundations, with all that the frame brings down there.</summary>
/// <param name="Column">Its id.</param>
/// <param name="Heading">Along its <paramref name="Depth"/>.</param>
internal sealed record ColumnFoot(ModelJoint Joint, string Column, Point Heading, double Depth, double Width, BaseEffects Effects)
{
    public string Id => Joint.Id;

    public Point At => Joint.At;

    public FootingPlan Plan => new(At, Heading, Depth, Width);

    /// <summary>How far from its axis a line still passes under it.</summary>
    public double Reach => Math.Max(Depth, Width) / 2 + Tolerances.Snap;

    public static ColumnFoot[] All(AnalysedBuilding building)
    {
        var (model, typed) = (building.Loads.Model, building.Building);
        var standing = model.Members.ToLookup(member => member.Start.Joint);
        return
        [
            .. from joint in model.Joints
               where joint.Storey < 0
               let member = standing[joint.Id].OrderBy(member => member.Kind).First()
               let section = MemberSection.Of(typed, typed.MemberTypes[member.Type], building.Basis.Code)
               select new ColumnFoot(joint, member.Id, member.Heading, section.Depth, section.Width, building.Analysis.BaseEffects[joint.Id]),
        ];
    }
}
