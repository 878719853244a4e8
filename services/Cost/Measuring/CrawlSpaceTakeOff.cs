using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Codes.Envelope;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Cost.Measuring;

/// <summary>The ventilated crawl space under the lowest storey: between the footings, or on top of a raft.</summary>
internal static class CrawlSpaceTakeOff
{
    public static void Measure(Building building, BuildingModel model, IEnumerable<FootingShape> footings, MeasurementSheet sheet, FindingsBuilder findings)
    {
        if (building.Envelope.CrawlSpace is not { } crawlSpace) return;

        var foundation = building.Foundations;
        var (onRaft, strips) = (foundation.Kind == FoundationKind.Raft, FootingTakeOff.HasOnlyStripsUnderWalls(foundation, model));
        var walls = model.WallsOf(0).Select(wall => wall.Band(strips ? foundation.Width : wall.Thickness));
        var taken = Region.Union(onRaft ? walls : walls.Concat(footings.Select(footing => Region.Of(footing.Outline))));
        var area = Region.FromRings(model.Storeys[0].Outline).Without(taken).Area;
        var height = crawlSpace.Height ?? Domes.Fitting(onRaft ? 0 : foundation.Height);

        var (item, element) = (WorkItem.Sized(WorkKind.CrawlSpace, null, height), $"{model.Storeys[0].Name}/{WorkKind.CrawlSpace.Name}");
        sheet.Add(CostGroup.CrawlSpace, item, element, length: area);
        if (!onRaft)
        {
            sheet.Add(CostGroup.CrawlSpace, new(WorkKind.Excavation), element, null, area, null, height + Domes.Slab + foundation.Blinding);
            sheet.Add(CostGroup.CrawlSpace, new(WorkKind.Blinding), element, null, area, null, foundation.Blinding);
        }

        findings.Assume("envelope.crawlSpace.height", "cost.assume.crawl-space", 1000 * height, 1000 * Domes.Slab,
            Messages.Text(onRaft ? "cost.crawl-space.walls" : "cost.crawl-space.footings"));
    }
}
