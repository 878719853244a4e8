using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Cost.Envelope;

/// <summary>The part of a wall or an infill that divides two dwellings, m.</summary>
internal sealed record PartyStretch(string Element, string Type, double Length, double Height);

/// <summary>Finds the walls that the project names in the model, which has merged and cut them.</summary>
internal static class PartyWalls
{
    public static List<PartyStretch> Of(Building building, BuildingModel model)
    {
        var named = building.Storeys.Select(storey => storey.Walls
            .Where(wall => building.Envelope.PartyWalls.Any(name => wall.Name == name || wall.Name.EndsWith("." + name, StringComparison.Ordinal)))
            .Select(wall => new Segment(model.Local(wall.From), model.Local(wall.To))).ToList()).ToList();

        double Covered(int storey, Segment axis, double thickness) => Interval.Union(named[storey]
                .Where(typed => Math.Max(Math.Abs(axis.Offset(typed.From)), Math.Abs(axis.Offset(typed.To))) <= thickness / 2)
                .Select(typed => axis.Shadow(typed.From, typed.To)))
            .Sum(new Interval(0, axis.Length).Overlap);

        // A stretch no longer than a wall is thick is only the corner of an outer wall.
        var walls = from wall in model.Walls
                    let length = Math.Min(Covered(wall.Storey, wall.Axis, wall.Thickness), wall.Length - wall.OuterFaceLength)
                    where length > wall.Thickness + Tolerances.Snap
                    select new PartyStretch(wall.Id, wall.Type, length, wall.Height);
        var infills = from infill in model.Infills
                      where infill.OuterArea == 0
                      let length = Covered(infill.Storey, new(infill.From, infill.To), infill.Thickness)
                      where length > Tolerances.Snap
                      select new PartyStretch(infill.Id, infill.Type, length, infill.Height);
        return [.. walls, .. infills];
    }
}
