using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Xlam;

namespace ReconstructionSuite.Services.Timber.Xlam;

/// <summary>Shear in the plane of a wall or a floor. The workings come with v, the flow in kN/m.</summary>
internal static class PanelShear
{
    public static Check Net(CheckRule rule, string element, string combination, XlamPanel panel, double flow, LoadDuration duration, Working working)
    {
        var stress = panel.AsWall.NetShearStress(flow);
        working.Given("tnet", Math.Min(panel.Layers.Along, panel.Layers.Across), "mm", "xlam.symbol.net-thickness")
            .Step("τ", "{v} / {tnet}", stress, "MPa", "timber.symbol.shear-stress").Factors(panel, duration)
            .Strength("fvnet", panel.Layup.FvNetK, panel, duration);
        return rule.Apply(element, combination, stress, panel.Design(panel.Layup.FvNetK, duration), working);
    }

    public static Check Torsion(CheckRule rule, string element, string combination, XlamPanel panel, double flow, LoadDuration duration, Working working)
    {
        var stress = panel.AsWall.TorsionStress(flow);
        working.Given("nc", panel.Layers.Crossings, "-", "xlam.symbol.crossings").Given("ab", panel.Layup.BoardWidth, "mm", "xlam.symbol.board-width")
            .Step("τtor", "3 · {v} / ({nc} · {ab})", stress, "MPa", "xlam.symbol.torsion-stress")
            .Factors(panel, duration).Strength("ftor", panel.Layup.FtorK, panel, duration);
        return rule.Apply(element, combination, stress, panel.Design(panel.Layup.FtorK, duration), working);
    }
}
