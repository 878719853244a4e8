using System.Text.Json.Serialization;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Engine.Codes.Xlam;

public enum FastenerType
{
    [JsonStringEnumMemberName("smooth-nail")]
    SmoothNail,
    [JsonStringEnumMemberName("ring-nail")]
    RingNail,
    Screw,
    Bolt,
    Dowel,
}

public enum EmbedmentRule
{
    Driven,
    Predrilled,
    [JsonStringEnumMemberName("clt-face")]
    CltFace,
    [JsonStringEnumMemberName("clt-edge")]
    CltEdge,
}

/// <param name="Thickness">Or penetration, mm.</param>
/// <param name="Embedment">fh,k, MPa.</param>
public readonly record struct JointMember(double Thickness, double Embedment);

/// <param name="Capacity">Characteristic, kN.</param>
/// <param name="Hinged">The fastener yields before the timber alone crushes.</param>
public readonly record struct ShearMode(double Capacity, bool Hinged);

/// <summary>One fastener in single shear. EN 1995-1-1 §8.2.</summary>
/// <param name="Diameter">mm.</param>
/// <param name="YieldMoment">N·mm.</param>
/// <param name="Withdrawal">Fax,Rk, kN, for the rope effect.</param>
public sealed record Johansen(FastenerType Type, double Diameter, double YieldMoment, double Withdrawal = 0)
{
    /// <summary>What NTC 2018 §7.7.6 leaves of a dissipative joint's strength, for its decay under cycles.</summary>
    public const double CyclicShare = 0.8;

    /// <summary>γRd, Tab. 7.2.I in class B.</summary>
    public const double Overstrength = 1.3;

    public double TwoHingeFactor { get; init; } = 1.15;

    /// <param name="angle">Of the force to the grain, degrees.</param>
    public static double Embedment(EmbedmentRule rule, double diameter, double density, double angle = 0) => rule switch
    {
        EmbedmentRule.Driven => Fastener.Nail(diameter, density).Embedment,
        EmbedmentRule.Predrilled => Fastener.Dowel(diameter, density, 0).Embedment / (1 + (0.35 + 0.015 * diameter) * Math.Pow(double.SinPi(angle / 180), 2)),
        EmbedmentRule.CltFace => 0.112 * Math.Pow(density, 1.05) / Math.Sqrt(diameter),
        _ => 20 / Math.Sqrt(diameter),
    };

    /// <summary>Of a screw's thread in X-LAM, kN, after Uibel and Blass. In the edge it is taken to lie along the grain.</summary>
    public static double ScrewWithdrawal(double diameter, double penetration, bool inEdge) =>
        0.031 * Math.Pow(diameter, 0.8) * Math.Pow(penetration, 0.9) / (inEdge ? 1.5 : 1);

    /// <summary>Kser, kN/m. Table 7.1.</summary>
    public double SlipModulus(double meanDensity, bool toSteel) => (toSteel ? 2 : 1) * Math.Pow(meanDensity, 1.5)
        * (Type is FastenerType.SmoothNail or FastenerType.RingNail ? Math.Pow(Diameter, 0.8) / 30 : Diameter / 23);

    /// <summary>(8.6).</summary>
    public ShearMode TimberToTimber(JointMember first, JointMember second)
    {
        var (beta, ratio) = (second.Embedment / first.Embedment, second.Thickness / first.Thickness);
        var (head, point) = (Crushing(first), Crushing(second with { Embedment = first.Embedment }));
        var turning = Math.Sqrt(beta + 2 * beta * beta * (1 + ratio + ratio * ratio) + Math.Pow(beta, 3) * ratio * ratio) - beta * (1 + ratio);
        var hingeInSecond = Math.Sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * YieldMoment / (head * first.Thickness)) - beta;
        var hingeInFirst = Math.Sqrt(2 * beta * beta * (1 + beta) + 4 * beta * (1 + 2 * beta) * YieldMoment / (point * second.Thickness)) - beta;
        return Least(
            new(head / 1000, false),
            new(Crushing(second) / 1000, false),
            Roped(head / (1 + beta) * turning, false),
            Roped(1.05 * head / (2 + beta) * hingeInSecond, true),
            Roped(1.05 * point / (1 + 2 * beta) * hingeInFirst, true),
            Roped(Math.Sqrt(4 * beta / (1 + beta)) * TwoHinges(first), true));
    }

    /// <summary>(8.9) and (8.10), and between them by the plate's thickness in mm.</summary>
    public ShearMode SteelToTimber(double plate, JointMember timber)
    {
        var crushing = Crushing(timber);
        var thin = Least(new(0.4 * crushing / 1000, false), Roped(Math.Sqrt(2) * TwoHinges(timber), true));
        var thick = Least(
            new(crushing / 1000, false),
            Roped(crushing * (Math.Sqrt(2 + 4 * YieldMoment / (crushing * timber.Thickness)) - 1), true),
            Roped(2 * TwoHinges(timber), true));
        var share = Math.Clamp(2 * plate / Diameter - 1, 0, 1);
        return new(double.Lerp(thin.Capacity, thick.Capacity, share), (share == 1 || thin.Hinged) && (share == 0 || thick.Hinged));
    }

    private static ShearMode Least(params ShearMode[] modes) => modes.MinBy(mode => mode.Capacity);

    private double Crushing(JointMember member) => member.Embedment * member.Thickness * Diameter;

    private double TwoHinges(JointMember member) => TwoHingeFactor * Math.Sqrt(YieldMoment * member.Embedment * Diameter);

    /// <summary>§8.2.2(2).</summary>
    private ShearMode Roped(double newtons, bool hinged)
    {
        var most = Type switch { FastenerType.SmoothNail => 0.15, FastenerType.RingNail => 0.5, FastenerType.Screw => 1, FastenerType.Bolt => 0.25, _ => 0 };
        return new(newtons / 1000 + Math.Min(Withdrawal / 4, most * newtons / 1000), hinged);
    }
}
