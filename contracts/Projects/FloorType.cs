using System.ComponentModel;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Contracts.Projects;

public sealed record FloorType
{
    [Quantity(Dimension.Kilopascals, 0.05, 20), Description("G1 per m2 of the floor's own surface. Left out, it comes from the structure and the layers.")]
    public double? SelfWeight { get; init; }

    [Quantity(Dimension.Kilopascals, 0, 20), Description("G2 per m2 of the floor's own surface, added to the layers.")]
    public double Finishes { get; init; }

    public IReadOnlyList<FloorLayer> Layers { get; init; } = [];

    [Quantity(Dimension.Kilopascals, 0, 5), Description("Partitions (tramezzi) as an area load.")]
    public double? Partitions { get; init; }

    [Quantity(Dimension.KilonewtonsPerMetre, 0, 5), Description("Or their weight per metre of wall, which the code turns into an area load.")]
    public double? PartitionWeight { get; init; }

    [Description("Category of use, NTC Tab. 3.1.II.")]
    public required UseCategory Category { get; init; }

    [Quantity(Dimension.Kilopascals, 0, 50), Description("Raises the imposed load of the category.")]
    public double? Imposed { get; init; }

    [Description("Stiffness in plane. Default: rigid for X-LAM, concrete, and timber with a slab of at least 50 mm; otherwise flexible.")]
    public Diaphragm? Diaphragm { get; init; }

    [Quantity(Dimension.KilonewtonsPerMetre, 0, 1e7), Description("G times thickness of a flexible floor. Default 0.")]
    public double? ShearStiffness { get; init; }

    [Quantity(Dimension.Ratio, 0, 0.5), Description("Share of the load that goes across the span, in a two-way floor.")]
    public double CrossShare { get; init; }

    [Quantity(Dimension.Metres, 0.03, 1.2),
        Description("Structural depth, for the clear height of the walls. Default: that of its structure, or of the ring beam.")]
    public double? Depth { get; init; }

    [Quantity(Dimension.Metres, 0.03, 2.5), Description("How far the floor bears into a wall. Default: the wall's thickness.")]
    public double? Bearing { get; init; }

    public TimberFloor? Timber { get; init; }

    public XlamFloor? Xlam { get; init; }

    public ConcreteFloor? Concrete { get; init; }

    [Description("The floor is a load here, and its supplier designs it.")]
    public bool DesignedElsewhere { get; init; }

    [Description("The floor stands already: it is assessed and not designed, and only works on it are billed.")]
    public bool Existing { get; init; }

    /// <summary>The elements that have works get a type of their own, made from the one that was typed.</summary>
    [Resolved]
    public IReadOnlyList<Work> Works { get; init; } = [];

    /// <summary>The name of that type.</summary>
    [Resolved]
    public string? MadeFrom { get; init; }

    [Quantity(Dimension.Kilopascals, 0.1, 50)]
    [Description("Existing floors: the load beyond G1, in the characteristic combination, that records or a load test show the floor to carry.")]
    public double? ProvenLoad { get; init; }

    [Description("Whether it holds existing masonry walls out of their plane. Default: tied if it is new and designed here; otherwise resting.")]
    public FloorConnection? Connection { get; init; }

    [Description("Its presence makes an existing floor a masonry vault, which thrusts on its walls.")]
    public Vault? Vault { get; init; }

    [Description("Of rafters on existing masonry. Default: partial for an existing roof that spans up its slope and is not rigid; otherwise none.")]
    public RoofThrust? RoofThrust { get; init; }

    [Quantity(Dimension.Kilonewtons, 0, 200), Description("Of a hip rafter (puntone) on a corner. Default: worked out as the roof's thrust is.")]
    public double? HipThrust { get; init; }
}

public enum UseCategory { A, B1, B2, C1, C2, C3, C4, C5, D1, D2, E1, F, G, H }

public enum Diaphragm { Rigid, Flexible }

public enum PermanentKind { G1, G2 }

/// <summary>A layer of a build-up: <c>areaLoad</c>, or <c>thickness</c> and <c>unitWeight</c>, with <c>width</c> and <c>spacing</c> for ribs.</summary>
public sealed record FloorLayer
{
    public required string Name { get; init; }

    public PermanentKind Kind { get; init; } = PermanentKind.G2;

    [Quantity(Dimension.Kilopascals, 0, 20)]
    public double? AreaLoad { get; init; }

    [Quantity(Dimension.Metres, 0.0005, 1.5)]
    public double? Thickness { get; init; }

    [Quantity(Dimension.KilonewtonsPerCubicMetre, 0.05, 120)]
    public double? UnitWeight { get; init; }

    [Quantity(Dimension.Metres, 0.01, 2)]
    public double? Width { get; init; }

    [Quantity(Dimension.Metres, 0.05, 8)]
    public double? Spacing { get; init; }
}

/// <summary>A concrete slab that cantilevers from a wall or a beam or, if it is of timber, the X-LAM floor behind it carried on.</summary>
public sealed record BalconyType
{
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.08, 0.5)]
    public required double Thickness { get; init; }

    [Quantity(Dimension.Kilopascals, 0, 10)]
    public double Finishes { get; init; }

    [Description("The use that the balcony serves.")]
    public UseCategory Category { get; init; } = UseCategory.A;

    [Quantity(Dimension.KilonewtonsPerMetre, 0, 10), Description("Weight of the railing along the free edge.")]
    public double Railing { get; init; } = 0.3;

    [Description("Top bars. Left out, they are designed.")]
    public SpacedBars? Bars { get; init; }

    [Description(
        "What takes the fixing moment: the wall, its ring beam in torsion between the cross walls, or the floor behind.")]
    public BalconyFixing HeldBy { get; init; } = BalconyFixing.Wall;

    [Description("The balcony stands already: it is assessed and not designed, and only works on it are billed.")]
    public bool Existing { get; init; }

    public bool DesignedElsewhere { get; init; }
}

public enum BalconyFixing { Wall, RingBeam, Floor }
