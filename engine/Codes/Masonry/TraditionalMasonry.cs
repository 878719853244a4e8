using ReconstructionSuite.Contracts.Projects;
using static ReconstructionSuite.Contracts.Projects.MasonryFeature;

namespace ReconstructionSuite.Engine.Codes.Masonry;

public enum MasonryParameter { CompressiveStrength, DiagonalShearStrength, InitialShearStrength, ElasticModulus, ShearModulus }

/// <param name="Mean">MPa.</param>
/// <param name="Kappa">How many tests the table's own value is worth, Circolare 2019 Tab. C8.5.III.</param>
public sealed record MasonryTests(double Mean, int Count, double Kappa);

/// <summary>What is known of a masonry that is described by its type.</summary>
public sealed record MasonrySurvey(MasonryTypology Typology, KnowledgeLevel Level)
{
    public IReadOnlyList<MasonryFeature> Features { get; init; } = [];

    /// <summary>MPa. It sets the gain for good mortar in solid brick.</summary>
    public double? MortarStrength { get; init; }

    /// <summary>They update the table at LC3. Below it they can only lower a strength.</summary>
    public IReadOnlyDictionary<MasonryParameter, MasonryTests> Tests { get; init; } = new Dictionary<MasonryParameter, MasonryTests>();

    public static MasonrySurvey Of(MasonryMaterial material, MasonryTypology typology) => new(typology, material.KnowledgeLevel ?? KnowledgeLevel.LC1)
    {
        Features = material.Features,
        MortarStrength = MortarClass.Strength(material.Mortar),
        Tests = TestedMasonry.Of(material.Tests),
    };
}

/// <summary>Properties of masonry by type and knowledge level. Circolare 2019 C8.5.3.1 and C8.5.4.1; Circolare 2009 C8A.1 and C8A.2.</summary>
public static class TraditionalMasonry
{
    /// <summary>MPa. The table's values for solid brick already suppose a mortar this strong.</summary>
    public const double ReferenceMortarStrength = 2;

    internal static readonly MasonryFeature[] Strengthenings = [Grouting, ReinforcedPlaster, ReinforcedRepointing];

    public static bool HasRow(MasonryTypology typology, CodeEdition edition) => TypologyTable.Values(typology, edition) is not null;

    /// <summary>Whether the edition knows this correction, and for this type where it is a footnote to one row.</summary>
    public static bool Allows(MasonryTypology typology, MasonryFeature feature, CodeEdition edition) => feature switch
    {
        ThinJoints or PoorCore => edition == CodeEdition.NTC2008,
        ReinforcedRepointing or PoorMortar => edition == CodeEdition.NTC2018,
        ThickJoints => edition == CodeEdition.NTC2018 && typology is MasonryTypology.SolidBrick or MasonryTypology.HollowBrick,
        Wedges => edition == CodeEdition.NTC2018 && typology == MasonryTypology.RoughHewn,
        _ => true,
    };

    public static bool NeedsMortarStrength(MasonryTypology typology, IReadOnlyList<MasonryFeature> features, CodeEdition edition) =>
        edition == CodeEdition.NTC2018 && typology == MasonryTypology.SolidBrick && features.Contains(GoodMortar);

    public static double ConfidenceFactor(KnowledgeLevel level) => level switch
    {
        KnowledgeLevel.LC1 => 1.35,
        KnowledgeLevel.LC2 => 1.20,
        _ => 1,
    };

    public static MasonryProperties Properties(MasonrySurvey survey, CodeEdition edition)
    {
        var row = TypologyTable.Values(survey.Typology, edition) ?? throw new ArgumentException("The edition has no such type.", nameof(survey));
        var coefficients = Corrections(survey, edition);
        var asFound = Counted([.. survey.Features.Except(Strengthenings)], coefficients, edition);
        var strengthened = Counted([.. survey.Features], coefficients, edition);

        double Value(MasonryParameter parameter, ValueRange range)
        {
            var tabulated = survey.Level == KnowledgeLevel.LC1 && !IsModulus(parameter) ? range.Low : range.Middle;
            var factor = Factor(strengthened, parameter, coefficients);
            if (!survey.Tests.TryGetValue(parameter, out var tests)) return tabulated * factor;

            // Tests measure the wall as found, so only the strengthening multiplies their result.
            var found = Factor(asFound, parameter, coefficients);
            if (survey.Level != KnowledgeLevel.LC3) return (IsModulus(parameter) ? tabulated : Math.Min(tabulated, tests.Mean / found)) * factor;

            return (tests.Count * tests.Mean + tests.Kappa * tabulated * found) / (tests.Count + tests.Kappa) * factor / found;
        }

        return new MasonryProperties
        {
            CompressiveStrength = Value(MasonryParameter.CompressiveStrength, row.Compression),
            DiagonalShearStrength = Value(MasonryParameter.DiagonalShearStrength, row.DiagonalShear),
            InitialShearStrength = row.InitialShear is { } range ? Value(MasonryParameter.InitialShearStrength, range) : null,
            ElasticModulus = Value(MasonryParameter.ElasticModulus, row.E),
            ShearModulus = Value(MasonryParameter.ShearModulus, row.G),
            UnitWeight = row.Weight,
            ConfidenceFactor = ConfidenceFactor(survey.Level),
        };
    }

    internal static CorrectionRow Corrections(MasonrySurvey survey, CodeEdition edition)
    {
        var row = TypologyTable.Corrections(survey.Typology, edition);
        return NeedsMortarStrength(survey.Typology, survey.Features, edition) && survey.MortarStrength is > ReferenceMortarStrength and var mortar
            ? row with { GoodMortar = Math.Pow(mortar, 0.35) }
            : row;
    }

    public static bool IsModulus(MasonryParameter parameter) => parameter is MasonryParameter.ElasticModulus or MasonryParameter.ShearModulus;

    /// <summary>Drops the corrections that another one excludes.</summary>
    internal static HashSet<MasonryFeature> Counted(HashSet<MasonryFeature> features, CorrectionRow row, CodeEdition edition)
    {
        if (features.Contains(ReinforcedPlaster)) features.ExceptWith([Headers, ReinforcedRepointing]);

        MasonryFeature[] asFound = [Courses, Headers, GoodMortar];
        if (edition == CodeEdition.NTC2018 && features.IsSupersetOf(asFound))
            features.Remove(asFound.MinBy(feature => Coefficient(feature, MasonryParameter.CompressiveStrength, row)));
        if (edition == CodeEdition.NTC2008 && features.Contains(Grouting)) features.Remove(GoodMortar);
        return features;
    }

    private static double Factor(HashSet<MasonryFeature> features, MasonryParameter parameter, CorrectionRow row)
    {
        double gain = 1, loss = 1;
        foreach (var coefficient in features.Order().Select(feature => Coefficient(feature, parameter, row)))
        {
            if (coefficient > 1) gain *= coefficient;
            else loss *= coefficient;
        }

        return Math.Min(gain, row.Cap) * loss;
    }

    internal static double Coefficient(MasonryFeature feature, MasonryParameter parameter, CorrectionRow row)
    {
        var modulus = IsModulus(parameter);
        return feature switch
        {
            GoodMortar => row.GoodMortar,
            Courses => parameter is MasonryParameter.CompressiveStrength or MasonryParameter.DiagonalShearStrength ? row.Courses : 1,
            Headers => modulus ? 1 : row.Headers,
            Grouting => row.Grouting,
            ReinforcedPlaster => row.Plaster,
            ReinforcedRepointing => modulus ? HalfGain(row.Repointing) : row.Repointing,
            PoorMortar or ThickJoints => modulus ? 0.8 : 0.7,
            Wedges => modulus ? 1 : 1.2,
            ThinJoints => parameter == MasonryParameter.DiagonalShearStrength ? HalfGain(row.ThinJoints) : row.ThinJoints,
            PoorCore => row.PoorCore,
            _ => throw new ArgumentOutOfRangeException(nameof(feature)),
        };
    }

    private static double HalfGain(double coefficient) => (1 + coefficient) / 2;
}
