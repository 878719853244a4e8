using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;

namespace ReconstructionSuite.Engine.Structure.Pushovers.Laws;

/// <summary>A pier of a new concrete wall, in its plane and with design strengths. Its shear is brittle: the caller must check when that is reached.</summary>
public sealed class ConcreteWallLaw : BendingLaw
{
    /// <summary>Chord rotations. [C8.7.2.1] gives an unconfined wall with a shear span of half its length about 1 %, times 0.3^ν.</summary>
    public const double FlexureDrift = 0.01, ShearDrift = 0.005;

    /// <summary>From the cover to the axis of the outer end bars, and between their pairs, m.</summary>
    private const double ToAxis = 0.02, PairSpacing = 0.1;

    private const int SlidingTrials = 30;

    private readonly AxialTable _moments, _shears;

    /// <param name="cover">m.</param>
    /// <param name="height">Of its deformable part.</param>
    public ConcreteWallLaw(double length, double thickness, double height, ConcreteProperties concrete, double cover, ConcretePierSteel steel)
    {
        var web = new ConcreteWall(length, thickness, concrete, Math.Min(steel.Vertical, steel.Joint), steel.Horizontal);
        var depth = Math.Min(length / 2, cover + ToAxis + (PairSpacing * (Math.Ceiling(steel.Ends.Count / 2.0) - 1) / 2));
        var section = web.InPlane([new(depth, Rebar.Area(steel.Ends)), new(length - depth, Rebar.Area(steel.Ends))]);
        var tension = Units.BarForce(section.SteelArea, concrete.Fyd);
        Axial = new(-tension, web.SquashLoad) { AtBothEnds = true };
        _moments = new(tension, web.SquashLoad, axialForce => SectionBending.Resistance(section, concrete, axialForce).Moment);
        _shears = new(tension, web.SquashLoad, Shear);

        // The web, its struts and the pour joint. Friction grows with the moment, which is at least the shear times half the height.
        double Shear(double axialForce)
        {
            var (area, compressed) = (steel.Joint * length, SectionBending.Resistance(section, concrete, axialForce).NeutralAxis / length);
            var (held, sliding) = (web.Dowels(area) + web.InclinedBars(steel.Inclined * length), 0.0);
            for (var i = 0; i < SlidingTrials; i++) sliding = held + web.Friction(area, axialForce, sliding * height / 2, compressed);
            return Math.Min(
                sliding, Math.Min(web.Web(1, axialForce, null, dissipativeZone: true).Resistance, web.StrutResistance(axialForce, dissipativeZone: true)));
        }
    }

    public override bool FollowsAxialForce => true;

    public AxialLaw Axial { get; }

    /// <summary>Null if the concrete stage scheduled no bars for it.</summary>
    public static ConcreteWallLaw? Of(Building building, DesignedSteel steel, ModelWall wall, Pier pier) =>
        building.Materials[building.WallTypes[wall.Type].Material] is ConcreteMaterial material && steel.OfConcretePier(wall, pier) is { } bars
            ? new(pier.Length, wall.Thickness, pier.EffectiveHeight, ConcreteProperties.Of(material), material.Cover ?? BeamCage.DefaultCover, bars)
            : null;

    public override int Limits(EndCompressions compression, Span<BendingLimit> limits)
    {
        limits[0] = BendingLimit.MomentAtI(_moments.At(compression.AtI));
        limits[1] = BendingLimit.MomentAtJ(_moments.At(compression.AtJ));
        limits[2] = BendingLimit.Shear(_shears.At(Math.Min(compression.AtI, compression.AtJ)));
        return 3;
    }

    public override StrengthLoss NextLoss(YieldModes yielded, EndCompressions compression, int losses) =>
        new((yielded & YieldModes.Shear) != 0 ? ShearDrift : FlexureDrift * Math.Pow(0.3, Math.Max(0, compression.Mean) / Axial.Most), Remaining: 0);
}
