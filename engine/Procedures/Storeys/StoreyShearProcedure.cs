using System.Text.Json;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Storeys;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Storeys;

internal sealed class StoreyShearProcedure : Procedure<StoreyShearProcedure.Input, StoreyShearProcedure.Output>
{
    public override string Name => "masonry.storey-shear";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var levels = StoreyInput.Levels([.. input.Storeys.Select(storey => storey.Level)]);
        if (input is { Complete: true, FlexibleRule: FlexibleRule.Sismur }) throw new BadInputException("flexibleRule", Messages.Get("piers.input.rule"));

        var storeys = TakeDown(input);
        var walls = input.Storeys.Select(storey => storey.Piers.Sum(pier => OwnWeight(pier, input.Material))).ToList();
        StoreyWeight[] weights =
        [
            .. input.Storeys.Select((storey, i) =>
                new StoreyWeight(levels[i], storey.Piers.Sum(pier => pier.FloorLoad) + (walls[i] + walls.ElementAtOrDefault(i + 1)) / 2)),
        ];
        var actions = StoreyAction.OfEarthquake(
            weights, Require.NotNegative(input.DesignAcceleration, "designAcceleration"), Require.Between(input.Lambda, 0.85, 1, "lambda"));
        var demands = storeys.Select((storey, i) => Demands(input, storey, actions[i], i)).ToList();
        return new(
            storeys.ConvertAll(storey => storey.Piers.Sum(pier => pier.AxialForce)), [.. weights.Select(floor => floor.Weight)],
            actions.ConvertAll(action => action.Force), actions.ConvertAll(action => action.Shear), actions.ConvertAll(action => action.Moment),
            storeys.ConvertAll(storey => storey.MassCentre.X), storeys.ConvertAll(storey => storey.MassCentre.Y),
            storeys.ConvertAll(storey => storey.StiffnessCentre.X), storeys.ConvertAll(storey => storey.StiffnessCentre.Y),
            storeys.ConvertAll(storey => storey.StiffnessX), storeys.ConvertAll(storey => storey.StiffnessY),
            demands.ConvertAll(PierDemand.ResistanceX), demands.ConvertAll(PierDemand.ResistanceY),
            demands.ConvertAll(storey => storey.Count(pier => pier.FailsUnloaded || (input.Complete && pier.FailsCrushed))),
            demands.ConvertAll(storey => storey.ConvertAll(pier => pier.Pier.AxialForce)),
            demands.ConvertAll(storey => storey.ConvertAll(pier => pier.Shear)));
    }

    private static List<PierDemand> Demands(Input input, PierStorey storey, StoreyAction action, int index)
    {
        var planes = new PlaneShares(storey);
        if (input.Complete ? !planes.IsStable : storey.Piers.DistinctBy(pier => pier.IsAlongX).Count() < 2)
        {
            throw new BadInputException($"storeys[{index}].piers", Messages.Get("piers.input.unstable"));
        }

        return input.Complete ? planes.Demands(action, LateralForces.AccidentalEccentricity) : DirectionShares.Demands(storey, action, input.FlexibleRule);
    }

    private static double OwnWeight(PierInput pier, MaterialInput material) => pier.Length * pier.Thickness * pier.Height * material.UnitWeight;

    private static List<PierStorey> TakeDown(Input input)
    {
        var material = input.Material;
        var masonry = Strengths(material);
        var (storeys, fromAbove) = (new List<PierStorey>(), new Dictionary<string, double>());
        foreach (var (index, storey) in input.Storeys.Index().Reverse())
        {
            var (piers, passedDown) = (new List<StoreyPier>(), new Dictionary<string, double>());
            var below = input.Storeys.ElementAtOrDefault(index - 1)?.Piers.Select(pier => pier.Id.ToString()).ToHashSet() ?? [];
            var seen = new HashSet<string>();
            foreach (var (place, pier) in StoreyInput.Piers(storey.Piers, index).Index())
            {
                var (path, name) = ($"storeys[{index}].piers[{place}]", pier.Id.ToString());
                if (!seen.Add(name)) throw new BadInputException($"{path}.id", Messages.Get("piers.input.repeated", Excerpt.Of(name)));

                var force = OwnWeight(pier, material) + Require.NotNegative(pier.FloorLoad, $"{path}.floorLoad") + fromAbove.GetValueOrDefault(name);
                piers.Add(new(
                    new(pier.X, pier.Y), pier.Angle, StoreyInput.Section(pier.Length, pier.Thickness, path), Require.Positive(pier.Height, $"{path}.height"),
                    input.Restraint, force, material.ElasticModulus, material.ShearModulus, masonry));

                var supports = pier.SupportedBy?.Select(id => id.ToString()).ToList() ?? [];
                if ((index > 0 && supports.Count == 0) || !supports.TrueForAll(below.Contains))
                {
                    throw new BadInputException($"{path}.supportedBy", Messages.Get("piers.input.support-ids"));
                }

                supports.ForEach(id => passedDown[id] = passedDown.GetValueOrDefault(id) + force / supports.Count);
            }

            var size = new Point(Require.Positive(storey.PlanX, $"storeys[{index}].planX"), Require.Positive(storey.PlanY, $"storeys[{index}].planY"));
            storeys.Insert(0, new(piers, input.Diaphragm, size, PlacedPier.Centroid(piers, pier => pier.AxialForce)));
            fromAbove = passedDown;
        }

        return storeys;
    }

    private static MasonryStrengths Strengths(MaterialInput material)
    {
        Require.Positive(material.UnitWeight, "material.unitWeight");
        Require.Positive(material.ElasticModulus, "material.elasticModulus");
        Require.Positive(material.ShearModulus, "material.shearModulus");
        var factor = Require.Positive(material.GammaM, "material.gammaM") * Require.Positive(material.ConfidenceFactor, "material.confidenceFactor");
        return new(Require.Positive(material.CompressiveStrength, "material.compressiveStrength"), factor)
        {
            DiagonalShear = Require.Positive(material.ShearStrength, "material.shearStrength"),
        };
    }

    /// <param name="Complete">Shares the forces as a run does, in place of one direction for each pier.</param>
    internal sealed record Input(
        IReadOnlyList<LevelInput> Storeys, MaterialInput Material, double DesignAcceleration, Diaphragm Diaphragm, PierRestraint Restraint,
        CodeEdition Edition = CodeEdition.NTC2018, double Lambda = 1, FlexibleRule FlexibleRule = FlexibleRule.Equilibrium, bool Complete = false);

    internal sealed record LevelInput(double Level, double PlanX, double PlanY, IReadOnlyList<PierInput> Piers);

    /// <param name="Id">A number or a name.</param>
    internal sealed record PierInput(
        JsonElement Id, double X, double Y, double Thickness, double Length, double Height, double Angle, double FloorLoad = 0,
        IReadOnlyList<JsonElement>? SupportedBy = null);

    internal sealed record MaterialInput(
        double CompressiveStrength, double ShearStrength, double ElasticModulus, double ShearModulus, double UnitWeight, double GammaM,
        double ConfidenceFactor);

    internal sealed record Output(
        List<double> VerticalLoad, List<double> SeismicWeight, List<double> StoreyForce, List<double> StoreyShear, List<double> OverturningMoment,
        List<double> MassCentreX, List<double> MassCentreY, List<double> StiffnessCentreX, List<double> StiffnessCentreY, List<double> StiffnessX,
        List<double> StiffnessY, List<double> ResistanceX, List<double> ResistanceY, List<int> FailingPiers, List<List<double>> PierAxialForce,
        List<List<double>> PierShear);
}
