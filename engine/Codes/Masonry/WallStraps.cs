using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>The FRP strips or steel ribbons of a wall, smeared over it. Each pull is a design tension, kN for each metre of wall.</summary>
public sealed record WallStraps
{
    /// <summary>γRd of the truss, CNR-DT 200 R1 Tab. 3-1.</summary>
    public const double ShearFactor = 1.2;

    private const double DebondingFactor = 1.2, RuptureFactor = 1.1, Weathering = 0.85, RibbonFactor = 1.05, RibbonModulus = 200_000;

    public static WallStraps None { get; } = new();

    /// <summary>Upright, on all faces, at the ends of a pier. It is 0 unless they are anchored beyond them.</summary>
    public double AtEnds { get; init; }

    /// <summary>Level, on all faces.</summary>
    public double Level { get; init; }

    /// <summary>Upright, on whichever face is in tension, between the floors.</summary>
    public double OnFace { get; init; }

    /// <summary>At which they reach their pull.</summary>
    public double Strain { get; init; } = 1;

    /// <summary>They are loops that confine the masonry and yield, with at least the steel of reinforced masonry.</summary>
    public bool Confine { get; init; }

    /// <summary>Whose drift limits hold for an existing pier with them. FRP is brittle, and adds none.</summary>
    public PierKind Kind => Confine && AtEnds > 0 ? PierKind.Reinforced : PierKind.Existing;

    /// <summary>Strips and ribbons reach their strength at different strains, so of several works the last counts alone.</summary>
    public static WallStraps Of(WallType type, MasonryMaterial masonry, CodeEdition edition) => type.Works.OfType<WallStrapping>().LastOrDefault() switch
    {
        FrpStrips strips => Of(strips, type.Thickness, DesignStrain(strips, masonry, edition)),
        CamRibbons ribbons => Of(ribbons, type.Thickness),
        _ => None,
    };

    /// <summary>εfd, the lesser of rupture and debonding. CNR-DT 200 R1 5.2.3 and 5.3, with kb = 1 and a bond that crosses mortar joints.</summary>
    public static double DesignStrain(FrpStrips strips, MasonryMaterial masonry, CodeEdition edition)
    {
        var clay = masonry.Unit == MasonryUnit.Clay || masonry.Typology is MasonryTypology.SolidBrick or MasonryTypology.HollowBrick;
        var energy = (clay ? 0.031 : 0.012) * Math.Sqrt(0.1) * strips.UnitStrength / MasonryProperties.Of(masonry, edition).ConfidenceFactor;
        var atEnd = 0.85 / DebondingFactor * Math.Sqrt(2 * energy / (strips.ElasticModulus * strips.Plies * strips.Thickness));
        return Math.Min(Weathering * strips.RuptureStrain / RuptureFactor, (strips.Anchored ? 1.5 : 1) * atEnd);
    }

    /// <summary>Farther apart, the masonry between upright strips is on its own out of plane, m. CNR-DT 200 R1 5.4.1.1.2.</summary>
    public static double WidestSpacing(FrpStrips strips, double thickness) => 3 * thickness + strips.Width;

    private static WallStraps Of(FrpStrips strips, double thickness, double strain)
    {
        var pull = Units.BarForce(1000 * strips.Width * strips.Plies * strips.Thickness, strips.ElasticModulus * strain);
        var upright = pull / strips.VerticalSpacing ?? 0;
        return new()
        {
            AtEnds = strips.Anchored ? strips.Faces * upright : 0,
            Level = strips.Faces * pull / strips.HorizontalSpacing ?? 0,
            OnFace = strips.Faces == 2 && strips.VerticalSpacing <= WidestSpacing(strips, thickness) ? upright : 0,
            Strain = strain,
        };
    }

    private static WallStraps Of(CamRibbons ribbons, double thickness)
    {
        var strength = ribbons.Strength / RibbonFactor;
        var leg = ribbons.Ribbons * ribbons.Width * ribbons.Thickness;
        var pull = Units.BarForce(leg, strength) / ribbons.Pitch;
        var enough = 100 * 2 * leg / (1e6 * ribbons.Pitch * thickness) >= ReinforcedMasonry.MinVertical;
        return new() { AtEnds = ribbons.Anchored ? 2 * pull : 0, Level = 2 * pull, OnFace = pull, Strain = strength / RibbonModulus, Confine = enough };
    }
}
