using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>
/// Finds the share of the earthquake at which each check first fails, by running the checks again. One over the utilisation would not do:
/// the weights do not scale, and a resistance may fall as the building is shaken.
/// </summary>
public static class LimitSearch
{
    /// <summary>The first stands for no earthquake. They include the code's targets.</summary>
    private static readonly double[] Rungs = [1e-6, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1, 1.25, 1.6, 2];

    /// <summary>Of the step in which the first check fails.</summary>
    private const int Halvings = 5;

    /// <param name="checksAt">The seismic checks under a multiple of the earthquake. One that is absent counts as unused.</param>
    /// <param name="familyOf">Null for a check that sets no limit.</param>
    public static IEnumerable<SeismicLimit> Run(
        Func<double, IEnumerable<Check>> checksAt, Func<Check, FailureFamily?> familyOf, LimitState state = LimitState.SLV)
    {
        var trials = new SortedList<double, Dictionary<(string Element, string Id), Check>>();
        foreach (var rung in Rungs) Try(rung);

        var first = Array.FindIndex(Rungs, Fails);
        var (low, high) = first > 0 ? (Rungs[first - 1], Rungs[first]) : default;
        for (var i = 0; i < Halvings && first > 0; i++)
        {
            var middle = Try((low + high) / 2);
            (low, high) = Fails(middle) ? (low, middle) : (middle, high);
        }

        return [.. trials.Values.SelectMany(checks => checks.Values).DistinctBy(check => (check.Element, check.Id)).Select(Limit)];

        bool Fails(double factor) => trials[factor].Values.Any(check => !check.Passed);

        double Try(double factor)
        {
            trials[factor] = checksAt(factor).Where(check => familyOf(check) is not null).GroupBy(check => (check.Element, check.Id))
                .ToDictionary(same => same.Key, same => same.MaxBy(check => check.Utilisation)!);
            return factor;
        }

        SeismicLimit Limit(Check any)
        {
            var (passedAt, used) = (0.0, 0.0);
            foreach (var (factor, checks) in trials)
            {
                var check = checks.GetValueOrDefault((any.Element, any.Id));
                if (check is { Passed: false })
                {
                    var share = passedAt == 0 ? 0 : Math.Max(0, 1 - used) / (check.Utilisation - used);
                    return new(any.Element, any.Id, familyOf(any)!.Value, state, Math.Round(double.Lerp(passedAt, factor, share), 5, MidpointRounding.ToZero))
                    {
                        Case = check.Combination,
                    };
                }

                (passedAt, used) = (factor, check?.Utilisation ?? 0);
            }

            return new(any.Element, any.Id, familyOf(any)!.Value, state, passedAt) { IsLowerBound = true };
        }
    }
}
