using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.LoadPaths;

/// <summary>Carries the loads of floors, balconies, lines and points to the tops of the walls and beams.</summary>
public sealed class WallLoading(Building building, BuildingModel model, int cases)
{
    private readonly Dictionary<string, List<WallLoad>> _onWalls =
        model.Walls.Concat<ModelLine>(model.Beams).ToDictionary(wall => wall.Id, _ => new List<WallLoad>());

    private readonly List<ModelLine>[] _lines = [.. model.Storeys.Select((_, storey) => model.LinesOf(storey))];
    private readonly Dictionary<string, List<FloorCell>> _cells = model.Floors.ToDictionary(
        floor => floor.Id, floor => FloorStrips.Of(floor.Outline, floor.Holes, floor.Span, model.LinesOf(floor.Storey)));

    private readonly Dictionary<string, List<Bay>> _bays = [];

    /// <summary>Summed where the loads arise, apart from their path, so that the model can check itself.</summary>
    public CaseLoad Total { get; private set; } = CaseLoad.None(cases);

    public List<BayLoad> BayLoads { get; } = [];

    public List<BearingLoad> BearingLoads { get; } = [];

    /// <summary>A pressure, per m² of plan, on the whole floor or on a part of it.</summary>
    public void AddFloor(ModelFloor floor, CaseLoad pressure, Region? part = null)
    {
        Total += (part?.Area ?? floor.Area) * pressure;
        var loaded = part ?? (floor.Holes.Count > 0 ? floor.Shape : null);
        var across = building.FloorTypes[floor.Type].CrossShare;
        foreach (var cell in _cells[floor.Id]) AddCell(floor, cell, (1 - across) * pressure, loaded);
        if (model.Beams.Count > 0 && building.FloorTypes[floor.Type] is { Concrete: not null } or { Xlam: not null })
        {
            var mean = (1 - across) * (part?.Area ?? floor.Area) / floor.Area * pressure;
            foreach (var (beam, load) in FloorContinuity.Corrections(_cells[floor.Id], mean)) _onWalls[beam.Id].Add(load);
        }

        if (across == 0) return;

        foreach (var cell in FloorStrips.Of(floor.Outline, floor.Holes, floor.Span + 90, _lines[floor.Storey]))
        {
            AddCell(floor, cell, across * pressure, loaded);
        }
    }

    /// <param name="railing">Per metre of its three free edges.</param>
    /// <param name="thrustMoment">Of the people who lean on the railing, in each metre of its width.</param>
    public void AddBalcony(ModelBalcony balcony, CaseLoad pressure, CaseLoad railing, CaseLoad thrustMoment)
    {
        var wall = _lines[balcony.Storey].First(wall => wall.Id == balcony.Wall);
        var side = Math.Sign(wall.Axis.Offset(PointAlgebra.Mean(balcony.Outline)));
        var width = balcony.End - balcony.Start;
        var (slab, edge) = (balcony.Projection * (width * pressure + 2 * railing), width * railing);
        var load = new WallLoad(Spread.On(wall.Length, balcony.Start, balcony.End), slab + edge, side * BearingArm(wall, null), LoadOrigin.Storey);
        var fixing = side * (balcony.Projection / 2 * slab + balcony.Projection * edge + width * thrustMoment);
        Total += load.Force;
        if (wall is ModelBeam)
        {
            AddCantilever(wall, load with { Eccentricity = 0, Couple = fixing + side * wall.Thickness / 2 * load.Force }, balcony.HeldBy);
            return;
        }

        // A floor or a ring beam that takes the fixing moment leaves the wall a support like any other.
        _onWalls[wall.Id].Add(balcony.HeldBy != BalconyFixing.Wall ? load : load with
        {
            Eccentricity = side * wall.Thickness / 2,
            Couple = fixing,
            LocalSource = balcony.Id,
        });
    }

    /// <param name="hasMass">False for an infill, whose mass is shared between two levels.</param>
    public void AddLine(int storey, string source, Segment line, CaseLoad perMetre, bool hasMass = true)
    {
        var origin = hasMass ? LoadOrigin.Storey : LoadOrigin.Massless;
        var beam = _lines[storey].Find(beam => beam is ModelBeam && Math.Max(beam.Axis.DistanceTo(line.From), beam.Axis.DistanceTo(line.To)) <= beam.Reach);
        if (beam is not null)
        {
            Total += line.Length * perMetre;
            _onWalls[beam.Id].Add(new WallLoad(Spread.On(beam.Length, beam.Axis.Along(line.From), beam.Axis.Along(line.To)), line.Length * perMetre, 0, origin));
            return;
        }

        foreach (var piece in Attachments.Pieces(line))
        {
            var middle = piece.At(piece.Length / 2);
            Add(storey, source, middle, piece.Length * perMetre, side: null, origin,
                wall => Spread.On(wall.Length, wall.Axis.Along(piece.From), wall.Axis.Along(piece.To)));
        }
    }

    /// <param name="side">Of the square on which it bears.</param>
    public void AddPoint(int storey, string source, Point at, double side, CaseLoad force) =>
        Add(storey, source, at, force, side, LoadOrigin.Storey,
            wall => Spread.On(wall.Length, wall.Axis.Along(at) - side / 2, wall.Axis.Along(at) + side / 2));

    internal IReadOnlyList<WallLoad> On(ModelLine wall) => _onWalls[wall.Id];

    /// <summary>The reaction of a floor that bears over a length acts a third of that length in from the face.</summary>
    private static double BearingArm(ModelLine wall, double? bearing) => wall.Thickness / 2 - Math.Min(bearing ?? wall.Thickness, wall.Thickness) / 3;

    /// <summary>A floor behind takes the moment as two opposed reactions. Otherwise it twists the beam.</summary>
    private void AddCantilever(ModelLine beam, WallLoad load, BalconyFixing heldBy)
    {
        var root = beam.Axis.At(load.Spread.Part.Middle);
        var behind = heldBy != BalconyFixing.Floor ? null : model.DecksOf(beam.Storey).SelectMany(floor => _cells[floor.Id])
            .Where(cell => cell.Strip.Contains(root.Dot(cell.Span.Left)))
            .Select(cell => cell.Before?.Wall.Id == beam.Id ? cell.After : cell.After?.Wall.Id == beam.Id ? cell.Before : null)
            .FirstOrDefault(support => support is not null)?.Wall;
        _onWalls[beam.Id].Add(behind is null ? load : load with { Couple = null });
        if (behind is null) return;

        var (from, to) = (behind.Axis.Along(beam.Axis.At(load.Spread.Part.Start)), behind.Axis.Along(beam.Axis.At(load.Spread.Part.End)));
        var lift = 1 / beam.Axis.Offset(behind.Axis.At(behind.Axis.Along(root))) * load.Couple!;
        _onWalls[beam.Id].Add(new WallLoad(load.Spread, -1 * lift, 0, LoadOrigin.Massless));
        _onWalls[behind.Id].Add(new WallLoad(Spread.On(behind.Length, from, to), lift, 0, LoadOrigin.Massless));
    }

    /// <param name="side">Of a point load, which is checked where it bears; null for a piece of a line load.</param>
    private void Add(int storey, string source, Point at, CaseLoad force, double? side, LoadOrigin origin, Func<ModelLine, Spread> spread)
    {
        Total += force;
        var walls = Grouping.Nearest(_lines[storey].Where(wall => wall.Axis.DistanceTo(at) <= wall.Reach), wall => wall.Axis.DistanceTo(at));
        foreach (var wall in walls)
        {
            _onWalls[wall.Id].Add(new WallLoad(spread(wall), 1.0 / walls.Count * force, wall.Axis.Offset(at), origin) { LocalSource = source });
            if (wall is not ModelWall || side is not { } square) continue;

            BearingLoads.Add(new BearingLoad(source, wall.Id, wall.Axis.Nearest(at), wall.Axis.Offset(at), square, force.ByCase));
        }

        if (walls.Count > 0) return;

        var floors = Grouping.Nearest(model.Floors.Where(floor => floor.Storey == storey), floor => floor.Shape.DistanceTo(at));
        foreach (var floor in floors) AddOnFloor(floor, source, at, 1.0 / floors.Count * force, side, origin);
    }

    private void AddOnFloor(ModelFloor floor, string source, Point at, CaseLoad force, double? side, LoadOrigin origin)
    {
        var cells = Grouping.Nearest(_cells[floor.Id].Where(cell => cell.Supports.Any()), cell => Region.Of(cell.Corners).DistanceTo(at));
        foreach (var cell in cells)
        {
            foreach (var support in cell.Carriers)
            {
                var (wall, ends) = (support.Wall, cell.Ends(support.Line));
                var position = wall.Axis.Nearest(ends[0] + cell.Across(at) * (ends[1] - ends[0]));
                var share = cell.ShareOf(support, at) / cells.Count;
                _onWalls[wall.Id].Add(new WallLoad(
                    Spread.On(wall.Length, position, position), share * force, Eccentricity(floor, cell, support, at), origin));
                if (side is not { } square || share <= 0 || wall is not ModelWall) continue;

                var arm = Math.Sign(wall.Axis.Offset(at)) * BearingArm(wall, null);
                BearingLoads.Add(new BearingLoad(source, wall.Id, position, arm, square, (share * force).ByCase));
            }
        }

        if (!_bays.TryGetValue(floor.Id, out var bays)) _bays[floor.Id] = bays = BayLayout.Of(floor.Id, _cells[floor.Id], _lines[floor.Storey]);
        foreach (var bay in bays.Where(bay => bay.Cells.Any(cells.Contains)))
        {
            var cell = bay.Cells.First(cells.Contains);
            var along = Math.Abs(at.Dot(cell.Span) - cell.Supports.First().Line.At(cell.Across(at)));
            BayLoads.Add(new BayLoad(source, bay.Model.Id, along, at.Dot(cell.Span.Left) - bay.Cells[0].Strip.Start, force.ByCase));
        }
    }

    private void AddCell(ModelFloor floor, FloorCell cell, CaseLoad pressure, Region? loaded)
    {
        var whole = Region.Of(cell.Corners);
        var part = loaded?.Intersect(whole) ?? whole;
        if (part.Area < 1e-9) return;

        var isWhole = part.Area > whole.Area * (1 - 1e-6);
        var rigidFloor = floor.Diaphragm == Diaphragm.Rigid ? floor.Id : null;
        if (cell.LiesOn is { } under)
        {
            var spread = Spread.On(under.Length, cell.Corners.Min(under.Axis.Along), cell.Corners.Max(under.Axis.Along));
            _onWalls[under.Id]
                .Add(new WallLoad(spread, part.Area * pressure, under is ModelWall ? under.Axis.Offset(part.Centroid) : 0, LoadOrigin.Storey)
                {
                    RigidFloor = rigidFloor,
                });
        }

        foreach (var support in cell.Carriers)
        {
            var (wall, ends) = (support.Wall, cell.Ends(support.Line));
            var spread = Spread.On(
                wall.Length, wall.Axis.Along(ends[0]), wall.Axis.Along(ends[1]), cell.LengthAtEnd / (cell.LengthAtStart + cell.LengthAtEnd));
            var share = isWhole && cell.Supports.Count() == 2 ? 0.5 : cell.ShareOf(support, part.Centroid);
            var load = new WallLoad(spread, share * part.Area * pressure, Eccentricity(floor, cell, support, part.Centroid), LoadOrigin.Storey);
            _onWalls[wall.Id].Add(load with { RigidFloor = rigidFloor });
        }
    }

    /// <summary>A span bears near the face of its wall; an overhang rocks on the axis or, with no span behind it, brings its whole moment.</summary>
    private double Eccentricity(ModelFloor floor, FloorCell cell, StripSupport support, Point load)
    {
        var offset = support.Wall.Axis.Offset(load);
        if (cell.Before is null || cell.After is null) return cell.Behind is null ? offset : 0;

        return support.Wall is ModelBeam ? 0 : Math.Sign(offset) * BearingArm(support.Wall, building.FloorTypes[floor.Type].Bearing);
    }
}
