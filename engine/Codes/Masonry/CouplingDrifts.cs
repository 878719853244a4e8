using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>The chord rotations at which a member over an opening loses its strength.</summary>
/// <param name="Residual">The share that is left after the limit of shear, until the last rotation.</param>
public sealed record CouplingDrifts(double Flexure, double Shear, double Residual = 0, double ResidualUntil = 0)
{
    /// <summary>Circolare C8.7.1.3.1.1, which alone gives values for spandrels; NTC 2008 treats them as piers.</summary>
    public static CouplingDrifts OfSpandrel(CodeEdition edition, PierKind kind, bool tied, LintelKind lintel) => edition == CodeEdition.NTC2008
        ? new(PierDeformation.UltimateDrift(edition, kind, FailureMode.Flexure, 0, 0), PierDeformation.UltimateDrift(edition, kind, FailureMode.Shear, 0, 0))
        : new(tied ? 0.02 : 0.015, 0.005, lintel switch { LintelKind.Masonry => 0.1, LintelKind.Timber => 0.4, _ => 0.6 }, ResidualUntil: 0.015);

    /// <summary>The code gives no number, so a ring beam has the limits of the spandrel that it ties, with nothing left after shear.</summary>
    public static CouplingDrifts OfRingBeam { get; } = new(0.02, 0.005);
}
