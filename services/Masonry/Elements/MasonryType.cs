using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;

namespace ReconstructionSuite.Services.Masonry.Elements;

/// <summary>A wall type of masonry, with what the code makes of it.</summary>
internal sealed class MasonryType(string name, WallType typed, MasonryMaterial material, CodeEdition edition, Seismicity seismicity)
{
    public string Name => name;

    public WallType Typed => typed;

    public MasonryMaterial Material => material;

    public MasonryProperties Properties { get; } = MasonryProperties.Of(material, edition);

    public MasonryStrengths Static { get; } = MasonryStrengths.Of(material, edition, seismic: false);

    public MasonryStrengths Seismic { get; } = MasonryStrengths.Of(material, edition, seismic: true);

    public SeismicWallLimits Limits =>
        SeismicWallLimits.Of(MasonryUnits.Class(material), IsReinforced ? MasonryConstruction.Reinforced : MasonryConstruction.Ordinary, seismicity);

    public WallStraps Straps { get; } = WallStraps.Of(typed, material, edition);

    public bool IsExisting => typed.Existing;

    /// <summary>Of its material in the project file, before any cracks or works.</summary>
    public string FoundName => material.Condition?.MadeFrom ?? typed.Material;

    public bool IsReinforced => typed.Reinforcement is not null;

    public double Thickness => typed.Thickness;

    /// <summary>kPa, with its finishes.</summary>
    public double WeightPerArea => Properties.UnitWeight * Thickness + typed.Finishes;

    public MasonryStrengths Strengths(DesignSituation situation) => situation == DesignSituation.Seismic ? Seismic : Static;

    /// <summary>Nothing that lasts is left to strips or ribbons.</summary>
    public WallStraps StrapsIn(DesignSituation situation) => situation == DesignSituation.Seismic ? Straps : WallStraps.None;
}

internal enum DesignSituation { Seismic, Static }
