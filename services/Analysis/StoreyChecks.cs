using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>Checks each storey's drift and its second-order effects, and that it has walls or a frame to resist each direction.</summary>
internal sealed class StoreyChecks(
    DesignBasis basis, Building building, HazardResult hazard, ElasticBuilding elastic, SeismicActions actions, SeismicBehaviour behaviour,
        FindingsBuilder findings)
{
    /// <summary>The share of a storey's shear that may stray into the stiffness that the model ignores.</summary>
    private const double StrayShear = 0.02;

    private static readonly CheckRule SecondOrder = new("analysis.second-order", CheckKind.Strength, "NTC 7.3.1", "");
    private static readonly CheckRule LateralSystem = new("analysis.lateral-system", CheckKind.Model, "NTC 7.2.2", "");

    private readonly CheckRule _drift = new("analysis.drift", CheckKind.Service, basis.Code == CodeEdition.NTC2008 ? "NTC 7.3.7.2" : "NTC 7.3.6.1", "");

    public StoreyResponse Check(int storey)
    {
        var name = elastic.Loads.Model.Storeys[storey].Name;
        var piers = elastic.PiersOf(storey).ToList();
        var drift = Drift(name, storey, piers);
        var theta = actions.Design.Both.Select(earthquake => Theta(name, storey, piers, earthquake)).MaxBy(check => check.Utilisation)!;
        findings.Add(drift);
        findings.Add(theta);
        findings.Add(elastic.Directions.Select(direction => Resisted(name, storey, piers, direction)).MaxBy(check => check.Utilisation)!);
        return new(Shear(storey, piers, actions.Design.X), Shear(storey, piers, actions.Design.Y),
            actions.Design.Both.Max(earthquake => earthquake.Acceleration(storey)), drift.Demand, theta.Demand);
    }

    private double Shear(int storey, List<FramePier> piers, Earthquake earthquake) => Math.Abs(earthquake.Effect(response =>
        ElasticBuilding.Shear(piers, earthquake.Direction.Heading, response) + elastic.FrameShear(storey, earthquake.Direction.Heading, response)));

    /// <summary>Each pier in its plane, and each column along both axes.</summary>
    private IEnumerable<(Func<FrameResponse, double> Drift, double Height)> Drifting(int storey, List<FramePier> piers) =>
        piers.Select(pier => ((Func<FrameResponse, double>)pier.Drift, pier.DriftHeight)).Concat(
            from column in elastic.Frame.Skeleton.Uprights[storey]
            where column.Member.Kind == MemberKind.Column
            from direction in elastic.Directions
            select ((Func<FrameResponse, double>)(response => column.Drift(response).Dot(direction.Heading)), column.Member.Length));

    /// <summary>The strictest limit in the storey holds for all of its walls.</summary>
    private Check Drift(string name, int storey, List<FramePier> piers)
    {
        var construction = piers.Select(pier => ConstructionOf(building, pier.Wall)).Append(DriftClass.BrittleInfills)
            .MinBy(found => SeismicDisplacements.DriftRatio(basis.Code, found));
        return SeismicDisplacements.DriftLimits(basis.Code, basis.Use.Class, construction).Select(limit =>
        {
            var earthquake = actions.Elastic(limit.State);
            var worst = Drifting(storey, piers).Select(pier => new { Drift = earthquake.Peak(pier.Drift), pier.Height }).MaxBy(pier => pier.Drift / pier.Height)!;
            var working = new Working()
                .Given("dr", worst.Drift, "m", "analysis.symbol.drift")
                .Given("h", worst.Height, "m", "analysis.symbol.height")
                .Step("δ", "{dr} / {h}", worst.Drift / worst.Height, "", "analysis.symbol.drift-ratio")
                .Given("δlim", limit.Ratio, "", "analysis.symbol.drift-limit");
            return _drift.Apply(name, limit.State.ToString(), worst.Drift / worst.Height, limit.Ratio, working);
        }).MaxBy(check => check.Utilisation)!;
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
        var ductility = SeismicDisplacements.DisplacementFactor(behaviour.Q, earthquake.Direction.Period, hazard.LimitStates[LimitState.SLV].Tc);
        var drift = Drifting(storey, piers).Max(pier => Math.Abs(earthquake.Effect(pier.Drift)));
        var (shear, height) = (Shear(storey, piers, earthquake), elastic.Loads.Model.Storeys[storey].Top - elastic.Loads.Model.Storeys[storey].Base);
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
