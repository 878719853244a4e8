namespace ReconstructionSuite.Engine.Codes.Concrete.Frames;

/// <param name="Stirrups">All legs, less what torsion takes of each, mm² in each metre.</param>
/// <param name="TorsionStruts">TRcd at the inclination of the truss, kN·m.</param>
public readonly record struct WebState(TrussResistance Truss, double Stirrups, double TorsionStruts);

/// <summary>A rectangle under shear and torsion together, with one inclination of the struts for both. NTC 2018 §4.1.2.3.6.</summary>
/// <param name="AxialStress">MPa, positive in compression.</param>
/// <param name="FlattestStrut">The highest cot θ allowed.</param>
public sealed record ShearWeb(ConcreteProperties Concrete, double Width, double LeverArm, int Legs, TorsionTube Tube, double AxialStress, double FlattestStrut)
{
    /// <summary>Flat struts save stirrups, but multiply the longitudinal steel that a large torque needs.</summary>
    public static double FlattestStrutUnder(ConcreteProperties concrete, TorsionTube tube, double torque) =>
        torque > 0.15 * tube.Struts(concrete) ? 1.5 : SectionShear.FlattestStrut;

    /// <summary>The pull of a torque on all the longitudinal bars together, kN. [4.1.37].</summary>
    public static double LongitudinalPull(TorsionTube tube, double torque, double cotTheta) => torque * tube.Perimeter * cotTheta / (2 * tube.Area);

    /// <summary>At the inclination that uses the stirrups and the struts equally.</summary>
    /// <param name="leg">mm² in each metre, of one leg.</param>
    public WebState Resist(double leg, double shear, double torque)
    {
        var steep = SectionShear.WithStirrups(Concrete, Width, LeverArm, Legs * leg, AxialStress, cotTheta: 1);
        var (steel, struts) = (shear / steep.Steel + torque / Tube.Stirrups(Concrete, leg), (shear / steep.Struts + torque / Tube.Struts(Concrete)) / 2);
        var cot = steel > 2 * struts ? Math.Min(Math.Sqrt(steel / struts - 1), FlattestStrut) : 1;
        var left = Legs * Math.Max(0, leg - torque / Tube.Stirrups(Concrete, cot));
        return new(SectionShear.WithStirrups(Concrete, Width, LeverArm, left, AxialStress, cot), left, Tube.Struts(Concrete) * 2 * cot / (1 + cot * cot));
    }
}
