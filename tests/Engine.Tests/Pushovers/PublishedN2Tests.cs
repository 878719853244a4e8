using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Pushovers;

namespace ReconstructionSuite.Engine.Tests.Pushovers;

/// <summary>The brick house of the Storey additions handbook (e.m.e., 2018), chapter 5, before its storey is added.</summary>
public class PublishedN2Tests
{
    private static readonly Oscillator House = new(1.217, 435.65);

    /// <summary>TC = 1.05 · TC*^0.67, on soil C.</summary>
    private static readonly double Corner = 1.05 * Math.Pow(0.365, 0.67);

    private static readonly LimitStateHazard LifeSafety = new(475, 0.258, 2.423, 0.365, 1.325, Corner / 0.365, 1, 1.325, Corner / 3, Corner, 2.632);

    [Theory]
    [InlineData(637_157, 1167.9, 0.164, 7.755, 2.89, 15.9, 14.0, 0.88)]
    [InlineData(567_503, 1163.1, 0.174, 8.017, 3.00, 17.8, 14.3, 0.80)]
    [InlineData(908_983, 1644.8, 0.137, 7.038, 1.86, 9.6, 14.0, 1.46)]
    [InlineData(809_609, 1644.2, 0.145, 7.258, 1.92, 10.8, 14.3, 1.32)]
    public void Each_row_follows_from_its_bilinear_to_a_unit_of_the_last_digit(
        double stiffness, double force, double period, double acceleration, double qStar, double demand, double capacity, double ratio)
    {
        var n2 = new N2(House, new Bilinear(force, force / stiffness, capacity / 1000 / House.Participation), LifeSafety);

        Assert.Equal(period, n2.Period, 0.001);
        Assert.Equal(acceleration, Units.Gravity * n2.Acceleration, 0.016); // One half unit of the printed ag moves it by this.
        Assert.Equal(qStar, n2.QStar, 0.01);
        Assert.Equal(demand, 1000 * n2.Demand, 0.1);
        Assert.Equal(ratio, capacity / 1000 / n2.Demand, 0.01);
    }
}
