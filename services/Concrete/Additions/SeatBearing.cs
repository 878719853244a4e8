using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;

namespace ReconstructionSuite.Services.Concrete.Additions;

/// <summary>
/// In the earthquake: the masonry under the toe of an X-LAM pier, and the ring beam under any seat that lies over an opening.
/// The masonry stage checks the static loads, and the masonry under a column.
/// </summary>
internal sealed class SeatBearing(AnalysedBuilding building, WallsBelow below, Seat seat, FindingsBuilder findings)
{
    /// <summary>From the face of a ring beam to the axis of its bars, m.</summary>
    private const double AxisDistance = 0.04;

    private static readonly CheckRule
        Bearing = new("addition.bearing", CheckKind.Strength, "NTC 7.8.5, EN 1996-1-1 6.1.3", "kN"),
        Bending = new("addition.opening.bending", CheckKind.Strength, "NTC 7.8.5, 4.1.2.3.4", "kN·m"),
        Shear = new("addition.opening.shear", CheckKind.Strength, "NTC 7.8.5, 4.1.2.3.5", "kN");

    private readonly DesignActions _actions = new(building.Loads, building.Analysis);
    private readonly List<ModelWall> _walls = below.Under(seat, below.Storey);

    public void Run()
    {
        var depth = _walls.Min(wall => below.RingBeamOf(wall).Depth);
        var piers = WallsBelow.Piers(_walls, seat.Bearing.At, seat.Bearing.Length / 2 + depth, wall => new(0, wall.Length)).ToList();
        if (piers.Count == 0) OverOpening(_walls[0]);
        else if (seat.Column is null) Report(Bearing, (down, working) => Bears(piers, down, working));
    }

    /// <summary>The ring beam spreads the load at 45°, on to masonry that carries the mean stress of its pier already.</summary>
    private Usage Bears(List<(ModelWall Wall, Pier Pier, double Length)> piers, double down, Working working)
    {
        var area = piers.Sum(part => part.Length * (part.Wall.Thickness - 2 * Math.Abs(part.Wall.Axis.Offset(seat.At))));
        var others = piers.Sum(part => part.Length / part.Pier.Length
            * DesignActions.Combine(building.Loads.PierLoads[part.Pier.Id], _actions.SeismicGravity, load => load.FromAbove + load.FromStorey));
        var strength = piers.Min(part => below.MasonryOf(part.Wall)!.DesignCompression);
        var usage = new Usage(down + others, Units.MPaToKPa(strength) * area);
        working.Given("N0", others, "kN", "addition.symbol.other-load").Step("NEd", "{N} + {N0}", usage.Demand, "kN", "addition.symbol.demand")
            .Given("A", area, "m²", "addition.symbol.area").Given("fd", strength, "MPa", "addition.symbol.fd")
            .Step("NRd", "1000 · {fd} · {A}", usage.Capacity, "kN", "addition.symbol.resistance");
        return usage;
    }

    /// <summary>The ring beam alone carries all that lies over the opening. It runs on at both ends, so it fails with three hinges.</summary>
    private void OverOpening(ModelWall wall)
    {
        var at = wall.Axis.Nearest(seat.Bearing.At);
        var opening = wall.Openings.First(opening => opening.Extent.Contains(at));
        findings.Warn(seat.Id, "addition.over-opening", opening.SpandrelId);
        if (building.Building.WallTypes[wall.Type].RingBeam is not { Bars: { } bars } ring)
        {
            findings.NotChecked(seat.Id, "addition.not-checked.ring-beam-bars");
            return;
        }

        var (loads, gravity, concrete) = (building.Loads.OpeningLoads[opening.SpandrelId], _actions.SeismicGravity, below.RingBeamOf(wall).Concrete);
        var (steel, effective, share) = (bars.Count / 2 * Units.BarArea(bars.Diameter), ring.Depth - AxisDistance, (at - opening.Start) / opening.Width);
        var stirrups =
            ring.Stirrups is { } given ? SectionShear.WithStirrups(concrete, wall.Thickness, 0.9 * effective, 2 * Rebar.AreaPerMetre(given)) : default;

        // An X-LAM pier's weight may lie beside the opening, so none of it is taken to be among the opening's loads.
        var counted = seat.Column is null ? 0 : seat.Gravity;
        Report(Bending, (down, working) =>
        {
            var (moment, lever) = (DesignActions.Combine(loads, gravity, load => load.Moment), share * (1 - share) * opening.Width);
            var usage = new Usage(moment + (down - counted) * lever, 2 * Units.BarForce(steel, concrete.Fyd) * (ring.Depth - 2 * AxisDistance));
            working.Given("G", counted, "kN", "addition.symbol.seat-weight").Given("M0", moment, "kN·m", "addition.symbol.under-weights")
                .Given("a", lever, "m", "addition.symbol.lever").Step("MEd", "{M0} + ({N} - {G}) · {a}", usage.Demand, "kN·m", "addition.symbol.demand")
                .Given("As", steel, "mm²", "addition.symbol.face-bars").Given("fyd", concrete.Fyd, "MPa", "addition.symbol.fyd")
                .Given("z", ring.Depth - 2 * AxisDistance, "m", "addition.symbol.lever")
                .Step("MRd", "2 · {As} · {fyd} / 1000 · {z}", usage.Capacity, "kN·m", "addition.symbol.resistance");
            return usage;
        });
        Report(Shear, (down, working) =>
        {
            var (shear, part) = (DesignActions.Combine(loads, gravity, load => Math.Max(load.ShearAtStart, load.ShearAtEnd)), Math.Max(share, 1 - share));
            var usage = new Usage(
                shear + (down - counted) * part, Math.Max(stirrups.Resistance, SectionShear.WithoutStirrups(concrete, wall.Thickness, effective, steel)));
            working.Given("G", counted, "kN", "addition.symbol.seat-weight").Given("V0", shear, "kN", "addition.symbol.under-weights")
                .Given("r", part, "", "addition.symbol.nearer-end").Step("VEd", "{V0} + ({N} - {G}) · {r}", usage.Demand, "kN", "addition.symbol.demand")
                .Given("VRd", usage.Capacity, "kN", "addition.symbol.resistance");
            return usage;
        });
    }

    private void Report(CheckRule rule, Func<double, Working, Usage> measure)
    {
        var worst = seat.States.Where(state => state.IsSeismic).MaxBy(state => state.Down);
        findings.Add(At(1));
        foreach (var limit in LimitSearch.Run(factor => [At(factor)], _ => FailureFamily.InPlane)) findings.Add(limit);

        Check At(double factor)
        {
            var down = double.Lerp(seat.Gravity, worst.Down, factor);
            var working = new Working().Given("N", down, "kN", "addition.symbol.down");
            var usage = measure(down, working);
            return rule.Apply(seat.Id, worst.Combination, usage.Demand, usage.Capacity, working);
        }
    }
}
