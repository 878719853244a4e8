using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Reporting.Assessments;

/// <summary>Tells from a check's combination which action fails it.</summary>
internal sealed class Situations(LoadsResult loads)
{
    private readonly string[] _winds =
    [
        .. loads.Cases.Where(load => load.Kind is LoadKind.WindX or LoadKind.WindY or LoadKind.WindUplift or LoadKind.WindCanopy).Select(load => load.Name),
        " W",
    ];

    /// <summary>These carry only themselves, and fail under the thrust of people.</summary>
    private readonly HashSet<string> _screens = [.. loads.Model.Parapets.Select(parapet => parapet.Id), .. loads.Model.Infills.Select(infill => infill.Id)];

    /// <summary>Null for a check with no earthquake.</summary>
    public static LimitState? StateOf(Check check) =>
        check.Combination.Length >= 3 && check.Combination.StartsWith("SL", StringComparison.Ordinal)
        && Enum.TryParse<LimitState>(check.Combination.AsSpan(0, 3), out var state) ? state : null;

    public bool IsGravityFailure(Check check) =>
        check is { Passed: false, Kind: CheckKind.Strength, Combination: not CheckRule.NoCombination } && StateOf(check) is null
        && !_screens.Contains(check.Element) && !_winds.Any(wind => check.Combination.Contains(wind, StringComparison.Ordinal));
}
