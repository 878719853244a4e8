using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.LoadPaths;

namespace ReconstructionSuite.Services.Loads;

/// <summary>Builds the model, loads it and takes the loads down to the footings.</summary>
public static class LoadsStage
{
    public static LoadsResult Run(DesignBasis basis, Building building, HazardResult hazard)
    {
        var findings = new FindingsBuilder();
        var model = Slivers.Mark(basis.Code, building, hazard, ModelBuilder.Build(building), findings);
        var snow = new RoofSnow(basis.Site, hazard, model, findings);
        var wind = new BuildingWind(basis, building, hazard, model, findings);
        var cases = new LoadCaseTable(basis.Code, building, model, hazard, wind.Canopy);
        var combinations = Combinations.Generate(basis.Code, cases.Cases);
        var seismic = combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);

        var applied = new AppliedLoads(basis.Code, building, model, cases, snow, wind, findings);
        var loading = applied.Apply();
        var takeDown = new TakeDown(building, basis.Code, model, loading, seismic);

        var storeyOf = model.Walls.Concat<ModelLine>(model.Beams).ToDictionary(line => line.Id, line => line.Storey);
        var weights = takeDown.Weights.Select(weight => (Storey: storeyOf[weight.Wall], weight.Weight))
            .Concat(takeDown.Frame.Points.Select(weight => (weight.Storey, weight.Weight))).ToLookup(weight => weight.Storey, weight => weight.Weight);
        CheckItself(model, cases, takeDown, weights.Sum(storey => storey.Sum()), seismic, findings);
        LayoutNotes.Add(model, findings);
        StateAssumptions(building, model, findings);

        return new LoadsResult
        {
            Model = model,
            Cases = cases.Cases,
            Combinations = combinations,
            Climate = new Climate(snow.GroundLoad, wind.PeakPressure, wind.OnOuterWall, wind.OnInnerWall),
            AreaLoads = applied.AreaLoads,
            BayLoads = loading.BayLoads,
            BearingLoads = [.. loading.BearingLoads, .. takeDown.Frame.OnWalls],
            MemberLoads = takeDown.Frame.Members,
            InfillWeights = takeDown.Frame.Infills,
            PointWeights = takeDown.Frame.Points,
            PierLoads = takeDown.Piers,
            OpeningLoads = takeDown.Openings,
            Totals = takeDown.Total.ByCase,
            SeismicWeight = takeDown.Total.In(seismic),
            StoreyWeights = [.. model.Storeys.Select((_, storey) => weights[storey].Sum())],
            WallWeights = takeDown.Weights,
            Wind = [.. model.Storeys.Select((_, storey) => wind.OnStorey(storey))],
            Findings = findings.Build(),
        };
    }

    private static void CheckItself(
        BuildingModel model, LoadCaseTable cases, TakeDown takeDown, double moving, LoadCombination seismic, FindingsBuilder findings)
    {
        var lowest = model.WallsOf(0).SelectMany(wall => wall.Piers).Select(pier => takeDown.Piers[pier.Id]).ToList();
        var (frame, onGround) = (takeDown.Frame, model.Infills.Where(infill => infill.Storey == 0).Sum(infill => takeDown.Frame.Infills[infill.Id]));
        var balances = cases.Cases.Select((load, i) => new Balance(
            load.Name,
            takeDown.Total[i],
            lowest.Sum(pier => pier[i].AxialForce + pier[i].UnderSills) + (load.Kind == LoadKind.G2 ? onGround : 0)
            + frame.Members.Values.Sum(member => member.Sum(carried => carried.Forces[i])) - frame.OnWalls.Sum(bearing => bearing.Forces[i])));
        findings.Add(Balance.Worst("loads.take-down", balances));
        findings.Add(Balance.Worst("loads.mass",
            [new Balance(seismic.Name, takeDown.Total.In(seismic), takeDown.BaseWeight + moving)]));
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
