using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Codes.Assessment;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Reporting.Markup;
using ReconstructionSuite.Services.Reporting.Sections.Existing;
using ReconstructionSuite.Services.Reporting.Verdicts;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>The answer: which alternatives pass, why the others do not, and what each costs.</summary>
internal static class ComparisonChapter
{
    private const int ReasonsOnCard = 3, MostWithBars = 4;

    public static Chapter Of(RunResults results, IReadOnlyList<AlternativeView> alternatives)
    {
        var cards = Html.Each(alternatives, alternative => Card(alternative, alternative.Name == results.CheapestPassing));
        return new("comparison", Messages.Text("report.comparison"), $"<p class=answer>{Answer(results)}</p><div class=cards>{cards}</div>",
        [
            new("report.comparison.figures", KeyFigures(alternatives)),
            new("report.comparison.cost", Costs(alternatives)),
            new("report.comfort", ComfortSection.Compare(alternatives)),
        ]);
    }

    private static string Answer(RunResults results)
    {
        var (passing, all) = (results.Alternatives.Count(result => result.Verdict == Verdict.Pass), results.Alternatives.Count);
        if (passing == 0) return Messages.Text("report.answer.none");

        var key = all == 1 ? "report.answer.single" : passing == 1 ? "report.answer.only" : "report.answer.cheapest";
        return results.Alternatives.FirstOrDefault(result => result.Name == results.CheapestPassing) is { } cheapest
            ? Messages.Text(key, passing, all, cheapest.Name, Figures.Euros(cheapest.Cost?.Total))
            : Messages.Text("report.answer.unpriced", passing, all);
    }

    private static Html Card(AlternativeView alternative, bool cheapest)
    {
        var result = alternative.Result;
        var price = result.Cost is { Complete: false } bill
            ? Messages.Text("report.at-least", Figures.Euros(bill.Total))
            : Figures.Euros(result.Cost?.Total);
        var description = alternative.Input.Description is { } text ? $"<p class=remark>{text}</p>" : Html.Empty;
        var more = result.Reasons.Count > ReasonsOnCard
            ? $"<a href='#{alternative.Anchor}'>{Messages.Text("report.card.all-reasons", result.Reasons.Count)}</a>"
            : Html.Empty;
        var elsewhere = result.DesignedElsewhere.Count > 0 ? Remark("report.card.elsewhere", result.DesignedElsewhere.Count) : Html.Empty;
        var waived = result.WaivedChecks.Count > 0
            ? Remark("report.card.waived", result.WaivedChecks.Count, result.WaivedChecks.Count(check => !check.Passed))
            : Html.Empty;
        var why = result.Verdict == Verdict.Pass
            ? Paragraph("report.card.passes", result.Checks.Count)
            : NoteLists.Reasons(result.Reasons.Take(ReasonsOnCard));
        return $"""
            <div class='card{(cheapest ? " chosen" : "")}'>
            <p class=name><a href='#{alternative.Anchor}'>{result.Name}</a>{Names.Badge(result.Verdict)}</p>
            <p class=price>{price} {(cheapest ? Tag("good", "report.card.cheapest") : Html.Empty)}</p>
            {description}{why}{more}{waived}{elsewhere}</div>
            """;
    }

    private static Html KeyFigures(IReadOnlyList<AlternativeView> alternatives)
    {
        Cell[] Row(string key, Func<AlternativeView, Cell> cell) => [Messages.Text(key), .. alternatives.Select(cell)];
        Cell[] IfAssessed(string key, Func<AssessmentResult, string?> text) =>
            Row(key, view => (view.Result.Assessment is { } assessment ? text(assessment) : null) ?? Figures.None);
        Cell[][] Assessed() =>
        [
            Row("assessment.report.governing", view => AssessmentSection.Governing(view.Result.Assessment)),
            IfAssessed("assessment.report.target", assessment => AssessmentText.Target(assessment.Target)),
            IfAssessed("assessment.report.class", assessment => AssessmentText.Of(assessment.Class)),
            IfAssessed("assessment.report.risk", AssessmentText.Risk),
        ];
        Cell[][] rows =
        [
            Row("report.figures.verdict", view => Names.Badge(view.Result.Verdict)),
            Row("report.figures.governing", Governing),
            Row("report.figures.utilisation", view => view.Result.Governing is { } check ? CheckTables.Utilisation(check).Content : (Cell)Figures.None),
            Row("report.figures.safety-index", view => AssessmentSection.Index(view.Result)),
            .. alternatives.Any(view => view.Result.Assessment is not null) ? Assessed() : [],
            Row("report.figures.checks", view => Messages.Text(
                "report.figures.counts", view.Result.Checks.Count, view.Result.Checks.Count(check => !check.Passed), view.Result.NotChecked.Count)),
            Row("report.figures.system", view => view.Result.Behaviour is { } behaviour ? Names.Of(behaviour.System) : Figures.None),
            Row("report.figures.weight", view => Figures.Fixed(view.Result.SeismicWeight, 0)),
            Row("report.figures.period-x", view => Figures.Fixed(view.Outcome.Analysis?.PeriodX, 3)),
            Row("report.figures.period-y", view => Figures.Fixed(view.Outcome.Analysis?.PeriodY, 3)),
            Row("report.figures.q", view => Figures.Fixed(view.Result.Behaviour?.Q, 2)),
            Row("report.figures.base-shear", view => view.Outcome.Analysis?.Storeys is [var lowest, ..]
                ? $"{Figures.Fixed(lowest.ShearX, 0)} / {Figures.Fixed(lowest.ShearY, 0)}"
                : Figures.None),
        ];
        return $"<div class=even>{Table.Of(["", .. alternatives.Select(view => view.Name)], rows)}</div>";
    }

    private static Cell Governing(AlternativeView view) => view.Result.Governing is { } check
        ? (Html)$"<a href='#{view.AnchorOf(check.Id)}'>{CheckRanking.Title(check)}</a><br>{Code(check.Element)}<br><small>{check.Clause}</small>"
        : (Cell)Figures.None;

    private static Html Costs(IReadOnlyList<AlternativeView> alternatives)
    {
        var groups = alternatives.SelectMany(view => view.Result.Cost?.Items ?? []).Select(item => item.Group).Distinct().OrderBy(PlaceInBill).ToList();
        if (groups.Count == 0) return Html.Empty;

        static decimal? Sum(AlternativeView view, string group) => view.Result.Cost?.Items.Where(item => item.Group == group).Sum(item => item.Amount);
        var largest = Math.Max(1, groups.Max(group => alternatives.Max(view => Sum(view, group))) ?? 0);
        var hasBars = alternatives.Count <= MostWithBars;
        Cell Amount(AlternativeView view, string group) => hasBars
            ? new($"{Figures.Fixed(Sum(view, group), 0)} {Bars.Share((double)((Sum(view, group) ?? 0) / largest), Palette.High.Fill)}", IsNumber: true)
            : Cell.Number(Sum(view, group), 0);
        Cell[] Total(string key, Func<AlternativeView, decimal?> amount) =>
            [Messages.Text(key), .. alternatives.Select(view => Cell.Number(amount(view), 0))];

        var table = Table.Of(
            [Messages.Text("report.cost.group"), .. alternatives.Select(view => view.Name)],
            [.. groups.Select<string, Cell[]>(group => [BillSection.GroupName(group), .. alternatives.Select(view => Amount(view, group))])],
            Total("report.cost.total", view => view.Result.Cost?.Total),
            Total("report.cost.assumed", view => view.Result.Cost?.Items.Where(item => item.Source is null).Sum(item => item.Amount)),
            Total("report.cost.per-area", view => view.Result.Cost?.Total / GrossArea(view)));
        var incomplete = alternatives.Where(view => view.Result.Cost is { Complete: false });
        var scoped = alternatives.Where(view => view.Input.Cost.Scope is not null);
        return Html.Join(
            (Html)$"<div class='even{(hasBars ? " costs" : "")}'>{table}</div>",
            Html.Each(incomplete, view => Remark("report.cost.incomplete", view.Name)),
            Html.Each(scoped, view => Remark("report.cost.partial", view.Name)));
    }

    /// <summary>A group's key ends in its name. Alternatives of different kinds have different groups, which one order must hold.</summary>
    private static CostGroup PlaceInBill(string group) =>
        Enum.TryParse<CostGroup>(group.Split('.')[^1].Replace("-", ""), ignoreCase: true, out var known) ? known : default;

    private static decimal? GrossArea(AlternativeView view) =>
        view.Outcome.Loads?.Model.Storeys.Sum(storey => storey.GrossArea) is > 0 and var area ? (decimal?)area : null;
}
