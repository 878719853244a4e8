using ReconstructionSuite.Engine.Codes.Xlam;

namespace ReconstructionSuite.Services.Timber.Anchorage;

/// <param name="Spacing">m.</param>
internal sealed record FastenerRow(ScrewJoint Fastener, double Spacing)
{
    /// <summary>The widest first.</summary>
    public static IReadOnlyList<double> Spacings { get; } =
        [0.6, 0.5, 0.4, ScrewJoint.WidestSpacing, 0.25, 0.2, 0.15, 0.125, 0.1, 0.08, 0.06, 0.05, 0.04, 0.03];

    public bool Fits => Spacing >= Fastener.Closest && Spacing <= Fastener.Widest;
}
