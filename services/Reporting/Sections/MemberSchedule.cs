using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Text;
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
            var roles = Roles(alike.Select(members => bars[members[0].Id]));
            var (plain, withBars) = (Table.Headings("report.members.plain.columns"), Table.Headings("report.members.columns"));
            var table = Table.Capped(roles.Count == 0 ? plain : [.. plain[..2], .. roles.Select(CheckRanking.Label), .. withBars], alike, members =>
            {
                var worst = states.Of(members[0].Id).Worst;
                Cell[] middle = roles.Count > 0 ? BarCells(members, roles, bars) : [worst is null ? Figures.None : CheckRanking.Title(worst)];
                return
                [
                    NoteLists.Elements(members.ConvertAll(member => member.Id)),
                    (Html)$"{members[0].Type} <small class=unbroken>{Names.Section(building.MemberTypes[members[0].Type])}</small>", .. middle,
                    Utilisation(worst),
                ];
            });
            return $"<h4>{Names.Of(kind.Key)}</h4><div class=schedule>{Table.FoldedIfLong(alike.Count, table)}</div>";
        });
        return Html.Join(Remark("report.members.key"), kinds);
    }

    /// <summary>Longitudinal bars before stirrups, each in the order of the member that has most kinds.</summary>
    private static List<string> Roles(IEnumerable<IEnumerable<BarSet>> members) =>
    [
        .. members.OrderByDescending(sets => sets.Count()).SelectMany(sets => sets).DistinctBy(set => set.Role).OrderBy(set => set.Spacing is not null)
            .Select(set => set.Role),
    ];

    /// <summary>What tells one arrangement from another. The length of a stirrup stands for its legs.</summary>
    private static string Arrangement(IEnumerable<BarSet> bars) => string.Join(';', bars.Select(set =>
        FormattableString.Invariant($"{set.Role} {set.Diameter} {set.Spacing ?? set.Count:0.###} {(set.Spacing is null ? 0 : set.Length):0.00}")));

    private static Cell[] BarCells(List<ModelMember> members, List<string> roles, ILookup<string, BarSet> bars) =>
    [
        .. roles.Select<string, Cell>(role => string.Join(" + ", bars[members[0].Id].Where(set => set.Role == role).Select(Short))),
        Number(members.Sum(member => bars[member.Id].Sum(set => set.Count * set.Length * BillArithmetic.BarWeight(set.Diameter))), 0),
    ];

    private static string Short(BarSet bars) =>
        bars.Spacing is { } spacing ? Messages.Text("report.members.spaced", bars.Diameter, 1000 * spacing) : ReinforcementSection.Layout(bars);

    private static Cell Utilisation(Check? worst) => worst is null
        ? Number(Figures.None)
        : new($"<span title='{CheckRanking.Title(worst)}'>{CheckTables.Utilisation(worst).Content}</span>", IsNumber: true);
}
