using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Storeys;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Storeys;

namespace ReconstructionSuite.Services.Analysis.Storeys;

/// <summary>Checks the drift of each storey's piers in their own planes, and the storey's second-order effects.</summary>
internal sealed class StoreySway(
    DesignBasis basis, Building building, HazardResult hazard, LoadsResult loads, StoreyModel model, bool regularInHeight, FindingsBuilder findings)
{
    private const double HighestIndex = 10;

    private static readonly CheckRule SecondOrder = new("analysis.second-order", CheckKind.Strength, "NTC 7.3.1", "");

    private readonly CheckRule _drift = new("analysis.drift", CheckKind.Service, basis.Code == CodeEdition.NTC2008 ? "NTC 7.3.7.2" : "NTC 7.3.6.1", "");

    /// <summary>An existing storey need meet the limit only in use class IV (NTC 8.3).</summary>
    /// <returns>The drift ratio that is checked.</returns>
    public double CheckDrift(int index)
    {
        var construction = model.Storeys[index].Piers.Select(pier => StoreyChecks.ConstructionOf(building, pier.Wall))
            .MinBy(found => SeismicDisplacements.DriftRatio(basis.Code, found));
        IEnumerable<DriftLimit> Limits(UseClass use) => SeismicDisplacements.DriftLimits(basis.Code, use, construction);

        var checks = Limits(UseClass.II).Union(Limits(UseClass.IV)).ToDictionary(limit => limit.State, limit => Drift(index, limit));
        var required = Limits(basis.Use.Class).Select(limit => checks[limit.State]).MaxBy(check => check.Utilisation)!;
        var stands = building.IsExisting(building.Storeys[index]);
        if (stands && basis.Use.Class != UseClass.IV) findings.AddWaived(required);
        else findings.Add(required);

        foreach (var (state, check) in checks.Where(_ => stands))
        {
            var reach = Math.Round(Math.Min(HighestIndex, check.Capacity / check.Demand), 5, MidpointRounding.ToZero);
            var limit = new SeismicLimit(check.Element, check.Id, FailureFamily.Drift, state, reach);
            findings.Add(limit with { Case = check.Combination, IsLowerBound = reach >= HighestIndex });
        }

        return required.Demand;
    }

    /// <summary>The storey's drift is the one that does the same work as those of its piers.</summary>
    /// <returns>θ, in the worse direction.</returns>
    public double CheckTheta(int index, StoreyAction action, double q)
    {
        var (storey, modelled) = (loads.Model.Storeys[index], model.Storeys[index]);
        var (axis, drift) = new[] { (Axis: 'x', Drift: Mean(new(1, 0))), (Axis: 'y', Drift: Mean(new(0, 1))) }.MaxBy(along => along.Drift);
        var ductility = SeismicDisplacements.DisplacementFactor(q, model.Period, hazard.LimitStates[LimitState.SLV].Tc);
        var weight = loads.StoreyWeights.Skip(index).Sum();
        var theta = SeismicDisplacements.Theta(weight, ductility * drift, action.Shear, storey.Top - storey.Base);
        findings.Add(SecondOrder.Apply(storey.Name, $"SLV E{axis}", theta, SeismicDisplacements.LinearTheta, new Working()
            .Given("V", action.Shear, "kN", "analysis.symbol.storey-shear")
            .Given("dEe", drift, "m", "piers.symbol.mean-drift")
            .Given("h", storey.Top - storey.Base, "m", "analysis.symbol.height")
            .Given("P", weight, "kN", "analysis.symbol.weight-above")
            .Given("μd", ductility, "", "analysis.symbol.ductility")
            .Step("θ", "{P} · {μd} · {dEe} / ({V} · {h})", theta, "", "analysis.symbol.theta")));
        return theta;

        double Mean(Point heading) => modelled.Resisting.Piers
            .Sum(pier => Math.Pow(modelled.Shares.AtFoot(pier, new(heading, action.Shear, 0)).V, 2) / pier.Stiffness) / action.Shear;
    }

    private Check Drift(int index, DriftLimit limit)
    {
        var state = hazard.LimitStates[limit.State];
        var action = model.Earthquake(ResponseSpectrum.Of(state).Elastic(model.Period), model.Lambda(state, regularInHeight))[index];
        var worst = model.Storeys[index].Shares.Demands(action, model.Eccentricity).MaxBy(Ratio)!;
        var working = new Working()
            .Given("V", worst.Shear, "kN", "piers.symbol.elastic-shear")
            .Given("K", worst.Pier.Stiffness, "kN/m", "piers.symbol.stiffness")
            .Given("h", worst.Pier.Height, "m", "analysis.symbol.height")
            .Step("δ", "{V} / ({K} · {h})", Ratio(worst), "", "analysis.symbol.drift-ratio")
            .Given("δlim", limit.Ratio, "", "analysis.symbol.drift-limit");
        return _drift.Apply(loads.Model.Storeys[index].Name, limit.State.ToString(), Ratio(worst), limit.Ratio, working);

        static double Ratio(PierDemand demand) => demand.Shear / (demand.Pier.Stiffness * demand.Pier.Height);
    }
}
