using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;

namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <summary>
/// <see cref="Design"/> is for gravity and for brittle failures, <see cref="Ductile"/> for bending in an earthquake, <see cref="Mean"/> for the model,
/// and <see cref="Overstrength"/> for what a yielding member passes on.
/// </summary>
public enum StrengthBasis { Design, Ductile, Mean, Overstrength }

/// <summary>Strengths and moduli of concrete and of its bars, MPa. NTC 2018 §4.1.2.1.1 and §11.2.10.</summary>
public sealed record ConcreteProperties(double Fck, double Fyk = ConcreteProperties.B450C)
{
    public const double B450C = 450, SteelModulus = 200000, GammaC = 1.5, GammaS = 1.15;

    /// <summary>Above this fck the strain limits and the tensile strength follow other formulas.</summary>
    public const double HighestFck = 50;

    private static readonly Dictionary<string, double> Classes = new(StringComparer.OrdinalIgnoreCase)
    {
        ["C12/15"] = 12,
        ["C16/20"] = 16,
        ["C20/25"] = 20,
        ["C25/30"] = 25,
        ["C28/35"] = 28,
        ["C30/37"] = 30,
        ["C32/40"] = 32,
        ["C35/45"] = 35,
        ["C40/50"] = 40,
        ["C45/55"] = 45,
        ["C50/60"] = 50,
    };

    public static IReadOnlyList<string> ClassNames { get; } = [.. Classes.Keys];

    /// <summary>αcc, for loads that last.</summary>
    public double LongTermFactor { get; init; } = 0.85;

    public double ConcreteFactor { get; init; } = GammaC;

    public double SteelFactor { get; init; } = GammaS;

    public double Fcd => LongTermFactor * Fck / ConcreteFactor;

    /// <summary>[11.2.3].</summary>
    public double Fctm => Fck <= HighestFck ? 0.30 * Math.Pow(Fck, 2.0 / 3) : 2.12 * Math.Log(1 + (Fck + 8) / 10);

    public double Fctk => 0.7 * Fctm;

    public double Fctd => Fctk / ConcreteFactor;

    /// <summary>fbd, for ribbed bars up to 32 mm in good bond. [4.1.7].</summary>
    public double BondStrength => 2.25 * Fctd;

    public double Fyd => Fyk / SteelFactor;

    /// <summary>The least tension steel of a member in bending, over b·d. [4.1.45].</summary>
    public double LeastBendingRatio => Math.Max(0.26 * Fctm / Fyk, 0.0013);

    /// <summary>Ecm, uncracked. [11.2.5].</summary>
    public double ElasticModulus { get; init; } = 22000 * Math.Pow((Fck + 8) / 10, 0.3);

    /// <summary>With a Poisson ratio of 0.2.</summary>
    public double ShearModulus => ElasticModulus / 2.4;

    public static bool IsClass(string name) => Classes.ContainsKey(name.Replace(" ", "", StringComparison.Ordinal));

    /// <summary>fck of one of <see cref="ClassNames"/>.</summary>
    public static double StrengthOf(string className) => Classes[className.Replace(" ", "", StringComparison.Ordinal)];

    /// <summary>
    /// The strengths for a purpose are <see cref="Fcd"/> and <see cref="Fyd"/>. Of existing concrete, <see cref="Fck"/> and <see cref="Fyk"/> are
    /// the means over the confidence factor. New materials keep their design strengths in ductile checks too. Circolare C8.7.2 and C8.7.4.2.1.
    /// </summary>
    public static ConcreteProperties Of(ConcreteMaterial material, StrengthBasis basis = StrengthBasis.Design)
    {
        var properties = material.IsExisting ? FoundStrengths.Of(material).For(basis) : New(StrengthOf(material.Class), basis);
        return properties with { ElasticModulus = material.ElasticModulus ?? properties.ElasticModulus };
    }

    /// <summary>Strengths that are used as they are.</summary>
    public static ConcreteProperties Unfactored(double concrete, double steel) =>
        new(concrete, steel) { LongTermFactor = 1, ConcreteFactor = 1, SteelFactor = 1 };

    /// <summary>The length in m that anchors a bar at its design strength; its diameter is in mm.</summary>
    public double AnchorageLength(double diameter) => Math.Max(0.15, Math.Max(20, Fyd / (4 * BondStrength)) * diameter / 1000);

    /// <summary>The Euler load in kN of a member of an inertia in m⁴, with the stiffness of [4.1.44] and a creep coefficient of 2.</summary>
    public double BucklingLoad(double inertia, double bucklingLength) =>
        Math.PI * Math.PI * 0.15 * Units.MPaToKPa(ElasticModulus) / 1.2 * inertia / (bucklingLength * bucklingLength);

    /// <summary>m, where all the bars are spliced at one section.</summary>
    public double LapLength(double diameter) => 1.5 * AnchorageLength(diameter);

    private static ConcreteProperties New(double fck, StrengthBasis basis) => basis is StrengthBasis.Design or StrengthBasis.Ductile
        ? new(fck)
        : Unfactored(fck + 8, (basis == StrengthBasis.Mean ? 1 : 1.25) * B450C) with { ElasticModulus = new ConcreteProperties(fck).ElasticModulus };
}
