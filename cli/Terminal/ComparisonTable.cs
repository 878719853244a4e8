using System.Globalization;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Codes.Assessment;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Cli.Terminal;

/// <summary>The alternatives side by side, and under them why each passes or does not.</summary>
internal static class ComparisonTable
{
    private const int ReasonsShown = 5;
    private const int NameWidth = 26;

    /// <summary>A space between thousands is misread in no locale.</summary>
    private static readonly NumberFormatInfo Grouped = new() { NumberGroupSeparator = " " };

    public static IEnumerable<string> Lines(RunResults results)
    {
        GridColumn[] columns =
        [
            new(Messages.Text("cli.table.alternative"), MaxWidth: NameWidth),
            new(Messages.Text("cli.table.verdict")),
            new(Messages.Text("cli.table.utilisation"), AlignRight: true),
            new(Messages.Text("cli.table.safety-index"), AlignRight: true),
            new(Messages.Text("cli.table.weight"), AlignRight: true),
            new(Messages.Text("cli.table.period"), AlignRight: true),
            new(Messages.Text("cli.table.behaviour"), AlignRight: true),
            new(Messages.Text("cli.table.cost"), AlignRight: true),
        ];
        return
        [
            .. TextGrid.Paragraph($"{results.Project} ({results.Code})"),
            "",
            .. TextGrid.Table(columns, results.Alternatives.Select(Row)),
            .. results.Alternatives.SelectMany(Explanation),
            "",
            .. results.Hazard.Findings.Warnings.SelectMany(warning => TextGrid.Paragraph(Messages.Text("cli.site-warning", warning.Text))),
            .. TextGrid.Paragraph(Conclusion(results)),
        ];
    }

    private static string[] Row(AlternativeResult result) =>
    [
        result.Name,
        Name(result.Verdict),
        Utilisation(result.Governing),
        Index(result),
        Figure(result.SeismicWeight, "N0"),
        Figure(result.Periods is [var longest, ..] ? longest : null, "N3"),
        Figure(result.Behaviour?.Q, "N2"),
        (result.Cost is { Complete: false } ? ">= " : "") + Figure(result.Cost?.Total, "N0"),
    ];

    private static string Index(AlternativeResult result) => result.SafetyIndex is { } index
        ? AssessmentText.BoundOf(result) switch { IndexBound.AtLeast => ">= ", IndexBound.AtMost => "<= ", _ => "" } + Figure(AssessmentText.Shown(index), "N2")
        : "-";

    private static IEnumerable<string> Assessed(AssessmentResult assessment)
    {
        yield return Messages.Text("cli.table.works", AssessmentText.Of(assessment.Class), AssessmentText.Target(assessment.Target));
        if (assessment.SafetyIndexBefore is { } before) yield return Messages.Text("cli.table.before", AssessmentText.Shown(before), assessment.Before!);
        if (AssessmentText.Risk(assessment) is { } risk) yield return Messages.Text("cli.table.risk", risk.Replace("→", "->", StringComparison.Ordinal));
    }

    private static IEnumerable<string> Explanation(AlternativeResult result)
    {
        var points = result.Reasons.Take(ReasonsShown).Select(reason => reason.Text).ToList();
        if (result.Reasons.Count > ReasonsShown) points.Add(Messages.Text("cli.table.more-reasons", result.Reasons.Count - ReasonsShown));
        if (result.Governing is { Passed: true } check)
        {
            points.Add(Messages.Text("cli.table.governing", Messages.Text(check.Id), check.Element, Utilisation(check), check.Clause));
        }

        if (result.Assessment is { } assessment) points.Add(string.Join(' ', Assessed(assessment)));
        if (result.DesignedElsewhere.Count > 0) points.Add(Messages.Text("cli.table.elsewhere", result.DesignedElsewhere.Count));
        if (result.Warnings.Count > 0) points.Add(Messages.Text("cli.table.warnings", result.Warnings.Count));

        return ["", .. TextGrid.Paragraph($"{result.Name}: {Name(result.Verdict)}"), .. points.SelectMany(point => TextGrid.Paragraph(point, "  - "))];
    }

    private static string Conclusion(RunResults results) =>
        results.CheapestPassing is { } cheapest ? Messages.Text("cli.table.cheapest", cheapest)
        : results.Alternatives.Any(result => result.Verdict == Verdict.Pass) ? Messages.Text("cli.table.cheapest-unknown")
        : Messages.Text("cli.table.none-passes");

    /// <summary>A failure never rounds down to 1.00.</summary>
    private static string Utilisation(Check? check) => check switch
    {
        { Utilisation: >= Check.NoCapacity } => Messages.Text("cli.table.no-capacity"),
        { Passed: false } => Figure(Math.Max(check.Utilisation, 1.01), "N2"),
        _ => Figure(check?.Utilisation, "N2"),
    };

    private static string Figure(IFormattable? value, string format) => value?.ToString(format, Grouped) ?? "-";

    private static string Name(Verdict verdict) => Messages.Text(verdict switch
    {
        Verdict.Pass => "cli.verdict.pass",
        Verdict.Fail => "cli.verdict.fail",
        Verdict.NotAdmissible => "cli.verdict.not-admissible",
        _ => "cli.verdict.incomplete",
    });
}
