using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using ReconstructionSuite.Services.Reporting.Verdicts;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>The priced bill, with the source of every price and the measurements behind every quantity.</summary>
internal static class BillSection
{
    public static Html Render(Bill bill)
    {
        var rows = bill.Items.GroupBy(item => item.Group).SelectMany(group => group.Select(Item).Prepend(GroupRow(group))).ToList();
        Cell[] total = [Messages.Text(bill.Complete ? "report.cost.total" : "report.bill.lower-bound"), "", "", "", Number(bill.Total, 2)];
        var measurements = Html.Each(bill.Items, item => Collapsed(
            Messages.Text("report.bill.measured", GroupName(item.Group), item.Description, Figures.Fixed(item.Quantity, 2), Figures.Unit(item.Unit)),
            Table.Capped("report.bill.rows.columns", item.Rows, Measurement)));
        return $"{Remark("report.bill.key", bill.PriceList)}<div class=bill>{Table.Of(Table.Headings("report.bill.columns"), rows, [total])}</div>" +
               $"{Collapsed(Messages.Text("report.bill.measurements"), measurements)}";
    }

    public static string GroupName(string group) => CheckRanking.Label(group);

    private static Cell[] GroupRow(IGrouping<string, BillItem> group) =>
    [
        (Html)$"<b class=group>{GroupName(group.Key)}</b>", Number(""), "", Number(""),
        new Cell($"<b>{Figures.Fixed(group.Sum(item => item.Amount), 2)}</b>", IsNumber: true),
    ];

    private static Cell[] Item(BillItem item)
    {
        var origin = item.UnitPrice is null ? Tag("bad", "report.bill.no-price")
            : item.Source is null ? Tag("open", "report.bill.assumed")
            : $"{item.Source}";
        var code = item.Code is null || item.Code == item.Work ? Html.Empty : $"{Code(item.Code)} · ";
        return
        [
            (Html)$"{item.Description}<br><small>{Code(item.Work)} · {code}{origin}</small>",
            Number(item.Quantity, 2), Figures.Unit(item.Unit), Number(item.UnitPrice, 2), Number(item.Amount, 2),
        ];
    }

    private static Cell[] Measurement(MeasurementRow row) =>
        [Code(row.Element), Number(row.Count, 2), Number(row.Length, 3), Number(row.Width, 3), Number(row.HeightOrWeight, 3), Number(row.Quantity, 2)];
}
