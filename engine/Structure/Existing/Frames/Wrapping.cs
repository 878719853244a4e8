using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;

namespace ReconstructionSuite.Engine.Structure.Existing.Frames;

/// <summary>What a steel cage or a fibre wrap adds to a member: nothing, if it has neither. Only a column is confined.</summary>
public sealed class Wrapping
{
    private readonly bool _isColumn;
    private readonly double _floorDepth;

    internal Wrapping(MemberType type, ConcreteMaterial material, bool isColumn, double floorDepth)
    {
        (_isColumn, _floorDepth, Cage) = (isColumn, floorDepth, type.Works.OfType<SteelCage>().FirstOrDefault());
        Fibres = type.Works.OfType<FrpWrap>().Select(wrap => new FibreWrap(wrap, wrap.Closed ?? isColumn, FoundStrengths.Of(material))).FirstOrDefault();
        var (width, depth) = (type.Width!.Value, type.Depth!.Value);
        Confinement = !isColumn ? Confinement.None
            : Cage is not null ? Battens.Confine(Cage, width, depth, ConcreteProperties.Of(material, StrengthBasis.Ductile).Fcd)
            : Fibres?.Confine(width, depth) ?? Confinement.None;
    }

    public SteelCage? Cage { get; }

    public FibreWrap? Fibres { get; }

    public Confinement Confinement { get; }

    /// <summary>kN. A U helps a beam along its depth, and only under the floor. On a column it leaves a face bare, so it is not counted.</summary>
    public double Shear(BendingAxis axis, BentSection section)
    {
        if (Cage is not null) return _isColumn || axis == BendingAxis.Y ? Battens.Shear(Cage, section.EffectiveDepth) : 0;
        if (Fibres is null || (!Fibres.Closed && (_isColumn || axis == BendingAxis.Z))) return 0;

        return Fibres.Shear(section.Width, section.EffectiveDepth, section.Depth - (Fibres.Closed ? 0 : _floorDepth));
    }

    /// <summary>The level force across a joint, kN in each metre of its height.</summary>
    /// <param name="bareFaces">Of the two that lie along the panel, those that no beam covers.</param>
    public double JointTie(int bareFaces, double jointHeight) =>
        Cage is { Joints: true } && Cage.Spacing <= Battens.WidestSpacing * jointHeight ? Battens.Tie(Cage) : bareFaces * (Fibres?.JointTie ?? 0);
}
