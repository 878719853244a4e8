using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Engine.Structure;

/// <summary>The gross section of a column, a beam or a brace, in m. <paramref name="Iy"/> is for bending along the depth.</summary>
public sealed record MemberSection(double Width, double Depth, double Area, double Iy, double Iz, double Torsion, ElasticMaterial Material)
{
    /// <summary>kN/m.</summary>
    public double Weight => Area * Material.UnitWeight;

    /// <summary>By the name of each type in use.</summary>
    public static Dictionary<string, MemberSection> All(Building building, BuildingModel model, CodeEdition edition) =>
        model.Members.Select(member => member.Type).Distinct().ToDictionary(type => type, type => Of(building, building.MemberTypes[type], edition));

    public static MemberSection Of(Building building, MemberType type, CodeEdition edition)
    {
        var material = building.Materials[type.Material];
        if (material is SteelMaterial)
        {
            var profile = SteelSections.Find(type.Profile!, building.Catalogue)!;
            return new(profile.Width, profile.Height, profile.Area, profile.Iy, profile.Iz, profile.It, new(78.5, 210_000, 210_000 / 2.6));
        }

        var (width, depth) = (type.Width!.Value, type.Depth!.Value);
        var (thin, wide) = (Math.Min(width, depth), Math.Max(width, depth));
        var torsion = wide * Math.Pow(thin, 3) * (1.0 / 3 - 0.21 * thin / wide * (1 - Math.Pow(thin / wide, 4) / 12));
        var elastic = material is TimberMaterial timber && TimberProperties.Of(timber) is var wood
            ? new ElasticMaterial(wood.UnitWeight, wood.E0Mean, wood.GMean)
            : ElasticMaterial.Of(material, edition);
        return new(width, depth, width * depth, width * Math.Pow(depth, 3) / 12, depth * Math.Pow(width, 3) / 12, torsion, elastic);
    }
}
