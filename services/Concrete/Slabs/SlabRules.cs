using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>Every check of a concrete floor. Clauses are numbered as in NTC 2018.</summary>
internal static class SlabRules
{
    public static readonly CheckRule Sagging = new("slab.sagging", CheckKind.Strength, "NTC 4.1.2.3.4", "kN·m/m");
    public static readonly CheckRule Hogging = new("slab.hogging", CheckKind.Strength, "NTC 4.1.2.3.4", "kN·m/m");
    public static readonly CheckRule Shear = new("slab.shear", CheckKind.Strength, "NTC 4.1.2.3.5.1", "kN/m");
    public static readonly CheckRule SupportTie = new("slab.support-tie", CheckKind.Strength, "NTC 4.1.6.1.1", "kN/m");
    public static readonly CheckRule Void = new("slab.void", CheckKind.Strength, "NTC 4.1.9", "m");
    public static readonly CheckRule Stress = new("slab.service-stress", CheckKind.Service, "NTC 4.1.2.2.5", "MPa");
    public static readonly CheckRule Cracking = new("slab.cracking", CheckKind.Service, "Circolare C4.1.2.2.4.5", "MPa");
    public static readonly CheckRule Deflection = new("slab.deflection", CheckKind.Service, "Circolare C4.1.2.2.2", "");
    public static readonly CheckRule LeastSteel = new("slab.least-steel", CheckKind.Rule, "NTC 4.1.6.1.1", "mm²/m");
    public static readonly CheckRule MostSteel = new("slab.most-steel", CheckKind.Rule, "NTC 4.1.6.1.1", "mm²/m");
    public static readonly CheckRule BarSpacing = new("slab.bar-spacing", CheckKind.Rule, "EN 1992-1-1 9.3.1.1", "m");
    public static readonly CheckRule BarFit = new("slab.bar-fit", CheckKind.Rule, "Circolare C4.1.9", "m");
    public static readonly CheckRule Distribution = new("slab.distribution", CheckKind.Rule, "NTC 4.1.9, EN 1992-1-1 9.3.1.1", "mm²/m");

    public static readonly CheckRule Topping = new("slab.topping", CheckKind.Rule, "NTC 7.2.6, Circolare C4.1.9", "m");
    public static readonly CheckRule RibWidth = new("slab.rib-width", CheckKind.Rule, "Circolare C4.1.9", "m");
    public static readonly CheckRule RibSpacing = new("slab.rib-spacing", CheckKind.Rule, "Circolare C4.1.9", "m");
    public static readonly CheckRule LocalBending = new("slab.local-bending", CheckKind.Strength, "NTC 3.1.4.2, 4.1.2.3.4", "kN·m/m");
    public static readonly CheckRule LocalPunching = new("slab.local-punching", CheckKind.Strength, "NTC 3.1.4.2, 4.1.2.3.5.4", "MPa");
    public static readonly CheckRule Diaphragm = new("slab.diaphragm", CheckKind.Strength, "NTC 7.2.6, 7.4.4.4.1", "kN/m");

    public static readonly CheckRule PunchingFace = new("slab.punching.face", CheckKind.Strength, "NTC 4.1.2.3.5.4, EN 1992-1-1 6.4.5", "MPa");
    public static readonly CheckRule PunchingControl = new("slab.punching.control", CheckKind.Strength, "NTC 4.1.2.3.5.4, EN 1992-1-1 6.4.4", "MPa");
    public static readonly CheckRule PunchingDepth = new("slab.punching.depth", CheckKind.Rule, "EN 1992-1-1 9.3.2", "m");
}
