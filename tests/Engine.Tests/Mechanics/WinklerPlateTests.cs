using ReconstructionSuite.Engine.Mechanics.Grillages;

namespace ReconstructionSuite.Engine.Tests.Mechanics;

public class WinklerPlateTests
{
    private const double Modulus = 30000, Bending = 2e5, Cell = 0.4;

    [Fact]
    public void Point_load_far_from_the_edges_sinks_as_Hertz_found()
    {
        var state = Plate(40, 40, Bending).Solve([new(8, 8, 500)], 50)!;

        Assert.Equal(1, (state.Pressures.Max() - 50) / (Modulus * 500 / (8 * Math.Sqrt(Modulus * Bending))), 0.03);
    }

    [Fact]
    public void Line_load_bends_it_as_a_long_beam()
    {
        var state = Plate(60, 4, Bending).Solve(Enumerable.Range(0, 4).Select(k => new PlateLoad(12, (k + 0.5) * Cell, 100 * Cell)), 50)!;

        Assert.Equal(100 * WinklerGrid.CharacteristicLength(Bending, Modulus, 1) / 4, state.Forces.Max(forces => forces.AtTo), 0.5);
        Assert.Equal(0, state.Forces.Max(forces => Math.Abs(forces.Twist)), 1e-6);
    }

    [Fact]
    public void Stiff_plate_loaded_outside_its_kern_bears_on_a_triangle_until_it_overturns()
    {
        var plate = Plate(30, 4, 1e9);

        Assert.Equal(2 * 480 / (6 * 1.6), plate.Solve([new(6, 0.8, 480, MomentX: 480 * 4)], 0)!.Pressures.Max(), 1.0);
        Assert.Null(plate.Solve([new(6, 0.8, 480, MomentX: 480 * 6.1)], 0));
        Assert.Null(plate.Solve([], -1));
    }

    private static WinklerPlate Plate(int columns, int rows, double bending)
    {
        var coverage = new double[columns, rows];
        for (var k = 0; k < coverage.Length; k++) coverage[k / rows, k % rows] = 1;
        return new WinklerPlate(coverage, Cell, Cell, bending, Modulus);
    }
}
