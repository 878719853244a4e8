using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Xlam;

namespace ReconstructionSuite.Services.Timber.Xlam;

/// <summary>Lists the defaults on which the checks of any X-LAM type rest.</summary>
internal static class XlamAssumptions
{
    /// <param name="setting">The path of the type's <c>xlam</c>.</param>
    public static void State(string type, string setting, XlamPanel panel, FindingsBuilder findings)
    {
        var (options, layers) = (panel.Options, string.Join('-', panel.Layup.Layers.Select(layer => FormattableString.Invariant($"{layer:0.#}"))));
        findings.Assume($"{setting}.layup", "xlam.assume.layup", type, panel.Name, layers, panel.Boards.Class, panel.Frk);
        findings.Assume($"{setting}.serviceClass", "xlam.assume.service-class", type, options.ServiceClass, XlamPanel.Kdef(options.ServiceClass));
        findings.Assume($"{setting}.panelWidth", "xlam.assume.panel-width", type, options.PanelWidth);
        findings.Assume($"{setting}.fireResistance", options.FireResistance > 0 ? "xlam.assume.fire" : "xlam.assume.no-fire", type, options.FireResistance);
        findings.Assume("catalogue.connectors", "xlam.assume.products");
    }
}
