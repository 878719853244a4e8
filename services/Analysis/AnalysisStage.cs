using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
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
        var behaviour = new BehaviourChoice(basis.Code, building, hazard, elastic, findings).Choose(regularity, plan.TorsionallyFlexible);
        var actions = new SeismicActions(building, hazard, elastic, regularity, behaviour, findings);

        var checks = new StoreyChecks(basis, building, hazard, elastic, actions, behaviour, findings);
        var storeys = loads.Model.Storeys.Select((_, storey) => checks.Check(storey)).ToList();
        var secondOrder = SeismicDisplacements.SecondOrderFactor(Math.Min(storeys.Max(storey => storey.Theta), SeismicDisplacements.LinearTheta));
        if (secondOrder > 1) findings.Assume(null, "analysis.assume.second-order", secondOrder);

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
                    IReadOnlyList<SectionEffects> (element) => [.. element.Select(probe => Effects(probe.Place, probe.Read))]),
            FootingEffects = elastic.PiersOf(0).ToDictionary(pier => pier.Pier.Id, pier => Effects(SectionPlace.Base, pier.OnFooting)),
            Fixings = fixings,
        };
        var result = new FrameAnalysis(building, hazard, elastic, findings).AddTo(ofWalls, actions.Design, secondOrder);
        return result with { Findings = findings.Build() };

        SectionEffects Effects(SectionPlace place, Func<FrameResponse, InPlaneForces> read) => new(
            place,
            [.. elastic.Cases.Select(read)],
            secondOrder * actions.Design.X.Effect(read),
            secondOrder * actions.Design.Y.Effect(read),
            secondOrder * actions.Design.X.Torsion(read),
            secondOrder * actions.Design.Y.Torsion(read));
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
