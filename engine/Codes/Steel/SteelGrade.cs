namespace ReconstructionSuite.Engine.Codes.Steel;

/// <summary>A structural steel, MPa. NTC Tab. 4.2.I and 4.2.VII.</summary>
/// <param name="WeldFactor">β of a fillet weld.</param>
public sealed record SteelGrade(double Fy, double Fu, double WeldFactor)
{
    public const double ElasticModulus = 210_000, ShearModulus = ElasticModulus / 2.6, GammaM = 1.05, GammaM2 = 1.25;

    /// <summary>kg/m³.</summary>
    public const double Density = 7850;

    private static readonly Dictionary<string, SteelGrade> Grades = new(StringComparer.OrdinalIgnoreCase)
    {
        ["S235"] = new(235, 360, 0.8) { ThickFu = 360 },
        ["S275"] = new(275, 430, 0.85) { ThickFu = 410 },
        ["S355"] = new(355, 510, 0.9) { ThickFu = 470 },
    };

    public static IReadOnlyCollection<string> Names => Grades.Keys;

    public double GammaM0 { get; init; } = GammaM;

    public double GammaM1 { get; init; } = GammaM;

    public double Epsilon => Math.Sqrt(235 / Fy);

    /// <summary>fyk / γM0, kPa.</summary>
    public double Fyd => Units.MPaToKPa(Fy) / GammaM0;

    /// <summary>Null once the strengths are those of a thick part.</summary>
    private double? ThickFu { get; init; }

    public static bool IsGrade(string name) => Grades.ContainsKey(name);

    /// <param name="thickness">Of the thickest part, m.</param>
    public static SteelGrade Of(string name, double thickness) => Grades[name].At(thickness);

    /// <summary>Beyond 40 mm the same steel is weaker.</summary>
    public SteelGrade At(double thickness) => thickness > 0.040 && ThickFu is { } fu ? this with { Fy = Fy - 20, Fu = fu, ThickFu = null } : this;
}
