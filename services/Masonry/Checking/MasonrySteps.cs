using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Checking;

/// <summary>The lines of working that several checks share.</summary>
internal static class MasonrySteps
{
    public static Working Section(this Working working, PierSection section) =>
        working.Given("l", section.Length, "m", "masonry.symbol.length").Thickness(section.Thickness);

    public static Working Thickness(this Working working, double thickness) => working.Given("t", thickness, "m", "masonry.symbol.thickness");

    public static Working Factor(this Working working, MasonryStrengths masonry) => working.Given("γ", masonry.Factor, "", "masonry.symbol.factor");

    /// <summary>Gives γ and fd.</summary>
    public static Working Compression(this Working working, MasonryStrengths masonry) => working
        .Given("fk", masonry.Compression, "MPa", "masonry.symbol.fk")
        .Factor(masonry)
        .Step("fd", "{fk} / {γ}", masonry.DesignCompression, "MPa", "masonry.symbol.fd");

    /// <summary>Gives T and z.</summary>
    public static Working Straps(this Working working, StrappedState state) => working
        .Given("T", state.Tension, "kN", "existing-masonry.symbol.strap-tension").Given("z", state.Lever, "m", "existing-masonry.symbol.strap-lever");

    /// <summary>Gives λ. Needs t.</summary>
    public static Working Slenderness(this Working working, MasonryPier pier) => working
        .Given("h", pier.Model.ClearHeight, "m", "masonry.symbol.clear-height")
        .Given("ρ", pier.RestraintFactor, "", "masonry.symbol.restraint")
        .Step("λ", "{ρ} · {h} / {t}", pier.Slenderness, "", "masonry.symbol.slenderness");

    /// <summary>Gives fvk. Needs σn.</summary>
    public static Working SlidingStrength(this Working working, double stress, MasonryStrengths masonry)
    {
        var capped = double.IsFinite(masonry.ShearLimit);
        working.Given("fvk0", masonry.InitialShear ?? 0, "MPa", "masonry.symbol.fvk0");
        if (capped) working.Given("fvk,lim", masonry.ShearLimit, "MPa", "masonry.symbol.fvk-limit");
        return working.Step(
            "fvk", capped ? "max(0, min({fvk0} + 0.4 · {σn}, {fvk,lim}))" : "max(0, {fvk0} + 0.4 · {σn})",
            PierResistance.SlidingStrength(stress, masonry), "MPa", "masonry.symbol.fvk");
    }

    /// <summary>Gives Sa, and returns it.</summary>
    public static double Acceleration(this Working working, MasonryBuilding building, CarriedElement element)
    {
        var acceleration = NonStructural.Acceleration(building.Hazard, element);
        working.Given("agS", building.AgS, "g", "masonry.symbol.ags")
            .Given("Z", element.Elevation, "m", "masonry.symbol.elevation")
            .Given("H", element.BuildingHeight, "m", "masonry.symbol.building-height")
            .Given("Ta", element.Period, "s", "masonry.symbol.panel-period")
            .Given("T1", element.BuildingPeriod, "s", "masonry.symbol.building-period")
            .Step("Sa", "{agS} · max(1, 3 · (1 + {Z} / {H}) / (1 + (1 - {Ta} / {T1})^2) - 0.5)", acceleration, "g", "masonry.symbol.sa");
        return acceleration;
    }

    public static string AxialKey(SectionPlace place) => place == SectionPlace.Top ? "masonry.symbol.n-top" : "masonry.symbol.n-base";
}
