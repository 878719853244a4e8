using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Assessment;

/// <summary>What the works do to a building.</summary>
/// <param name="Use">After the works.</param>
public sealed record WorksFacts(UseClass Use, WorksClass Intent)
{
    public bool School { get; init; }

    public bool AddsStorey { get; init; }

    /// <summary>Structurally connected, and altering the response.</summary>
    public bool Extension { get; init; }

    public bool ChangeOfUse { get; init; }

    /// <summary>Of the vertical load on the foundations, as a share of what it was.</summary>
    public double LoadIncrease { get; init; }

    public bool SystemTransformed { get; init; }

    /// <summary>The largest share of a storey's weight that new walls and columns carry.</summary>
    public double NewUprightsShare { get; init; }

    public bool UseClassRaised { get; init; }

    /// <summary>Class IV, or a school of class III.</summary>
    public bool IsSensitive => Use == UseClass.IV || (Use == UseClass.III && School);
}

/// <summary>The class of works on an existing building, and the ζE that they must reach. NTC 8.4; Circolare 2019 C8.4.3.</summary>
/// <param name="Triggers">The letters of NTC 2018 8.4.3 that force an upgrade.</param>
/// <param name="RequiredIndex">Null where the code sets none, or where it needs the index before the works and that is not known.</param>
public sealed record WorksCategory(WorksClass Class, IReadOnlyList<string> Triggers, double? RequiredIndex)
{
    public const double LeastGain = 0.1, ForSensitive = 0.6;

    private const double Reduced = 0.8, Noise = 1e-9;

    public static WorksCategory Of(CodeEdition edition, WorksFacts works, double? indexBefore)
    {
        var is2018 = edition == CodeEdition.NTC2018;
        Trigger[] all =
        [
            new("a", works.AddsStorey, 1),
            new("b", works.Extension, 1),
            new("c", (works.ChangeOfUse || (!is2018 && works.UseClassRaised)) && works.LoadIncrease > 0.1 + Noise, Reduced),
            new("d", works.SystemTransformed || (is2018 && works.NewUprightsShare >= 0.5 - Noise), 1),
            new("e", is2018 && works is { UseClassRaised: true, IsSensitive: true }, Reduced),
        ];
        var met = Array.FindAll(all, trigger => trigger.Applies);
        if (met.Length > 0 || works.Intent == WorksClass.Upgrade)
        {
            return new(WorksClass.Upgrade, [.. met.Select(trigger => trigger.Letter)], is2018 ? met.Select(trigger => trigger.Index).Append(Reduced).Max() : 1);
        }

        var hasFigure = is2018 && works is { Intent: WorksClass.Improvement, Use: not UseClass.I };
        return new(works.Intent, [], !hasFigure ? null : works.IsSensitive ? ForSensitive : indexBefore + LeastGain);
    }

    public static bool Reaches(double index, double required) => index >= required - Noise;

    private sealed record Trigger(string Letter, bool Applies, double Index);
}
