using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>Upright piles of one size and of the foundation's concrete. Their heads are at the foundation's depth.</summary>
public sealed record Piles
{
    [Description("bored (trivellato), driven (infisso), cfa (continuous flight auger, ad elica continua) or micropile.")]
    public required PileInstallation Installation { get; init; }

    [Quantity(Dimension.Metres, 0.1, 2), Description("For a micropile, of the drilled hole.")]
    public required double Diameter { get; init; }

    [Quantity(Dimension.Metres, 1, 60), Description("From the head to the tip.")]
    public required double Length { get; init; }

    [Quantity(Dimension.Number, 1, 16), Description("1, with no cap, or 2, 4, 6, 9, 12 or 16. Left out, the fewest that pass under each column.")]
    public int? PerColumn { get; init; }

    [Quantity(Dimension.Metres, 0.2, 8), Description("Between the axes of the piles under one column. Default three diameters.")]
    public double? GroupSpacing { get; init; }

    [Quantity(Dimension.Metres, 0.3, 8), Description("The most between two piles along a wall. Left out, it is designed wall by wall.")]
    public double? WallSpacing { get; init; }

    [Description("False leaves out the tie beams between the columns. The engineer then answers for the ground's relative displacements.")]
    public bool Tied { get; init; } = true;

    [Quantity(Dimension.Number, 1, 100), Description("Soil profiles investigated to below the tips (verticali indagate). Default 1.")]
    public int? Profiles { get; init; }

    [Description("Longitudinal bars, on a circle. Left out, they are designed.")]
    public CountedBars? Bars { get; init; }

    [Description("Hoops or a spiral. Left out, they are designed.")]
    public SpacedBars? Hoops { get; init; }

    [Description("The steel tube of a micropile. Left out, it is designed.")]
    public PileTube? Tube { get; init; }
}

public enum PileInstallation { Bored, Driven, Cfa, Micropile }

public sealed record PileTube
{
    [Quantity(Dimension.Millimetres, 40, 400), Description("Outside.")]
    public required double Diameter { get; init; }

    [Quantity(Dimension.Millimetres, 4, 30)]
    public required double Thickness { get; init; }

    [Description("S235, S275 or S355.")]
    public string Grade { get; init; } = "S355";
}
