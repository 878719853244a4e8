using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Engine.Codes.Concrete.Existing;

/// <summary>Why fibres add nothing.</summary>
public enum WrapFault { None, Open, SharpCorners, WideSpacing, Slender, Light, WeakConcrete, Unanchored }

/// <summary>Carbon fabric laid up on existing concrete, in m, kN and MPa. CNR-DT 200 R1/2013 §4.3, §4.5 and §4.7.2.</summary>
/// <param name="Closed">It goes right round the section.</param>
public sealed record FibreWrap(FrpWrap Work, bool Closed, FoundStrengths Support)
{
    /// <summary>The mean strength under which nothing may rely on bond, §4.8.1.1.</summary>
    public const double WeakestSupport = 15;

    /// <summary>mm.</summary>
    public const double LeastRadius = 20;

    private const double RuptureFactor = 1.1, DebondingFactor = 1.5, Exposure = 0.85, ShearModelFactor = 1.2, ConfinementModelFactor = 1.1;
    private const double UsableStrain = 0.004, ShearStrain = 0.005;

    /// <summary>mm.</summary>
    private double Thickness => Work.Plies * Work.PlyThickness;

    private double Coverage => Work.Strips is { } strips ? strips.Width / strips.Spacing : 1;

    private double Gap => Work.Strips is { } strips ? strips.Spacing - strips.Width : 0;

    /// <summary>ffd.</summary>
    private double Rupture => Exposure * Work.Strength / RuptureFactor;

    /// <summary>The stress that confinement and joints may count on.</summary>
    private double Usable => Math.Min(Rupture, UsableStrain * Work.ElasticModulus);

    public WrapFault JointFault => Support.Concrete < WeakestSupport ? WrapFault.WeakConcrete : Work.JointAnchors ? WrapFault.None : WrapFault.Unanchored;

    /// <summary>Of the plies on one face of a joint, in each metre of its height.</summary>
    public double JointTie => JointFault == WrapFault.None ? Work.JointPlies * Work.PlyThickness * Usable : 0;

    public WrapFault ShearFault(double effectiveDepth) =>
        Work.CornerRadius < LeastRadius ? WrapFault.SharpCorners
        : !Closed && Support.Concrete < WeakestSupport ? WrapFault.WeakConcrete
        : Work.Strips is { } strips && strips.Spacing > WidestSpacing(strips.Width, effectiveDepth) + 1e-9 ? WrapFault.WideSpacing
        : WrapFault.None;

    /// <summary>VRd,f, [4.19] with cracks at 45 degrees.</summary>
    /// <param name="web">The depth of the sides that it covers.</param>
    public double Shear(double width, double effectiveDepth, double web)
    {
        if (Work.Plies == 0 || web <= 0 || ShearFault(effectiveDepth) != WrapFault.None) return 0;

        var covered = Math.Min(0.9 * effectiveDepth, web);
        return covered * 2 * Thickness * Coverage * EffectiveStress(width, covered) / ShearModelFactor;
    }

    public WrapFault ConfinementFault(double width, double depth)
    {
        var (least, most) = (Math.Min(width, depth), Math.Max(width, depth));
        return !Closed ? WrapFault.Open
            : Work.CornerRadius < LeastRadius ? WrapFault.SharpCorners
            : most > 2 * least + 1e-9 || most > 0.9 ? WrapFault.Slender
            : Gap > least / 2 ? WrapFault.WideSpacing
            : Pressure(width, depth) <= 0.05 ? WrapFault.Light
            : WrapFault.None;
    }

    /// <summary>[4.31] and the strain of §4.5.3.</summary>
    public Confinement Confine(double width, double depth)
    {
        if (ConfinementFault(width, depth) != WrapFault.None) return Confinement.None;

        var pressure = Pressure(width, depth);
        return new((1 + 2.6 * Math.Pow(pressure, 2.0 / 3)) / ConfinementModelFactor, 0.0035 + 0.015 * Math.Sqrt(pressure), Tie(width, depth));
    }

    /// <summary>Of strips for shear, centre to centre. §4.3.3.3.</summary>
    private static double WidestSpacing(double width, double effectiveDepth) =>
        Math.Max(width, Math.Min(0.5 * effectiveDepth, Math.Min(3 * width, width + 0.2)));

    private double Tie(double width, double depth) => Confinement.ShapeEfficiency(width, depth, Work.CornerRadius / 1000)
        * Math.Pow(1 - Gap / (2 * Math.Min(width, depth)), 2) * 2 * Thickness * Coverage * Usable;

    /// <summary>fl,eff over fc.</summary>
    private double Pressure(double width, double depth) =>
        0.5 * Units.KPaToMPa(Tie(width, depth)) * (width + depth) / (width * depth) / (Support.Concrete / Support.ConfidenceFactor);

    /// <summary>ffed: [4.21] for a U, and [4.22] for a closed wrap.</summary>
    private double EffectiveStress(double width, double covered)
    {
        const double FractureCoefficient = 0.037, UltimateSlip = 0.25, BondModelFactor = 1.25;
        var share = Math.Max(0.25, Coverage);
        var tensile = 0.3 * Math.Pow(Math.Max(Support.Concrete / 2, Support.Concrete - 8), 2.0 / 3);
        var widthFactor = Math.Max(1, Math.Sqrt((2 - share) / (1 + share)));
        var energy = widthFactor * FractureCoefficient / Support.ConfidenceFactor * Math.Sqrt(Support.Concrete * tensile);
        var debonding = Math.Min(Rupture, Math.Sqrt(2 * Work.ElasticModulus * energy / Thickness) / DebondingFactor);
        var bonded = Math.PI * UltimateSlip / (2 * BondModelFactor) * Math.Sqrt(Work.ElasticModulus * Thickness / (2 * energy));
        var lost = Math.Max(0.2, bonded / 1000) / covered;
        var corner = 0.2 + 1.6 * Math.Min(0.5, Work.CornerRadius / 1000 / width);
        var stress = debonding * Math.Max(0, 1 - lost / (Closed ? 6 : 3))
            + (Closed ? Math.Max(0, corner * Rupture - debonding) / 2 * Math.Max(0, 1 - lost) : 0);
        return Math.Min(stress, ShearStrain * Work.ElasticModulus);
    }
}
