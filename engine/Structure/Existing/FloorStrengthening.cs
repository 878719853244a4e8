using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Engine.Structure.Existing;

public static class FloorStrengthening
{
    public static Building Apply(Building building) => building;

    /// <summary>kPa. Of two toppings on one floor, only the first is built.</summary>
    public static double ToppingWeight(Building building, FloorType type) => type.Works.OfType<FloorTopping>().FirstOrDefault() is { } topping
        ? topping.Thickness * ((ConcreteMaterial)building.Materials[topping.Material]).UnitWeight
        : 0;
}
