using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Services.Timber.Members;

namespace ReconstructionSuite.Services.Timber.Anchorage;

/// <summary>The earthquake on a bay of beams and boards.</summary>
internal sealed record BayInertia : BayShaking
{
    private BayInertia(Framing framing, BayShaking shaking)
        : base(shaking) => Framing = framing;

    public Framing Framing { get; }

    /// <param name="pushed">The storey's acceleration in the pushover, g; 0 without one.</param>
    public static List<BayInertia> Of(Deck deck, IReadOnlyList<Framing> bays, double pushed, FindingsBuilder findings)
    {
        findings.Assume(null, "timber.assume.earthquake");
        var shaken = Of(deck, [.. bays.Select(bay => bay.Bay)], pushed, findings);
        return [.. bays.Zip(shaken, (bay, shaking) => new BayInertia(bay, shaking))];
    }
}
