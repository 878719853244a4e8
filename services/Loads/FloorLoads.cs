using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure.LoadPaths;

namespace ReconstructionSuite.Services.Loads;

/// <summary>The permanent and imposed loads of floors, before any snow and wind.</summary>
internal sealed class FloorLoads(CodeEdition edition, Building building, LoadCaseTable cases, FindingsBuilder findings)
{
    /// <param name="pitch">Degrees.</param>
    public AreaLoads Of(string id, string typeName, double pitch, bool isStair)
    {
        var (type, weight) = (building.FloorTypes[typeName], FloorWeight.Of(building, typeName, findings));
        var perPlanArea = 1 / Math.Cos(Units.ToRadians(pitch));
        var loads = Indoors(weight.G1 * perPlanArea, weight.G2 * perPlanArea + FloorWeight.Partitions(type), type.Category, isStair);
        if (type.Imposed < loads.Imposed) findings.Warn(id, "loads.imposed.raised", type.Imposed.Value, loads.Imposed);
        return loads with { Imposed = Math.Max(loads.Imposed, type.Imposed ?? 0) };
    }

    public CaseLoad Given(double permanent, double imposed, UseCategory use) =>
        imposed > 0 ? cases.Permanent(0, permanent).With(cases.Imposed(ImposedLoads.Of(edition, use)), imposed) : cases.Permanent(0, permanent);

    public AreaLoads Indoors(double g1, double g2, UseCategory use, bool stairOrBalcony)
    {
        var imposed = ImposedLoads.Of(edition, use, stairOrBalcony);
        return new AreaLoads
        {
            G1 = g1,
            G2 = g2,
            Category = use,
            Imposed = imposed.Distributed,
            ImposedCase = cases.Imposed(imposed),
            Concentrated = imposed.Concentrated,
            RailingThrust = imposed.Horizontal,
            Snow = 0,
            WindPressure = 0,
            WindSuction = 0,
        };
    }

    public CaseLoad Weight(AreaLoads loads) => cases.Permanent(loads.G1, loads.G2).With(loads.ImposedCase, loads.Imposed);
}
