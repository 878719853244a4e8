using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>The limit of a floor's check in its plane, whose demand is proportional to the earthquake.</summary>
public static class FloorLimit
{
    private const double Highest = 2;

    /// <param name="yielding">q* of a pushover that set the demand: all of it is there from 1/q* of the earthquake on.</param>
    public static SeismicLimit Of(Check check, double yielding = 1)
    {
        var index = 1 / check.Utilisation / (check.Passed ? 1 : Math.Max(1, yielding));
        return new(check.Element, check.Id, FailureFamily.Floor, LimitState.SLV, Math.Min(Highest, index))
        {
            Case = check.Combination,
            IsLowerBound = index > Highest,
        };
    }
}
