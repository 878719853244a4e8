using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;

namespace ReconstructionSuite.Engine.Structure;

/// <summary>What the model needs of a wall's material: its weight in kN/m³ and its uncracked moduli in MPa.</summary>
public sealed record ElasticMaterial(double UnitWeight, double ElasticModulus, double ShearModulus)
{
    public static ElasticMaterial Of(Material material, CodeEdition edition)
    {
        switch (material)
        {
            case MasonryMaterial masonry:
                var units = MasonryProperties.Of(masonry, edition);
                return new(units.UnitWeight, units.ElasticModulus, units.ShearModulus);
            case ConcreteMaterial concrete:
                var mix = ConcreteProperties.Of(concrete);
                return new(concrete.UnitWeight, mix.ElasticModulus, mix.ShearModulus);
            case TimberMaterial timber:
                return OfXlam(timber);
            default:
                throw new ArgumentException("Walls and ring beams are of masonry, concrete or X-LAM.", nameof(material));
        }
    }

    /// <summary>The moduli are those of the boards.</summary>
    public static ElasticMaterial OfXlam(TimberMaterial timber)
    {
        var boards = TimberProperties.Of(timber);
        return new(timber.UnitWeight ?? Math.Max(XlamPanel.UnitWeight, boards.UnitWeight), boards.E0Mean, boards.GMean);
    }
}
