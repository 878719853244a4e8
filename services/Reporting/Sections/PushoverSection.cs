using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Codes.Assessment;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>The 24 curves, their demands, and the damage of the worst along each axis.</summary>
internal static class PushoverSection
{
    private const double PageWidth = 1040, LargestScale = 30;

    public static Html Render(BuildingModel model, AlternativeResult result, PushoverSummary pushover) => pushover.Curves[0].Frame is null
        ? OfMasonry(model, result, pushover)
        : FrameCurvesSection.Render(pushover.Curves, result.Assessment?.FailsUnderGravity ?? false);

    private static Html OfMasonry(BuildingModel model, AlternativeResult result, PushoverSummary pushover) => Html.Join(
        pushover.Waived ? $"<div class=callout>{Paragraph("report.pushover.waived")}</div>" : Html.Empty,
        Facts(
            Fact("report.figures.safety-index", Index(result.SafetyIndex, pushover.IsLowerBound)),
            Fact("report.pushover.scaled", Figures.Fixed(pushover.ScaledIndex, 2)),
            Fact("report.pushover.governing", pushover.Governing)),
        Remark("report.pushover.indices"),
        Titled("report.pushover.cases", Table.Of("report.pushover.columns", pushover.Curves, Row), Remark("report.pushover.key")),
        Html.Each(pushover.Damage, damage => Worst(model, pushover.Curves.Single(curve => curve.Case.Name == damage.Case), damage)),
        Collapsed(Messages.Text("report.pushover.all-curves"), Columns(pushover.Curves.Select(Chart))));

    /// <summary>An index is rounded down, so that one that fails never shows as 1.00.</summary>
    public static string Index(double? index, bool isLowerBound = false) =>
        (isLowerBound ? "≥ " : "") + Figures.Fixed(index is { } value ? AssessmentText.Shown(value) : null, 2);

    private static Cell[] Row(PushoverCurve curve)
    {
        var safety = curve.LimitStates.GetValueOrDefault(LimitState.SLV);
        Cell Scaled(LimitState state) => curve.LimitStates.GetValueOrDefault(state)?.ScaledIndex is not { } index ? Number(Figures.None)
            : new Cell(index < 1 ? $"<span class='tag bad'>{Index(index)}</span>" : (Html)$"{Index(index)}", IsNumber: true);
        return
        [
            (Html)$"<span class=unbroken>{curve.Case.Name}</span>", Number(curve.Points.Max(point => point.Shear), 0), Number(safety?.Period, 3),
            Number(safety?.QStar, 2),
            Number(1000 * safety?.Demand, 1), Number(1000 * safety?.Capacity, 1), Number(Index(safety?.Index.Value, safety?.Index.IsLowerBound ?? false)),
            Scaled(LimitState.SLO), Scaled(LimitState.SLD), Scaled(LimitState.SLV), Scaled(LimitState.SLC), End(curve),
        ];
    }

    private static string End(PushoverCurve curve) => curve.End switch
    {
        CurveEnd.LossOfStrength when curve.Frame is not null => Messages.Text("framepush.report.end.strength"),
        CurveEnd.DriftExhausted when curve.Frame is not null => Messages.Text("framepush.report.end.drift"),
        CurveEnd.BeyondDemand => Messages.Text("framepush.report.end.demand"),
        CurveEnd.LossOfStrength => Messages.Text("report.pushover.end.strength"),
        CurveEnd.WallFailed => Messages.Text("report.pushover.end.wall", curve.EndsAt!),
        CurveEnd.GravityCollapse => Messages.Text("report.pushover.end.gravity"),
        CurveEnd.DriftExhausted => Messages.Text("report.pushover.end.drift"),
        _ => Messages.Text("report.pushover.end.solver"),
    };

    private static Html Worst(BuildingModel model, PushoverCurve curve, CurveDamage damage)
    {
        var end = curve.Points[^1].Displacement + 1e-7;
        var legend = Svg.Legend(WallElevation.Shades.Select<Shade, Html>(shade => $"{Svg.Swatch(shade.Fill)}{Messages.Text(shade.Key)}"));
        var atDemand = curve.LimitStates.GetValueOrDefault(LimitState.SLV)?.Demand is { } demand && demand < end
            ? Collapsed(Messages.Text("report.pushover.damage-demand", 1000 * demand), Elevations(model, curve, damage, demand))
            : Html.Empty;
        return Html.Join(
            (Html)$"<h4>{Messages.Text("report.pushover.worst", curve.Case.Name)}</h4>", Columns(Chart(curve)),
            Paragraph("report.pushover.damage-end", 1000 * end), legend, Elevations(model, curve, damage, end), atDemand);
    }

    private static Html Elevations(BuildingModel model, PushoverCurve curve, CurveDamage damage, double displacement)
    {
        var (lines, members) = (WallLine.Along(model, curve.Case.Heading).ToList(), damage.Members.ToDictionary(member => member.Element));
        var scale = Math.Min(LargestScale, PageWidth / lines.Select(line => line.End - line.Start).DefaultIfEmpty(1).Max());
        var drawings = Html.Each(lines, line =>
        {
            var name = string.Join(", ", line.Walls.Select(wall => wall.Id.Split('/', 2)[1]).Distinct());
            return Figure(name, WallElevation.Render(model, line, id => WallElevation.ShadeOf(members.GetValueOrDefault(id), displacement), scale, name));
        });
        return $"<div class=elevations>{drawings}</div>";
    }

    /// <summary>The curve, and its bilinear at the control point.</summary>
    public static ChartLine[] CurveLines(PushoverCurve curve)
    {
        var (yield, ultimate) = (Yield(curve), 1000 * curve.Oscillator.Participation * curve.Bilinear!.UltimateDisplacement);
        return
        [
            new(Messages.Text("report.pushover.curve"), Palette.Series(0),
                [.. curve.Points.Select(point => new Point(1000 * point.Displacement, point.Shear))]),
            new(Messages.Text("report.pushover.bilinear"), Palette.Series(1), [default, yield, new(ultimate, yield.Y)]),
        ];
    }

    public static Html Chart(PushoverCurve curve, IReadOnlyList<ChartLine> lines)
    {
        var caption = $"{curve.Case.Name}: {End(curve)}";
        return Figure(caption, LineChart.Render(caption, Messages.Text("report.pushover.x"), Messages.Text("report.pushover.y"), lines));
    }

    private static Point Yield(PushoverCurve curve) =>
        new(1000 * curve.Oscillator.Participation * curve.Bilinear!.YieldDisplacement, curve.Oscillator.Participation * curve.Bilinear.YieldForce);

    private static Html Chart(PushoverCurve curve)
    {
        if (curve.Bilinear is null) return Html.Empty;

        var (yield, safety) = (Yield(curve), curve.LimitStates[LimitState.SLV]);
        Point OnBilinear(double displacement) => new(1000 * displacement, yield.Y * Math.Min(1, 1000 * displacement / yield.X));
        var demand = OnBilinear(safety.Demand);
        return Chart(curve,
        [
            .. CurveLines(curve),
            new(Messages.Text("report.pushover.demand", demand.X), Palette.Series(5), [demand with { Y = 0 }, demand]),
            new(Messages.Text("report.pushover.capacity", 1000 * safety.Capacity), Palette.Series(2),
                [new(1000 * safety.Capacity, 0), OnBilinear(safety.Capacity)]),
        ]);
    }
}
