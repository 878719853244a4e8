using AngleSharp.Html.Parser;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting;

namespace ReconstructionSuite.Services.Tests.Reporting;

public class ExampleReportTests
{
    [Theory, MemberData(nameof(ExampleRun.Names), MemberType = typeof(ExampleRun))]
    public void Stages_overlook_no_element_and_make_each_titled_check_once(string example) =>
        Assert.All(ExampleRun.Of(example).Results.Alternatives, result =>
        {
            Assert.DoesNotContain(result.NotChecked, note => note.Key == "verdict.uncovered");
            Assert.Distinct(result.Checks.Select(check => (check.Id, check.Element)));
            Assert.DoesNotContain(result.Checks.Concat(result.WaivedChecks), check => !Messages.Exists(check.Id));
        });

    [Fact]
    public void Flagship_report_draws_every_pier_works_every_kind_of_check_and_stays_small()
    {
        var run = ExampleRun.Of("castelnuovo");

        var html = HtmlReport.Render(run.Project, run.Results, run.Outcomes);

        Assert.InRange(html.Length, 1, 1_500_000 * run.Results.Alternatives.Count);
        Assert.DoesNotContain("NaN", html, StringComparison.Ordinal);
        var page = new HtmlParser().ParseDocument(html);
        foreach (var (index, result) in run.Results.Alternatives.Index())
        {
            var chapter = page.QuerySelector($"#alternative-{index + 1}")!;
            var drawn = chapter.QuerySelectorAll("polygon").Select(shape => shape.TextContent.Split('\n')[0]);
            Assert.Empty(run.Outcomes[index].Loads!.Model.Walls.SelectMany(wall => wall.Piers).Select(pier => pier.Id).Except(drawn));
            Assert.Equal(result.Checks.DistinctBy(check => check.Id).Count(), chapter.QuerySelectorAll(".check [id]").Length);
        }
    }
}
