using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

/// <summary>The take-down in the seismic combination, kN, on any stretch of a wall.</summary>
internal sealed class WallWeights(OldBuilding building)
{
    private static readonly int[] Sides = [1, -1];

    private readonly ILookup<string, WallWeight> _atTop = building.Loads.WallWeights.ToLookup(weight => weight.Wall);
    private readonly Dictionary<string, double> _fromMembers = [];

    /// <summary>kPa, with its finishes.</summary>
    public double PerArea(string wallType)
    {
        var type = building.Typed.WallTypes[wallType];
        return type.Thickness * ElasticMaterial.Of(building.Typed.Materials[type.Material], building.Edition).UnitWeight + type.Finishes;
    }

    /// <summary>Its piers, spandrels and sills, from the storey's base.</summary>
    public List<WallBand> Bands(ModelWall wall, Interval part)
    {
        var bands = new List<WallBand>();
        foreach (var pier in wall.Piers.Where(pier => pier.Extent.Overlap(part) > 0))
        {
            // Under a slope the band reaches to twice the height of the centroid.
            var heights = Decks.Samples(pier.Extent.Clamp(part), 4).Select(position => building.Decks.HeightAt(wall, position)).ToList();
            bands.Add(new(0, heights.Sum(height => height * height) / heights.Sum(), Own(pier, part) * heights.Average() / pier.Height));
        }

        foreach (var opening in wall.Openings.Where(opening => opening.Extent.Overlap(part) > 0))
        {
            bands.Add(new(opening.Head, opening.Head + opening.DepthInStorey, Spandrel(opening, part)));
            bands.Add(new(0, opening.Sill, Sill(wall, opening, part)));
        }

        return bands;
    }

    /// <summary>From the storey's floors, beams, parapets and ring beam.</summary>
    public double OnTop(ModelWall wall, Interval part) => Math.Max(0, Placed(wall, part) + FromMembers(wall) * part.Length / wall.Length);

    /// <summary>The part of that whose place along the wall the take-down does not keep: beams and columns, or everything on a table's pier.</summary>
    public double FromMembers(ModelWall wall)
    {
        if (_fromMembers.TryGetValue(wall.Id, out var known)) return known;

        var whole = new Interval(0, wall.Length);
        return _fromMembers[wall.Id] =
            wall.Piers.Sum(pier => Of(pier, load => load.FromStorey)) - wall.Openings.Sum(opening => Spandrel(opening, whole)) - Placed(wall, whole);
    }

    /// <summary>Of the load on top from the mid-plane, m, positive to the left.</summary>
    /// <param name="offsetAbove">Of the wall above, whose share of the moment is left out.</param>
    public double Eccentricity(ModelWall wall, Interval part, double offsetAbove)
    {
        double moment = 0, force = 0;
        var balconies = building.Model.Balconies.Where(balcony => balcony.Wall == wall.Id && balcony.HeldBy == BalconyFixing.Wall)
            .Select(balcony =>
                (Model: balcony, Root: new Interval(balcony.Start, balcony.End), Side: Math.Sign(wall.Axis.Offset(PointAlgebra.Mean(balcony.Outline)))))
            .ToList();
        foreach (var (i, pier) in wall.Piers.Index())
        {
            var beside = wall.Openings.Take(i + 1).Skip(i - 1).ToList();
            var carried = new Interval(i == 0 ? 0 : beside[0].Extent.Middle, i == wall.Openings.Count ? wall.Length : beside[^1].Extent.Middle);
            var share = carried.Overlap(part) / carried.Length;

            // The take-down gives a whole pier the peak of a balcony's moment, so that side is left out here, and worked out where it acts.
            var reach = new Interval(i == 0 ? 0 : beside[0].Start, i == wall.Openings.Count ? wall.Length : beside[^1].End);
            foreach (var side in Sides.Where(side => !balconies.Exists(balcony => balcony.Side == side && balcony.Root.Overlap(reach) > 0)))
            {
                moment += share * side * Of(pier, load => (side > 0 ? load.MomentLeft : load.MomentRight) - Math.Max(0, side * offsetAbove) * load.FromAbove);
            }

            force += share * (Of(pier, load => load.FromStorey + (building.IsTable ? load.FromAbove : 0)) - beside.Sum(opening => Spandrel(opening, carried)));
        }

        var fixing = balconies.Sum(balcony => balcony.Side * balcony.Root.Overlap(part) / balcony.Root.Length * Fixing(balcony.Model, wall));
        return (force > 1e-6 ? moment / force : 0) + (fixing == 0 ? 0 : fixing / OnTop(wall, part));
    }

    public double FromAbove(Pier pier) => Of(pier, load => load.FromAbove);

    /// <summary>From the storeys above, MPa.</summary>
    public double Stress(ModelWall wall, double position) => building.Above(wall, position) is null && !building.IsTable ? 0
        : Math.Max(0, wall.Piers.Sum(FromAbove)) / (1000 * wall.Length * wall.Thickness);

    /// <summary>The storey's seismic weight lies where it arises, but includes the halves of the walls on either side of the floor.</summary>
    private double Placed(ModelWall wall, Interval part)
    {
        if (building.IsTable) return 0;

        var below = wall.Piers.Sum(pier => Own(pier, part)) / 2 + wall.Openings.Sum(opening => Spandrel(opening, part));
        var above = building.Above(wall).Sum(upper =>
        {
            var over = upper.Wall.Axis.Shadow(wall.Axis.At(part.Start), wall.Axis.At(part.End));
            return upper.Wall.Piers.Sum(pier => Own(pier, over)) / 2 + upper.Wall.Openings.Sum(opening => Sill(upper.Wall, opening, over));
        });
        return _atTop[wall.Id].Sum(weight => weight.Weight * ShareIn(weight, part)) - below - above;
    }

    /// <summary>kN·m, about the mid-plane of the wall.</summary>
    private double Fixing(ModelBalcony balcony, ModelWall wall)
    {
        var (width, railing) = (balcony.End - balcony.Start, building.Typed.BalconyTypes[balcony.Type].Railing);
        var slab = balcony.Projection * (width * building.Thrusts.Pressure(balcony.Id, building.Gravity) + 2 * railing);
        return slab * (wall.Thickness + balcony.Projection) / 2 + width * railing * (wall.Thickness / 2 + balcony.Projection);
    }

    private static double ShareIn(WallWeight weight, Interval part)
    {
        var (whole, inside) = (new Interval(weight.Start, weight.End), new Interval(weight.Start, weight.End).Clamp(part));
        return 2 * inside.Length / whole.Length * double.Lerp(1 - weight.Bias, weight.Bias, (inside.Middle - whole.Start) / whole.Length);
    }

    private double Own(Pier pier, Interval part) => Of(pier, load => load.SelfWeight) * pier.Extent.Overlap(part) / pier.Length;

    private double Spandrel(WallOpening opening, Interval part) => opening.Extent.Overlap(part) / opening.Width
        * DesignActions.Combine(building.Loads.OpeningLoads[opening.SpandrelId], building.Gravity, load => load.SelfWeight);

    private double Sill(ModelWall wall, WallOpening opening, Interval part) => opening.Extent.Overlap(part) * opening.Sill * PerArea(wall.Type);

    private double Of(Pier pier, Func<PierLoad, double> quantity) => DesignActions.Combine(building.Loads.PierLoads[pier.Id], building.Gravity, quantity);
}
