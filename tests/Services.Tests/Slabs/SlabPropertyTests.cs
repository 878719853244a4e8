using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Tests.Buildings;
using static ReconstructionSuite.Services.Tests.Slabs.SlabHouse;

namespace ReconstructionSuite.Services.Tests.Slabs;

public class SlabPropertyTests
{
    private const double Fcd = 0.85 * 25 / 1.5, Fyd = 450 / 1.15;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory, MemberData(nameof(Seeds))]
    public void The_scheduled_bars_carry_every_arrangement_of_the_loads_or_the_floor_says_that_none_fit(int seed)
    {
        var (type, spans) = Generate(seed);
        var house = Of(type, spans).Analyse();
        var (found, loads, slab) = (ConcreteStage.Run(house), house.Loads.AreaLoads["ground/floor"], type.Concrete!);

        Assert.All(found.OfSlabs(), check => Assert.True(check.Capacity >= 0));
        Assert.Equal(found.OfSlabs().Any(check => !check.Passed), found.Warnings.Any(note => note.Key == "slab.warn.no-design"));
        if (found.OfSlabs().Any(check => !check.Passed)) return;

        var (heavy, light) = (1.3 * loads.G1 + 1.5 * loads.G2 + 1.5 * loads.Imposed, loads.G1 + 0.8 * loads.G2);
        for (var pattern = 0; pattern < 1 << spans.Length; pattern++)
        {
            var pressures = spans.Select((_, i) => (pattern >> i & 1) == 1 ? heavy : light).ToArray();
            var supports = ThreeMoments(spans, pressures);
            foreach (var (i, length) in spans.Index())
            {
                var bars = found.Reinforcement.Where(set => set.Element == Bay(i + 1)).ToList();
                var (bottom, tops) = (bars.Single(set => set.Role == "slab.bars.bottom"), bars.FindAll(set => set.Role == "slab.bars.top"));
                var (near, far) = (supports[i], supports[i + 1]);
                var sagging = Enumerable.Range(0, 101).Select(step => step / 100.0)
                    .Max(s => near + (far - near) * s + pressures[i] * length * length * s * (1 - s) / 2);
                Assert.True(sagging <= Resistance(bottom), $"span {i}");
                Assert.True(-near <= Resistance(tops[0]) && -far <= Resistance(tops[^1]), $"supports of span {i}");

                // Past the widest band that there can be, the ribs are on their own.
                var at = Box.Thickness / 2 + (slab.Ribs is null ? 0 : length / 8);
                Assert.True(Shear(near, far) <= Unlinked(Moment(near, far) < 0 ? tops[0] : bottom), $"near shear of span {i}");
                Assert.True(Shear(far, near) <= Unlinked(Moment(far, near) < 0 ? tops[^1] : bottom), $"far shear of span {i}");

                double Shear(double here, double there) => Math.Abs(pressures[i] * (length / 2 - at) + (there - here) / length);

                double Moment(double here, double there) => here + (there - here) * at / length + pressures[i] * at * (length - at) / 2;
            }
        }

        static double Area(BarSet set) => Math.PI * set.Diameter * set.Diameter / 4 / set.Spacing!.Value;

        double Depth(BarSet set) => slab.Depth - 0.03 - set.Diameter / 2000;

        double Resistance(BarSet set) => Area(set) * Fyd / 1000 * (Depth(set) - Area(set) * Fyd / 1e6 / Fcd / 2);

        double Unlinked(BarSet set)
        {
            var (web, k) = (slab.Ribs is null ? 1 : 0.24, Math.Min(2, 1 + Math.Sqrt(0.2 / Depth(set))));
            var ratio = Math.Min(0.02, Area(set) / 1e6 / (web * Depth(set)));
            return 1000 * web * Depth(set) * Math.Max(0.12 * k * Math.Cbrt(100 * ratio * 25), 0.035 * Math.Pow(k, 1.5) * 5);
        }
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3)]
    public void A_quarter_turn_changes_no_check_and_no_steel(int seed)
    {
        var (type, spans) = Generate(seed);
        var house = Of(type, spans, storey => storey with { PointLoads = [new() { Name = "tank", At = new(1, 0.8), Permanent = 6 }] });
        var turned = house with
        {
            Storeys = [.. house.Storeys.Select(storey => storey.EachWall(wall => wall with { From = Turn(wall.From), To = Turn(wall.To) }) with
            {
                Floors = [.. storey.Floors.Select(floor => floor with { Outline = [.. floor.Outline.Select(Turn)], Span = floor.Span + 90 })],
                PointLoads = [.. storey.PointLoads.Select(load => load with { At = Turn(load.At) })],
            })],
        };

        Assert.Equal(Summary(house.Design()), Summary(turned.Design()));

        static Point Turn(Point point) => new(-point.Y, point.X);

        static List<string> Summary(StageFindings found) =>
        [
            .. found.OfSlabs().Select(check => $"{check.Id} {check.Utilisation:0.0000}").Order(),
            $"{found.Reinforcement.Sum(set => set.Count * set.Length * set.Diameter * set.Diameter):0.0}",
        ];
    }

    [Fact]
    public void Punching_of_a_footing_is_the_same_when_turned_and_never_has_a_negative_resistance()
    {
        var random = new Random(7);
        for (var i = 0; i < 200; i++)
        {
            var (c1, c2, depth, m1, m2) = (Next(0.2, 1), Next(0.2, 1), Next(0.2, 1), Next(-300, 300), Next(-300, 300));
            var slab = new Punching(
                ColumnPosition.Interior, c1, c2, depth, new ConcreteProperties(25), Next(0, 0.01), Next(0, 0.01))
            { InPlaneStress = Next(-20, 5) };
            var turned = slab with { C1 = c2, C2 = c1, RatioY = slab.RatioZ, RatioZ = slab.RatioY };
            var (worst, other) = (slab.InFooting(1500, 150, 1.2, m1, m2), turned.InFooting(1500, 150, 1.2, m2, m1));

            Assert.Equal(worst.Stress / worst.Resistance, other.Stress / other.Resistance, 9);
            Assert.True(slab.ConcreteResistance >= 0 && worst.Resistance > 0 && worst.Distance <= Math.Min(1.2, 2 * depth) + 1e-9);
        }

        double Next(double least, double most) => double.Lerp(least, most, random.NextDouble());
    }

    private static (FloorType Type, double[] Spans) Generate(int seed)
    {
        var random = new Random(seed);
        var type = (seed % 3 == 0 ? Solid : Ribbed) with { Finishes = 1 + 3 * random.NextDouble(), Category = seed % 4 == 0 ? UseCategory.C2 : UseCategory.A };
        return (type, [.. Enumerable.Range(0, 1 + seed % 4).Select(_ => Math.Round(2 + 4.5 * random.NextDouble(), 1))]);
    }

    /// <summary>Clapeyron's equations, by relaxation.</summary>
    private static double[] ThreeMoments(double[] spans, double[] pressures)
    {
        var moments = new double[spans.Length + 1];
        for (var sweep = 0; sweep < 50; sweep++)
        {
            for (var i = 1; i < spans.Length; i++)
            {
                var (a, b) = (spans[i - 1], spans[i]);
                moments[i] = -((pressures[i - 1] * a * a * a + pressures[i] * b * b * b) / 4 + a * moments[i - 1] + b * moments[i + 1]) / (2 * (a + b));
            }
        }

        return moments;
    }
}
