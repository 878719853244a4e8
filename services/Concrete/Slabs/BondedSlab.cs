using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Concrete.Slabs.Strips;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>A metre of a sagging concrete floor with strips or plates under it. CNR-DT 200 R1 4.2.2.</summary>
internal static class BondedSlab
{
    /// <summary>The most that is gained, as a share of the bare resistance.</summary>
    private const double MostGain = 0.5;

    private const double CrushingStrain = 0.0035;

    private static readonly CheckRule Bending = new("floor.bonded-slab", CheckKind.Strength, "NTC 8.6, CNR-DT 200 R1 4.2.2", "kN·m/m");

    /// <param name="bare">The resistance without them.</param>
    /// <returns>Null where they add nothing.</returns>
    public static Trial? Bend(SlabSection section, Layer bars, FloorStrip strip, FoundStrengths found, Effect moment, double bare)
    {
        if (found.Concrete < FibreWrap.WeakestSupport) return null;

        var (concrete, depth, height) = (section.Concrete, section.EffectiveDepth(bars), section.Depth);
        var bond = Math.Sqrt(found.Concrete * new ConcreteProperties(found.Concrete - 8).Fctm) / found.ConfidenceFactor;
        var (area, stress) = (strip.Area / (section.Ribs?.Spacing ?? 1), Math.Min(strip.Strength, strip.DebondingStress(bond)));

        // The strain that the soffit has before the work is unknown: none for the bars' sake, and their yield strain for the concrete's.
        var (strain, fcd) = (stress / strip.Modulus, SlabLimits.ThinSlabFactor(section.Topping) * concrete.Fcd);
        var deepest = Math.Min(section.Topping, height * CrushingStrain / (CrushingStrain + strain + concrete.Fyd / ConcreteProperties.SteelModulus));
        var most = 0.8 * deepest * Units.MPaToKPa(fcd);
        var steel = Units.BarForce(bars.Area, Math.Clamp(ConcreteProperties.SteelModulus * strain * (depth - deepest) / (height - deepest), 0, concrete.Fyd));
        if (steel >= most) return null;

        var pull = Math.Min(Units.BarForce(area, stress), most - steel);
        var arm = (steel + pull) / Units.MPaToKPa(fcd) / 2;
        var resistance = Math.Min((1 + MostGain) * bare, steel * (depth - arm) + pull * (height - arm));
        return resistance <= bare ? null : new(Bending, "", moment.Combination, moment.Value, resistance, () => moment.ExplainMoment()
            .Given("Ef", strip.Modulus, "MPa", "floor.symbol.strip-modulus").Given("tf", strip.Thickness, "mm", "floor.symbol.strip-thickness")
            .Given("fb", bond, "MPa", "floor.symbol.bond").Given("ffd", strip.Strength, "MPa", "floor.symbol.strip-strength")
            .Step("σf", "min({ffd}, 1.25 / 1.5 · √(0.2 · {Ef} · {fb} / {tf}))", stress, "MPa", "floor.symbol.strip-stress")
            .Given("Af", area, "mm²/m", "floor.symbol.strip-area").Given("Ts", steel, "kN/m", "floor.symbol.bar-pull")
            .Given("C", most, "kN/m", "floor.symbol.most-compression")
            .Step("Tf", "min({Af} · {σf} / 1000, {C} - {Ts})", pull, "kN/m", "floor.symbol.strip-pull")
            .Given("fcd", fcd, "MPa", "concrete.symbol.fcd")
            .Step("a", "({Ts} + {Tf}) / (2000 · {fcd})", arm, "m", "floor.symbol.block-centre")
            .Given("d", depth, "m", "concrete.symbol.effective-depth").Given("h", height, "m", "concrete.symbol.depth")
            .Given("M0", bare, "kN·m/m", "floor.symbol.bare")
            .Step("MRd", "min(1.5 · {M0}, {Ts} · ({d} - {a}) + {Tf} · ({h} - {a}))", resistance, "kN·m/m", "timber.symbol.resistance"));
    }
}
