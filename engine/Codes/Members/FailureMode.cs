using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Engine.Codes.Members;

/// <summary>What acts on something in one combination.</summary>
public interface ICombined
{
    string Combination { get; }
}

public readonly record struct Usage(double Demand, double Capacity)
{
    public double Ratio => CheckRule.Utilisation(Demand, Capacity);

    /// <summary>One term of an interaction. What does not act needs no resistance.</summary>
    public static double Share(double demand, double capacity) => demand == 0 ? 0 : CheckRule.Utilisation(demand, capacity);
}

/// <summary>One way of failing. The same function finds the governing state and, given a working, explains it.</summary>
public sealed record FailureMode<TState>(CheckRule Rule, Func<TState, Working?, Usage> Measure)
    where TState : ICombined
{
    public double Ratio(TState state) => Measure(state, null).Ratio;

    public Check Worst(string element, IEnumerable<TState> states)
    {
        var (governing, working) = (states.MaxBy(Ratio)!, new Working());
        var usage = Measure(governing, working);
        return Rule.Apply(element, governing.Combination, usage.Demand, usage.Capacity, working);
    }
}
