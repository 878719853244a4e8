using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Cost.Measuring;

/// <summary>Floors, roofs, stairs and balconies, on their slopes. An area of any shape is written as a length on a width of 1 m.</summary>
internal sealed class FloorTakeOff(Building building, BuildingModel model, MeasurementSheet sheet)
{
    private readonly Dictionary<string, ModelLine> _lines = model.Walls.Concat<ModelLine>(model.Beams).ToDictionary(line => line.Id);

    /// <summary>By storey: the tops of its steel and timber beams, where no wall or concrete beam takes their place.</summary>
    private readonly Dictionary<int, Region> _covered = model.Beams
        .Where(beam => building.Materials[building.MemberTypes[beam.Type].Material] is not ConcreteMaterial).GroupBy(beam => beam.Storey)
        .ToDictionary(beams => beams.Key, beams => Bodies(beams).Without(Bodies(model.LinesOf(beams.Key).Except(beams))));

    private static CostGroup GroupOf(ModelFloor floor) => floor.IsStair ? CostGroup.Stairs : CostGroup.Floors;

    public static double PerMetre(ShearConnectors? connectors) =>
        connectors is null ? 0 : (1 / connectors.SpacingMin + 1 / (connectors.SpacingMax ?? connectors.SpacingMin)) / 2;

    public void Measure()
    {
        foreach (var floor in model.Floors.Where(floor => !building.FloorTypes[floor.Type].Existing))
        {
            var pitch = floor.Slope is { } slope ? Pitch.Of(slope.Angle, slope.Direction - floor.Span) : Pitch.Level;
            var (type, area) = (building.FloorTypes[floor.Type], PlanArea(floor) / pitch.Normal);
            if (type.Timber is { } timber)
            {
                foreach (var bay in floor.Bays) Beams(floor, type, bay, pitch);
                Deck(floor, timber, area);
            }
            else if (type.Xlam is { } panels)
            {
                var xlam = new XlamTakeOff(sheet, GroupOf(floor), floor.Id, panels.Material, panels.Thickness);
                xlam.Panels(1, area, null);
                xlam.Cuts(floor.Shape.Sides.Sum(side =>
                    side.Length / PlanRatio(floor, double.RadiansToDegrees(Math.Atan2(side.Direction.Y, side.Direction.X)))));
            }
            else if (type.Concrete is { Ribs: not null } ribbed)
            {
                sheet.Add(GroupOf(floor), WorkItem.Sized(WorkKind.RibbedFloor, ribbed.Material, ribbed.Depth), floor.Id, length: area);
            }
            else if (type.Concrete is { } solid)
            {
                sheet.Add(GroupOf(floor), new(WorkKind.FloorConcrete, solid.Material), floor.Id, null, area, null, solid.Depth);
                sheet.Add(GroupOf(floor), new(WorkKind.FloorFormwork), floor.Id, length: area);
            }
            else
            {
                sheet.Add(GroupOf(floor), new(floor.IsStair ? WorkKind.Stair : WorkKind.Floor, floor.Type), floor.Id, length: area);
            }
        }

        foreach (var balcony in model.Balconies.Where(balcony => !building.BalconyTypes[balcony.Type].Existing))
        {
            var (type, length) = (building.BalconyTypes[balcony.Type], balcony.End - balcony.Start);
            if (building.Materials[type.Material] is TimberMaterial)
            {
                var xlam = new XlamTakeOff(sheet, CostGroup.Balconies, balcony.Id, type.Material, type.Thickness);
                xlam.Panels(1, length, balcony.Projection);
                xlam.Cuts(length + 2 * balcony.Projection);
                continue;
            }

            sheet.Add(CostGroup.Balconies, new(WorkKind.BalconyConcrete, type.Material), balcony.Id, null, length, balcony.Projection, type.Thickness);
            sheet.Add(CostGroup.Balconies, new(WorkKind.BalconyFormwork), balcony.Id, null, length, balcony.Projection);
            sheet.Add(CostGroup.Balconies, new(WorkKind.BalconyFormwork), balcony.Id, null, length + 2 * balcony.Projection, null, type.Thickness);
        }
    }

    private static Region Bodies(IEnumerable<ModelLine> lines) => Region.Union(lines.Select(line => line.Band(line.Thickness)));

    /// <summary>A floor stops at walls and at concrete beams, and runs over other beams.</summary>
    private double PlanArea(ModelFloor floor) => floor.ClearArea + (_covered.TryGetValue(floor.Storey, out var beams) ? floor.Shape.Intersect(beams).Area : 0);

    /// <summary>A length in plan over that on the slope, in a direction given in degrees.</summary>
    private static double PlanRatio(ModelFloor floor, double direction) =>
        floor.Slope is { } slope ? Pitch.Of(slope.Angle, slope.Direction - direction).PlanRatio : 1;

    /// <summary>The count is the bay's width over the spacing, not rounded, since the model does not place the beams.</summary>
    private void Beams(ModelFloor floor, FloorType type, FloorBay bay, Pitch pitch)
    {
        var (timber, beams) = (type.Timber!, type.Timber!.Beams);
        var clear = Math.Max(0, bay.Area / bay.Width - (bay.Length - bay.ClearLength));
        var bearings = bay.Supports.Count == 1
            ? 0
            : bay.Supports.Distinct().Select(id => _lines[id].Thickness).Sum(thickness => Math.Min(type.Bearing ?? thickness, thickness));
        var count = bay.Width / beams.Spacing;
        var item = WorkItem.Sized(WorkKind.TimberBeams, timber.Material, beams.Width);
        sheet.Add(GroupOf(floor), item, bay.Id, count, (clear + bearings) / pitch.PlanRatio, beams.Width, beams.Depth);
        sheet.Add(GroupOf(floor), new(WorkKind.Connectors), bay.Id, count, clear / pitch.PlanRatio, null, PerMetre(timber.Connectors));
    }

    private void Deck(ModelFloor floor, TimberFloor timber, double area)
    {
        var group = GroupOf(floor);
        if (timber.Joists is { } joists)
        {
            var planRatio = PlanRatio(floor, floor.Span + 90);
            var item = WorkItem.Sized(WorkKind.TimberJoists, timber.Material, joists.Width);
            sheet.Add(group, item, floor.Id, null, PlanArea(floor) / joists.Spacing / planRatio, joists.Width, joists.Depth);
        }

        sheet.Add(group, WorkItem.Sized(WorkKind.Boards, null, timber.Boards.Thickness), floor.Id, timber.Boards.Layers, area, timber.Boards.Thickness);
        if (timber.Slab is { } slab) sheet.Add(group, new(WorkKind.SlabConcrete, slab.Material), floor.Id, null, area, null, slab.Thickness);
    }
}
