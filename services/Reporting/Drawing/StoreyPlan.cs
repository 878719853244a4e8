using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>A storey's walls and frame, and the floors on top of them, to scale and coloured by utilisation.</summary>
public sealed class StoreyPlan
{
    private const double FloorOpacity = 0.1, StripePixels = 3;

    private readonly PlanSheet _sheet;
    private readonly ElementStates _states;
    private readonly string _storey;

    /// <summary>The names of so many bays would push out the figures of the members.</summary>
    private readonly bool _isCrowded;

    private StoreyPlan(PlanFrame frame, ElementStates states, string storey, bool isCrowded) =>
        (_sheet, _states, _storey, _isCrowded) = (new PlanSheet(frame), states, storey, isCrowded);

    private PlanFrame Frame => _sheet.Frame;

    /// <param name="building">For the sections of its members. Left out, no frame is drawn.</param>
    public static Html Render(BuildingModel model, int storey, ElementStates states, Building? building = null)
    {
        var isCrowded = model.Members.Count(member => member.Storey == storey) > FramePlan.MostNamed;
        var plan = new StoreyPlan(PlanFrame.ForPlans(model), states, model.Storeys[storey].Name, isCrowded);
        var walls = model.Walls.Where(wall => wall.Storey == storey).OrderByDescending(wall => wall.Length).ToList();
        var junctions = model.Junctions.Where(junction => junction.Storey == storey).ToList();

        foreach (var floor in model.Floors.Where(floor => floor.Storey == storey)) plan.Floor(floor);
        foreach (var balcony in model.Balconies.Where(balcony => balcony.Storey == storey)) plan.Balcony(balcony);
        walls.ForEach(plan.RingBeam);
        walls.ForEach(wall => plan.Piers(wall, junctions));
        walls.ForEach(plan.Spandrels);
        if (building is not null) new FramePlan(building, model, storey, plan._sheet, states).Draw();
        walls.ForEach(plan.Name);
        foreach (var parapet in model.Parapets.Where(parapet => parapet.Storey == storey)) plan.Parapet(parapet);
        foreach (var junction in junctions) plan.Junction(junction, walls);
        return plan._sheet.Render(Messages.Text("report.plans.storey", plan._storey));
    }

    private void Floor(ModelFloor floor)
    {
        if (floor.Bays.Count == 0) _sheet.Shape(floor.Outline, _states.Of(floor.Id), FloorOpacity, Palette.Ghost);
        foreach (var bay in floor.Bays)
        {
            var state = _states.Of(bay.Id, floor.Id);
            _sheet.Shape(bay.Outline, state, FloorOpacity, Palette.Ghost);

            var middle = Middle(bay.Outline);
            var reach = Math.Min(0.25 * bay.Length * Frame.Scale, 22 + 14 * Math.Abs(double.CosPi(floor.Span / 180)));
            _sheet.Add($"<path transform='translate({middle.X},{middle.Y}) rotate({-floor.Span})' " +
                       $"d='M{6 - reach},-4 {-reach},0 {reach},0 {reach - 6},4' fill=none stroke='{Palette.Muted}' pointer-events=none />");
            if (bay.Width * Frame.Scale < 2 * PlanSheet.LineHeight) continue;
            if (_isCrowded && Math.Min(bay.Width, bay.Length) * Frame.Scale < 4 * PlanSheet.LineHeight) continue;

            _sheet.Labels.Chip(middle, state);
            if (_isCrowded) continue;

            var name = PlanSheet.ShortName(floor.Bays.Count > 1 ? bay.Id : floor.Id, _storey);
            var room = (bay.Outline.Max(corner => corner.X) - bay.Outline.Min(corner => corner.X)) * Frame.Scale - 4 * PlanSheet.LineHeight;
            var below = Math.Max(18, reach * Math.Abs(double.SinPi(floor.Span / 180)) + 8);
            if (Labels.WidthOf(name) > room) name = PlanSheet.ShortName(bay.Id, floor.Id);
            _sheet.Labels.Write([middle with { Y = middle.Y + below }], 0, name, LabelStyle.Name);
        }

        foreach (var hole in floor.Holes)
        {
            var points = Svg.Points(hole.Select(Frame.Place));
            _sheet.Add($"<polygon points='{points}' fill='{Palette.Paper}' stroke='{Palette.Ghost}' stroke-dasharray='4 3'/>");
        }
    }

    private void Balcony(ModelBalcony balcony)
    {
        var state = _states.Of(balcony.Id);
        _sheet.Shape(balcony.Outline, state, FloorOpacity, Palette.Muted);
        _sheet.Labels.Chip(Middle(balcony.Outline), state);
    }

    private void RingBeam(ModelWall wall)
    {
        if (_states.Of(wall.RingBeamId) is not { Mentioned: true } state) return;

        var axis = new WallAxis(wall.From, wall.To);
        var width = StripePixels / Frame.Scale;
        _sheet.Shape(axis.Strip(0, axis.Length, width, -axis.SideAwayFrom(Frame.Centre) * (wall.Thickness + width) / 2), state, stroke: Palette.Muted);
    }

    private void Piers(ModelWall wall, IReadOnlyList<Junction> junctions)
    {
        var axis = new WallAxis(wall.From, wall.To);
        foreach (var pier in wall.Piers)
        {
            var state = _states.Of(pier.Id, wall.Id);
            var spots = PlanSheet.ClearSpots(wall, pier.Start, pier.End).ToList();
            _sheet.Shape(axis.StripIntoCorners(pier.Start, pier.End, wall.Thickness, junctions), state);
            _sheet.Label(axis, spots, Beside(wall, axis, line: -1), state.Figure, Labels.StyleOf(state));
            if (wall.Piers.Count > 1) _sheet.Label(axis, spots, Beside(wall, axis, line: 1), "P" + pier.Id.Split('-')[^1], LabelStyle.Name);
        }
    }

    private void Spandrels(ModelWall wall)
    {
        var axis = new WallAxis(wall.From, wall.To);
        foreach (var opening in wall.Openings)
        {
            var state = _states.Of(opening.SpandrelId, opening.RingBeamId, wall.Id);
            _sheet.Shape(axis.Strip(opening.Start, opening.End, 0.45 * wall.Thickness), state);
            _sheet.Label(axis, [(opening.Start + opening.End) / 2], Beside(wall, axis, line: -1), state.Figure, Labels.StyleOf(state));
        }
    }

    private void Name(ModelWall wall)
    {
        var axis = new WallAxis(wall.From, wall.To);
        var spots = PlanSheet.ClearSpots(wall, 0, axis.Length).Concat(wall.Piers.Select(pier => pier.Centre));
        _sheet.Label(axis, spots, Beside(wall, axis, wall.Piers.Count > 1 ? 2 : 1), PlanSheet.ShortName(wall.Id, _storey), LabelStyle.Name);
    }

    private void Parapet(ModelParapet parapet)
    {
        var axis = new WallAxis(parapet.From, parapet.To);
        _sheet.Shape(axis.Strip(0, axis.Length, StripePixels / Frame.Scale), _states.Of(parapet.Id));
    }

    private void Junction(Junction junction, IEnumerable<ModelWall> walls)
    {
        var joints = walls.SelectMany(wall => wall.Crossings).Where(crossing => crossing.Junction == junction.Id).Select(crossing => crossing.Id);
        if (_states.Of([junction.Id, .. joints]) is { Mentioned: true } state) _sheet.Dot(junction.At, 6, state);
    }

    /// <summary>Pixels from a wall's axis to a line of text: 1 and 2 lie outwards, and -1 inwards, beyond the ring beam's stripe.</summary>
    private double Beside(ModelWall wall, WallAxis axis, int line) =>
        Math.Sign(line) * axis.SideAwayFrom(Frame.Centre)
        * (wall.Thickness * Frame.Scale / 2 + (line < 0 ? StripePixels : 0) + (Math.Abs(line) - 0.35) * PlanSheet.LineHeight);

    private Pixel Middle(IReadOnlyList<Point> outline) => Frame.Place(new(
        (outline.Min(corner => corner.X) + outline.Max(corner => corner.X)) / 2,
        (outline.Min(corner => corner.Y) + outline.Max(corner => corner.Y)) / 2));
}
