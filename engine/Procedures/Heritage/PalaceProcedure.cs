using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Heritage;
using ReconstructionSuite.Engine.Procedures.Storeys;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Heritage;

internal sealed class PalaceProcedure : Procedure<PalaceProcedure.Input, PalaceProcedure.Output>
{
    public override string Name => "heritage.lv1-palace";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var (palace, site) = (Palace(input), input.Site);
        var storeys = palace.Storeys.Select((_, index) => palace.Assess(index)).ToList();
        var spectral = palace.SpectralCapacity(
            storeys.Min(storey => Math.Min(storey.X.Resistance, storey.Y.Resistance)), Require.Between(input.BehaviourFactor, 1, 10, "behaviourFactor"));
        var ground = PalaceModel.GroundAcceleration(
            spectral, Require.Positive(input.Period, "period"), Require.Positive(site.S, "site.S"), Require.Positive(site.F0, "site.F0"),
            Require.Positive(site.Tc, "site.TC"));
        var capacity = input.HazardCurve is { } rows ? PalaceCapacity.OnCurve(Curve(rows, site), ground) : null;
        return new(
            palace.ParticipatingMass, storeys.ConvertAll(storey => storey.ForceRatio),
            storeys.ConvertAll(storey => storey.X.Homogeneity), storeys.ConvertAll(storey => storey.Y.Homogeneity),
            storeys.ConvertAll(storey => storey.X.Irregularity), storeys.ConvertAll(storey => storey.Y.Irregularity),
            storeys.ConvertAll(storey => storey.X.Resistance), storeys.ConvertAll(storey => storey.Y.Resistance),
            spectral, ground, ground / Require.Positive(site.Ag, "site.ag"), capacity?.ReturnPeriod, capacity?.Range,
            capacity?.ReturnPeriod / Require.Positive(site.ReturnPeriod, "site.returnPeriod"),
            capacity is null ? null : PalaceCapacity.NominalLife(capacity.ReturnPeriod, Require.Positive(input.UseCoefficient, "useCoefficient")));
    }

    private static PalaceModel Palace(Input input)
    {
        var levels = StoreyInput.Levels([.. input.Storeys.Select(storey => storey.Level)]);
        var strength = Require.Positive(input.ShearStrength, "shearStrength")
            / (Require.Positive(input.ConfidenceFactor, "confidenceFactor") * Require.Positive(input.GammaM, "gammaM"));
        var storeys = input.Storeys.Select((storey, i) => new PalaceStorey(
            levels[i], Require.Positive(storey.Weight, $"storeys[{i}].weight"), new(storey.MassCentre.X, storey.MassCentre.Y),
            [
                .. StoreyInput.Piers(storey.Piers, i).Select((pier, j) => new PalacePier(
                    new(pier.X, pier.Y), pier.Angle, StoreyInput.Section(pier.Length, pier.Thickness, $"storeys[{i}].piers[{j}]"), strength, 1)),
            ]));
        return new(
            [.. storeys], Require.Between(input.FailureFactor, PalaceModel.LeastFactor, 1, "failureFactor"),
            Require.Between(input.SpandrelFactor, PalaceModel.LeastFactor, 1, "spandrelFactor"));
    }

    /// <summary>Only ag is read from the curve, so the other two values of a row are stand-ins.</summary>
    private static HazardCurve Curve(IReadOnlyList<IReadOnlyList<double>> rows, SiteInput site)
    {
        if (rows.Count == 0) throw new BadInputException("hazardCurve", Messages.Get("actions.empty-list"));

        var points = new List<HazardPoint>();
        foreach (var (i, row) in rows.Index())
        {
            if (row is not [var years, var ag] || years <= (points.LastOrDefault()?.ReturnPeriod ?? 0) || ag <= (points.LastOrDefault()?.Ag ?? 0))
            {
                throw new BadInputException($"hazardCurve[{i}]", Messages.Get("heritage.input.curve"));
            }

            points.Add(new() { ReturnPeriod = years, Ag = ag, F0 = site.F0, TcStar = site.Tc });
        }

        return new(points);
    }

    internal sealed record Input(
        IReadOnlyList<LevelInput> Storeys, double ShearStrength, double ConfidenceFactor, double FailureFactor, double SpandrelFactor,
        double BehaviourFactor, double Period, SiteInput Site, double GammaM = 1, IReadOnlyList<IReadOnlyList<double>>? HazardCurve = null,
        double UseCoefficient = 1);

    internal sealed record LevelInput(double Level, double Weight, CentreInput MassCentre, IReadOnlyList<PierInput> Piers);

    internal sealed record CentreInput(double X, double Y);

    internal sealed record PierInput(double X, double Y, double Thickness, double Length, double Angle);

    internal sealed record SiteInput(
        double Ag, [property: JsonPropertyName("S")] double S, [property: JsonPropertyName("F0")] double F0, [property: JsonPropertyName("TC")] double Tc,
        double ReturnPeriod);

    internal sealed record Output(
        double ParticipatingMass, List<double> ForceRatio, List<double> HomogeneityX, List<double> HomogeneityY, List<double> IrregularityX,
        List<double> IrregularityY, List<double> ResistanceX, List<double> ResistanceY, double SpectralCapacity, double GroundAccelerationCapacity,
        double AccelerationFactor, double? ReturnPeriod, CapacityRange? Range, double? SafetyIndex, double? NominalLife);
}
