using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Analysis.Storeys;
using ReconstructionSuite.Services.Analysis.Xlam;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>The linear analysis of a building under its loads and the earthquake.</summary>
public static class AnalysisStage
{
    public static AnalysisResult Run(DesignBasis basis, Building building, HazardResult hazard, LoadsResult loads) =>
        StoreyAnalysis.Run(basis, building, hazard, loads)
        ?? FixingChoice.Settle(basis, building, hazard, loads, fixings => Run(basis, building, hazard, loads, fixings));

    private static AnalysisResult Run(
        DesignBasis basis, Building building, HazardResult hazard, LoadsResult loads, IReadOnlyDictionary<string, PierFixings> fixings)
    {
        var findings = new FindingsBuilder();
        var elastic = Solve(basis.Code, building, loads, fixings);
        ModelChecks.Run(elastic, findings);
        SecondaryWalls.Verify(basis.Code, building, elastic, findings);
        StateAssumptions(building, loads, elastic.Eccentricity, findings);

        var plan = new PlanRegularity(basis.Code, elastic);
        var height = new HeightRegularity(basis.Code, elastic, MemberSection.All(building, loads.Model, basis.Code));
        var regularity = Judge(building.Analysis, [.. plan.Criteria, .. height.Criteria()], findings);
        var choices = Enumerable.Range(0, elastic.Levels.Count).GroupBy(storey => storey == elastic.Top)
            .Select(system => new BehaviourChoice(basis.Code, building, hazard, elastic, [.. system], findings)).ToList();
        var behaviour = choices[0].Choose(regularity, plan.TorsionallyFlexible);
        if (elastic.Top is { } top)
        {
            behaviour = behaviour with { Top = new(top, choices[1].Choose(regularity, plan.TorsionallyFlexible)) };
            VerifyHeight(basis.Code, hazard, behaviour, findings);
        }

        var actions = new SeismicActions(building, hazard, elastic, regularity, behaviour, findings);

        if (actions.Method != AnalysisMethod.Pushover && choices.Exists(choice => choice.NeedsPushover)) findings.NotChecked(null, "analysis.mixed");
        var checks = new StoreyChecks(basis, building, hazard, elastic, actions, behaviour, findings);
        var storeys = loads.Model.Storeys.Select((_, storey) => checks.Check(storey)).ToList();
        var secondOrder = SeismicDisplacements.SecondOrderFactor(Math.Min(storeys.Max(storey => storey.Theta), SeismicDisplacements.LinearTheta));
        if (secondOrder > 1) findings.Assume(null, "analysis.assume.second-order", secondOrder);

        var inTop = loads.Model.Walls.Where(wall => wall.Storey == elastic.Top).SelectMany(PartsOf).ToHashSet();
        var ofWalls = new AnalysisResult
        {
            Method = actions.Method,
            Modes = ModeSummary.Of(elastic),
            PeriodX = elastic.X.Period,
            PeriodY = elastic.Y.Period,
            ModeX = elastic.MainMode(elastic.X),
            ModeY = elastic.MainMode(elastic.Y),
            Regularity = regularity,
            Behaviour = behaviour,
            Storeys = storeys,
            Effects = elastic.Frame.Sections.GroupBy(probe => probe.Element)
                .ToDictionary(element => element.Key,
                    IReadOnlyList<SectionEffects> (element) => [.. element.Select(probe => Effects(probe.Place, probe.Read, inTop.Contains(element.Key)))]),
            FootingEffects = elastic.PiersOf(0).ToDictionary(pier => pier.Pier.Id, pier => Effects(SectionPlace.Base, pier.OnFooting, false)),
            Fixings = fixings,
        };
        var result = new FrameAnalysis(building, hazard, elastic, findings).AddTo(ofWalls, actions, secondOrder);
        return result with { Findings = findings.Build() };

        SectionEffects Effects(SectionPlace place, Func<FrameResponse, InPlaneForces> read, bool isInTop)
        {
            var (x, y) = actions.DesignOf(isInTop ? elastic.Top!.Value : 0);
            return new(
                place, [.. elastic.Cases.Select(read)], secondOrder * x.Effect(read), secondOrder * y.Effect(read), secondOrder * x.Torsion(read),
                secondOrder * y.Torsion(read));
        }
    }

    private static IEnumerable<string> PartsOf(ModelWall wall) => wall.Piers.Select(pier => pier.Id).Concat(wall.Crossings.Select(crossing => crossing.Id))
        .Concat(wall.Openings.SelectMany(opening => new[] { opening.SpandrelId, opening.RingBeamId }));

    /// <summary>NTC 2008 7.2.2 allows two storeys of plain masonry that does not yield, in zone 1, and 7.8.5 counts the top storey among them.</summary>
    private static void VerifyHeight(CodeEdition edition, HazardResult hazard, SeismicBehaviour behaviour, FindingsBuilder findings)
    {
        findings.Assume(null, "addition.assume.height");
        if (edition == CodeEdition.NTC2008 && SeismicityBands.Zone(hazard.SeismicZone) == 1
            && behaviour is { System: LateralSystem.OrdinaryMasonry, Q: <= 1, Top.Storey: > 1 })
        {
            findings.NotAdmissible(null, "addition.too-high", behaviour.Top.Storey + 1);
        }
    }

    private static ElasticBuilding Solve(CodeEdition edition, Building building, LoadsResult loads, IReadOnlyDictionary<string, PierFixings> fixings)
    {
        try
        {
            return new ElasticBuilding(building, edition, loads, fixings);
        }
        catch (MechanismException)
        {
            throw new BadInputException("storeys", Messages.Get("analysis.mechanism"));
        }
    }

    private static Regularity Judge(AnalysisOptions options, IReadOnlyList<RegularityCriterion> criteria, FindingsBuilder findings)
    {
        return new(
            Judged(RegularityAspect.Plan, options.RegularInPlan, "analysis.regularInPlan", "analysis.declared-regular.plan"),
            Judged(RegularityAspect.Height, options.RegularInHeight, "analysis.regularInHeight", "analysis.declared-regular.height"),
            criteria);

        bool Judged(RegularityAspect aspect, bool? declared, string setting, string overruled)
        {
            var found = criteria.Where(criterion => criterion.Aspect == aspect).All(criterion => criterion.Met);
            findings.Assume(setting, aspect == RegularityAspect.Plan ? "analysis.assume.regular-plan" : "analysis.assume.regular-height");
            if (declared == true && !found) findings.Warn(null, overruled);
            return declared ?? found;
        }
    }

    private static void StateAssumptions(Building building, LoadsResult loads, double eccentricity, FindingsBuilder findings)
    {
        var options = building.Analysis;
        var hasWalls = loads.Model.Walls.Any(wall => building.Materials[building.WallTypes[wall.Type].Material] is not TimberMaterial);
        if (hasWalls) findings.Assume(null, "analysis.assume.frame");
        if (hasWalls || loads.Model.Members.Any(member => building.Materials[building.MemberTypes[member.Type].Material] is ConcreteMaterial))
        {
            findings.Assume("analysis.crackedStiffness", "analysis.assume.cracking", options.CrackedStiffness ?? WallFrame.DefaultCracking);
        }

        if (hasWalls) findings.Assume("analysis.spandrelsCouple", options.SpandrelsCouple == false ? "analysis.assume.pinned" : "analysis.assume.coupled");
        if (hasWalls) findings.Assume("storeys[].walls[].bonded", "analysis.assume.flanges");
        findings.Assume("analysis.accidentalEccentricity", "analysis.assume.eccentricity", eccentricity);
        findings.Assume(null, "analysis.assume.no-vertical");
        foreach (var floors in loads.Model.Floors.Where(floor => !floor.IsStair).GroupBy(floor => floor.Type)
            .OrderBy(floors => floors.Key, StringComparer.Ordinal))
        {
            if (floors.First().Diaphragm == Diaphragm.Rigid) findings.Assume($"floorTypes.{floors.Key}.diaphragm", "analysis.assume.rigid", floors.Key);
            else findings.Assume($"floorTypes.{floors.Key}.shearStiffness", "analysis.assume.flexible", floors.Key,
                building.FloorTypes[floors.Key].ShearStiffness ?? 0);
        }

        foreach (var opening in loads.Model.Walls.SelectMany(wall => wall.Openings).Where(opening => opening.CarriesPier))
        {
            findings.Warn(opening.SpandrelId, "analysis.pier-over-opening");
        }
    }
}
