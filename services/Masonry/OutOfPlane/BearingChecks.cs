using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Checking;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.OutOfPlane;

/// <summary>The masonry under point loads and under the ends of timber beams. Each check reports the worst place on the wall.</summary>
internal sealed class BearingChecks(MasonryWall wall)
{
    private const double ConnectionFactor = 1.3;
    private const string Clause = "NTC 4.5.6.2, EN 1996-1-1 6.1.3";
    private static readonly CheckRule Point = new("masonry.bearing.point-load", CheckKind.Strength, Clause, "kN");
    private static readonly CheckRule Column = new("existing-masonry.bearing.column", CheckKind.Strength, "NTC 7.8.5, EN 1996-1-1 6.1.3", "kN");
    private static readonly CheckRule Offset = new("masonry.bearing.eccentricity", CheckKind.Rule, Clause, "m");
    private static readonly CheckRule Beam = new("masonry.bearing.beam", CheckKind.Strength, Clause, "kN");

    private readonly MasonryBuilding _building = wall.Building;
    private readonly double _thickness = wall.Model.Thickness;

    public IEnumerable<Check> All()
    {
        var points = _building.Loads.BearingLoads.Where(load => load.Wall == wall.Id).ToList();
        var beams = from floor in _building.Model.Floors
                    let type = _building.Typed.FloorTypes[floor.Type]
                    where type.Timber is not null
                    from bay in floor.Bays
                    where bay.Supports.Contains(wall.Id)
                    select BeamEnd(floor, bay, type, type.Timber!.Beams);
        return
        [
            .. points.SelectMany(load => wall.PiersAt(load.At).Select(pier => PointLoad(load, pier, points))).Worst(),
            .. points.Select(load => Offset.AtMost(wall.Id, load.Eccentricity, MasonryBearing.MaxEccentricity(_thickness))).Worst(),
            .. beams.Worst(),
        ];
    }

    /// <summary>The earthquake presses the columns and braces of a storey above onto the wall, with the factor for their connections.</summary>
    public IEnumerable<Check> UnderShakenColumns()
    {
        var points = _building.Loads.BearingLoads.Where(load => load.Wall == wall.Id).ToList();
        return (
            from joint in _building.Model.Joints
            where joint.Wall == wall.Id && points.Count > 0
            let standing = _building.Model.Members.Where(member => member.Kind != MemberKind.Beam && member.Start.Joint == joint.Id).ToList()
            where standing.Count > 0
            let load = points.MinBy(point => Math.Abs(point.At - wall.Model.Axis.Nearest(joint.At)))!
            from pier in wall.PiersAt(load.At)
            select PointLoad(load, pier, points, standing.Sum(Pressing))).Worst();
    }

    /// <summary>The most that the earthquake adds to the vertical force at a member's foot.</summary>
    private double Pressing(ModelMember member)
    {
        var actions = new MemberActions(_building.Loads, _building.Analysis, member);
        return (actions.Seismic().Max(diagram => diagram.Forces[0].N) - actions.Gravity.Forces[0].N) * (member.End.Level - member.Start.Level) / member.Length;
    }

    /// <summary>
    /// A ring beam spreads the load at 45 degrees, and brings the rest of the wall's load onto the same masonry, with any point load near by.
    /// </summary>
    /// <param name="shaken">What the earthquake adds; null in the other combinations.</param>
    private Check PointLoad(BearingLoad load, MasonryPier pier, List<BearingLoad> all, double? shaken = null)
    {
        var spread = load.Side + 2 * (wall.Type.Typed.RingBeam?.Depth ?? 0);
        var at = pier.Model.Extent.Clamp(load.At);
        var width = pier.Model.Extent.Overlap(new Interval(at - spread / 2, at + spread / 2));
        var bearing = new PierSection(width, Math.Clamp(_thickness - 2 * Math.Abs(load.Eccentricity), 0, spread));
        var together = all.FindAll(other => Math.Abs(other.At - load.At) < spread);
        var worst = shaken is null ? _building.Ultimate.MaxBy(Demand)! : _building.Actions.SeismicGravity;
        var working = new Working().Given("P", Force(worst), "kN", "masonry.symbol.point-load")
            .Given("n", Others(worst), "kN/m", "masonry.symbol.line-load")
            .Given("b", bearing.Length, "m", "masonry.symbol.bearing-width");
        var enhancement = Enhancement(pier, at, bearing, working);
        if (shaken is not { } added)
        {
            working.Step("N", "{P} + {n} · {b}", Demand(worst), "kN", "masonry.symbol.bearing-force");
            return Bears(Point, worst.Name, Demand(worst), bearing, working, wall.Type.Static, enhancement);
        }

        var force = Demand(worst) + ConnectionFactor * added;
        working.Given("PE", added, "kN", "existing-masonry.symbol.shaken-load")
            .Step("N", "{P} + {n} · {b} + 1.3 · {PE}", force, "kN", "masonry.symbol.bearing-force");
        return Bears(Column, "SLV", force, bearing, working, wall.Type.Seismic, enhancement);

        // A neighbour counts by how far its spread overlaps this one.
        double Force(LoadCombination combination) =>
            together.Sum(other => (1 - Math.Abs(other.At - load.At) / spread) * DesignActions.Combine(other.Forces, combination, force => force));

        double Others(LoadCombination combination) =>
            Math.Max(0, pier.TopForce(combination) - (pier.Model.Extent.Contains(load.At) ? Force(combination) : 0)) / pier.Model.Length;

        double Demand(LoadCombination combination) => Force(combination) + Others(combination) * width;
    }

    /// <summary>Gives β to an existing wall of solid units. Any other has none.</summary>
    private double? Enhancement(MasonryPier pier, double at, PierSection bearing, Working working)
    {
        if (!wall.Type.IsExisting || wall.Type.Material.Typology is not (MasonryTypology.SolidBrick or MasonryTypology.Ashlar)) return null;

        var height = pier.Model.ClearHeight;
        var reach = bearing.Length / 2 + height / 2 * PointAlgebra.Tangent(30);
        var ratio = bearing.Area / (_thickness * pier.Model.Extent.Overlap(new Interval(at - reach, at + reach)));
        var toEnd = Math.Max(0, Math.Min(at - pier.Model.Start, pier.Model.End - at) - bearing.Length / 2);
        var enhancement = MasonryBearing.Enhancement(toEnd, height, ratio);
        working.Given("a1", toEnd, "m", "existing-masonry.symbol.to-end").Given("hc", height, "m", "masonry.symbol.clear-height")
            .Given("r", ratio, "", "existing-masonry.symbol.area-ratio")
            .Step("β", "max(1, min((1 + 0.3 · {a1} / {hc}) · (1.5 - 1.1 · min({r}, 0.45)), 1.25 + {a1} / (2 · {hc}), 1.5))", enhancement, "",
                "existing-masonry.symbol.enhancement");
        return enhancement;
    }

    /// <summary>The beam lies within the depth of the ring beam, so nothing spreads its reaction. Beams from both sides share the wall.</summary>
    private Check BeamEnd(ModelFloor floor, FloorBay bay, FloorType type, TimberMembers beams)
    {
        var loads = _building.Loads.AreaLoads[floor.Id];
        var overhang = bay.Supports.Count == 1;
        var carried =
            !overhang ? bay.Length / 2 : bay.Length + bay.BackSpan / 2 + (bay.BackSpan > 0 ? bay.Length * bay.Length / (2 * bay.BackSpan) : 0);
        var shared = !overhang && _building.Model.Floors.SelectMany(other => other.Bays)
            .Any(other => other.Supports.Count > 1 && other.Supports.Contains(wall.Id) && Side(other) != Side(bay));
        var bearing = new PierSection(beams.Width, Math.Min(type.Bearing ?? _thickness, shared ? _thickness / 2 : _thickness));
        var standing = _building.Loads.BayLoads.Where(load => load.Bay == bay.Id).ToList();

        var worst = _building.Ultimate.Select(combination => new Reaction(combination, Pressure(combination), FromStandingLoads(combination)))
            .MaxBy(Total)!;
        var working = new Working().Given("q", worst.Pressure, "kPa", "masonry.symbol.floor-load")
            .Given("s", beams.Spacing, "m", "masonry.symbol.beam-spacing")
            .Given("Lc", carried, "m", "masonry.symbol.carried-length")
            .Given("P", worst.Standing, "kN", "masonry.symbol.standing-loads")
            .Step("N", "{q} · {s} · {Lc} + {P}", Total(worst), "kN", "masonry.symbol.bearing-force")
            .Given("b", bearing.Length, "m", "masonry.symbol.bearing-width");
        return Bears(Beam, worst.Combination.Name, Total(worst), bearing, working, wall.Type.Static);

        double Total(Reaction reaction) => reaction.Pressure * beams.Spacing * carried + reaction.Standing;

        double Pressure(LoadCombination combination) =>
            combination.Factors[0] * loads.G1 + combination.Factors[1] * loads.G2 + combination.Factors[loads.ImposedCase] * loads.Imposed
            + _building.Factor(combination, LoadKind.Snow) * loads.Snow + _building.WindFactor(combination) * loads.WindPressure;

        // A beam may lie under any of the loads; those beside it reach it through the deck by the lever rule.
        double FromStandingLoads(LoadCombination combination) => standing
            .Select(under => standing.Sum(load =>
                Math.Max(0, 1 - Math.Abs(load.Across - under.Across) / beams.Spacing) * Share(load)
                * DesignActions.Combine(load.Forces, combination, force => force)))
            .DefaultIfEmpty().Max();

        double Share(BayLoad load) => overhang ? 1 + (bay.BackSpan > 0 ? load.Along / bay.BackSpan : 0)
            : bay.Supports[0] == wall.Id ? 1 - load.Along / bay.Length : load.Along / bay.Length;
    }

    private int Side(FloorBay bay) => Math.Sign(wall.Model.Axis.Offset(PointAlgebra.Mean(bay.Outline)));

    /// <summary>Needs b.</summary>
    private Check Bears(CheckRule rule, string combination, double force, PierSection bearing, Working working, MasonryStrengths masonry, double? beta = null)
    {
        var resistance = MasonryBearing.Resistance(bearing, masonry, beta ?? 1);
        working.Given("lb", bearing.Thickness, "m", "masonry.symbol.bearing-length")
            .Compression(masonry)
            .Step("NRd", beta is null ? "1000 · {fd} · {b} · {lb}" : "1000 · {β} · {fd} · {b} · {lb}", resistance, "kN", "masonry.symbol.nrd");
        return rule.Apply(wall.Id, combination, force, resistance, working);
    }

    private sealed record Reaction(LoadCombination Combination, double Pressure, double Standing);
}
