using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Cost;

namespace ReconstructionSuite.Services.Cost.Measuring;

/// <summary>What the design stages chose and counted themselves: connectors, plates, piles and foundations.</summary>
internal static class SupplyTakeOff
{
    public static void Measure(IEnumerable<Supply> supplies, Foundation foundation, MeasurementSheet sheet)
    {
        foreach (var supply in supplies)
        {
            var kind = WorkKind.Of(supply.Kind);

            // A slash divides the parts of a work item's key, so a product's name cannot keep one.
            var name = kind == WorkKind.FootingConcrete ? supply.Name ?? foundation.NewFootings?.Material ?? foundation.Material : supply.Name?.Replace('/', '-');
            var item = new WorkItem(kind, kind.Named ? name : null, kind.Sized ? supply.Size : null);
            sheet.Add(GroupOf(supply.Kind), item, supply.Element, supply.Count, supply.Length, supply.Width, supply.HeightOrWeight);
        }
    }

    public static CostGroup GroupOf(SupplyKind kind) => kind switch
    {
        SupplyKind.Excavation or SupplyKind.Blinding or SupplyKind.HandExcavation or SupplyKind.Backfill => CostGroup.Earthworks,
        SupplyKind.FootingConcrete or SupplyKind.FootingFormwork => CostGroup.Footings,
        SupplyKind.BoredPile or SupplyKind.DrivenPile or SupplyKind.AugerPile or SupplyKind.Micropile or SupplyKind.MicropileTube => CostGroup.Piles,
        SupplyKind.TieRod or SupplyKind.Resin or SupplyKind.Drilling or SupplyKind.GroutedBar or SupplyKind.Jack => CostGroup.Strengthening,
        SupplyKind.InfillMesh => CostGroup.Infills,
        SupplyKind.Plasterboard => CostGroup.Linings,
        _ => CostGroup.Connections,
    };
}
