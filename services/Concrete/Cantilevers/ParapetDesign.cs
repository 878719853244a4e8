using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Concrete.Walls;

namespace ReconstructionSuite.Services.Concrete.Cantilevers;

/// <summary>A concrete parapet as a cantilever, and what holds its root.</summary>
internal static class ParapetDesign
{
    public static void Run(ConcreteBuilding building, ModelParapet parapet)
    {
        var type = building.Typed.WallTypes[parapet.Type];
        var (mix, catalogue, height) = (building.MixOf(type.Material), new WallCatalogue(type.Thickness), parapet.Height);
        var actions = ParapetLoads.Both(building, parapet);
        VerifyFixing(building, parapet, actions.Max(action => action.M));
        if (type.Existing) return;

        var vertical = Trial.Choose(
            type.Reinforcement?.Vertical, catalogue.Meshes, bars => new CantileverStrip(parapet.Id, mix, type.Thickness, bars).Strength(actions));
        building.Add(new CantileverStrip(parapet.Id, mix, type.Thickness, vertical).Strength(actions));

        var (length, horizontal) = (parapet.From.DistanceTo(parapet.To), type.Reinforcement?.Horizontal ?? catalogue.Meshes[0]);
        var anchored = height + mix.Concrete.AnchorageLength(vertical.Diameter);
        building.Add(parapet.Id, ReinforcedPart.WallMesh, "concrete.bars.vertical", vertical, 2 * length, anchored, type.Reinforcement?.Vertical is null);
        building.Add(
            parapet.Id, ReinforcedPart.WallMesh, "concrete.bars.horizontal", horizontal, 2 * height, length, type.Reinforcement?.Horizontal is null);
    }

    /// <summary>A concrete wall or a ring beam under it takes the moment in its own checks; anywhere else a supplier's slab must.</summary>
    private static void VerifyFixing(ConcreteBuilding building, ModelParapet parapet, double moment)
    {
        var line = new Segment(parapet.From, parapet.To);
        var held = building.Model.Walls.Where(building.CanHoldACantilever).Select(wall => ParapetLoads.Seat(parapet, wall)).ToList();
        var loose = new Interval(0, line.Length).Without(held).Where(part => part.Length > building.Typed.WallTypes[parapet.Type].Thickness).ToList();
        if (loose.Count == 0) return;

        var onSlab = building.SuppliedSlabs(parapet.Storey).Beside(line, Tolerances.Snap);
        if (loose.SelectMany(part => part.Without(onSlab)).Any(part => part.Length > Tolerances.Snap))
        {
            building.Findings.NotChecked(parapet.Id, "concrete.parapet.not-held");
        }
        else building.Findings.DesignedElsewhere(parapet.Id + "/fixing", "concrete.held-by-floor", moment);
    }
}
