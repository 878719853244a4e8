using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.FramePushovers;

public class PoundingTests
{
    private const string Linear = "\nanalysis: { method: modal }";

    [Fact]
    public void Joint_needs_the_demand_of_the_pushover_and_the_estimate_for_the_neighbour()
    {
        var frame = Beside("direction: 0, gap: 0.02");
        var (check, quake) = (Gap(frame.Result), frame.Building.Hazard.LimitStates[LimitState.SLV]);
        var demand = frame.Result.Curves.Where(curve => curve.Case.Heading.X > 0).Max(curve => curve.LimitStates[LimitState.SLV].Demand);

        Assert.False(check.Passed);
        Assert.InRange((check.Demand - (6.0 / 100 * quake.Ag * quake.S)) / demand, 1, 1.25);
        Assert.InRange(frame.Index(FailureFamily.Pounding), 0.2, 0.6);
        WorkingTests.Verify(check);
    }

    [Fact]
    public void Linear_analysis_gives_nearly_the_same_and_more_across_the_weak_direction()
    {
        var (alongX, alongY) = (Gap(Beside("direction: 180, gap: 0.02", Linear).Result), Gap(Beside("direction: 90, gap: 0.02", Linear).Result));

        Assert.InRange(alongX.Demand / Gap(Beside("direction: 0, gap: 0.02").Result).Demand, 0.7, 1.3);
        Assert.True(alongY.Demand > alongX.Demand);
    }

    [Fact]
    public void Joint_at_an_angle_needs_no_less_than_one_across_the_stiffer_direction()
    {
        var gaps = Beside("direction: 0, gap: 0.02 }, { name: skew, direction: 45, gap: 0.02").Result.Findings.Checks
            .Where(check => check.Id == "pounding.gap").ToList();

        Assert.True(gaps[1].Demand > gaps[0].Demand);
    }

    [Fact]
    public void Widening_helps_only_its_own_joint()
    {
        const string Work = "\nworks: [{ name: cut, kind: jointWidening, neighbour: other, gap: 0.15, length: 20 }]";
        var checks = Beside("direction: 0, gap: 0.02 }, { name: other, direction: 180, gap: 0.02", Linear + Work).Result.Findings.Checks;

        Assert.Equal([("neighbours/next", false), ("neighbours/other", true)], checks.Select(check => (check.Element, check.Passed)));
    }

    [Theory]
    [InlineData("[3, 6.1]", true)]
    [InlineData("[4.5]", false)]
    public void Pounding_can_be_accepted_only_where_floor_meets_floor(string levels, bool accepted)
    {
        var findings = Beside($"direction: 0, gap: 0, levels: {levels}, poundingAccepted: true", Linear).Result.Findings;

        Assert.Equal(accepted, findings.Checks.Count == 0);
        Assert.Equal((accepted, 0), (findings.Limits.Single().RanksOnly, findings.Limits.Single().Index));
        Assert.Equal(accepted ? [] : ["pounding.warn.our-floor", "pounding.warn.their-floor"], findings.Warnings.Select(note => note.Key)
            .Where(key => key.EndsWith("floor", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("assessment: { neighbours: [{ name: n, direction: 0, gap: 0.02, levels: [6, 3] }] }", "levels")]
    [InlineData("assessment: { neighbours: [{ name: n, direction: 0, gap: 0.02, poundingAccepted: true }] }", "poundingAccepted")]
    [InlineData("works: [{ name: cut, kind: jointWidening, neighbour: n, gap: 0.1, length: 9 }]", "neighbour")]
    [InlineData("assessment: { neighbours: [{ name: n, direction: 0, gap: 0.2 }] }\n"
        + "works: [{ name: cut, kind: jointWidening, neighbour: n, gap: 0.1, length: 9 }]", "gap")]
    [InlineData("assessment: { frames: { dissipation: high } }", "dissipation")]
    [InlineData("assessment: { frames: { demand: n2 } }" + Linear, "demand")]
    public void Field_that_would_mislead_is_refused(string sections, string field)
    {
        var error = Assert.Throws<BadInputException>(() => TestHouse.Read(OldFrame.Yaml(OldFrame.Plan with { More = sections })));

        Assert.EndsWith(field, Assert.Single(error.Problems).Path, StringComparison.Ordinal);
    }

    private static OldFrame Beside(string fields, string more = "") => OldFrame.With($"assessment: {{ neighbours: [{{ name: next, {fields} }}] }}{more}");

    private static Check Gap(PushoverResult result) => result.Findings.Checks.Single(check => check.Id == "pounding.gap");
}
