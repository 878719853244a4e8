namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <summary>The web of a wall under in-plane shear, kN.</summary>
/// <param name="ShearRatio">αs; null where the plain truss is used because no moment is given.</param>
/// <param name="Concrete">VRd,c; 0 in the plain truss.</param>
public readonly record struct WebResistance(double Resistance, double? ShearRatio, double Concrete)
{
    public bool IsSquat => ShearRatio < 2;
}

/// <summary>A pier of reinforced concrete with a mesh on both faces. Sizes are in m and forces in kN. NTC 2018 §7.4.4.5.1 and §7.4.6.2.4.</summary>
/// <param name="Vertical">mm² in each metre, of both faces together.</param>
/// <param name="Horizontal">Likewise.</param>
public sealed record ConcreteWall(double Length, double Thickness, ConcreteProperties Concrete, double Vertical, double Horizontal)
{
    public const double LeastRatio = 0.002, WidestSpacing = 0.3, LeastThickness = 0.15, HeightOverThickness = 20, CrossTiesPerSquareMetre = 9;

    /// <summary>On each uniaxial resistance, when the two directions are checked one at a time.</summary>
    public const double BiaxialFactor = 0.7;

    /// <summary>On the struts of a dissipative zone.</summary>
    public const double DissipativeStruts = 0.4;

    /// <summary>A member is a column up to this length over thickness, and squat up to this height over length.</summary>
    public const double ColumnProportion = 4, SquatProportion = 2;

    public const double AxialLimitA = 0.35, AxialLimitB = 0.40;

    public double LeverArm { get; init; } = 0.8 * Length;

    public double VerticalRatio => Vertical / 1e6 / Thickness;

    public double HorizontalRatio => Horizontal / 1e6 / Thickness;

    /// <summary>Of the concrete alone.</summary>
    public double SquashLoad => Units.MPaToKPa(Concrete.Fcd) * Length * Thickness;

    /// <summary>So that bending yields before shear.</summary>
    public static double ShearAmplification(double q) => (q + 1) / 2;

    public RectangularSection InPlane(IReadOnlyList<BarLayer> concentrated) => new(Thickness, Length, concentrated) { SmearedSteel = Vertical };

    /// <param name="axisDistance">From a face to the axis of its vertical bars.</param>
    public RectangularSection OutOfPlane(double axisDistance) => RectangularSection.Symmetric(Length, Thickness, axisDistance, Vertical / 2 * Length);

    /// <summary>MPa, positive in compression.</summary>
    public double AxialStress(double axialForce) => Units.KPaToMPa(axialForce / (Length * Thickness));

    public double StrutResistance(double axialForce, bool dissipativeZone) => Truss(axialForce).Struts * (dissipativeZone ? DissipativeStruts : 1);

    /// <summary>The truss at 45 degrees or, with a moment that makes αs less than 2, [7.4.16].</summary>
    public WebResistance Web(double designShear, double axialForce, double? moment, bool dissipativeZone)
    {
        double? shearRatio = moment is { } given ? Math.Abs(given) / (Math.Abs(designShear) * Length) : null;
        if (!(shearRatio < 2)) return new(Truss(axialForce).Steel, double.IsFinite(shearRatio ?? 0) ? shearRatio : null, 0);

        var concrete = dissipativeZone && axialForce < 0 ? 0
            : SectionShear.WithoutStirrups(Concrete, Thickness, LeverArm, Vertical / 2 * LeverArm, AxialStress(axialForce));
        return new(concrete + 0.75 * Units.BarForce(Horizontal, Concrete.Fyd) * shearRatio.Value * Length, shearRatio, concrete);
    }

    /// <summary>The left side of [7.4.17].</summary>
    public double HorizontalPull => Units.BarForce(Horizontal * LeverArm, Concrete.Fyd);

    /// <summary>The right side of [7.4.17].</summary>
    public double VerticalHold(double leastAxialForce) => Units.BarForce(Vertical * LeverArm, Concrete.Fyd) + leastAxialForce;

    /// <summary>Vdd, of the mm² that cross a joint.</summary>
    public double Dowels(double area) => Units.BarForce(area, Math.Min(1.3 * Math.Sqrt(Concrete.Fcd * Concrete.Fyd), 0.25 * Concrete.Fyd));

    /// <summary>Vid, of the mm² that cross a joint at 45 degrees.</summary>
    public double InclinedBars(double area) => Units.BarForce(area, Concrete.Fyd) * Math.Sqrt(0.5);

    /// <summary>Vfd, never under zero.</summary>
    /// <param name="compressed">ξ, the depth of the neutral axis over the length.</param>
    public double Friction(double area, double axialForce, double moment, double compressed) => Math.Max(0, Math.Min(
        0.6 * ((Units.BarForce(area, Concrete.Fyd) + axialForce) * compressed + Math.Abs(moment) / LeverArm),
        0.5 * 0.6 * (1 - Concrete.Fck / 250) * compressed * SquashLoad));

    public double OutOfPlaneShear(double axisDistance, double axialForce) =>
        SectionShear.WithoutStirrups(Concrete, Length, Thickness - axisDistance, Vertical / 2 * Length, AxialStress(axialForce));

    /// <summary>Out of plane.</summary>
    public double BucklingLoad(double bucklingLength) => Concrete.BucklingLoad(Length * Math.Pow(Thickness, 3) / 12, bucklingLength);

    private TrussResistance Truss(double axialForce) =>
        SectionShear.WithStirrups(Concrete, Thickness, LeverArm, Horizontal, AxialStress(axialForce), cotTheta: 1);
}
