using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>Makes the new footings, the widenings and the underpinning larger until the ground carries them, or else takes the size that fails least.</summary>
internal static class FootingSizing
{
    /// <summary>The most by which a width grows in one round. It is modest, since the strips of a grid relieve each other.</summary>
    private const double LongestStride = 1.4;

    public static Dictionary<string, FootingScheme> Choose(FootingSurvey survey, Func<Dictionary<string, FootingScheme>, SolvedFootings> solve)
    {
        var rungs = survey.Choices.ToDictionary(choice => choice.Key, _ => 0);
        var best = new Dictionary<string, (FootingScheme Scheme, double Usage)>();
        while (true)
        {
            var schemes = rungs.ToDictionary(rung => rung.Key, rung => survey.Choices[rung.Key][rung.Value]);
            if (survey.Choices.Values.All(sizes => sizes.Length == 1)) return schemes;

            var usage = Usage(solve(schemes));
            foreach (var (id, used) in usage.Where(one => !best.TryGetValue(one.Key, out var known) || one.Value < known.Usage)) best[id] = (schemes[id], used);
            var open = rungs.Keys.Where(id => rungs[id] < survey.Choices[id].Length - 1 && !CheckRule.Passes(usage[id])).ToList();
            if (open.Count == 0) return schemes.ToDictionary(last => last.Key, last => CheckRule.Passes(usage[last.Key]) ? last.Value : best[last.Key].Scheme);

            foreach (var id in open)
            {
                var (sizes, wanted) = (survey.Choices[id], schemes[id].Base.Width * Math.Min(LongestStride, Math.Sqrt(usage[id])));
                var reached = schemes[id].Work is Underpinning ? 0 : Array.FindLastIndex(sizes, size => size.Base.Width <= wanted);
                rungs[id] = Math.Max(rungs[id] + 1, reached);
            }
        }
    }

    private static Dictionary<string, double> Usage(SolvedFootings solved)
    {
        var shared = Checks(findings =>
        {
            solved.CheckStability(findings);
            solved.CheckSettlement(findings);
        }).Where(check => check.Id != "foundation.overturning").ToLookup(check => check.Element);
        return solved.Strips.Select(strip => Worst(strip.Scheme.Id, findings => SolvedFootings.CheckBearing(strip, findings), shared[Balance.Building]))
            .Concat(solved.Pads.Select(pad => Worst(pad.Foot.Id, findings => solved.CheckBase(pad, findings), []))).ToDictionary();

        KeyValuePair<string, double> Worst(string id, Action<FindingsBuilder> own, IEnumerable<Check> ofGrid) =>
            new(id, Checks(own).Concat(shared[id]).Concat(ofGrid).Select(check => check.Utilisation).DefaultIfEmpty().Max());
    }

    private static IReadOnlyList<Check> Checks(Action<FindingsBuilder> check)
    {
        var findings = new FindingsBuilder();
        check(findings);
        return findings.Build().Checks;
    }
}
