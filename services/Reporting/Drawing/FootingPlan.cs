using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using ReconstructionSuite.Services.Reporting.Verdicts;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>The foundations, to scale and coloured by utilisation.</summary>
public static class FootingPlan
{
    private const double LeastPixels = 4;

    /// <param name="stripWidth">Of the strips under the walls, m, where they are not among the shapes; otherwise 0.</param>
    /// <param name="footings">In the project file's coordinates.</param>
    public static Html Render(BuildingModel model, double stripWidth, IReadOnlyList<FootingShape> footings, ElementStates states)
    {
        var shapes = footings.Select(footing => footing with { Outline = [.. footing.Outline.Select(corner => corner - model.Origin)] })
            .OrderByDescending(shape => Math.Round(Math.Abs(Region.SignedArea(shape.Outline)), 6)).ToList();
        var sheet = new PlanSheet(PlanFrame.ForPlans(model, shapes.SelectMany(shape => shape.Outline)));
        shapes.ForEach(shape => sheet.Shape(shape.Outline, StateOf(shape, states)));

        HashSet<string> shaped = [.. shapes.Select(shape => shape.Id)];
        var junctions = model.Junctions.Where(junction => junction.Storey == 0).ToList();
        foreach (var wall in model.Walls.Where(wall => wall.Storey == 0).OrderByDescending(wall => wall.Length))
        {
            var hasShape = shaped.Contains(Completeness.FootingId(wall));
            var (axis, width) = (new WallAxis(wall.From, wall.To), Math.Max(hasShape ? 0 : stripWidth, wall.Thickness));
            var state = states.Of(Completeness.FootingId(wall));
            var offset = axis.SideAwayFrom(sheet.Frame.Centre) * (width * sheet.Frame.Scale / 2 + 0.7 * PlanSheet.LineHeight);
            var spots = PlanSheet.ClearSpots(wall, 0, axis.Length).ToList();

            sheet.Shape(axis.StripIntoCorners(0, axis.Length, width, junctions), state);
            if (!hasShape) sheet.Label(axis, spots, -offset, state.Figure, Labels.StyleOf(state));
            sheet.Label(axis, spots, offset, PlanSheet.ShortName(wall.Id, model.Storeys[0].Name), LabelStyle.Name);
        }

        var bases = model.Joints.Where(joint => joint.Storey < 0).ToList();
        bases.ForEach(joint => sheet.Dot(joint.At, LeastPixels, states.Of(joint.Id)));

        foreach (var joint in bases.OrderByDescending(joint => states.Of(joint.Id).Rank))
        {
            var at = sheet.Frame.Place(joint.At);
            sheet.Labels.Chip([at with { Y = at.Y - 1.2 * PlanSheet.LineHeight }], states.Of(joint.Id));
        }

        var labelled = bases.Select(joint => joint.Id).ToHashSet();
        foreach (var shape in shapes.Where(shape => labelled.Add(shape.Id)).OrderByDescending(shape => states.Of(shape.Id).Rank))
        {
            sheet.Labels.Chip(SpotsOn(shape).Select(sheet.Frame.Place), states.Of(shape.Id));
        }

        return sheet.Render(Messages.Text("report.plans.footings"));
    }

    /// <summary>A pile is checked with its group, under the id of the footing that it is a part of.</summary>
    private static ElementState StateOf(FootingShape shape, ElementStates states) =>
        !states.Of(shape.Id).Mentioned && shape.Id.LastIndexOf('/') is > 0 and var slash ? states.Of(shape.Id, shape.Id[..slash]) : states.Of(shape.Id);

    /// <summary>Its middle, and then other places along its longest side, since a column may stand there.</summary>
    private static IEnumerable<Point> SpotsOn(FootingShape shape)
    {
        var (middle, longest) = (PointAlgebra.Mean(shape.Outline), Segment.Sides(shape.Outline).MaxBy(side => side.Length));
        return new[] { 0, -0.25, 0.25, -0.125, 0.125 }.Select(share => middle + share * (longest.To - longest.From));
    }
}
