using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>The rows of piles at one instant.</summary>
/// <param name="Axial">By pile.</param>
/// <param name="Shear">By pile.</param>
/// <param name="Beams">By row.</param>
internal sealed record RowState(FootingLoading Loading, double[] Axial, Point[] Shear, BeamResponse[] Beams);

/// <summary>
/// Brings the walls' forces down to rows of piles that are joined together. Each cap beam is solved alone on its piles, and a pile at a junction
/// takes the sum. In plan the beams move as one body.
/// </summary>
internal sealed class RowActions
{
    /// <summary>Of a storey's height: how far a wall may be built off plumb. NTC 2018 4.5.6.2.</summary>
    private const double OffPlumb = 1.0 / 200;

    private readonly PileDesign design;
    private readonly RowLayout layout;
    private readonly IReadOnlyList<PileRow> rows;
    private readonly ILookup<string, PlacedWeight> resting;
    private readonly BeamOnPiles[] beams;
    private readonly int[] piles;
    private readonly double height;

    /// <param name="resting">The ends of tie beams, by the id of the wall under them.</param>
    public RowActions(PileDesign design, RowLayout layout, IReadOnlyList<PileRow> rows, ILookup<string, PlacedWeight> resting)
    {
        (this.design, this.layout, this.rows, this.resting, height) = (design, layout, rows, resting, CapBeam.HeightOf(design));
        piles = [.. rows.SelectMany(row => row.Piles).Distinct()];
        var stiffness = design.Ground.Stiffness(design.Stiffest.AxialRigidity);

        // Cracked, at half of the gross section.
        var perWidth = Units.MPaToKPa(design.Strengths.ElasticModulus) * Math.Pow(height, 3) / 24;
        beams =
        [
            .. rows.Select(row => new BeamOnPiles(
                row.Wall.Length, row.Positions, [.. row.Piles.Select(pile => stiffness / layout.Sharing[pile])],
                    perWidth * CapBeam.WidthUnder(design, row.Wall))),
        ];
    }

    public RowState Solve(FootingLoading loading)
    {
        var (axial, shear, responses) = (new double[layout.Piles.Count], new Point[layout.Piles.Count], new BeamResponse[rows.Count]);
        var centre = PointAlgebra.Mean([.. piles.Select(pile => layout.Piles[pile])]);
        var (force, torque) = (default(Point), 0.0);
        foreach (var (index, row) in rows.Index())
        {
            var (wall, beam, loads) = (row.Wall, beams[index], beams[index].Unloaded());
            var (own, lever) = (Footprint(wall) * design.CapPressure(height), height + Lever(row));
            var inertia = (own + design.FootingOf(height).LowerWeight(wall.Length * wall.Thickness)) * loading.GroundAcceleration;
            beam.Add(loads, 0, wall.Length, loading.WeightFactor * own);
            foreach (var (at, weight) in resting[wall.Id]) beam.Add(loads, wall.Axis.Nearest(at), wall.Axis.Nearest(at), loading.Factored(weight));

            var push = inertia;
            Couple(beam, loads, new(0, wall.Length), lever * inertia.Dot(wall.Axis.Direction));
            foreach (var pier in wall.Piers)
            {
                var (pressing, along, moment) = loading.OnPier(pier);
                Press(beam, loads, pier, wall.Thickness, pressing, moment);
                Couple(beam, loads, pier.Extent, lever * along);
                push += along * wall.Axis.Direction;
            }

            responses[index] = beam.Solve(loads);
            foreach (var (pile, reaction) in row.Piles.Zip(responses[index].Reactions)) axial[pile] += reaction;
            (force, torque) = (force + push, torque + (wall.Axis.At(wall.Length / 2) - centre).Cross(push));
        }

        var polar = piles.Sum(pile => Math.Pow(layout.Piles[pile].DistanceTo(centre), 2));
        foreach (var pile in piles) shear[pile] = 1.0 / piles.Length * force + torque / polar * (layout.Piles[pile] - centre).Left;
        return new(loading, axial, shear, responses);
    }

    public PileSet Set(int index, IEnumerable<RowState> states)
    {
        var row = rows[index];
        var efficiency = PileGroups.AxialEfficiency(1, row.Piles.Length, Pitch(row), design.Ground.FineSoil);
        var (crossed, lift) = (row.Wall.Crossings.Any(crossing => crossing.Holds),
            design.Buoyancy * rows.Max(other => Footprint(other.Wall) / other.Piles.Length));
        return new(Strip.IdOf(row.Wall), PileHead.Row, efficiency, PileGroups.LateralShare(Pitch(row)), [.. states.Select(Demand)]);

        PileDemand Demand(RowState state)
        {
            var (loading, most) = (state.Loading, row.Piles.Max(pile => state.Axial[pile]));
            return new(
                loading.Combination, loading.Seismic, loading.WeightFactor, most, row.Piles.Min(pile => state.Axial[pile] - lift * layout.Sharing[pile]),
                row.Piles.Max(pile => state.Shear[pile].Norm))
            {
                // With no cross beam to hold it, the cap beam rolls with its piles.
                Moment = crossed ? 0 : Math.Abs(most) * OffPlumb * row.Wall.Height + height * Largest(row, state, row.Wall.Axis.Direction.Left),
            };
        }
    }

    public CapBeamDemand OnBeam(int index, RowState state)
    {
        var (row, response) = (rows[index], state.Beams[index]);
        double[] held = [.. row.Wall.Crossings.Where(crossing => crossing.Holds).Select(crossing => crossing.At)];
        var (sideways, planMoment) = (Largest(row, state, row.Wall.Axis.Direction.Left) / row.Closest, 0.0);
        if (held.Length > 0)
        {
            var (span, overhang) = (held.Zip(held.Skip(1), (a, b) => b - a).DefaultIfEmpty().Max(), Math.Max(held[0], row.Wall.Length - held[^1]));
            planMoment = sideways * Math.Max(span * span / 10, overhang * (overhang + row.Closest) / 2);
        }

        var fixing = Lever(row) * Largest(row, state, row.Wall.Axis.Direction);
        return new(state.Loading.Combination, state.Loading.Seismic, response.Moment + fixing, planMoment, response.Shear);
    }

    private static double Largest(PileRow row, RowState state, Point direction) => row.Piles.Max(pile => Math.Abs(state.Shear[pile].Dot(direction)));

    /// <summary>An even pressure centred on the resultant; or a force at each end, where the pier needs its steel to stand.</summary>
    private static void Press(BeamOnPiles beam, double[] loads, Pier pier, double thickness, double force, double moment)
    {
        if (force > 0 && pier.Length / 2 - Math.Abs(moment / force) is var half && half >= Math.Min(thickness, pier.Length / 2) / 2)
        {
            beam.Add(loads, pier.Centre + moment / force - half, pier.Centre + moment / force + half, force);
            return;
        }

        beam.Add(loads, pier.Start, pier.Start, force / 2);
        beam.Add(loads, pier.End, pier.End, force / 2);
        Couple(beam, loads, pier.Extent, moment);
    }

    private static void Couple(BeamOnPiles beam, double[] loads, Interval part, double moment)
    {
        beam.Add(loads, part.Start, part.Start, -moment / part.Length);
        beam.Add(loads, part.End, part.End, moment / part.Length);
    }

    private double Footprint(ModelWall wall) => wall.Length * CapBeam.WidthUnder(design, wall);

    private double Pitch(PileRow row) => row.Closest / design.Pile.Diameter;

    private double Lever(PileRow row) => design.Stiffest.FixingLever(PileGroups.LateralShare(Pitch(row)));
}
