using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Foundations;

/// <summary>Partial factors for shallow foundations. NTC 2018 Tab. 6.2.II, 6.4.I and 7.11.II.</summary>
/// <param name="Friction">On tan φ' and c'.</param>
/// <param name="Undrained">On cu.</param>
public sealed record GeotechnicalFactors(double Friction, double Undrained, double Bearing, double Sliding)
{
    /// <summary>The only approach of NTC 2018.</summary>
    public static GeotechnicalFactors M1R3 { get; } = new(1, 1, 2.3, 1.1);

    /// <summary>The second combination of NTC 2008's approach 1.</summary>
    public static GeotechnicalFactors M2R2 { get; } = new(1.25, 1.4, 1.8, 1.1);

    /// <summary>Where the inertia of the soil is counted. NTC 2018 7.11.5.3.1.</summary>
    public GeotechnicalFactors WithSoilInertia(CodeEdition edition) => edition == CodeEdition.NTC2008 ? this : this with { Bearing = 1.8 };

    public SoilLayer DesignValues(SoilLayer soil) => soil with
    {
        FrictionAngle = soil.FrictionAngle is { } angle ? double.RadiansToDegrees(Math.Atan(Math.Tan(Units.ToRadians(angle)) / Friction)) : null,
        Cohesion = soil.Cohesion / Friction,
        UndrainedStrength = soil.UndrainedStrength / Undrained,
    };

    /// <summary>βs of NTC 2018 Tab. 7.11.I, which gives kh = βs·ag·S. Null above the table's 0.4 g.</summary>
    public static double? SoilAccelerationShare(double ag, SoilCategory soil) => ag switch
    {
        <= 0.1 => 0.20,
        <= 0.2 => soil == SoilCategory.A ? 0.27 : 0.24,
        <= 0.4 => soil == SoilCategory.A ? 0.30 : 0.28,
        _ => null,
    };

    /// <summary>On the actions of a dissipative structure. NTC 7.2.5.</summary>
    public static double Overstrength(Ductility ductility) => ductility switch { Ductility.A => 1.3, Ductility.B => 1.1, _ => 1 };

    /// <summary>The axial force in a tie between footings, over Nsd·amax/g. NTC 2018 7.2.5; soil E is taken as the loose kind.</summary>
    public static double TieShare(SoilCategory soil) => soil switch { SoilCategory.A => 0.2, SoilCategory.B => 0.3, SoilCategory.C => 0.4, _ => 0.6 };
}
