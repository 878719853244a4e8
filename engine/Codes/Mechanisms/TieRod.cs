using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Steel;

namespace ReconstructionSuite.Engine.Codes.Mechanisms;

public enum TieFailure { Rod, Punching, Bearing, Plate }

/// <summary>kN.</summary>
public sealed record TieResistances(double Rod, double Punching, double Bearing, double Plate)
{
    public double Least => Math.Min(Math.Min(Rod, Punching), Math.Min(Bearing, Plate));

    public TieFailure Governing =>
        Least == Rod ? TieFailure.Rod : Least == Punching ? TieFailure.Punching : Least == Bearing ? TieFailure.Bearing : TieFailure.Plate;
}

/// <summary>The masonry behind an anchor plate: m, and MPa already divided by FC and γM.</summary>
public sealed record TieSeat(double Thickness, double Shear, double Compression, double VerticalStress = 0)
{
    /// <summary>Between the outermost of several plates side by side, which punch out one cone together.</summary>
    public double Spread { get; init; }

    /// <summary>At a corner, one side of the cone is missing.</summary>
    public bool AtCorner { get; init; }
}

/// <param name="Area">The stress area, mm².</param>
/// <param name="Strength">ftk, MPa.</param>
public sealed record RodThread(double Area, double Strength);

/// <summary>Equal steel ties side by side, each with its plate. The codes give no formulas for them, and these are the customary ones.</summary>
/// <param name="Diameter">mm.</param>
/// <param name="Yield">fyk of the rod, MPa.</param>
public sealed record TieRod(double Diameter, double Yield, AnchorPlate Plate, double PlateYield)
{
    public const double Friction = 0.4;

    public int Count { get; init; } = 1;

    public RodThread? Thread { get; init; }

    /// <summary>Without the partial factors of steel, for a nonlinear analysis.</summary>
    public bool Unfactored { get; init; }

    /// <summary>kg/m of one rod.</summary>
    public double RodWeight => Units.BarArea(Diameter) * 1e-6 * SteelGrade.Density;

    /// <summary>kg of one plate.</summary>
    public double PlateWeight => Plate.Width * Plate.Height * Plate.Thickness / 1000 * SteelGrade.Density;

    /// <summary>Of them all together.</summary>
    public TieResistances Resistances(TieSeat seat)
    {
        var (gamma, gammaThread) = Unfactored ? (1, 1) : (SteelGrade.GammaM, SteelGrade.GammaM2);
        var rod = Math.Min(
            Units.BarForce(Units.BarArea(Diameter), Yield / gamma),
            Thread is null ? double.PositiveInfinity : 0.9 * Units.BarForce(Thread.Area, Thread.Strength / gammaThread));

        // On the mid-surface of a 45° cone, with friction on its top and bottom.
        var (a, b, s) = (Plate.Width, Plate.Height, seat.Thickness);
        var beds = 2 * s * (a + seat.Spread + s);
        var sides = (seat.AtCorner ? 1 : 2) * s * (b + s);
        var punching = Units.MPaToKPa((beds + sides) * seat.Shear + Friction * seat.VerticalStress * beds);

        // The plate is an elastic cantilever from its centre.
        var plate = a * b * Units.MPaToKPa(PlateYield / gamma) * Math.Pow(Plate.Thickness / 1000, 2) / (3 * Math.Pow(Math.Max(a, b) / 2, 2));
        return new(Count * rod, punching, Count * a * b * Units.MPaToKPa(seat.Compression), Count * plate);
    }
}
