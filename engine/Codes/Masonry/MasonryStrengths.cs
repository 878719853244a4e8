using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>The strengths that a check reads, in MPa before the factor that divides them all.</summary>
/// <param name="Factor">γM · FC.</param>
public sealed record MasonryStrengths(double Compression, double Factor)
{
    /// <summary>The highest of NTC 2018 Tab. 4.5.II.</summary>
    public const double DefaultGammaM = 3;

    /// <summary>Of a mean strength, where no tests give it. NTC 7.8.2.2.2.</summary>
    public const double CharacteristicShare = 0.7;

    /// <summary>f over fk of an existing wall of units and mortar. Circolare Tab. C8.5.III.</summary>
    public const double ExistingMeanRatio = 1.25;

    /// <summary>fh, along the courses.</summary>
    public double HorizontalCompression { get; init; }

    /// <summary>fvk0 or fv0. Null where the masonry does not slide on its bed joints.</summary>
    public double? InitialShear { get; init; }

    /// <summary>τ0. Null where diagonal cracking is not checked.</summary>
    public double? DiagonalShear { get; init; }

    /// <summary>The cap on fv0 + 0.4σn.</summary>
    public double ShearLimit { get; init; } = double.PositiveInfinity;

    public double DesignCompression => Compression / Factor;

    /// <summary>With no normal stress, in the weaker mode.</summary>
    public double Cohesion => Math.Min(InitialShear ?? double.PositiveInfinity, DiagonalShear ?? double.PositiveInfinity);

    public static MasonryStrengths Of(MasonryMaterial material, CodeEdition edition, bool seismic)
    {
        var properties = MasonryProperties.Of(material, edition);
        var gamma = material.GammaM ?? DefaultGammaM;
        return new(properties.CompressiveStrength, (seismic ? SeismicGammaM(gamma, edition) : gamma) * properties.ConfidenceFactor)
        {
            HorizontalCompression = AlongCourses(material, properties.CompressiveStrength),
            InitialShear = properties.InitialShearStrength,
            DiagonalShear = properties.DiagonalShearStrength,
            ShearLimit = UnitShearLimit(material, edition, seismic),
        };
    }

    /// <summary>For a nonlinear analysis: mean values, over the confidence factor alone. NTC 7.8.2.2.</summary>
    public static MasonryStrengths Mean(MasonryMaterial material, CodeEdition edition)
    {
        var (listed, given) = (Of(material, edition, seismic: true), material.MeanStrengths);
        var toMean = material.Typology is null ? 1 / CharacteristicShare : 1;
        var toMeanCompression = material is { Typology: null, KnowledgeLevel: not null } ? ExistingMeanRatio : toMean;
        var treated = new TreatedMasonry(material, edition);
        var compression = treated.Apply(MasonryParameter.CompressiveStrength, given?.Compression) ?? toMeanCompression * listed.Compression;
        return new(compression, MasonryProperties.Of(material, edition).ConfidenceFactor)
        {
            HorizontalCompression = treated.Apply(MasonryParameter.CompressiveStrength, given?.HorizontalCompression)
                ?? Math.Min(compression / 2, toMean * listed.HorizontalCompression),
            InitialShear = treated.Apply(MasonryParameter.InitialShearStrength, given?.InitialShear) ?? toMean * listed.InitialShear,
            DiagonalShear = treated.Apply(MasonryParameter.DiagonalShearStrength, given?.DiagonalShear) ?? listed.DiagonalShear,
            ShearLimit = toMean * listed.ShearLimit,
        };
    }

    /// <summary>7.8.1.1.</summary>
    public static double SeismicGammaM(double gammaM, CodeEdition edition) => edition == CodeEdition.NTC2008 ? 2 : Math.Max(2, 0.8 * gammaM);

    /// <summary>
    /// The code gives no fh. Half the vertical strength is customary, but hollow units can be far weaker than that across their holes,
    /// so it is capped at the ratio of masonry to unit that Tab. 11.10.VI gives for its weakest units.
    /// </summary>
    private static double AlongCourses(MasonryMaterial material, double compression) =>
        Math.Min(compression / 2, 0.6 * MasonryUnits.HorizontalStrength(material) ?? double.PositiveInfinity);

    /// <summary>11.10.3.3 and C8.7.1.14, with fbk for the higher normalised strength fb; NTC 2008 also 7.8.2.2.2.</summary>
    private static double UnitShearLimit(MasonryMaterial material, CodeEdition edition, bool seismic) => material switch
    {
        { Fbk: null } => double.PositiveInfinity,
        { Typology: not null, Fbk: { } fbk } => 0.065 * fbk / 0.7,
        _ when edition == CodeEdition.NTC2008 =>
            Math.Min(1.4 * MasonryUnits.HorizontalStrength(material) ?? 0, seismic ? 1.5 : double.PositiveInfinity),
        { Fbk: { } fbk } => (material.Joints == MasonryJoints.UnfilledHead ? 0.045 : 0.065) * fbk,
    };
}
