using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>Every check of an existing frame, but for those of its pushover.</summary>
internal static class ExistingChecks
{
    public static readonly CheckRule Axial = new("existing-rc.gravity.axial", CheckKind.Strength, "NTC 8.3, 4.1.2.3.4", "kN");
    public static readonly CheckRule Bending = new("existing-rc.gravity.bending", CheckKind.Strength, "NTC 8.3, 4.1.2.3.4", "kN·m");
    public static readonly CheckRule Shear = new("existing-rc.gravity.shear", CheckKind.Strength, "NTC 8.3, 4.1.2.3.5", "kN");
    public static readonly CheckRule Torsion = new("existing-rc.gravity.torsion", CheckKind.Strength, "NTC 8.3, 4.1.2.3.6", "");
    public static readonly CheckRule JointLoad = new("existing-rc.gravity.joint", CheckKind.Strength, "Circolare C8.7.2.3.5", "MPa");

    public static readonly CheckRule SeismicBending = new("existing-rc.linear.bending", CheckKind.Strength, "Circolare C8.7.2.2.1", "kN·m");
    public static readonly CheckRule Yield = new("existing-rc.linear.yield", CheckKind.Service, "Circolare C8.7.2.3", "kN·m");
    public static readonly CheckRule SeismicShear = new("existing-rc.linear.shear", CheckKind.Strength, "Circolare C8.7.2.3.5", "kN");
    public static readonly CheckRule JointTension = new("existing-rc.linear.joint-tension", CheckKind.Strength, "Circolare C8.7.2.3.5", "MPa");
    public static readonly CheckRule JointCompression = new("existing-rc.linear.joint-compression", CheckKind.Strength, "Circolare C8.7.2.3.5", "MPa");
    public static readonly CheckRule EvenYielding = new("existing-rc.linear.admissible", CheckKind.Rule, "Circolare C8.7.2.2.1", "");
}
