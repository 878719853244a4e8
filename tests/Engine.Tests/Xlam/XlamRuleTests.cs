using ReconstructionSuite.Engine.Codes.Xlam;

namespace ReconstructionSuite.Engine.Tests.Xlam;

public class XlamRuleTests
{
    [Fact]
    public void The_gamma_method_tends_to_the_rigid_section_on_a_long_span_and_no_fire_adds_strength()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 200; trial++)
        {
            var layers = new Laminate([.. Enumerable.Range(0, random.Next(1, 9)).Select(i => Board(random.Next(15, 41), i == 0 || random.Next(2) == 0))]);
            var (rigid, slender) = (layers.Rigid(), layers.Flexible(1000));
            Assert.Equal(1, slender.Stiffness / rigid.Stiffness, 1e-4);
            Assert.Equal(1, slender.Modulus / rigid.Modulus, 1e-4);
            Assert.InRange(layers.Flexible(2).Stiffness, 0, rigid.Stiffness * (1 + 1e-9));
            var fire = new Charring(random.Next(240), 0.65, 7, random.Next(2) == 0);
            Assert.InRange(fire.Residual(layers, random.Next(2) == 0).Rigid().Stiffness, 0, rigid.Stiffness * (1 + 1e-9));
        }
    }

    [Fact]
    public void Plasterboard_delays_the_char_and_then_doubles_its_rate() =>
        Assert.Equal(1.3 * (30 - 21), new Charring(30, 0.65, 7, true, 12.5).Depth(new([Board(40, true), Board(20, false), Board(40, true)])), 9);

    [Fact]
    public void The_pressure_under_a_panel_grows_without_a_jump_as_it_starts_to_lift()
    {
        var rocking = Rocking.Centred(4, 3.6);
        Assert.Equal(25, rocking.Pressure(100, 0), 9);
        Assert.Equal(250, rocking.Pressure(100, 180 - 1e-6), 3);
        Assert.Equal(250, rocking.Pressure(100, 180 + 1e-6), 3);
        Assert.Equal(10, rocking.Tension(-20, 0), 9);
        Assert.Equal(0, rocking.Pressure(-20, 0), 9);
    }

    private static Ply Board(double thickness, bool along) => new(thickness, along, along ? 11000 : 0, along ? 690 : 50);
}
