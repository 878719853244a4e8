using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Tests.Input;

namespace ReconstructionSuite.Engine.Tests.Xlam;

public class XlamInputTests
{
    [Fact]
    public void A_project_has_its_own_class_and_layup()
    {
        var building = With("thickness: 0.11", """
            catalogue:
              layups: { mine: { layers: [35, 40, 35], frk: 1.25 } }
              timberClasses:
                C24: { fmk: 26, ft0k: 14, fc0k: 21, fc90k: 3, fvk: 4, e0Mean: 12000, e005: 8000, gMean: 690, densityK: 380, densityMean: 450 }
            """).Building();
        var panel = new XlamPanel(CodeEdition.NTC2018, building, "fir", 0.11, new XlamWall());
        Assert.Equal(("mine", 1.25, 70), (panel.Name, panel.Frk, panel.Layers.Along));
        Assert.Equal(26, TimberProperties.Of((TimberMaterial)building.Materials["fir"]).Fmk);
    }

    [Theory]
    [InlineData("thickness: 0.11", "", "wallTypes.panel.thickness")]
    [InlineData("thickness: 0.1, xlam: { layup: XL120 }", "", "wallTypes.panel.thickness")]
    [InlineData("thickness: 0.1, xlam: { layup: XL101 }", "", "wallTypes.panel.xlam.layup")]
    [InlineData("thickness: 0.1, xlam: { connectors: [HD21] }", "", "wallTypes.panel.xlam.connectors")]
    [InlineData("thickness: 0.1, reinforcement: {}", "", "wallTypes.panel.reinforcement")]
    [InlineData("thickness: 0.1", "catalogue: { layups: { mine: { layers: [40, 20] } } }", "catalogue.layups.mine.layers")]
    [InlineData("thickness: 0.1", "catalogue: { connectors: { mine: { kind: holdDown, nails: 9, steelResistance: 40, kser: 900 } } }",
        "catalogue.connectors.mine.anchors")]
    public void What_cannot_be_bought_or_would_be_ignored_is_refused(string wall, string more, string path) =>
        Assert.Equal(path, With(wall, more).Problem().Path);

    private static string With(string wall, string more) => Sample.House
        .With("materials:\n", "materials:\n  fir: { kind: timber, class: C24 }\n")
        .With("wallTypes:\n", $"{more}\nwallTypes:\n  panel: {{ material: fir, {wall} }}\n");
}
