using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Existing;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

/// <summary>How a type of masonry wall holds together, after its works. What the file leaves out is taken against the wall.</summary>
internal sealed class Fabric(WallType type, MasonryMaterial material, CodeEdition edition)
{
    /// <summary>Stone walls from this thickness up are built from both faces, m.</summary>
    public const double TwoLeavesFrom = 0.4;

    public WallFabric Given { get; } = type.Fabric ?? new();

    public MasonryProperties Properties { get; } = MasonryProperties.Of(material, edition);

    public MasonryStrengths Seismic { get; } = MasonryStrengths.Of(material, edition, seismic: true);

    public MasonryStrengths Static { get; } = MasonryStrengths.Of(material, edition, seismic: false);

    /// <summary>The code's table of irregular stonework describes leaves that are only set side by side.</summary>
    public bool HasTwoLeaves =>
        !IsTiedThrough && (Given.Leaves ?? (IsIrregular && type.Thickness >= TwoLeavesFrom && !Has(MasonryFeature.Headers) ? 2 : 1)) == 2;

    /// <summary>Of the whole thickness.</summary>
    public double OuterShare => HasTwoLeaves ? Given.OuterLeaf / type.Thickness ?? 0.5 : 1;

    /// <summary>The thickness of a single leaf that overturns as its leaves do together.</summary>
    public double RockingThickness => type.Thickness * (OuterShare * OuterShare + (1 - OuterShare) * (1 - OuterShare));

    public bool Disintegrates => (Given.Disintegrates ?? (material.Typology == MasonryTypology.Rubble && Has(MasonryFeature.PoorMortar)))
        && !Has(MasonryFeature.Grouting) && !Treatments.Contains(MasonryFeature.Grouting) && !IsCaged;

    /// <summary>Degrees from the vertical, of the crack that tears a wedge out of it.</summary>
    public double WedgeAngle => IsIrregular ? 15 : 30;

    /// <summary>0.85 fd, MPa.</summary>
    public double CrushingStress => 0.85 * Seismic.DesignCompression;

    /// <summary>The same along the wall. Hollow units are far weaker that way.</summary>
    public double ArchStress => 0.85 * Math.Min(Seismic.Compression, 2 * Seismic.HorizontalCompression) / Seismic.Factor;

    private bool IsIrregular => material.Typology is MasonryTypology.Rubble or MasonryTypology.RoughHewn or MasonryTypology.SplitStone;

    private bool IsCaged => Has(MasonryFeature.ReinforcedPlaster) || type.Works.Any(work => !WallTreatments.LacksMesh(work)
        && work is CamRibbons or FaceTreatment { Faces: 2, Connectors: >= WallTreatments.FewestConnectors } and not ReinforcedRepointing);

    /// <summary>Every treatment that counts passes through the wall, except grout.</summary>
    private bool IsTiedThrough => IsCaged || Treatments.Any(treatment => treatment != MasonryFeature.Grouting);

    private IEnumerable<MasonryFeature> Treatments => material.Condition?.Treatments.Select(treatment => treatment.Column) ?? [];

    /// <summary>What upright strips or ribbons add to the moment of a section that bends out of plane, kN·m.</summary>
    public double StrapMoment(double length, double axialForce)
    {
        var (straps, section) = (WallStraps.Of(type, material, edition), new PierSection(length, type.Thickness));
        return Math.Max(0, With(straps.OnFace) - With(0));

        double With(double pull) => StrappedPier.OutOfPlane(section, axialForce, Seismic, pull, straps.Strain).Moment;
    }

    private bool Has(MasonryFeature feature) => material.Features.Contains(feature);
}
