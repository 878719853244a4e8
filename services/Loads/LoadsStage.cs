using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.LoadPaths;
using ReconstructionSuite.Engine.Structure.Storeys;

namespace ReconstructionSuite.Services.Loads;

/// <summary>Builds the model, loads it and takes the loads down to the footings.</summary>
public static class LoadsStage
{
    public static LoadsResult Run(DesignBasis basis, Building building, HazardResult hazard)
    {
        var findings = new FindingsBuilder();
        var model = Slivers.Mark(basis.Code, building, hazard, building.IsTable() ? TableModel.Build(building) : ModelBuilder.Build(building), findings);
        var snow = new RoofSnow(basis.Site, hazard, model, findings);
        var wind = new BuildingWind(basis, building, hazard, model, findings);
        var cases = new LoadCaseTable(basis.Code, building, model, hazard, wind.Canopy);
        var combinations = Combinations.Generate(basis.Code, cases.Cases);
        var seismic = combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);

        var result = building.IsTable() ? OfTable() : OfPlan();
        return result with { Findings = findings.Build() };

        LoadsResult OfPlan()
        {
            var applied = new AppliedLoads(basis.Code, building, model, cases, snow, wind, findings);
            var loading = applied.Apply();
            var takeDown = new TakeDown(building, basis.Code, model, loading, seismic);
            var loads = Of(applied.AreaLoads, takeDown.Piers, takeDown.Total, takeDown.Weights, takeDown.Frame.Points) with
            {
                BayLoads = loading.BayLoads,
                BearingLoads = [.. loading.BearingLoads, .. takeDown.Frame.OnWalls],
                MemberLoads = takeDown.Frame.Members,
                InfillWeights = takeDown.Frame.Infills,
                OpeningLoads = takeDown.Openings,
            };
            CheckItself(loads, takeDown.Frame.OnWalls, takeDown.BaseWeight, seismic, findings);
            LayoutNotes.Add(model, findings);
            StateAssumptions(building, model, findings);
            return loads;
        }

        LoadsResult OfTable()
        {
            var applied = new TableLoads(building, new FloorLoads(basis.Code, building, cases, findings), cases, snow, wind);
            var takeDown = new TableTakeDown(building, basis.Code, model, applied.On, seismic);
            var loads = Of(applied.AreaLoads, takeDown.Piers, takeDown.Total, takeDown.Weights, []);
            CheckItself(loads, [], takeDown.BaseWeight, seismic, findings);
            TableNotes.Add(building, findings);
            return loads;
        }

        LoadsResult Of(
            Dictionary<string, AreaLoads> areas, Dictionary<string, IReadOnlyList<PierLoad>> piers, CaseLoad total, List<WallWeight> onWalls,
            IReadOnlyList<PointWeight> points)
        {
            var storeyOf = model.Walls.Concat<ModelLine>(model.Beams).ToDictionary(line => line.Id, line => line.Storey);
            var weights = onWalls.Select(weight => (Storey: storeyOf[weight.Wall], weight.Weight))
                .Concat(points.Select(weight => (weight.Storey, weight.Weight))).ToLookup(weight => weight.Storey, weight => weight.Weight);
            return new LoadsResult
            {
                Model = model,
                Cases = cases.Cases,
                Combinations = combinations,
                Climate = new Climate(snow.GroundLoad, wind.PeakPressure, wind.OnOuterWall, wind.OnInnerWall),
                AreaLoads = areas,
                BayLoads = [],
                BearingLoads = [],
                PointWeights = points,
                PierLoads = piers,
                OpeningLoads = new Dictionary<string, IReadOnlyList<OpeningLoad>>(),
                Totals = total.ByCase,
                SeismicWeight = total.In(seismic),
                StoreyWeights = [.. model.Storeys.Select((_, storey) => weights[storey].Sum())],
                WallWeights = onWalls,
                Wind = [.. model.Storeys.Select((_, storey) => wind.OnStorey(storey))],
            };
        }
    }

    /// <param name="onWalls">What the frame passes to the walls.</param>
    private static void CheckItself(
        LoadsResult loads, IReadOnlyList<BearingLoad> onWalls, double baseWeight, LoadCombination seismic, FindingsBuilder findings)
    {
        var lowest = loads.Model.WallsOf(0).SelectMany(wall => wall.Piers).Select(pier => loads.PierLoads[pier.Id]).ToList();
        var onGround = loads.Model.Infills.Where(infill => infill.Storey == 0).Sum(infill => loads.InfillWeights[infill.Id]);
        var balances = loads.Cases.Select((load, i) => new Balance(
            load.Name,
            loads.Totals[i],
            lowest.Sum(pier => pier[i].AxialForce + pier[i].UnderSills) + (load.Kind == LoadKind.G2 ? onGround : 0)
            + loads.MemberLoads.Values.Sum(member => member.Sum(carried => carried.Forces[i])) - onWalls.Sum(bearing => bearing.Forces[i])));
        findings.Add(Balance.Worst("loads.take-down", balances));
        findings.Add(Balance.Worst("loads.mass", [new Balance(seismic.Name, loads.SeismicWeight, baseWeight + loads.StoreyWeights.Sum())]));
    }

    private static void StateAssumptions(Building building, BuildingModel model, FindingsBuilder findings)
    {
        findings.Assume(null, "loads.assume.geometry");
        findings.Assume("floorTypes.*.crossShare", "loads.assume.take-down");
        findings.Assume(null, "loads.assume.ground-floor");
        findings.Assume(null, "loads.assume.left-out");
        foreach (var name in model.Floors.Select(floor => floor.Type).Distinct().Order(StringComparer.Ordinal))
        {
            if (building.FloorTypes[name].Bearing is null) findings.Assume("floorTypes.*.bearing", "loads.assume.bearing");
            if (building.FloorTypes[name] is var type && FloorDepth.Of(type) is null) findings.Assume($"floorTypes.{name}.depth", "loads.assume.depth", name);
        }

        if (model.Members.Count > 0) findings.Assume(null, "loads.assume.members");
        if (model.Balconies.Any(balcony => balcony.HeldBy == BalconyFixing.Wall)) findings.Assume("balconyTypes.*.heldBy", "loads.assume.balcony");
        if (model.Floors.Any(floor => floor.Slope is not null && !floor.IsStair)) findings.Assume(null, "loads.assume.slope");
    }
}
