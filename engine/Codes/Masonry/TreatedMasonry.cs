using ReconstructionSuite.Contracts.Projects;
using static ReconstructionSuite.Contracts.Projects.MasonryFeature;

namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>A masonry after its cracks and its treatments. Circolare 2019 C8.5.3.1 and Tab. C8.5.II.</summary>
public sealed class TreatedMasonry(MasonryMaterial material, CodeEdition edition)
{
    /// <summary>Modern masonry has no row of its own, and takes the one that gains least.</summary>
    private readonly MasonryTypology _typology = material.Typology ?? MasonryTypology.HollowBrick;

    /// <summary>On all the coefficients together, those as found included. Circolare 2009 has none, and is given that of 2019.</summary>
    public double Cap => TypologyTable.Corrections(_typology, CodeEdition.NTC2018).Cap;

    private CorrectionRow Row => field ??= TraditionalMasonry.Corrections(MasonrySurvey.Of(material, _typology), edition);

    private IEnumerable<MasonryTreatment> Treatments => (material.Condition?.Treatments ?? []).Where(treatment => !IsSuperfluous(treatment.Column));

    public MasonryProperties Apply(MasonryProperties found) => found with
    {
        CompressiveStrength = Apply(MasonryParameter.CompressiveStrength, found.CompressiveStrength)!.Value,
        DiagonalShearStrength = Apply(MasonryParameter.DiagonalShearStrength, found.DiagonalShearStrength),
        InitialShearStrength = Apply(MasonryParameter.InitialShearStrength, found.InitialShearStrength),
        ElasticModulus = Apply(MasonryParameter.ElasticModulus, found.ElasticModulus)!.Value,
        ShearModulus = Apply(MasonryParameter.ShearModulus, found.ShearModulus)!.Value,
        UnitWeight = found.UnitWeight + (material.Condition?.AddedWeight ?? 0),
    };

    /// <param name="found">Of the sound wall as it stands, whether from the table, from tests or from the engineer.</param>
    public double? Apply(MasonryParameter parameter, double? found)
    {
        if (found is not { } value || material.Condition is not { } condition) return found;

        var left = condition.Cracks is not { } cracks ? 1 : TraditionalMasonry.IsModulus(parameter) ? cracks.Stiffness : cracks.Strength;
        return left * value * Gain(parameter, value);
    }

    /// <summary>A value above the table's range has used up some of the cap already.</summary>
    public double Gain(MasonryParameter parameter, double found)
    {
        var ceiling = material.Typology is null ? null : Cap * TypologyTable.Values(_typology, edition)!.Of(parameter)?.High;
        var room = Math.Min(Cap / Product(parameter, []), ceiling / found ?? double.PositiveInfinity);
        return Math.Max(1, Math.Min(UncappedGain(parameter), room));
    }

    /// <summary>Plaster shuts out the ties and the repointing, so it is left out where they give more.</summary>
    public double UncappedGain(MasonryParameter parameter) =>
        Math.Max(Product(parameter, [.. Treatments]), Product(parameter, [.. Treatments.Where(treatment => treatment.Column != ReinforcedPlaster)]))
        / Product(parameter, []);

    /// <summary>The masonry has it already, or has a plaster that shuts it out.</summary>
    public bool IsSuperfluous(MasonryFeature column) =>
        material.Features.Contains(column) || (column is Headers or ReinforcedRepointing && material.Features.Contains(ReinforcedPlaster));

    /// <summary>The most that a treatment can give the compressive strength by itself.</summary>
    public double Allowed(MasonryTreatment treatment) => Coefficient(treatment with { Factor = null }, MasonryParameter.CompressiveStrength);

    /// <summary>Of the coefficients above 1. Of several treatments in one column, the best counts.</summary>
    private double Product(MasonryParameter parameter, MasonryTreatment[] treatments)
    {
        var columns = treatments.ToLookup(treatment => treatment.Column);
        var found = TraditionalMasonry.Counted([.. material.Features], Row, edition);
        if (columns.Contains(ReinforcedPlaster)) found.ExceptWith([Headers, ReinforcedRepointing]);
        if (columns.Contains(Grouting) && edition == CodeEdition.NTC2008) found.Remove(GoodMortar);

        return found.Order().Select(feature => Math.Max(1, TraditionalMasonry.Coefficient(feature, parameter, Row)))
            .Concat(columns.Where(column => !(columns.Contains(ReinforcedPlaster) && column.Key is Headers or ReinforcedRepointing))
                .Select(column => column.Max(treatment => Coefficient(treatment, parameter))))
            .Aggregate(1.0, (product, coefficient) => product * coefficient);
    }

    private double Coefficient(MasonryTreatment treatment, MasonryParameter parameter)
    {
        var whole = TraditionalMasonry.Coefficient(treatment.Column, MasonryParameter.CompressiveStrength, Row);
        if (whole == 1 || (treatment.CompressionOnly && parameter != MasonryParameter.CompressiveStrength)) return 1;

        var share = Math.Min(treatment.Share, (treatment.Factor - 1) / (whole - 1) ?? 1);
        return 1 + share * (TraditionalMasonry.Coefficient(treatment.Column, parameter, Row) - 1);
    }
}
