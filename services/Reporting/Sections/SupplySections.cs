using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>What the design stages chose other than bars: connectors, plates, piles and footings.</summary>
internal static class SupplySections
{
    public static Html Schedule(IReadOnlyList<Supply> supplies)
    {
        var alike = supplies.GroupBy(supply => (supply.Kind, supply.Description.Text)).OrderBy(same => same.Key.Kind)
            .ThenBy(same => same.Key.Text, StringComparer.Ordinal).ToList();
        var table = Table.Capped("report.supplies.columns", alike, same =>
        {
            var kind = WorkKind.Of(same.Key.Kind);
            var quantity = same.Sum(supply => (supply.Count ?? 1) * (supply.Length ?? 1) * (supply.Width ?? 1) * (supply.HeightOrWeight ?? 1));
            return
            [
                Messages.Text(kind.Key), same.Key.Text, NoteLists.Elements([.. same.Select(supply => supply.Element).Distinct()]),
                Number(quantity, kind.Unit == PriceUnits.Each ? 0 : 1), Figures.Unit(kind.Unit),
            ];
        });
        return table.IsEmpty ? table : $"<div class=supplies>{table}</div>";
    }

    public static Html Fixings(IReadOnlyDictionary<string, PierFixings> fixings)
    {
        var alike = fixings.OrderBy(pier => pier.Key, StringComparer.Ordinal)
            .GroupBy(pier => (pier.Value.HoldDowns, pier.Value.Brackets, pier.Value.HeadBrackets, pier.Value.JointScrews), pier => pier.Key).ToList();
        var table = Table.Capped("report.fixings.columns", alike, piers =>
            [NoteLists.Elements([.. piers]), Of(piers.Key.HoldDowns), Of(piers.Key.Brackets), Of(piers.Key.HeadBrackets), Of(piers.Key.JointScrews)]);
        return table.IsEmpty ? table : Html.Join(Remark("report.fixings.key"), Table.FoldedIfLong(alike.Count, table));
    }

    private static string Of(Fixing fixing) => fixing.Count == 0 ? Figures.None : Messages.Text("report.fixings.count", fixing.Count, fixing.Product);
}
