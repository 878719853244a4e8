using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Loads;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>Finds the old floors that carry more than before, since a stage sees one alternative and cannot compare.</summary>
public static class HeavierUse
{
    public static Alternative Mark(Alternative alternative, IReadOnlyList<Alternative> all, CodeEdition edition)
    {
        var after = alternative.Building;
        if (!after.Foundations.Existing || after.Foundations.DesignedElsewhere) return alternative;

        var before = Baseline.Of(alternative, all)?.Building;
        if (before is null && after.Assessment.ChangeOfUse != true) return alternative;

        var gains = (from storey in after.Storeys
                     from floor in storey.Floors
                     where after.FloorTypes[floor.Type].Existing
                     let gain = Lasting(after, floor) - (before is null ? 0 : Borne(before, storey, floor))
                     where gain > 1e-9
                     select KeyValuePair.Create($"{storey.Name}/{floor.Name}", gain)).ToDictionary();
        return gains.Count == 0 ? alternative : alternative with { Building = after with { HeavierFloors = gains } };

        // A floor that was renamed or divided is taken to have been the lightest of its storey.
        double Borne(Building was, Storey storey, Floor floor)
        {
            var floors = was.Storeys.Where(old => old.Name == storey.Name).SelectMany(old => old.Floors).ToList();
            return floors.Where(old => old.Name == floor.Name || !floors.Exists(other => other.Name == floor.Name))
                .Select(old => Lasting(was, old)).DefaultIfEmpty().Min();
        }

        double Lasting(Building building, Floor floor)
        {
            var type = building.FloorTypes[floor.Type];
            var imposed = ImposedLoads.Of(edition, type.Category);
            return type.Finishes + BuildUp.Of(type.Layers).G2 + (type.Partitions ?? BuildUp.PartitionLoad(type.PartitionWeight ?? 0) ?? 0)
                + imposed.Psi.Psi2 * Math.Max(imposed.Distributed, type.Imposed ?? 0);
        }
    }
}
