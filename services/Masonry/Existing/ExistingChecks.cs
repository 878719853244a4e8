using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Masonry.Elements;
using ReconstructionSuite.Services.Masonry.Infills;
using ReconstructionSuite.Services.Masonry.InPlane;
using ReconstructionSuite.Services.Masonry.OutOfPlane;

namespace ReconstructionSuite.Services.Masonry.Existing;

/// <summary>Checks the walls, parapets and infills that stand already, and finds the share of the earthquake that each check can take.</summary>
internal static class ExistingChecks
{
    public static void Run(AnalysedBuilding analysed, MasonryBuilding building, FindingsBuilder findings)
    {
        if (!building.Types.Values.Any(type => type.IsExisting)) return;

        foreach (var check in GravityFirst(analysed, [.. Static(building)])) findings.Add(check);
        foreach (var check in InPlane(building, DesignSituation.Seismic))
        {
            if (building.IsPushed) findings.AddWaived(check);
            else findings.Add(check);
        }

        foreach (var check in Shaken(building)) findings.Add(check);
        var limits = LimitSearch.Run(factor => Counting(new MasonryBuilding(ScaledEarthquake.Of(analysed, factor), building.Seismicity)), FamilyOf);
        foreach (var limit in limits) findings.Add(limit);
        foreach (var wall in Walls(building))
        {
            foreach (var pier in wall.Piers.Where(pier => new PierChecks(pier).LacksForces)) findings.NotChecked(pier.Id, "masonry.not-checked.pier");
            OpeningChecks.Run(wall, findings);
            LocalWorks.Run(wall, findings);
        }
    }

    private static IEnumerable<MasonryWall> Walls(MasonryBuilding building) => building.Walls.Where(wall => wall.Type.IsExisting);

    private static IEnumerable<ParapetChecks> Parapets(MasonryBuilding building) => building.Model.Parapets
        .Where(parapet => building.IsOurs(parapet.Type) && building.Types[parapet.Type].IsExisting).Select(parapet => new ParapetChecks(building, parapet));

    /// <summary>A check that fails without the wind too is reported so, since a building that cannot carry its weight has no safety index.</summary>
    private static IEnumerable<Check> GravityFirst(AnalysedBuilding analysed, List<Check> checks)
    {
        if (checks.TrueForAll(check => check.Passed)) return checks;

        var loads = analysed.Loads;
        var calm = loads.Combinations.Where(combination => combination.Kind != CombinationKind.Ultimate || loads.Cases.Index().All(each =>
            each.Item.Kind is LoadKind.G1 or LoadKind.G2 or LoadKind.Imposed or LoadKind.Snow || combination.Factors[each.Index] == 0));
        var failed = Static(new MasonryBuilding(analysed with { Loads = loads with { Combinations = [.. calm] } }))
            .Where(check => !check.Passed).ToDictionary(check => (check.Element, check.Id));
        return checks.Select(check => failed.GetValueOrDefault((check.Element, check.Id), check));
    }

    private static IEnumerable<Check> Static(MasonryBuilding building) =>
    [
        .. InPlane(building, DesignSituation.Static),
        .. from wall in Walls(building)
           from pier in wall.Piers
           let checks = new StaticChecks(pier, PierLoading.All(pier, bentInPlane: !pier.Model.GravityOnly))
           from check in checks.Simplified().Concat(checks.Beyond(null))
           select check,
        .. Walls(building).SelectMany(wall => new BearingChecks(wall).All().Concat(UpliftCheck.Of(wall, 0))),
        .. Parapets(building).Select(parapet => parapet.Pushed(null)),
        .. StandingInfill.All(building, DesignSituation.Static),
    ];

    private static IEnumerable<Check> InPlane(MasonryBuilding building, DesignSituation situation) => Walls(building).SelectMany(wall => wall.Piers
        .SelectMany(pier =>
        {
            var checks = new PierChecks(pier, situation);
            return checks.Flexure(null).Concat(checks.Shear(null)).Concat(new JointChecks(pier, situation).All(null));
        })
        .Concat(wall.Model.Openings.Where(_ => wall.Tie.Resistance > 0).SelectMany(opening => new SpandrelChecks(wall, opening).In(situation))));

    /// <summary>The seismic checks that no pushover replaces.</summary>
    private static IEnumerable<Check> Shaken(MasonryBuilding building) =>
    [
        .. Walls(building).SelectMany(wall => wall.Piers.Select(pier => SeismicBending.Of(pier, null)).Concat(new BearingChecks(wall).UnderShakenColumns())),
        .. Parapets(building).Select(parapet => parapet.Shaken(null)),
        .. StandingInfill.All(building, DesignSituation.Seismic),
    ];

    private static IEnumerable<Check> Counting(MasonryBuilding building) =>
        building.IsPushed ? Shaken(building) : Shaken(building).Concat(InPlane(building, DesignSituation.Seismic));

    private static FailureFamily? FamilyOf(Check check) => check.Id == SeismicBending.Rule.Id ? FailureFamily.OutOfPlane
        : check.Id == ParapetChecks.Seismic.Id || check.Id == StandingInfill.Seismic.Id ? FailureFamily.NonStructural
        : FailureFamily.InPlane;
}
