using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;

namespace ReconstructionSuite.Engine.Structure.Pushovers.Laws;

/// <summary>Flexure and shear of a pier of reinforced masonry.</summary>
public sealed class ReinforcedPierLaw : PierLaw
{
    private readonly ReinforcedSection _steel;
    private readonly BedJointSteel _layers;
    private readonly double _tension;
    private readonly AxialTable _moments;

    public ReinforcedPierLaw(ReinforcedSection steel, BedJointSteel layers, MasonryStrengths masonry, CodeEdition edition)
        : base(steel.Outline, masonry, edition, PierKind.Reinforced)
    {
        (_steel, _layers, _tension) = (steel, layers, Units.BarForce(steel.Bars.Sum(bar => bar.Area), steel.SteelStrength));
        _moments = new(_tension, CrushingLoad, axialForce => steel.Bending(axialForce, masonry));
    }

    public override AxialLaw Axial => new(-_tension, CrushingLoad) { AtBothEnds = true };

    public override int Limits(EndCompressions compression, Span<BendingLimit> limits)
    {
        limits[0] = BendingLimit.MomentAtI(_moments.At(compression.AtI));
        limits[1] = BendingLimit.MomentAtJ(_moments.At(compression.AtJ));
        limits[2] = BendingLimit.Shear(_steel.Shear(Math.Min(compression.AtI, compression.AtJ), _layers, Masonry));
        return 3;
    }
}
