using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Families;

/// <summary>What a roof breaks off the walls under it: gables (timpani) and corners (cantonali).</summary>
internal sealed class RoofMechanisms(Restraints restraints)
{
    /// <summary>A lower peak is no gable, m.</summary>
    private const double LeastRise = 0.2;

    private static readonly double[] HingeAngles = [0, 15, 30, 45];

    /// <summary>Shares of the gable's width, and of the corner's height.</summary>
    private static readonly double[] Sizes = [1, 0.75, 0.5];

    private OldBuilding Building => restraints.Building;

    public IEnumerable<Candidate> Gables(ModelWall wall)
    {
        var kinks = Building.Decks.Kinks(wall, new(0, wall.Length));
        var heights = kinks.ConvertAll(position => Building.Decks.HeightAt(wall, position));
        for (var peak = 0; peak < kinks.Count; peak++)
        {
            var (left, right) = (peak, peak);
            while (left > 0 && heights[left - 1] < heights[left] - Tolerances.Snap) left--;
            while (right < kinks.Count - 1 && heights[right + 1] < heights[right] - Tolerances.Snap) right++;

            // Where one wall ends under the ridge and another carries its line on, each is taken as half of a symmetric gable.
            int[] feet = peak == 0 ? [right] : peak == kinks.Count - 1 ? [left] : [left, right];
            var (ridge, widest) = (kinks[peak], feet.Min(foot => Math.Abs(kinks[foot] - kinks[peak])));
            if (heights[peak] - feet.Max(foot => heights[foot]) < LeastRise) continue;

            var strips = Sizes.SelectMany(size =>
                Strip.Ways(Building, wall, new Interval(0, wall.Length).Clamp(new Interval(ridge - size * widest, ridge + size * widest))));
            var free = strips.Where(strip => !strip.IsHeld && Math.Min(ridge - strip.Abutments.Line.Start, strip.Abutments.Line.End - ridge) > wall.Reach);
            foreach (var candidate in free.SelectMany(strip => Gable(strip, ridge))) yield return candidate;
        }
    }

    public IEnumerable<Candidate> Corner(Junction corner)
    {
        var walls = Building.Walls.Where(wall => corner.Walls.Contains(wall.Id)).ToList();
        if (!corner.OuterCorner || walls.Count != 2 || Building.Thrusts.Hip(corner, walls[0].Reach) is not (> 0 and var hip)) yield break;

        var inward = walls.ConvertAll(wall => (wall.Axis.Along(corner.At) < wall.Length / 2 ? 1 : -1) * wall.Axis.Direction);
        var bisector = inward[0] + inward[1];
        var (cos, top) = (bisector.Norm / 2, walls.Min(wall => Building.Decks.HeightAt(wall, wall.Axis.Nearest(corner.At))));
        foreach (var height in Sizes.Select(size => size * top))
        {
            var sides = walls.ConvertAll(wall =>
                Strip.From(Building, wall, corner.At, Math.Max(wall.Thickness, Reach(wall, corner.At, height)), -1 * bisector));
            if (sides.Exists(side => side.IsHeld || side.Above is not null)) yield break;

            var diagonal = double.Hypot(sides[0].Fabric.RockingThickness, sides[1].Fabric.RockingThickness);
            var quoin = Building.Weights.PerArea(walls[0].Type) * walls[1].Thickness + Building.Weights.PerArea(walls[1].Type) * walls[0].Thickness;
            List<BlockLoad> loads = [new(diagonal / 2, height / 2) { Weight = quoin / 2 * height }, new(diagonal / 2, height) { Thrust = hip }];
            foreach (var side in sides)
            {
                var (depth, behind, sin) = (Reach(side.Wall, corner.At, height), side.Fabric.RockingThickness / 2, Math.Sqrt(1 - cos * cos));
                var triangle = Building.Weights.PerArea(side.Wall.Type) * depth * height / 2;
                loads.Add(new(diagonal + depth / 3 * cos - behind * sin, 2 * height / 3) { Weight = triangle });
                loads.AddRange(
                    from load in restraints.FloorLoads(side)
                    let level = height - (side.Height - load.Y)
                    where level > 0
                    select load with { X = diagonal + depth / 2 * cos - behind * sin, Y = level, Thrust = load.Thrust * sin });
            }

            var (tied, tieLevel) = (walls.FindAll(restraints.IsTied), Math.Max(0, height - Restraints.TopDrop));
            var shape = Candidate.ShapeOf(walls[0].Id, MechanismKind.Corner, sides[0].Part, sides[0].Base + top - height, height, walls[0].Thickness);

            // A tie along one wall alone lets the wedge swing about the other.
            yield return new(
                shape with { TieLevels = tied.Count == 2 ? [tieLevel] : [] }, shape.HingeLevel + height / 2,
                force => new(Activation.Overturning([.. loads, new(0, tieLevel) { Tie = 2 * cos * walls.Min(wall => force(wall)) }])))
            {
                Ties = tied.Count == 2 ? tied : [],
                SlipRotation = Stack.JoistBearing / height,
            };
        }
    }

    /// <summary>Of a corner's wedge along the top of one wall.</summary>
    private double Reach(ModelWall wall, Point corner, double height) => Math.Max(0, Math.Min(
        height * PointAlgebra.Tangent(Building.Options.WedgeAngle ?? Building.FabricOf(wall.Type).WedgeAngle),
        Strip.SolidLength(wall, corner) - wall.Thickness / 2));

    private IEnumerable<Candidate> Gable(Strip strip, double ridge)
    {
        const int purlins = 6;
        var (wall, half) = (strip.Wall, Math.Max(ridge - strip.Part.Start, strip.Part.End - ridge));
        var (peak, thickness) = (Building.Decks.HeightAt(wall, ridge), strip.Fabric.RockingThickness);
        var feet = new[] { strip.Part.Start, strip.Part.End }.Where(end => Math.Abs(end - ridge) > half / 2);
        var rise = peak - feet.Average(foot => Building.Decks.HeightAt(wall, foot));

        // Whatever beams bring is taken to come from the ridge beam, where it does most harm.
        var (beams, x) = (Math.Max(0, Building.Weights.FromMembers(wall)), strip.TopX * thickness / wall.Thickness);
        var spread = Math.Max(0, strip.OnTop - beams * strip.Part.Length / wall.Length) * 2 * half / strip.Part.Length / purlins;
        PurlinLoad[] loads = [new(0, x, beams), .. Decks.Samples(new(-half, half), purlins).Select(position => new PurlinLoad(position, x, spread))];
        return from angle in HingeAngles
               let gable = new Gable(thickness, Building.Weights.PerArea(wall.Type), half, rise, angle)
               where gable.Depth <= peak
               let shape = Candidate.ShapeOf(wall.Id, MechanismKind.Gable, strip.Part, strip.Base + peak - gable.Depth, gable.Depth, wall.Thickness)
               let work = gable.Overturning(loads)
               select new Candidate(shape, shape.HingeLevel + (gable.Depth - rise) / 2, _ => new(work, gable.Depth - rise));
    }
}
