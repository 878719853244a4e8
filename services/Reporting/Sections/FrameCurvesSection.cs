using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>The 16 curves of a concrete frame, with the points at which each family of checks first fails.</summary>
internal static class FrameCurvesSection
{
    private static readonly (FailureFamily Family, string Key)[] Families =
    [
        (FailureFamily.Bending, "framepush.report.bending"), (FailureFamily.Shear, "framepush.report.shear"),
        (FailureFamily.Joint, "framepush.report.joint"), (FailureFamily.Global, "framepush.report.global"),
    ];

    /// <param name="failsUnderGravity">The curves are then drawn without any index.</param>
    public static Html Render(IReadOnlyList<PushoverCurve> curves, bool failsUnderGravity)
    {
        var all = Collapsed(Messages.Text("report.pushover.all-curves"), Columns(curves.Select(Chart)));
        if (failsUnderGravity) return Html.Join(Paragraph("framepush.report.gravity"), all);

        var worst = curves.Where(curve => curve.Bilinear is not null).GroupBy(curve => curve.Case.Heading.X != 0)
            .Select(direction => direction.MinBy(curve => Math.Round(curve.LimitStates[LimitState.SLV].Index.Value, 6))!).ToList();
        return Html.Join(
            Paragraph(curves[0].Frame!.Method == DemandMethod.N2 ? "framepush.report.n2" : "framepush.report.spectrum"),
            Titled("framepush.report.cases", Table.Of("framepush.report.columns", curves, Row), Remark("framepush.report.key")),
            Html.Each(worst, curve => Html.Join(
                (Html)$"<h4>{Messages.Text("report.pushover.worst", curve.Case.Name)}</h4>",
                Columns(Chart(curve), Table.Of("framepush.report.failures", curve.Frame!.Failures, Row)))),
            all);
    }

    private static Cell[] Row(PushoverCurve curve)
    {
        var safety = curve.LimitStates.GetValueOrDefault(LimitState.SLV);
        return
        [
            (Html)$"<span class=unbroken>{curve.Case.Name}</span>", Number(curve.Points.Max(point => point.Shear), 0), Number(safety?.Period, 2),
            Number(1000 * safety?.Demand, 1), Number(1000 * safety?.Capacity, 1), .. Families.Select(each => Index(First(curve, each.Family)?.Index)),
            .. ((LimitState[])[LimitState.SLO, LimitState.SLD, LimitState.SLC]).Select(state => Index(curve.LimitStates.GetValueOrDefault(state)?.Index)),
        ];
    }

    private static Cell[] Row(CurveFailure failure) =>
    [
        Code(failure.Element), Messages.Text(Families.Single(each => each.Family == failure.Family).Key), Number(1000 * failure.Displacement, 1),
        Index(failure.Index),
    ];

    private static Cell Index(SafetyIndex? index) => Number(PushoverSection.Index(index?.Value, index?.IsLowerBound ?? false));

    private static CurveFailure? First(PushoverCurve curve, FailureFamily family) => curve.Frame!.Failures.FirstOrDefault(failure => failure.Family == family);

    private static Html Chart(PushoverCurve curve)
    {
        if (curve.Bilinear is null) return Html.Empty;

        var (demand, peak) = (1000 * curve.LimitStates[LimitState.SLV].Demand, curve.Points.Max(point => point.Shear));
        var firsts = from each in Families.Index()
                     let failure = First(curve, each.Item.Family)
                     where failure is not null
                     let point = new Point(1000 * failure.Displacement, ShearAt(curve, failure.Displacement))
                     let name = Messages.Text("framepush.report.first", Messages.Text(each.Item.Key), point.X)
                     select new ChartLine(name, Palette.Series(2 + each.Index), [point with { Y = 0 }, point])
                     {
                         Marks = [new(point, failure.Element, Square: false)],
                     };
        ChartLine[] lines =
        [
            .. PushoverSection.CurveLines(curve).Take(curve.Frame!.Method == DemandMethod.N2 ? 2 : 1),
            new(Messages.Text("report.pushover.demand", demand), Palette.Muted, [new(demand, 0), new(demand, peak)]), .. firsts,
        ];
        return PushoverSection.Chart(curve, lines);
    }

    private static double ShearAt(PushoverCurve curve, double displacement) => curve.Points.Zip(curve.Points.Skip(1))
        .Where(pair => pair.Second.Displacement >= displacement && pair.Second.Displacement > pair.First.Displacement)
        .Select(pair => double.Lerp(pair.First.Shear, pair.Second.Shear,
            (displacement - pair.First.Displacement) / (pair.Second.Displacement - pair.First.Displacement)))
        .FirstOrDefault(curve.Points[^1].Shear);
}
