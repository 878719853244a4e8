using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Engine.Text;
using static ReconstructionSuite.Engine.Codes.Cost.PriceItems;
using static ReconstructionSuite.Engine.Codes.Cost.PriceUnits;

namespace ReconstructionSuite.Engine.Codes.Cost;

/// <summary>Prices for a first comparison, EUR net of VAT: figures of the Lazio 2023 tariff under their codes, and assumed ones coded NP.</summary>
public static class BuiltInPrices
{
    public static PriceListItem Trench { get; } = Lazio("A2.01.3.b", "cost.price.trench", CubicMetre, 23.45m);
    public static PriceListItem Lean { get; } = Lazio("A6.01.1.1.b", "cost.price.lean", CubicMetre, 191.96m);
    public static PriceListItem Footing25 { get; } = Lazio("A6.01.2.1.1.a", "cost.price.footing-25", CubicMetre, 210.70m);
    public static PriceListItem Footing28 { get; } = Lazio("A6.01.2.1.1.b", "cost.price.footing-28", CubicMetre, 221.12m);
    public static PriceListItem Footing32 { get; } = Lazio("A6.01.2.1.1.c", "cost.price.footing-32", CubicMetre, 231.55m);
    public static PriceListItem Concrete25 { get; } = Lazio("A6.01.2.2.1.a", "cost.price.concrete-25", CubicMetre, 217.02m);
    public static PriceListItem Concrete28 { get; } = Lazio("A6.01.2.2.1.b", "cost.price.concrete-28", CubicMetre, 227.45m);
    public static PriceListItem Concrete32 { get; } = Lazio("A6.01.2.2.1.c", "cost.price.concrete-32", CubicMetre, 237.87m);
    public static PriceListItem Bars { get; } = Lazio("A6.02.1.b", "cost.price.bars", Kilogram, 2.29m);
    public static PriceListItem Mesh { get; } = Lazio("A6.02.2", "cost.price.mesh", Kilogram, 2.79m);
    public static PriceListItem FootingForms { get; } = Lazio("A6.03.1.a", "cost.price.footing-forms", SquareMetre, 28.56m);
    public static PriceListItem BeamForms { get; } = Lazio("A6.03.1.b", "cost.price.beam-forms", SquareMetre, 41.66m);
    public static PriceListItem WallForms { get; } = Lazio("A6.03.1.c", "cost.price.wall-forms", SquareMetre, 35.56m);
    public static PriceListItem Sawn { get; } = Lazio("A8.01.1.b", "cost.price.sawn", CubicMetre, 3344.74m);
    public static PriceListItem Boards { get; } = Lazio("A8.01.9.a", "cost.price.boards", SquareMetre, 105.95m);
    public static PriceListItem Glulam100 { get; } = Lazio("A8.01.10.a", "cost.price.glulam-100", CubicMetre, 2811.24m);
    public static PriceListItem Glulam140 { get; } = Lazio("A8.01.10.b", "cost.price.glulam-140", CubicMetre, 2957.01m);
    public static PriceListItem Glulam180 { get; } = Lazio("A8.01.10.c", "cost.price.glulam-180", CubicMetre, 3123.60m);
    public static PriceListItem Glulam220 { get; } = Lazio("A8.01.10.d", "cost.price.glulam-220", CubicMetre, 3331.85m);
    public static PriceListItem Salvaged { get; } = Lazio("A9.01.2.a", "cost.price.salvaged", CubicMetre, 291.92m);
    public static PriceListItem Rubble { get; } = Lazio("A9.01.2.c", "cost.price.rubble", CubicMetre, 486.54m);
    public static PriceListItem Tuff { get; } = Lazio("A9.01.7.b", "cost.price.tuff", CubicMetre, 389.23m);
    public static PriceListItem SolidBrick { get; } = Lazio("A9.02.1.a", "cost.price.solid-brick", CubicMetre, 1002.27m);
    public static PriceListItem PerforatedBrick { get; } = Lazio("A9.02.1.b", "cost.price.perforated-brick", CubicMetre, 739.54m);
    public static PriceListItem Block300 { get; } = Lazio("A9.02.6.c.1", "cost.price.block-300", SquareMetre, 145.96m);
    public static PriceListItem Block450 { get; } = Lazio("A9.02.6.c.2", "cost.price.block-450", SquareMetre, 165.42m);
    public static PriceListItem Block { get; } = Assumed("NP.01", "cost.price.block", CubicMetre, 490m);
    public static PriceListItem InsulatingForms { get; } = Assumed("NP.02", "cost.price.insulating-forms", SquareMetre, 85m);
    public static PriceListItem Insulation { get; } = Assumed("NP.03", "cost.price.insulation", CubicMetre, 550m);
    public static PriceListItem OtherBoards { get; } = Assumed("NP.04", "cost.price.other-boards", CubicMetre, 3500m);
    public static PriceListItem WideGlulam { get; } = Assumed("NP.05", "cost.price.wide-glulam", CubicMetre, 3500m);
    public static PriceListItem Connector { get; } = Assumed("NP.06", "cost.price.connector", Each, 5m);
    public static PriceListItem Floor { get; } = Assumed("NP.07", "cost.price.floor", SquareMetre, 160m);
    public static PriceListItem Stair { get; } = Assumed("NP.08", "cost.price.stair", SquareMetre, 300m);
    public static PriceListItem Steel235 { get; } = Lazio("A17.01.1.a", "cost.price.steel-235", Kilogram, 5.02m);
    public static PriceListItem Steel275 { get; } = Lazio("A17.01.1.b", "cost.price.steel-275", Kilogram, 5.39m);
    public static PriceListItem Steel355 { get; } = Lazio("A17.01.1.c", "cost.price.steel-355", Kilogram, 5.62m);
    public static PriceListItem HollowSteel { get; } = Lazio("A17.01.3.e", "cost.price.hollow-steel", Kilogram, 6.36m);
    public static PriceListItem DrivenPile { get; } = Lazio("A5.01.10.c", "cost.price.driven-pile", Metre, 177.53m);
    public static PriceListItem MicropileTube { get; } = Lazio("A5.01.14", "cost.price.micropile-tube", Kilogram, 5.30m);
    public static PriceListItem XlamPanels { get; } = Assumed("NP.09", "cost.price.xlam-panels", CubicMetre, 1100m);
    public static PriceListItem XlamCutting { get; } = Assumed("NP.10", "cost.price.xlam-cutting", Metre, 8m);
    public static PriceListItem XlamErection { get; } = Assumed("NP.11", "cost.price.xlam-erection", SquareMetre, 45m);
    public static PriceListItem HoldDown { get; } = Assumed("NP.12", "cost.price.hold-down", Each, 75m);
    public static PriceListItem AngleBracket { get; } = Assumed("NP.13", "cost.price.angle-bracket", Each, 25m);
    public static PriceListItem Strap { get; } = Assumed("NP.14", "cost.price.strap", Each, 30m);
    public static PriceListItem Screw { get; } = Assumed("NP.15", "cost.price.screw", Each, 2m);
    public static PriceListItem Bolt { get; } = Assumed("NP.16", "cost.price.bolt", Each, 6m);
    public static PriceListItem Anchor { get; } = Assumed("NP.17", "cost.price.anchor", Each, 25m);
    public static PriceListItem Sill { get; } = Assumed("NP.18", "cost.price.sill", Metre, 30m);
    public static PriceListItem Spline { get; } = Assumed("NP.19", "cost.price.spline", Metre, 12m);
    public static PriceListItem Weld { get; } = Assumed("NP.20", "cost.price.weld", Metre, 20m);
    public static PriceListItem SteelPlate { get; } = Assumed("NP.21", "cost.price.steel-plate", Kilogram, 6m);
    public static PriceListItem Plasterboard { get; } = Assumed("NP.22", "cost.price.plasterboard", SquareMetre, 25m);
    public static PriceListItem InfillMesh { get; } = Assumed("NP.23", "cost.price.infill-mesh", SquareMetre, 20m);
    public static PriceListItem PartyInsulation { get; } = Assumed("NP.24", "cost.price.party-insulation", CubicMetre, 550m);

    public static PriceScale BoredPiles { get; } = Scale(
        "cost.price.bored-piles", Metre,
        new(340, "A5.01.1.a.1", 53.72m), new(400, "A5.01.1.a.2", 64.82m), new(500, "A5.01.1.a.3", 86.30m), new(600, "A5.01.1.a.4", 108.81m),
        new(800, "A5.01.1.a.5", 160.72m), new(1000, "A5.01.1.a.6", 228.26m), new(1200, "A5.01.1.a.7", 309.91m), new(1500, "A5.01.1.a.8", 454.05m),
        new(2000, "A5.01.1.a.9", 758.59m));

    public static PriceScale Micropiles { get; } = Scale(
        "cost.price.micropiles", Metre,
        new(100, "A5.01.11.a.1", 68.10m), new(130, "A5.01.11.a.2", 77.93m), new(160, "A5.01.11.a.3", 88.55m), new(190, "A5.01.11.a.4", 102.22m),
        new(220, "A5.01.11.a.5", 116.73m), new(300, "A5.01.11.a.6", 144.04m));

    public static PriceScale RibbedFloors { get; } = Scale(
        "cost.price.ribbed-floors", SquareMetre,
        new(160, "A7.01.1.a.1", 120.58m), new(180, "A7.01.1.a.2", 122.43m), new(200, "A7.01.1.a.3", 124.29m), new(220, "A7.01.1.a.4", 126.15m),
        new(240, "A7.01.1.a.5", 129.86m), new(280, "A7.01.1.b.1", 137.28m), new(300, "A7.01.1.b.2", 140.99m), new(320, "A7.01.1.c.2", 140.99m),
        new(360, "A7.01.1.c.3", 146.55m));

    public static PriceScale CrawlSpaces { get; } = Scale(
        "cost.price.crawl-spaces", SquareMetre,
        new(130, "A7.02.03.a", 72.01m), new(200, "A7.02.03.b", 72.01m), new(300, "A7.02.03.c", 72.01m), new(400, "A7.02.03.d", 72.01m),
        new(500, "A7.02.03.e", 72.01m), new(600, "A7.02.03.f", 93.42m), new(700, "A7.02.03.g", 93.42m), new(800, "A7.02.03.h", 136.23m),
        new(900, "A7.02.03.i", 136.23m), new(1000, "A7.02.03.j", 136.23m));

    public static PriceScale HollowBlocks { get; } = Scale(
        "cost.price.hollow-blocks", SquareMetre,
        new(125, "A9.02.6.a.1", 77.85m), new(150, "A9.02.6.a.2", 77.85m), new(200, "A9.02.6.a.3", 87.58m), new(300, "A9.02.6.a.4", 118.72m));

    public static PriceScale LightBlocks { get; } = Scale(
        "cost.price.light-blocks", SquareMetre,
        new(250, "A9.02.6.b.1", 122.61m), new(350, "A9.02.6.b.2", 132.34m));

    public static PriceList List { get; } = new(
        Messages.Text("cost.list.built-in"),
        [
            Trench, Lean, Footing25, Footing28, Footing32, Concrete25, Concrete28, Concrete32, Bars, Mesh, FootingForms, BeamForms,
            WallForms, Sawn, Boards, Glulam100, Glulam140, Glulam180, Glulam220, Salvaged, Rubble, Tuff, SolidBrick, PerforatedBrick,
            Block300, Block450, Block, InsulatingForms, Insulation, OtherBoards, WideGlulam, Connector, Floor, Stair,
            Steel235, Steel275, Steel355, HollowSteel, DrivenPile, MicropileTube, XlamPanels, XlamCutting, XlamErection, HoldDown,
            AngleBracket, Strap, Screw, Bolt, Anchor, Sill, Spline, Weld, SteelPlate, Plasterboard, InfillMesh, PartyInsulation,
            .. BoredPiles.Items, .. Micropiles.Items, .. RibbedFloors.Items, .. CrawlSpaces.Items, .. HollowBlocks.Items,
            .. LightBlocks.Items, .. RetrofitPrices.ByKind.Values, .. RetrofitPrices.Injections.Items,
        ]);
}
