using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.LoadPaths;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Loads;

/// <summary>Finds the characteristic load of everything that the walls carry, and applies it.</summary>
internal sealed class AppliedLoads(
    CodeEdition edition, Building building, BuildingModel model, LoadCaseTable cases, RoofSnow snow, BuildingWind wind, FindingsBuilder findings)
{
    /// <summary>Less of a floor than this under the sky is a leftover of the drawing, m².</summary>
    private const double LeastExposed = 0.1;

    private readonly FloorLoads _floors = new(edition, building, cases, findings);

    public Dictionary<string, AreaLoads> AreaLoads { get; } = [];

    public WallLoading Apply()
    {
        var loading = new WallLoading(building, model, cases.Cases.Count);
        foreach (var floor in model.Floors) Apply(loading, floor);
        foreach (var (blowing, pressures) in wind.Canopy?.Loads ?? [])
        {
            foreach (var (floor, part, pressure) in pressures) loading.AddFloor(floor, cases.None.With(cases.Cases.IndexOf(blowing), pressure), part);
        }

        foreach (var balcony in model.Balconies) Apply(loading, balcony);
        foreach (var parapet in model.Parapets)
        {
            var type = building.WallTypes[parapet.Type];
            var wall = cases.Permanent(type.Thickness * ElasticMaterial.Of(building.Materials[type.Material], edition).UnitWeight, type.Finishes);
            loading.AddLine(parapet.Storey, parapet.Id, new Segment(parapet.From, parapet.To), parapet.Height * wall);
        }

        foreach (var infill in model.Infills.Where(infill => infill.Storey > 0))
        {
            var perMetre = cases.Permanent(0, MemberLoading.InfillWeight(building, edition, infill) / infill.Length);
            loading.AddLine(infill.Storey - 1, infill.Id, new Segment(infill.From, infill.To), perMetre, hasMass: false);
        }

        foreach (var (index, storey) in building.Storeys.Index())
        {
            foreach (var load in storey.LineLoads.OrderBy(load => load.Name, StringComparer.Ordinal))
            {
                loading.AddLine(index, $"{storey.Name}/{load.Name}", new Segment(model.Local(load.From), model.Local(load.To)),
                    _floors.Given(load.Permanent, load.Imposed, load.Category));
            }

            foreach (var load in storey.PointLoads.OrderBy(load => load.Name, StringComparer.Ordinal))
            {
                loading.AddPoint(
                    index, $"{storey.Name}/{load.Name}", model.Local(load.At), load.Bearing, _floors.Given(load.Permanent, load.Imposed, load.Category));
            }
        }

        return loading;
    }

    private void Apply(WallLoading loading, ModelFloor floor)
    {
        var pitch = floor.Slope?.Angle ?? 0;
        var loads = _floors.Of(floor.Id, floor.Type, pitch, floor.IsStair);
        loading.AddFloor(floor, _floors.Weight(loads));

        var exposed = OpenToTheSky(floor);
        if (floor.IsStair && floor.Storey > 0 && floor.Storey == model.Storeys.Count - 1) findings.Warn(floor.Id, "loads.stair-to-roof");
        if (exposed.Area > LeastExposed)
        {
            var pressure = wind.Canopy?.OnRoof(floor) ?? wind.OnRoof(pitch);
            loads = loads with { Snow = SnowOn(floor, exposed), WindPressure = pressure.Max, WindSuction = -pressure.Min };
            var weather = cases.None.With(cases.Snow, loads.Snow);
            loading.AddFloor(floor, wind.Canopy is null ? weather.With(cases.Uplift, -loads.WindSuction) : weather, exposed);
        }

        AreaLoads[floor.Id] = loads;
    }

    private void Apply(WallLoading loading, ModelBalcony balcony)
    {
        var type = building.BalconyTypes[balcony.Type];
        var slab = type.Thickness * ElasticMaterial.Of(building.Materials[type.Material], edition).UnitWeight;
        var loads = AreaLoads[balcony.Id] = _floors.Indoors(slab, type.Finishes, type.Category, stairOrBalcony: true) with { Snow = snow.OnBalcony };
        var thrust = cases.None.With(loads.ImposedCase, loads.RailingThrust * ImposedLoads.ThrustHeight);
        loading.AddBalcony(balcony, _floors.Weight(loads).With(cases.Snow, loads.Snow), cases.Permanent(0, type.Railing), thrust);
    }

    private double SnowOn(ModelFloor floor, Region exposed)
    {
        var storey = building.Storeys[floor.Storey];
        if ((floor.IsStair ? storey.Stairs : storey.Floors).First(typed => $"{storey.Name}/{typed.Name}" == floor.Id).Snow is not { } given)
        {
            return snow.On(floor, exposed);
        }

        findings.Assume("storeys[].floors[].snow", "loads.assume.snow-given", floor.Id, given);
        return given;
    }

    private Region OpenToTheSky(ModelFloor floor)
    {
        var floors = model.Floors.Where(other => !other.IsStair && (other.Storey > floor.Storey || (floor.IsStair && other.Storey == floor.Storey)));
        var walls = model.Walls.Where(wall => wall.Storey > floor.Storey)
            .Select(wall => Region.Of(wall.Axis.Band(new(-wall.Reach, wall.Length + wall.Reach), wall.Reach)));
        return floor.Shape.Without(Region.Union(floors.Select(other => other.Shape).Concat(walls)));
    }
}
