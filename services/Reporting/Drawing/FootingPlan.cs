using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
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
        shapes.ForEach(shape => sheet.Shape(shape.Outline, states.Of(shape.Id)));

        HashSet<string> shaped = [.. shapes.Select(shape => shape.Id)];
        var junctions = model.Junctions.Where(junction => junction.Storey == 0).ToList();
        foreach (var wall in model.Walls.Where(wall => wall.Storey == 0).OrderByDescending(wall => wall.Length))
        {
            var (axis, width) = (new WallAxis(wall.From, wall.To), Math.Max(stripWidth, wall.Thickness));
            var state = states.Of(Completeness.FootingId(wall));
            var offset = axis.SideAwayFrom(sheet.Frame.Centre) * (width * sheet.Frame.Scale / 2 + 0.7 * PlanSheet.LineHeight);
            var spots = PlanSheet.ClearSpots(wall, 0, axis.Length).ToList();

            sheet.Shape(axis.StripIntoCorners(0, axis.Length, width, junctions), state);
            if (!shaped.Contains(Completeness.FootingId(wall))) sheet.Label(axis, spots, -offset, state.Figure, Labels.StyleOf(state));
            sheet.Label(axis, spots, offset, PlanSheet.ShortName(wall.Id, model.Storeys[0].Name), LabelStyle.Name);
        }

        var bases = model.Joints.Where(joint => joint.Storey < 0).ToList();
        bases.ForEach(joint => sheet.Dot(joint.At, LeastPixels, states.Of(joint.Id)));

        var spotted = bases.Where(joint => !shaped.Contains(joint.Id)).Select(joint => (joint.Id, joint.At))
            .Concat(shapes.DistinctBy(shape => shape.Id).Select(shape => (shape.Id, At: PointAlgebra.Mean(shape.Outline))));
        foreach (var (id, centre) in spotted.OrderByDescending(element => states.Of(element.Id).Rank))
        {
            var (at, state) = (sheet.Frame.Place(centre), states.Of(id));
            sheet.Labels.Write([at with { Y = at.Y - PlanSheet.LineHeight }, at with { Y = at.Y + PlanSheet.LineHeight }], 0, state.Figure, Labels.StyleOf(state));
        }

        return sheet.Render(Messages.Text("report.plans.footings"));
    }
}
