using System.Globalization;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Properties;

/// <summary>Set <c>RECON_TEST_REBUILT</c> to try more than four buildings of each technology.</summary>
public class RebuiltBuildingTests
{
    private static readonly int Count = int.Parse(Environment.GetEnvironmentVariable("RECON_TEST_REBUILT") ?? "4", CultureInfo.InvariantCulture);

    public static IEnumerable<TheoryDataRow<string, int>> Buildings() =>
        from technology in Rebuilding.All.Keys from seed in Enumerable.Range(0, Count) select new TheoryDataRow<string, int>(technology, seed);

    [Theory]
    [MemberData(nameof(Buildings))]
    public void Every_element_is_answered_for_with_no_negative_resistance_and_alike_after_a_quarter_turn(string technology, int seed)
    {
        var building = Rebuilding.All[technology](seed);

        var (result, turned) = (Pipeline.Result(Box.Basis, building), Pipeline.Result(Box.Basis, Retyping.All["turned"](building)));

        Assert.Empty(result.NotChecked.Where(note => note.Key == "verdict.uncovered").Select(note => note.Element));
        Assert.Empty(result.Checks.Where(check => !(check.Capacity >= 0 && check.Utilisation >= 0)).Select(check => check.Id));
        Assert.Empty(result.Checks.Where(check => check.Kind == CheckKind.Model && !check.Passed).Select(check => check.Id));
        Assert.Empty(result.Checks.CountBy(check => (check.Id, check.Element)).Where(check => check.Value > 1).Select(check => check.Key));
        Assert.True(result.Cost!.Complete);

        Assert.Equal(result.Verdict, turned.Verdict);
        Assert.Equal(result.Periods[0], turned.Periods[0], 4);
        Assert.InRange(turned.Cost!.Total / result.Cost.Total, 0.995m, 1.005m);
        var (before, after) = (Worst(result), Worst(turned));
        Assert.Empty(before.Where(check => !(Math.Abs(after.GetValueOrDefault(check.Key) - check.Value) <= 0.02 * Math.Max(1, check.Value)))
            .Select(check => $"{check.Key}: {check.Value:0.000}, then {after.GetValueOrDefault(check.Key):0.000}"));
    }

    /// <summary>Spans are numbered from the west, so a turn changes which are loaded together, and the results by a little.</summary>
    private static Dictionary<string, double> Worst(AlternativeResult result) => result.Checks.Where(check => check.Kind == CheckKind.Strength)
        .GroupBy(check => check.Id).ToDictionary(kind => kind.Key, kind => kind.Max(check => check.Utilisation));
}
