using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>Spreads the weight of steel frames over the walls of their type, as finishes.</summary>
public static class SteelFrameWeight
{
    public static Building Apply(Building building) => building.Works.Any(work => work is SteelFrame)
        ? building with { WallTypes = building.WallTypes.ToDictionary(type => type.Key, type => Weighed(building, type.Key, type.Value)) }
        : building;

    private static WallType Weighed(Building building, string name, WallType type)
    {
        var walls = (
            from storey in building.Storeys
            from wall in storey.Walls
            where wall.Type == name
            let length = wall.From.DistanceTo(wall.To)
            select (
                Steel: 2 * (length + ((wall.Openings.Count + 1) * storey.Height)),
                Area: (length * storey.Height) - wall.Openings.Sum(opening => opening.Width * opening.Height))).ToList();
        if (walls.Count == 0 || type.Works.OfType<SteelFrame>().LastOrDefault() is not { } work) return type;

        var perMetre = work.Faces * Rebar.UnitWeight * SteelSections.Find(work.Profile, building.Catalogue)!.Area;
        return type with { Finishes = type.Finishes + (perMetre * walls.Sum(wall => wall.Steel) / walls.Sum(wall => wall.Area)) };
    }
}
