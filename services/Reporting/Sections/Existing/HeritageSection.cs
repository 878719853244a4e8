using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using ReconstructionSuite.Services.Reporting.Workings;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections.Existing;

/// <summary>The LV1 screening: its indices, every storey and direction, and the working of the weakest.</summary>
internal static class HeritageSection
{
    public static Html Render(AlternativeView view)
    {
        if (view.Outcome is not { Masonry.Heritage: { } heritage, Loads.Model: var model }) return Html.Empty;

        var rows = heritage.Storeys
            .Zip(model.Storeys, (found, storey) => new[] { Row(storey.Name, "X", found, found.X), Row(storey.Name, "Y", found, found.Y) })
            .Reverse().SelectMany(pair => pair);
        return Html.Join(
            Remark("heritage.report.key"),
            Facts(
                Fact("heritage.report.ground", Figures.Fixed(heritage.GroundAcceleration, 3) + " g"),
                Fact("heritage.report.factor", Figures.Fixed(heritage.AccelerationFactor, 2)),
                Fact("heritage.report.return-period", Bounded(Messages.Text("heritage.report.years", heritage.ReturnPeriod))),
                Fact("heritage.report.index", Bounded(Figures.Fixed(heritage.SafetyIndex, 2))),
                Fact("heritage.report.life", Bounded(Messages.Text("heritage.report.years", heritage.NominalLife)))),
            heritage.IsExtrapolated ? Remark("heritage.report.extrapolated") : Html.Empty,
            heritage.Angle != 0 ? Remark("heritage.report.turned", heritage.Angle) : Html.Empty,
            Table.Of(Table.Headings("heritage.report.columns"), rows),
            Paragraph("heritage.report.weakest", heritage.Storey, heritage.Direction), WorkingTable.Render(heritage.Working));

        string Bounded(string figure) => heritage.IsLowerBound ? "≥ " + figure : figure;
    }

    private static Cell[] Row(string name, string direction, HeritageStorey storey, HeritageDirection along) =>
    [
        name, direction, Number(storey.Weight, 0), Number(storey.Stress, 3), Number(storey.ForceRatio, 3), Number((double)along.Piers, 0),
        Number(along.Area, 2), Number(along.ShearStrength, 4), Number(along.Homogeneity, 3), Number(along.Irregularity, 3), Number(along.Resistance, 0),
    ];
}
