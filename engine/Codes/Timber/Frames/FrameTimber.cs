namespace ReconstructionSuite.Engine.Codes.Timber.Frames;

/// <summary>What a column, a beam or a brace needs of a timber section beyond what a floor's does. Strengths and stresses are in MPa.</summary>
public static class FrameTimber
{
    /// <summary>kcrit,c. NTC 2018 [4.4.15] and [4.4.16].</summary>
    /// <param name="slenderness">Relative.</param>
    public static double BucklingFactor(TimberProduct product, double slenderness)
    {
        var k = 0.5 * (1 + (product == TimberProduct.Solid ? 0.2 : 0.1) * (slenderness - 0.3) + slenderness * slenderness);
        return double.IsFinite(slenderness) ? Math.Min(1, 1 / (k + Math.Sqrt(k * k - slenderness * slenderness))) : 0;
    }

    /// <summary>The two moments together, each as a share of its resistance. §4.4.8.1.6.</summary>
    public static double Biaxial(double aboutY, double aboutZ) => Math.Max(aboutY + TimberFactors.Km * aboutZ, TimberFactors.Km * aboutY + aboutZ);

    extension(TimberSection section)
    {
        /// <summary>ksh, §4.4.8.1.10.</summary>
        public double TorsionShape => Math.Min(2, 1 + 0.15 * Math.Max(section.Width, section.Depth) / Math.Min(section.Width, section.Depth));

        /// <summary>The torque over the greatest shear stress that it causes, m³.</summary>
        public double TorsionModulus => section.Area / (3 / Math.Min(section.Width, section.Depth) + 1.8 / Math.Max(section.Width, section.Depth));

        /// <summary>The depth factor for bending about z.</summary>
        public double KhAboutZ => TimberFactors.DepthFactor(section.Timber.Product, section.Width);

        public double Strength(double characteristic, double kmod) => kmod * characteristic / section.GammaM;

        /// <summary>λrel,c, [4.4.14].</summary>
        /// <param name="side">The one that lies in the plane of buckling, m.</param>
        public double Slenderness(double length, double side) => length * Math.Sqrt(12 * section.Timber.Fc0k / section.Timber.E005) / (Math.PI * side);
    }
}
