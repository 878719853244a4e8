namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>An infill that is bent out of its plane, and the restraint that keeps it in its frame. NTC 2018 §7.2.3, §7.3.6.2 and C7.3.6.2.</summary>
public static class InfillResistance
{
    /// <summary>qa.</summary>
    public const double BehaviourFactor = 2;

    /// <summary>Of the ties of a mesh, and of reinforced bed joints, m.</summary>
    public const double WidestSpacing = 0.5;

    /// <summary>On the strength of a plaster mesh: for the material, its ageing in the plaster, and its bond.</summary>
    public const double MeshFactor = 3;

    /// <summary>
    /// kN·m in each metre, with no arching and no tension in the masonry. The block of 0.85 fd is no deeper than a fifth of the section,
    /// so the lever arm is at least 0.9 d.
    /// </summary>
    /// <param name="pull">The design strength of the mesh or the bars on one face, kN/m.</param>
    /// <param name="depth">From them to the other face, m.</param>
    /// <param name="strength">fd in the direction of the span, MPa.</param>
    public static double Bending(double pull, double depth, double strength) => 0.9 * depth * Math.Min(pull, 0.85 * Units.MPaToKPa(strength) * depth / 5);

    /// <summary>kN·m in each metre of a panel that is built tight between its supports; 0 beyond a slenderness of 20. EN 1996-1-1 6.3.2.</summary>
    public static double Arching(double span, double thickness, double strength) =>
        span <= HingedWall.MaxSlenderness * thickness + 1e-9 ? Units.MPaToKPa(strength) * thickness * thickness / 8 : 0;

    /// <summary>kN·m in each metre, at mid-height, with the weight of the upper half at 0.45 t from the mid-plane.</summary>
    public static double Rocking(double height, double thickness, double unitWeight) => 0.45 * thickness * unitWeight * thickness * height / 2;
}
