using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects.Works;

/// <summary>A concrete beam on each side of a strip (cordoli affiancati), tied through it. What is left out is designed.</summary>
public abstract record SideBeamWork : FootingWork
{
    [Description("The concrete of the new beams.")]
    public required string Material { get; init; }

    [Description("True if jacks move the load that the old footing has on to the new work. Otherwise that shares only what is added later.")]
    public bool Jacked { get; init; }

    [Description("Along each new beam, on each of its two faces, top and bottom.")]
    public CountedBars? Bars { get; init; }

    [Description("Of each new beam.")]
    public SpacedBars? Stirrups { get; init; }

    [Description("Bars grouted through the old footing, in a row near its top and one near its underside.")]
    public SpacedBars? Ties { get; init; }
}

public sealed record FootingWidening : SideBeamWork
{
    [Quantity(Dimension.Metres, 0.2, 2), Description("Of each of the two beams, which are as high as the old footing.")]
    public double? SideWidth { get; init; }
}

/// <summary>Upright micropiles in pairs, one on each side of a strip, under two cap beams.</summary>
public sealed record Micropiles : SideBeamWork
{
    [Quantity(Dimension.Metres, 0.12, 0.3), Description("Of the drilled hole.")]
    public double? Diameter { get; init; }

    [Quantity(Dimension.Metres, 3, 40), Description("Below the underside of the footing.")]
    public double? Length { get; init; }

    [Quantity(Dimension.Metres, 0.4, 4), Description("The most between two pairs along a wall.")]
    public double? Spacing { get; init; }

    [Description("How the grout is placed. Default gravity, which holds least.")]
    public PileGrouting? Grouting { get; init; }

    public PileTube? Tube { get; init; }

    [Quantity(Dimension.Number, 1, 100), Description("Soil profiles investigated to below the tips (verticali indagate). Default 1.")]
    public int? Profiles { get; init; }
}

/// <summary>Poured, pressed once from the head (IGU), or pressed valve by valve and again (IRS).</summary>
public enum PileGrouting { Gravity, Global, Repeated }

/// <summary>Concrete cast under a strip, a bay at a time, down to a new base (sottofondazione). What is left out is designed.</summary>
public sealed record Underpinning : FootingWork
{
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.5, 6), Description("Of the new underside below the ground.")]
    public double? Depth { get; init; }

    [Quantity(Dimension.Metres, 0.3, 4), Description("Of the new base.")]
    public double? Width { get; init; }

    [Quantity(Dimension.Metres, 0.5, 1.5), Description("Of one bay (cantiere). Default 1 m.")]
    public double? BayLength { get; init; }

    [Quantity(Dimension.Ratio, 0.05, 0.25), Description("The most of a wall's length that is open at once. Default 0.2.")]
    public double? OpenShare { get; init; }

    [Description("Needle beams and props, which someone else designs, carry the wall while its bays are open.")]
    public bool Propped { get; init; }
}

/// <summary>Expanding resin, injected into the soil under a footing.</summary>
public sealed record ResinInjection : FootingWork
{
    [Quantity(Dimension.Metres, 0.5, 10), Description("Of the treated soil, from the underside of the footing down.")]
    public required double Thickness { get; init; }

    [Quantity(Dimension.Number, 1, 300), Description("kg of resin for each metre of footing. Default 15 for each metre of thickness.")]
    public double? Resin { get; init; }

    [Description("Characteristic values from tests on the treated soil. Without them the work gains nothing.")]
    public TreatedSoil? Tests { get; init; }
}

/// <summary>A value that is left out stays that of the soil as it was.</summary>
public sealed record TreatedSoil
{
    [Quantity(Dimension.Degrees, 5, 50)]
    public double? FrictionAngle { get; init; }

    [Quantity(Dimension.Kilopascals, 0, 500)]
    public double? Cohesion { get; init; }

    [Quantity(Dimension.Kilopascals, 5, 2000)]
    public double? UndrainedStrength { get; init; }

    [Quantity(Dimension.Megapascals, 0.5, 5000), Description("Oedometric.")]
    public double? Modulus { get; init; }
}
