using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

public sealed record SteelMaterial : Material
{
    [Description("S235, S275 or S355.")]
    public required string Grade { get; init; }
}

/// <summary>A doubly symmetric profile. Its properties are computed from its dimensions.</summary>
public sealed record SteelProfile
{
    public required ProfileShape Shape { get; init; }

    [Quantity(Dimension.Millimetres, 20, 2000), Description("Along the web. The outer diameter of a round tube.")]
    public required double Height { get; init; }

    [Quantity(Dimension.Millimetres, 20, 1000), Description("An I or a rectangular tube.")]
    public double? Width { get; init; }

    [Quantity(Dimension.Millimetres, 2, 80), Description("Of the web of an I, or of a tube's wall.")]
    public required double Thickness { get; init; }

    [Quantity(Dimension.Millimetres, 3, 80), Description("An I.")]
    public double? FlangeThickness { get; init; }

    [Quantity(Dimension.Millimetres, 1, 50), Description("A rolled I. One without it is welded.")]
    public double? RootRadius { get; init; }

    [Description("A tube to EN 10210. Default: cold-formed, to EN 10219, which buckles sooner.")]
    public bool HotFinished { get; init; }
}

public enum ProfileShape { I, RectangularTube, RoundTube }

/// <summary>What the checks of a steel or timber member need beyond its section.</summary>
public sealed record MemberDetails
{
    [Description("Beams: the floors that they touch hold the top edge sideways. Default: only floors that are rigid in their plane.")]
    public bool? HeldByFloor { get; init; }

    [Quantity(Dimension.Metres, 0.2, 30), Description("Between stays that hold the whole section against moving sideways and twisting. Default: none.")]
    public double? RestraintSpacing { get; init; }

    [Quantity(Dimension.Number, 50, 2000), Description("Beams: the span over the greatest total deflection allowed. Default: the code's.")]
    public double? DeflectionRatio { get; init; }

    [Quantity(Dimension.Number, 50, 2000), Description("The same, under the variable loads alone.")]
    public double? VariableDeflectionRatio { get; init; }

    [Quantity(Dimension.Number, 1, 3), Description("Timber: 1 heated, 2 covered, 3 exposed. Default 2.")]
    public int? ServiceClass { get; init; }

    [Description("Someone else designs the connections at its ends, other than a column's base.")]
    public bool ConnectionsDesignedElsewhere { get; init; }

    [Description("Columns: someone else designs the base and its anchors.")]
    public bool BaseDesignedElsewhere { get; init; }
}
