using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Xlam;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Timber.Xlam.Walls;

/// <summary>Checks the X-LAM walls with the fixings that they were analysed with, and counts those.</summary>
internal static class XlamWallDesign
{
    public static void Run(AnalysedBuilding building, FindingsBuilder findings)
    {
        var (typed, model, actions) = (building.Building, building.Loads.Model, new XlamActions(building));
        foreach (var parapet in model.Parapets.Where(parapet => typed.Materials[typed.WallTypes[parapet.Type].Material] is TimberMaterial))
        {
            if (typed.WallTypes[parapet.Type].DesignedElsewhere) findings.DesignedElsewhere(parapet.Id, "xlam.elsewhere", parapet.Type);
            else findings.NotChecked(parapet.Id, "xlam.parapet");
        }

        var walls = XlamWallModel.All(building.Basis.Code, typed, model);
        var piers = walls.SelectMany(wall => wall.Wall.Piers.Select(pier => new FixedPier(new(wall, pier, actions), building.Analysis.Fixings[pier.Id])))
            .ToLookup(pier => pier.Model.Wall);
        foreach (var wall in walls)
        {
            var above = piers.Where(upper => upper.Key.Wall.Storey == wall.Wall.Storey + 1).SelectMany(upper => upper);
            if (wall.Type.DesignedElsewhere) findings.DesignedElsewhere(wall.Wall.Id, "xlam.elsewhere", wall.Wall.Type);
            else if (wall.Type.Existing) findings.NotChecked(wall.Wall.Id, "addition.not-checked.old-member");
            else Check(building, wall, [.. piers[wall]], [.. above], findings);
        }

        foreach (var junction in model.Junctions) AddCorner(junction, walls.FindAll(wall => junction.Walls.Contains(wall.Wall.Id)), typed.Catalogue, findings);
    }

    private static void Check(AnalysedBuilding building, XlamWallModel wall, List<FixedPier> piers, List<FixedPier> above, FindingsBuilder findings)
    {
        var (shape, actions) = (wall.Wall, piers[0].Model.Actions);
        State(building, wall, actions, findings);
        foreach (var pier in piers)
        {
            if (pier.Model.Pier.Restraint == TopRestraint.None) findings.NotChecked(pier.Id, "xlam.pier.unheld");
            new PierChecks(pier).Run(findings);
            new FixingChecks(pier).Run(findings);
        }

        var floorDepth = Carried(building, shape).Max(floor => FloorDepth.Of(building.Building.FloorTypes[floor.Type])) ?? 0;
        var lintels = shape.Openings.Select(opening => new LintelChecks(building.Loads, wall, opening, floorDepth, actions, above)).ToList();
        lintels.ForEach(lintel => lintel.Run(findings));

        var faces = wall.IsOuter || wall.Options.Separating ? 1 : 2;
        var area = shape.NetLength * shape.Height - shape.Openings.Sum(opening => opening.Width * (opening.Head - opening.Sill));
        FireLining.Settle(shape.Id, faces * area, wall.Options, board =>
        {
            var fire = wall.Panel.Fire(Charring.WallZeroStrength, board);
            return [.. piers.Select(pier => new PierChecks(pier).CheckFire(fire, faces)), .. lintels.Select(lintel => lintel.CheckFire(fire, faces))];
        }, findings);

        if (wall.Concrete is null) return;

        var doors = shape.Openings.Where(opening => opening.Sill == 0).Sum(opening => opening.Width);
        findings.Add(new Supply(shape.Id, SupplyKind.Sill, Messages.Get("xlam.supply.sill")) { Length = Math.Max(0, shape.NetLength - doors) });
    }

    private static IEnumerable<ModelFloor> Carried(AnalysedBuilding building, ModelWall wall) =>
        building.Loads.Model.Floors.Where(floor => floor.Bays.Any(bay => bay.Supports.Concat(bay.SideWalls).Contains(wall.Id)));

    private static void State(AnalysedBuilding building, XlamWallModel wall, XlamActions actions, FindingsBuilder findings)
    {
        var (shape, setting) = (wall.Wall, $"wallTypes.{wall.Wall.Type}.xlam");
        XlamAssumptions.State(shape.Type, setting, wall.Panel, findings);
        findings.Assume(null, "xlam.assume.wall");
        if (actions.Dissipative) findings.Assume("analysis.ductility", "xlam.assume.dissipative", actions.Elastic);
        if (wall.Concrete is not null) findings.Assume("catalogue.connectors", "xlam.assume.anchors");
        if (!wall.IsOuter && wall.Options is { FireResistance: > 0, Separating: false })
        {
            findings.Assume($"{setting}.separating", "xlam.assume.both-faces", shape.Type);
        }

        if (!wall.IsSeated) findings.NotChecked(shape.Id, "xlam.wall.unseated");

        foreach (var floor in Carried(building, shape)
            .Where(floor => building.Building.FloorTypes[floor.Type] is { Concrete: not null, DesignedElsewhere: false }))
        {
            findings.NotChecked(floor.Id, "xlam.wall.concrete-floor", shape.Id);
        }

        foreach (var joint in building.Loads.Model.Joints.Where(joint => joint.Wall == shape.Id)) findings.NotChecked(shape.Id, "xlam.wall.member", joint.Id);
    }

    /// <summary>The model puts no force on a corner, so its screws are the fewest.</summary>
    private static void AddCorner(Junction junction, List<XlamWallModel> walls, Catalogue catalogue, FindingsBuilder findings)
    {
        if (walls.Count < 2 || walls.Find(wall => wall.Type is { DesignedElsewhere: false, Existing: false }) is not { } wall) return;

        var (name, product) = ScrewJoint.Choices(catalogue, wall.Options.Screw).Last();
        var screw = ScrewJoint.Through(name, product, wall.Panel.Boards, wall.Panel.Layers.Thickness, null);
        var ends = walls.Sum(one => one.Wall.Crossings.Any(crossing => crossing.Junction == junction.Id
            && crossing.At > one.Wall.Reach && crossing.At < one.Wall.Length - one.Wall.Reach) ? 2 : 1);
        var count = Math.Max(1, ends - 2) * XlamSupplies.Spaced(walls.Min(one => one.Wall.Height), screw.Widest);
        findings.AddScrews(wall.Wall.Id, "xlam.supply.corner", screw, count, screw.Widest);
    }
}
