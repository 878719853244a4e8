using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Xlam;

/// <summary>The connections of an X-LAM pier as two springs under it. Circolare C7.7.4.</summary>
/// <param name="Slip">kN/m: the brackets at its foot and head, and its vertical joints, in series.</param>
/// <param name="Turn">kN·m/rad: the secant stiffness of its hold-downs and its weight.</param>
public readonly record struct PierSprings(double Slip, double Turn)
{
    /// <summary>The length of wall that one takes, m.</summary>
    public const double HoldDownRoom = 0.15, BracketRoom = 0.25;

    public static PierSprings Of(Catalogue catalogue, XlamPanel panel, Pier pier, PierFixings fixings)
    {
        var (connectors, arm) = (XlamCatalogue.Connectors(catalogue), Geometry(pier, fixings.HoldDowns.Count, fixings.Toe).Arm);
        var flexibility = 1 / Stiffness(fixings.Brackets) + 1 / Stiffness(fixings.HeadBrackets);
        if (fixings.JointScrews is { Count: > 0, Product: var screw })
        {
            var joint = fixings.JointScrews.Count * ScrewJoint.HalfLap(screw, XlamCatalogue.Screws(catalogue)[screw], panel).Slip;
            flexibility += (Panels(pier, panel) - 1) * Math.Pow(pier.Height / arm, 2) / joint;
        }

        return new(1 / flexibility, Stiffness(fixings.HoldDowns) * arm * arm / fixings.Lift);

        double Stiffness(Fixing fixing) => fixing.Count * connectors[fixing.Product].Kser;
    }

    /// <summary>The equal panels of which it is made.</summary>
    public static int Panels(Pier pier, XlamPanel panel) => Math.Max(1, (int)Math.Ceiling(pier.Length / panel.Options.PanelWidth - Tolerances.Rounding));

    /// <param name="toe">A share of the length.</param>
    public static Rocking Geometry(Pier pier, int holdDowns, double toe) => new(
        pier.Length, Math.Clamp(HoldDownRoom * (holdDowns + 1) / 2, (1 - Rocking.UsualArm) * pier.Length / 2, pier.Length / 4), toe * pier.Length);
}
