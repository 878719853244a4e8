using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>One footing as it will be: as it stands, with a work of one size on it, or new.</summary>
/// <param name="Own">Before any work.</param>
/// <param name="Base">What the ground then bears.</param>
internal sealed record FootingScheme(string Id, Foundation Own, Foundation Base, AddedShare Added)
{
    /// <summary>Beams, piles or underpinning.</summary>
    public FootingWork? Work { get; init; }

    public ResinInjection? Resin { get; init; }

    public PileRows? Piles { get; init; }

    /// <summary>Of the strip's bending and shear, that the two new beams take.</summary>
    public double SideShare { get; init; }

    public bool IsNew => !Own.Existing;

    /// <summary>It has bars, and so can carry its wall over the openings.</summary>
    public bool IsBeam => IsNew || Own.Bars is not null || Work is SideBeamWork;

    public double SideWidth => Work is SideBeamWork ? (Base.Width - Own.Width) / 2 : 0;

    public FootingDesign DesignIn(FootingDesign whole)
    {
        var ground = Resin is { Tests: { } tests } ? whole.Ground.Treated(Base.Depth, Base.Depth + Resin.Thickness, soil => Treat(soil, tests)) : null;
        return new(whole, Base, ground) { Rigidity = Work is Underpinning ? new FootingDesign(whole, Own).BendingPerMetre * Own.Width : null };
    }

    private static SoilLayer Treat(SoilLayer soil, TreatedSoil tests) => soil with
    {
        FrictionAngle = tests.FrictionAngle ?? soil.FrictionAngle,
        Cohesion = tests.Cohesion ?? soil.Cohesion,
        UndrainedStrength = tests.UndrainedStrength ?? soil.UndrainedStrength,
        Modulus = tests.Modulus ?? soil.Modulus,
    };
}
