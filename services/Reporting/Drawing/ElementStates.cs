using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using ReconstructionSuite.Services.Reporting.Verdicts;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <param name="Figure">The utilisation to write beside it, if it has one.</param>
/// <param name="Mentioned">Some check or listing names it.</param>
public sealed record ElementState(Shade Shade, string? Figure, string Tooltip, bool Mentioned)
{
    /// <summary>Its worst check of those that show a margin.</summary>
    public Check? Worst { get; init; }

    /// <summary>Higher for an element that needs more attention: its utilisation, and at least 1 if it blocks a pass.</summary>
    public double Rank => Math.Max(Math.Round(Worst?.Utilisation ?? 0, 6), Shade == Palette.Failed || Shade == Palette.NotChecked ? 1 : 0);
}

/// <summary>How each element of an alternative stands. Waived checks do not count, and a rule counts only when it fails.</summary>
public sealed class ElementStates(AlternativeResult result)
{
    public const string Infinite = "∞";

    private const int ChecksInTooltip = 5;

    private readonly ILookup<string, Check> _checks = result.Checks.ToLookup(check => check.Element);
    private readonly ILookup<string?, Note> _notAdmissible = result.NotAdmissible.ToLookup(note => note.Element);
    private readonly ILookup<string?, Note> _notChecked = result.NotChecked.ToLookup(note => note.Element);
    private readonly ILookup<string?, Note> _elsewhere = result.DesignedElsewhere.ToLookup(note => note.Element);
    private readonly Dictionary<string, ElementState> _known = [];

    public static Shade ShadeOf(Check check) => check.Passed ? Palette.OfPassing(check.Utilisation) : Palette.Failed;

    public static string FigureOf(Check check) => CheckRanking.HasNoCapacity(check) ? Infinite : Figures.Fixed(CheckRanking.ShownUtilisation(check), 2);

    /// <summary>It is kept, since a member is in a plan, an elevation and a schedule.</summary>
    public ElementState Of(string id) => _known.TryGetValue(id, out var state) ? state : _known[id] = Of([id]);

    /// <param name="ids">The element, then the others whose findings count for it, such as its wall.</param>
    public ElementState Of(params string[] ids)
    {
        var checks = CheckRanking.WorstFirst(ids.SelectMany(id => _checks[id]).Where(CheckRanking.ShowsMargin)).Take(ChecksInTooltip).ToList();
        List<Note> Notes(ILookup<string?, Note> notes) => [.. ids.SelectMany(id => notes[id])];
        var (notAdmissible, notChecked, elsewhere) = (Notes(_notAdmissible), Notes(_notChecked), Notes(_elsewhere));

        var worst = checks.FirstOrDefault();
        var shade = worst is { Passed: false } || notAdmissible.Count > 0 ? Palette.Failed
            : notChecked.Count > 0 ? Palette.NotChecked
            : elsewhere.Count > 0 ? Palette.Elsewhere
            : worst is null ? Palette.Blank
            : ShadeOf(worst);

        string[] lines =
        [
            ids[0],
            .. notAdmissible.Select(note => Messages.Text("verdict.not-admissible", note.Text)),
            .. notChecked.Select(note => Messages.Text("verdict.not-checked", note.Text)),
            .. elsewhere.Select(note => note.Text),
            .. checks.Select(check => $"{FigureOf(check)}  {CheckRanking.Title(check)}"),
        ];
        var figure = worst is null || shade == Palette.Elsewhere ? null : FigureOf(worst);
        return new ElementState(shade, figure, string.Join('\n', lines), Mentioned: lines.Length > 1) { Worst = worst };
    }
}
