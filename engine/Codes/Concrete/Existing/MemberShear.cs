using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Engine.Codes.Concrete.Existing;

/// <summary>The shear that an existing beam or column can take, kN. Sizes are in m. Circolare C8.7.2.3.5.</summary>
/// <param name="Strengths">The brittle ones.</param>
/// <param name="LongitudinalSteel">All of it, mm².</param>
/// <param name="Stirrups">The legs along the shear, mm² in each metre.</param>
public sealed record MemberShear(
    double Width, double Depth, double EffectiveDepth, double ShearSpan, ConcreteProperties Strengths, double LongitudinalSteel, double Stirrups)
{
    /// <summary>EN 1998-3 [A.12]. The Circolare prints 0.5, which all but removes the degradation.</summary>
    public const double DefaultPlasticCap = 5;

    /// <summary>Of a secondary member: its ductile strengths, which the cyclic formula then takes with no γel.</summary>
    public ConcreteProperties? Secondary { get; init; }

    public double PlasticCap { get; init; } = DefaultPlasticCap;

    /// <summary>What a cage, a wrap or bent-up bars add to the stirrups, across a crack at 45 degrees.</summary>
    public double Added { get; init; }

    /// <summary>0.9 in a concrete jacket.</summary>
    public double Factor { get; init; } = 1;

    private double LeverArm => 0.9 * EffectiveDepth;

    private double ElasticFactor => Secondary is null ? 1.15 : 1;

    private double SteelRatio => LongitudinalSteel / 1e6 / (Width * Depth);

    /// <summary>MPa.</summary>
    public double AxialStress(double axialForce) => Units.KPaToMPa(axialForce / (Width * Depth));

    /// <summary>[4.1.28] at 45 degrees.</summary>
    public double StrutLimit(double axialForce) =>
        LeverArm * Width * SectionShear.CompressionFactor(Strengths, AxialStress(axialForce)) * SectionShear.StrutShare * Units.MPaToKPa(Strengths.Fcd) / 2;

    /// <summary>[4.1.29], at the inclination that gives the most.</summary>
    public TrussResistance Truss(double axialForce)
    {
        if (Added == 0) return At(null, axialForce);

        var (steep, flat) = (At(1, axialForce), At(SectionShear.FlattestStrut, axialForce));
        if (steep.Steel >= steep.Struts) return steep;
        if (flat.Steel <= flat.Struts) return flat;

        var search = new FalsePosition(1, SectionShear.FlattestStrut, steep.Steel - steep.Struts, flat.Steel - flat.Struts, 1e-5);
        while (true)
        {
            var truss = At(search.Trial, axialForce);
            if (search.Settles(truss.Steel - truss.Struts)) return truss;
        }
    }

    /// <summary>[C8.7.2.8], up to the strut limit.</summary>
    /// <param name="ductility">θ over θy.</param>
    public double Cyclic(double axialForce, double ductility)
    {
        var (strengths, area, pressing) = (Secondary ?? Strengths, Width * EffectiveDepth, Math.Max(0, axialForce));
        var squash = area * Units.MPaToKPa(strengths.Fcd);
        var arch = Depth * (1 - Math.Min(1, 0.25 + 0.85 * pressing / squash)) / (2 * ShearSpan) * Math.Min(pressing, 0.55 * squash);
        var concrete = 160 * Math.Max(0.5, 100 * SteelRatio) * (1 - 0.16 * Math.Min(5, ShearSpan / Depth)) * Math.Sqrt(strengths.Fcd) * area;
        var steel = Units.BarForce(Stirrups, strengths.Fyd) * LeverArm + Added;
        return Math.Min(StrutLimit(axialForce), (arch + (1 - 0.05 * Plastic(ductility)) * (concrete + steel)) / ElasticFactor);
    }

    /// <summary>The better of the truss and the cyclic formula up to a ductility of 2, the cyclic one from 3, and a straight line between.</summary>
    public double Capacity(double axialForce, double ductility)
    {
        if (ductility >= 3) return Factor * Cyclic(axialForce, ductility);

        var early = Math.Max(Truss(axialForce).Resistance, Cyclic(axialForce, Math.Min(2, ductility)));
        return Factor * (ductility <= 2 ? early : double.Lerp(early, Cyclic(axialForce, 3), ductility - 2));
    }

    /// <summary>Its last step is the resistance of the truss alone.</summary>
    public Working ExplainTruss(double axialForce)
    {
        var truss = Truss(axialForce);
        return new Working()
            .Given("b", Width, "m", "concrete.symbol.width")
            .Given("d", EffectiveDepth, "m", "concrete.symbol.effective-depth")
            .Given("N", axialForce, "kN", "concrete.symbol.axial")
            .Given("fcd", Strengths.Fcd, "MPa", "concrete.symbol.fcd")
            .Given("fyd", Strengths.Fyd, "MPa", "concrete.symbol.fyd")
            .Given("Asw", Stirrups, "mm²/m", "existing-rc.symbol.stirrups")
            .Given("Vadd", Added, "kN", "existing-rc.symbol.added-shear")
            .Given("αc", SectionShear.CompressionFactor(Strengths, AxialStress(axialForce)), "", "concrete.symbol.compression-factor")
            .Given("cot θ", truss.CotTheta, "", "concrete.symbol.cot-theta")
            .Given("kj", Factor, "", "existing-rc.symbol.jacket-factor")
            .Step("VRsd", "0.9 · {d} · {Asw} · {fyd} · {cot θ} / 1000 + {Vadd}", truss.Steel, "kN", "concrete.symbol.stirrup-resistance")
            .Step("VRcd", "450 · {d} · {b} · {αc} · {fcd} · {cot θ} / (1 + {cot θ}^2)", truss.Struts, "kN", "concrete.symbol.strut-resistance")
            .Step("Vst", "{kj} · min({VRsd}, {VRcd})", Factor * truss.Resistance, "kN", "existing-rc.symbol.truss");
    }

    /// <summary>Its last step is <see cref="Capacity"/>.</summary>
    public Working Explain(double axialForce, double ductility)
    {
        var (strengths, capacity) = (Secondary ?? Strengths, Capacity(axialForce, ductility));
        var (pressing, squash) = (Math.Max(0, axialForce), Width * EffectiveDepth * Units.MPaToKPa(strengths.Fcd));
        var working = ExplainTruss(axialForce)
            .Step("Vmax", "225 · {d} · {b} · {αc} · {fcd}", StrutLimit(axialForce), "kN", "existing-rc.symbol.strut-limit")
            .Given("h", Depth, "m", "concrete.symbol.depth")
            .Given("Lv", ShearSpan, "m", "existing-rc.symbol.shear-span")
            .Given("fc", strengths.Fcd, "MPa", "existing-rc.symbol.concrete")
            .Given("fy", strengths.Fyd, "MPa", "existing-rc.symbol.steel")
            .Given("ρtot", SteelRatio, "", "concrete.symbol.ratio")
            .Given("γel", ElasticFactor, "", "existing-rc.symbol.member-factor")
            .Given("μ", ductility, "", "existing-rc.symbol.ductility")
            .Step(
                "x", "{h} · min(1, 0.25 + 0.85 · max(0, {N}) / (1000 · {b} · {d} · {fc}))", Depth * Math.Min(1, 0.25 + 0.85 * pressing / squash), "m",
                "existing-rc.symbol.compressed-depth");
        if (ductility is <= 2 or >= 3)
        {
            return CyclicStep("VR", "μpl", ductility)
                .Step("VRd", ductility <= 2 ? "max({Vst}, {kj} · {VR})" : "{kj} · {VR}", capacity, "kN", "concrete.symbol.shear-resistance");
        }

        CyclicStep("VR2", "μpl2", 2);
        return CyclicStep("VR3", "μpl3", 3)
            .Step("VRd", "(3 - {μ}) · max({Vst}, {kj} · {VR2}) + ({μ} - 2) · {kj} · {VR3}", capacity, "kN", "concrete.symbol.shear-resistance");

        Working CyclicStep(string symbol, string plastic, double at) => working
            .Given(plastic, Plastic(at), "", "existing-rc.symbol.plastic-ductility")
            .Step(
                symbol,
                "min({Vmax}, (({h} - {x}) / (2 · {Lv}) · min(max(0, {N}), 550 · {b} · {d} · {fc})"
                + " + (1 - 0.05 · {" + plastic + "}) · (160 · max(0.5, 100 · {ρtot})"
                + " · (1 - 0.16 · min(5, {Lv} / {h})) · √({fc}) · {b} · {d} + 0.9 · {d} · {Asw} · {fy} / 1000 + {Vadd})) / {γel})",
                Cyclic(axialForce, at), "kN", "existing-rc.symbol.cyclic");
    }

    private double Plastic(double ductility) => Math.Clamp(ductility - 1, 0, PlasticCap);

    private TrussResistance At(double? cotTheta, double axialForce)
    {
        var truss = SectionShear.WithStirrups(Strengths, Width, LeverArm, Stirrups, AxialStress(axialForce), cotTheta);
        return truss with { Steel = truss.Steel + Added };
    }
}
