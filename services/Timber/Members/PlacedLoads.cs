using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Services.Timber.Members;

/// <summary>
/// The line and point loads of one bay. The model does not say where each member lies, so one is tried under every load,
/// and takes the loads beside it by the lever rule.
/// </summary>
internal sealed class PlacedLoads(LoadedFloor deck, FloorBay bay)
{
    private readonly List<BayLoad> _loads = [.. deck.Building.Loads.BayLoads.Where(load => load.Bay == bay.Id)];

    /// <summary>Of the bay, on plan.</summary>
    public double Length => bay.Length;

    /// <summary>G1 + G2 + Σψ2·Q, kN.</summary>
    public double SeismicWeight =>
        _loads.Sum(load => deck.Building.Loads.Cases.Select((loadCase, index) => (index < 2 ? 1 : loadCase.Psi.Psi2) * load.Forces[index]).Sum());

    public PointEffects OnBeam(TimberMember beam, int loadCase)
    {
        var length = beam.Span.Length;
        var start = beam.Span.Behind is null ? (bay.Length / beam.Pitch.PlanRatio - length) / 2 : 0;
        var loads = InCase(loadCase);

        // Where the spans of a bay differ, a load's place on the longest one says little about its own beam.
        var evenSpans = bay.Area > 0.999 * bay.Length * bay.Width;
        PointEffects Effects(List<PlacedForce> forces) => evenSpans ? beam.Span.Of(forces) : beam.Span.Anywhere(forces.Sum(placed => placed.Force));
        return Envelope(loads.DistinctBy(load => load.Across).Select(under => Effects(
        [
            .. from load in loads
               let share = Lever(load.Across - under.Across, beam.Spacing)
               where share > 0
               select new PlacedForce(Math.Clamp(load.Along / beam.Pitch.PlanRatio - start, 0, length), share * load.Forces[loadCase]),
        ])));
    }

    /// <summary>On a short span of the deck, with each load in turn at its middle and at each of its ends.</summary>
    /// <param name="reach">How far to each side a load is shared, m.</param>
    public PointEffects OnDeck(MemberSpan span, bool runsAcross, double reach, int loadCase)
    {
        var loads = InCase(loadCase);
        return Envelope(
            from under in loads
            from position in new[] { 0, span.Length / 2, span.Length }
            select span.Of(
            [
                .. from load in loads
                   let at = position + (runsAcross ? load.Across - under.Across : load.Along - under.Along)
                   let share = Lever(runsAcross ? load.Along - under.Along : load.Across - under.Across, reach)
                   where share > 0 && at > -1e-9 && at < span.Length + 1e-9
                   select new PlacedForce(Math.Clamp(at, 0, span.Length), share * load.Forces[loadCase]),
            ]));
    }

    private static double Lever(double distance, double reach) => 1 - Math.Abs(distance) / reach;

    private static PointEffects Envelope(IEnumerable<PointEffects> effects) => effects.Aggregate(default(PointEffects), PointEffects.Max);

    private List<BayLoad> InCase(int loadCase) => _loads.FindAll(load => load.Forces[loadCase] > 0);
}
