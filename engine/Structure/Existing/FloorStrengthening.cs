using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>Lays the toppings on the floor types. Strips and plates change only the checks.</summary>
public static class FloorStrengthening
{
    public static Building Apply(Building building) => building.Works.OfType<FloorTopping>().Any()
        ? building with { FloorTypes = building.FloorTypes.ToDictionary(type => type.Key, type => Topped(building, type.Value)) }
        : building;

    public static FloorTopping? Topping(this FloorType type) => type.Works.OfType<FloorTopping>().FirstOrDefault();

    /// <summary>kPa.</summary>
    public static double ToppingWeight(Building building, FloorType type) =>
        type.Topping() is { } topping ? topping.Thickness * ((ConcreteMaterial)building.Materials[topping.Material]).UnitWeight : 0;

    /// <summary>Nothing is connected to a vault, or to a timber floor through a slab that it has already.</summary>
    public static bool HasConnectedTopping(Building building, FloorType type) =>
        type.Topping() is { Connectors: not null } && building.FloorTypes[type.MadeFrom!] is { Vault: null, Timber: null or { Slab: null } };

    private static FloorType Topped(Building building, FloorType type)
    {
        if (type.Topping() is not { } topping) return type;

        var (weight, connected) = (ToppingWeight(building, type), HasConnectedTopping(building, type));
        var topped = type with { SelfWeight = type.SelfWeight + weight, Depth = type.Depth + topping.Thickness };

        // NTC 7.2.6 asks for 50 mm, or for 40 mm on a concrete floor.
        if (connected && (type.Concrete is not null || topping.Thickness >= DiaphragmForces.RigidSlab - 1e-9))
        {
            topped = topped with { Diaphragm = Diaphragm.Rigid, ShearStiffness = null };
        }

        if (!connected || type.Timber is not { } timber)
        {
            return topped with { Layers = [.. type.Layers, new() { Name = topping.Name, Kind = PermanentKind.G1, AreaLoad = weight }] };
        }

        var slab = new ToppingSlab { Material = topping.Material, Thickness = topping.Thickness, Mesh = topping.Mesh };
        return topped with { Timber = timber with { Slab = slab, Connectors = topping.Connectors } };
    }
}
