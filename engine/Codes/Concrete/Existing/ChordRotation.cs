using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Engine.Codes.Concrete.Existing;

/// <summary>The chord rotations that one end of a beam or a column can take, rad. Sizes are in m and steel in mm². Circolare C8.7.2.3.</summary>
/// <param name="Depth">In the plane of bending.</param>
/// <param name="Strengths">The ductile ones.</param>
/// <param name="TensionSteel">With the side bars.</param>
/// <param name="BarDiameter">Mean, mm.</param>
public sealed record ChordRotation(
    double Width, double Depth, double ShearSpan, ConcreteProperties Strengths, double TensionSteel, double CompressionSteel, double BarDiameter)
{
    public const double LifeSafetyShare = 0.75;

    private const double NoDetailing = 0.85;

    public bool Primary { get; init; } = true;

    public bool SeismicDetailing { get; init; }

    public double LapFactor { get; init; } = 1;

    /// <summary>α, which is 0 unless the stirrups close at 135 degrees.</summary>
    public double Efficiency { get; init; }

    /// <summary>The legs along the shear, mm² in each metre.</summary>
    public double Stirrups { get; init; }

    /// <summary>α·ρ·f of a cage or a wrap, MPa, which adds to that of the stirrups. EN 1998-3 A.4.4.3.</summary>
    public double AddedConfinement { get; init; }

    /// <summary>On θy: 0.9 in a concrete jacket.</summary>
    public double YieldFactor { get; init; } = 1;

    /// <summary>[C8.7.2.6].</summary>
    public double HingeLength => 0.1 * ShearSpan + 0.17 * Depth + 0.24 * Slip;

    /// <summary>[C8.7.2.1] with no axial force, and with its reductions.</summary>
    public double UnloadedUltimate =>
        Reduction / ElasticFactor * 0.016 * Math.Pow(Strengths.Fcd * Omega(CompressionSteel) / Omega(TensionSteel), 0.225) * Math.Pow(ShearSpan / Depth, 0.35)
        * Math.Pow(25, (Efficiency * StirrupRatio * Strengths.Fyd + AddedConfinement) / Strengths.Fcd);

    private double ElasticFactor => Primary ? 1.5 : 1;

    private double Reduction => (SeismicDetailing ? 1 : NoDetailing) * LapFactor;

    private double StirrupRatio => Stirrups / 1e6 / Width;

    private double Slip => BarDiameter / 1000 * Strengths.Fyd / Math.Sqrt(Strengths.Fcd);

    /// <summary>[C8.7.2.7a].</summary>
    public double Yield(double yieldCurvature) =>
        YieldFactor * (yieldCurvature * ShearSpan / 3 + 0.0013 * (1 + 1.5 * Depth / ShearSpan) + 0.13 * yieldCurvature * Slip);

    /// <summary>0.3^ν, which turns <see cref="UnloadedUltimate"/> into θu.</summary>
    public double AxialFactor(double axialForce) => axialForce > 0 ? Math.Pow(0.3, AxialRatio(axialForce)) : 1;

    public double Ultimate(double axialForce) => UnloadedUltimate * AxialFactor(axialForce);

    /// <summary>[C8.7.2.5].</summary>
    public double UltimateByHinge(double yieldCurvature, double ultimateCurvature) =>
        (Yield(yieldCurvature) + (ultimateCurvature - yieldCurvature) * HingeLength * (1 - 0.5 * HingeLength / ShearSpan)) / ElasticFactor;

    /// <summary>Its last step is the capacity of the limit state.</summary>
    public Working Explain(LimitState state, double axialForce, double yieldCurvature)
    {
        var working = new Working()
            .Given("h", Depth, "m", "concrete.symbol.depth")
            .Given("Lv", ShearSpan, "m", "existing-rc.symbol.shear-span")
            .Given("N", axialForce, "kN", "concrete.symbol.axial")
            .Given("fc", Strengths.Fcd, "MPa", "existing-rc.symbol.concrete")
            .Given("fy", Strengths.Fyd, "MPa", "existing-rc.symbol.steel");
        if (state is LimitState.SLO or LimitState.SLD)
        {
            return working
                .Given("db", BarDiameter / 1000, "m", "concrete.symbol.diameter")
                .Given("φy", yieldCurvature, "1/m", "existing-rc.symbol.yield-curvature")
                .Given("kj", YieldFactor, "", "existing-rc.symbol.jacket-factor")
                .Step(
                    "θy", "{kj} · ({φy} · {Lv} / 3 + 0.0013 · (1 + 1.5 · {h} / {Lv}) + 0.13 · {φy} · {db} · {fy} / √({fc}))", Yield(yieldCurvature), "rad",
                    "existing-rc.symbol.yield-rotation");
        }

        working
            .Given("b", Width, "m", "concrete.symbol.width")
            .Step("ν", "max(0, {N}) / (1000 · {b} · {h} · {fc})", AxialRatio(axialForce), "", "rc.symbol.axial-ratio")
            .Given("ω", Omega(TensionSteel), "", "existing-rc.symbol.tension-ratio")
            .Given("ω'", Omega(CompressionSteel), "", "existing-rc.symbol.compression-ratio")
            .Given("α", Efficiency, "", "rc.symbol.efficiency")
            .Given("ρsx", StirrupRatio, "", "existing-rc.symbol.stirrup-ratio")
            .Given("σw", AddedConfinement, "MPa", "existing-rc.symbol.added-confinement")
            .Given("kr", Reduction, "", "existing-rc.symbol.rotation-reduction")
            .Given("γel", ElasticFactor, "", "existing-rc.symbol.member-factor")
            .Step(
                "θu", "{kr} / {γel} · 0.016 · 0.3^{ν} · ({fc} · {ω'} / {ω})^0.225 · ({Lv} / {h})^0.35 · 25^(({α} · {ρsx} · {fy} + {σw}) / {fc})",
                Ultimate(axialForce), "rad", "existing-rc.symbol.ultimate-rotation");
        return state == LimitState.SLC
            ? working
            : working.Step("θSLV", "0.75 · {θu}", LifeSafetyShare * Ultimate(axialForce), "rad", "existing-rc.symbol.life-safety-rotation");
    }

    private double AxialRatio(double axialForce) => Math.Max(0, axialForce) / (Width * Depth * Units.MPaToKPa(Strengths.Fcd));

    private double Omega(double steel) => Math.Max(0.01, steel / 1e6 * Strengths.Fyd / (Width * Depth * Strengths.Fcd));
}
