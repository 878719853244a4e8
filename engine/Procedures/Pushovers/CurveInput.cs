using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Pushovers;

/// <summary>A building's curve, and its oscillator.</summary>
internal abstract record CurveInput
{
    public double[][]? Curve { get; init; }

    public double? ParticipationFactor { get; init; }

    public double? EquivalentMass { get; init; }

    public double[]? Masses { get; init; }

    public double[]? ModeShape { get; init; }

    public Oscillator ToOscillator()
    {
        if (this is { ParticipationFactor: { } factor, EquivalentMass: { } mass, Masses: null, ModeShape: null })
        {
            return new Oscillator(Require.Positive(factor, "participationFactor"), Require.Positive(mass, "equivalentMass"));
        }

        if (this is not { ParticipationFactor: null, EquivalentMass: null, Masses: [_, ..] masses, ModeShape: { } shape } || shape.Length != masses.Length)
        {
            throw new BadInputException("masses", Messages.Get("pushover.input.oscillator"));
        }

        Require.NotNegative(masses.Min(), "masses");
        var oscillator = N2.OscillatorOf(masses, shape);
        return oscillator.Mass > 0 && shape.Any(motion => Math.Abs(motion - 1) < 1e-3)
            ? oscillator
            : throw new BadInputException("modeShape", Messages.Get("pushover.input.shape"));
    }

    public CurvePoint[] ToPoints()
    {
        CurvePoint[] points =
            [.. Require.Given(Curve, "curve")
                .Select(pair => pair is [var displacement, var shear] ? new CurvePoint(displacement, shear) : throw CurveRefusal())];
        if (points is not [(0, 0), ..]) points = [default, .. points];
        return points.Zip(points.Skip(1)).All(pair => pair.Second.Displacement >= pair.First.Displacement) ? points : throw CurveRefusal();
    }

    public static BadInputException CurveRefusal() => new("curve", Messages.Get("pushover.input.curve"));
}
