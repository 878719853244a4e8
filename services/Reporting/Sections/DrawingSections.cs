using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>The plans, and the elevations of the frames, coloured by utilisation.</summary>
internal static class DrawingSections
{
    private const int MostElevations = 12, MostOpenPlans = 5;

    private static Html Legend => Svg.Legend(Palette.Shades.Select<Shade, Html>(shade => $"{Svg.Swatch(shade.Fill)}{Messages.Text(shade.Key)}"));

    public static Html Plans(AlternativeView view, BuildingModel model, ElementStates states)
    {
        var foundation = view.Input.Building.Foundations;
        var stripWidth = ConstructionTables.IsStripsUnderWalls(foundation, model) ? foundation.Width : 0;
        var footings = FootingPlan.Render(model, stripWidth, view.Result.Footings, states);
        Html[] plans =
        [
            Figure(Messages.Text("report.plans.footings"), footings),
            .. model.Storeys.Select((storey, i) =>
                Figure(Messages.Text("report.plans.storey", storey.Name), StoreyPlan.Render(model, i, states, view.Input.Building))),
        ];
        Html Laid(IEnumerable<Html> figures) => PlanFrame.NeedsFullWidth(model) ? Html.Join(figures) : Columns(figures);

        var caution = HasUndrawnCause(view.Result, model) ? $"<div class=callout>{Paragraph("report.plans.not-shown")}</div>" : Html.Empty;
        var open = plans.Length > MostOpenPlans + 1 ? MostOpenPlans : plans.Length;
        return Html.Join(
            caution, Remark("report.plans.key"), model.Walls.Count > 0 ? Remark("report.plans.key-walls") : Html.Empty,
            model.Members.Count + model.Infills.Count > 0 ? Remark("report.plans.key-frame") : Html.Empty, Legend, Laid(plans.Take(open)),
            open < plans.Length ? Collapsed(Messages.Text("report.plans.upper", plans.Length - open), Laid(plans.Skip(open))) : Html.Empty);
    }

    public static Html Elevations(Building building, BuildingModel model, ElementStates states)
    {
        var lines = FrameLine.All(model);
        if (lines.Count == 0) return Html.Empty;

        var drawn = lines.Index().OrderByDescending(line => line.Item.Members.Max(member => states.Of(member.Id).Rank)).Take(MostElevations)
            .OrderBy(line => line.Index).Select(line => new FrameElevation(building, model, line.Item, states)).ToList();
        Html Drawn(FrameElevation elevation) => Figure(elevation.Caption, elevation.Render());
        return Html.Join(
            Remark("report.elevations.key"), drawn.Count < lines.Count ? Remark("report.elevations.most-used", drawn.Count, lines.Count) : Html.Empty, Legend,
            Html.Each(drawn.Where(elevation => elevation.NeedsFullWidth), Drawn), Columns(drawn.Where(elevation => !elevation.NeedsFullWidth).Select(Drawn)));
    }

    /// <summary>Plans that are all blue must not be taken for a pass.</summary>
    private static bool HasUndrawnCause(AlternativeResult result, BuildingModel model)
    {
        HashSet<string> below = [.. result.Footings.Select(footing => footing.Id), .. model.Joints.Select(joint => joint.Id)];
        bool IsDrawn(string element) =>
            below.Contains(element) || model.Storeys.Any(storey => element.StartsWith(storey.Name + "/", StringComparison.Ordinal));
        return result.NotAdmissible.Concat(result.NotChecked).Select(note => note.Element)
            .Concat(result.Checks.Where(check => !check.Passed).Select(check => check.Element))
            .Any(element => element is null || !IsDrawn(element));
    }
}
