using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Masonry;

public enum FailureMode { Flexure, Shear }

public enum PierRestraint { Fixed, Cantilever }

public enum PierKind { New, Existing, Reinforced, ExistingHollow }

public static class PierDeformation
{
    /// <summary>From an end to the section without moment, m.</summary>
    public static double ShearSpan(double height, PierRestraint restraint) => restraint == PierRestraint.Fixed ? height / 2 : height;

    /// <summary>In flexure and shear together, kN/m, from moduli in MPa.</summary>
    public static double Stiffness(PierSection pier, double height, PierRestraint restraint, double elasticModulus, double shearModulus)
    {
        var inertia = pier.Area * pier.Length * pier.Length / 12;
        var flexure = Math.Pow(height, 3) / ((restraint == PierRestraint.Fixed ? 12 : 3) * Units.MPaToKPa(elasticModulus) * inertia);
        return 1 / (flexure + 1.2 * height / (Units.MPaToKPa(shearModulus) * pier.Area));
    }

    /// <summary>At SLC under NTC 2018 (7.8.2.2, 7.8.3.2 and their Circolare), at SLV under NTC 2008.</summary>
    /// <param name="compression">ν = σ0/fd.</param>
    /// <param name="yieldDrift">Compression does not lower the limit below it.</param>
    public static double UltimateDrift(CodeEdition edition, PierKind kind, FailureMode mode, double compression, double yieldDrift)
    {
        var reinforced = kind == PierKind.Reinforced;
        if (edition == CodeEdition.NTC2008)
            return mode == FailureMode.Shear ? (reinforced ? 0.006 : 0.004) : reinforced ? 0.012 : kind == PierKind.New ? 0.008 : 0.006;
        if (mode == FailureMode.Shear) return reinforced ? 0.008 : kind == PierKind.ExistingHollow ? 0.004 : 0.005;

        var limit = reinforced ? 0.016 : 0.010;
        return Math.Min(limit, Math.Max(yieldDrift, 1.25 * limit * (1 - compression)));
    }
}
