using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Services.Concrete.Slabs.Strips;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>The checks of one section of a floor. They name no element, since equal bays share them.</summary>
internal sealed class SectionTrials(SlabSection section)
{
    private const double MostSteel = 0.04;

    private ConcreteProperties Concrete => section.Concrete;

    /// <param name="moments">By level.</param>
    /// <param name="added">By level: the moment of weight that the loads leave out.</param>
    public IEnumerable<Trial> Bending(Layer bars, Compressed side, IReadOnlyList<Effect> moments, Func<Level, double>? added = null)
    {
        var bent = section.Bent(bars, side);
        var bending = side == Compressed.Top ? SlabRules.Sagging : SlabRules.Hogging;
        yield return new(bending, "", moments[0].Combination, Moment(Level.Ultimate), bent.Ultimate.Moment,
            () => new BendingOutcome(default, bent.Section, Concrete, bent.Ultimate).Explain(Explain(Level.Ultimate)));
        yield return Stress(SlabRules.Stress, Level.Rare, inSteel: false, ServiceStresses.ConcreteRare * Concrete.Fck, "slab.symbol.rare-concrete");
        yield return Stress(
            SlabRules.Stress, Level.Lasting, inSteel: false, ServiceStresses.ConcreteQuasiPermanent * Concrete.Fck, "slab.symbol.lasting-concrete");
        yield return Stress(SlabRules.Stress, Level.Rare, inSteel: true, ServiceStresses.SteelRare * Concrete.Fyk, "slab.symbol.rare-steel");
        yield return Stress(SlabRules.Cracking, Level.Rare, inSteel: true, SlabLimits.WideCrackStress(bars.Diameter), "slab.symbol.wide-crack");
        yield return Stress(SlabRules.Cracking, Level.Lasting, inSteel: true, SlabService.CrackControlStress(bars.Diameter), "slab.symbol.narrow-crack");

        double Moment(Level level) => moments[(int)level].Value + (added?.Invoke(level) ?? 0);

        Working Explain(Level level) => added?.Invoke(level) is > 0 and var extra
            ? moments[(int)level].ExplainMoment().Given("Mf", extra, "kN·m/m", "slab.symbol.filling-moment")
                .Step("MEd", "{M} + {Mf}", Moment(level), "kN·m/m", "slab.symbol.moment")
            : moments[(int)level].ExplainMoment();

        Trial Stress(CheckRule rule, Level level, bool inSteel, double limit, string meaning)
        {
            var (cracked, moment) = (bent.Cracked, Moment(level));
            var stress = inSteel ? cracked.SteelStress(moment) : cracked.ConcreteStress(moment);
            return new(rule, "", moments[(int)level].Combination, stress, limit, () => new Working()
                .Given("M", moment, "kN·m/m", side == Compressed.Top ? "slab.symbol.sagging" : "slab.symbol.hogging")
                .Given("Ø", bars.Diameter, "mm", "concrete.symbol.diameter")
                .Given("As", bars.Area, "mm²/m", "slab.symbol.steel")
                .Given("d", cracked.EffectiveDepth, "m", "concrete.symbol.effective-depth")
                .Given("x", cracked.NeutralAxis, "m", "concrete.symbol.axis-in-service")
                .Given("I", 1e8 * cracked.Inertia, "cm⁴/m", "slab.symbol.inertia")
                .Step("σ", inSteel ? "15 · 1e5 · {M} · ({d} - {x}) / {I}" : "1e5 · {M} · {x} / {I}", stress, "MPa",
                    inSteel ? "concrete.symbol.steel-stress" : "concrete.symbol.concrete-stress")
                .Given("σlim", limit, "MPa", meaning));
        }
    }

    /// <param name="width">Of the concrete in a metre.</param>
    public Trial Shear(Layer bars, double width, Effect shear)
    {
        var depth = section.EffectiveDepth(bars);
        var resistance = SectionShear.WithoutStirrups(Concrete, width, depth, bars.Area);
        return new(SlabRules.Shear, "", shear.Combination, shear.Value, resistance, () =>
            SharedWorkings.ShearWithoutStirrups(Concrete, width, depth, bars.Area, 0, resistance).Steps.Aggregate(shear.ExplainShear(), (working, step) =>
                step.Formula is null ? working.Given(step.Symbol, step.Value, step.Unit, step.Key)
                    : working.Step(step.Symbol, step.Formula, step.Value, step.Unit, step.Key)));
    }

    /// <summary>The bottom bars at a support that does not hog must hold a pull equal to the shear.</summary>
    public Trial SupportTie(Layer bars, Effect shear) =>
        new(SlabRules.SupportTie, "", shear.Combination, shear.Value, Units.BarForce(bars.Area, Concrete.Fyd), () => shear.ExplainShear()
            .Given("As", bars.Area, "mm²/m", "slab.symbol.steel")
            .Given("fyd", Concrete.Fyd, "MPa", "concrete.symbol.fyd")
            .Step("FRd", "{As} · {fyd} / 1000", Units.BarForce(bars.Area, Concrete.Fyd), "kN/m", "slab.symbol.pull"));

    public IEnumerable<Trial> Detailing(Layer bars, bool atTop)
    {
        var (width, depth) = (section.TensionWidth(atTop), section.EffectiveDepth(bars));
        var least = 1e6 * width * depth * Concrete.LeastBendingRatio;
        yield return Trial.AtLeast(SlabRules.LeastSteel, "", bars.Area, least, () => new Working()
            .Given("bt", width, "m/m", "slab.symbol.tension-width")
            .Given("d", depth, "m", "concrete.symbol.effective-depth")
            .Given("ρ", Concrete.LeastBendingRatio, "", "slab.symbol.least-ratio")
            .Step("As,min", "1e6 · {ρ} · {bt} · {d}", least, "mm²/m", "slab.symbol.least-steel"));
        yield return Trial.AtMost(SlabRules.MostSteel, "", bars.Area, 1e6 * MostSteel * section.Web * section.Depth);
        if (section.Ribs is not { } ribs) yield return Trial.AtMost(SlabRules.BarSpacing, "", 1 / bars.PerMetre, section.WidestSpacing);
        else if (!atTop) yield return Trial.AtMost(SlabRules.BarFit, "", SlabLimits.WidthForBars(bars.PerMetre * ribs.Spacing, bars.Diameter), ribs.Width);
    }

    /// <param name="system">K.</param>
    public Trial Deflection(BentSection bent, double moment, double length, double system, bool underPartitions)
    {
        var overhang = system == SlabLimits.Cantilever;
        var used = Math.Max(moment / bent.Ultimate.Moment, 0.01);
        var width = overhang ? section.Web : 1;
        var needed = Math.Max(Concrete.LeastBendingRatio, used * bent.Bars.Area / 1e6 / (width * bent.Cracked.EffectiveDepth));
        var cut = SlabLimits.SlendernessCut(overhang ? 1 : section.Web, length, underPartitions);
        var limit = cut * SlabService.Slenderness(Concrete, system, needed, 1 / used);
        return Trial.AtMost(SlabRules.Deflection, "", length / section.Depth, limit, () => new Working()
            .Given("L", length, "m", "slab.symbol.true-span")
            .Given("h", section.Depth, "m", "concrete.symbol.depth")
            .Step("λ", "{L} / {h}", length / section.Depth, "", "concrete.symbol.slenderness")
            .Given("K", system, "", "slab.symbol.system")
            .Given("c", cut, "", "slab.symbol.slenderness-cut")
            .Given("fck", Concrete.Fck, "MPa", "concrete.symbol.fck")
            .Given("fyk", Concrete.Fyk, "MPa", "concrete.symbol.characteristic")
            .Given("ρ", needed, "", "concrete.symbol.needed-ratio")
            .Given("r", 1 / used, "", "concrete.symbol.surplus")
            .Step("λlim", "{c} · {K} · (11 + 0.0015 · {fck} / {ρ}) · min(1.5, 500 · {r} / {fyk})", limit, "", "concrete.symbol.slenderness-limit"));
    }
}
