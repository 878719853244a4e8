using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>Gives each room under a flexible floor a membrane between the junctions of the walls and the joints of the beams around it.</summary>
internal static class FloorMembranes
{
    /// <summary>Half the width at which axes are drawn to find the rooms between them, m.</summary>
    private const double Pen = 0.001;

    public static void Add(FrameModel frame, Building building, BuildingModel model, int storey, IReadOnlyDictionary<string, FrameNode> junctions,
        Skeleton skeleton)
    {
        var decks = model.DecksOf(storey).FindAll(deck => deck.Diaphragm == Diaphragm.Flexible && building.FloorTypes[deck.Type].ShearStiffness > 0);
        if (decks.Count == 0) return;

        var walls = model.LinesOf(storey);
        var held = model.WallsOf(storey).SelectMany(wall => wall.Crossings).Where(crossing => crossing.Holds)
            .Select(crossing => junctions[crossing.Junction])
            .Concat(model.Joints.Where(joint => joint.Storey == storey).Select(joint => skeleton.Nodes[joint.Id])).DistinctBy(node => node.At).ToList();
        foreach (var room in Region.Union(walls.Select(wall => Region.Of(wall.Axis.Band(new(-Pen, wall.Length + Pen), Pen)))).Holes)
        {
            var stiffness =
                decks.Sum(deck => building.FloorTypes[deck.Type].ShearStiffness.GetValueOrDefault() * deck.Shape.Intersect(room).Area) / room.Area;
            var around = room.Sides
                .SelectMany(side => held.Where(node => side.DistanceTo(node.At) <= Tolerances.Snap).OrderBy(node => side.Along(node.At)))
                .Distinct().ToList();
            var isPolygon = around.Count >= 3 && Math.Abs(Region.SignedArea(around.ConvertAll(node => node.At))) > room.Area / 2;
            if (stiffness > 0 && isPolygon) frame.AddMembrane(around.ConvertAll(node => node.Index), stiffness);
        }
    }
}
