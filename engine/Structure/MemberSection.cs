using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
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
        var section = new MemberSection(width, depth, width * depth, width * Math.Pow(depth, 3) / 12, depth * Math.Pow(width, 3) / 12, torsion, elastic);
        if (type.Works.OfType<ConcreteJacket>().FirstOrDefault() is { } jacket)
        {
            return section.Around(Of(building, building.MemberTypes[type.MadeFrom!], edition),
                ElasticMaterial.Of(building.Materials[jacket.Material], edition));
        }

        return type.Weightless ? section with { Material = elastic with { UnitWeight = 0 } } : section;
    }

    /// <summary>
    /// With a core of another concrete, taken at its middle. The moduli are the means over the area, and the second moments are transformed.
    /// </summary>
    private MemberSection Around(MemberSection core, ElasticMaterial jacket)
    {
        var (share, old) = (core.Area / Area, core.Material);
        var mean = new ElasticMaterial(
            double.Lerp(jacket.UnitWeight, old.UnitWeight, share), double.Lerp(jacket.ElasticModulus, old.ElasticModulus, share),
            double.Lerp(jacket.ShearModulus, old.ShearModulus, share));
        return this with { Iy = Transformed(Iy, core.Iy), Iz = Transformed(Iz, core.Iz), Material = mean };

        double Transformed(double whole, double inner) => (jacket.ElasticModulus * (whole - inner) + old.ElasticModulus * inner) / mean.ElasticModulus;
    }
}
