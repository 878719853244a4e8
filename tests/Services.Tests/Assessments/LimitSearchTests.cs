using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Existing;

namespace ReconstructionSuite.Services.Tests.Assessments;

public class LimitSearchTests
{
    private static readonly CheckRule Rule = new("test", CheckKind.Strength, "test", "");

    [Theory]
    [InlineData(0.5, 1.5, 0, 1 / 3.0)]
    [InlineData(0.2, 0.5, 0, 1.6)]
    [InlineData(0, 1, 1.5, 0.4)]
    [InlineData(1.1, 1, 0, 0)]
    public void Only_the_earthquake_is_scaled_and_the_limit_errs_low(double gravity, double earthquake, double lossOfCapacity, double exact)
    {
        var limit = Assert.Single(Search(factor => [Rule.Apply("pier", "SLV", gravity + (factor * earthquake), 1 - (factor * lossOfCapacity))]));

        Assert.InRange(limit.Index, exact - 0.002, exact + 1e-9);
        Assert.False(limit.IsLowerBound);
    }

    [Fact]
    public void A_check_that_fails_and_then_recovers_is_limited_by_its_first_failure()
    {
        var limits = Search(factor => [Rule.Apply("weak", "SLV", factor is > 0.25 and < 0.5 ? 2 : 0.5, 1), Rule.Apply("strong", "SLV", factor, 9)]).ToList();

        Assert.InRange(limits[0].Index, 0.24, 0.26);
        Assert.Equal((2, true), (limits[1].Index, limits[1].IsLowerBound));
    }

    private static IEnumerable<SeismicLimit> Search(Func<double, IEnumerable<Check>> checksAt) => LimitSearch.Run(checksAt, _ => FailureFamily.InPlane);
}
