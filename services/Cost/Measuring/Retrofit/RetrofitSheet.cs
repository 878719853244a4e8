using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Codes.Steel;
using static ReconstructionSuite.Engine.Codes.Cost.RetrofitKinds;

namespace ReconstructionSuite.Services.Cost.Measuring.Retrofit;

/// <summary>The rows that many techniques share.</summary>
internal sealed class RetrofitSheet(Building building, MeasurementSheet sheet)
{
    /// <summary>m.</summary>
    private const double Plaster = 0.02;

    public Building Building => building;

    public void Add(WorkKind kind, string element, double? count = null, double? length = null, double? width = null, double? height = null) =>
        sheet.Add(CostGroup.Strengthening, new(kind), element, count, length, width, height);

    public void Add(CostGroup group, WorkItem item, string element, double? count = null, double? length = null, double? width = null, double? height = null) =>
        sheet.Add(group, item, element, count, length, width, height);

    public void Demolish(WorkKind kind, string element, double length, double? width = null, double? height = null)
    {
        sheet.Add(CostGroup.Demolition, new(kind), element, null, length, width, height);
        sheet.Add(CostGroup.SiteWorks, new(Disposal), element, null, length, width, height);
    }

    /// <summary>Plaster stripped, tipped and made good, on an area in m².</summary>
    public void Refinish(string element, double faces, double area)
    {
        sheet.Add(CostGroup.SiteWorks, new(StripFinishes), element, faces, area);
        sheet.Add(CostGroup.SiteWorks, new(MakeGood), element, faces, area);
        sheet.Add(CostGroup.SiteWorks, new(Disposal), element, faces, area, null, Plaster);
    }

    public void Fabric(string element, int plies, double count, double length, double width)
    {
        Add(FrpFirstPly, element, count * Math.Min(1, plies), length, width);
        Add(FrpFurtherPly, element, count * Math.Max(0, plies - 1), length, width);
    }

    public void Profile(string element, string profile, double count, double length) =>
        Add(FittedSteel, element, count, length, null, SteelSections.Find(profile, building.Catalogue)!.Area * SteelGrade.Density);

    public WorkKind DemolitionOf(WallType type) => building.Materials[type.Material]
        is MasonryMaterial { Typology: MasonryTypology.SolidBrick or MasonryTypology.HollowBrick } or MasonryMaterial { Unit: not (null or MasonryUnit.Stone) }
        ? DemolishBrickwork
        : DemolishStonework;
}
