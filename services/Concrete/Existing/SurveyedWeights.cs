using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Structure.Existing;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>The lower factor on permanent loads of NTC 8.5.5. A weight that is yet to be built cannot have been surveyed.</summary>
internal sealed class SurveyedWeights(Building building)
{
    /// <summary>By storey: it has a new element, a topping or a work on a wall.</summary>
    private readonly bool[] _altered =
    [
        .. building.Storeys.Select(storey => (building with { Storeys = [storey] }).NewTypes().Any()
            || storey.Floors.Concat(storey.Stairs).Any(floor => building.FloorTypes[floor.Type].Works.OfType<FloorTopping>().Any())
            || storey.Walls.Any(wall => building.WallTypes[wall.Type].Works.Count > 0)),
    ];

    private readonly bool[] _jacketed =
    [
        .. building.Storeys.Select(storey =>
            storey.Columns.Select(column => column.Type).Concat(storey.Beams.Select(beam => beam.Type)).Any(type => IsJacketed(building, type))),
    ];

    /// <summary>A column may carry all that is above it. A beam carries its own storey, and what stands on that.</summary>
    public bool MayCarryNew(ModelMember member) => member.Kind == MemberKind.Column || member.Inner.Count > 0
        ? _altered.Skip(member.Storey).Concat(_jacketed.Skip(member.Storey)).Contains(true)
        : IsJacketed(building, member.Type) || _altered.Skip(member.Storey).Take(2).Contains(true);

    /// <summary>Null where the usual factors apply.</summary>
    public double? FactorOf(AssessedMember member) => MayCarryNew(member.Member) ? null : member.Built.Material.Survey?.PermanentLoadFactor;

    private static bool IsJacketed(Building building, string type) => building.MemberTypes[type].Works.OfType<ConcreteJacket>().Any();
}
