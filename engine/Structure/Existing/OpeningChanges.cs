using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>Walls up and cuts the openings that works name.</summary>
public static class OpeningChanges
{
    public static Building Apply(Building building) => building with
    {
        Storeys =
        [
            .. building.Storeys.Select((storey, index) => storey with
            {
                Walls = [.. storey.Walls.Select(wall => Changed(wall, building.WallTypes[wall.Type]))],

                // An infill weighs on what is under its sill. A storey can be loaded only at its top, so the lowest takes its own there.
                LineLoads = [.. storey.LineLoads, .. building.Storeys.Take(index + 2).Skip(index == 0 ? 0 : index + 1)
                    .SelectMany(of => Infills(building, of))],
            }),
        ],
    };

    public static Interval Extent(Opening opening) => new(opening.At, opening.At + opening.Width);

    private static Wall Changed(Wall wall, WallType type)
    {
        var (closed, cut) = (type.Works.OfType<CloseOpening>().ToList(), type.Works.OfType<OpeningFrame>().Select(frame => frame.Opening).ToList());
        if (closed.Count + cut.Count == 0) return wall;

        var kept = wall.Openings.Where((opening, i) =>
            !closed.Exists(work => work.Toothed && work.Opening == i + 1) && !cut.Exists(hole => Extent(hole).Overlap(Extent(opening)) > Tolerances.Rounding));
        return wall with { OpeningsBefore = wall.Openings, Openings = [.. kept.Concat(cut).OrderBy(opening => opening.At)] };
    }

    private static IEnumerable<LineLoad> Infills(Building building, Storey storey) =>
        from wall in storey.Walls
        let type = building.WallTypes[wall.Type]
        from work in type.Works.OfType<CloseOpening>()
        where !work.Toothed
        let opening = wall.Openings[work.Opening - 1]
        let axis = new Segment(wall.From, wall.To)

        // The editions agree on the weights.
        let weight = MasonryProperties.Of((MasonryMaterial)building.Materials[type.Material], CodeEdition.NTC2018).UnitWeight
        select new LineLoad
        {
            Name = $"{work.Name}-{storey.Name}-{wall.Name}",
            From = axis.At(opening.At),
            To = axis.At(opening.At + opening.Width),
            Permanent = (weight * type.Thickness + type.Finishes) * opening.Height,
        };
}
