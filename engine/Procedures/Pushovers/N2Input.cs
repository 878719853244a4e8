using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Pushovers;

/// <summary>A building's curve or its bilinear oscillator, and a spectrum.</summary>
internal abstract record N2Input : CurveInput
{
    public required ShapedSpectrumInput Spectrum { get; init; }

    public Bilinear? Bilinear { get; init; }

    public Bilinear ToBilinear(BilinearRule rule, Oscillator oscillator)
    {
        if (Curve is null == Bilinear is null) throw new BadInputException("curve", Messages.Get("pushover.input.curve-or-bilinear"));
        if (Bilinear is null) return new CapacityCurve(ToPoints(), rule).Bilinear(oscillator.Participation) ?? throw CurveRefusal();

        Require.Positive(Bilinear.YieldForce, "bilinear.yieldForce");
        return Bilinear.UltimateDisplacement >= Require.Positive(Bilinear.YieldDisplacement, "bilinear.yieldDisplacement")
            ? Bilinear
            : throw new BadInputException("bilinear.ultimateDisplacement", Messages.Get("pushover.input.ultimate"));
    }
}

/// <summary>An elastic spectrum by its parameters at the surface.</summary>
internal sealed record ShapedSpectrumInput(
    double Ag,
    [property: JsonPropertyName("S")] double S,
    [property: JsonPropertyName("F0")] double F0,
    [property: JsonPropertyName("TB")] double Tb,
    [property: JsonPropertyName("TC")] double Tc,
    [property: JsonPropertyName("TD")] double Td)
{
    public LimitStateHazard ToHazard() => new(
        ReturnPeriod: 0, Require.Between(Ag, 0.001, 1, "spectrum.ag"), Require.Between(F0, 1, 5, "spectrum.F0"), Tc, S, Cc: 1, St: 1,
        Require.Between(S, 0.5, 4, "spectrum.S"), Require.Between(Tb, 0.001, 2, "spectrum.TB"), Require.Between(Tc, Tb, 5, "spectrum.TC"),
        Require.Between(Td, Tc, 20, "spectrum.TD"));
}
