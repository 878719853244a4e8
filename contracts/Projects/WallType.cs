using System.ComponentModel;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Contracts.Projects;

public sealed record WallType
{
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.08, 2.5)]
    public required double Thickness { get; init; }

    [Quantity(Dimension.Kilopascals, 0, 5), Description("Per m2 of wall, both faces together.")]
    public double Finishes { get; init; }

    [Quantity(Dimension.Metres, 0, 0.4), Description("Thickness of the insulation on outer walls. It is priced; its weight belongs in finishes.")]
    public double Insulation { get; init; }

    [Description("Cordolo at the top of a masonry wall.")]
    public RingBeam? RingBeam { get; init; }

    [Description("Concrete: what is left out is designed. Masonry: its presence makes the wall reinforced masonry, and {} has it designed.")]
    public WallReinforcement? Reinforcement { get; init; }

    [Description("Concrete walls only.")]
    public WallFormwork Formwork { get; init; } = WallFormwork.Removable;

    [Description("Timber walls only, which are X-LAM panels. What is left out is chosen.")]
    public XlamWall? Xlam { get; init; }

    [Description("Its presence makes the wall an infill of a frame.")]
    public Infill? Infill { get; init; }

    [Description("For heat and sound.")]
    public WallEnvelope Envelope { get; init; } = new();

    [Description("The wall carries vertical load only, and is left out of the lateral system.")]
    public bool GravityOnly { get; init; }

    [Description("The wall is in the model, and someone else checks it.")]
    public bool DesignedElsewhere { get; init; }

    [Description("The wall, with its ring beam and lintels, stands already: it is assessed and not designed, and only works on it are billed.")]
    public bool Existing { get; init; }

    [Description("Existing masonry: its leaves, its bond and its ties, for the local mechanisms.")]
    public WallFabric? Fabric { get; init; }

    /// <summary>The elements that have works get a type of their own, made from the one that was typed.</summary>
    [Resolved]
    public IReadOnlyList<Work> Works { get; init; } = [];

    /// <summary>The name of that type.</summary>
    [Resolved]
    public string? MadeFrom { get; init; }
}

public enum WallFormwork { Removable, Insulating }

public sealed record RingBeam
{
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.1, 1.2)]
    public required double Depth { get; init; }

    [Description("All the longitudinal bars, half at the top and half at the bottom. Left out, they are designed.")]
    public CountedBars? Bars { get; init; }

    public SpacedBars? Stirrups { get; init; }
}

public sealed record WallReinforcement
{
    [Description("Concrete: on each of the two faces. Masonry: one bar at each spacing.")]
    public SpacedBars? Vertical { get; init; }

    [Description("Concrete: on each of the two faces. Masonry: two bars in each reinforced bed joint.")]
    public SpacedBars? Horizontal { get; init; }

    [Description("Vertical bars at each end of a pier.")]
    public CountedBars? Ends { get; init; }

    [Description("Concrete: U-bars across each pour joint (ripresa di getto), two legs each.")]
    public SpacedBars? Joint { get; init; }

    [Description("Concrete: bars at 45 degrees across the base joint of squat dissipative walls, alternately in the two senses.")]
    public SpacedBars? Inclined { get; init; }

    [Description("Concrete: full-height ties at each wall crossing (catene verticali).")]
    public CountedBars? Ties { get; init; }
}
