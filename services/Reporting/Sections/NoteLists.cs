using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>Reasons, listings, warnings and assumptions.</summary>
internal static class NoteLists
{
    private const int ElementsInOpenList = 3, NotesOfOneKindInOpenList = 4, MostElements = 150;

    public static Html Reasons(IEnumerable<Note> reasons) => $"<ul class=reasons>{Html.Each(reasons, Reason)}</ul>";

    public static Html Findings(AlternativeResult result) => Html.Join(
        Titled("report.notes.not-admissible", Notes(result.NotAdmissible)),
        Titled("report.notes.not-checked", Notes(result.NotChecked)),
        Titled("report.notes.elsewhere", Notes(result.DesignedElsewhere)),
        Titled("report.notes.warnings", Notes(result.Warnings)));

    public static Chapter SharedAssumptions(IReadOnlyList<Note> assumptions) =>
        new("assumptions", Messages.Text("report.shared"), Html.Join(Remark("report.shared.key"), Assumptions(assumptions)), []);

    public static Html OwnAssumptions(IReadOnlyList<Note> assumptions) =>
        $"{Assumptions(assumptions)}<p class=remark><a href='#assumptions'>{Messages.Text("report.assumptions.also")}</a></p>";

    public static Html Elements(IReadOnlyList<string> ids)
    {
        var list = Html.Each(ids.Take(MostElements).Index(), id => $"{(id.Index == 0 ? "" : ", ")}{Code(id.Item)}");
        if (ids.Count > MostElements) list = $"{list} {Messages.Text("report.elements.more", ids.Count - MostElements)}";
        return ids.Count <= ElementsInOpenList ? list : Collapsed(Messages.Text("report.elements", ids[0], ids.Count - 1), list);
    }

    /// <summary>A reason that opens with its first value, the title of a check, has it in bold.</summary>
    private static Html Reason(Note reason) =>
        reason.Values is [{ Text: { } title }, ..] && reason.Text.StartsWith(title, StringComparison.Ordinal)
            ? (Html)$"<li><b>{title}</b>{reason.Text[title.Length..]}</li>"
            : $"<li>{reason.Text}</li>";

    private static Html Assumptions(IEnumerable<Note> assumptions) => Html.Each(assumptions.GroupBy(note => TopicKey(note.Key)), topic =>
    {
        var table = Table.Of("report.assumptions.columns", topic, note =>
            [(Html)$"{note.Text} {Code(note.Element)}", note.Setting is null ? (Cell)Figures.None : Code(note.Setting)]);
        return Titled(topic.Key, $"<div class=assumptions>{table}</div>");
    });

    private static string TopicKey(string noteKey) => noteKey.Split('.')[0] switch
    {
        "hazard" => "report.site",
        "loads" or "actions" or "geometry" or "canopy" => "report.topic.loads",
        "analysis" or "addition" or "piers" => "report.analysis",
        "masonry" or "infill" or "existing-masonry" => "report.topic.masonry",
        "timber" or "xlam" => "report.topic.timber",
        "concrete" or "rc" or "slab" or "existing-rc" => "report.topic.concrete",
        "foundation" or "pile" or "liquefaction" or "footing" => "report.topic.foundations",
        "steel" => "report.topic.steel",
        "envelope" => "report.comfort",
        "assessment" or "pounding" or "heritage" => "assessment.report.title",
        "pushover" or "framepush" => "report.pushover",
        "mechanism" => "report.mechanisms",
        "cost" or "retrofit" => "report.topic.cost",
        _ => "report.topic.other",
    };

    private static Html Notes(IReadOnlyList<Note> notes) =>
        notes.Count == 0 ? Html.Empty : $"<ul class=notes>{Html.Each(notes.GroupBy(note => note.Key), OneKind)}</ul>";

    /// <summary>A sentence stands once with all its elements, and a long run of one kind is folded.</summary>
    private static Html OneKind(IEnumerable<Note> notes)
    {
        var texts = notes.GroupBy(note => note.Text).ToList();
        var items = texts.Take(Table.MostRows)
            .Select<IGrouping<string, Note>, Html>(same => $"<li>{same.Key} {Elements([.. same.Select(note => note.Element).OfType<string>()])}</li>")
            .ToList();
        if (items.Count <= NotesOfOneKindInOpenList) return Html.Join(items);

        var rest = texts.Count > items.Count ? Remark("report.rows-left-out", items.Count, texts.Count) : Html.Empty;
        var others = Collapsed(Messages.Text("report.notes.more", texts.Count - 1), $"<ul class=notes>{Html.Join(items.Skip(1))}</ul>{rest}");
        return $"{items[0]}<li>{others}</li>";
    }
}
