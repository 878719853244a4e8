using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;

namespace ReconstructionSuite.Services.Loads;

/// <summary>Names what a table of piers cannot tell, and points out rows that look mistyped.</summary>
internal static class TableNotes
{
    public static void Add(Building building, FindingsBuilder findings)
    {
        findings.Assume("storeys[].piers[].load", "piers.assume.loads");
        findings.Assume("storeys[].piers[].eccentricity", "piers.assume.eccentricity");
        findings.Assume("storeys[].piers[].held", "piers.assume.held");
        findings.Assume("storeys[].piers[].inner", "piers.assume.weather");
        findings.Assume(null, "loads.assume.left-out");
        foreach (var (index, storey) in building.Storeys.Index())
        {
            if (index > 0) findings.Assume("storeys[].piers[].supportedBy", "piers.assume.supports");
            NameWhatIsUntold(building, storey, findings);
            WarnOfOddRows(building, index, findings);
        }
    }

    private static void NameWhatIsUntold(Building building, Storey storey, FindingsBuilder findings)
    {
        var lintels = $"{storey.Name}/lintels";
        if (storey.AllPiers is { LintelsElsewhere: true }) findings.DesignedElsewhere(lintels, "piers.elsewhere.lintels");
        else findings.NotChecked(lintels, "piers.not-checked.lintels");

        var floors = storey.Piers.Select(pier => pier.Floor).OfType<string>().Distinct().ToList();
        if (floors.Count == 0) findings.NotChecked(storey.Name, "piers.not-checked.no-floor");
        foreach (var name in floors)
        {
            var (id, type) = (TableModel.FloorId(storey.Name, name), building.FloorTypes[name]);
            if (type.DesignedElsewhere) findings.DesignedElsewhere(id, "piers.elsewhere.floor", name);
            else findings.NotChecked(id, "piers.not-checked.floor", name);
            if (!type.Existing) findings.Warn(id, "piers.warn.unpriced-floor", name);
        }
    }

    private static void WarnOfOddRows(Building building, int index, FindingsBuilder findings)
    {
        var storey = building.Storeys[index];
        foreach (var (place, pier) in storey.Piers.Index())
        {
            var id = $"{storey.Name}/{pier.Name}";
            foreach (var other in storey.Piers.Take(place))
            {
                var common = building.CommonArea(pier, other);
                if (common > Math.Min(Area(pier), Area(other)) / 2) findings.Warn(id, "piers.warn.overlap", other.Name, common);
            }

            foreach (var name in pier.SupportedBy.Distinct())
            {
                var lower = building.Storeys[index - 1].Piers.First(candidate => candidate.Name == name);
                if (building.CommonArea(pier, lower) == 0) findings.Warn(id, "piers.warn.distant-support", name);
            }
        }

        double Area(TablePier pier) => pier.Length * building.ThicknessOf(pier);
    }
}
