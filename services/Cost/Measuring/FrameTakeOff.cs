using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Cost.Measuring;

/// <summary>Columns, beams and braces. A joint belongs to its column, and the slab over a concrete beam to that beam.</summary>
internal sealed class FrameTakeOff(Building building, BuildingModel model, MeasurementSheet sheet)
{
    private readonly Dictionary<string, Slab> _slabs = model.Floors.Where(floor => building.FloorTypes[floor.Type].Concrete is not null)
        .ToDictionary(floor => floor.Id, floor => new Slab(floor.Shape, building.FloorTypes[floor.Type].Concrete!.Depth));

    private readonly ILookup<string, ModelMember> _beamsEndingAt = model.Members.Where(member => member.Kind == MemberKind.Beam)
        .SelectMany(beam => new[] { (beam.Start.Joint, Beam: beam), (beam.End.Joint, Beam: beam) }).ToLookup(end => end.Joint, end => end.Beam);

    public static CostGroup GroupOf(MemberKind kind) =>
        kind switch { MemberKind.Column => CostGroup.Columns, MemberKind.Beam => CostGroup.Beams, _ => CostGroup.Braces };

    public void Measure()
    {
        foreach (var member in model.Members.Where(member => !building.IsExisting(member)))
        {
            var (type, group, length) = (building.MemberTypes[member.Type], GroupOf(member.Kind), Length(member));
            switch (building.Materials[type.Material])
            {
                case SteelMaterial:
                    var profile = SteelSections.Find(type.Profile!, building.Catalogue)!;
                    var kind = profile.IsOpen ? WorkKind.Steelwork : WorkKind.HollowSteelwork;
                    sheet.Add(group, new(kind, type.Material), member.Id, null, length, null, profile.Area * SteelGrade.Density);
                    break;
                case TimberMaterial:
                    var thickness = Math.Min(type.Width!.Value, type.Depth!.Value);
                    sheet.Add(group, WorkItem.Sized(WorkKind.TimberFrame, type.Material, thickness), member.Id, null, length, type.Width, type.Depth);
                    break;
                case ConcreteMaterial when member.Kind == MemberKind.Column:
                    ConcreteColumn(member, type, length);
                    break;
                default:
                    sheet.Add(group, new(WorkKind.BeamConcrete, type.Material), member.Id, null, length, type.Width, type.Depth);
                    sheet.Add(group, new(WorkKind.BeamFormwork), member.Id, null, length, FormedGirth(member, type.Width!.Value, type.Depth!.Value));
                    break;
            }
        }
    }

    /// <summary>An end that bears on a wall runs on to the wall's axis.</summary>
    private static double Length(ModelMember member) => member.Kind == MemberKind.Column
        ? member.Length
        : member.Length - new[] { member.Start, member.End }.Where(end => end.Support != EndSupport.Wall).Sum(end => end.Face);

    private void ConcreteColumn(ModelMember column, MemberType type, double length)
    {
        var (width, depth) = (type.Width!.Value, type.Depth!.Value);
        sheet.Add(CostGroup.Columns, new(WorkKind.ColumnConcrete, type.Material), column.Id, null, length, width, depth);
        sheet.Add(CostGroup.Columns, new(WorkKind.ColumnFormwork), column.Id, null, length, 2 * (width + depth));
        sheet.Add(CostGroup.Columns, new(WorkKind.ColumnFormwork), column.Id, -1, _beamsEndingAt[column.End.Joint].Sum(Covered));

        double Covered(ModelMember beam)
        {
            var section = building.MemberTypes[beam.Type];
            var face = Math.Abs(beam.Heading.Dot(column.Heading)) > Math.Sqrt(0.5) ? width : depth;
            return building.Materials[section.Material] is ConcreteMaterial ? Math.Min(face, section.Width!.Value) * section.Depth!.Value : 0;
        }
    }

    /// <summary>The soffit, and each side below the slab that is cast against it. A brace is formed all round.</summary>
    private double FormedGirth(ModelMember member, double width, double depth)
    {
        if (member.Kind == MemberKind.Brace) return 2 * (width + depth);

        var middle = 0.5 * (member.Start.At + member.End.At);
        double Side(int sign)
        {
            var beside = middle + sign * (width / 2 + Tolerances.Snap) * member.Heading.Left;
            var slabs = member.Floors.Select(_slabs.GetValueOrDefault).OfType<Slab>().Where(slab => slab.Shape.DistanceTo(beside) == 0);
            return Math.Max(0, depth - slabs.Select(slab => slab.Depth).DefaultIfEmpty().Max());
        }

        return width + Side(1) + Side(-1);
    }

    private sealed record Slab(Region Shape, double Depth);
}
