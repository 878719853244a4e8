using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>How much of the code's coefficient a work earns on a wall, and what it weighs. Circolare C8.5.3.1 gives the causes, and no figures.</summary>
public static class WallTreatments
{
    /// <summary>For each m², below which the leaves are not tied systematically.</summary>
    public const double FewestConnectors = 4, FewestThroughStones = 1;

    /// <summary>Of a plaster, mm² in each metre: 5 mm at 0.2 m, the lightest welded mesh in common use.</summary>
    public const double LightestMesh = 98;

    /// <summary>m. On a thicker wall the gain of a treatment of the faces falls in proportion.</summary>
    public const double ThickWall = 0.7;

    /// <summary>kN/m³.</summary>
    public const double PlasterWeight = 22, GroutWeight = 18;

    /// <summary>Null for a work that has no coefficient, or that is so used that it earns none.</summary>
    public static MasonryTreatment? Of(Work work, double thickness) => work switch
    {
        FaceTreatment { Connectors: >= FewestConnectors } face when !LacksMesh(face) => new(
            face is ReinforcedRepointing ? MasonryFeature.ReinforcedRepointing : MasonryFeature.ReinforcedPlaster,
            face.Faces / 2.0 * Math.Min(1, ThickWall / thickness), face.Factor),
        GroutInjection { Injectable: true } grout => new(MasonryFeature.Grouting, 1, grout.Factor),
        ThroughStones { PerSquareMetre: >= FewestThroughStones } stones => new(MasonryFeature.Headers, 1, stones.Factor, stones.TensionOnly),
        CamRibbons => new(MasonryFeature.Headers, 1, CompressionOnly: true),
        _ => null,
    };

    public static bool LacksMesh(Work work) => work is ReinforcedPlaster plaster && Rebar.AreaPerMetre(plaster.Mesh) < LightestMesh;

    /// <summary>kPa. It comes on top of the old finishes.</summary>
    public static double Coating(WallType type) => PlasterWeight * type.Works.Sum(work => work switch
    {
        ReinforcedPlaster plaster => plaster.Faces * plaster.Thickness,
        FibreMesh mesh => mesh.Faces * mesh.Thickness,
        _ => 0,
    });

    /// <summary>kN/m³. The voids can be filled only once.</summary>
    public static double Grout(WallType type) =>
        GroutWeight * type.Works.OfType<GroutInjection>().Where(grout => grout.Injectable).Select(grout => grout.Intake).DefaultIfEmpty().Max();
}
