using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Concrete;

public sealed class ExistingMaterialsProcedure : Procedure<ExistingMaterialsProcedure.Input, ExistingMaterialsProcedure.Output>
{
    public override string Name => "rc.existing-materials";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var cores = input.Cores is { Count: > 0 } tested ? tested.Select((core, i) => InPlace(core, $"cores[{i}]")).ToList() : null;
        if (cores is not null && input.ConcreteMeanStrength is not null)
        {
            throw new BadInputException("concreteMeanStrength", Messages.Get("existing-rc.input.mean-and-tests", "cores"));
        }

        var concrete = input.ConcreteMeanStrength is { } mean ? Require.Between(mean, 1, 150, "concreteMeanStrength") : cores?.Average();
        var steel = input.SteelYieldStrengths?.Select((bar, i) => (double?)Require.Between(bar, 100, 2000, $"steelYieldStrengths[{i}]")).Average();
        var found = new FoundStrengths(concrete ?? 0, steel ?? 0, FoundStrengths.ConfidenceFactorOf(input.KnowledgeLevel));
        return new(
            found.ConfidenceFactor, cores, concrete, Concrete(StrengthBasis.Ductile), Concrete(StrengthBasis.Design), Concrete(StrengthBasis.Overstrength),
            steel, Steel(StrengthBasis.Ductile), Steel(StrengthBasis.Design), Steel(StrengthBasis.Overstrength));

        double? Concrete(StrengthBasis basis) => concrete is null ? null : found.For(basis).Fcd;

        double? Steel(StrengthBasis basis) => steel is null ? null : found.For(basis).Fyd;
    }

    private static double InPlace(Core core, string path)
    {
        var strength = Require.Between(core.Strength, 1, 150, $"{path}.strength");
        if (core.AlreadyCorrected) return strength;

        var diameter = Require.Between(Require.Given(core.Diameter, $"{path}.diameter"), 25, 250, $"{path}.diameter");
        var length = Require.Between(Require.Given(core.Length, $"{path}.length"), diameter, 2 * diameter, $"{path}.length");
        var moisture = (CoreMoisture)Require.Given(core.Moisture, $"{path}.moisture");
        return FoundStrengths.InPlace(new() { Strength = strength, Diameter = diameter, Length = length, Moisture = moisture });
    }

    public enum Curing
    {
        [JsonStringEnumMemberName("as-drilled")] AsDrilled = CoreMoisture.AsDrilled,
        Soaked = CoreMoisture.Soaked,
        [JsonStringEnumMemberName("air-dried")] AirDried = CoreMoisture.AirDried,
    }

    public sealed record Core(double Strength, double? Diameter = null, double? Length = null, Curing? Moisture = null, bool AlreadyCorrected = false);

    public sealed record Input(
        KnowledgeLevel KnowledgeLevel, IReadOnlyList<Core>? Cores = null, double? ConcreteMeanStrength = null,
            IReadOnlyList<double>? SteelYieldStrengths = null);

    public sealed record Output(
        double ConfidenceFactor, IReadOnlyList<double>? CorrectedStrengths, double? ConcreteMean, double? ConcreteDuctile, double? ConcreteBrittle,
        double? ConcreteOverstrength, double? SteelMean, double? SteelDuctile, double? SteelBrittle, double? SteelOverstrength);
}
