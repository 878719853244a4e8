using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Existing.Frames;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>
/// The actions on an existing member, with the zone of each station. Where the bars or stirrups of a beam change, each of the two zones gets a station.
/// </summary>
internal sealed class ZonedActions
{
    private readonly Station[] _stations;
    private readonly bool _hasMore;

    public ZonedActions(MemberActions actions, BuiltMember built)
    {
        var (at, zone) = (actions.Stations, (built.Bars.EndZone ?? BuiltMember.DefaultEndZone) * actions.Member.ClearLength);
        var (afterStart, beforeEnd) = (at[0] + zone, at[^1] - zone);
        List<Station> stations = [.. at.Select((place, i) => new Station(place, SideOf(place), i, 0))];
        _hasMore = !built.IsColumn && (built.Bars.Midspan is not null || built.Bars.EndStirrups is not null || built.Bars.BentUp is not null);
        if (_hasMore) stations.AddRange([.. AtChange(afterStart, MemberSide.Start), .. AtChange(beforeEnd, MemberSide.End)]);

        (Whole, _stations) = (actions, [.. stations.OrderBy(station => station.Side).ThenBy(station => station.At)]);
        Stations = Array.ConvertAll(_stations, station => station.At);
        Gravity = Zoned(actions.Gravity);

        MemberSide SideOf(double place) => place < afterStart - AssessedMember.Negligible ? MemberSide.Start
            : place > beforeEnd + AssessedMember.Negligible ? MemberSide.End
            : MemberSide.Middle;

        Station[] AtChange(double place, MemberSide side)
        {
            var before = at.Count(other => other < place - AssessedMember.Negligible) - 1;
            var station = new Station(place, side, before, (place - at[before]) / (at[before + 1] - at[before]));
            return at[before + 1] > place + AssessedMember.Negligible ? [station, station with { Side = MemberSide.Middle }] : [station];
        }
    }

    /// <summary>At the stations of the analysis.</summary>
    public MemberActions Whole { get; }

    public IReadOnlyList<double> Stations { get; }

    public MemberDiagram Gravity { get; }

    public MemberSide SideAt(int station) => _stations[station].Side;

    public IEnumerable<MemberDiagram> Static(IEnumerable<LoadCombination> combinations) => Whole.Static(combinations).Select(Zoned);

    public IEnumerable<MemberDiagram> Seismic() => Whole.Seismic().Select(Zoned);

    private MemberDiagram Zoned(MemberDiagram diagram) =>
        _hasMore ? diagram with { Forces = Array.ConvertAll(_stations, station => At(diagram.Forces, station)) } : diagram;

    /// <summary>The load between two stations is taken as even, so the moment is a parabola.</summary>
    private StationForces At(StationForces[] forces, Station station)
    {
        var (i, share) = (station.Before, station.Share);
        if (share == 0) return forces[i];

        var straight = (1 - share) * forces[i] + share * forces[i + 1];
        var load = forces[i].Vz - forces[i + 1].Vz;
        return straight with { My = straight.My + load * (Whole.Stations[i + 1] - Whole.Stations[i]) * share * (1 - share) / 2 };
    }

    /// <param name="Before">A station of the analysis.</param>
    /// <param name="Share">Of the way from there to the next.</param>
    private readonly record struct Station(double At, MemberSide Side, int Before, double Share);
}
