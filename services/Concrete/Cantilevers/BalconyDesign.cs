using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Services.Concrete.Cantilevers;

/// <summary>A cantilever balcony: its slab, and what holds its root.</summary>
internal sealed class BalconyDesign(ConcreteBuilding building, ModelBalcony balcony)
{
    private static readonly IReadOnlyList<SpacedBars> TopBars = Rebar.Spaced([8, 10, 12, 14, 16], [0.2, 0.15, 0.1]);
    private static readonly SpacedBars LeastDistribution = new() { Diameter = 8, Spacing = 0.25 };

    private readonly BalconyType _type = building.Typed.BalconyTypes[balcony.Type];
    private readonly ModelLine _line = building.Model.Walls.Concat<ModelLine>(building.Model.Beams).First(line => line.Id == balcony.Wall);

    public static bool IsConcrete(ConcreteBuilding building, ModelBalcony balcony) =>
        building.Typed.Materials[building.Typed.BalconyTypes[balcony.Type].Material] is ConcreteMaterial;

    public void Run()
    {
        VerifyFixing();
        if (_type.DesignedElsewhere)
        {
            building.Findings.DesignedElsewhere(balcony.Id, "concrete.elsewhere");
            return;
        }

        if (_type.Existing) return;

        var mix = building.MixOf(_type.Material);
        List<RootAction> ultimate =
            [.. building.Actions.Combinations(CombinationKind.Ultimate).Select(combination => BalconyLoads.AtRoot(building, balcony, combination))];
        var bars = Trial.Choose(_type.Bars, TopBars, Trials);
        building.Add(Trials(bars));

        var width = balcony.End - balcony.Start;
        var length = balcony.Projection + _type.Thickness + mix.Concrete.AnchorageLength(bars.Diameter) + _line.Thickness;
        building.Add(balcony.Id, ReinforcedPart.Balcony, "concrete.bars.top", bars, width, length, _type.Bars is null);

        // A fifth of the main steel runs across it, NTC 4.1.6.1.1.
        var across = TopBars.Prepend(LeastDistribution).FirstOrDefault(candidate => Rebar.AreaPerMetre(candidate) >= Rebar.AreaPerMetre(bars) / 5)
            ?? TopBars[^1];
        building.Add(balcony.Id, ReinforcedPart.Balcony, "concrete.bars.distribution", across, balcony.Projection, width, true);

        IEnumerable<Trial> Trials(SpacedBars candidate)
        {
            var strip = new CantileverStrip(balcony.Id, mix, _type.Thickness, candidate);
            return strip.Strength(ultimate).Concat(Service(strip)).Append(Deflection(strip, strip.Bending(ultimate).Utilisation));
        }
    }

    /// <summary>The moment is in the checks of whatever takes it: a wall's piers and ring beam, a beam in torsion, or the floor behind.</summary>
    private void VerifyFixing()
    {
        if (balcony.HeldBy == BalconyFixing.Floor) return;

        if (_line is ModelWall wall && !building.CanHoldACantilever(wall)) building.Findings.NotChecked(balcony.Id, "concrete.balcony.no-ring-beam");
        if (_line is ModelBeam beam && building.Typed.Materials[building.Typed.MemberTypes[beam.Type].Material] is not ConcreteMaterial)
        {
            building.Findings.NotChecked(balcony.Id, "slab.not-checked.balcony-beam");
        }
    }

    private IEnumerable<Trial> Service(CantileverStrip strip)
    {
        var concrete = strip.Mix.Concrete;
        yield return Trial.Worst(
            building.Loads.Combinations.Where(combination => combination.Kind is CombinationKind.Characteristic or CombinationKind.QuasiPermanent)
            .SelectMany(combination =>
                SharedWorkings.Stresses(ConcreteRules.BalconyStress, balcony.Id, combination, strip.Section, concrete, 0, Moment(combination))));

        var lasting = building.Actions.Combinations(CombinationKind.QuasiPermanent).MaxBy(Moment)!;
        var (stress, limit) = (ServiceStresses.Of(strip.Section, 0, Moment(lasting)).Steel, SlabService.CrackControlStress(strip.Bars.Diameter));
        yield return new(
            ConcreteRules.BalconyCracking, balcony.Id, lasting.Name, stress, limit, () => BalconyLoads.AtRoot(building, balcony, lasting).Explain()
            .Given("σs", stress, "MPa", "concrete.symbol.steel-stress")
            .Given("Ø", strip.Bars.Diameter, "mm", "concrete.symbol.diameter")
            .Given("σlim", limit, "MPa", "concrete.symbol.crack-stress"));

        double Moment(LoadCombination combination) => BalconyLoads.AtRoot(building, balcony, combination).M;
    }

    /// <param name="used">The share of the top bars that strength needs.</param>
    private Trial Deflection(CantileverStrip strip, double used)
    {
        var concrete = strip.Mix.Concrete;
        var needed = Math.Max(concrete.LeastBendingRatio, used * strip.Steel / 1e6 / strip.EffectiveDepth);
        var limit = SlabService.CantileverSlenderness(concrete, needed, 1 / used);
        return Trial.AtMost(ConcreteRules.BalconyDeflection, balcony.Id, balcony.Projection / _type.Thickness, limit, () => new Working()
            .Given("L", balcony.Projection, "m", "concrete.symbol.projection")
            .Given("h", _type.Thickness, "m", "concrete.symbol.thickness")
            .Step("λ", "{L} / {h}", balcony.Projection / _type.Thickness, "", "concrete.symbol.slenderness")
            .Given("fck", concrete.Fck, "MPa", "concrete.symbol.fck")
            .Given("fyk", concrete.Fyk, "MPa", "concrete.symbol.characteristic")
            .Given("ρ", needed, "", "concrete.symbol.needed-ratio")
            .Given("r", 1 / used, "", "concrete.symbol.surplus")
            .Step("λlim", "0.4 · (11 + 0.0015 · {fck} / {ρ}) · min(1.5, 500 · {r} / {fyk})", limit, "", "concrete.symbol.slenderness-limit"));
    }
}
