using ReconstructionSuite.Contracts.Cost;
using static ReconstructionSuite.Engine.Codes.Cost.RetrofitKinds;

namespace ReconstructionSuite.Engine.Codes.Cost;

/// <summary>The part of <see cref="BuiltInPrices"/> for works on existing buildings.</summary>
public static class RetrofitPrices
{
    public static IReadOnlyDictionary<WorkKind, PriceListItem> ByKind { get; } = new Dictionary<WorkKind, PriceListItem>
    {
        [DemolishBrickwork] = Lazio("A3.01.2.a", DemolishBrickwork, 157.23m),
        [DemolishStonework] = Lazio("A3.01.2.b", DemolishStonework, 141.59m),
        [DemolishConcrete] = Lazio("A3.01.4.b", DemolishConcrete, 132.51m),
        [DemolishTimber] = Lazio("A3.02.4.a", DemolishTimber, 116.08m),
        [StripRoof] = Lazio("A3.02.1.a", StripRoof, 28.02m),
        [HandExcavation] = Lazio("A2.01.7", HandExcavation, 673.26m),
        [Backfill] = Lazio("A2.03.1.a", Backfill, 3.66m),
        [Resin] = Assumed("NP.25", Resin, 28m),
        [Jack] = Assumed("NP.26", Jack, 180m),
        [Rebuilding] = Assumed("NP.27", Rebuilding, 1300m),
        [CrackMesh] = Lazio("A21.01.51.2a", CrackMesh, 121.59m),
        [PlasterOneFace] = Lazio("A21.01.33.a", PlasterOneFace, 69.63m),
        [PlasterTwoFaces] = Lazio("A21.01.33.b", PlasterTwoFaces, 117.38m),
        [FibreMesh] = Lazio("A21.01.38.b", FibreMesh, 163.90m),
        [Repointing] = Assumed("NP.28", Repointing, 75m),
        [WallConnector] = Assumed("NP.29", WallConnector, 9m),
        [InjectionTrial] = Assumed("NP.30", InjectionTrial, 900m),
        [ThroughStone] = Assumed("NP.31", ThroughStone, 85m),
        [Ribbons] = Assumed("NP.32", Ribbons, 110m),
        [RibbonHole] = Assumed("NP.33", RibbonHole, 18m),
        [FrpFirstPly] = Lazio("A21.01.27.a", FrpFirstPly, 310.26m),
        [FrpFurtherPly] = Lazio("A21.01.27.b", FrpFurtherPly, 233.06m),
        [FrpAnchor] = Assumed("NP.34", FrpAnchor, 40m),
        [TieRod] = Assumed("NP.35", TieRod, 9m),
        [Drilling] = Assumed("NP.36", Drilling, 55m),
        [GroutedBar] = Lazio("A21.01.32", GroutedBar, 129.07m),
        [Roughening] = Assumed("NP.37", Roughening, 35m),
        [FittedSteel] = Assumed("NP.38", FittedSteel, 9.5m),
        [Propping] = Assumed("NP.39", Propping, 350m),
        [StripFinishes] = Assumed("NP.40", StripFinishes, 18m),
        [MakeGood] = Assumed("NP.41", MakeGood, 42m),
        [RelayFloor] = Assumed("NP.42", RelayFloor, 110m),
        [Scaffolding] = Assumed("NP.43", Scaffolding, 22m),
        [Disposal] = Assumed("NP.44", Disposal, 60m),
        [JointCutting] = Assumed("NP.45", JointCutting, 320m),
    };

    public static PriceScale Injections { get; } = PriceItems.Scale(
        "retrofit.price.injection", PriceUnits.SquareMetre, new(500, "A21.01.52.a", 151.28m), new(700, "A21.01.52.b", 189.72m), new(1000, "A21.01.52.c", 229.40m));

    private static PriceListItem Lazio(string code, WorkKind kind, decimal price) => PriceItems.Lazio(code, kind.Key, kind.Unit, price);

    private static PriceListItem Assumed(string code, WorkKind kind, decimal price) => PriceItems.Assumed(code, kind.Key, kind.Unit, price);
}
