using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Storeys;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

/// <summary>Tables of piers, the storey method and the heritage screening.</summary>
internal static class PierTableRules
{
    /// <summary>Piers farther apart than this have a mistyped coordinate or unit, m.</summary>
    private const double WidestPlan = 500;

    public static void Check(Building building, ProblemLog log)
    {
        if (log.PlanIsDamaged) return;

        var (analysis, heritage) = (new RecordRules("analysis", log), building.Assessment.Heritage);
        var (isTable, byStoreys) = (building.IsTable(), StoreyModel.IsChosen(building));
        analysis.Refuse(isTable && building.Analysis.Method is not (null or AnalysisMethod.Storey), "method", "piers.input.method");
        analysis.Refuse(!isTable && byStoreys && !StoreyModel.Suits(building), "method", "piers.input.not-masonry");
        analysis.Refuse(building.Analysis.Period is not null && !byStoreys && heritage is null, "period", "piers.input.period");
        analysis.Refuse(building.Analysis.Ductility is not null && byStoreys, "ductility", "piers.input.not-by-storeys");
        new RecordRules("foundations", log).Refuse(building.Foundations.Springs && byStoreys, "springs", "piers.input.not-by-storeys");
        new RecordRules("wind", log).Refuse(building.Wind.Canopy is not null && byStoreys, "canopy", "piers.input.not-by-storeys");
        new RecordRules("assessment", log).Refuse(heritage is not null && !building.IsExisting(), "heritage", "heritage.input.not-existing");
        new RecordRules("foundations", log).Refuse(
            isTable && building.Foundations is not ({ DesignedElsewhere: true } or { Existing: true, Kind: FoundationKind.Strip }), "",
            "piers.input.foundations");

        foreach (var work in building.Works) WorksRules.Of(work, log).Refuse(isTable && work is (CloseOpening or OpeningSteel), "", "piers.input.opening");
        foreach (var storey in building.Storeys) Check(storey, isTable, new("storeys".Item(storey.Name), log));
        if (!isTable || log.Has("storeys")) return;

        foreach (var (index, storey) in building.Storeys.Index())
        {
            var rules = new RecordRules("storeys".Item(storey.Name), log);
            RefuseUnknownFloor(building, storey.AllPiers?.Floor, rules.Inside("allPiers"));
            foreach (var pier in storey.Piers) Check(building, index, pier, new(rules.Path.Key("piers").Item(pier.Name), log));
        }

        if (log.Has("storeys") || log.Has("wallTypes")) return;

        foreach (var (index, storey) in building.Storeys.Index().Skip(1))
        {
            foreach (var pier in storey.Piers.Where(pier => building.SupportsOf(index, pier).Count == 0))
            {
                log.AddUnlessKnown("storeys".Item(storey.Name).Key("piers").Item(pier.Name), "piers.input.on-nothing", building.Storeys[index - 1].Name);
            }
        }
    }

    private static void Check(Storey storey, bool isTable, RecordRules rules)
    {
        rules.Refuse(storey.Piers.Count == 0 && storey.AllPiers is not null, "allPiers", "piers.input.no-table");
        if (!isTable) return;

        var others = storey.Walls.Count - storey.Piers.Count(pier => pier.Type is not null) + storey.Columns.Count + storey.Beams.Count + storey.Braces.Count
            + storey.Floors.Count + storey.Stairs.Count + storey.Balconies.Count + storey.Parapets.Count + storey.LineLoads.Count + storey.PointLoads.Count;
        rules.Refuse(storey.Piers.Count == 0 || others > 0, "", "piers.input.mixed");
        rules.Refuse(storey.Piers.Count > InputLimits.WallsOfStorey, "piers", "input.limit.count", storey.Piers.Count, InputLimits.WallsOfStorey);
    }

    private static void Check(Building building, int index, TablePier pier, RecordRules rules)
    {
        var storey = building.Storeys[index];
        var distance = pier.At.DistanceTo(building.Storeys[0].Piers[0].At);
        rules.Refuse(!(distance <= WidestPlan), "at", "geometry.far", distance, WidestPlan);
        rules.Refuse(pier.Type is null, "", "piers.input.no-type");
        rules.Refuse(pier is { Area: > 0, Floor: null }, "area", "piers.input.no-floor");
        rules.Refuse(pier is { Area: 0, Floor: not null }, "floor", "piers.input.no-area");
        rules.Refuse(pier is { Area: 0, Roof: not null }, "roof", "piers.input.no-area");
        rules.Refuse(index > 0 && pier.Footing is not null, "footing", "piers.input.footing");
        rules.Refuse(index == 0 && pier.SupportedBy.Count > 0, "supportedBy", "piers.input.lowest");
        if (pier.Floor != storey.AllPiers?.Floor) RefuseUnknownFloor(building, pier.Floor, rules);

        var below = building.Storeys.ElementAtOrDefault(index - 1)?.Piers.Select(lower => lower.Name).ToList() ?? [];
        if (pier.SupportedBy.FirstOrDefault(name => !below.Contains(name)) is { } unknown)
        {
            rules.Refuse(true, "supportedBy", "piers.input.unknown-support", Excerpt.Of(unknown), Names.Advice(unknown, below));
        }

        if (pier.Type is null || building.WallTypes.GetValueOrDefault(pier.Type) is not { } type) return;

        var thickness = building.ThicknessOf(pier);
        var isMasonry = building.Materials.GetValueOrDefault(type.Material) is MasonryMaterial or null;
        rules.Refuse(!isMasonry || type.Infill is not null || type.GravityOnly, "type", "piers.input.type", pier.Type);
        rules.Refuse(Math.Abs(pier.Eccentricity ?? 0) > thickness / 2, "eccentricity", "piers.input.eccentricity", thickness);
        rules.Refuse(pier.Height > 2 * storey.Height || pier.Height < storey.Height / 3, "height", "piers.input.height", storey.Height);
    }

    private static void RefuseUnknownFloor(Building building, string? name, RecordRules rules)
    {
        if (name is null) return;

        var type = building.FloorTypes.GetValueOrDefault(name);
        rules.Refuse(type is null, "floor", "input.reference.unknown", Excerpt.Of(name), "floorTypes", Names.Advice(name, [.. building.FloorTypes.Keys]));
        rules.Refuse(type is { Vault: not null } or { RoofThrust: not null } or { HipThrust: not null }, "floor", "piers.input.thrust", name);
    }
}
