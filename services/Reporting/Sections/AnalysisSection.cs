using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Reporting.Markup;
using ReconstructionSuite.Services.Reporting.Workings;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>Modes, regularity, the behaviour factor and the storeys' response.</summary>
internal static class AnalysisSection
{
    private const int ShapesDrawn = 3, ModesInOpenTable = 12;

    public static Html Render(LoadsResult loads, AnalysisResult analysis) => Html.Join(
        Facts(
            Fact("report.analysis.method", Names.Of(analysis.Method)),
            Fact("report.figures.system", Names.Of(analysis.Behaviour.System)),
            Fact("report.analysis.dissipative", Names.YesOrNo(analysis.Behaviour.Dissipative)),
            Fact("report.analysis.ductility", HasDuctilityClass(analysis.Behaviour) ? $"CD “{analysis.Behaviour.Ductility}”" : null),
            Fact("report.analysis.regular-plan", Names.YesOrNo(analysis.Regularity.InPlan)),
            Fact("report.analysis.regular-height", Names.YesOrNo(analysis.Regularity.InHeight))),
        Titled("report.modes", Shapes(loads.Model, analysis.Modes), Modes(analysis.Modes)),
        Titled("report.regularity", Table.Of("report.regularity.columns", analysis.Regularity.Criteria, Criterion),
            analysis.Method == AnalysisMethod.Storey && loads.Model.Floors.Count == 0 ? Remark("piers.report.regularity") : Html.Empty),
        Titled("report.q", Paragraph("report.q.used", analysis.Behaviour.Q, analysis.Behaviour.QLimit),
            WorkingTable.Render(analysis.Behaviour.Working)),
        Titled("report.storeys", Storeys(loads.Model, analysis.Storeys), Remark("report.storeys.key")));

    private static bool HasDuctilityClass(SeismicBehaviour behaviour) =>
        behaviour is { Dissipative: true, System: not (LateralSystem.OrdinaryMasonry or LateralSystem.ReinforcedMasonry or LateralSystem.Mixed) };

    /// <summary>The modes with the most mass along X, along Y and in torsion, then the longest ones.</summary>
    private static Html Shapes(BuildingModel model, IReadOnlyList<VibrationMode> modes)
    {
        if (modes.Count == 0) return Html.Empty;

        var numbers = Enumerable.Range(0, modes.Count).ToList();
        int[] leading = [numbers.MaxBy(i => modes[i].MassX), numbers.MaxBy(i => modes[i].MassY), numbers.MaxBy(i => modes[i].MassTorsion)];
        var figures = Html.Each(leading.Union(numbers).Take(ShapesDrawn).Order(), i =>
        {
            var mode = modes[i];
            var caption = Messages.Text("report.modes.caption", i + 1, mode.Period, 100 * mode.MassX, 100 * mode.MassY, 100 * mode.MassTorsion);
            return Figure(caption, ModeShape.Render(model, mode, caption));
        });
        return $"<div class=shapes>{figures}</div>{Remark("report.modes.key")}";
    }

    private static Html Modes(IReadOnlyList<VibrationMode> modes)
    {
        var table = Table.Of("report.modes.columns", modes.Index(), one =>
        {
            var (mode, soFar) = (one.Item, modes.Take(one.Index + 1).ToList());
            double[] shares = [mode.MassX, mode.MassY, mode.MassTorsion, soFar.Sum(other => other.MassX), soFar.Sum(other => other.MassY)];
            return [Figures.Significant(one.Index + 1), Number(mode.Period, 4), .. shares.Select(share => Number(Figures.Percent(share)))];
        });
        return modes.Count <= ModesInOpenTable ? table : Collapsed(Messages.Text("report.modes.all", modes.Count), table);
    }

    private static Cell[] Criterion(RegularityCriterion criterion) =>
    [
        Messages.Text(criterion.Aspect == RegularityAspect.Plan ? "report.regularity.plan" : "report.regularity.height"),
        criterion.Finding.Text,
        criterion.Met ? Tag("good", "report.regularity.met") : Tag("open", "report.regularity.not-met"),
    ];

    private static Html Storeys(BuildingModel model, IReadOnlyList<StoreyResponse> storeys) => Table.Of(
        "report.storeys.columns", storeys.Index().Reverse(), one =>
        [
            model.Storeys[one.Index].Name, Number(one.Item.ShearX, 0), Number(one.Item.ShearY, 0), Number(one.Item.Acceleration, 3),
            Number(1000 * one.Item.Drift, 3), Number(one.Item.Theta, 4),
        ]);
}
