using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Frames;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Concrete;

public class FrameDesignTests
{
    private static readonly TestFrame Small = new(2, 1, 2) { Column = "{ material: c30, width: 0.55, depth: 0.55 }" };

    public static TheoryData<string> Awkward =>
        ["secondary beam and cantilevers", "skew beam and turned column", "column on a beam", "flexible floors", "sloping roof with eaves"];

    [Theory]
    [InlineData(1, "NTC2018", "B")]
    [InlineData(2, "NTC2018", "A")]
    [InlineData(3, "NTC2018", "none")]
    [InlineData(4, "NTC2008", "B")]
    [InlineData(5, "NTC2008", "A")]
    public void Designed_frame_passes_an_independent_check_of_its_bars(int seed, string edition, string ductility)
    {
        var random = new Random(seed);
        var frame = Small with { SpanX = random.Next(8, 12) / 2.0, SpanY = random.Next(7, 11) / 2.0, More = $"analysis: {{ ductility: {ductility} }}" };
        var house = TestHouse.Analyse(frame.Yaml().With("code: NTC2018", "code: " + edition));

        var findings = ConcreteStage.Run(house);

        Assert.Empty(findings.Checks.Where(check => !check.Passed).Select(check => $"{check.Element} {check.Id} {check.Utilisation}"));
        Assert.Empty(findings.NotChecked);
        Assert.All(findings.Checks.DistinctBy(check => (check.Id, check.Working.Count)), WorkingTests.Verify);
        var recheck = new FrameRecheck(house, findings);
        foreach (var member in house.Loads.Model.Members)
        {
            if (member.Kind == MemberKind.Beam) recheck.Beam(member);
            else recheck.Column(member);
        }
    }

    [Theory, MemberData(nameof(Awkward))]
    public void Every_member_of_an_awkward_frame_has_bars_and_a_strength_check_and_passes_or_says_why_not(string name)
    {
        var house = TestHouse.Analyse(AwkwardFrames.All[name]);

        var findings = ConcreteStage.Run(house);

        Assert.All(house.Loads.Model.Members, member =>
        {
            Assert.Contains(findings.Checks, check => check.Element == member.Id && check.Kind == CheckKind.Strength);
            Assert.Contains(findings.Reinforcement, bars => bars.Element == member.Id);
        });
        Assert.All(findings.Checks, check => Assert.True(check.Capacity >= 0));
        Assert.Equal(findings.Checks.Count, findings.Checks.DistinctBy(check => (check.Element, check.Id)).Count());
        Assert.Equal(findings.Checks.Any(check => !check.Passed), findings.Warnings.Any(warning => warning.Key == "rc.no-design"));
        Assert.All(findings.Checks.DistinctBy(check => (check.Id, check.Working.Count)), WorkingTests.Verify);
    }

    [Fact]
    public void Frame_inside_a_masonry_house_is_designed_to_stay_elastic()
    {
        var findings = Design(AwkwardFrames.All["beam and post in a masonry house"].With("material: glulam, width: 0.2", "material: c30, width: 0.3"));

        Assert.Contains(findings.Checks, check => check.Id == "rc.beam.hogging");
        Assert.Contains(findings.Assumptions, note => note.Key == "concrete.assume.elastic");
        Assert.DoesNotContain(findings.Checks, check => check.Id == "rc.column.confinement");
    }

    [Fact]
    public void Column_turned_a_quarter_with_its_sides_swapped_gets_the_same_design()
    {
        var upright = Design(Small with { Column = "{ material: c30, width: 0.4, depth: 0.6 }" });
        var turned = Design((Small with { Column = "{ material: c30, width: 0.6, depth: 0.4 }" }).Yaml().With("type: column,", "type: column, direction: 90,"));

        Assert.Equal(upright.Reinforcement.Select(bars => (bars.Element, bars.Diameter, bars.Spacing)),
            turned.Reinforcement.Select(bars => (bars.Element, bars.Diameter, bars.Spacing)));
        Assert.All(upright.Checks.Zip(turned.Checks), pair => Assert.Equal(pair.First.Utilisation, pair.Second.Utilisation, 1e-4));
    }

    [Fact]
    public void Top_bars_are_the_same_on_both_sides_of_a_support_and_the_steel_is_of_a_usual_weight()
    {
        var bars = Design(Small).Reinforcement;
        double Count(string span, string role) =>
            bars.Where(set => set.Element == span && (set.Role == "rc.bars.top" || set.Role == role)).Sum(set => set.Count);
        double Kilograms(ReinforcedPart part) =>
            bars.Where(set => set.Part == part).Sum(set => set.Count * set.Length * 0.006165 * set.Diameter * set.Diameter);

        Assert.Equal(Count("s0/x0/span-1", "rc.bars.top-end"), Count("s0/x0/span-2", "rc.bars.top-start"));
        Assert.InRange(Kilograms(ReinforcedPart.Beam) / (2 * 32 * 0.3 * 0.5), 70, 160);
        Assert.InRange(Kilograms(ReinforcedPart.Column) / (12 * 3 * 0.55 * 0.55), 130, 260);
    }

    [Fact]
    public void Given_bars_are_kept_and_heavy_beams_make_weak_columns_fail()
    {
        var findings = Design(Small with
        {
            Beam = "{ material: c30, width: 0.3, depth: 0.5, reinforcement: { top: { count: 5, diameter: 20 }, bottom: { count: 5, diameter: 20 },"
                + " stirrups: { diameter: 6, spacing: 0.3 } } }",
            Column = "{ material: c30, width: 0.4, depth: 0.4, reinforcement: { bars: { count: 8, diameter: 16 } } }",
        });

        Assert.All(findings.Reinforcement.Where(bars => bars.Part == ReinforcedPart.Beam || bars.Role == "rc.bars.column"),
            bars => Assert.False(bars.Designed));
        Assert.Superset(
            new HashSet<string> { "rc.joint.strong-column", "rc.beam.shear", "rc.beam.stirrup-spacing", "rc.beam.bars-through-joint" },
            findings.Checks.Where(check => !check.Passed).Select(check => check.Id).ToHashSet());
    }

    [Fact]
    public void Beam_that_nothing_fits_fails_and_a_warning_says_what_to_change()
    {
        var findings = Design(new TestFrame(1, 1, 1) { SpanX = 9, SpanY = 8, Beam = "{ material: c30, width: 0.2, depth: 0.3 }" });

        Assert.Contains(findings.Checks, check => check is { Id: "rc.beam.hogging", Passed: false });
        Assert.Contains(findings.Warnings, warning => warning.Text.Contains("Enlarge the beam", StringComparison.Ordinal));
    }

    [Fact]
    public void Window_against_a_column_makes_it_short_and_raises_its_shear()
    {
        double Shear(string opening) =>
            Design(new TestFrame(1, 1, 1) { InStorey = $"walls: [{{ type: infill, from: [0, 0], to: [5, 0], openings: [{opening}] }}]" })
            .Checks.Single(check => check is { Element: "s0/c0-0", Id: "rc.column.shear" }).Demand;

        Assert.True(Shear("{ at: 0.2, width: 2, height: 0.8, sill: 1.5 }") > 3 * Shear("{ at: 1.5, width: 2, height: 0.8, sill: 1.5 }"));
    }

    [Fact]
    public void Slender_column_is_checked_for_buckling_and_a_concrete_brace_is_not_checked()
    {
        var findings = Design(new TestFrame(1, 1, 1)
        {
            Height = 8,
            Column = "{ material: c30, width: 0.25, depth: 0.25 }",
            InStorey = "braces: [{ name: strut, type: column, from: [0, 0], to: [5, 0] }]",
        });

        Assert.Contains(findings.Checks, check => check.Id == "rc.column.buckling");
        Assert.Contains(findings.NotChecked, note => note is { Element: "s0/strut", Key: "rc.not-checked.brace" });
        Assert.All(findings.Checks.DistinctBy(check => check.Id), WorkingTests.Verify);
    }

    [Theory]
    [InlineData("{ material: c30, width: 0.4 }", "depth")]
    [InlineData("{ material: glulam, width: 0.4, depth: 0.4, profile: HEA200 }", "profile")]
    [InlineData("{ material: glulam, width: 0.4, depth: 0.4, reinforcement: {} }", "reinforcement")]
    [InlineData("{ material: c30, width: 0.1, depth: 0.4 }", "width")]
    [InlineData("{ material: c30, width: 0.4, depth: 0.4, reinforcement: { top: { count: 3, diameter: 16 } } }", "reinforcement.top")]
    [InlineData("{ material: c30, width: 0.4, depth: 0.4, reinforcement: { bars: { count: 7, diameter: 16 } } }", "reinforcement.bars.count")]
    public void Column_type_that_makes_no_sense_is_refused_by_its_field(string type, string field)
    {
        var error = Assert.Throws<BadInputException>(() => TestHouse.Read((Small with { Column = type }).Yaml()));

        Assert.Equal("memberTypes.column." + field, Assert.Single(error.Problems).Path);
    }

    private static StageFindings Design(TestFrame frame) => Design(frame.Yaml());

    private static StageFindings Design(string yaml) => ConcreteStage.Run(TestHouse.Analyse(yaml));
}
