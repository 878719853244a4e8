using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>The layers of an X-LAM panel, and the values of its approval that the class of its boards does not give.</summary>
public sealed record Layup
{
    [Quantity(Dimension.Millimetres, 10, 120),
        Description("From face to face: along the span, or upright, and across it in turn. One over 45 mm is made of equal boards.")]
    public required IReadOnlyList<double> Layers { get; init; }

    [Quantity(Dimension.Millimetres, 40, 300)]
    public double BoardWidth { get; init; } = 150;

    [Quantity(Dimension.Megapascals, 0.4, 2.5), Description("Rolling shear strength. Default 1.1, or 0.7 if a cross board is under 4 times as wide as thick.")]
    public double? Frk { get; init; }

    [Quantity(Dimension.Megapascals, 20, 200), Description("Rolling shear modulus.")]
    public double GRolling { get; init; } = 50;

    [Quantity(Dimension.Megapascals, 1, 12), Description("Shear strength in plane, on the net section.")]
    public double FvNetK { get; init; } = 5;

    [Quantity(Dimension.Megapascals, 1, 5), Description("Torsional strength of the glued crossings.")]
    public double FtorK { get; init; } = 2.5;

    [Quantity(Dimension.Number, 0.4, 1.5), Description("mm a minute.")]
    public double CharringRate { get; init; } = 0.65;

    [Description("Charred layers fall off, as with most polyurethane glues.")]
    public bool LayersFallOff { get; init; } = true;
}

/// <summary>What X-LAM walls and floors have in common.</summary>
public abstract record XlamPanels
{
    [Description("A name from the catalogue. Default: the one of this thickness.")]
    public string? Layup { get; init; }

    [Quantity(Dimension.Number, 1, 2)]
    public int ServiceClass { get; init; } = 1;

    [Quantity(Dimension.Metres, 1, 20), Description("The greatest distance between the joints made on site.")]
    public double PanelWidth { get; init; } = 2.5;

    [Description("A name from the catalogue, for the joints. Left out, it is chosen.")]
    public string? Screw { get; init; }

    [Quantity(Dimension.Number, 0, 120), Description("Minutes of standard fire for which it must stand: the R class. 0 asks for none.")]
    public int FireResistance { get; init; } = 30;

    [Quantity(Dimension.Millimetres, 0, 25),
        Description("One board on each face that a fire reaches. Left out, it is chosen. Its weight belongs in finishes.")]
    public double? Plasterboard { get; init; }
}

public sealed record XlamWall : XlamPanels
{
    [Description("Names from the catalogue: the only hold-downs, straps and brackets to choose from. A kind that is not named is chosen freely.")]
    public IReadOnlyList<string> Connectors { get; init; } = [];

    [Quantity(Dimension.Number, 1, 6), Description("Hold-downs or straps at each end of every pier. Left out, they are counted.")]
    public int? HoldDowns { get; init; }

    [Quantity(Dimension.Metres, 0.25, 1.5), Description("Of the brackets at the foot. Left out, they are counted.")]
    public double? BracketSpacing { get; init; }

    [Description("An inner wall divides two fire compartments, and so burns on one face only.")]
    public bool Separating { get; init; }
}

public sealed record XlamFloor : XlamPanels
{
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.06, 0.5)]
    public required double Thickness { get; init; }

    [Quantity(Dimension.Number, 200, 1000), Description("Span over the allowed deflection under the variable load.")]
    public double VariableDeflectionRatio { get; init; } = 300;

    [Quantity(Dimension.Number, 150, 1000), Description("Span over the allowed final deflection.")]
    public double FinalDeflectionRatio { get; init; } = 200;

    [Quantity(Dimension.Millimetres, 0.25, 4), Description("Allowed deflection under 1 kN, against vibration: a of EN 1995-1-1 7.3.3.")]
    public double VibrationLimit { get; init; } = 0.5;
}

/// <summary>A hold-down and a bracket stand on concrete; a strap and a floor bracket join timber to timber.</summary>
public enum ConnectorKind { HoldDown, Strap, Bracket, FloorBracket }

/// <summary>A nailed steel connector, with the values of its approval. Hold-downs and straps take tension, and brackets shear.</summary>
public sealed record NailedConnector
{
    public required ConnectorKind Kind { get; init; }

    [Quantity(Dimension.Number, 2, 200), Description("Ring nails in one timber member.")]
    public required int Nails { get; init; }

    [Quantity(Dimension.Millimetres, 2.5, 6)]
    public double NailDiameter { get; init; } = 4;

    [Quantity(Dimension.Millimetres, 35, 125)]
    public double NailLength { get; init; } = 60;

    [Quantity(Dimension.Millimetres, 1.5, 10)]
    public double PlateThickness { get; init; } = 3;

    [Quantity(Dimension.Kilonewtons, 1, 500), Description("Characteristic resistance on the timber's side. Default: that of the nails, by EN 1995-1-1.")]
    public double? TimberResistance { get; init; }

    [Quantity(Dimension.Kilonewtons, 1, 1000), Description("Characteristic resistance of the steel.")]
    public required double SteelResistance { get; init; }

    [Quantity(Dimension.KilonewtonsPerMetre, 200, 200000), Description("Slip modulus of the whole connector, as tested.")]
    public required double Kser { get; init; }

    [Description("Threaded rods of class 8.8 into the concrete. Hold-downs and brackets only.")]
    public ConnectorAnchors? Anchors { get; init; }
}

public sealed record ConnectorAnchors
{
    [Quantity(Dimension.Number, 1, 6)]
    public int Count { get; init; } = 1;

    [Quantity(Dimension.Millimetres, 8, 36)]
    public required int Diameter { get; init; }

    [Quantity(Dimension.Metres, 0.06, 1.5), Description("In the concrete, if that is deep enough.")]
    public required double Embedment { get; init; }

    [Quantity(Dimension.Number, 1, 3), Description("The force on the rods over that on the connector: kt of the approval.")]
    public double Prying { get; init; } = 1;

    [Quantity(Dimension.Kilonewtons, 1, 1000), Description("Design resistance of all the rods in the concrete, from their approval. Default: worked out.")]
    public double? Resistance { get; init; }
}

/// <summary>A self-tapping screw, with the values of its approval.</summary>
public sealed record TimberScrew
{
    [Quantity(Dimension.Millimetres, 5, 12)]
    public required int Diameter { get; init; }

    [Quantity(Dimension.Number, 3, 100), Description("Characteristic, N·m.")]
    public required double YieldMoment { get; init; }

    [Quantity(Dimension.Kilonewtons, 0.5, 60), Description("Characteristic: the lesser of the head's pull-through and the steel's strength.")]
    public required double HeadResistance { get; init; }
}
