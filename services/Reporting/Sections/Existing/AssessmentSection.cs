using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Codes.Assessment;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Reporting.Markup;
using ReconstructionSuite.Services.Reporting.Verdicts;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections.Existing;

/// <summary>ζE before and after the works, what limits it, and the risk class.</summary>
internal static class AssessmentSection
{
    private const int RankedInOpenList = 15;

    public static Html Render(AlternativeView view) => view.Result.Assessment is not { } assessment ? Html.Empty : Html.Join(
        Facts(
            Fact("assessment.report.class", AssessmentText.Of(assessment.Class)),
            Fact("assessment.report.before", assessment.SafetyIndexBefore is { } before ? $"{Index(before)} ({assessment.Before})" : null),
            Fact("report.figures.safety-index", Index(view.Result)),
            Fact("assessment.report.target", AssessmentText.Target(assessment.Target)),
            Fact("assessment.report.risk", AssessmentText.Risk(assessment))),
        (Html)$"<p>{assessment.TargetBasis.Text}</p>",
        assessment is { Bound: IndexBound.AtMost, FailsUnderGravity: false } ? Paragraph("assessment.report.at-most") : Html.Empty,
        Titled("assessment.report.works", WorksTable.Render(view.Input.Building)),
        Titled("assessment.report.families", Families(assessment)),
        Titled("assessment.report.ranking", Ranking(assessment)),
        assessment.Risk is { } risk ? Titled("assessment.report.risk", Columns(Losses(risk, assessment.RiskBefore), Ratings(risk, assessment))) : Html.Empty);

    public static string Index(AlternativeResult result) =>
        result is { SafetyIndex: { } index } ? Index(index, AssessmentText.BoundOf(result))
        : result.Assessment is { FailsUnderGravity: true } ? Messages.Text("assessment.report.gravity")
        : Figures.None;

    /// <summary>The check and the element that set ζE.</summary>
    public static Cell Governing(AssessmentResult? assessment) =>
        assessment?.Governing is { } limit ? (Html)$"{CheckRanking.Label(limit.Check)}<br>{Code(limit.Element)}" : (Cell)Figures.None;

    private static string Index(double index, IndexBound bound = IndexBound.Exact) =>
        bound switch { IndexBound.AtLeast => "≥ ", IndexBound.AtMost => "≤ ", _ => "" } + Figures.Fixed(AssessmentText.Shown(index), 2);

    private static Cell Index(SeismicLimit? limit, double target = 0)
    {
        if (limit is null) return Number(Figures.None);

        var figure = Index(limit.Index, limit.IsLowerBound ? IndexBound.AtLeast : IndexBound.Exact);
        return new(limit.RanksOnly || WorksCategory.Reaches(limit.Index, target) ? (Html)$"{figure}" : $"<b class=failed>✕ {figure}</b>", IsNumber: true);
    }

    private static Html Families(AssessmentResult assessment)
    {
        static SeismicLimit? At(IEnumerable<SeismicLimit> limits, LimitState state) => limits.FirstOrDefault(limit => limit.State == state);
        var families = assessment.Families.GroupBy(limit => limit.Family).OrderBy(family => At(family, LimitState.SLV)?.Index ?? double.PositiveInfinity);
        return Table.Of("assessment.report.families.columns", families, family =>
        {
            var first = At(family, LimitState.SLV) ?? At(family, LimitState.SLD) ?? family.First();
            return
            [
                Name(family.Key), Index(At(family, LimitState.SLV), assessment.Target), Index(At(family, LimitState.SLD)), Code(first.Element),
                CheckRanking.Label(first.Check), first.Case,
            ];
        });
    }

    private static Html Ranking(AssessmentResult assessment)
    {
        if (assessment.Ranking.Count == 0) return Html.Empty;

        Cell[] Row((int Index, SeismicLimit Item) row) =>
        [
            Number(row.Index + 1.0, 0), Code(row.Item.Element), Index(row.Item, assessment.Target),
            CheckRanking.Label(row.Item.Check) + (row.Item.RanksOnly ? " *" : ""), row.Item.Case,
        ];
        var rows = assessment.Ranking.Index().ToList();
        return Html.Join(
            Table.Of("assessment.report.ranking.columns", rows.Take(RankedInOpenList), Row),
            Collapsed(
                Messages.Text("assessment.report.ranking.rest", rows.Count - RankedInOpenList),
                Table.Capped("assessment.report.ranking.columns", rows[Math.Min(rows.Count, RankedInOpenList)..], Row)),
            assessment.Ranking.Any(limit => limit.RanksOnly) ? Remark("assessment.report.ranking.key") : Html.Empty);
    }

    private static Html Losses(RiskRating now, RiskRating? before)
    {
        static ChartLine Line(string key, string colour, RiskRating rating)
        {
            static Point At(LossPoint point) => new(100 * point.Frequency, 100 * point.Loss);
            return new(Messages.Text(key), colour, [.. rating.Losses.Select(At), new(0, 100)])
            {
                Marks = [.. rating.Losses.Select(point => new ChartMark(At(point), point.State, Square: false))],
            };
        }

        ChartLine[] earlier = before is null ? [] : [Line("assessment.report.losses.before", Palette.Muted, before)];
        var title = Messages.Text("assessment.report.losses");
        return Figure(title, LineChart.Render(
            title, Messages.Text("assessment.report.losses.x"), Messages.Text("assessment.report.losses.y"),
            [Line("assessment.report.losses.now", Palette.Ink, now), .. earlier]));
    }

    private static Html Ratings(RiskRating now, AssessmentResult assessment)
    {
        static Cell[] Row(string key, RiskRating rating) =>
        [
            Messages.Text(key), Number(rating.Pam, 2), AssessmentText.Of(rating.PamClass), Number(Math.Floor(10 * rating.Isv) / 10, 1),
            AssessmentText.Of(rating.IsvClass), (Html)$"<b>{AssessmentText.Of(rating.Class)}</b>",
        ];
        Cell[][] earlier = assessment.RiskBefore is { } before ? [Row("assessment.report.losses.before", before)] : [];
        var table = Table.Of(Table.Headings("assessment.report.risk.columns"), [.. earlier, Row("assessment.report.losses.now", now)]);
        var periods = Table.Of("assessment.report.losses.columns", now.Losses, point =>
            [point.State, Number(1 / point.Frequency, 0), Number(100 * point.Frequency, 3), Number(100 * point.Loss, 0)]);
        var gain = assessment.ClassesGained is { } gained ? Paragraph("assessment.report.risk.gained", gained) : Html.Empty;
        return $"<div>{table}{gain}{periods}</div>";
    }

    private static string Name(FailureFamily family) => Messages.Text(family switch
    {
        FailureFamily.Global => "assessment.family.global",
        FailureFamily.InPlane => "assessment.family.in-plane",
        FailureFamily.OutOfPlane => "assessment.family.out-of-plane",
        FailureFamily.Mechanism => "assessment.family.mechanism",
        FailureFamily.Bending => "assessment.family.bending",
        FailureFamily.Shear => "assessment.family.shear",
        FailureFamily.Joint => "assessment.family.joint",
        FailureFamily.Drift => "assessment.family.drift",
        FailureFamily.Pounding => "assessment.family.pounding",
        FailureFamily.Floor => "assessment.family.floor",
        FailureFamily.NonStructural => "assessment.family.non-structural",
        _ => "assessment.family.foundation",
    });
}
