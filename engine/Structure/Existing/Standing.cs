using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>Tells what stands already from what is new.</summary>
public static class Standing
{
    /// <summary>Some wall or column of it stands already, so chapter 8 of the code applies.</summary>
    public static bool IsExisting(this Building building) => building.Storeys.Any(building.IsExisting);

    public static bool IsExisting(this Building building, Storey storey) =>
        storey.Walls.Any(wall => building.WallTypes.GetValueOrDefault(wall.Type) is { Existing: true })
        || storey.Columns.Any(column => building.MemberTypes.GetValueOrDefault(column.Type) is { Existing: true });

    public static bool IsExisting(this Building building, ModelWall wall) => building.WallTypes[wall.Type].Existing;

    public static bool IsExisting(this Building building, ModelMember member) => building.MemberTypes[member.Type].Existing;

    /// <summary>It has works, some new element, or a restraint on an infill, which is always new.</summary>
    public static bool IsAltered(this Building building) => building.Works.Count > 0 || building.NewTypes().Any()
        || building.Storeys.SelectMany(storey => storey.Walls)
            .Any(wall => building.WallTypes[wall.Type].Infill is { } infill && infill.Restraint != new InfillRestraint());

    /// <summary>The names of the types in use that do not stand yet.</summary>
    public static IEnumerable<string> NewTypes(this Building building) => building.Storeys.SelectMany(storey => (IEnumerable<string>)
    [
        .. storey.Walls.Select(wall => wall.Type).Concat(storey.Parapets.Select(parapet => parapet.Type)).Where(type => !building.WallTypes[type].Existing),
        .. storey.Columns.Select(column => column.Type).Concat(storey.Beams.Select(beam => beam.Type)).Concat(storey.Braces.Select(brace => brace.Type))
            .Where(type => !building.MemberTypes[type].Existing),
        .. storey.Floors.Concat(storey.Stairs).Select(floor => floor.Type).Where(type => !building.FloorTypes[type].Existing),
        .. storey.Balconies.Select(balcony => balcony.Type).Where(type => !building.BalconyTypes[type].Existing),
    ]).Distinct();

    /// <summary>For a new lintel under no ring beam: that of the footings, or among old ones the weakest that is new; null if none is.</summary>
    public static string? LintelConcrete(this Building building) => building.Materials[building.Foundations.Material] is ConcreteMaterial { IsExisting: false }
        ? building.Foundations.Material
        : building.Foundations.NewFootings?.Material ?? building.Materials.Where(material => material.Value is ConcreteMaterial { IsExisting: false })
            .OrderBy(material => ConcreteProperties.Of((ConcreteMaterial)material.Value).Fck).Select(material => material.Key).FirstOrDefault();

    /// <summary>The index of the highest storey in which something stands already; -1 in a new building.</summary>
    public static int TopExistingStorey(this Building building) => building.Storeys.ToList().FindLastIndex(building.IsExisting);

    /// <summary>A wholly new storey lies on existing ones (sopraelevazione).</summary>
    public static bool AddsStorey(this Building building) => building.TopExistingStorey() is >= 0 and var top && top < building.Storeys.Count - 1;
}
