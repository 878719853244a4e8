using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>The kinds of combination that an existing element is checked in apart, since each failure means something else for the building.</summary>
internal enum Situation { Gravity, Wind, Earthquake }

internal static class Governing
{
    public static Situation SituationOf(this ConcreteBuilding building, LoadCombination combination) =>
        building.Loads.Cases.Zip(combination.Factors).Any(term => term.Second != 0 && term.First.Kind >= LoadKind.WindX) ? Situation.Wind : Situation.Gravity;

    /// <summary>For each element and rule: the worst trial of the first situation that fails, or else the worst of all.</summary>
    /// <param name="situations">In the order of <see cref="Situation"/>.</param>
    public static IEnumerable<Trial> Of(params IEnumerable<Trial>[] situations) => situations
        .SelectMany(trials => trials.GroupBy(trial => (trial.Element, trial.Rule), (_, alike) => Trial.Worst(alike)))
        .GroupBy(trial => (trial.Element, trial.Rule), (_, alike) =>
            alike.FirstOrDefault(trial => !CheckRule.Passes(trial.Utilisation)) ?? Trial.Worst(alike));
}
