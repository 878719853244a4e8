namespace ReconstructionSuite.Engine.Codes.Timber;

/// <summary>A bar or a nail in timber.</summary>
/// <param name="Diameter">mm.</param>
/// <param name="Embedment">fh, MPa.</param>
/// <param name="YieldMoment">N·mm.</param>
public readonly record struct Fastener(double Diameter, double Embedment, double YieldMoment)
{
    /// <summary>EN 1995-1-1 (8.30) and (8.32), along the grain.</summary>
    public static Fastener Dowel(double diameter, double density, double tensileStrength) =>
        new(diameter, 0.082 * (1 - 0.01 * diameter) * density, Yield(diameter, tensileStrength));

    /// <summary>EN 1995-1-1 (8.14) and (8.15), without a pilot hole.</summary>
    public static Fastener Nail(double diameter, double density) =>
        new(diameter, 0.082 * density * Math.Pow(diameter, -0.3), Yield(diameter, Fasteners.NailStrength));

    /// <summary>(8.31), with the k90 of softwood, the worst.</summary>
    public Fastener AcrossTheGrain() => this with { Embedment = Embedment / (1.35 + 0.015 * Diameter) };

    /// <summary>(8.14), N·mm.</summary>
    public static double Yield(double diameter, double tensileStrength) => 0.3 * tensileStrength * Math.Pow(diameter, 2.6);
}

/// <summary>Capacities of one fastener in kN, with no rope effect. Thicknesses are in m. Concrete acts as a thick steel plate.</summary>
public static class Fasteners
{
    /// <summary>MPa, the tensile strength of B450C. NTC 2018 Tab. 11.3.Ia.</summary>
    public const double BarStrength = 540;

    /// <summary>MPa, of nail wire.</summary>
    public const double NailStrength = 600;

    /// <summary>MPa. EN 1994-1-1 §6.6.3.1 counts no more.</summary>
    public const double LargestStudStrength = 500;

    private const double GammaStud = 1.25;

    /// <summary>Characteristic, for each shear plane of a bar through a beam with concrete on both sides. EN 1995-1-1 (8.13).</summary>
    public static double ThroughBeam(Fastener bar, double width) => Math.Min(0.5 * Crushing(bar, width), 2.3 * Hinges(bar));

    /// <summary>Characteristic, of a bar that enters timber from one side. EN 1995-1-1 (8.10).</summary>
    public static double IntoTimber(Fastener bar, double thickness) =>
        Math.Min(Crushing(bar, thickness) * (Math.Sqrt(2 + 4 * Slenderness(bar, thickness)) - 1), 2.3 * Hinges(bar));

    /// <summary>Characteristic, of a nail through a board and deep into like timber. EN 1995-1-1 (8.6), modes d and f.</summary>
    public static double ThroughBoard(Fastener nail, double thickness) =>
        Math.Min(0.35 * Crushing(nail, thickness) * (Math.Sqrt(4 + 12 * Slenderness(nail, thickness)) - 1), 1.15 * Math.Sqrt(2) * Hinges(nail));

    /// <summary>Characteristic, of a beam end against splitting, with the bars at mid-depth. EN 1995-1-1 (8.4).</summary>
    public static double Splitting(double width, double depth) => 14 * width * Math.Sqrt(1000 * depth);

    public static double Design(double characteristic, double kmod, double gammaM) => kmod * characteristic / gammaM;

    /// <summary>Design, of the shank of a tie taken as a headed stud. NTC 2018 [4.3.9].</summary>
    public static double StudSteel(double diameter, double tensileStrength) =>
        0.8 * Units.BarForce(Units.BarArea(diameter), Math.Min(tensileStrength, LargestStudStrength)) / GammaStud;

    /// <summary>Design, of the concrete around it. NTC 2018 [4.3.10].</summary>
    public static double StudConcrete(double diameter, double fck, double modulus) =>
        0.29 * diameter * diameter * Math.Sqrt(fck * modulus) / GammaStud / 1000;

    /// <summary>From a dowel to the loaded end of a beam, m. EN 1995-1-1 Table 8.5.</summary>
    public static double EndDistance(double diameter) => Math.Max(7 * diameter, 80) / 1000;

    /// <summary>The depth of beam that a column of dowels needs, m: 3d apart and 4d from the edges. The same table.</summary>
    public static double DepthFor(int count, double diameter) => (3 * (count - 1) + 8) * diameter / 1000;

    /// <summary>The width of board that two rows of nails need, m: 5d apart and from the edges. EN 1995-1-1 Table 8.2.</summary>
    public static double WidthFor(int count, double diameter) => 5 * (count / 2.0 + 1) * diameter / 1000;

    private static double Crushing(Fastener fastener, double thickness) => fastener.Embedment * thickness * fastener.Diameter;

    private static double Hinges(Fastener fastener) => Math.Sqrt(fastener.YieldMoment * fastener.Embedment * fastener.Diameter) / 1000;

    private static double Slenderness(Fastener fastener, double thickness) =>
        fastener.YieldMoment / (fastener.Embedment * fastener.Diameter * Math.Pow(1000 * thickness, 2));
}
