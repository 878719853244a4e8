using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Reporting.Markup;
using ReconstructionSuite.Services.Reporting.Verdicts;
using ReconstructionSuite.Services.Reporting.Workings;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>The checks at three depths: a line for each kind, the worst of each kind worked through, and every one.</summary>
internal static class CheckTables
{
    private const int FailuresShownOpen = 40;

    public static Html Summary(AlternativeView view) => Html.Each(view.Result.Checks.GroupBy(check => check.Kind).OrderBy(kind => kind.Key), kind =>
    {
        var table = Table.Of("report.checks.columns", CheckRanking.ByKind(kind), checks =>
        {
            var (worst, failed) = (checks[0], checks.Count(check => !check.Passed));
            return
            [
                (Html)$"<a href='#{view.AnchorOf(worst.Id)}'>{CheckRanking.Title(worst)}</a>", worst.Clause, Number((double)checks.Count, 0),
                failed == 0 ? Number(Figures.None) : new Cell($"<b class=failed>{failed}</b>", IsNumber: true), Code(worst.Element), Utilisation(worst),
            ];
        });
        return $"<h4>{Names.Of(kind.Key)}</h4><div class=summary>{table}</div>";
    });

    public static Html Workings(AlternativeView view)
    {
        if (view.Result.Checks.Count == 0) return Html.Empty;

        var worst = CheckRanking.ByKind(view.Result.Checks).Select(checks => checks[0]).OrderBy(check => check.Passed).ThenBy(check => check.Kind);
        return Html.Join(
            Remark("report.workings.key"),
            Html.Each(worst, check => Working(check, open: check.Id == view.Result.Governing?.Id, $" id='{view.AnchorOf(check.Id)}'")));
    }

    public static Html Lists(IReadOnlyList<Check> checks)
    {
        var failed = checks.Where(check => !check.Passed).ToList();
        var failures = Html.Each(CheckRanking.ByKind(failed), kind =>
            $"<details class=failures{Open(failed.Count <= FailuresShownOpen)}><summary>{KindHeading(kind)}</summary>{Rows(kind)}</details>");
        var all = Collapsed(Messages.Text("report.lists.all", checks.Count), ByKind(checks));
        return checks.Count == 0 ? Html.Empty
            : failures.IsEmpty ? Html.Join(Paragraph("report.lists.none-failed"), all)
            : Html.Join(Titled("report.lists.failed", failures), Titled("report.lists.full", all));
    }

    public static Html Waived(IReadOnlyList<Check> checks) => checks.Count == 0
        ? Html.Empty
        : $"<div class=waived>{Paragraph("report.waived.key", checks.Count, checks.Count(check => !check.Passed))}" +
          $"{Html.Each(CheckRanking.ByKind(checks), kind => Working(kind[0], open: false, Html.Empty))}" +
          $"{Collapsed(Messages.Text("report.waived.all", checks.Count), ByKind(checks))}</div>";

    public static Cell Utilisation(Check check)
    {
        var shade = CheckRanking.ShowsMargin(check) ? ElementStates.ShadeOf(check) : Palette.Elsewhere;
        return new($"{UtilisationFigure(check)} {Bars.Utilisation(check.Utilisation, shade)}", IsNumber: true);
    }

    private static Html UtilisationFigure(Check check) =>
        check.Passed ? (Html)$"{ElementStates.FigureOf(check)}" : $"<b class=failed>✕ {ElementStates.FigureOf(check)}</b>";

    /// <summary>The anchor is inside the disclosure, so that a link to it opens it.</summary>
    private static Html Working(Check check, bool open, Html anchor)
    {
        var (demand, capacity) = (Figures.WithUnit(check.Demand, check.Unit), Figures.WithUnit(check.Capacity, check.Unit));
        var conclusion = CheckRanking.HasNoCapacity(check)
            ? Messages.Text("report.working.no-capacity", demand, capacity)
            : Messages.Text(check.Passed ? "report.working.passes" : "report.working.fails", demand, capacity, CheckRanking.ShownUtilisation(check));
        var combination = check.Combination == CheckRule.NoCombination ? "" : " · " + check.Combination;
        return $"""
            <details class=check{Open(open)}>
            <summary><span>{CheckRanking.Title(check)}</span>{Code(check.Element)}<span>{Utilisation(check).Content}</span></summary>
            <p class=remark{anchor}>{check.Clause}{combination} · {Code(check.Id)}</p>
            {WorkingTable.Render(check.Working)}<p class='conclusion {(check.Passed ? "good" : "bad")}'>{conclusion}</p></details>
            """;
    }

    private static Html Open(bool open) => open ? $" open" : Html.Empty;

    private static Html ByKind(IEnumerable<Check> checks) => Html.Each(CheckRanking.ByKind(checks), kind => Collapsed(KindHeading(kind), Rows(kind)));

    private static string KindHeading(IReadOnlyList<Check> kind) =>
        Messages.Text("report.lists.kind", CheckRanking.Title(kind[0]), kind[0].Clause, kind.Count);

    private static Html Rows(IReadOnlyList<Check> checks) => Table.Capped("report.lists.columns", checks, check =>
    [
        Code(check.Element), check.Combination, Number(Figures.Significant(check.Demand)), Number(Figures.Significant(check.Capacity)),
        Figures.Unit(check.Unit), new Cell(UtilisationFigure(check), IsNumber: true),
    ]);
}
