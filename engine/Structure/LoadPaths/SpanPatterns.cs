using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;

namespace ReconstructionSuite.Engine.Structure.LoadPaths;

/// <summary>Pattern loading: alternate spans, and each two adjacent ones, shifted by one span from storey to storey.</summary>
public static class SpanPatterns
{
    public static List<LoadPattern> Of(LoadsResult loads) =>
    [
        .. from loadCase in Enumerable.Range(0, loads.Cases.Count)
           where loads.Cases[loadCase].Kind == LoadKind.Imposed && loads.MemberLoads.Values.Any(span => span.Any(load => load.Forces[loadCase] != 0))
           let longest = loads.Model.Members.Select(span => span.PlaceInRow + 1).DefaultIfEmpty().Max()
           from period in (int[])(longest > 2 ? [2, 3] : [2])
           from skipped in Enumerable.Range(0, period)
           select new LoadPattern(loadCase, period, skipped),
    ];

    public static bool IsLoaded(LoadPattern pattern, ModelMember member) =>
        member.Kind != MemberKind.Beam || (member.PlaceInRow + member.Storey) % pattern.Period != pattern.Skipped;

    /// <summary>One pattern for each arrangement of the spans, if the combination has an imposed load on them.</summary>
    public static IEnumerable<LoadPattern> Arrangements(IReadOnlyList<LoadPattern> patterns, LoadCombination combination) =>
        patterns.FirstOrDefault(pattern => combination.Factors[pattern.Case] > 0) is { } first ? patterns.Where(pattern => pattern.Case == first.Case) : [];

    /// <summary>A mark for each span of the period: <c>[Q-Q]</c>.</summary>
    public static string Name(LoadPattern pattern) => $"[{new string('Q', pattern.Skipped)}-{new string('Q', pattern.Period - pattern.Skipped - 1)}]";
}
