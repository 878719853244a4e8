using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Families;

/// <summary>A wall whose top is free turns about its foot, alone or with wedges of its side walls (ribaltamento).</summary>
internal sealed class Overturning(Restraints restraints, Stack stack)
{
    /// <summary>A higher hinge gets less from the side walls and more of the floors' motion, so it is tried at these shares of the lowest storey.</summary>
    private static readonly double[] Hinges = [0, 0.25, 0.5, 0.75];

    /// <summary>A wall that rises more than this above its ties, as under a sloping roof, is also tried with its hinge on them, m.</summary>
    private const double TallestOverTies = 1;

    private readonly Dictionary<Leaves, RockingWall> _sections = [];

    private OldBuilding Building => restraints.Building;

    private Strip Lowest => stack.Lowest;

    private Leaves Whole => Lowest.Fabric.HasTwoLeaves ? Leaves.Both : Leaves.Solid;

    private MechanismKind Plain => Lowest.Fabric.HasTwoLeaves ? MechanismKind.TwoLeaves : MechanismKind.Overturning;

    /// <summary>With the hinge at the foot of this strip. Nothing if the wall is held there or anywhere above.</summary>
    public static IEnumerable<Candidate> Of(Restraints restraints, Strip lowest)
    {
        var strips = new List<Strip>();
        for (var strip = lowest; strip is not null; strip = strip.Above) strips.Add(strip);
        return strips.Exists(strip => strip.IsHeld || strip.IsPropped) ? [] : new Overturning(restraints, new(restraints, strips)).Restrained();
    }

    public static Candidate Of(OldBuilding building, ModelParapet parapet)
    {
        var (fabric, length) = (building.FabricOf(parapet.Type), parapet.From.DistanceTo(parapet.To));
        var weight = building.Weights.PerArea(parapet.Type) * length * parapet.Height;
        var block = new BlockLoad(fabric.RockingThickness / 2, parapet.Height / 2) { Weight = weight };
        var shape = Candidate.ShapeOf(
            parapet.Id, MechanismKind.Parapet, new(0, length), parapet.Base, parapet.Height, building.Typed.WallTypes[parapet.Type].Thickness);
        return new(shape, parapet.Base, _ => new(Activation.Overturning([block]))) { OwnPeriod = Period(building, parapet.Type, parapet.Height) };
    }

    /// <summary>As a cantilever with no ties and no bond.</summary>
    public List<Candidate> Unrestrained() => [Turning(Plain, Whole, stack.Ties([]), 0, []), .. OuterLeaf(stack.Ties([]))];

    private IEnumerable<Candidate> Restrained()
    {
        var ties = stack.Ties(stack.Strips);
        var stitches = stack.Strips.SelectMany(strip => restraints.Stitches(strip).Select(load => load with { Y = stack.Level(strip) + load.Y })).ToList();
        var proven = stack.Strips.All(strip => Building.TypeOf(strip.Wall).Fabric is { BondProven: true }) && Least((_, side) => side.Bonded ? 1 : 0) > 0;
        var overTies = ties.Levels.Where(level => stack.Strips.Count == 1 && Lowest.Peak - level > TallestOverTies);
        foreach (var hinge in Hinges.Select(share => share * Lowest.Height).Concat(overTies))
        {
            var height = stack.Height - hinge;
            var bars = stitches.Where(bar => bar.Y > hinge).Select(bar => bar with { Y = bar.Y - hinge }).ToList();
            if (Least((_, side) => Friction(side, height)) is > 0 and var friction)
            {
                yield return Turning(MechanismKind.Toothed, Whole, ties, hinge, [.. bars, new(0, height / 3) { Tie = friction }]);
            }
            else if (!proven) yield return Turning(Plain, Whole, ties, hinge, bars);

            if (Wedge(height) is { } wedge) yield return Turning(MechanismKind.Composite, Whole, ties, hinge, [wedge]);
        }

        foreach (var leaf in OuterLeaf(ties, stitches)) yield return leaf;
    }

    private IEnumerable<Candidate> OuterLeaf(StackTies ties, List<BlockLoad>? stitches = null) =>
        Lowest.Fabric.HasTwoLeaves ? [Turning(MechanismKind.OuterLeaf, Leaves.Outer, ties, 0, stitches ?? [])] : [];

    /// <param name="sides">What the side walls add, from the hinge.</param>
    private Candidate Turning(MechanismKind kind, Leaves leaves, StackTies ties, double hinge, List<BlockLoad> sides)
    {
        if (!_sections.TryGetValue(leaves, out var section)) _sections[leaves] = section = stack.Section(leaves);

        var (height, length) = (stack.Height - hinge, Lowest.Part.Length);
        var shape = Candidate.ShapeOf(Lowest.Wall.Id, kind, Lowest.Part, Lowest.Base + hinge, height, Lowest.Wall.Thickness) with
        {
            Floors = [.. stack.Floors.Select(level => level - hinge)],
            TieLevels = [.. ties.Levels.Where(level => level > hinge).Select(level => level - hinge)],
        };
        var solid = Math.Max(Lowest.Wall.Thickness, length - Lowest.Wall.Openings.Where(gap => gap.Sill <= hinge).Sum(gap => gap.Extent.Overlap(Lowest.Part)));
        var freeStanding = ties.Walls.Count == 0 && !Building.IsTable && Lowest.Abutments.All.Count == 0;

        // The cracks up the two side walls join it to the building, as the hinge does.
        return new(shape, shape.HingeLevel + (sides.Count > 0 ? height * height / (length + 2 * height) : 0), force =>
        {
            var wall = section.With(ties.Loads(force)).Above(hinge).With(sides);
            return new(wall.Overturning(Building.Options.Crushing ? wall.Setback(Lowest.Fabric.CrushingStress, solid) : 0));
        })
        {
            Ties = ties.Walls,
            Confidence = Building.Options.Crushing ? Lowest.Fabric.Properties.ConfidenceFactor : LinearCheck.RigidBlockConfidence,
            SlipRotation = leaves == Leaves.Outer ? null : stack.SlipRotation(level => level - hinge),
            OwnPeriod = freeStanding ? Period(Building, Lowest.Wall.Type, height) : null,
        };
    }

    private static double Period(OldBuilding building, string wallType, double height)
    {
        var fabric = building.FabricOf(wallType);
        return Shaking.CantileverPeriod(
            height, fabric.RockingThickness, building.Weights.PerArea(wallType) / building.Typed.WallTypes[wallType].Thickness,
            fabric.Properties.ElasticModulus * (building.Typed.Analysis.CrackedStiffness ?? WallFrame.DefaultCracking));
    }

    /// <summary>A side wall counts only as far as it does in every storey that moves.</summary>
    private double Least(Func<Strip, Abutment, double> force) => stack.Strips.Min(strip => strip.Abutments.Share(strip.Part, side => force(strip, side)));

    private double Friction(Abutment side, double height) => side.Bonded && Building.TypeOf(side.Wall).Fabric?.Toothing is { } teeth
        ? SideWall.Friction(height, teeth.CourseHeight, teeth.Overlap, Building.Weights.PerArea(side.Wall.Type))
        : 0;

    /// <summary>It stops at the first opening. It cannot lift a rigid floor, so under one the crack turns back at half height.</summary>
    private BlockLoad? Wedge(double height)
    {
        var weight = Least((strip, side) => Joins(strip, side) ? Building.Weights.PerArea(side.Wall.Type) : 0);
        if (weight == 0) return null;

        var depth = (from strip in stack.Strips
                     from side in strip.Abutments.Round(strip.Part, side => Joins(strip, side))
                     where !side.Buttresses
                     let angle = Building.Options.WedgeAngle ?? Building.FabricOf(side.Wall.Type).WedgeAngle
                     select Math.Min(height * PointAlgebra.Tangent(angle), Strip.SolidLength(side.Wall, side.Place) - strip.Wall.Thickness / 2)).Min();
        var top = stack.Strips[^1];
        var rigid = Building.Decks.Along(top.Wall, top.Part).Any(floor => floor.Diaphragm == Diaphragm.Rigid);
        var face = Lowest.Wall.Thickness * (Lowest.Fabric.HasTwoLeaves ? 1 - Lowest.Fabric.OuterShare : 1);
        return SideWall.Wedge(face, Math.Max(0, depth), height, rigid ? height / 2 : height, weight);

        bool Joins(Strip strip, Abutment side) => side.Bonded || restraints.Stitching(strip.Wall, side) > 0;
    }
}
