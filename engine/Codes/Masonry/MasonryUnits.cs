using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>The classes of unit that the geometric rules tell apart. NTC 2018 4.5.2.2.</summary>
public enum UnitClass
{
    /// <summary>Artificial, with up to 15 % of voids (pieni).</summary>
    Solid,

    /// <summary>Artificial, with up to 45 % of voids (semipieni).</summary>
    Hollow,

    /// <summary>Artificial, with more than 45 % of voids (forati).</summary>
    Perforated,
    SquaredStone,
    UnsquaredStone,
}

public static class MasonryUnits
{
    public const double MaxSolidVoids = 0.15, MaxHollowVoids = 0.45, MaxPerforatedVoids = 0.55;

    /// <summary>Artificial units whose voids the file leaves out are taken as the most hollow that a seismic wall may have.</summary>
    public static double Voids(MasonryMaterial material) => material.Voids ?? (material.Unit == MasonryUnit.Stone ? 0 : MaxHollowVoids);

    /// <summary>Its units have over 15 % of voids, which lowers the q of an existing building.</summary>
    public static bool HasVoids(MasonryMaterial material) =>
        material.Typology is { } typology ? typology == MasonryTypology.HollowBrick : Voids(material) > MaxSolidVoids;

    /// <summary>MPa. Left out, it is the least that 7.8.1.2 allows, or half of fbk for units without holes. Null for a traditional type.</summary>
    public static double? HorizontalStrength(MasonryMaterial material) => material switch
    {
        { FbkHorizontal: { } given } => given,
        { Typology: null, Fbk: { } fbk } => Math.Max(MasonryAdmissibility.MinHorizontalStrength, Voids(material) <= MaxSolidVoids ? fbk / 2 : 0),
        _ => null,
    };

    public static UnitClass Class(MasonryMaterial material) => material.Typology switch
    {
        MasonryTypology.SolidBrick => UnitClass.Solid,
        MasonryTypology.HollowBrick => UnitClass.Hollow,
        MasonryTypology.Ashlar or MasonryTypology.SoftStoneRegular => UnitClass.SquaredStone,
        not null => UnitClass.UnsquaredStone,
        null when material.Unit == MasonryUnit.Stone => UnitClass.SquaredStone,
        null => Voids(material) switch
        {
            <= MaxSolidVoids + 1e-9 => UnitClass.Solid,
            <= MaxHollowVoids + 1e-9 => UnitClass.Hollow,
            _ => UnitClass.Perforated,
        },
    };

    /// <summary>m: the thinnest bearing wall on any site. NTC 2018 4.5.4.</summary>
    public static double MinBearingThickness(UnitClass units) => units switch
    {
        UnitClass.Solid => 0.15,
        UnitClass.Hollow => 0.20,
        UnitClass.Perforated or UnitClass.SquaredStone => 0.24,
        _ => 0.50,
    };
}
