using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Engine.Codes.Concrete.Existing;

/// <summary>The principal stresses in a joint and their limits, MPa, all positive.</summary>
public readonly record struct PanelStresses(double Tension, double Compression, double TensionLimit, double CompressionLimit)
{
    public double Utilisation => Math.Max(CheckRule.Utilisation(Tension, TensionLimit), CheckRule.Utilisation(Compression, CompressionLimit));
}

/// <summary>An existing beam-column joint (pannello nodale) in one direction, in m and kN. Circolare [C8.7.2.11] and [C8.7.2.12].</summary>
/// <param name="Width">bj.</param>
/// <param name="Depth">hjc.</param>
/// <param name="Strength">fc, the brittle one, MPa.</param>
public sealed record PanelZone(double Width, double Depth, double Strength)
{
    /// <summary>
    /// The level force of hoops, battens or fibres over the panel, MPa. It offsets the tension as in NTC [7.4.10], and does nothing for the strut.
    /// </summary>
    public double Clamping { get; init; }

    /// <param name="axialForce">Of the column above, positive in compression.</param>
    public PanelStresses Stresses(double axialForce, double shear)
    {
        var (upright, tangent) = (Stress(axialForce), Stress(shear));
        return new(
            Math.Max(0, Radius((upright - Clamping) / 2, tangent) - (upright + Clamping) / 2), Radius(upright / 2, tangent) + upright / 2,
            0.3 * Math.Sqrt(Strength), 0.5 * Strength);
    }

    public Working ExplainTension(double axialForce, double shear) => Explain(axialForce, shear)
        .Given("σh", Clamping, "MPa", "existing-rc.symbol.clamping")
        .Step("σt", "max(0, √((({σv} - {σh}) / 2)^2 + {τ}^2) - ({σv} + {σh}) / 2)", Stresses(axialForce, shear).Tension, "MPa",
            "existing-rc.symbol.diagonal-tension")
        .Step("σlim", "0.3 · √({fc})", Stresses(axialForce, shear).TensionLimit, "MPa", "concrete.symbol.stress-limit");

    public Working ExplainCompression(double axialForce, double shear) => Explain(axialForce, shear)
        .Step("σc", "√(({σv} / 2)^2 + {τ}^2) + {σv} / 2", Stresses(axialForce, shear).Compression, "MPa", "existing-rc.symbol.diagonal-compression")
        .Step("σlim", "0.5 · {fc}", Stresses(axialForce, shear).CompressionLimit, "MPa", "concrete.symbol.stress-limit");

    private static double Radius(double a, double b) => Math.Sqrt(a * a + b * b);

    private double Stress(double force) => Units.KPaToMPa(force / (Width * Depth));

    private Working Explain(double axialForce, double shear) => new Working()
        .Given("bj", Width, "m", "rc.symbol.joint-width")
        .Given("hjc", Depth, "m", "rc.symbol.column-bar-distance")
        .Given("fc", Strength, "MPa", "concrete.symbol.fcd")
        .Given("N", axialForce, "kN", "existing-rc.symbol.axial-above")
        .Given("Vj", shear, "kN", "existing-rc.symbol.joint-shear")
        .Step("σv", "{N} / (1000 · {bj} · {hjc})", Stress(axialForce), "MPa", "existing-rc.symbol.joint-axial-stress")
        .Step("τ", "{Vj} / (1000 · {bj} · {hjc})", Stress(shear), "MPa", "existing-rc.symbol.joint-shear-stress");
}
