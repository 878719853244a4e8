using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Concrete.Additions;
using ReconstructionSuite.Services.Concrete.Beams;
using ReconstructionSuite.Services.Concrete.Cantilevers;
using ReconstructionSuite.Services.Concrete.Existing;
using ReconstructionSuite.Services.Concrete.Frames;
using ReconstructionSuite.Services.Concrete.Slabs;
using ReconstructionSuite.Services.Concrete.Walls;

namespace ReconstructionSuite.Services.Concrete;

/// <summary>
/// Designs and checks the concrete above the footings: frames, slabs, walls, ring beams, lintels, balconies and parapets. What exists is assessed.
/// </summary>
public static class ConcreteStage
{
    public static StageFindings Run(AnalysedBuilding analysed)
    {
        var building = new ConcreteBuilding(analysed);
        var walls = building.Model.Walls.Where(wall => IsOurs(building, wall.Id, wall.Type) && !building.Typed.IsExisting(wall)).ToList();
        if (walls.Count > 0) DesignWalls(building, walls);

        var twists = RingBeamTwist.All(building);
        foreach (var wall in building.Model.Walls)
        {
            if (building.Typed.WallTypes[wall.Type] is { DesignedElsewhere: false } type && building.Typed.Materials[type.Material] is MasonryMaterial)
            {
                DesignBeams(building, wall, type, twists);
            }
        }

        foreach (var balcony in building.Model.Balconies)
        {
            if (building.Typed.Materials[building.Typed.BalconyTypes[balcony.Type].Material] is ConcreteMaterial) new BalconyDesign(building, balcony).Run();
        }

        foreach (var parapet in building.Model.Parapets.Where(parapet => IsOurs(building, parapet.Id, parapet.Type))) ParapetDesign.Run(building, parapet);
        var members = building.Model.Members.Where(member => FrameDesign.IsOurs(building, member)).ToLookup(building.Typed.IsExisting);
        if (members.Contains(false)) FrameDesign.Run(building, [.. members[false]]);
        if (members.Contains(true)) ExistingFrame.Run(analysed, building, [.. members[true]]);
        ExistingParts.Run(analysed, building);
        MaterialNotes.Write(building);
        SlabDesign.Run(building);
        StoreyInterface.Run(analysed, building.Findings);
        return building.Findings.Build();
    }

    /// <summary>A concrete element that someone else designs is listed on the way.</summary>
    private static bool IsOurs(ConcreteBuilding building, string element, string wallType)
    {
        var type = building.Typed.WallTypes[wallType];
        if (building.IsConcrete(type) && type.DesignedElsewhere) building.Findings.DesignedElsewhere(element, "concrete.elsewhere");
        return building.IsConcrete(type) && !type.DesignedElsewhere;
    }

    private static void DesignWalls(ConcreteBuilding building, List<ModelWall> walls)
    {
        var ties = new VerticalTies(building, walls);
        foreach (var wall in walls)
        {
            var design = new WallDesign(building, wall);
            var mesh = design.Run(ties.Of(wall));
            foreach (var opening in wall.Openings) CouplingBeamDesign.Run(building, wall, opening, design.Catalogue, mesh);
        }

        ties.Finish();
        building.Findings.Assume("wallTypes.*.reinforcement", "concrete.assume.walls");
        building.Findings.Assume(null, "concrete.assume.out-of-plane");
        if (building.Dissipative) building.Findings.Assume("analysis.q", "concrete.assume.dissipative", building.ShearAmplification);
        else building.Findings.Assume(null, "concrete.assume.elastic");
    }

    private static void DesignBeams(ConcreteBuilding building, ModelWall wall, WallType type, Dictionary<string, RingBeamTwist> twists)
    {
        var isOld = WallStrengthening.HasOldRingBeam(type);
        if (type.RingBeam is not null && !isOld) new RingBeamDesign(building, wall, type.RingBeam, twists).Run();
        if (wall.Openings.Count == 0) return;

        if (type.Existing)
        {
            if (isOld) building.Findings.Assume("wallTypes.*.ringBeam", "existing-rc.assume.ring-beams");
            building.Findings.Assume(null, "existing-rc.assume.lintels");
            return;
        }

        foreach (var opening in wall.Openings) LintelDesign.Run(building, wall, opening, type.RingBeam);
        building.Findings.Assume("wallTypes.*.ringBeam", "concrete.assume.beams");
    }
}
