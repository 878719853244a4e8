using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.LoadPaths;

namespace ReconstructionSuite.Services.Loads;

/// <summary>The characteristic loads on the piers of a table.</summary>
internal sealed class TableLoads(Building building, FloorLoads floors, LoadCaseTable cases, RoofSnow snow, BuildingWind wind)
{
    /// <summary>By <see cref="TableModel.FloorId"/>, with the weather if any part is under the sky.</summary>
    public Dictionary<string, AreaLoads> AreaLoads { get; } = [];

    public CaseLoad On(ModelWall wall)
    {
        var row = building.RowOf(wall)!;
        var given = row.Load is { } load ? floors.Given(load.Permanent, load.Imposed, load.Category) : cases.None;
        if (row.Floor is not { } type) return given;

        var id = TableModel.FloorId(building.Storeys[wall.Storey].Name, type);
        var loads = AreaLoads[id] = AreaLoads.GetValueOrDefault(id) ?? floors.Of(id, type, pitch: 0, isStair: false);
        var perArea = floors.Weight(loads);
        if (row.Roof ?? (wall.Storey == building.Storeys.Count - 1 || loads.Category == UseCategory.H))
        {
            var pressure = wind.OnRoof(pitch: 0);
            loads = AreaLoads[id] = loads with { Snow = snow.OnFlat(id), WindPressure = pressure.Max, WindSuction = -pressure.Min };
            perArea = perArea.With(cases.Snow, loads.Snow).With(cases.Uplift, -loads.WindSuction);
        }

        return given + row.Area * perArea;
    }
}
