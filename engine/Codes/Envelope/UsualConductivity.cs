using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Envelope;

/// <summary>Assumed values for a first comparison, W/(m·K). Those of masonry are on the high side, joints included.</summary>
public static class UsualConductivity
{
    public const double Insulation = 0.04, Formwork = 0.038;

    public static double Of(Material material) => material switch
    {
        TimberMaterial => 0.13,
        MasonryMaterial { Unit: MasonryUnit.Clay, Voids: >= 0.4 } => 0.3,
        MasonryMaterial { Unit: MasonryUnit.Clay, Voids: > 0.15 } or MasonryMaterial { Typology: MasonryTypology.HollowBrick } => 0.5,
        MasonryMaterial { Unit: MasonryUnit.Clay } or MasonryMaterial { Typology: MasonryTypology.SolidBrick } => 0.8,
        MasonryMaterial { Unit: MasonryUnit.Concrete or MasonryUnit.CalciumSilicate } => 1.1,
        MasonryMaterial { Typology: MasonryTypology.SoftStone or MasonryTypology.SoftStoneRegular } => 1.1,
        _ => 2.3, // Hard stone, and reinforced concrete.
    };
}
