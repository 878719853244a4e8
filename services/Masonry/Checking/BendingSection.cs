using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;

namespace ReconstructionSuite.Services.Masonry.Checking;

/// <summary>A plain or reinforced section in bending, in or out of the wall's plane.</summary>
/// <param name="Steel">Null for plain masonry. Its bars lie symmetrically, so both senses of the moment are alike.</param>
internal sealed record BendingSection(PierSection Outline, ReinforcedSection? Steel, MasonryStrengths Masonry)
{
    /// <summary>Vertical bars lie on the wall's mid-plane.</summary>
    /// <param name="steelArea">mm² in all; null for plain masonry.</param>
    public static BendingSection OutOfPlane(PierSection section, double? steelArea, MasonryStrengths masonry) => new(
        section.Turned,
        steelArea is { } area ? new ReinforcedSection(section.Turned, [new(section.Thickness / 2, area)], ReinforcedMasonry.SteelStrength) : null,
        masonry);

    /// <summary>Its state under an axial force, if it has strips or ribbons.</summary>
    public Func<double, StrappedState>? Strapped { get; init; }

    public double Resistance(double axialForce) =>
        Steel?.Bending(axialForce, Masonry) ?? Strapped?.Invoke(axialForce).Moment ?? PierResistance.Bending(Outline, axialForce, Masonry);

    /// <summary>Gives MRd. Needs N.</summary>
    /// <param name="depth">The symbol of the outline's length, in braces.</param>
    /// <param name="width">That of its thickness.</param>
    public Working Show(Working working, double axialForce, string depth, string width)
    {
        var resistance = Resistance(axialForce);
        working.Compression(Masonry);
        if (Strapped?.Invoke(axialForce) is { Tension: > 0 } strapped)
        {
            return working.Straps(strapped).Step("Fm", "{N} + {T}", axialForce + strapped.Tension, "kN", "masonry.symbol.masonry-force").Step(
                "MRd", $"{{Fm}} / 2 · ({depth} - {{Fm}} / (1000 · 0.85 · {{fd}} · {width})) + {{T}} · {{z}}", resistance, "kN·m", "masonry.symbol.mrd");
        }

        if (Steel is null)
        {
            return working.Step("σ0", $"{{N}} / (1000 · {depth} · {width})", Outline.Stress(axialForce), "MPa", "masonry.symbol.mean-stress")
                .Step("MRd", $"max(0, {{N}} · {depth} / 2 · (1 - {{σ0}} / (0.85 · {{fd}})))", resistance, "kN·m", "masonry.symbol.mrd");
        }

        working.Given("As", Steel.Bars.Sum(bar => bar.Area), "mm²", "masonry.symbol.vertical-steel")
            .Given("fyd", Steel.SteelStrength, "MPa", "masonry.symbol.fyd");
        if (Steel.Ultimate(axialForce, Masonry) is not { } state) return working.Given("MRd", 0, "kN·m", "masonry.symbol.axial-exceeded");

        return working.Given("Fs", state.SteelForce, "kN", "masonry.symbol.steel-force")
            .Given("Ms", state.SteelMoment, "kN·m", "masonry.symbol.steel-moment")
            .Step("Fm", "{N} - {Fs}", state.MasonryForce, "kN", "masonry.symbol.masonry-force")
            .Step("y", $"{{Fm}} / (1000 · 0.85 · {{fd}} · {width})", state.Block, "m", "masonry.symbol.block")
            .Step("MRd", $"max(0, {{Fm}} · ({depth} - {{y}}) / 2 + {{Ms}})", resistance, "kN·m", "masonry.symbol.mrd");
    }
}
