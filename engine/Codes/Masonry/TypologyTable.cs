using ReconstructionSuite.Contracts.Projects;
using static ReconstructionSuite.Contracts.Projects.MasonryTypology;

namespace ReconstructionSuite.Engine.Codes.Masonry;

internal readonly record struct ValueRange(double Low, double High)
{
    public double Middle => (Low + High) / 2;
}

/// <summary>Mean values in MPa, and the weight in kN/m³.</summary>
internal sealed record TypologyRow(
    ValueRange Compression, ValueRange DiagonalShear, ValueRange? InitialShear, ValueRange E, ValueRange G, double Weight)
{
    public ValueRange? Of(MasonryParameter parameter) => parameter switch
    {
        MasonryParameter.CompressiveStrength => Compression,
        MasonryParameter.DiagonalShearStrength => DiagonalShear,
        MasonryParameter.InitialShearStrength => InitialShear,
        MasonryParameter.ElasticModulus => E,
        _ => G,
    };
}

/// <summary>A coefficient of 1 stands for a dash in the table.</summary>
internal sealed record CorrectionRow(double GoodMortar, double Courses, double Headers, double Grouting, double Plaster)
{
    public double Repointing { get; init; } = 1;

    public double ThinJoints { get; init; } = 1;

    public double PoorCore { get; init; } = 1;

    public double Cap { get; init; } = double.PositiveInfinity;
}

/// <summary>Circolare 2019 Tab. C8.5.I and C8.5.II; Circolare 2009 Tab. C8A.2.1 and C8A.2.2.</summary>
internal static class TypologyTable
{
    private static readonly Dictionary<MasonryTypology, TypologyRow> Values2019 = new()
    {
        [Rubble] = new(new(1.0, 2.0), new(0.018, 0.032), null, new(690, 1050), new(230, 350), 19),
        [RoughHewn] = new(new(2.0, 2.0), new(0.035, 0.051), null, new(1020, 1440), new(340, 480), 20),
        [SplitStone] = new(new(2.6, 3.8), new(0.056, 0.074), null, new(1500, 1980), new(500, 660), 21),
        [SoftStone] = new(new(1.4, 2.2), new(0.028, 0.042), null, new(900, 1260), new(300, 420), 16),
        [SoftStoneRegular] = new(new(2.0, 3.2), new(0.04, 0.08), new(0.10, 0.19), new(1200, 1620), new(400, 500), 16),
        [Ashlar] = new(new(5.8, 8.2), new(0.09, 0.12), new(0.18, 0.28), new(2400, 3300), new(800, 1100), 22),
        [SolidBrick] = new(new(2.6, 4.3), new(0.05, 0.13), new(0.13, 0.27), new(1200, 1800), new(400, 600), 18),
        [HollowBrick] = new(new(5.0, 8.0), new(0.08, 0.17), new(0.20, 0.36), new(3500, 5600), new(875, 1400), 15),
    };

    private static readonly Dictionary<MasonryTypology, TypologyRow> Values2009 = new()
    {
        [Rubble] = Values2019[Rubble] with { Compression = new(1.0, 1.8), DiagonalShear = new(0.020, 0.032) },
        [RoughHewn] = Values2019[RoughHewn] with { Compression = new(2.0, 3.0) },
        [SplitStone] = Values2019[SplitStone],
        [SoftStone] = Values2019[SoftStone] with { Compression = new(1.4, 2.4) },
        [Ashlar] = new(new(6.0, 8.0), new(0.09, 0.12), null, new(2400, 3200), new(780, 940), 22),
        [SolidBrick] = Values2019[SolidBrick] with { Compression = new(2.4, 4.0), DiagonalShear = new(0.06, 0.09), InitialShear = null },
        [HollowBrick] = Values2019[HollowBrick] with { DiagonalShear = new(0.24, 0.32), InitialShear = null },
    };

    // Good mortar in solid brick depends on the mortar's strength, and is not a cell of the table.
    private static readonly Dictionary<MasonryTypology, CorrectionRow> Corrections2019 = new()
    {
        [Rubble] = new(1.5, 1.3, 1.5, 2.0, 2.5) { Repointing = 1.6, Cap = 3.5 },
        [RoughHewn] = new(1.4, 1.2, 1.5, 1.7, 2.0) { Repointing = 1.5, Cap = 3.0 },
        [SplitStone] = new(1.3, 1.1, 1.3, 1.5, 1.5) { Repointing = 1.4, Cap = 2.4 },
        [SoftStone] = new(1.5, 1.2, 1.3, 1.4, 1.7) { Repointing = 1.1, Cap = 2.0 },
        [SoftStoneRegular] = new(1.6, 1, 1.2, 1.2, 1.5) { Repointing = 1.2, Cap = 1.8 },
        [Ashlar] = new(1.2, 1, 1.2, 1.2, 1.2) { Cap = 1.4 },
        [SolidBrick] = new(1, 1, 1.3, 1.2, 1.5) { Repointing = 1.2, Cap = 1.8 },
        [HollowBrick] = new(1.2, 1, 1, 1, 1.3) { Cap = 1.3 },
    };

    private static readonly Dictionary<MasonryTypology, CorrectionRow> Corrections2009 = new()
    {
        [Rubble] = new(1.5, 1.3, 1.5, 2.0, 2.5) { PoorCore = 0.9 },
        [RoughHewn] = new(1.4, 1.2, 1.5, 1.7, 2.0) { ThinJoints = 1.2, PoorCore = 0.8 },
        [SplitStone] = new(1.3, 1.1, 1.3, 1.5, 1.5) { PoorCore = 0.8 },
        [SoftStone] = new(1.5, 1, 1.5, 1.7, 2.0) { ThinJoints = 1.5, PoorCore = 0.9 },
        [Ashlar] = new(1.2, 1, 1.2, 1.2, 1.2) { ThinJoints = 1.2, PoorCore = 0.7 },
        [SolidBrick] = new(1.5, 1, 1.3, 1.5, 1.5) { ThinJoints = 1.5, PoorCore = 0.7 },
        [HollowBrick] = new(1, 1, 1, 1, 1),
    };

    /// <summary>Null if the edition has no such row.</summary>
    public static TypologyRow? Values(MasonryTypology typology, CodeEdition edition) =>
        (edition == CodeEdition.NTC2008 ? Values2009 : Values2019).GetValueOrDefault(typology);

    public static CorrectionRow Corrections(MasonryTypology typology, CodeEdition edition) =>
        (edition == CodeEdition.NTC2008 ? Corrections2009 : Corrections2019)[typology];
}
