using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Codes.Timber;
using static ReconstructionSuite.Engine.Codes.Cost.BuiltInPrices;

namespace ReconstructionSuite.Services.Cost.Pricing;

/// <summary>Chooses the built-in price that fits a work item's material and size.</summary>
internal static class DefaultPrices
{
    private static readonly Dictionary<WorkKind, PriceListItem> OnePrice = new()
    {
        [WorkKind.Excavation] = Trench,
        [WorkKind.Blinding] = Lean,
        [WorkKind.FootingFormwork] = FootingForms,
        [WorkKind.WallFormwork] = WallForms,
        [WorkKind.InsulatingFormwork] = InsulatingForms,
        [WorkKind.RingBeamFormwork] = BeamForms,
        [WorkKind.LintelFormwork] = BeamForms,
        [WorkKind.Insulation] = Insulation,
        [WorkKind.Connectors] = Connector,
        [WorkKind.Floor] = BuiltInPrices.Floor,
        [WorkKind.Stair] = Stair,
        [WorkKind.BalconyFormwork] = BeamForms,
        [WorkKind.Bars] = Bars,
        [WorkKind.Mesh] = Mesh,
        [WorkKind.DrivenPile] = DrivenPile,
        [WorkKind.MicropileTube] = MicropileTube,
        [WorkKind.ColumnFormwork] = WallForms,
        [WorkKind.BeamFormwork] = BeamForms,
        [WorkKind.FloorFormwork] = BeamForms,
        [WorkKind.XlamPanels] = BuiltInPrices.XlamPanels,
        [WorkKind.XlamCutting] = XlamCutting,
        [WorkKind.XlamErection] = XlamErection,
        [WorkKind.HoldDown] = HoldDown,
        [WorkKind.AngleBracket] = AngleBracket,
        [WorkKind.Strap] = Strap,
        [WorkKind.Screw] = Screw,
        [WorkKind.Bolt] = Bolt,
        [WorkKind.Anchor] = Anchor,
        [WorkKind.Sill] = Sill,
        [WorkKind.Spline] = Spline,
        [WorkKind.Weld] = Weld,
        [WorkKind.SteelPlate] = SteelPlate,
        [WorkKind.Plasterboard] = Plasterboard,
        [WorkKind.InfillMesh] = InfillMesh,
        [WorkKind.PartyInsulation] = PartyInsulation,
    };

    private static readonly Dictionary<WorkKind, PriceScale> BySize = new()
    {
        [WorkKind.BoredPile] = BoredPiles,
        [WorkKind.AugerPile] = BoredPiles,
        [WorkKind.Micropile] = Micropiles,
        [WorkKind.RibbedFloor] = RibbedFloors,
        [WorkKind.CrawlSpace] = CrawlSpaces,
        [RetrofitKinds.Injection] = RetrofitPrices.Injections,
    };

    /// <summary>Null if none fits.</summary>
    public static PriceListItem? For(WorkItem item, Building building)
    {
        if (OnePrice.TryGetValue(item.Kind, out var price) || RetrofitPrices.ByKind.TryGetValue(item.Kind, out price)) return price;
        if (BySize.TryGetValue(item.Kind, out var scale)) return scale.For(item.Size);
        if (item.Kind == WorkKind.Boards) return item.Size is >= 22 and <= 30 ? Boards : OtherBoards;

        return building.Materials.GetValueOrDefault(item.Name ?? "") switch
        {
            ConcreteMaterial { IsExisting: false } concrete => ForConcrete(ConcreteProperties.Of(concrete).Fck, item.Kind == WorkKind.FootingConcrete),
            MasonryMaterial masonry when item.Kind == WorkKind.Infill => ForInfill(masonry, item.Size) ?? ForMasonry(masonry, item.Size),
            MasonryMaterial masonry => ForMasonry(masonry, item.Size),
            TimberMaterial timber => ForTimber(TimberProperties.Of(timber), item.Size),
            SteelMaterial steel => item.Kind == WorkKind.HollowSteelwork ? HollowSteel : ForSteel(steel.Grade),
            _ => null,
        };
    }

    /// <summary>The lowest listed class that is no weaker.</summary>
    private static PriceListItem? ForConcrete(double fck, bool inFootings) => fck switch
    {
        <= 25 => inFootings ? Footing25 : Concrete25,
        <= 28 => inFootings ? Footing28 : Concrete28,
        <= 32 => inFootings ? Footing32 : Concrete32,
        _ => null,
    };

    private static PriceListItem? ForSteel(string grade) =>
        grade.ToUpperInvariant() switch { "S235" => Steel235, "S275" => Steel275, "S355" => Steel355, _ => null };

    private static PriceListItem? ForInfill(MasonryMaterial masonry, int? thickness) => masonry switch
    {
        { Unit: MasonryUnit.Clay, Voids: > 0.55 } => HollowBlocks.For(thickness),
        { Unit: MasonryUnit.Clay, Voids: > 0.45 } => LightBlocks.For(thickness),
        _ => null,
    };

    private static PriceListItem? ForMasonry(MasonryMaterial masonry, int? thickness) => masonry switch
    {
        { Typology: MasonryTypology.Rubble } => Rubble,
        { Typology: MasonryTypology.SoftStoneRegular } => Tuff,
        { Typology: MasonryTypology.SolidBrick } or { Unit: MasonryUnit.Clay, Voids: <= 0.15 } => SolidBrick,
        { Typology: MasonryTypology.HollowBrick } or { Unit: MasonryUnit.Clay, Voids: < 0.4 } => PerforatedBrick,
        { Unit: MasonryUnit.Clay, Voids: <= 0.45 } when thickness == 300 => Block300,
        { Unit: MasonryUnit.Clay, Voids: <= 0.45 } when thickness == 450 => Block450,
        { Unit: MasonryUnit.Clay } => Block,
        _ => null,
    };

    /// <summary>Hardwood, the D classes, has no price.</summary>
    private static PriceListItem? ForTimber(TimberProperties timber, int? width) => timber.Product == TimberProduct.Solid
        ? timber.Class.StartsWith('C') ? Sawn : null
        : width switch { <= 100 => Glulam100, <= 140 => Glulam140, <= 180 => Glulam180, <= 220 => Glulam220, _ => WideGlulam };
}
