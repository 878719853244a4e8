using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>For the pushover of an existing concrete frame. Circolare C7.3.4.2.</summary>
public sealed record FrameAssessmentOptions
{
    [Description("How the displacement demand is found: n2 (method A) or capacitySpectrum (method B, NTC 2018 only). Default: n2.")]
    public DemandMethod? Demand { get; init; }

    [Description("For the capacity spectrum: how full the frame's cycles are. Default: low, as in a frame without seismic detailing.")]
    public Dissipation? Dissipation { get; init; }
}

public enum DemandMethod { N2, CapacitySpectrum }

public enum Dissipation { Low, Moderate, High }

/// <summary>A building across a joint (giunto). Its heights are measured from the top of this building's footings.</summary>
public sealed record Neighbour
{
    public required string Name { get; init; }

    [Quantity(Dimension.Degrees, -360, 360), Description("The direction from this building across the joint, anticlockwise from X.")]
    public required double Direction { get; init; }

    [Quantity(Dimension.Metres, 0, 2), Description("The clear width of the joint as it stands.")]
    public required double Gap { get; init; }

    [Quantity(Dimension.Metres, 1, 200), Description("The heights of its floors and its roof, rising. Default: those of this building.")]
    public IReadOnlyList<double> Levels { get; init; } = [];

    [Quantity(Dimension.Metres, 0, 2),
        Description("How far its top moves across the joint at SLV, from its own analysis. Default: the estimate of NTC 7.2.1.")]
    public double? Displacement { get; init; }

    [Description("The engineer accepts that the floors strike each other. Where floor meets floor, the joint then does not limit the index.")]
    public bool PoundingAccepted { get; init; }
}
