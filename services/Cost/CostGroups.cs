using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Cost;

internal static class CostGroups
{
    public static string Title(CostGroup group) => Messages.Text(Key(group));

    public static string Key(CostGroup group) => group switch
    {
        CostGroup.Earthworks => "cost.group.earthworks",
        CostGroup.Footings => "cost.group.footings",
        CostGroup.Walls => "cost.group.walls",
        CostGroup.RingBeams => "cost.group.ring-beams",
        CostGroup.Lintels => "cost.group.lintels",
        CostGroup.Insulation => "cost.group.insulation",
        CostGroup.Floors => "cost.group.floors",
        CostGroup.Stairs => "cost.group.stairs",
        CostGroup.Balconies => "cost.group.balconies",
        CostGroup.Piles => "cost.group.piles",
        CostGroup.CrawlSpace => "cost.group.crawl-space",
        CostGroup.Columns => "cost.group.columns",
        CostGroup.Beams => "cost.group.beams",
        CostGroup.Braces => "cost.group.braces",
        CostGroup.Infills => "cost.group.infills",
        CostGroup.Connections => "cost.group.connections",
        CostGroup.Linings => "cost.group.linings",
        CostGroup.Demolition => "cost.group.demolition",
        CostGroup.Strengthening => "cost.group.strengthening",
        CostGroup.SiteWorks => "cost.group.site-works",
        _ => "cost.group.parapets",
    };
}
