using System.ComponentModel;
using System.Text.Json.Serialization;

namespace ReconstructionSuite.Contracts.Projects.Works;

/// <summary>One technique (intervento), applied to some parts of the building as it stands.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Rebuilding), "rebuilding")]
[JsonDerivedType(typeof(CrackMesh), "crackMesh")]
[JsonDerivedType(typeof(CloseOpening), "closeOpening")]
[JsonDerivedType(typeof(ReinforcedPlaster), "reinforcedPlaster")]
[JsonDerivedType(typeof(GroutInjection), "groutInjection")]
[JsonDerivedType(typeof(ThroughStones), "throughStones")]
[JsonDerivedType(typeof(ReinforcedRepointing), "reinforcedRepointing")]
[JsonDerivedType(typeof(FibreMesh), "fibreMesh")]
[JsonDerivedType(typeof(FrpStrips), "frpStrips")]
[JsonDerivedType(typeof(CamRibbons), "camRibbons")]
[JsonDerivedType(typeof(SteelFrame), "steelFrame")]
[JsonDerivedType(typeof(OpeningFrame), "openingFrame")]
[JsonDerivedType(typeof(NewRingBeam), "ringBeam")]
[JsonDerivedType(typeof(NewLintels), "lintels")]
[JsonDerivedType(typeof(TieRods), "tieRods")]
[JsonDerivedType(typeof(FrpBelt), "frpBelt")]
[JsonDerivedType(typeof(StitchingBars), "stitchingBars")]
[JsonDerivedType(typeof(VaultTies), "vaultTies")]
[JsonDerivedType(typeof(VaultFrp), "vaultFrp")]
[JsonDerivedType(typeof(ConcreteJacket), "concreteJacket")]
[JsonDerivedType(typeof(SteelCage), "steelCage")]
[JsonDerivedType(typeof(FrpWrap), "frpWrap")]
[JsonDerivedType(typeof(FloorTopping), "floorTopping")]
[JsonDerivedType(typeof(FloorFrp), "floorFrp")]
[JsonDerivedType(typeof(FloorPlates), "floorPlates")]
[JsonDerivedType(typeof(FootingWidening), "footingWidening")]
[JsonDerivedType(typeof(Underpinning), "underpinning")]
[JsonDerivedType(typeof(Micropiles), "micropiles")]
[JsonDerivedType(typeof(ResinInjection), "resinInjection")]
[JsonDerivedType(typeof(JointWidening), "jointWidening")]
[JsonDerivedType(typeof(Demolition), "demolition")]
public abstract record Work
{
    public required string Name { get; init; }
}

/// <summary>It goes on the existing elements that meet all of its lists. A list that is left out rules nothing out.</summary>
public abstract record StoreyWork : Work
{
    [Description("Names of storeys. Default: all.")]
    public IReadOnlyList<string> Storeys { get; init; } = [];

    [Description("Names of the types of the elements. Default: all.")]
    public IReadOnlyList<string> Types { get; init; } = [];
}

public abstract record WallWork : StoreyWork
{
    [Description("Names of walls. Default: every existing masonry wall.")]
    public IReadOnlyList<string> Walls { get; init; } = [];
}

public abstract record MemberWork : StoreyWork
{
    [Description("Names of columns and beams. Default: every existing one of concrete.")]
    public IReadOnlyList<string> Members { get; init; } = [];
}

public abstract record FloorWork : StoreyWork
{
    [Description("Names of floors. Default: every existing floor.")]
    public IReadOnlyList<string> Floors { get; init; } = [];
}

public abstract record FootingWork : Work
{
    [Description("Names of walls and columns of the lowest storey. Default: all the existing ones.")]
    public IReadOnlyList<string> Under { get; init; } = [];
}

/// <summary>Something that is taken down, and so is no longer in the model. It only adds to the bill.</summary>
public sealed record Demolition : Work
{
    public required DemolishedPart Of { get; init; }

    [Quantity(Dimension.Number, 0.01, 1e6), Description("m2 of a roof covering, and otherwise m3.")]
    public required double Amount { get; init; }
}

public enum DemolishedPart { Brickwork, Stonework, Concrete, Timber, RoofCovering }
