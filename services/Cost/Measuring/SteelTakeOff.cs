using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Services.Cost.Pricing;

namespace ReconstructionSuite.Services.Cost.Measuring;

/// <summary>The steel that the design stages list, and an estimate for the concrete in which they list none.</summary>
internal sealed class SteelTakeOff(Alternative alternative, BuildingModel model, MeasurementSheet sheet, FindingsBuilder findings)
{
    private static readonly HashSet<WorkKind> Reinforced =
    [
        WorkKind.FootingConcrete, WorkKind.WallConcrete, WorkKind.RingBeamConcrete, WorkKind.LintelConcrete, WorkKind.SlabConcrete,
        WorkKind.BalconyConcrete, WorkKind.ColumnConcrete, WorkKind.BeamConcrete, WorkKind.FloorConcrete, WorkKind.RibbedFloor,
    ];

    private readonly Dictionary<string, WallType> _walls = model.Walls.ToDictionary(wall => wall.Id, wall => alternative.Building.WallTypes[wall.Type]);
    private readonly Dictionary<string, WallType> _parapets = model.Parapets.ToDictionary(
        parapet => parapet.Id, parapet => alternative.Building.WallTypes[parapet.Type]);
    private readonly Dictionary<string, ModelFloor> _floors = model.Floors.ToDictionary(floor => floor.Id);
    private readonly Dictionary<string, ModelMember> _frame = model.Members.ToDictionary(member => member.Id);
    private readonly HashSet<string> _members =
        [.. model.Walls.Select(wall => wall.Id), .. model.Parapets.Select(parapet => parapet.Id), .. model.Floors.Select(floor => floor.Id),
            .. model.Balconies.Select(balcony => balcony.Id), .. model.Members.Select(member => member.Id), .. model.Infills.Select(infill => infill.Id)];

    public void Measure(IReadOnlyList<BarSet> reinforcement, PriceBook prices)
    {
        var concrete = sheet.Measurements.Where(row => Reinforced.Contains(row.Item.Kind) && row.Group != CostGroup.Strengthening).ToList();
        var formwork = sheet.Measurements.FirstOrDefault(measurement => measurement.Item.Kind == WorkKind.InsulatingFormwork);
        var meshIsPaid = formwork is not null && prices.Of(formwork.Item) is { IncludesMesh: true };
        if (meshIsPaid) findings.Assume(null, "cost.assume.mesh-in-formwork");

        var driven = sheet.Measurements.FirstOrDefault(measurement => measurement.Item.Kind == WorkKind.DrivenPile);
        var pileBarsArePaid = driven is not null && prices.Of(driven.Item)?.Code == BuiltInPrices.DrivenPile.Code;
        if (pileBarsArePaid) findings.Assume("cost.prices", "cost.assume.bars-in-piles");

        var designed = new HashSet<(CostGroup, string)>();
        foreach (var bars in reinforcement)
        {
            var member = MemberOf(bars.Element);
            var wall = _walls.GetValueOrDefault(member) ?? _parapets.GetValueOrDefault(member);
            var group = GroupOf(bars.Part, member, wall);
            designed.Add((group, member));
            if (meshIsPaid && bars.Part == ReinforcedPart.WallMesh && wall is { Formwork: WallFormwork.Insulating }) continue;
            if (pileBarsArePaid && bars.Part == ReinforcedPart.Pile) continue;

            var kind = bars.Part is ReinforcedPart.WallMesh or ReinforcedPart.FloorMesh ? WorkKind.Mesh : WorkKind.Bars;
            sheet.Add(group, new(kind), bars.Element, bars.Count, bars.Length, null, BillArithmetic.BarWeight(bars.Diameter));
        }

        // Footings are one network, whose bars need not be listed wall by wall. Those listed under a pier or a column only hold its anchors.
        HashSet<string> above = [.. model.Walls.SelectMany(wall => wall.Piers).Select(pier => pier.Id), .. _frame.Keys];
        var footings = reinforcement.Any(bars => bars.Part == ReinforcedPart.Footing && !above.Contains(bars.Element));
        var estimated = new HashSet<CostGroup>();
        foreach (var rows in concrete.GroupBy(measurement => (measurement.Group, Member: MemberOf(measurement.Element))))
        {
            if (rows.Key.Group == CostGroup.Footings ? footings : designed.Contains(rows.Key)) continue;

            sheet.Add(rows.Key.Group, new(WorkKind.Bars), rows.Key.Member, rows.Sum(Volume), null, null, alternative.Cost.SteelRatio);
            if (estimated.Add(rows.Key.Group))
            {
                findings.Assume("cost.steelRatio", "cost.assume.steel-ratio", CostGroups.Title(rows.Key.Group), alternative.Cost.SteelRatio);
            }
        }
    }

    /// <summary>A ribbed floor is measured by area, and has concrete in its ribs and topping only.</summary>
    private double Volume(Measurement row) =>
        row.Item.Kind == WorkKind.RibbedFloor && alternative.Building.FloorTypes[_floors[row.Element].Type].Concrete is { Ribs: { } ribs } floor
            ? row.Quantity * (ribs.Topping + (floor.Depth - ribs.Topping) * ribs.Width / ribs.Spacing)
            : row.Quantity;

    /// <summary>The wall, member, infill, floor, balcony or parapet of which an element is a part.</summary>
    private string MemberOf(string element) =>
        _members.Contains(element) || element.LastIndexOf('/') is not (> 0 and var slash) ? element : MemberOf(element[..slash]);

    private CostGroup GroupOf(ReinforcedPart part, string member, WallType? wall) => part switch
    {
        ReinforcedPart.Footing => CostGroup.Footings,
        ReinforcedPart.Balcony => CostGroup.Balconies,
        ReinforcedPart.Pile => CostGroup.Piles,
        ReinforcedPart.Infill => CostGroup.Infills,
        ReinforcedPart.Beam or ReinforcedPart.Column when _frame.TryGetValue(member, out var framed) => FrameTakeOff.GroupOf(framed.Kind),
        ReinforcedPart.Beam => CostGroup.Beams,
        ReinforcedPart.Column => CostGroup.Columns,
        ReinforcedPart.FloorMesh or ReinforcedPart.FloorAnchorage or ReinforcedPart.Slab =>
            _floors.GetValueOrDefault(member) is { IsStair: true } ? CostGroup.Stairs : CostGroup.Floors,
        _ when _parapets.ContainsKey(member) => CostGroup.Parapets,
        ReinforcedPart.RingBeam when wall is not { RingBeam: null } => CostGroup.RingBeams,
        ReinforcedPart.Lintel when wall is null || alternative.Building.Materials[wall.Material] is not ConcreteMaterial => CostGroup.Lintels,
        _ => CostGroup.Walls,
    };
}
