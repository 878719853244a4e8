using System.ComponentModel;
using System.Text.Json.Serialization;

namespace ReconstructionSuite.Contracts.Projects;

[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(MasonryMaterial), "masonry")]
[JsonDerivedType(typeof(ConcreteMaterial), "concrete")]
[JsonDerivedType(typeof(TimberMaterial), "timber")]
[JsonDerivedType(typeof(SteelMaterial), "steel")]
public abstract record Material;

/// <summary>
/// Masonry from units and mortar (<c>unit</c>, <c>fbk</c>, <c>mortar</c>), or from the code's table of traditional types (<c>typology</c>).
/// </summary>
public sealed record MasonryMaterial : Material
{
    public MasonryUnit? Unit { get; init; }

    [Quantity(Dimension.Ratio, 0, 0.75), Description("Share of voids in a unit (percentuale di foratura).")]
    public double? Voids { get; init; }

    [Quantity(Dimension.Megapascals, 1, 100), Description("Characteristic strength of the units.")]
    public double? Fbk { get; init; }

    [Quantity(Dimension.Megapascals, 0.3, 100), Description("The same, horizontally in the plane of the wall.")]
    public double? FbkHorizontal { get; init; }

    [Description("Mortar class: M2.5, M5, M10, M15 or M20.")]
    public string? Mortar { get; init; }

    public MasonryJoints Joints { get; init; } = MasonryJoints.Ordinary;

    [Description("A row of the Circolare's table of traditional masonry, such as rubble.")]
    public MasonryTypology? Typology { get; init; }

    [Description("With typology: the corrections that apply.")]
    public IReadOnlyList<MasonryFeature> Features { get; init; } = [];

    [Description("Default with typology: LC1. An existing wall of units and mortar needs it.")]
    public KnowledgeLevel? KnowledgeLevel { get; init; }

    [Description("With typology: the results of tests on the masonry as found.")]
    public MasonryTestResults? Tests { get; init; }

    [Quantity(Dimension.KilonewtonsPerCubicMetre, 4, 28)]
    public double? UnitWeight { get; init; }

    [Quantity(Dimension.Megapascals, 0.3, 30), Description("Replaces the tabulated fk, or the mean strength of a typology.")]
    public double? CompressiveStrength { get; init; }

    [Quantity(Dimension.Megapascals, 0.005, 1), Description("Replaces the tabulated fvk0, or tau0 of a typology.")]
    public double? ShearStrength { get; init; }

    [Quantity(Dimension.Megapascals, 200, 30000), Description("Uncracked.")]
    public double? ElasticModulus { get; init; }

    [Quantity(Dimension.Megapascals, 50, 15000), Description("Uncracked.")]
    public double? ShearModulus { get; init; }

    [Quantity(Dimension.Number, 2, 5), Description("Partial factor for non-seismic checks. Default 3, the code's highest.")]
    public double? GammaM { get; init; }

    [Quantity(Dimension.Number, 1, 1.5), Description("Replaces the confidence factor of the knowledge level.")]
    public double? ConfidenceFactor { get; init; }

    [Description("For the pushover alone, in place of those worked out from the other fields. The confidence factor still divides them.")]
    public MeanStrengths? MeanStrengths { get; init; }

    /// <summary>Cracks and works, in the material that the reader makes for the walls that have them.</summary>
    [Resolved]
    public MasonryCondition? Condition { get; init; }
}

public sealed record MeanStrengths
{
    [Quantity(Dimension.Megapascals, 0.3, 40), Description("fm.")]
    public double? Compression { get; init; }

    [Quantity(Dimension.Megapascals, 0.1, 40), Description("Along the courses, for the spandrels.")]
    public double? HorizontalCompression { get; init; }

    [Quantity(Dimension.Megapascals, 0.005, 1.5), Description("fvm0, for sliding on the bed joints.")]
    public double? InitialShear { get; init; }

    [Quantity(Dimension.Megapascals, 0.005, 1), Description("tau0, for diagonal cracking: the tensile strength over 1.5.")]
    public double? DiagonalShear { get; init; }
}

public enum MasonryUnit { Clay, Concrete, CalciumSilicate, Stone }

public enum MasonryJoints { Ordinary, ThinBed, UnfilledHead }

public enum MasonryTypology { Rubble, RoughHewn, SplitStone, SoftStone, SoftStoneRegular, Ashlar, SolidBrick, HollowBrick }

public enum KnowledgeLevel { LC1, LC2, LC3 }

public enum MasonryFeature
{
    GoodMortar,
    Courses,
    Headers,
    Grouting,
    ReinforcedPlaster,
    ReinforcedRepointing,
    PoorMortar,
    ThickJoints,
    Wedges,
    ThinJoints,
    PoorCore,
}

/// <summary>New concrete of a <c>class</c>, or concrete as it was found: a strength, the yield of its bars and a knowledge level.</summary>
public sealed record ConcreteMaterial : Material
{
    [Description("Strength class, such as C25/30. Of existing concrete with no tests: that of its records, whose fck stands for the mean.")]
    public string Class { get; init; } = "";

    public ReinforcingSteel Steel { get; init; } = ReinforcingSteel.B450C;

    [Quantity(Dimension.KilonewtonsPerCubicMetre, 14, 28)]
    public double UnitWeight { get; init; } = 25;

    [Quantity(Dimension.Megapascals, 10000, 50000), Description("Uncracked. Replaces Ecm of the class.")]
    public double? ElasticModulus { get; init; }

    [Quantity(Dimension.Metres, 0.015, 0.1), Description("Clear cover to the outermost bar (copriferro).")]
    public double? Cover { get; init; }

    [Quantity(Dimension.Megapascals, 2, 80), Description("Existing: the mean cylinder strength in place.")]
    public double? MeanStrength { get; init; }

    [Description("Existing: the cores (carote) that give that mean.")]
    public IReadOnlyList<ConcreteCore>? Cores { get; init; }

    [Quantity(Dimension.Megapascals, 150, 700), Description("Existing: the mean yield strength of the bars and the stirrups.")]
    public double? BarYield { get; init; }

    [Quantity(Dimension.Megapascals, 150, 700), Description("Existing: the yield strengths of the samples that give that mean.")]
    public IReadOnlyList<double>? BarSamples { get; init; }

    [Description("Existing. Default: smooth.")]
    public BarSurface? BarSurface { get; init; }

    [Description("Existing. Default LC1.")]
    public KnowledgeLevel? KnowledgeLevel { get; init; }

    [Quantity(Dimension.Number, 1, 1.5), Description("Existing: replaces the confidence factor of the knowledge level.")]
    public double? ConfidenceFactor { get; init; }

    [Description("Existing: what else the survey found.")]
    public ConcreteSurvey? Survey { get; init; }

    /// <summary>It is described as it was found, and so is for existing elements only.</summary>
    [JsonIgnore]
    public bool IsExisting =>
        (MeanStrength ?? BarYield ?? ConfidenceFactor) is not null || Cores is not null || BarSamples is not null || BarSurface is not null
        || KnowledgeLevel is not null || Survey is not null;
}

public sealed record ConcreteCore
{
    [Quantity(Dimension.Megapascals, 1, 100), Description("As tested, unless corrected is true.")]
    public required double Strength { get; init; }

    [Quantity(Dimension.Millimetres, 40, 200)]
    public double? Diameter { get; init; }

    [Quantity(Dimension.Millimetres, 40, 400), Description("From one to two diameters.")]
    public double? Length { get; init; }

    [Description("Default: air-dried, which gives the least.")]
    public CoreMoisture? Moisture { get; init; }

    [Description("The strength is already that of a cylinder in place.")]
    public bool Corrected { get; init; }
}

public sealed record ConcreteSurvey
{
    [Description("The original specifications or test certificates are known, and agree with the tests.")]
    public bool Records { get; init; }

    [Quantity(Dimension.Number, 0, 10000), Description("Rebound, ultrasonic or SonReb tests, calibrated on the cores.")]
    public int NonDestructiveTests { get; init; }

    [Quantity(Dimension.Number, 1, 1.3)]
    [Description("On G1 and G2 in the checks of its beams and columns, where a careful survey gave their weights. NTC 8.5.5.")]
    public double? PermanentLoadFactor { get; init; }
}

public enum CoreMoisture { AsDrilled, Soaked, AirDried }

public enum BarSurface { Smooth, Ribbed }

public enum ReinforcingSteel { B450C }
