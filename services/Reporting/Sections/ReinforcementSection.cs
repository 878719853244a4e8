using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using ReconstructionSuite.Services.Reporting.Verdicts;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>The bars of all but the frame: a line for each arrangement, then every element.</summary>
internal static class ReinforcementSection
{
    public static Html Render(IReadOnlyList<BarSet> reinforcement)
    {
        var arrangements = reinforcement
            .OrderBy(bars => bars.Part).ThenBy(bars => bars.Role, StringComparer.Ordinal)
            .ThenBy(bars => bars.Diameter).ThenBy(bars => bars.Spacing ?? bars.Count)
            .GroupBy(bars => (bars.Part, bars.Role, Layout: Layout(bars), bars.Designed)).ToList();
        var summary = Table.Capped("report.bars.columns", arrangements, same =>
        [
            Names.Of(same.Key.Part), CheckRanking.Label(same.Key.Role), same.Key.Layout,
            Messages.Text(same.Key.Designed ? "report.bars.designed" : "report.bars.given"),
            NoteLists.Elements([.. same.Select(bars => bars.Element).Distinct()]), Number(same.Sum(bars => bars.Count * bars.Length), 0),
        ]);
        var schedule = Table.Capped("report.bars.schedule.columns", reinforcement.OrderBy(bars => bars.Element, StringComparer.Ordinal).ToList(), bars =>
            [Blocks.Code(bars.Element), CheckRanking.Label(bars.Role), Layout(bars), Number(bars.Count, 1), Number(bars.Length, 2)]);
        return Html.Join(summary, Blocks.Collapsed(Messages.Text("report.bars.schedule"), schedule));
    }

    /// <summary>A count that is not whole comes from a rate, such as ties to a square metre, and describes no arrangement.</summary>
    public static string Layout(BarSet bars) =>
        bars.Spacing is { } spacing ? Messages.Text("report.bars.spaced", bars.Diameter, 1000 * spacing)
        : double.IsInteger(bars.Count) ? Messages.Text("report.bars.counted", bars.Diameter, bars.Count)
        : Messages.Text("report.bars.spread", bars.Diameter);
}
