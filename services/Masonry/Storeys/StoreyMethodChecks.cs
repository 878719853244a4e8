using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Storeys;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Storeys;

namespace ReconstructionSuite.Services.Masonry.Storeys;

/// <summary>What is found storey by storey: the figures of the storey method, and the heritage screening. Piers are checked as under any method.</summary>
internal static class StoreyMethodChecks
{
    public static void Run(AnalysedBuilding building, FindingsBuilder findings)
    {
        if (building.Analysis.Method == AnalysisMethod.Storey) findings.StoreyMethod = Figures(building);
        if (building.Building.Assessment.Heritage is { } options) findings.Heritage = new HeritageScreening(building, options, findings).Run();
    }

    private static StoreyMethodResult Figures(AnalysedBuilding building)
    {
        var (loads, analysis) = (building.Loads, building.Analysis);
        var model = new StoreyModel(building.Basis.Code, building.Building, loads);
        var acceleration = model.DesignAcceleration(building.Hazard, analysis.Behaviour.Q);
        var lambda = model.Lambda(building.Hazard.LimitStates[LimitState.SLV], analysis.Regularity.InHeight);
        return new(model.Period, acceleration, lambda, [.. model.Earthquake(acceleration, lambda).Select(Of)]);

        StoreyFigures Of(StoreyAction action, int index)
        {
            var storey = model.Storeys[index];
            var demands = storey.Shares.Demands(action, model.Eccentricity);
            return new StoreyFigures
            {
                Name = loads.Model.Storeys[index].Name,
                Diaphragm = storey.Resisting.Diaphragm,
                VerticalLoad = storey.VerticalLoad,
                SeismicWeight = loads.StoreyWeights[index],
                Force = action.Force,
                Shear = action.Shear,
                OverturningMoment = action.Moment,
                MassCentre = storey.Resisting.MassCentre + loads.Model.Origin,
                StiffnessCentre = storey.Resisting.Diaphragm == Diaphragm.Rigid ? storey.Shares.StiffnessCentre + loads.Model.Origin : null,
                ResistanceX = PierDemand.ResistanceX(demands),
                ResistanceY = PierDemand.ResistanceY(demands),
                Piers =
                [
                    .. storey.ResistingPiers.Zip(demands, (pier, demand) =>
                        new PierFigures(pier.Pier.Id, demand.Pier.Stiffness, demand.Pier.AxialForce, demand.AxialChange, demand.Shear, demand.Moment)),
                ],
            };
        }
    }
}
