using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Engine.Codes.Members;

/// <summary>The forces at one section of a member, in its own axes.</summary>
public readonly record struct MemberState(string Combination, StationForces Forces) : ICombined
{
    /// <summary>Timber: the factor for the duration of this combination.</summary>
    public double Kmod { get; init; } = 1;
}

/// <summary>A connection of given sizes.</summary>
public abstract record Connection
{
    public abstract IEnumerable<FailureMode<MemberState>> Modes { get; }

    /// <summary>The first that passes in every state; failing that, the one that comes nearest. Null if there are none.</summary>
    public static T? Choose<T>(IEnumerable<T> candidates, IReadOnlyList<MemberState> states)
        where T : Connection
    {
        var (best, least, telling) = (default(T), double.PositiveInfinity, 0);
        foreach (var candidate in candidates)
        {
            var (modes, worst) = (candidate.Modes.ToList(), 0.0);

            // The state that ruled out the last candidate is tried first, and usually rules out this one.
            for (var (first, i) = (telling, 0); i < states.Count && worst < least; i++)
            {
                var index = (first + i) % states.Count;
                foreach (var mode in modes)
                {
                    if (mode.Ratio(states[index]) is var ratio && ratio > worst) (worst, telling) = (ratio, index);
                }
            }

            if (CheckRule.Passes(worst)) return candidate;
            if (worst < least) (best, least) = (candidate, worst);
        }

        return best;
    }

    /// <summary>Adds its checks, and a warning if one fails.</summary>
    /// <param name="advice">The message key of what to change then.</param>
    public void Report(string element, IReadOnlyList<MemberState> states, int count, string advice, FindingsBuilder findings)
    {
        var checks = Modes.Select(mode => mode.Worst(element, states)).ToList();
        checks.ForEach(findings.Add);
        if (checks.Exists(check => !check.Passed)) findings.Warn(element, advice);
        foreach (var supply in Supplies(element)) findings.Add(supply with { Count = count * (supply.Count ?? 1) });
    }

    /// <summary>For one such connection.</summary>
    public abstract IEnumerable<Supply> Supplies(string element);
}
