using ReconstructionSuite.Contracts.Hazard;

namespace ReconstructionSuite.Contracts.Assessment;

/// <summary>
/// How much of the code's earthquake one check of an existing building can take. If that check fails under the whole earthquake,
/// and this index reaches the target of the works, the check is waived.
/// </summary>
/// <param name="Check">The id of that check.</param>
/// <param name="Index">PGA,C / PGA,D of the limit state.</param>
public sealed record SeismicLimit(string Element, string Check, FailureFamily Family, LimitState State, double Index)
{
    /// <summary>The combination, the pushover or the mechanism in which it is reached.</summary>
    public string? Case { get; init; }

    /// <summary>Years, where the hazard curve was searched. Null where the spectrum was scaled.</summary>
    public double? ReturnPeriod { get; init; }

    /// <summary>The search ended before the check failed.</summary>
    public bool IsLowerBound { get; init; }

    /// <summary>It tells which elements go first, and is no limit of the building: the loss of one pier in a pushover.</summary>
    public bool RanksOnly { get; init; }
}

/// <summary><see cref="Global"/> is the curve of a pushover; <see cref="Bending"/>, <see cref="Shear"/> and <see cref="Joint"/> are of concrete.</summary>
public enum FailureFamily { Global, InPlane, OutOfPlane, Mechanism, Bending, Shear, Joint, Drift, Pounding, Floor, NonStructural, Foundation }
