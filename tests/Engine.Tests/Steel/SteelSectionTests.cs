using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Steel;

namespace ReconstructionSuite.Engine.Tests.Steel;

public class SteelSectionTests
{
    /// <summary>In cm. The I sections are those of the reference cases.</summary>
    [Theory]
    [InlineData("IPE120", 13.21, 317.8, 27.67, 1.74, 60.73, 13.58)]
    [InlineData("IPE400", 84.46, 23130, 1318, 51.08, 1307, 229)]
    [InlineData("HEA 200", 53.8, 3692, 1336, 20.98, 429.5, 203.8)]
    [InlineData("heb340", 170.9, 36660, 9690, 257.2, 2408, 985.7)]
    [InlineData("SHS100x5", 18.4, 271, 271, 441, 64.6, 64.6)]
    [InlineData("RHS200x100x6", 33.6, 1703, 577, 1417, 213, 132)]
    [InlineData("CHS244.5x10", 73.67, 5073, 5073, 10146, 550, 550)]
    public void Properties_computed_from_the_dimensions_are_those_of_the_tables(
        string name, double area, double iy, double iz, double it, double plasticY, double plasticZ)
    {
        var section = SteelSections.Find(name, new())!;

        double[] ratios =
        [
            section.Area * 1e4 / area, section.Iy * 1e8 / iy, section.Iz * 1e8 / iz, section.It * 1e8 / it, section.PlasticY * 1e6 / plasticY,
            section.PlasticZ * 1e6 / plasticZ,
        ];
        Assert.All(ratios, ratio => Assert.Equal(1, ratio, 0.005));
    }

    [Fact]
    public void Each_rolled_series_grows_with_its_size()
    {
        foreach (var series in SteelSections.Names.Where(name => name[0] is 'I' or 'H').GroupBy(name => name[..3]))
        {
            var sections = series.Select(name => SteelSections.Find(name, new())!).ToList();
            Assert.All(sections.Zip(sections.Skip(1)), pair => Assert.True(pair.Second.Area > pair.First.Area && pair.Second.Iy > pair.First.Iy));
        }
    }

    [Fact]
    public void A_profile_of_the_project_replaces_the_built_in_one_however_it_is_spelt()
    {
        var own = new SteelProfile { Shape = ProfileShape.RoundTube, Height = 100, Thickness = 5 };

        var section = SteelSections.Find("HEA200", new() { Profiles = new Dictionary<string, SteelProfile> { ["hea 200"] = own } });

        Assert.Equal(Math.PI * 0.095 * 0.005, section!.Area, 1e-12);
    }

    [Fact]
    public void A_deep_web_goes_from_class_1_to_class_4_as_the_compression_grows()
    {
        var (section, steel) = (SteelSections.Find("IPE600", new())!, SteelGrade.Of("S355", 0.019));

        Assert.Equal([1, 1, 2, 3, 4], ((double[])[-500, 300, 800, 2000, 4500]).Select(axial => SectionClass.Under(section, steel, axial)));
    }

    [Fact]
    public void No_resistance_is_negative_whatever_the_forces()
    {
        var random = new Random(5);
        foreach (var name in SteelSections.Names)
        {
            var resistance = new SectionResistance(SteelSections.Find(name, new())!, SteelGrade.Of("S355", 0), random.Next(1, 4));
            var (usage, length) = (3 * random.NextDouble(), 0.1 + 30 * random.NextDouble());
            double[] shares =
            [
                resistance.LeftAboutY(usage), resistance.LeftAboutZ(usage), resistance.LeftByTorque(usage * resistance.Torque),
                resistance.MomentYWithShear(SectionResistance.ShearLoss(usage)) / resistance.MomentY,
                FlexuralBuckling.AboutZ(resistance.Section, resistance.Steel, length).Chi,
                new LateralBuckling(resistance, LateralBuckling.Critical(resistance.Section, length, 1, resistance.Section.Height)).Chi,
            ];
            Assert.All(shares, share => Assert.InRange(share, 0, 1));
        }
    }
}
