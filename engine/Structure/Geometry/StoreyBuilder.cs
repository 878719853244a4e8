using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry.Frames;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>Builds the part of the model that one storey holds.</summary>
internal sealed class StoreyBuilder(Building building, List<StoreyPlan> plans, int index, PlanOrigin origin, GeometryProblems problems)
{
    private readonly StoreyPlan _plan = plans[index];

    /// <param name="sound">False if its plan has faults already; then it is searched for more, with no openings that could mislead.</param>
    public BuildingModel Build(bool sound, List<ModelBeam> beams)
    {
        var bottom = plans.Take(index).Sum(plan => plan.Typed.Height);
        var above = plans.ElementAtOrDefault(index + 1);
        var height = Math.Max(_plan.Typed.Height / 2, _plan.Typed.Height + (above is null ? _plan.MeanRise() : 0));
        var enclosure = _plan.Enclosure(plans.Skip(index));

        // With no walls, eaves cannot be told from the roof.
        var isOpen = _plan.Runs.Count + _plan.Infills.Count == 0;
        var gross = Region.Union([enclosure, .. _plan.Decks.Where(deck => isOpen || deck.Typed.Slope is null).Select(deck => deck.Shape)]);
        var cutter = new WallCutter(building, _plan, above, height, enclosure, problems);
        var walls = _plan.Runs.ConvertAll(run => cutter.Cut(sound ? run : run with { Openings = [] }));
        var ends = _plan.Ends.Concat(isOpen ? _plan.Decks.SelectMany(deck => deck.Outline) : []).DefaultIfEmpty().ToList();
        List<ModelLine> lines = [.. walls, .. beams];
        var attachments = new Attachments(building, _plan, lines, origin, problems);
        var infills = new InfillCutter(_plan, above, enclosure, problems);
        attachments.VerifyLoads(above?.Infills ?? []);
        VerifyNames();

        return new BuildingModel
        {
            Origin = origin.At,
            Storeys =
            [
                new ModelStorey(
                    _plan.Typed.Name, bottom, bottom + height, ends.Max(end => end.X) - ends.Min(end => end.X),
                        ends.Max(end => end.Y) - ends.Min(end => end.Y), gross.Area)
                {
                    Outline = gross.Rings,
                },
            ],
            Walls = walls,
            Junctions = _plan.Meetings.ConvertAll(meeting => new Junction(
                meeting.Id, index, meeting.At, [.. meeting.Runs.Select(run => _plan.IdOf(run.Name))], JunctionLayout.IsOuterCorner(meeting, enclosure))),
            Floors = _plan.Plates.ConvertAll(plate => Floor(plate, lines)),
            Infills = [.. _plan.Infills.SelectMany(run => infills.Cut(sound ? run : run with { Openings = [] }))],
            Balconies = attachments.Balconies(enclosure),
            Parapets = attachments.Parapets(bottom + _plan.Typed.Height),
        };
    }

    /// <summary>A name makes an id, so no two elements of a storey may share one, whatever their kinds.</summary>
    private void VerifyNames()
    {
        var typed = _plan.Typed;
        var names = new HashSet<string>(StringComparer.Ordinal);
        Verify("walls", typed.Walls);
        Verify("columns", typed.Columns);
        Verify("beams", typed.Beams);
        Verify("braces", typed.Braces);
        Verify("floors", typed.Floors);
        Verify("stairs", typed.Stairs);
        Verify("balconies", typed.Balconies);
        Verify("parapets", typed.Parapets);

        void Verify(string list, IEnumerable<StoreyElement> elements)
        {
            foreach (var element in elements.Where(element => !names.Add(element.Name)))
            {
                problems.Add(GeometryProblems.PathOf(typed, list, element), "geometry.name-taken", element.Name);
            }
        }
    }

    private ModelFloor Floor(FloorPlate plate, List<ModelLine> walls)
    {
        var id = _plan.IdOf(plate.Typed.Name);
        var cells = Carried(plate, plate.Typed.Span, walls);
        if (plate.Type.CrossShare > 0) Carried(plate, plate.Typed.Span + 90, walls);

        return new ModelFloor
        {
            Id = id,
            Storey = index,
            Type = plate.Typed.Type,
            IsStair = plate.IsStair,
            Outline = plate.Outline,
            Holes = plate.Holes,
            Span = plate.Typed.Span,
            Slope = plate.Typed.Slope,
            Diaphragm = plate.Diaphragm,
            Area = plate.Shape.Area,
            ClearArea = plate.Shape.Without(_plan.Footprint).Area,
            Bays = BayLayout.Of(id, cells, walls).ConvertAll(bay => bay.Model),
        };
    }

    private List<FloorCell> Carried(FloorPlate plate, double span, List<ModelLine> walls)
    {
        var cells = FloorStrips.Of(plate.Outline, plate.Holes, span, walls);
        if (cells.Where(cell => cell.LiesOn is null && !cell.Supports.Any()).MaxBy(cell => cell.Area) is { } loose)
        {
            problems.Add(plate.Path, "geometry.floor.unsupported", problems.Typed(loose.Middle), span);
        }

        return cells;
    }
}
