using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;

namespace ReconstructionSuite.Services.Timber.Xlam;

/// <summary>The steps that the workings of X-LAM floors and walls share.</summary>
internal static class XlamWorking
{
    public static Working Factors(this Working working, XlamPanel panel, LoadDuration duration) =>
        working.Given("kmod", panel.Kmod(duration), "-", "timber.symbol.kmod").Given("γM", panel.GammaM, "-", "timber.symbol.gamma-m");

    /// <summary>Adds a characteristic strength and its design value, such as fmk and fmd for <c>fm</c>, to a working that has the factors.</summary>
    public static Working Strength(this Working working, string symbol, double characteristic, XlamPanel panel, LoadDuration duration) => working
        .Given(symbol + "k", characteristic, "MPa", "xlam.symbol.strength")
        .Step(symbol + "d", $"{{kmod}} · {{{symbol}k}} / {{γM}}", panel.Design(characteristic, duration), "MPa", "timber.symbol.design-strength");

    /// <summary>Adds Rd of some connectors: the least of their nails, their steel and their anchors.</summary>
    /// <param name="cyclic">The share of the nails' strength that counts.</param>
    public static Working Connectors(this Working working, ConnectorStrength connector, int count, double kmod, double cyclic) => working
        .Nails(connector, kmod).Given("kcy", cyclic, "-", "xlam.symbol.cyclic").Brittle(connector).Given("n", count, "-", "xlam.symbol.connectors")
        .Step("Rd", "{n} · min({kcy} · {Rn}, {Rb})", count * connector.Resistance(kmod, cyclic), "kN", "timber.symbol.resistance");

    /// <summary>Adds Rn, of one connector.</summary>
    public static Working Nails(this Working working, ConnectorStrength connector, double kmod)
    {
        if (connector.Product.TimberResistance is not null) working.Given("Rk", connector.Timber, "kN", "xlam.symbol.timber-side");
        else working.Given("nn", connector.Product.Nails, "-", "xlam.symbol.nails").Given("Fvk", connector.Nail.Capacity, "kN", "xlam.symbol.johansen")
            .Step("Rk", "{nn} · {Fvk}", connector.Timber, "kN", "xlam.symbol.timber-side");
        return working.JointFactors(kmod).Step("Rn", "{kmod} · {Rk} / {γM}", connector.Ductile(kmod), "kN", "xlam.symbol.nails-resistance");
    }

    /// <summary>Adds Rb, of one connector.</summary>
    public static Working Brittle(this Working working, ConnectorStrength connector)
    {
        working.Given("Rsk", connector.Product.SteelResistance, "kN", "xlam.symbol.steel");
        if (connector.Anchors is { } anchors) working.Given("Ra", anchors, "kN", "xlam.symbol.anchors");
        return working.Step("Rb", connector.Anchors is null ? "{Rsk} / 1.25" : "min({Rsk} / 1.25, {Ra})", connector.Brittle, "kN", "xlam.symbol.brittle");
    }

    public static Working JointFactors(this Working working, double kmod) =>
        working.Given("kmod", kmod, "-", "timber.symbol.kmod").Given("γM", TimberFactors.GammaConnection, "-", "timber.symbol.gamma-m");

    /// <summary>Adds what a fire takes from each face that it reaches.</summary>
    public static Working Burnt(this Working working, Charring fire, Laminate layers) => working
        .Given("tfi", fire.Minutes, "min", "xlam.symbol.fire-time").Given("hp", fire.Plasterboard, "mm", "xlam.symbol.plasterboard")
        .Given("dchar", fire.Depth(layers), "mm", "xlam.symbol.char").Given("d0", fire.Weakened, "mm", "xlam.symbol.zero-strength");
}
