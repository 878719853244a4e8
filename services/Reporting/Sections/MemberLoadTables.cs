using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>The characteristic loads on the beams, and what the frame brings down to the foundations.</summary>
internal static class MemberLoadTables
{
    public static Html Render(LoadsResult loads, AnalysisResult? analysis)
    {
        var vertical = Enumerable.Range(0, loads.Cases.Count).Where(i => loads.Cases[i].Kind is not (LoadKind.WindX or LoadKind.WindY)).ToList();
        return Html.Join(
            Titled("report.loads.beams", Beams(loads, vertical)),
            Titled("report.loads.bases", analysis is null ? Html.Empty : Bases(loads, analysis, vertical)));
    }

    private static Html Beams(LoadsResult loads, List<int> cases)
    {
        var spans = loads.Model.Members.Where(member => member.Kind == MemberKind.Beam && loads.MemberLoads.ContainsKey(member.Id))
            .Select(span => (span.Id, span.Length, Mean: cases.ConvertAll(i => loads.MemberLoads[span.Id].Sum(load => load.Forces[i]) / span.Length)));
        var alike = spans.GroupBy(span => string.Join(' ', span.Mean.Append(span.Length).Select(value => Figures.Fixed(value, 2))))
            .OrderByDescending(group => Math.Round(group.First().Mean.Sum(), 6)).ToList();
        if (alike.Count == 0) return Html.Empty;

        var table = Table.Capped([.. Table.Headings("report.loads.beams.columns"), .. cases.Select(i => loads.Cases[i].Name)], alike, group =>
            [NoteLists.Elements([.. group.Select(span => span.Id)]), Number(group.First().Length, 2), .. group.First().Mean.Select(mean => Number(mean, 2))]);
        return Html.Join(Remark("report.loads.beams.key"), Table.FoldedIfLong(alike.Count, table));
    }

    private static Html Bases(LoadsResult loads, AnalysisResult analysis, List<int> cases)
    {
        var seismic = loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);
        double Combined(BaseEffects effects) => cases.Sum(i => seismic.Factors[i] * effects.Cases[i].N);
        Cell[] Row(Cell name, IReadOnlyCollection<BaseEffects> group) =>
            [name, .. cases.Select(i => Number(group.Sum(effects => effects.Cases[i].N), 1)), Number(group.Sum(Combined), 1)];

        var bases = analysis.BaseEffects.OrderByDescending(joint => Math.Round(Combined(joint.Value), 3))
            .ThenBy(joint => joint.Key, StringComparer.Ordinal).ToList();
        if (bases.Count == 0) return Html.Empty;

        var headings = Table.Headings("report.loads.bases.columns");
        var table = Table.Capped(
            [headings[0], .. cases.Select(i => loads.Cases[i].Name), headings[1]], bases, joint => Row(Code(joint.Key), [joint.Value]),
            [Row(Messages.Text("report.total"), [.. analysis.BaseEffects.Values])]);
        var infills = loads.Model.Infills.Where(infill => infill.Storey == 0).Sum(infill => loads.InfillWeights.GetValueOrDefault(infill.Id));
        return Html.Join(
            Remark("report.loads.bases.key"), Table.FoldedIfLong(bases.Count, table),
            infills > 0 ? Remark("report.loads.bases.infills", infills) : Html.Empty);
    }
}
