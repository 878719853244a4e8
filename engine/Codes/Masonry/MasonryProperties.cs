using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>A masonry's properties before any partial factor, in MPa: characteristic for new masonry, mean for a traditional type.</summary>
public sealed record MasonryProperties
{
    /// <summary>fk, or the mean f.</summary>
    public required double CompressiveStrength { get; init; }

    /// <summary>fvk0 or fv0. Null for irregular masonry, which has no bed joints to slide on.</summary>
    public double? InitialShearStrength { get; init; }

    /// <summary>τ0. Null for new masonry.</summary>
    public double? DiagonalShearStrength { get; init; }

    /// <summary>Uncracked.</summary>
    public required double ElasticModulus { get; init; }

    /// <summary>Uncracked.</summary>
    public required double ShearModulus { get; init; }

    /// <summary>kN/m³.</summary>
    public required double UnitWeight { get; init; }

    public double ConfidenceFactor { get; init; } = 1;

    /// <summary>The material must be one in which <see cref="MasonryValidation.Problems"/> finds nothing.</summary>
    public static MasonryProperties Of(MasonryMaterial material, CodeEdition edition)
    {
        var found = material.Typology is { } typology ? Traditional(material, typology, edition) : New(material, edition);
        return material.Condition is null ? found : new TreatedMasonry(material, edition).Apply(found);
    }

    public double? this[MasonryParameter parameter] => parameter switch
    {
        MasonryParameter.CompressiveStrength => CompressiveStrength,
        MasonryParameter.DiagonalShearStrength => DiagonalShearStrength,
        MasonryParameter.InitialShearStrength => InitialShearStrength,
        MasonryParameter.ElasticModulus => ElasticModulus,
        _ => ShearModulus,
    };

    /// <summary>New masonry from its fk and fvk0, with the moduli of 11.10.3.4 and the weight of units without voids.</summary>
    public static MasonryProperties OfUnits(MasonryUnit unit, double compressiveStrength, double initialShearStrength) => new()
    {
        CompressiveStrength = compressiveStrength,
        InitialShearStrength = initialShearStrength,
        ElasticModulus = 1000 * compressiveStrength,
        ShearModulus = 400 * compressiveStrength,
        UnitWeight = NewMasonry.TypicalUnitWeight(unit, 0),
    };

    private static MasonryProperties New(MasonryMaterial material, CodeEdition edition)
    {
        if (material is not { Unit: { } unit, Fbk: { } fbk } || MortarClass.Strength(material.Mortar) is not { } mortar
            || (material.CompressiveStrength ?? NewMasonry.CompressiveStrength(unit, fbk, mortar)) is not { } fk)
            throw new ArgumentException("The masonry has not been validated.", nameof(material));

        var table = OfUnits(unit, fk, material.ShearStrength ?? NewMasonry.InitialShearStrength(unit, fbk, mortar, material.Joints, edition));
        var confidence = material.KnowledgeLevel is { } level ? TraditionalMasonry.ConfidenceFactor(level) : 1;
        return Overridden(
            table with { UnitWeight = NewMasonry.TypicalUnitWeight(unit, MasonryUnits.Voids(material)), ConfidenceFactor = confidence }, material);
    }

    private static MasonryProperties Traditional(MasonryMaterial material, MasonryTypology typology, CodeEdition edition)
    {
        var table = TraditionalMasonry.Properties(MasonrySurvey.Of(material, typology), edition);
        return Overridden(table with { DiagonalShearStrength = material.ShearStrength ?? table.DiagonalShearStrength }, material);
    }

    /// <summary>A given E scales G with it, unless that is given too.</summary>
    private static MasonryProperties Overridden(MasonryProperties table, MasonryMaterial material) => table with
    {
        CompressiveStrength = material.CompressiveStrength ?? table.CompressiveStrength,
        ElasticModulus = material.ElasticModulus ?? table.ElasticModulus,
        ShearModulus = material.ShearModulus ?? table.ShearModulus * (material.ElasticModulus / table.ElasticModulus ?? 1),
        UnitWeight = material.UnitWeight ?? table.UnitWeight,
        ConfidenceFactor = material.ConfidenceFactor ?? table.ConfidenceFactor,
    };
}
