using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>The bars of a concrete beam or column. What is given is checked, and what is left out is designed.</summary>
public sealed record MemberReinforcement
{
    [Description("Beams: the top bars, over the whole length.")]
    public CountedBars? Top { get; init; }

    [Description("Beams: the bottom bars, over the whole length.")]
    public CountedBars? Bottom { get; init; }

    [Description("Columns: all the bars, an even number. They are spread round the section, and each is held by a hoop or a tie.")]
    public CountedBars? Bars { get; init; }

    [Description("Stirrups or hoops (staffe), over the whole length unless endStirrups is given.")]
    public SpacedBars? Stirrups { get; init; }

    [Description("Those of the zone at each end.")]
    public SpacedBars? EndStirrups { get; init; }

    [Quantity(Dimension.Number, 2, 12), Description("Beams: the upright legs of each stirrup. Default with given stirrups: 2.")]
    public int? Legs { get; init; }

    [Description("Columns: the hoops inside the joint at the head, with the ties of the column.")]
    public SpacedBars? JointHoops { get; init; }

    [Description("Sets the limits on crack width and the least cover, NTC Tab. 4.1.III. Default: ordinary.")]
    public ConcreteEnvironment? Environment { get; init; }
}

public enum ConcreteEnvironment { Ordinary, Aggressive, VeryAggressive }
