using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Grillages;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Actions;

/// <summary>A loading brought down to the underside of one grid. Moments in plan are about the model's origin.</summary>
internal sealed class GridActions
{
    /// <summary>The sine of the least angle at which one strip keeps another from twisting.</summary>
    private const double LeastCrossing = 0.3;

    /// <summary>A weight beside which the diagonal of <see cref="ShareByDirection"/> is nothing.</summary>
    private const double Firm = 1e4;

    private readonly IReadOnlyList<Strip> strips;
    private readonly List<GridLoad> loads = [];
    private Point firstMoment;

    public GridActions(FootingDesign design, Footprint footprint, FootingLoading loading)
    {
        (Loading, strips) = (loading, footprint.Strips);
        Spread = [.. footprint.Strips.Select(strip => strip.Design.EffectiveOwnPressure(strip, loading.WeightFactor))];
        Point inertiaMoment = default;
        foreach (var (strip, pressure) in footprint.Strips.Zip(Spread))
        {
            for (var k = 0; k < strip.Beam.Stations.Count; k++) AddVertical(pressure * strip.Beam.AreaAt(k), strip.Axis.At(strip.Beam.Stations[k]));

            // The lower half of the wall hands its inertia to the top of the footing.
            var (own, wall) = (strip.Design.OwnPressure(strip) * strip.Area, design.LowerWeight(strip.Line));
            AddHorizontal((own + wall) * loading.GroundAcceleration, strip.Axis.At(strip.Axis.Length / 2));
            inertiaMoment += (own * strip.Design.InertiaHeight + wall * strip.Design.Footing.Height) * loading.GroundAcceleration;
        }

        var perMetre = ShareByDirection(footprint.Strips.Select(strip => (strip.Axis.Direction, Shaken(strip))), inertiaMoment);
        foreach (var (index, strip) in footprint.Strips.Index())
        {
            var inertia = perMetre.Dot(strip.Axis.Direction);
            foreach (var pier in strip.Piers) AddPier(design, index, pier, pier.Length * inertia);
            foreach (var infill in strip.Line.Infills)
            {
                AddPatch(index, new Patch(strip.Axis.Shadow(infill.From, infill.To), loading.Factored(design.WeightOf(infill))));
            }

            for (var k = 0; k < strip.Beam.Stations.Count && strip.Wall is null && inertia != 0; k++)
            {
                Add(new GridLoad(new GridPlace(index, k), 0, inertia * Shaken(strip) * strip.Beam.AreaAt(k) / strip.Area));
            }
        }

        foreach (var seat in footprint.Seats) AddColumn(design, seat);
        foreach (var (place, weight) in footprint.Weights)
        {
            Add(new GridLoad(place, loading.Factored(weight), 0));
            AddHorizontal(weight.G1 * loading.GroundAcceleration, At(place));
        }

        static double Shaken(Strip strip) => strip.Wall?.Piers.Sum(pier => pier.Length) ?? strip.Axis.Length;
    }

    public FootingLoading Loading { get; }

    public IReadOnlyList<GridLoad> Loads => loads;

    /// <summary>By strip: its own weight and that of its fill, less the push of the water, kPa.</summary>
    public IReadOnlyList<double> Spread { get; }

    public double Vertical { get; private set; }

    public Point Horizontal { get; private set; }

    /// <summary>Anticlockwise.</summary>
    public double Torque { get; private set; }

    /// <summary>Where the resultant crosses the underside. It means nothing unless <see cref="Vertical"/> is positive.</summary>
    public Point Resultant => 1 / Vertical * firstMoment;

    /// <summary>The moments across a strip, from columns that no other strip holds. They twist it.</summary>
    public List<(GridPlace Place, double Moment)> Rolling { get; } = [];

    /// <summary>A vector whose component along a strip is the moment that each unit of its weight takes in its own plane.</summary>
    private static Point ShareByDirection(IEnumerable<(Point Direction, double Weight)> strips, Point moment)
    {
        // The small diagonal lets parallel strips, which take no moment across them, be solved too.
        double xx = 1e-3, xy = 0, yy = 1e-3;
        foreach (var (direction, weight) in strips)
        {
            (xx, xy, yy) = (xx + weight * direction.X * direction.X, xy + weight * direction.X * direction.Y, yy + weight * direction.Y * direction.Y);
        }

        return 1 / (xx * yy - xy * xy) * new Point(yy * moment.X - xy * moment.Y, xx * moment.Y - xy * moment.X);
    }

    private void AddPier(FootingDesign design, int index, Pier pier, double inertiaMoment)
    {
        var (strip, forces) = (strips[index], Loading.OnPier(pier));
        var (centre, moment) = (new GridPlace(index, strip.Beam.StationAt(pier.Centre)), forces.V * strip.Design.Footing.Height + inertiaMoment);
        AddHorizontal(forces.V * strip.Axis.Direction, strip.Axis.At(pier.Centre));
        if (design.Stiffens(strip.Wall!)) Add(new GridLoad(centre, forces.N, forces.M + moment));
        else foreach (var patch in PierPatches.Of(pier, forces with { M = forces.M + moment })) AddPatch(index, patch);
    }

    /// <summary>Each cell hands its part of the force to its two stations, by the lever rule.</summary>
    private void AddPatch(int index, Patch patch)
    {
        var stations = strips[index].Beam.Stations;
        var extent = new Interval(stations[0], stations[^1]).Clamp(patch.Extent);
        if (extent.Length < Tolerances.Rounding) Add(new GridLoad(new GridPlace(index, strips[index].Beam.StationAt(extent.Middle)), patch.Force, 0));
        for (var k = 1; k < stations.Count && extent.Length >= Tolerances.Rounding; k++)
        {
            var cell = new Interval(stations[k - 1], stations[k]);
            if (cell.Clamp(extent) is not { Length: > 0 } part) continue;

            var (force, far) = (patch.Force * part.Length / extent.Length, (part.Middle - cell.Start) / cell.Length);
            Add(new GridLoad(new GridPlace(index, k - 1), (1 - far) * force, 0));
            Add(new GridLoad(new GridPlace(index, k), far * force, 0));
        }
    }

    /// <summary>The strips under a column take its moment in their own planes, as far as they can.</summary>
    private void AddColumn(FootingDesign design, Seat seat)
    {
        var forces = Loading.OnColumn(seat.Foot);
        var push = new Point(forces.Hx, forces.Hy) + design.LowerWeight(seat.Foot.Plan.Area) * Loading.GroundAcceleration;
        var offCentre = seat.Foot.At - PointAlgebra.Mean([.. seat.Places.Select(At)]);
        var moment = new Point(forces.Mx, forces.My) + strips[seat.Places[0].Beam].Design.Footing.Height * push + forces.N * offCentre;
        var first = strips[seat.Places[0].Beam].Axis;
        if (seat.Places.All(place => first.Sine(strips[place.Beam].Axis.Direction) < LeastCrossing))
        {
            var across = moment.Dot(first.Direction.Left);
            Rolling.AddRange(seat.Places.Select(place => (place, Math.Abs(across) / seat.Places.Count)));
            moment -= across * first.Direction.Left;
        }

        var share = ShareByDirection(seat.Places.Select(place => (strips[place.Beam].Axis.Direction, Firm)), moment);
        foreach (var place in seat.Places) Add(new GridLoad(place, forces.N / seat.Places.Count, Firm * share.Dot(strips[place.Beam].Axis.Direction)));
        AddHorizontal(push, seat.Foot.At);
        Torque += forces.Twist;
    }

    private Point At(GridPlace place) => strips[place.Beam].Axis.At(strips[place.Beam].Beam.Stations[place.Station]);

    private void Add(GridLoad load)
    {
        loads.Add(load);
        AddVertical(load.Force, At(load.Place));
        firstMoment += load.Moment * strips[load.Place.Beam].Axis.Direction;
    }

    private void AddVertical(double force, Point at)
    {
        Vertical += force;
        firstMoment += force * at;
    }

    private void AddHorizontal(Point force, Point at)
    {
        Horizontal += force;
        Torque += at.Cross(force);
    }
}
