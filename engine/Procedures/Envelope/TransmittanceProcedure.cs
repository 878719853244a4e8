using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Envelope;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Envelope;

public sealed class TransmittanceProcedure : Procedure<TransmittanceProcedure.Input, TransmittanceProcedure.Output>
{
    public override string Name => "envelope.transmittance";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        if (input.Layers.Count == 0) throw new BadInputException("layers", Messages.Get("envelope.input.no-layers"));

        var total = Require.NotNegative(input.Rsi, "rsi") + Require.NotNegative(input.Rse, "rse")
            + input.Layers.Select((layer, i) => Resistance(Require.Given(layer, $"layers[{i}]"), $"layers[{i}]")).Sum();
        var transmittance = Heat.Transmittance(total);
        if (input is { Limit: null, InsulationConductivity: null }) return new(total, transmittance, null, null);

        var limit = Require.Positive(Require.Given(input.Limit, "limit"), "limit");
        var passes = Heat.Meets(transmittance, limit);
        return new(total, transmittance, passes, input.InsulationConductivity is { } conductivity
            ? Heat.ExtraInsulation(total, limit, Require.Positive(conductivity, "insulationConductivity"))
            : passes ? 0 : null);
    }

    private static double Resistance(Layer layer, string path) => layer switch
    {
        { Resistance: { } declared, Conductivity: null } => Require.NotNegative(declared, $"{path}.resistance"),
        { Resistance: null, Thickness: { } thickness, Conductivity: { } conductivity } =>
            Heat.Resistance(Require.NotNegative(thickness, $"{path}.thickness"), Require.Positive(conductivity, $"{path}.conductivity")),
        _ => throw new BadInputException(path, Messages.Get("envelope.input.layer")),
    };

    public sealed record Layer(string? Name = null, double? Thickness = null, double? Conductivity = null, double? Resistance = null);

    public sealed record Input(
        IReadOnlyList<Layer> Layers, double Rsi = Heat.InnerSurface, double Rse = Heat.OuterSurface, double? Limit = null,
        double? InsulationConductivity = null);

    public sealed record Output(double TotalResistance, double Transmittance, bool? Passes, double? ExtraInsulation);
}
