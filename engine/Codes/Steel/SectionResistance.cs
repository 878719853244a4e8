using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Steel;

/// <summary>The design resistances of a section of class 1 to 3, in kN and kN·m. NTC 4.2.4.1.2.</summary>
public readonly record struct SectionResistance(SteelSection Section, SteelGrade Steel, int Class)
{
    public bool IsPlastic => Class < SectionClass.Elastic;

    public double ModulusY => IsPlastic ? Section.PlasticY : Section.ElasticY;

    public double ModulusZ => IsPlastic ? Section.PlasticZ : Section.ElasticZ;

    public double Axial => Section.Area * Steel.Fyd;

    public double MomentY => ModulusY * Steel.Fyd;

    public double MomentZ => ModulusZ * Steel.Fyd;

    /// <summary>Av along the web, m². The roots of a rolled I add to it.</summary>
    public double ShearAreaZ => Section switch
    {
        { IsOpen: true, Made: Fabrication.Welded } => Section.WebHeight * Section.Web,
        { IsOpen: true } => Section.Area - 2 * Section.Width * Section.Flange + (Section.Web + 2 * Section.Radius) * Section.Flange,
        { Shape: ProfileShape.RoundTube } => 2 * Section.Area / Math.PI,
        _ => Section.Area * Section.Height / (Section.Width + Section.Height),
    };

    /// <summary>Av along the flanges, m².</summary>
    public double ShearAreaY => Section.IsOpen ? 2 * Section.Width * Section.Flange : ShearAreaZ * Section.Width / Section.Height;

    /// <summary>fyd / √3, kPa.</summary>
    public double ShearStrength => Steel.Fyd / Math.Sqrt(3);

    public double ShearZ => ShearAreaZ * ShearStrength;

    public double ShearY => ShearAreaY * ShearStrength;

    /// <summary>In uniform torsion.</summary>
    public double Torque => Section.TorsionModulus * ShearStrength;

    /// <summary>ρ, the share of the yield strength that shear takes from the area that carries it.</summary>
    /// <param name="usage">V over its resistance.</param>
    public static double ShearLoss(double usage) => usage <= 0.5 ? 0 : Math.Min(1, Math.Pow(2 * usage - 1, 2));

    /// <summary>What a torque leaves of the shear resistance, 0 to 1.</summary>
    public double LeftByTorque(double torque)
    {
        var usage = Math.Abs(torque) / Torque;
        return Section.IsOpen ? Math.Sqrt(Math.Max(0, 1 - usage / 1.25)) : Math.Max(0, 1 - usage);
    }

    /// <summary>About y, with the yield strength of the webs lowered by ρ.</summary>
    public double MomentYWithShear(double loss)
    {
        if (Section.Shape == ProfileShape.RoundTube) return (1 - loss) * MomentY;

        var (webs, height) = ((Section.IsOpen ? 1 : 2) * Section.Web, Section.WebHeight);
        var modulus = IsPlastic ? webs * height * height / 4 : webs * Math.Pow(height, 3) / (6 * Section.Height);
        return Math.Max(0, ModulusY - loss * modulus) * Steel.Fyd;
    }

    /// <summary>What an axial force leaves of the moment resistance about y, 0 to 1.</summary>
    /// <param name="n">N over its resistance.</param>
    public double LeftAboutY(double n) => Math.Clamp(
        !IsPlastic ? 1 - n : Section.Shape == ProfileShape.RoundTube ? 1 - Math.Pow(n, 1.7) : (1 - n) / (1 - 0.5 * Outside(Section.Width)), 0, 1);

    public double LeftAboutZ(double n)
    {
        if (!IsPlastic || Section.Shape == ProfileShape.RoundTube) return LeftAboutY(n);
        if (!Section.IsOpen) return Math.Clamp((1 - n) / (1 - 0.5 * Outside(Section.Height)), 0, 1);

        var web = Outside(Section.Width);
        return n <= web ? 1 : Math.Max(0, 1 - Math.Pow((n - web) / (1 - web), 2));
    }

    /// <summary>a, the share of the area that lies outside two opposite flanges of this width.</summary>
    private double Outside(double width) => Math.Min(0.5, (Section.Area - 2 * width * Section.Flange) / Section.Area);
}
