using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.LoadPaths;

namespace ReconstructionSuite.Engine.Structure.Actions;

/// <summary>Forces that act together along a member.</summary>
/// <param name="Loads">The static loads in it.</param>
/// <param name="Forces">By <see cref="MemberActions.Stations"/>.</param>
/// <param name="Drop">How far its end sinks below its start under the static loads, m, with the stiffness of the analysis.</param>
public sealed record MemberDiagram(string Combination, LoadCombination Loads, StationForces[] Forces, double Drop);

/// <summary>
/// Combines the effects on one column, span or brace. Second-order effects of sway are in them, so a member buckles over its own length.
/// A rigid floor hides the axial force and the sideways bending of the beams in it.
/// </summary>
public sealed class MemberActions
{
    private const int BeamIntervals = 10, OtherIntervals = 2;

    private static readonly int[] Signs = [1, -1];

    private readonly LoadsResult _loads;
    private readonly AnalysisResult _analysis;
    private readonly (double At, PieceEffects Piece)[] _stations;

    /// <summary>By case or pattern, then by station.</summary>
    private readonly StationForces[][] _cases;
    private readonly double[] _drops;

    public MemberActions(LoadsResult loads, AnalysisResult analysis, ModelMember member)
    {
        (_loads, _analysis, Member) = (loads, analysis, member);
        var (pieces, carried) = (analysis.MemberEffects[member.Id], loads.MemberLoads.GetValueOrDefault(member.Id, []));
        _stations = [.. pieces.SelectMany(piece => Places(piece, carried).Select(at => (at, piece)))];
        Stations = Array.ConvertAll(_stations, station => station.At);

        var count = pieces[0].Cases.Count;
        (_cases, _drops) = (new StationForces[count][], new double[count]);
        for (var k = 0; k < count; k++)
        {
            var pattern = k < loads.Cases.Count ? null : analysis.Patterns[k - loads.Cases.Count];
            var acting = pattern is null || SpanPatterns.IsLoaded(pattern, member) ? carried : [];
            _cases[k] = new StationForces[_stations.Length];
            for (var i = 0; i < _stations.Length; i++)
            {
                var (at, piece) = _stations[i];
                _cases[k][i] = SpanStatics.Along(member, piece.Cases[k], piece.Start, at, acting, pattern?.Case ?? k);
            }

            foreach (var piece in pieces) _drops[k] += piece.Drops[k];
        }

        Gravity = Of(loads.Combinations.First(combination => combination.Kind == CombinationKind.SeismicGravity));
    }

    public ModelMember Member { get; }

    /// <summary>From the member's start, m, in order from one face to the other. A place where the shear jumps comes twice.</summary>
    public IReadOnlyList<double> Stations { get; }

    /// <summary>G1 + G2 + Σψ2·Q.</summary>
    public MemberDiagram Gravity { get; }

    /// <summary>With every span loaded.</summary>
    public MemberDiagram Of(LoadCombination combination) => Combine(combination, combination.Name, arrangement: null);

    /// <summary>Every combination of a kind. One with an imposed load comes again with that load on alternate spans, and on adjacent pairs.</summary>
    public IEnumerable<MemberDiagram> Static(CombinationKind kind) => Static(_loads.Combinations.Where(combination => combination.Kind == kind));

    public IEnumerable<MemberDiagram> Static(IEnumerable<LoadCombination> combinations)
    {
        foreach (var combination in combinations)
        {
            yield return Of(combination);
            foreach (var pattern in SpanPatterns.Arrangements(_analysis.Patterns, combination))
            {
                yield return Combine(combination, $"{combination.Name} {SpanPatterns.Name(pattern)}", pattern);
            }
        }
    }

    /// <summary>Gravity plus the earthquake at SLV. Modal peaks are not simultaneous, so N, My and Mz each take both signs.</summary>
    public IEnumerable<MemberDiagram> Seismic()
    {
        var quakes = Array.ConvertAll(_stations, station => Between(station.Piece, station.At));
        if (_analysis.Method == AnalysisMethod.LateralForce)
        {
            return DesignActions.Earthquakes.Select(earthquake => Shaken(earthquake.Name, i => earthquake.Of(quakes[i])));
        }

        return from leading in Enumerable.Range(0, 2)
               let peaks = Peaks(leading == 0 ? 1 : DesignActions.Accompanying, leading == 0 ? DesignActions.Accompanying : 1)
               from axial in Signs
               from aboutY in Signs
               from aboutZ in Signs
               select Shaken(DesignActions.EnvelopeNames[leading], i => new(
                   axial * peaks[i].N, aboutZ * peaks[i].Vy, aboutY * peaks[i].Vz, axial * peaks[i].T, aboutY * peaks[i].My, aboutZ * peaks[i].Mz));
    }

    private static SeismicForces Between(PieceEffects piece, double at)
    {
        var (share, start, end) = ((at - piece.Start) / (piece.End - piece.Start), piece.AtStart, piece.AtEnd);
        return new(Mix(start.EarthquakeX, end.EarthquakeX), Mix(start.EarthquakeY, end.EarthquakeY), Mix(start.TorsionX, end.TorsionX),
            Mix(start.TorsionY, end.TorsionY));

        StationForces Mix(StationForces first, StationForces last) => (1 - share) * first + share * last;
    }

    /// <summary>The sum of the magnitudes at each station, with the sign of the largest term.</summary>
    private StationForces[] Peaks(double shareX, double shareY) => Array.ConvertAll(_stations, station =>
    {
        var forces = Between(station.Piece, station.At);
        var (x, y, twistX, twistY) = (shareX * forces.EarthquakeX, shareY * forces.EarthquakeY, shareX * forces.TorsionX, shareY * forces.TorsionY);
        return new StationForces(
            Peak(x.N, y.N, twistX.N, twistY.N), Peak(x.Vy, y.Vy, twistX.Vy, twistY.Vy), Peak(x.Vz, y.Vz, twistX.Vz, twistY.Vz),
            Peak(x.T, y.T, twistX.T, twistY.T), Peak(x.My, y.My, twistX.My, twistY.My), Peak(x.Mz, y.Mz, twistX.Mz, twistY.Mz));

        static double Peak(double a, double b, double c, double d) =>
            Math.CopySign(Math.Abs(a) + Math.Abs(b) + Math.Abs(c) + Math.Abs(d), Math.MaxMagnitude(Math.MaxMagnitude(a, b), Math.MaxMagnitude(c, d)));
    });

    private MemberDiagram Shaken(string name, Func<int, StationForces> earthquake)
    {
        var forces = new StationForces[_stations.Length];
        for (var i = 0; i < forces.Length; i++) forces[i] = Gravity.Forces[i] + earthquake(i);
        return Gravity with { Combination = name, Forces = forces };
    }

    private MemberDiagram Combine(LoadCombination combination, string name, LoadPattern? arrangement)
    {
        var (forces, drop, cases) = (new StationForces[_stations.Length], 0.0, _loads.Cases.Count);
        for (var loadCase = 0; loadCase < cases; loadCase++)
        {
            var (factor, k) = (combination.Factors[loadCase], loadCase);
            if (factor == 0) continue;

            for (var p = 0; arrangement is not null && p < _analysis.Patterns.Count; p++)
            {
                if (_analysis.Patterns[p] is var other && (other.Case, other.Period, other.Skipped) == (loadCase, arrangement.Period, arrangement.Skipped))
                {
                    k = cases + p;
                }
            }

            for (var i = 0; i < forces.Length; i++) forces[i] += factor * _cases[k][i];
            drop += factor * _drops[k];
        }

        return new(name, combination, forces, drop);
    }

    /// <summary>Even steps between the faces, the ends of the piece, and both sides of each point load.</summary>
    private IEnumerable<double> Places(PieceEffects piece, IReadOnlyList<SpanLoad> carried)
    {
        var (first, last) = (Member.Start.Face, Member.Length - Member.End.Face);
        var (from, to, steps) = (Math.Max(first, piece.Start), Math.Min(last, piece.End), Member.Kind == MemberKind.Beam ? BeamIntervals : OtherIntervals);
        if (to <= from) return [];

        var points = carried.Where(load => load.End == load.Start).SelectMany(load => new[] { load.Start, load.Start + SpanStatics.Hair });
        return [from, .. Enumerable.Range(1, steps - 1).Select(step => double.Lerp(first, last, (double)step / steps)).Concat(points)
            .Where(at => at > from && at < to).Order(), to];
    }
}
