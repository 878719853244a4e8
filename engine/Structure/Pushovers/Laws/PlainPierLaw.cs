using System.Runtime.CompilerServices;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;

namespace ReconstructionSuite.Engine.Structure.Pushovers.Laws;

/// <summary>Flexure, sliding and diagonal cracking of an unreinforced pier, which lifts instead of taking tension.</summary>
/// <param name="height">Of its deformable part.</param>
/// <param name="straps">Strips or ribbons on its faces.</param>
public sealed class PlainPierLaw(
    PierSection section, double height, MasonryStrengths masonry, CodeEdition edition, PierKind kind = PierKind.New, WallStraps? straps = null)
    : PierLaw(section, masonry, edition, kind)
{
    /// <summary>Of the crushing load. The straps' moment grows over it from nothing, since the solver needs no jump where the pier lifts.</summary>
    private const double StrapsTakeHold = 0.01;

    private readonly StrappedPier? _strapped = straps is null || straps == WallStraps.None ? null : new(section, height, masonry, straps);

    public override AxialLaw Axial => new(0, CrushingLoad) { Opens = true, AtBothEnds = true };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Limits(EndCompressions compression, Span<BendingLimit> limits)
    {
        var (atI, atJ, count) = (Math.Max(0, compression.AtI), Math.Max(0, compression.AtJ), 2);
        limits[0] = BendingLimit.MomentAtI(Moment(atI));
        limits[1] = BendingLimit.MomentAtJ(Moment(atJ));
        if (atI == 0 && atJ == 0) return count;

        limits[count++] = BendingLimit.Shear(Math.Min(
            Masonry.InitialShear is null ? double.PositiveInfinity : PierResistance.WholeSliding(Section, Math.Min(atI, atJ), Masonry),
            Masonry.DiagonalShear is null ? double.PositiveInfinity : PierResistance.Diagonal(Section, height, (atI + atJ) / 2, Masonry))
            + (_strapped?.AddedShear((atI + atJ) / 2) ?? 0));
        if (Masonry.InitialShear is not { } cohesion) return count;

        // In double bending the moment at J has the sign opposite to the shear's. In single bending it is the smaller one that does not.
        limits[count++] = Cracked(atI, cohesion, PierResistance.Friction, 1, 0);
        limits[count++] = Cracked(atJ, cohesion, PierResistance.Friction, 0, -1);
        if (!double.IsFinite(Masonry.ShearLimit)) return count;

        limits[count++] = Cracked(atI, Masonry.ShearLimit, 0, 1, 0);
        limits[count++] = Cracked(atJ, Masonry.ShearLimit, 0, 0, -1);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Moment(double axialForce)
    {
        var plain = PierResistance.Bending(Section, axialForce, Masonry);
        return _strapped is null ? plain : double.Lerp(plain, _strapped.Bending(axialForce), Math.Min(1, axialForce / (StrapsTakeHold * CrushingLoad)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BendingLimit Cracked(double axialForce, double cohesion, double friction, double atI, double atJ)
    {
        var line = _strapped?.CrackedSliding(axialForce, cohesion, friction) ?? PierResistance.CrackedSliding(Section, axialForce, cohesion, friction, Masonry);
        return new(atI * line.OfMoment, atJ * line.OfMoment, line.OfShear, -line.Bound, line.Bound, YieldModes.Shear);
    }
}
