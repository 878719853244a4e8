namespace ReconstructionSuite.Engine.Codes.Xlam;

/// <summary>A metre of panel as a beam that deforms in shear too: EI in kN·m² and GA in kN.</summary>
public readonly record struct PanelStrip(double Stiffness, double ShearStiffness)
{
    /// <summary>m, from the deflection times EI and the greatest moment.</summary>
    public double Deflection(double bending, double moment) => bending / Stiffness + moment / ShearStiffness;

    /// <summary>EI*, with which bending alone gives the first mode of a simple span.</summary>
    public double Apparent(double span) => Stiffness / (1 + Math.PI * Math.PI * Stiffness / (ShearStiffness * span * span));
}
