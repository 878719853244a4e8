using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Reporting.Markup;
using ReconstructionSuite.Services.Reporting.Sections.Existing;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>One alternative, from its verdict down to its bill. A stage that gave no result has no section.</summary>
internal static class AlternativeChapter
{
    public static Chapter Of(AlternativeView view)
    {
        var (result, loads, analysis) = (view.Result, view.Outcome.Loads, view.Outcome.Analysis);
        var states = new ElementStates(result);
        HashSet<string> members = [.. loads?.Model.Members.Select(member => member.Id) ?? []];
        var inMembers = result.Reinforcement.ToLookup(bars => bars.Part != ReinforcedPart.Footing && members.Contains(bars.Element));
        Section[] sections =
        [
            new("assessment.report.title", AssessmentSection.Render(view)),
            new("report.notes", NoteLists.Findings(result)),
            new("report.plans", loads is null ? Html.Empty : DrawingSections.Plans(view, loads.Model, states)),
            new("report.elevations", loads is null ? Html.Empty : DrawingSections.Elevations(view.Input.Building, loads.Model, states)),
            new("report.loads", loads is null ? Html.Empty : Html.Join(LoadsSection.Render(loads), MemberLoadTables.Render(loads, analysis))),
            new("report.analysis", loads is null || analysis is null ? Html.Empty : AnalysisSection.Render(loads, analysis)),
            new("report.pushover", loads is null || result.Pushover is null ? Html.Empty : PushoverSection.Render(loads.Model, result, result.Pushover)),
            new("report.storey-method", StoreyMethodSection.Render(view)),
            new("report.mechanisms", MechanismSection.Render(view)),
            new("report.heritage", HeritageSection.Render(view)),
            new("report.checks", CheckTables.Summary(view)),
            new("report.workings", CheckTables.Workings(view)),
            new("report.lists", CheckTables.Lists(result.Checks)),
            new("report.waived", CheckTables.Waived(result.WaivedChecks)),
            new("report.members", loads is null ? Html.Empty : MemberSchedule.Render(view.Input.Building, loads.Model, inMembers[true], states)),
            new("report.bars", ReinforcementSection.Render([.. inMembers[false]])),
            new("report.fixings", SupplySections.Fixings(result.Fixings)),
            new("report.supplies", SupplySections.Schedule(result.Supplies)),
            new("report.comfort", result.Comfort is null ? Html.Empty : ComfortSection.Render(result.Comfort)),
            new("report.bill", result.Cost is null ? Html.Empty : BillSection.Render(result.Cost)),
            new("report.assumptions", NoteLists.OwnAssumptions(result.Assumptions)),
        ];
        return new(view.Anchor, result.Name, Lead(view), sections) { Badge = Names.Badge(result.Verdict) };
    }

    private static Html Lead(AlternativeView view)
    {
        var description = view.Input.Description is { } text ? $"<p>{text}</p>" : Html.Empty;
        var reasons = view.Result.Reasons.Count == 0
            ? Html.Empty
            : $"<div class=callout>{Titled("report.reasons", NoteLists.Reasons(view.Result.Reasons))}</div>";
        return Html.Join(description, reasons, view.Outcome.Loads is { } loads ? ConstructionTables.Render(view.Input.Building, loads.Model) : Html.Empty);
    }
}
