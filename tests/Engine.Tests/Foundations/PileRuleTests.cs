using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;

namespace ReconstructionSuite.Engine.Tests.Foundations;

public class PileRuleTests
{
    private static readonly SoilLayer Sand = new() { Thickness = 30, UnitWeight = 19, FrictionAngle = 30 };

    [Fact]
    public void Layers_of_one_soil_give_the_least_of_Broms_formulas_and_a_hinge_above_the_tip()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 200; trial++)
        {
            var (d, length, e, moment) = (Between(0.2, 1), Between(2, 12), Between(0, 3), Math.Pow(10, Between(1, 3.5)));
            var clay = trial % 2 == 0;
            var soil = clay ? Sand with { UndrainedStrength = Between(20, 150) } : Sand;
            var ground = new GroundProfile([soil with { Thickness = Between(0.1, 2) }, soil with { Thickness = Between(0.1, 5) }, soil], null);
            var broms = new Broms(new Pile(PileInstallation.Bored, d, 0, length), ground, Drainage.Undrained);
            var (p, arm, held) = (clay ? 9 * soil.UndrainedStrength!.Value * d : 3 * 19 * d, 1.5 * d, length - 1.5 * d);

            double[] free = clay
                ? [Solve(h => Hinge(h, e) - Below(h), p * held), Solve(h => Hinge(h, e) - moment)]
                : [p * Math.Pow(length, 3) / (2 * (e + length)), Solve(h => Hinge(h, e) - moment)];
            double[] capped = clay
                ? [p * held, Solve(h => Hinge(h, 0) - moment - Below(h), p * held), Solve(h => Hinge(h, 0) - 2 * moment)]
                : [1.5 * p * length * length, 0.5 * p * length * length + moment / length, Solve(h => Hinge(h, 0) - 2 * moment)];

            Assert.Equal(1, broms.FreeHead(e, moment).Shear / free.Min(), 5);
            Assert.Equal(1, broms.FixedHead(moment).Shear / capped.Min(), 5);
            Assert.InRange(broms.FreeHead(e, moment).Depth, 0, length);

            double Hinge(double h, double height) => h * (height + (clay ? arm + h / p / 2 : 2 * Math.Sqrt(2 * h / (3 * p)) / 3));

            double Below(double h) => p * Math.Pow(held - h / p, 2) / 4;
        }

        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
    }

    [Fact]
    public void Water_and_a_soft_top_layer_each_weaken_a_pile_sideways()
    {
        var pile = new Pile(PileInstallation.Bored, 0.5, 0, 10);

        Assert.True(Shear([Sand], 0.5) < 0.95 * Shear([Sand], null));
        Assert.True(Shear([Sand with { Thickness = 2, UndrainedStrength = 10 }, Sand], null) < 0.95 * Shear([Sand], null));

        double Shear(SoilLayer[] layers, double? water) => new Broms(pile, new GroundProfile(layers, water), Drainage.Undrained).FreeHead(0, 150).Shear;
    }

    [Fact]
    public void Clay_that_ends_above_the_first_one_and_a_half_diameters_holds_nothing()
    {
        var broms = new Broms(new Pile(PileInstallation.Bored, 1, 0, 1.2), new GroundProfile([Sand with { UndrainedStrength = 50 }], null),
            Drainage.Undrained);

        Assert.Equal(0, broms.FreeHead(1, 100).Shear);
        Assert.Equal(0, broms.FixedHead(100).Shear);
    }

    [Theory]
    [InlineData(-2000)]
    [InlineData(9000)]
    public void Cage_beyond_its_axial_strength_has_no_moment(double axialForce) =>
        Assert.Equal(0, new PileCage(0.5, new ConcreteProperties(25), new() { Count = 8, Diameter = 16 }, 0.18).MomentResistance(axialForce));

    [Fact]
    public void Group_efficiency_is_Converse_Labarre_in_clay_and_the_block_in_sand()
    {
        Assert.Equal(1 - 18.435 / 90 * 12 / 9, PileGroups.AxialEfficiency(3, 3, 3, fineSoil: true), 4);
        Assert.Equal((36 + Math.PI) / (16 * Math.PI), PileGroups.AxialEfficiency(4, 4, 3, fineSoil: false), 9);
        Assert.Equal(1, PileGroups.AxialEfficiency(1, 1, 3, fineSoil: true), 9);
        Assert.Equal(PileGroups.AxialEfficiency(3, 2, 3, fineSoil: true), PileGroups.AxialEfficiency(2, 3, 3, fineSoil: true));
    }

    [Fact]
    public void Beam_on_stiff_piles_is_a_continuous_beam_and_on_soft_ones_a_rigid_one()
    {
        var (stiff, soft) = (Loaded(1e12), Loaded(1e-2));

        Assert.Equal(1.25 * 40, stiff.Reactions[1], 0.1);
        Assert.Equal(10 * 16 / 8.0, stiff.Moment, 0.1);
        Assert.Equal(80 / 3.0, soft.Reactions[1], 0.01);

        static BeamResponse Loaded(double stiffness)
        {
            var beam = new BeamOnPiles(8, [0, 4, 8], [stiffness, stiffness, stiffness], 1e5);
            var loads = beam.Unloaded();
            beam.Add(loads, 0, 8, 80);
            return beam.Solve(loads);
        }
    }

    private static double Solve(Func<double, double> rising, double high = 1e6)
    {
        var low = 0.0;
        for (var i = 0; i < 70; i++) (low, high) = rising((low + high) / 2) < 0 ? ((low + high) / 2, high) : (low, (low + high) / 2);
        return low;
    }
}
