using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Structure.Existing;

namespace ReconstructionSuite.Services.Cost.Measuring;

/// <summary>Walls, infills and parapets, with their ring beams, lintels and insulation.</summary>
/// <param name="insulationOf">The thickness on the outer walls of a type, m.</param>
internal sealed class WallTakeOff(Building building, CostOptions options, Func<string, double> insulationOf, MeasurementSheet sheet)
{
    private const double Noise = 1e-6;

    /// <summary>The mean length of the two faces. A member that butts on another is shorter by the overlap, and covers as much of the other's face.</summary>
    public static double FormedLength(double onAxes, double overlap) => onAxes - 2 * overlap;

    public void Measure(BuildingModel model)
    {
        var thickest = model.Walls.GroupBy(wall => wall.Storey).ToDictionary(storey => storey.Key, storey => storey.Max(wall => wall.Thickness));
        foreach (var wall in model.Walls) Wall(wall, thickest[wall.Storey]);
        foreach (var infill in model.Infills) Infill(infill);
        foreach (var parapet in model.Parapets.Where(parapet => !building.WallTypes[parapet.Type].Existing))
        {
            var length = double.Hypot(parapet.To.X - parapet.From.X, parapet.To.Y - parapet.From.Y);
            Body(CostGroup.Parapets, building.WallTypes[parapet.Type], new(parapet.Id, length, length, parapet.Height), []);
        }
    }

    private void Wall(ModelWall wall, double thickestOfStorey)
    {
        var type = building.WallTypes[wall.Type];
        var formed = FormedLength(wall.Length, wall.Length - wall.NetLength);
        var height = wall.Height - (options.DeductRingBeams ? type.RingBeam?.Depth ?? 0 : 0);
        List<Hole> holes = [.. wall.Openings.Select(opening => new Hole(opening.Width, opening.Head - opening.Sill, opening.Sill))];
        if (!type.Existing) Body(CostGroup.Walls, type, new(wall.Id, wall.NetLength, formed, height), holes);
        if (type.RingBeam is { } ring && !WallStrengthening.HasOldRingBeam(type))
        {
            sheet.Add(CostGroup.RingBeams, new(WorkKind.RingBeamConcrete, ring.Material), wall.RingBeamId, null, wall.NetLength, wall.Thickness, ring.Depth);
            sheet.Add(CostGroup.RingBeams, new(WorkKind.RingBeamFormwork), wall.RingBeamId, 2, formed, null, ring.Depth);
        }

        if (type.Existing) return;

        foreach (var opening in wall.Openings) LintelOver(opening.SpandrelId, type, opening.Width, opening.DepthInStorey - (type.RingBeam?.Depth ?? 0));

        // Openings are deducted only from a face that is outdoors from end to end, less what the walls at its ends cover.
        var wholeFaces = Math.Min(2, Math.Floor((wall.OuterFaceLength + thickestOfStorey + Noise) / wall.Length));
        if (wall.OuterFaceLength > 0) Insulation(wall.Id, wall.Type, wall.OuterFaceLength, wall.Height, wholeFaces, holes);
    }

    private void Infill(ModelInfill infill)
    {
        var type = building.WallTypes[infill.Type];
        if (type.Existing) return;

        List<Hole> holes =
            [.. infill.Openings.Select(opening => new Hole(opening.Width, Math.Min(opening.Height, infill.GreatestHeight - opening.Sill), opening.Sill))];
        Body(CostGroup.Infills, type, new(infill.Id, infill.Length, infill.Length, infill.Height), holes);
        foreach (var hole in holes) LintelOver(infill.Id, type, hole.Width, infill.Height - hole.Sill - hole.Height);
        if (infill.OuterArea > 0) Insulation(infill.Id, infill.Type, infill.OuterArea, null, 1, holes);
    }

    private IEnumerable<Hole> Deducted(IEnumerable<Hole> holes, double smallest) =>
        holes.Where(hole => options.DeductOpenings && hole.Width * hole.Height > smallest + Noise);

    private void Body(CostGroup group, WallType type, Panel panel, IReadOnlyList<Hole> holes)
    {
        var large = Deducted(holes, options.SmallOpening).ToList();
        switch (building.Materials[type.Material])
        {
            case MasonryMaterial:
                var kind = group == CostGroup.Infills ? WorkKind.Infill : WorkKind.Masonry;
                Faces(WorkItem.Sized(kind, type.Material, type.Thickness), 1, panel.Length, type.Thickness, large);
                return;
            case TimberMaterial:
                var xlam = new XlamTakeOff(sheet, group, panel.Id, type.Material, type.Thickness);
                xlam.Panels(1, panel.Length, panel.Height);
                large.ForEach(hole => xlam.Panels(-1, hole.Width, hole.Height));
                xlam.Cuts(2 * (panel.Length + panel.Height) + holes.Sum(hole => hole.Reveals));
                return;
        }

        Faces(new(WorkKind.WallConcrete, type.Material), 1, panel.Length, type.Thickness, Deducted(holes, 0));
        if (type.Formwork == WallFormwork.Insulating)
        {
            Faces(new(WorkKind.InsulatingFormwork), 1, panel.Length, null, large);
            return;
        }

        Faces(new(WorkKind.WallFormwork), 2, panel.FormedLength, null, large);
        foreach (var hole in large) sheet.Add(group, new(WorkKind.WallFormwork), panel.Id, null, hole.Reveals, type.Thickness);

        void Faces(WorkItem item, int count, double length, double? thickness, IEnumerable<Hole> deducted)
        {
            sheet.Add(group, item, panel.Id, count, length, thickness, panel.Height);
            foreach (var hole in deducted) sheet.Add(group, item, panel.Id, -count, hole.Width, thickness, hole.Height);
        }
    }

    /// <summary>Only masonry needs one, and not where the opening reaches the ring beam or the frame.</summary>
    private void LintelOver(string element, WallType type, double width, double wallAbove)
    {
        var (depth, length) = (Lintel.Depth(wallAbove), width + 2 * Lintel.Bearing);
        if (depth < Noise || building.Materials[type.Material] is not MasonryMaterial) return;

        var concrete = new WorkItem(WorkKind.LintelConcrete, type.RingBeam?.Material ?? building.LintelConcrete() ?? building.Foundations.Material);
        sheet.Add(CostGroup.Lintels, concrete, element, null, length, type.Thickness, depth);
        sheet.Add(CostGroup.Lintels, new(WorkKind.LintelFormwork), element, 2, length, null, depth);
        sheet.Add(CostGroup.Lintels, new(WorkKind.LintelFormwork), element, null, width, type.Thickness);
    }

    /// <param name="height">Null if the length is an area.</param>
    private void Insulation(string element, string type, double length, double? height, double facesWithHoles, IEnumerable<Hole> holes)
    {
        var thickness = insulationOf(type);
        var item = WorkItem.Sized(WorkKind.Insulation, null, thickness);
        sheet.Add(CostGroup.Insulation, item, element, null, length, thickness, height);
        foreach (var hole in Deducted(holes, options.SmallOpeningInInsulation))
        {
            sheet.Add(CostGroup.Insulation, item, element, -facesWithHoles, hole.Width, thickness, hole.Height);
        }
    }

    private sealed record Panel(string Id, double Length, double FormedLength, double Height);

    private sealed record Hole(double Width, double Height, double Sill)
    {
        /// <summary>Its outline, less the threshold of a door.</summary>
        public double Reveals => 2 * Height + (Sill > 0 ? 2 : 1) * Width;
    }
}
