using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Structure;

namespace ReconstructionSuite.Services.Loads;

/// <summary>The permanent loads of a floor type, per m² of its own surface.</summary>
internal static class FloorWeight
{
    /// <summary>A given weight may fall this far below the computed one through rounding.</summary>
    private const double Rounded = 0.95;

    public static PermanentLoads Of(Building building, string name, FindingsBuilder findings)
    {
        var type = building.FloorTypes[name];
        var layers = BuildUp.Of(type.Layers, $"floorTypes.{name}.layers");
        var structure = type.Timber is { } timber ? BuildUp.Of([.. Parts(building, timber)]).G1 : OfPlate(building, type);
        var computed = structure + layers.G1;
        var g1 = type.SelfWeight ?? computed;
        if (g1 < Rounded * computed)
        {
            findings.Warn(null, "loads.self-weight.raised", name, g1, computed);
            g1 = computed;
        }

        return new(g1, layers.G2 + type.Finishes);
    }

    /// <summary>kPa on plan.</summary>
    public static double Partitions(FloorType type) => type.Partitions ?? BuildUp.PartitionLoad(type.PartitionWeight ?? 0) ?? 0;

    private static double OfPlate(Building building, FloorType type)
    {
        if (type.Xlam is { } panel) return panel.Thickness * ElasticMaterial.OfXlam((TimberMaterial)building.Materials[panel.Material]).UnitWeight;
        if (type.Concrete is not { } slab) return 0;

        var concrete = ((ConcreteMaterial)building.Materials[slab.Material]).UnitWeight;
        var blocks = slab.Ribs is { } ribs ? (slab.Depth - ribs.Topping) * (1 - ribs.Width / ribs.Spacing) : 0;
        return (slab.Depth - blocks) * concrete + blocks * (slab.Ribs?.BlockWeight ?? 0);
    }

    private static IEnumerable<FloorLayer> Parts(Building building, TimberFloor floor)
    {
        var timber = TimberProperties.Of((TimberMaterial)building.Materials[floor.Material]).UnitWeight;
        foreach (var ribs in new[] { floor.Beams, floor.Joists }.OfType<TimberMembers>())
        {
            yield return Layer(ribs.Depth * Math.Min(1, ribs.Width / ribs.Spacing), timber);
        }

        yield return Layer(floor.Boards.Thickness * floor.Boards.Layers, timber);
        if (floor.Slab is not { } slab) yield break;

        var concrete = ((ConcreteMaterial)building.Materials[slab.Material]).UnitWeight;
        yield return Layer(slab.Thickness, concrete);

        // The connectors stand in a rib of concrete over each beam, between the ends of the joists.
        if (floor is { Connectors: not null, Joists: { } joists })
        {
            yield return Layer((joists.Depth + floor.Boards.Thickness) * floor.Beams.Width / floor.Beams.Spacing, concrete);
        }
    }

    private static FloorLayer Layer(double thickness, double unitWeight) =>
        new() { Name = nameof(FloorType.Timber), Kind = PermanentKind.G1, Thickness = thickness, UnitWeight = unitWeight };
}
