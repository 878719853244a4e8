using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>For the local collapse mechanisms of existing masonry. Circolare 2019 C8.7.1.2.</summary>
public sealed record MechanismOptions
{
    [Description("The kinematic analysis that sets the index at SLV. Default: either, which takes the better of the two where both apply.")]
    public KinematicMethod Method { get; init; } = KinematicMethod.Either;

    [Quantity(Dimension.Number, 1, 2), Description("q of the linear check at SLV. Default 2.")]
    public double? BehaviourFactor { get; init; }

    [Quantity(Dimension.Seconds, 0.03, 3), Description("The building's first period, for the motion at height. Default: 0.05 H^0.75.")]
    public double? Period { get; init; }

    [Quantity(Dimension.Ratio, 0.02, 0.2), Description("The building's damping, under NTC 2018. Default 5%.")]
    public double? Damping { get; init; }

    [Quantity(Dimension.Degrees, 0, 45), Description("Of the crack in a bonded side wall, from the vertical. Default: by the type of masonry.")]
    public double? WedgeAngle { get; init; }

    [Quantity(Dimension.Ratio, 0, 0.2), Description("The share of an inner leaf's inertia and thrust that loads the outer leaf. Default 0.2.")]
    public double? LeafShare { get; init; }

    [Description("Sets the hinge of an overturning wall back by the depth that crushes. Default: the strength is unlimited, and FC is 1.35.")]
    public bool Crushing { get; init; }
}

public enum KinematicMethod { Either, Linear, Nonlinear }

/// <summary>How an existing masonry wall is built, as far as its local mechanisms depend on it.</summary>
public sealed record WallFabric
{
    [Quantity(Dimension.Number, 1, 2),
        Description("2 if nothing joins its leaves (paramenti). Default: 2 for rubble, rough-hewn and split stone from 0.4 m thick, with no headers.")]
    public int? Leaves { get; init; }

    [Quantity(Dimension.Metres, 0.08, 1.5), Description("The thickness of the outer of two leaves. Default: half the wall's.")]
    public double? OuterLeaf { get; init; }

    [Description("The masonry falls apart before it can move as blocks (disgregazione). Default: true for rubble with poor mortar.")]
    public bool? Disintegrates { get; init; }

    [Description("The survey shows that its junctions are well bonded (ammorsati). Default: false, so a crack may run straight up them.")]
    public bool BondProven { get; init; }

    [Description("The courses by which it is toothed into the walls that it meets. Their friction then holds those walls.")]
    public Toothing? Toothing { get; init; }

    [Description("Rods along the top of each wall of this type, which hold the walls at its ends.")]
    public Works.ExistingTies? Ties { get; init; }
}

public sealed record Toothing
{
    [Quantity(Dimension.Metres, 0.04, 0.8)]
    public required double CourseHeight { get; init; }

    [Quantity(Dimension.Metres, 0.02, 0.8), Description("Of a unit over the one below.")]
    public required double Overlap { get; init; }
}

/// <summary><see cref="Resting"/> joists slide out. A <see cref="Tied"/> floor is anchored to every wall round it.</summary>
public enum FloorConnection { Resting, Tied }

/// <summary><see cref="Partial"/>: the rafters lean on the ridge. <see cref="Full"/>: they lean on each other, and the ridge carries nothing.</summary>
public enum RoofThrust { None, Partial, Full }

/// <summary>A vault that springs from the walls between which the floor spans, and from its side walls too by the floor's cross share.</summary>
public sealed record Vault
{
    [Quantity(Dimension.Metres, 0.1, 8), Description("From the springing to the crown (freccia).")]
    public required double Rise { get; init; }

    [Quantity(Dimension.Metres, 0.1, 9), Description("How far the springing lies below the top of the storey. Default: the rise.")]
    public double? Springing { get; init; }

    [Quantity(Dimension.KilonewtonsPerMetre, 0, 500), Description("Replaces q L² / (8 rise), under the loads that go with the earthquake.")]
    public double? Thrust { get; init; }

    [Description("Rods across it that are in place already.")]
    public Works.ExistingTies? Ties { get; init; }

    [Quantity(Dimension.Metres, 0.5, 8), Description("Between those rods.")]
    public double? TieSpacing { get; init; }
}
