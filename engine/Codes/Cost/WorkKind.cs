using System.Diagnostics;
using ReconstructionSuite.Contracts.Findings;
using static ReconstructionSuite.Engine.Codes.Cost.PriceUnits;

namespace ReconstructionSuite.Engine.Codes.Cost;

/// <summary>A kind of work in the bill. A work item adds a name and a size to it: <c>masonry/block/300</c>.</summary>
/// <param name="Key">The message key of its description.</param>
public sealed record WorkKind(string Name, string Key, string Unit)
{
    public static WorkKind Excavation { get; } = new("excavation", "cost.work.excavation", CubicMetre);
    public static WorkKind Blinding { get; } = new("blinding", "cost.work.blinding", CubicMetre);
    public static WorkKind FootingConcrete { get; } = new("footing-concrete", "cost.work.footing-concrete", CubicMetre) { Named = true };
    public static WorkKind FootingFormwork { get; } = new("footing-formwork", "cost.work.footing-formwork", SquareMetre);
    public static WorkKind Masonry { get; } = new("masonry", "cost.work.masonry", CubicMetre) { Named = true, Sized = true, AlsoByArea = true };
    public static WorkKind WallConcrete { get; } = new("wall-concrete", "cost.work.wall-concrete", CubicMetre) { Named = true };
    public static WorkKind WallFormwork { get; } = new("wall-formwork", "cost.work.wall-formwork", SquareMetre);
    public static WorkKind InsulatingFormwork { get; } = new("insulating-formwork", "cost.work.insulating-formwork", SquareMetre);
    public static WorkKind RingBeamConcrete { get; } = new("ring-beam-concrete", "cost.work.ring-beam-concrete", CubicMetre) { Named = true };
    public static WorkKind RingBeamFormwork { get; } = new("ring-beam-formwork", "cost.work.ring-beam-formwork", SquareMetre);
    public static WorkKind LintelConcrete { get; } = new("lintel-concrete", "cost.work.lintel-concrete", CubicMetre) { Named = true };
    public static WorkKind LintelFormwork { get; } = new("lintel-formwork", "cost.work.lintel-formwork", SquareMetre);
    public static WorkKind Insulation { get; } = new("insulation", "cost.work.insulation", CubicMetre) { Sized = true, AlsoByArea = true };
    public static WorkKind TimberBeams { get; } = new("timber-beams", "cost.work.timber-beams", CubicMetre) { Named = true, Sized = true };
    public static WorkKind TimberJoists { get; } = new("timber-joists", "cost.work.timber-joists", CubicMetre) { Named = true, Sized = true };
    public static WorkKind Boards { get; } = new("boards", "cost.work.boards", CubicMetre) { Sized = true, AlsoByArea = true };
    public static WorkKind SlabConcrete { get; } = new("slab-concrete", "cost.work.slab-concrete", CubicMetre) { Named = true };
    public static WorkKind Connectors { get; } = new("connectors", "cost.work.connectors", Each);
    public static WorkKind Floor { get; } = new("floor", "cost.work.floor", SquareMetre) { Named = true };
    public static WorkKind Stair { get; } = new("stair", "cost.work.stair", SquareMetre) { Named = true };
    public static WorkKind BalconyConcrete { get; } = new("balcony-concrete", "cost.work.balcony-concrete", CubicMetre) { Named = true };
    public static WorkKind BalconyFormwork { get; } = new("balcony-formwork", "cost.work.balcony-formwork", SquareMetre);
    public static WorkKind Bars { get; } = new("bars", "cost.work.bars", Kilogram);
    public static WorkKind Mesh { get; } = new("mesh", "cost.work.mesh", Kilogram);
    public static WorkKind Foundations { get; } = new("foundations", "cost.work.foundations", LumpSum);
    public static WorkKind BoredPile { get; } = new("bored-pile", "cost.work.bored-pile", Metre) { Named = true, Sized = true };
    public static WorkKind AugerPile { get; } = new("auger-pile", "cost.work.auger-pile", Metre) { Named = true, Sized = true };
    public static WorkKind DrivenPile { get; } = new("driven-pile", "cost.work.driven-pile", Metre) { Named = true, Sized = true };
    public static WorkKind Micropile { get; } = new("micropile", "cost.work.micropile", Metre) { Named = true, Sized = true };
    public static WorkKind MicropileTube { get; } = new("micropile-tube", "cost.work.micropile-tube", Kilogram) { Named = true, Sized = true };
    public static WorkKind CrawlSpace { get; } = new("crawl-space", "cost.work.crawl-space", SquareMetre) { Sized = true };
    public static WorkKind ColumnConcrete { get; } = new("column-concrete", "cost.work.column-concrete", CubicMetre) { Named = true };
    public static WorkKind ColumnFormwork { get; } = new("column-formwork", "cost.work.column-formwork", SquareMetre);
    public static WorkKind BeamConcrete { get; } = new("beam-concrete", "cost.work.beam-concrete", CubicMetre) { Named = true };
    public static WorkKind BeamFormwork { get; } = new("beam-formwork", "cost.work.beam-formwork", SquareMetre);
    public static WorkKind Steelwork { get; } = new("steelwork", "cost.work.steelwork", Kilogram) { Named = true };
    public static WorkKind HollowSteelwork { get; } = new("hollow-steelwork", "cost.work.hollow-steelwork", Kilogram) { Named = true };
    public static WorkKind TimberFrame { get; } = new("timber-frame", "cost.work.timber-frame", CubicMetre) { Named = true, Sized = true };
    public static WorkKind Infill { get; } = new("infill", "cost.work.infill", CubicMetre) { Named = true, Sized = true, AlsoByArea = true };
    public static WorkKind InfillMesh { get; } = new("infill-mesh", "cost.work.infill-mesh", SquareMetre) { Named = true, Sized = true };
    public static WorkKind XlamPanels { get; } = new("xlam-panels", "cost.work.xlam-panels", CubicMetre) { Named = true, Sized = true, AlsoByArea = true };
    public static WorkKind XlamCutting { get; } = new("xlam-cutting", "cost.work.xlam-cutting", Metre);
    public static WorkKind XlamErection { get; } = new("xlam-erection", "cost.work.xlam-erection", SquareMetre);
    public static WorkKind PartyInsulation { get; } = new("party-insulation", "cost.work.party-insulation", CubicMetre) { Sized = true, AlsoByArea = true };
    public static WorkKind FloorConcrete { get; } = new("floor-concrete", "cost.work.floor-concrete", CubicMetre) { Named = true };
    public static WorkKind FloorFormwork { get; } = new("floor-formwork", "cost.work.floor-formwork", SquareMetre);
    public static WorkKind RibbedFloor { get; } = new("ribbed-floor", "cost.work.ribbed-floor", SquareMetre) { Named = true, Sized = true };
    public static WorkKind HoldDown { get; } = new("hold-down", "cost.work.hold-down", Each) { Named = true, Sized = true };
    public static WorkKind AngleBracket { get; } = new("angle-bracket", "cost.work.angle-bracket", Each) { Named = true, Sized = true };
    public static WorkKind Strap { get; } = new("strap", "cost.work.strap", Each) { Named = true, Sized = true };
    public static WorkKind Screw { get; } = new("screw", "cost.work.screw", Each) { Named = true, Sized = true };
    public static WorkKind Bolt { get; } = new("bolt", "cost.work.bolt", Each) { Named = true, Sized = true };
    public static WorkKind Anchor { get; } = new("anchor", "cost.work.anchor", Each) { Named = true, Sized = true };
    public static WorkKind Sill { get; } = new("sill", "cost.work.sill", Metre) { Named = true, Sized = true };
    public static WorkKind Spline { get; } = new("spline", "cost.work.spline", Metre) { Named = true, Sized = true };
    public static WorkKind Weld { get; } = new("weld", "cost.work.weld", Metre) { Named = true, Sized = true };
    public static WorkKind SteelPlate { get; } = new("steel-plate", "cost.work.steel-plate", Kilogram) { Named = true, Sized = true };
    public static WorkKind Plasterboard { get; } = new("plasterboard", "cost.work.plasterboard", SquareMetre) { Named = true, Sized = true };

    /// <summary>In the order of the bill.</summary>
    public static IReadOnlyList<WorkKind> All { get; } =
    [
        Foundations, BoredPile, AugerPile, DrivenPile, Micropile, MicropileTube, Excavation, Blinding, FootingConcrete, FootingFormwork, CrawlSpace,
        ColumnConcrete, ColumnFormwork, BeamConcrete, BeamFormwork, Steelwork, HollowSteelwork, TimberFrame,
        Masonry, Infill, InfillMesh, WallConcrete, WallFormwork, InsulatingFormwork, XlamPanels, XlamCutting, XlamErection,
        RingBeamConcrete, RingBeamFormwork, LintelConcrete, LintelFormwork, Insulation, PartyInsulation, TimberBeams, TimberJoists, Boards,
        SlabConcrete, Connectors, FloorConcrete, FloorFormwork, RibbedFloor, Floor, Stair, BalconyConcrete, BalconyFormwork, Bars, Mesh,
        HoldDown, AngleBracket, Strap, Screw, Bolt, Anchor, Sill, Spline, Weld, SteelPlate, Plasterboard, .. RetrofitKinds.All,
    ];

    public int Order => All.TakeWhile(kind => kind != this).Count();

    /// <summary>Its items carry the name of a material, a floor type or a product.</summary>
    public bool Named { get; init; }

    /// <summary>Its items end in a thickness or width, in mm.</summary>
    public bool Sized { get; init; }

    /// <summary>It may be priced by the m² at a stated thickness.</summary>
    public bool AlsoByArea { get; init; }

    /// <summary>One price cannot fit every masonry, so its material must be named.</summary>
    public bool NeedsName => this == Masonry || this == Infill;

    public static WorkKind Of(SupplyKind supply) => supply switch
    {
        SupplyKind.HoldDown => HoldDown,
        SupplyKind.AngleBracket => AngleBracket,
        SupplyKind.Strap => Strap,
        SupplyKind.Screw => Screw,
        SupplyKind.Bolt => Bolt,
        SupplyKind.Anchor => Anchor,
        SupplyKind.Sill => Sill,
        SupplyKind.Spline => Spline,
        SupplyKind.Weld => Weld,
        SupplyKind.BoredPile => BoredPile,
        SupplyKind.DrivenPile => DrivenPile,
        SupplyKind.AugerPile => AugerPile,
        SupplyKind.Micropile => Micropile,
        SupplyKind.FootingFormwork => FootingFormwork,
        SupplyKind.Plasterboard => Plasterboard,
        SupplyKind.InfillMesh => InfillMesh,
        SupplyKind.Excavation => Excavation,
        SupplyKind.Blinding => Blinding,
        SupplyKind.FootingConcrete => FootingConcrete,
        SupplyKind.SteelPlate => SteelPlate,
        SupplyKind.MicropileTube => MicropileTube,
        SupplyKind.TieRod => RetrofitKinds.TieRod,
        SupplyKind.Resin => RetrofitKinds.Resin,
        SupplyKind.Drilling => RetrofitKinds.Drilling,
        SupplyKind.GroutedBar => RetrofitKinds.GroutedBar,
        SupplyKind.HandExcavation => RetrofitKinds.HandExcavation,
        SupplyKind.Backfill => RetrofitKinds.Backfill,
        SupplyKind.Jack => RetrofitKinds.Jack,
        _ => throw new UnreachableException(),
    };

    /// <summary>The units in which it may be priced, under a key with or without the size.</summary>
    public IReadOnlyList<string> Units(bool withSize) => AlsoByArea && withSize ? [SquareMetre, Unit] : [Unit];
}
