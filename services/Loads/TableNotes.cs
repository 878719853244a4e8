using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;

namespace ReconstructionSuite.Services.Loads;

/// <summary>Names what a table of piers cannot tell, and points out rows that look mistyped.</summary>
internal static class TableNotes
{
    /// <summary>Piers measured on their axes share about this much of their area at the corners.</summary>
    private const double UsualOverlap = 0.05;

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

        var ringed = storey.Walls.Where(wall => building.WallTypes[wall.Type].RingBeam is not null).Select(wall => wall.Name).ToHashSet();
        foreach (var pier in storey.Piers.Where(pier => pier.Held != true && ringed.Contains(pier.Name)))
        {
            findings.NotChecked($"{storey.Name}/{pier.Name}", "piers.not-checked.ring-beam");
        }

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
        var common = storey.Piers.Index().Sum(pier => storey.Piers.Take(pier.Index).Sum(other => building.CommonArea(pier.Item, other)));
        var share = common / storey.Piers.Sum(pier => pier.Length * building.ThicknessOf(pier));
        if (share > UsualOverlap) findings.Warn(storey.Name, "piers.warn.overlap", common, share);

        var distant = from pier in storey.Piers
                      from name in pier.SupportedBy.Distinct()
                      where building.CommonArea(pier, building.Storeys[index - 1].Piers.First(lower => lower.Name == name)) == 0
                      select (pier.Name, Support: name);
        foreach (var (name, support) in distant) findings.Warn($"{storey.Name}/{name}", "piers.warn.distant-support", support);
    }
}
