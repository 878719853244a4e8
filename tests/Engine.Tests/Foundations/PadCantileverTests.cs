using ReconstructionSuite.Engine.Codes.Foundations;

namespace ReconstructionSuite.Engine.Tests.Foundations;

public class PadCantileverTests
{
    /// <summary>600 kN on a pad 3 m long that weighs 10 kN/m, cut 0.5 m from its centre.</summary>
    [Theory]
    [InlineData(0, 200, 100)]
    [InlineData(0.5, 1000 / 3.0, 1600 / 9.0)]
    [InlineData(1.25, 600, 450)]
    [InlineData(-1, 0, 0)]
    public void Overhang_takes_the_part_of_the_linear_pressure_that_lies_under_it(double eccentricity, double shear, double moment)
    {
        var beyond = new PadCantilever(600, eccentricity, 3, -10).Beyond(0.5, 0.5);

        Assert.Equal(shear - 10, beyond.Shear, 1e-9);
        Assert.Equal(moment - 5, beyond.Moment, 1e-9);
    }
}
