using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;
using ReconstructionSuite.Services.Masonry.Mechanisms.Ties;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Families;

/// <summary>The free top of a wall arches in plan between the cross walls that hold it (flessione orizzontale).</summary>
internal sealed class HorizontalBending(Restraints restraints, Strip strip, Abutment first, Abutment second)
{
    /// <summary>A wall that goes on this far beyond the span takes the thrust of the arch in its own plane, m.</summary>
    private const double ConfiningLength = 1.5;

    /// <summary>Degrees from the horizontal, of the cracks that cut triangles out of a blind wall.</summary>
    private const double CrackAngle = 30;

    private OldBuilding Building => restraints.Building;

    private double Span => second.At - first.At;

    /// <summary>It spans between ties, buttresses, stitching and proven bond. Only where it has none of them does it count on an unproven bond.</summary>
    public static IEnumerable<Candidate> Of(Restraints restraints, Strip panel)
    {
        var (building, wall) = (restraints.Building, panel.Wall);
        if (panel.Above is not null || panel.IsHeld) return [];

        var sure = panel.Abutments.Round(panel.Part, side =>
            restraints.IsTied(side.Wall) || restraints.Stitching(wall, side) > 0 || (side.Bonded && panel.Fabric.Given.BondProven));
        if ((sure.Count > 0 ? sure : panel.Abutments.Round(panel.Part, side => side.Bonded)) is not [var first, .., var second]) return [];

        var strip = new Strip(building, wall, new Interval(0, wall.Length).Clamp(new Interval(first.At, second.At)), panel.Side);
        var free = new Overturning(restraints, new(restraints, [panel])).Unrestrained();
        var arch = new HorizontalBending(restraints, strip, first, second).Arching();
        return [arch with { Unrestrained = free, SpansRestraints = sure.Exists(side => !side.Buttresses) }];
    }

    private Candidate Arching()
    {
        var (wall, fabric) = (strip.Wall, strip.Fabric);
        var overOpenings = wall.Openings.Where(opening => opening.Extent.Overlap(strip.Part) > 0).Min(opening => (double?)opening.DepthInStorey);
        var shape = overOpenings is null ? BandShape.Triangular : BandShape.Rectangular;
        var depth = Math.Min(strip.Height, overOpenings ?? Span / 2 * PointAlgebra.Tangent(CrackAngle));
        var passed = fabric.HasTwoLeaves ? Building.LeafShare : 1;
        var band = new TopBand(
            fabric.OuterShare * wall.Thickness, depth, Building.Weights.PerArea(wall.Type) * (fabric.OuterShare + passed * (1 - fabric.OuterShare)));
        var floors = restraints.FloorLoads(strip).FindAll(load => load.Y >= strip.Height - depth);
        var (weight, thrust) = (passed * floors.Sum(load => load.Weight) / strip.Part.Length, passed * floors.Sum(load => load.Thrust) / strip.Part.Length);
        var returns = new[] { Return(first, -1), Return(second, 1) }.OfType<ReturnWall>().ToList();
        var place = Candidate.ShapeOf(
            wall.Id, returns.Count == 0 ? MechanismKind.ConfinedArch : MechanismKind.HorizontalBending, new(first.At, second.At),
            strip.Base + strip.Height - depth, depth, wall.Thickness);
        var level = place.HingeLevel + depth / 2;
        if (returns.Count == 0)
        {
            var arch = band.Confined(Span, fabric.ArchStress, band.Thickness / 4, weight, thrust);
            return new(place, level, _ => new(arch)) { Confidence = fabric.Properties.ConfidenceFactor };
        }

        // However firm the ends, the arch crushes: its rise is then half the thickness.
        var crushing = band.CrushingThrust(fabric.ArchStress, band.Thickness / 4) / 2;
        BlockLoad[] loads = [.. Decks.Samples(new(0, Span), 2).Select(at => new BlockLoad(at, 0) { Weight = weight * Span / 2, Thrust = thrust * Span / 2 })];
        var sections = returns.ConvertAll(end =>
            (Wall: Section(end, depth), Tie: Restraints.TieLevel(end.Piece, [wall]), IsTied: IsEnd(wall, end.Piece.Wall)));
        return new(place, level, force => new(band.Unconfined(Span / 2, Span / 2, shape, Math.Min(crushing, Confinement(force)), loads)))
        {
            Ties = restraints.IsTied(wall) ? [wall] : [],
        };

        double Confinement(TieForce force) => sections.Min(end => (band with { Depth = Math.Min(depth, end.Wall.Height) })
            .Confinement(end.Wall.With(new BlockLoad(0, end.Tie) { Tie = end.IsTied ? force(wall) : 0 }), shape));
    }

    /// <summary>The piece of a cross wall that the arch pushes over. Null if that end cannot move.</summary>
    private ReturnWall? Return(Abutment end, int way)
    {
        var beyond = way < 0 ? end.At - strip.Abutments.Line.Start : strip.Abutments.Line.End - end.At;
        if (beyond >= ConfiningLength || !Building.IsMasonry(end.Wall)) return null;

        var piece = Strip.From(Building, end.Wall, end.Place, Math.Min(end.Wall.Height, end.Wall.Length / 2), way * strip.Wall.Axis.Direction);
        return piece.IsHeld ? null : new(piece, restraints.Stitching(piece.Wall, end with { Wall = strip.Wall }));
    }

    /// <summary>Only the stitching bars below the band hold it: the others move with the blocks.</summary>
    private RockingWall Section(ReturnWall end, double depth) =>
        new Stack(restraints, [end.Piece]).Section(end.Piece.Fabric.HasTwoLeaves ? Leaves.Both : Leaves.Solid)
        .With(new BlockLoad(0, (strip.Height - depth) / 2) { Tie = end.Stitching * (strip.Height - depth) });

    private static bool IsEnd(ModelWall wall, ModelWall across) =>
        Math.Min(across.Axis.DistanceTo(wall.From), across.Axis.DistanceTo(wall.To)) <= across.Reach;

    /// <param name="Stitching">kN for each metre up its junction.</param>
    private sealed record ReturnWall(Strip Piece, double Stitching);
}
