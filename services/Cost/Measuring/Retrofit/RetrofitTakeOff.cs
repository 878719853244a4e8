using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using static ReconstructionSuite.Engine.Codes.Cost.RetrofitKinds;

namespace ReconstructionSuite.Services.Cost.Measuring.Retrofit;

/// <summary>The works on an existing building that the project file sizes. Those that a stage designs come as supplies.</summary>
internal static class RetrofitTakeOff
{
    /// <summary>Of roof tiles with their bedding, m.</summary>
    private const double Covering = 0.06;

    public static void Measure(Building building, BuildingModel model, IReadOnlyList<Supply> supplies, MeasurementSheet measurements, FindingsBuilder findings)
    {
        findings.Assume(null, "retrofit.assume.bill");
        var sheet = new RetrofitSheet(building, measurements);
        foreach (var work in building.Works.OfType<Demolition>()) Demolish(work, sheet);
        foreach (var work in building.Works.OfType<GroutInjection>()) sheet.Add(InjectionTrial, work.Name, 1);
        foreach (var work in building.Works.OfType<JointWidening>()) sheet.Add(JointCutting, work.Name, null, work.Length);

        var stitched = new HashSet<string>();
        foreach (var wall in model.Walls.Where(wall => building.WallTypes[wall.Type].Works.Count > 0)) new WallWorksTakeOff(wall, stitched, sheet).Measure();
        foreach (var storey in building.Storeys)
        {
            foreach (var wall in storey.Walls) OpeningWorksTakeOff.Measure($"{storey.Name}/{wall.Name}", wall, sheet);
        }

        foreach (var member in model.Members.Where(member => building.MemberTypes[member.Type].Works.Count > 0))
        {
            new MemberWorksTakeOff(member, sheet).Measure();
        }

        foreach (var floor in model.Floors) FloorWorksTakeOff.Measure(floor, sheet);
        Scaffold(building, model, sheet);

        // A footing's spoil goes to the tip, unless it goes back.
        var spoil = supplies.Sum(supply => supply.Kind switch
        {
            SupplyKind.Excavation or SupplyKind.HandExcavation => 1,
            SupplyKind.Backfill => -1,
            _ => 0,
        } * (supply.Count ?? 1) * (supply.Length ?? 1) * (supply.Width ?? 1) * (supply.HeightOrWeight ?? 1));
        sheet.Add(CostGroup.SiteWorks, new(Disposal), WorkKind.Foundations.Name, null, spoil);
    }

    private static void Demolish(Demolition work, RetrofitSheet sheet)
    {
        if (work.Of == DemolishedPart.RoofCovering)
        {
            sheet.Add(CostGroup.Demolition, new(StripRoof), work.Name, null, work.Amount);
            sheet.Add(CostGroup.SiteWorks, new(Disposal), work.Name, null, work.Amount, null, Covering);
            return;
        }

        var kind = work.Of switch
        {
            DemolishedPart.Brickwork => DemolishBrickwork,
            DemolishedPart.Stonework => DemolishStonework,
            DemolishedPart.Concrete => DemolishConcrete,
            _ => DemolishTimber,
        };
        sheet.Demolish(kind, work.Name, work.Amount);
    }

    /// <summary>Each outer wall with works, or all the facades under an added storey or round a frame, from the ground to the highest work.</summary>
    private static void Scaffold(Building building, BuildingModel model, RetrofitSheet sheet)
    {
        var members = model.Members.Where(member => building.MemberTypes[member.Type] is { Existing: false } or { Works.Count: > 0 });
        var whole = building.AddsStorey() ? model.Storeys.Count - 1 : members.Select(member => member.Storey).DefaultIfEmpty(-1).Max();
        foreach (var storey in model.Storeys.Take(whole + 1))
        {
            var perimeter = storey.Outline.Sum(ring => ring.Select((corner, i) => corner.DistanceTo(ring[(i + 1) % ring.Count])).Sum());
            sheet.Add(CostGroup.SiteWorks, new(Scaffolding), storey.Name, null, perimeter, null, storey.Top - storey.Base);
        }

        var worked = model.Walls.Where(wall => wall.OuterFaceLength > 0 && building.WallTypes[wall.Type] is { Existing: false } or { Works.Count: > 0 }).ToList();
        foreach (var wall in model.Walls.Where(wall => wall.Storey > whole && worked.Exists(other => other.Storey >= wall.Storey && Covers(other, wall))))
        {
            sheet.Add(CostGroup.SiteWorks, new(Scaffolding), wall.Id, null, wall.OuterFaceLength, null, wall.Height);
        }

        static bool Covers(ModelWall upper, ModelWall lower) => WallSeats.Standing(upper.Axis, lower.Axis, lower.Thickness / 2).Length > 0;
    }
}
