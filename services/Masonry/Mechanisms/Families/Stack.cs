using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;
using ReconstructionSuite.Services.Masonry.Mechanisms.Ties;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Families;

/// <summary>What moves: a solid wall, two leaves each on its own toe, or one of them alone.</summary>
internal enum Leaves { Solid, Both, Outer, Inner }

/// <summary>Strips that stand on one another and move together, as a section. The lowest one says how the leaves divide.</summary>
internal sealed class Stack(Restraints restraints, IReadOnlyList<Strip> strips)
{
    /// <summary>How far a joist bears into a wall, where the floor does not say, m.</summary>
    public const double JoistBearing = 0.15;

    public IReadOnlyList<Strip> Strips => strips;

    public Strip Lowest => strips[0];

    public double Height => Level(strips[^1]) + strips[^1].Height;

    public IEnumerable<double> Floors => strips.Select(strip => Level(strip) + strip.Height);

    private OldBuilding Building => restraints.Building;

    /// <summary>Of a strip's foot.</summary>
    public double Level(Strip strip) => strips.TakeWhile(lower => lower != strip).Sum(lower => lower.Height);

    /// <param name="top">Where it is held, if that is not its mean height. What lies higher becomes a load there.</param>
    public RockingWall Section(Leaves leaves, double? top = null)
    {
        var (tiers, loads) = (new List<WallTier>(), new List<BlockLoad>());
        var outer = Lowest.Fabric.OuterShare;
        foreach (var strip in strips)
        {
            var (level, thickness, last) = (Level(strip), strip.Wall.Thickness, strip == strips[^1]);
            var offset = Building.IsTable ? 0 : Lowest.Side * Lowest.Wall.Axis.Offset(strip.Wall.Axis.At(strip.Part.Middle));
            var roof = last && top is not null ? top.Value : level + strip.Height;
            var whole = new WallTier(level, roof, thickness, [.. strip.Bands.Select(band => new WallBand(level + band.Bottom, level + band.Top, band.Weight))])
            {
                Face = (Lowest.Wall.Thickness - thickness) / 2 - offset,
            };
            WallTier[] moving = leaves switch
            {
                Leaves.Solid => [whole],
                Leaves.Both => [whole.Leaf(outer * thickness), whole.Leaf((1 - outer) * thickness)],
                Leaves.Outer => [whole.Leaf(outer * thickness) with { CarriedShare = Building.LeafShare * (1 - outer) / outer }],
                _ => [whole.Leaf((1 - outer) * thickness)],
            };
            tiers.AddRange(moving);
            if (last && top is not null) loads.AddRange(moving.Select(tier => tier.Piece(roof, double.PositiveInfinity) with { Y = roof }));

            // A floor bears on the inner leaf, unless a ring beam spreads it.
            var above = new BlockLoad(strip.AboveX, strip.Height) { Weight = Math.Max(0, strip.FromAbove - (last ? 0 : strip.Above!.Weight)) };
            var placed = restraints.FloorLoads(strip).Select(load => OnLeaves(load, strip.HasRingBeam)).Append(OnLeaves(above, spread: true));
            loads.AddRange(placed.Select(load => load with { Y = load.Y == strip.Height ? roof : Math.Min(roof, level + load.Y) }));

            BlockLoad OnLeaves(BlockLoad load, bool spread) => leaves switch
            {
                Leaves.Solid => load with { X = whole.Face + load.X },
                Leaves.Outer when !spread => load.PassedOn(Building.LeafShare),
                Leaves.Outer => load.PassedOn(Building.LeafShare * (1 - outer)) with { X = Scaled(load.X, outer), Weight = outer * load.Weight },
                _ => load with { X = Scaled(load.X, 1 - outer), Weight = load.Weight * (leaves == Leaves.Inner && spread ? 1 - outer : 1) },
            };
        }

        return new(tiers, loads);

        // A load that overhangs the face, as a balcony does, keeps its arm.
        static double Scaled(double x, double share) => x > 0 ? share * x : x;
    }

    /// <summary>The ties at the tops of some of its strips.</summary>
    public StackTies Ties(IEnumerable<Strip> of)
    {
        var tied = of.Where(strip => restraints.TiesOf(strip).Count > 0)
            .Select(strip => (Strip: strip, Y: Level(strip) + restraints.TieLevel(strip))).ToList();
        return new(
            [.. tied.SelectMany(tie => restraints.TiesOf(tie.Strip)).Distinct()], [.. tied.Select(tie => tie.Y)],
            force => tied.Select(tie => new BlockLoad(0, tie.Y) { Tie = restraints.TieForce(tie.Strip, force) }));
    }

    /// <summary>The rotation at which the first floor loses its bearing; null if none rests on what moves.</summary>
    /// <param name="sway">δx at a level.</param>
    public double? SlipRotation(Func<double, double> sway)
    {
        if (strips.Any(strip => strip.Pushes.Any(push => push.Drop is not null))) return 0;

        return (from strip in strips
                let arm = sway(Level(strip) + strip.Height)
                where arm > Tolerances.Snap
                from bearing in Bearings(strip)
                select (double?)(bearing / arm)).Min();
    }

    private IEnumerable<double> Bearings(Strip strip) =>
        Seated(strip).Select(bearing => Math.Min(bearing ?? JoistBearing, strip.Wall.Thickness));

    /// <summary>The bearing of each floor and beam on a strip, where the file gives one.</summary>
    private IEnumerable<double?> Seated(Strip strip)
    {
        var wall = strip.Wall;
        if (Building.IsTable) return strip.OnTop > 0 ? [Building.Typed.RowOf(wall)!.Floor is { } type ? Building.Typed.FloorTypes[type].Bearing : null] : [];

        var beams = Building.Model.Beams.Where(beam => beam.Storey == wall.Storey && !beam.Axis.IsParallelTo(wall.Axis.Direction)
            && new[] { beam.From, beam.To }.Any(end => wall.Axis.DistanceTo(end) <= wall.Reach && strip.Part.Contains(wall.Axis.Nearest(end))));
        return Building.Decks.Along(wall, strip.Part).Where(floor => floor.Bays.Any(bay => bay.Supports.Contains(wall.Id)))
            .Select(floor => Building.Decks.TypeOf(floor).Bearing).Concat(beams.Select(_ => (double?)null));
    }
}

/// <param name="Walls">Along which they run.</param>
internal sealed record StackTies(IReadOnlyList<ModelWall> Walls, IReadOnlyList<double> Levels, Func<TieForce, IEnumerable<BlockLoad>> Loads);
