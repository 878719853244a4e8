using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>The bars of a concrete beam or column. What is given is checked, and what is left out of a new member is designed.</summary>
public sealed record MemberReinforcement
{
    [Description("Beams: the top bars, over the whole length unless midspan is given.")]
    public CountedBars? Top { get; init; }

    [Description("Beams: the bottom bars, over the whole length unless midspan is given.")]
    public CountedBars? Bottom { get; init; }

    [Description("Columns: all the bars, an even number. They are spread round the section. In a new column each is held by a hoop or a tie.")]
    public CountedBars? Bars { get; init; }

    [Description("Stirrups or hoops (staffe), over the whole length unless endStirrups is given.")]
    public SpacedBars? Stirrups { get; init; }

    [Description("Those of the zone at each end.")]
    public SpacedBars? EndStirrups { get; init; }

    [Quantity(Dimension.Number, 2, 12)]
    [Description("Beams: the upright legs of each stirrup. Existing columns: the legs each way. Default with given stirrups: 2.")]
    public int? Legs { get; init; }

    [Description("Columns: the hoops inside the joint at the head, with the ties of the column.")]
    public SpacedBars? JointHoops { get; init; }

    [Description("Sets the limits on crack width and the least cover, NTC Tab. 4.1.III. Default: ordinary.")]
    public ConcreteEnvironment? Environment { get; init; }

    [Description("Existing beams: bars of a second diameter, beside those of top.")]
    public CountedBars? ExtraTop { get; init; }

    [Description("Existing beams: bars of a second diameter, beside those of bottom.")]
    public CountedBars? ExtraBottom { get; init; }

    [Description("Existing beams: all the bars between the end zones, where they are not those of the ends.")]
    public MidspanBars? Midspan { get; init; }

    [Quantity(Dimension.Ratio, 0.05, 0.45), Description("Existing: the share of the clear length that each end zone takes. Default 0.2.")]
    public double? EndZone { get; init; }

    [Description("Existing beams: the bars bent up at 45 degrees (ferri piegati) that cross any crack in an end zone. They take gravity shear only.")]
    public CountedBars? BentUp { get; init; }

    [Quantity(Dimension.Number, 2, 20), Description("Existing columns: the bars along each of the two deep faces, with the corners. Default: evenly spread.")]
    public int? BarsAlongDepth { get; init; }

    [Quantity(Dimension.Metres, 0.01, 0.15), Description("Existing: from a face to the axis of the bars. Default: the cover, a stirrup and half a bar.")]
    public double? BarAxis { get; init; }

    [Quantity(Dimension.Degrees, 90, 180), Description("Existing: the bend of the stirrups' hooks. They confine the core from 135 degrees. Default 90.")]
    public double? HookAngle { get; init; }

    [Description("Existing: a lap that starts at the foot of a column, or at each end of a beam. Default: none there.")]
    public BarLap? Lap { get; init; }

    [Description("Existing: the member was detailed for earthquakes.")]
    public bool SeismicDetailing { get; init; }
}

public sealed record MidspanBars
{
    public required CountedBars Top { get; init; }

    public required CountedBars Bottom { get; init; }

    [Description("Of a second diameter.")]
    public CountedBars? ExtraTop { get; init; }

    [Description("Of a second diameter.")]
    public CountedBars? ExtraBottom { get; init; }
}

public sealed record BarLap
{
    [Quantity(Dimension.Metres, 0.05, 3)]
    public required double Length { get; init; }

    [Description("Smooth bars end in hooks.")]
    public bool Hooked { get; init; }
}

public enum ConcreteEnvironment { Ordinary, Aggressive, VeryAggressive }
