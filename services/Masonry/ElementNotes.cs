using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Elements;
using ReconstructionSuite.Services.Masonry.Layout;

namespace ReconstructionSuite.Services.Masonry;

/// <summary>What the checks of the walls take for granted, and what an engineer should look at.</summary>
internal static class ElementNotes
{
    public static void Add(MasonryBuilding building, FindingsBuilder findings)
    {
        var model = building.Model;
        var elements = model.Walls.Select(wall => (wall.Id, wall.Type)).Concat(model.Parapets.Select(parapet => (parapet.Id, parapet.Type)));
        foreach (var (id, type) in elements.Where(element => building.Typed.WallTypes[element.Type].DesignedElsewhere))
        {
            if (building.Typed.Materials[building.Typed.WallTypes[type].Material] is ConcreteMaterial) continue;

            findings.DesignedElsewhere(id, "masonry.elsewhere", type);
        }

        if (model.Parapets.Any(parapet => building.IsOurs(parapet.Type)))
            findings.Assume(null, "masonry.assume.parapet", MasonryWall.FreeStandingPressure);
        if (building.Walls.Count == 0) return;

        if (!building.IsPushed) findings.Assume(null, "masonry.assume.no-redistribution");
        if (building.Walls.Any(wall => !wall.Type.IsExisting)) findings.Assume(null, "masonry.assume.held");
        findings.Assume(null, "masonry.assume.wind");
        var built = building.Walls.Where(wall => !wall.Type.IsExisting).ToList();
        built.ForEach(wall => Add(wall, findings));
        foreach (var roof in model.Floors.Where(floor => SpansUphill(floor) && built.Exists(wall => wall.Model.Storey == floor.Storey)))
        {
            findings.Warn(roof.Id, "masonry.warn.thrust");
        }
    }

    private static void Add(MasonryWall wall, FindingsBuilder findings)
    {
        var (building, type) = (wall.Building, wall.Type);
        if (!wall.Model.Bonded) findings.Warn(wall.Id, "masonry.warn.unbonded");
        foreach (var opening in wall.Model.Openings.Where(opening => opening.CarriesPier))
            findings.Warn(opening.SpandrelId, "masonry.warn.carried-pier");
        if (type.IsReinforced) findings.Assume($"wallTypes.{type.Name}.reinforcement", "masonry.assume.steel", type.Name, ReinforcedMasonry.EndDistance);

        var coupling = wall.Model.Openings.Count(opening => building.Analysis.Effects.ContainsKey(opening.SpandrelId));
        if (coupling < wall.Model.Openings.Count) findings.Assume("analysis.spandrelsCouple", "masonry.assume.idle-spandrels");
        if (type.Typed.RingBeam is not { } ringBeam) return;

        if (coupling > 0 && ringBeam.Bars is null) findings.Assume($"wallTypes.{type.Name}.ringBeam.bars", "masonry.assume.tie", type.Name);
        foreach (var floor in GeometryChecks.FloorTypesOn(wall).Where(name => FloorDepth.Of(building.Typed.FloorTypes[name]) is null))
        {
            findings.Assume($"floorTypes.{floor}.depth", "masonry.assume.floor-depth", floor, ringBeam.Depth);
        }
    }

    private static bool SpansUphill(ModelFloor floor) =>
        floor is { IsStair: false, Slope: { Angle: > 0 } slope }
            && Math.Abs(PointAlgebra.Heading(floor.Span).Dot(PointAlgebra.Heading(slope.Direction))) > Tolerances.Parallel;
}
