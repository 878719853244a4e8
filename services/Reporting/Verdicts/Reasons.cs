using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Assessments;

namespace ReconstructionSuite.Services.Reporting.Verdicts;

/// <summary>Says why an alternative does not pass: one sentence for each kind of cause, the weightiest first.</summary>
internal static class Reasons
{
    public static IEnumerable<Note> Of(IEnumerable<Note> notAdmissible, Evidence evidence) =>
    [
        .. Summarise(notAdmissible, "verdict.not-admissible"),
        .. evidence.Headline is { } headline ? [headline] : Array.Empty<Note>(),
        .. CheckRanking.ByKind(evidence.Checks.Where(check => !check.Passed && check.Id != Assessor.Reached.Id)).Select(Failure),
        .. Summarise(evidence.NotChecked, "verdict.not-checked"),
    ];

    private static Note Failure(IReadOnlyList<Check> worstFirst)
    {
        var worst = worstFirst[0];
        var key = (CheckRanking.HasNoCapacity(worst), worstFirst.Count) switch
        {
            (true, 1) => "verdict.no-capacity-once",
            (true, _) => "verdict.no-capacity-many",
            (false, 1) => "verdict.fails-once",
            (false, _) => "verdict.fails-many",
        };
        var note = Messages.Note(key, CheckRanking.Title(worst), worstFirst.Count, worst.Element, CheckRanking.ShownUtilisation(worst), worst.Clause);
        return note with { Element = worst.Element };
    }

    private static IEnumerable<Note> Summarise(IEnumerable<Note> notes, string key) =>
        from note in notes
        group note by note.Key into kind
        let first = kind.First()
        select Messages.Note(key, Locate(first, kind.Count() - 1)) with { Element = first.Element };

    private static string Locate(Note note, int others) => (note.Element, others) switch
    {
        (null, 0) => note.Text,
        (null, _) => Messages.Text("verdict.and-more", note.Text, "", others),
        ({ } element, 0) => Messages.Text("verdict.at-element", note.Text, element),
        ({ } element, _) => Messages.Text("verdict.at-element-and-more", note.Text, element, others),
    };
}
