using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects.Works;

/// <summary>Incamiciatura in c.a.: on the four faces of a column, or on the sides and the soffit of a beam.</summary>
public sealed record ConcreteJacket : MemberWork
{
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.04, 0.3)]
    public required double Thickness { get; init; }

    [Description("Columns: all the new bars, an even number.")]
    public CountedBars? Bars { get; init; }

    [Description("Beams: the new top bars, set into the floor.")]
    public CountedBars? Top { get; init; }

    [Description("Beams: the new bottom bars.")]
    public CountedBars? Bottom { get; init; }

    [Description("Closed, with two legs each way. Those of a beam pass through the floor.")]
    public required SpacedBars Stirrups { get; init; }

    [Description("The bars pass through the joints and are anchored beyond them, or in the footing. Otherwise the ends gain in shear only.")]
    public bool Continuous { get; init; }

    [Description("Columns: the jacket and its hoops go on round the joint at the head, through the beams.")]
    public bool Joints { get; init; }
}

/// <summary>Angles on the corners, joined by welded battens (calastrelli). A beam has two angles, and its battens are closed through the floor.</summary>
public sealed record SteelCage : MemberWork
{
    [Quantity(Dimension.Millimetres, 30, 200), Description("The leg of each equal angle.")]
    public required double Angle { get; init; }

    [Quantity(Dimension.Millimetres, 3, 20)]
    public required double AngleThickness { get; init; }

    [Quantity(Dimension.Millimetres, 15, 300)]
    public required double BattenWidth { get; init; }

    [Quantity(Dimension.Millimetres, 0.8, 20)]
    public required double BattenThickness { get; init; }

    [Quantity(Dimension.Metres, 0.03, 1.5), Description("Of the battens, centre to centre.")]
    public required double Spacing { get; init; }

    [Description("S235, S275 or S355.")]
    public string Grade { get; init; } = "S275";

    [Description("Columns: the battens go on round the joint at the head, through the beams.")]
    public bool Joints { get; init; }
}

/// <summary>Carbon fabric laid up on site, with its fibres across the member.</summary>
public sealed record FrpWrap : MemberWork
{
    [Quantity(Dimension.Number, 0, 5), Description("On the member. 0 leaves only the joints.")]
    public int Plies { get; init; } = 1;

    [Quantity(Dimension.Millimetres, 0.03, 1.5), Description("Of the dry fibre of one ply.")]
    public required double PlyThickness { get; init; }

    [Quantity(Dimension.Megapascals, 20_000, 700_000)]
    public required double ElasticModulus { get; init; }

    [Quantity(Dimension.Megapascals, 300, 6000), Description("Characteristic, in tension.")]
    public required double Strength { get; init; }

    [Description("Left out, the sheet is continuous.")]
    public WrapStrips? Strips { get; init; }

    [Description("It goes right round the section, and is not a U. Default: true on a column, false on a beam.")]
    public bool? Closed { get; init; }

    [Quantity(Dimension.Millimetres, 0, 100), Description("To which the corners are rounded.")]
    public double CornerRadius { get; init; } = 20;

    [Quantity(Dimension.Number, 0, 5), Description("Columns: plies with level fibres, on each face of the joint at the head that no beam covers.")]
    public int JointPlies { get; init; }

    [Description("The ends of those plies are anchored. Otherwise they count for nothing.")]
    public bool JointAnchors { get; init; }
}

public sealed record WrapStrips
{
    [Quantity(Dimension.Metres, 0.05, 0.25)]
    public required double Width { get; init; }

    [Quantity(Dimension.Metres, 0.05, 2), Description("Centre to centre.")]
    public required double Spacing { get; init; }
}
