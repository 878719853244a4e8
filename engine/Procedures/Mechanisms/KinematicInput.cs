using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Procedures.Pushovers;

namespace ReconstructionSuite.Engine.Procedures.Mechanisms;

internal sealed record HostInput(double Height, int Storeys, double? Period = null, double? Damping = null);

/// <summary>A mechanism's oscillator, and where it stands.</summary>
internal abstract record KinematicInput
{
    public CodeEdition Edition { get; init; } = CodeEdition.NTC2018;

    public LimitState LimitState { get; init; } = LimitState.SLV;

    public required double Alpha0 { get; init; }

    public required double MassFraction { get; init; }

    public required double ConfidenceFactor { get; init; }

    public required ShapedSpectrumInput Spectrum { get; init; }

    public double Z { get; init; }

    public HostInput? Building { get; init; }

    public double Acceleration() => LinearCheck.ActivationAcceleration(
        Alpha0, Require.Between(MassFraction, 0.01, 1 + 1e-9, "massFraction"), Require.Between(ConfidenceFactor, 1, 2, "confidenceFactor"));

    public Shaking ToShaking()
    {
        // At the ground any building will do, since it adds nothing.
        var host = Require.NotNegative(Z, "z") > 0 ? Require.Given(Building, "building") : Building ?? new HostInput(1, 1);
        var building = HostBuilding.Of(Require.Positive(host.Height, "building.height"), host.Storeys, host.Period, host.Damping);
        Require.Positive(building.Storeys, "building.storeys");
        Require.Positive(building.Period, "building.period");
        Require.Between(building.Damping, 1, 30, "building.damping");
        return new(Edition, Spectrum.ToHazard(), building, Z);
    }
}
