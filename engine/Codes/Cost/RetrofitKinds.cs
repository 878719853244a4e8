using static ReconstructionSuite.Engine.Codes.Cost.PriceUnits;

namespace ReconstructionSuite.Engine.Codes.Cost;

/// <summary>The kinds of work that only an existing building needs.</summary>
public static class RetrofitKinds
{
    public static WorkKind DemolishBrickwork { get; } = new("demolish-brickwork", "retrofit.demolish-brickwork", CubicMetre);
    public static WorkKind DemolishStonework { get; } = new("demolish-stonework", "retrofit.demolish-stonework", CubicMetre);
    public static WorkKind DemolishConcrete { get; } = new("demolish-concrete", "retrofit.demolish-concrete", CubicMetre);
    public static WorkKind DemolishTimber { get; } = new("demolish-timber", "retrofit.demolish-timber", CubicMetre);
    public static WorkKind StripRoof { get; } = new("strip-roof", "retrofit.strip-roof", SquareMetre);
    public static WorkKind HandExcavation { get; } = new("hand-excavation", "retrofit.hand-excavation", CubicMetre);
    public static WorkKind Backfill { get; } = new("backfill", "retrofit.backfill", CubicMetre);
    public static WorkKind Resin { get; } = new("resin", "retrofit.resin", Kilogram);
    public static WorkKind Jack { get; } = new("jack", "retrofit.jack", Each);
    public static WorkKind Rebuilding { get; } = new("rebuilding", "retrofit.rebuilding", CubicMetre);
    public static WorkKind CrackMesh { get; } = new("crack-mesh", "retrofit.crack-mesh", SquareMetre);
    public static WorkKind PlasterOneFace { get; } = new("plaster-one-face", "retrofit.plaster-one-face", SquareMetre);
    public static WorkKind PlasterTwoFaces { get; } = new("plaster-two-faces", "retrofit.plaster-two-faces", SquareMetre);
    public static WorkKind FibreMesh { get; } = new("fibre-mesh", "retrofit.fibre-mesh", SquareMetre);
    public static WorkKind Repointing { get; } = new("repointing", "retrofit.repointing", SquareMetre);
    public static WorkKind WallConnector { get; } = new("wall-connector", "retrofit.wall-connector", Each);
    public static WorkKind Injection { get; } = new("injection", "retrofit.injection", SquareMetre) { Sized = true };
    public static WorkKind InjectionTrial { get; } = new("injection-trial", "retrofit.injection-trial", Each);
    public static WorkKind ThroughStone { get; } = new("through-stone", "retrofit.through-stone", Each);
    public static WorkKind Ribbons { get; } = new("ribbons", "retrofit.ribbons", SquareMetre);
    public static WorkKind RibbonHole { get; } = new("ribbon-hole", "retrofit.ribbon-hole", Each);
    public static WorkKind FrpFirstPly { get; } = new("frp-first-ply", "retrofit.frp-first-ply", SquareMetre);
    public static WorkKind FrpFurtherPly { get; } = new("frp-further-ply", "retrofit.frp-further-ply", SquareMetre);
    public static WorkKind FrpAnchor { get; } = new("frp-anchor", "retrofit.frp-anchor", Each);
    public static WorkKind TieRod { get; } = new("tie-rod", "retrofit.tie-rod", Kilogram);
    public static WorkKind Drilling { get; } = new("drilling", "retrofit.drilling", Metre);
    public static WorkKind GroutedBar { get; } = new("grouted-bar", "retrofit.grouted-bar", Metre);
    public static WorkKind Roughening { get; } = new("roughening", "retrofit.roughening", SquareMetre);
    public static WorkKind FittedSteel { get; } = new("fitted-steel", "retrofit.fitted-steel", Kilogram);
    public static WorkKind JointCutting { get; } = new("joint-cutting", "retrofit.joint-cutting", Metre);
    public static WorkKind Propping { get; } = new("propping", "retrofit.propping", Each);
    public static WorkKind StripFinishes { get; } = new("strip-finishes", "retrofit.strip-finishes", SquareMetre);
    public static WorkKind MakeGood { get; } = new("make-good", "retrofit.make-good", SquareMetre);
    public static WorkKind RelayFloor { get; } = new("relay-floor", "retrofit.relay-floor", SquareMetre);
    public static WorkKind Scaffolding { get; } = new("scaffolding", "retrofit.scaffolding", SquareMetre);
    public static WorkKind Disposal { get; } = new("disposal", "retrofit.disposal", CubicMetre);

    /// <summary>In the order of the bill.</summary>
    public static IReadOnlyList<WorkKind> All { get; } =
    [
        DemolishBrickwork, DemolishStonework, DemolishConcrete, DemolishTimber, StripRoof, HandExcavation, Backfill, Resin, Jack, Rebuilding,
        CrackMesh, PlasterOneFace, PlasterTwoFaces, FibreMesh, Repointing, WallConnector, Injection, InjectionTrial, ThroughStone, Ribbons,
        RibbonHole, FrpFirstPly, FrpFurtherPly, FrpAnchor, TieRod, Drilling, GroutedBar, Roughening, FittedSteel, JointCutting, Propping, StripFinishes, MakeGood,
        RelayFloor, Scaffolding, Disposal,
    ];
}
