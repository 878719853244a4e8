using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Piling;

public class CanopyTests
{
    private const string Open = "wind: { canopy: { blockage: 0 } }",
        Roof = "[{ name: floor, type: floor, outline: [[0, 0], [5, 0], [5, 8], [0, 8]], span: 90 }]";

    private static readonly AnalysedBuilding Tracker = TestHouse.Example("tracker", "published");

    [Theory]
    [InlineData("Wdown(90°)", 0.2 + 23 / 30.0, -1)]
    [InlineData("Wdown(270°)", 0.2 + 23 / 30.0, 1)]
    [InlineData("Wup(90°)", -0.5 - 1.3 * 23 / 30, -1)]
    [InlineData("Wup(270°)", -0.5 - 1.3 * 23 / 30, 1)]
    public void Force_is_normal_to_a_single_slope_at_its_windward_quarter(string name, double coefficient, int side)
    {
        var (sin, cos) = double.SinCosPi(23 / 180.0);
        var (pressure, width) = (Tracker.Loads.Climate.PeakWindPressure, 4.24 / cos);
        var force = coefficient * pressure * 15 * width;
        var drag = -side * pressure * (2 * 0.01 * 15 * width + 1.4 * (15 * 0.15 + 5 * 0.14 * 1.15 / 2));
        var total = OnGround(Tracker, name);

        Assert.Equal(1, total.N / (force * cos), 3);

        // The frame's initial lean adds a little.
        Assert.InRange(Math.Sign(force) * (total.Hy - force * sin - drag), 0, 1);
        Assert.Equal(side * force * width / 4 + total.Hy * 1.15, total.My, 0.05);
    }

    [Fact]
    public void Two_slopes_are_loaded_together_and_one_at_a_time()
    {
        var canopy = TestHouse.Analyse(new TestFrame(1, 2, 1) { More = Open }.Yaml().With(Roof, """
            [{ type: floor, outline: [[0, 0], [5, 0], [5, 4], [0, 4]], span: 90, slope: { angle: 15, direction: 90 } },
                  { type: floor, outline: [[0, 4], [5, 4], [5, 8], [0, 8]], span: 90, slope: { angle: 15, direction: 270 } }]
            """));
        var pressure = canopy.Loads.Climate.PeakWindPressure;

        Assert.Equal(-0.8 * pressure * 40, OnGround(canopy, "Wup(90°)").N, 2);
        Assert.Equal(0.55 * pressure * 20, OnGround(canopy, "Wdown(270°, windward)").N, 2);

        // Suction on the leeward slope pulls the way the drag does.
        var pull = 0.8 * pressure * 20 * Math.Tan(15 * Math.PI / 180);
        Assert.InRange((OnGround(canopy, "Wup(90°, leeward)").Hy - OnGround(canopy, "Wup(90°)").Hy) / pull, 0.97, 1.03);
        Assert.Empty(canopy.Loads.Findings.NotChecked);
    }

    [Fact]
    public void Every_wind_leads_a_combination_with_the_least_weight_and_never_reverses()
    {
        var ultimate = Tracker.Loads.Combinations.Where(combination => combination.Kind == CombinationKind.Ultimate).ToList();
        var winds = Tracker.Loads.Cases.Index().Where(load => load.Item.Kind == LoadKind.WindCanopy).Select(load => load.Index).ToList();

        Assert.Equal(8, winds.Count);
        Assert.All(winds, wind => Assert.Contains(ultimate, combination => combination.Factors[0] == 1 && combination.Factors[wind] == 1.5));
        Assert.All(ultimate, combination => Assert.InRange(winds.Count(wind => combination.Factors[wind] != 0), 0, 1));
        Assert.DoesNotContain(ultimate, combination => combination.Factors.Any(factor => factor < 0));
    }

    [Fact]
    public void Canopy_of_two_storeys_is_refused() =>
        Assert.Equal("wind.canopy", Assert.Throws<BadInputException>(() => TestHouse.Analyse(new TestFrame(1, 1) { More = Open }.Yaml())).Problems[0].Path);

    /// <summary>The sum over the columns, with the moments about the middle of their feet.</summary>
    private static BaseForces OnGround(AnalysedBuilding building, string name)
    {
        var index = building.Loads.Cases.Index().Single(load => load.Item.Name == name).Index;
        var feet = building.Loads.Model.Joints.Where(joint => joint.Storey < 0).ToList();
        var centre = PointAlgebra.Mean([.. feet.Select(joint => joint.At)]);
        return feet.Select(joint => building.Analysis.BaseEffects[joint.Id].Cases[index] is var forces
            ? forces with { My = forces.My + forces.N * (joint.At.Y - centre.Y) }
            : default).Aggregate((a, b) => a + b);
    }
}
