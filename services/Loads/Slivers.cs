using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;

namespace ReconstructionSuite.Services.Loads;

/// <summary>Takes out of the lateral system the new masonry piers that are too short for NTC 4.5.4, or for Tab. 7.8.I on this site.</summary>
internal static class Slivers
{
    public static BuildingModel Mark(CodeEdition edition, Building building, HazardResult hazard, BuildingModel model, FindingsBuilder findings)
    {
        var lifeSafety = hazard.LimitStates[LimitState.SLV];
        return model with { Walls = [.. model.Walls.Select(wall => wall with { Piers = [.. wall.Piers.Select(pier => Mark(wall, pier))] })] };

        Pier Mark(ModelWall wall, Pier pier)
        {
            var type = building.WallTypes[wall.Type];
            if (pier.GravityOnly || type.Existing || building.Materials[type.Material] is not MasonryMaterial masonry) return pier;

            var reinforced = type.Reinforcement is not null;
            var limits = SeismicWallLimits.Of(masonry, reinforced, edition, lifeSafety.Ag * lifeSafety.S, SeismicityBands.Zone(hazard.SeismicZone));
            var shortest = Math.Max(limits.MinLengthRatio * pier.OpeningHeight, reinforced ? 0 : MasonryDetails.MinBracingLength(pier.Height));
            if (CheckRule.Passes(shortest / pier.Length)) return pier;

            findings.Warn(pier.Id, "loads.sliver", pier.Length, shortest);
            return pier with { GravityOnly = true };
        }
    }
}
