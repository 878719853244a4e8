using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Analysis.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>Checks each storey's drift and its second-order effects, and that it has walls or a frame to resist each direction.</summary>
internal sealed class StoreyChecks(
    DesignBasis basis, Building building, HazardResult hazard, ElasticBuilding elastic, SeismicActions actions, SeismicBehaviour behaviour,
        FindingsBuilder findings)
{
    /// <summary>The share of a storey's shear that may stray into the stiffness that the model ignores.</summary>
    private const double StrayShear = 0.02;

    /// <summary>No limit is reported above this multiple of the earthquake.</summary>
    private const double HighestIndex = 10;

    private static readonly CheckRule SecondOrder = new("analysis.second-order", CheckKind.Strength, "NTC 7.3.1", "");
    private static readonly CheckRule LateralSystem = new("analysis.lateral-system", CheckKind.Model, "NTC 7.2.2", "");

    private readonly CheckRule _drift = new("analysis.drift", CheckKind.Service, basis.Code == CodeEdition.NTC2008 ? "NTC 7.3.7.2" : "NTC 7.3.6.1", "");

    /// <summary>The pushover of an existing frame has its own second-order effects and drifts.</summary>
    private bool IsPushedFrame => actions.Method == AnalysisMethod.Pushover && FramePushoverScope.Applies(building);

    public StoreyResponse Check(int storey)
    {
        var name = elastic.Loads.Model.Storeys[storey].Name;
        var piers = elastic.PiersOf(storey).ToList();
        var (drift, design) = (CheckDrift(name, storey, piers), actions.DesignOf(storey));
        var theta = design.Both.Select(earthquake => Theta(name, storey, piers, earthquake)).MaxBy(check => check.Utilisation)!;
        if (IsPushedFrame) findings.AddWaived(theta);
        else findings.Add(theta);
        findings.Add(elastic.Directions.Select(direction => Resisted(name, storey, piers, direction)).MaxBy(check => check.Utilisation)!);
        return new(Shear(storey, design.X), Shear(storey, design.Y),
            design.Both.Max(earthquake => earthquake.Acceleration(storey)), drift, theta.Demand);
    }

    private double Shear(int storey, Earthquake earthquake) =>
        Math.Abs(earthquake.Effect(response => elastic.StoreyShear(storey, earthquake.Direction.Heading, response)));

    /// <summary>Each pier in its plane, and each column along both axes.</summary>
    private IEnumerable<(Func<FrameResponse, double> Drift, double Height)> Drifting(int storey, List<FramePier> piers) =>
        piers.Select(pier => ((Func<FrameResponse, double>)pier.Drift, pier.DriftHeight)).Concat(
            from column in elastic.Frame.Skeleton.Uprights[storey]
            where column.Member.Kind == MemberKind.Column
            from direction in elastic.Directions
            select ((Func<FrameResponse, double>)(response => column.Drift(response).Dot(direction.Heading)), column.Member.Length));

    /// <summary>The strictest limit in the storey holds for all of its walls. An existing storey need meet it only in use class IV (NTC 8.3).</summary>
    /// <returns>The drift ratio that is checked.</returns>
    private double CheckDrift(string name, int storey, List<FramePier> piers)
    {
        var construction = piers.Select(pier => ConstructionOf(building, pier.Wall)).Append(DriftClass.BrittleInfills)
            .MinBy(found => SeismicDisplacements.DriftRatio(basis.Code, found));
        var check = Drifts(basis.Use.Class).Select(found => found.Check).MaxBy(found => found.Utilisation)!;
        var isOld = building.IsExisting(building.Storeys[storey]);
        if (isOld && (IsPushedFrame || basis.Use.Class != UseClass.IV)) findings.AddWaived(check);
        else findings.Add(check);
        if (!isOld || IsPushedFrame) return check.Demand;

        // No load but the earthquake is in the drift, so it scales. Between them the two classes name SLD and SLO.
        foreach (var (state, drift) in Drifts(UseClass.II).Concat(Drifts(UseClass.IV)).DistinctBy(found => found.State))
        {
            var index = Math.Round(1 / Math.Max(drift.Utilisation, 1 / HighestIndex), 5, MidpointRounding.ToZero);
            findings.Add(
                new SeismicLimit(name, drift.Id, FailureFamily.Drift, state, index) { Case = drift.Combination, IsLowerBound = index >= HighestIndex });
        }

        return check.Demand;

        IEnumerable<(LimitState State, Check Check)> Drifts(UseClass use) =>
            SeismicDisplacements.DriftLimits(basis.Code, use, construction).Select(limit => (limit.State, Drift(name, storey, piers, limit)));
    }

    private Check Drift(string name, int storey, List<FramePier> piers, DriftLimit limit)
    {
        var earthquake = actions.Elastic(limit.State, storey);
        var worst = Drifting(storey, piers).Select(pier => new { Drift = earthquake.Peak(pier.Drift), pier.Height }).MaxBy(pier => pier.Drift / pier.Height)!;
        var working = new Working()
            .Given("dr", worst.Drift, "m", "analysis.symbol.drift")
            .Given("h", worst.Height, "m", "analysis.symbol.height")
            .Step("δ", "{dr} / {h}", worst.Drift / worst.Height, "", "analysis.symbol.drift-ratio")
            .Given("δlim", limit.Ratio, "", "analysis.symbol.drift-limit");
        return _drift.Apply(name, limit.State.ToString(), worst.Drift / worst.Height, limit.Ratio, working);
    }

    public static DriftClass ConstructionOf(Building building, ModelWall wall)
    {
        var type = building.WallTypes[wall.Type];
        return building.Materials[type.Material] is not MasonryMaterial ? DriftClass.BrittleInfills
            : type.Reinforcement is null ? DriftClass.OrdinaryMasonry
            : DriftClass.ReinforcedMasonry;
    }

    private Check Theta(string name, int storey, List<FramePier> piers, Earthquake earthquake)
    {
        var weight = elastic.Loads.StoreyWeights.Skip(storey).Sum();
        var ductility = SeismicDisplacements.DisplacementFactor(behaviour.Of(storey).Q, earthquake.Direction.Period, hazard.LimitStates[LimitState.SLV].Tc);
        var drift = Drifting(storey, piers).Max(pier => Math.Abs(earthquake.Effect(pier.Drift)));
        var (shear, height) = (Shear(storey, earthquake), elastic.Loads.Model.Storeys[storey].Top - elastic.Loads.Model.Storeys[storey].Base);
        var theta = SeismicDisplacements.Theta(weight, ductility * drift, shear, height);
        var working = new Working()
            .Given("P", weight, "kN", "analysis.symbol.weight-above")
            .Given("dEe", drift, "m", "analysis.symbol.design-drift")
            .Given("μd", ductility, "", "analysis.symbol.ductility")
            .Given("V", shear, "kN", "analysis.symbol.storey-shear")
            .Given("h", height, "m", "analysis.symbol.height")
            .Step("θ", "{P} · {μd} · {dEe} / ({V} · {h})", theta, "", "analysis.symbol.theta");
        return SecondOrder.Apply(
            name, $"SLV E{earthquake.Direction.Axis.ToString().ToLowerInvariant()}", theta, SeismicDisplacements.LinearTheta, working);
    }

    private Check Resisted(string name, int storey, List<FramePier> piers, PlanDirection direction)
    {
        var taken = (ElasticBuilding.Shear(piers.Where(pier => !pier.Pier.GravityOnly), direction.Heading, direction.Push)
            + elastic.FrameShear(storey, direction.Heading, direction.Push)) / elastic.ForceShares.Skip(storey).Sum();
        var working = new Working()
            .Given("r", taken, "", "analysis.symbol.resisted")
            .Step("Δ", "max(1 - {r}, {r} - 1)", Math.Abs(1 - taken), "", "analysis.symbol.unresisted");
        return LateralSystem.Apply(name, direction.Axis.ToString(), Math.Round(Math.Abs(1 - taken), 6), StrayShear, working);
    }
}
