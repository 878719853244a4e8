namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>A strapped section at its bending resistance, kN and m.</summary>
/// <param name="Tension">Of the straps.</param>
/// <param name="Lever">From the middle of the section to that force.</param>
public readonly record struct StrappedState(double Tension, double Lever, double Moment);

/// <summary>
/// A pier with strips or ribbons, kN and kN·m: plane sections, a block of 0.85 fd over 0.8 x, and straps that are elastic up to their
/// design strain. CNR-DT 200 R1 5.4.1. With no straps it has the resistances of <see cref="PierResistance"/>.
/// </summary>
/// <param name="Height">Of its deformable part.</param>
public sealed record StrappedPier(PierSection Section, double Height, MasonryStrengths Masonry, WallStraps Straps)
{
    private const double MasonryStrain = 0.0035;

    /// <summary>The tension falls in line from the edge to the neutral axis. A pier that is lifted has no resistance.</summary>
    public StrappedState InPlane(double axialForce)
    {
        var (length, block, pull) = (Section.Length, Block(Section, Masonry), Straps.AtEnds);
        if (pull == 0 || axialForce <= 0 || axialForce >= block * length) return new(0, 0, PierResistance.Bending(Section, axialForce, Masonry));

        var spring = pull * MasonryStrain / (2 * Straps.Strain);
        var axis = Math.Min(
            (axialForce + pull * length / 2) / (block + pull / 2), Root(block - spring, 2 * spring * length - axialForce, spring * length * length));
        return State(Section, axialForce, block * axis - axialForce, length / 2 - (length - axis) / 3, Masonry);
    }

    /// <param name="pull">Of the straps on the face in tension, kN/m.</param>
    public static StrappedState OutOfPlane(PierSection section, double axialForce, MasonryStrengths masonry, double pull, double strain)
    {
        var (turned, block) = (section.Turned, Block(section.Turned, masonry));
        if (pull == 0 || axialForce <= 0 || axialForce >= block * turned.Length) return new(0, 0, PierResistance.Bending(turned, axialForce, masonry));

        var (force, spring) = (pull * section.Length, pull * section.Length * MasonryStrain / strain);
        var axis = Math.Min((axialForce + force) / block, Root(block, spring - axialForce, spring * turned.Length));
        return State(turned, axialForce, block * axis - axialForce, turned.Length / 2, masonry);
    }

    public double Bending(double axialForce) => InPlane(axialForce).Moment;

    /// <summary>Of the level straps over the pier's length, or over its height if a crack at 45 degrees crosses no more.</summary>
    public double Truss => 0.6 * Math.Min(Section.Length, Height) * Straps.Level / WallStraps.ShearFactor;

    public double StrutLimit => PierResistance.Force(Section, 0.3 * Masonry.HorizontalCompression, Masonry);

    /// <summary>What the truss adds before the strut crushes.</summary>
    public double AddedShear(double axialForce) =>
        Straps.Level == 0 || axialForce <= 0 ? 0 : Math.Clamp(StrutLimit - WholeMasonry(axialForce), 0, Truss);

    /// <summary>While the whole section is compressed.</summary>
    public double WholeShear(double axialForce) => WholeMasonry(axialForce) + AddedShear(axialForce);

    /// <summary>As <see cref="PierResistance.CrackedSliding"/>. The upright straps press on the joint, and take their share of the moment.</summary>
    public SlidingLine CrackedSliding(double axialForce, double cohesion, double friction)
    {
        var state = InPlane(axialForce);
        var line = PierResistance.CrackedSliding(Section, axialForce + state.Tension, cohesion, friction, Masonry);
        return line with { Bound = line.Bound + line.OfMoment * state.Tension * state.Lever + line.OfShear * AddedShear(axialForce) };
    }

    /// <summary>Of the masonry alone.</summary>
    public double Sliding(double axialForce, double moment)
    {
        var state = InPlane(axialForce);
        if (state.Tension == 0) return PierResistance.Sliding(Section, axialForce, moment, Masonry);

        var left = Math.Max(0, Math.Abs(moment) - state.Tension * state.Lever);
        return Math.Min(PierResistance.WholeSliding(Section, axialForce, Masonry), PierResistance.Sliding(Section, axialForce + state.Tension, left, Masonry));
    }

    public double Shear(double axialForce, double moment) => AddedShear(axialForce) + Math.Min(
        Masonry.InitialShear is null ? double.PositiveInfinity : Sliding(axialForce, moment),
        Masonry.DiagonalShear is null ? double.PositiveInfinity : PierResistance.Diagonal(Section, Height, axialForce, Masonry));

    /// <summary>The force of the block for each metre of the neutral axis's depth.</summary>
    private static double Block(PierSection section, MasonryStrengths masonry) => 0.8 * 0.85 * Units.MPaToKPa(masonry.DesignCompression) * section.Thickness;

    /// <summary>The least positive x of a·x² + b·x = c, at which the masonry crushes first.</summary>
    private static double Root(double a, double b, double c) => 2 * c / (b + Math.Sqrt(b * b + 4 * a * c));

    private static StrappedState State(PierSection section, double axialForce, double tension, double lever, MasonryStrengths masonry) =>
        new(tension, lever, PierResistance.Bending(section, axialForce + tension, masonry) + tension * lever);

    private double WholeMasonry(double axialForce) => PierResistance.Shear(Section, Height, axialForce, 0, Masonry);
}
