using System.Text.Json;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Procedures;
using ReconstructionSuite.Engine.Procedures.Concrete;

namespace ReconstructionSuite.Engine.Tests.Concrete;

public class PlaneSectionsTests
{
    private static readonly SectionLaws C30 = SectionLaws.Of(new(30));

    private static readonly Point[] Ell = [new(0, 0), new(0.6, 0), new(0.6, 0.25), new(0.25, 0.25), new(0.25, 0.5), new(0, 0.5)];

    private static readonly SectionBar[] EllBars = [new(0.05, 0.05, 500), new(0.55, 0.05, 300), new(0.55, 0.2, 200), new(0.2, 0.45, 400), new(0.05, 0.45, 200)];

    [Fact]
    public void Uneven_section_resists_the_same_when_turned_a_quarter_with_its_loads()
    {
        var random = new Random(1);
        var section = new ConcreteSection(Ell, EllBars);
        var turned = new ConcreteSection(
            [.. Ell.Select(corner => new Point(-corner.Y, corner.X))], EllBars.Select(bar => new SectionBar(-bar.Y, bar.X, bar.Area)));
        for (var i = 0; i < 40; i++)
        {
            var (n, x, y) = (random.Next(-900, 5000), random.Next(-200, 200), random.Next(-200, 200));
            var resistance = new PlaneSections(section, C30).Resistance(n, x, y);

            Assert.True(resistance >= 0);
            Assert.Equal(resistance, new PlaneSections(turned, C30).Resistance(n, y, -x), 1e-3);
            Assert.Equal(new CrackedSection(section, n, x, y).Stresses.Steel, new CrackedSection(turned, n, y, -x).Stresses.Steel, 1e-3);
        }
    }

    [Theory]
    [InlineData(0.6, 0.8, 800)]
    [InlineData(-0.8, 0.6, -200)]
    [InlineData(0, -1, 2000)]
    public void Skew_strain_plane_has_the_resultants_of_a_fine_mesh_of_fibres(double x, double y, double axialForce)
    {
        const double Cell = 0.005;
        var state = new PlaneSections(new(Ell, EllBars), C30).Towards(x, y, axialForce)!.Value;
        var cells = (from i in Enumerable.Range(0, 120)
                     from j in Enumerable.Range(0, 100)
                     where i < 50 || j < 50
                     select new Point((i + 0.5) * Cell, (j + 0.5) * Cell)).ToList();
        var (centreX, centreY, top) = (cells.Average(cell => cell.X), cells.Average(cell => cell.Y), Ell.Max(corner => corner.X * x + corner.Y * y));
        double Strain(double atX, double atY) => state.Curvature * (atX * x + atY * y - top + state.NeutralAxis);
        var forces = cells.Select(cell => (cell.X, cell.Y, Force: 17000 * Cell * Cell
            * (1 - Math.Pow(1 - Math.Clamp(Strain(cell.X, cell.Y) / 0.002, 0, 1), 2))))
            .Concat(EllBars.Select(bar => (bar.X, bar.Y, Force: bar.Area * Math.Clamp(200 * Strain(bar.X, bar.Y), -0.45 / 1.15, 0.45 / 1.15)))).ToList();

        Assert.Equal(0.0035, state.Curvature * state.NeutralAxis, 1e-9);
        Assert.Equal(axialForce, forces.Sum(fibre => fibre.Force), 1.0);
        Assert.Equal(state.MomentX, forces.Sum(fibre => fibre.Force * (fibre.Y - centreY)), 0.3);
        Assert.Equal(state.MomentY, forces.Sum(fibre => fibre.Force * (fibre.X - centreX)), 0.3);
    }

    [Theory]
    [InlineData(SectionLimit.Ultimate, 0.3, 0.3, 115)]
    [InlineData(SectionLimit.Ultimate, 0.25, 0.9, 450)]
    [InlineData(SectionLimit.FirstYield, 0.3, 0.3, 115)]
    [InlineData(SectionLimit.FirstYield, 0.25, 0.9, 450)]
    [InlineData(SectionLimit.FirstYield, 0.4, 0.6, 200)]
    public void Surface_never_promises_more_than_the_exact_resistance(SectionLimit limit, double width, double depth, double bar)
    {
        var random = new Random(2);
        var bars = from x in new[] { 0.05, width - 0.05 } from y in new[] { 0.05, depth / 2, depth - 0.05 } select new SectionBar(x, y, bar);
        var solver = new PlaneSections(ConcreteSection.Rectangle(width, depth, bars), C30, limit);
        var surface = new InteractionSurface(solver, width, depth);
        for (var i = 0; i < 300; i++)
        {
            var (n, x, y) =
                (double.Lerp(-solver.TensileResistance, solver.SquashLoad, random.NextDouble()), random.NextDouble() * depth, random.NextDouble() * width);

            Assert.InRange(surface.UtilisationBound(n, x, y) * solver.Resistance(n, x, y) / double.Hypot(x, y), 1, double.MaxValue);
        }
    }

    [Theory]
    [InlineData("""{ "width": 0.3, "depth": 0.5, "diameter": 1 }""", 0.1, "section")]
    [InlineData("""{ "width": 0.3 }""", 0.1, "section.depth")]
    [InlineData("""{ "polygon": [[0, 0], [1, 1], [2, 0], [0, 1]] }""", 0.1, "section.polygon")]
    [InlineData("""{ "width": 0.3, "depth": 0.5 }""", 50, "bars[0]")]
    public void Section_that_makes_no_sense_is_refused_by_its_place(string shape, double barX, string path)
    {
        var input =
            FormattableString.Invariant($$"""{ "state": "ultimate", "fck": 25, "section": {{shape}}, "bars": [{ "x": {{barX}}, "y": 0.05, "area": 200 }] }""");

        var error = Assert.Throws<BadInputException>(() => new SectionProcedure().Run(JsonElement.Parse(input), new ProcedureContext()));

        Assert.Equal(path, Assert.Single(error.Problems).Path);
    }
}
