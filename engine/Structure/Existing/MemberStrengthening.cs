using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>Gives a jacketed member its new size. The type that it is made from keeps that of the core.</summary>
public static class MemberStrengthening
{
    public static Building Apply(Building building) => building.Works.OfType<ConcreteJacket>().Any()
        ? building with { MemberTypes = building.MemberTypes.ToDictionary(type => type.Key, type => Jacketed(type.Value)) }
        : building;

    /// <summary>Only the jacket of a column has <see cref="ConcreteJacket.Bars"/>. A beam's cannot rise above the floor.</summary>
    private static MemberType Jacketed(MemberType type) => type.Works.OfType<ConcreteJacket>().FirstOrDefault() is { } jacket
        ? type with { Width = type.Width + 2 * jacket.Thickness, Depth = type.Depth + (jacket.Bars is null ? 1 : 2) * jacket.Thickness }
        : type;
}
