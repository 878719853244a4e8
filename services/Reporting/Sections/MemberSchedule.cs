using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Reporting.Markup;
using ReconstructionSuite.Services.Reporting.Verdicts;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>Columns, beams and braces: one line for those of a type that have the same bars, the most used first.</summary>
internal static class MemberSchedule
{
    public static Html Render(Building building, BuildingModel model, IEnumerable<BarSet> reinforcement, ElementStates states)
    {
        if (model.Members.Count == 0) return Html.Empty;

        var bars = reinforcement.ToLookup(set => set.Element);
        var kinds = Html.Each(model.Members.GroupBy(member => member.Kind).OrderBy(kind => kind.Key), kind =>
        {
            var alike = kind.OrderByDescending(member => states.Of(member.Id).Rank)
                .GroupBy(member => (member.Type, Bars: Arrangement(bars[member.Id])), (_, members) => members.ToList()).ToList();
            var withBars = kind.Any(member => bars.Contains(member.Id));
            var table = Table.Capped(withBars ? "report.members.columns" : "report.members.plain.columns", alike, members =>
            [
                NoteLists.Elements(members.ConvertAll(member => member.Id)),
                (Html)$"{members[0].Type}<br><small class=unbroken>{Names.Section(building.MemberTypes[members[0].Type])}</small>",
                .. withBars ? BarCells(members, bars) : [],
                .. WorstCells(states.Of(members[0].Id).Worst),
            ]);
            return $"<h4>{Names.Of(kind.Key)}</h4><div class=schedule>{Table.FoldedIfLong(alike.Count, table)}</div>";
        });
        return Html.Join(Remark("report.members.key"), kinds);
    }

    /// <summary>What tells one arrangement from another. It is cheaper to make than the words.</summary>
    private static string Arrangement(IEnumerable<BarSet> bars) =>
        string.Join(';', bars.Select(set => FormattableString.Invariant($"{set.Role} {set.Diameter} {set.Spacing ?? set.Count:0.###} {set.Designed}")));

    private static Cell[] BarCells(List<ModelMember> members, ILookup<string, BarSet> bars)
    {
        var lines = Html.Each(bars[members[0].Id].GroupBy(set => set.Role), role =>
            $"<div><b>{string.Join(" + ", role.Select(ReinforcementSection.Layout))}</b> {CheckRanking.Label(role.Key)}</div>");
        return [lines, Number(members.Sum(member => bars[member.Id].Sum(set => set.Count * set.Length * BillArithmetic.BarWeight(set.Diameter))), 0)];
    }

    private static Cell[] WorstCells(Check? worst) =>
        worst is null ? [Figures.None, Number(Figures.None)] : [CheckRanking.Title(worst), CheckTables.Utilisation(worst)];
}
