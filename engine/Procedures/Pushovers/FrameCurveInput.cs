using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Procedures.Hazard;

namespace ReconstructionSuite.Engine.Procedures.Pushovers;

/// <summary>A frame's curve, and a spectrum on rock with the ground that it passes through.</summary>
internal abstract record FrameCurveInput : CurveInput
{
    public required RockSpectrumInput Spectrum { get; init; }

    public required SoilCategory Soil { get; init; }

    public Topography Topography { get; init; } = Topography.T1;

    public SiteAmplification ToGround() => new(Soil, Topography);

    public LimitStateHazard ToHazard() => ToGround().Apply(Spectrum.ToRock("spectrum."));
}

internal sealed record RockSpectrumInput(double Ag, double F0, double TcStar, double? ReturnPeriod = null)
{
    public HazardPoint ToRock(string prefix) => new SpectrumInput { Ag = Ag, F0 = F0, TcStar = TcStar }.ToRock(prefix) with
    {
        ReturnPeriod = ReturnPeriod is { } period ? Require.Positive(period, $"{prefix}returnPeriod") : 0,
    };
}
