using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Cost;
using ReconstructionSuite.Services.Reporting;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Frames;

namespace ReconstructionSuite.Services.Tests.Reporting;

/// <summary>The frames are analysed, and their designs are made up, so that what the report must show is known.</summary>
public class FrameReportTests
{
    private static readonly string Grid = new TestFrame().Yaml();

    [Theory]
    [InlineData("pinned frame with crossed and V braces")]
    [InlineData("infills, loads and a stairwell")]
    [InlineData("skew beam and turned column")]
    [InlineData("one row of posts under a tilted plane")]
    [InlineData("beam and post in a masonry house")]
    public void Every_member_is_in_a_plan_and_an_elevation(string frame)
    {
        var (page, _, outcome) = Report(AwkwardFrames.All[frame], new());

        Assert.DoesNotContain("NaN", page.Body!.InnerHtml, StringComparison.Ordinal);
        var members = outcome.Loads!.Model.Members.Select(member => member.Id).ToList();
        Assert.Empty(members.Concat(outcome.Loads.Model.Infills.Select(infill => infill.Id)).Except(Shapes(page, "report.plans").Select(IdOf)));
        Assert.Empty(members.Except(Shapes(page, "report.elevations").Select(IdOf)));
    }

    [Fact]
    public void Failed_column_and_pad_are_coloured_and_no_other()
    {
        Point[] square = [new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)];

        var (page, _, _) = Report(
            Grid, new() { Checks = [Shear("s1/c1-1", 1.2), Shear("s0/c0-0/footing", 1.1)], Footings = [new("s0/c0-0/footing", square)] });

        string[] Failed(string section) => [.. Shapes(page, section).Where(shape => shape.GetAttribute("fill") == Palette.Failed.Fill).Select(IdOf)];
        Assert.Equal(["s0/c0-0/footing", "s1/c1-1"], Failed("report.plans"));
        Assert.Equal(["s1/c1-1", "s1/c1-1"], Failed("report.elevations"));
    }

    [Fact]
    public void Members_with_the_same_bars_share_a_line_and_supplies_are_summed()
    {
        static BarSet Bars(string column, int count) => new(column, ReinforcedPart.Column, "role", 20, count, 4) { Designed = true };
        static Supply Bolts(string column) => new(column, SupplyKind.Bolt, Messages.Get("report.total")) { Count = 4 };

        var (page, result, _) = Report(
            Grid, new() { Reinforcement = [Bars("s0/c0-0", 8), Bars("s0/c0-1", 8), Bars("s0/c1-1", 12)], Supplies = [Bolts("s0/c0-0"), Bolts("s0/c0-1")] });

        var shared = Section(page, "report.members").QuerySelectorAll("tr").Single(row => row.TextContent.Contains("8\u00A0Ø20", StringComparison.Ordinal));
        Assert.Equal(("s0/c0-0, s0/c0-1", "158"), (shared.Children[0].TextContent, shared.Children[3].TextContent));
        Assert.Equal("8", Assert.Single(Section(page, "report.supplies").QuerySelectorAll("tbody tr")).Children[3].TextContent);
        Assert.Equal(2, result.Supplies.Count);
    }

    [Fact]
    public void Long_list_of_checks_keeps_its_worst_rows_and_says_how_many_there_are()
    {
        var (page, _, _) = Report(Grid, new() { Checks = [.. Enumerable.Range(1, 400).Select(i => Shear($"s0/x{i}", i / 500.0))] });

        var list = Section(page, "report.lists").TextContent;
        Assert.Contains("s0/x400", list, StringComparison.Ordinal);
        Assert.DoesNotContain("s0/x100", list, StringComparison.Ordinal);
        Assert.Contains("the first 300 of 400", list, StringComparison.Ordinal);
    }

    private static Check Shear(string element, double utilisation) => new()
    {
        Id = "shear",
        Element = element,
        Kind = CheckKind.Strength,
        Clause = "clause",
        Combination = "-",
        Demand = utilisation,
        Capacity = 1,
        Unit = "kN",
        Utilisation = utilisation,
        Passed = utilisation <= 1,
    };

    private static IElement Section(IDocument page, string titleKey) =>
        page.QuerySelectorAll("#alternative-1 section").Single(section => section.QuerySelector("h3")!.LastChild!.TextContent == Messages.Text(titleKey));

    private static IHtmlCollection<IElement> Shapes(IDocument page, string titleKey) => Section(page, titleKey).QuerySelectorAll("polygon");

    private static string IdOf(IElement shape) => shape.TextContent.Split('\n')[0];

    private static (IDocument Page, AlternativeResult Result, AlternativeOutcome Outcome) Report(string yaml, StageFindings design)
    {
        var project = TestHouse.Read(yaml);
        var frame = TestHouse.Analyse(project.Basis, project.Alternatives[0].Building);
        var outcome = new AlternativeOutcome(project.Alternatives[0].Name)
        {
            Loads = frame.Loads,
            Analysis = frame.Analysis,
            Concrete = design,
            Cost = CostStage.Run(project.Alternatives[0], frame.Loads, [design]),
        };
        var results = Comparison.Of(project, frame.Hazard, [outcome]);
        return (new HtmlParser().ParseDocument(HtmlReport.Render(project, results, [outcome])), results.Alternatives[0], outcome);
    }
}
