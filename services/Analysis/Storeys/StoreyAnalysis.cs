using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure.Storeys;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Analysis.Storeys;

/// <summary>The storey method: lateral forces on storeys of piers. The Masonry stage checks its effects as it does those of a frame.</summary>
internal static class StoreyAnalysis
{
    /// <summary>Null if the building is not analysed by the storey method.</summary>
    public static AnalysisResult? Run(DesignBasis basis, Building building, HazardResult hazard, LoadsResult loads)
    {
        if (!StoreyModel.IsChosen(building)) return null;

        var (model, findings, lifeSafety) = (new StoreyModel(basis.Code, building, loads), new FindingsBuilder(), hazard.LimitStates[LimitState.SLV]);
        var loose = loads.Model.Storeys.Where((_, index) => !model.Storeys[index].Shares.IsStable).ToList();
        if (loose.Count > 0)
        {
            throw new BadInputException(loose.ConvertAll(storey => new InputProblem($"storeys[{storey.Name}]", Messages.Get("piers.input.unstable"))));
        }

        StateAssumptions(building, loads, model, lifeSafety, findings);
        var regularity = StoreyRegularity.Of(basis.Code, building, loads, model, findings);
        var behaviour = StoreyBehaviour.Of(basis.Code, building, loads.Model, regularity, findings);
        var actions = model.Earthquake(model.DesignAcceleration(hazard, behaviour.Q), model.Lambda(lifeSafety, regularity.InHeight));

        var sway = new StoreySway(basis, building, hazard, loads, model, regularity.InHeight, findings);
        var storeys = actions.Select((action, index) => new StoreyResponse(
            action.Shear, action.Shear, action.Force / loads.StoreyWeights[index], sway.CheckDrift(index), sway.CheckTheta(index, action, behaviour.Q)))
            .ToList();
        var secondOrder = SeismicDisplacements.SecondOrderFactor(Math.Min(storeys.Max(storey => storey.Theta), SeismicDisplacements.LinearTheta));
        if (secondOrder > 1) findings.Assume(null, "analysis.assume.second-order", secondOrder);

        var effects = new StoreyEffects(loads, model, actions, secondOrder);
        findings.Add(effects.Equilibrium());
        var mode = StraightMode(loads);
        return new AnalysisResult
        {
            Method = AnalysisMethod.Storey,
            Modes = [],
            PeriodX = model.Period,
            PeriodY = model.Period,
            ModeX = mode,
            ModeY = mode,
            Regularity = regularity,
            Behaviour = behaviour,
            Storeys = storeys,
            Effects = effects.OfPiers(),
            FootingEffects = effects.OnFootings(),
            Findings = findings.Build(),
        };
    }

    /// <summary>The shape that the lateral forces take for granted.</summary>
    private static MainMode StraightMode(LoadsResult loads)
    {
        var shape = loads.Model.Storeys.Select(storey => storey.Top / loads.Model.Storeys[^1].Top).ToList();
        var masses = loads.StoreyWeights.Select(weight => weight / Units.Gravity).ToList();
        var oscillator = N2.OscillatorOf(masses, shape);
        return new(oscillator, oscillator.Participation * oscillator.Mass / masses.Sum(), shape);
    }

    private static void StateAssumptions(Building building, LoadsResult loads, StoreyModel model, LimitStateHazard hazard, FindingsBuilder findings)
    {
        findings.Assume("analysis.method", "piers.assume.method");
        findings.Assume("analysis.period", building.Analysis.Period is null ? "piers.assume.period" : "piers.assume.period-given", model.Period);
        findings.Assume("analysis.crackedStiffness", "analysis.assume.cracking", model.Cracking);
        findings.Assume("analysis.spandrelsCouple", building.Analysis.SpandrelsCouple == true ? "piers.assume.fixed" : "piers.assume.cantilevers");
        findings.Assume(null, "analysis.assume.no-vertical");
        foreach (var (storey, modelled) in loads.Model.Storeys.Zip(model.Storeys))
        {
            if (modelled.Resisting.Diaphragm == Diaphragm.Flexible) findings.Assume("floorTypes.*.diaphragm", "piers.assume.flexible", storey.Name);
            else findings.Assume("analysis.accidentalEccentricity", "piers.assume.rigid", storey.Name, model.Eccentricity);

            var fixedWalls = modelled.Piers.Where(pier => pier.Idealised.Restraint == PierRestraint.Fixed).Select(pier => pier.Wall);
            foreach (var opening in fixedWalls.SelectMany(wall => wall.Openings)) findings.NotChecked(opening.SpandrelId, "piers.not-checked.spandrel");
        }

        foreach (var opening in loads.Model.Walls.SelectMany(wall => wall.Openings).Where(opening => opening.CarriesPier))
        {
            findings.NotChecked(opening.SpandrelId, "piers.not-checked.carried-pier");
        }

        // A pier takes the moment of its own storey alone, so spandrels must turn that of the storeys above into axial forces.
        if (loads.Model.Storeys.Count > 1 && loads.Model.Walls.Any(wall => wall.Openings.Count > 0)) findings.NotChecked(null, "piers.not-checked.coupling");

        var isTooTall = building.Analysis.Period is null && loads.Model.Storeys[^1].Top > LateralForces.TallestForEstimate;
        if (isTooTall || model.Period > LateralForces.LongestPeriod(hazard))
        {
            findings.NotChecked(null, "piers.not-checked.period", LateralForces.LongestPeriod(hazard), LateralForces.TallestForEstimate);
        }
    }
}
