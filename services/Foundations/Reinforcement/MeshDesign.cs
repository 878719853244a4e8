using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations;

namespace ReconstructionSuite.Services.Foundations.Reinforcement;

/// <summary>A metre of one layer of bars, with any that are added between them under a column.</summary>
/// <param name="Area">mm².</param>
internal sealed record MeshLayer(SpacedBars Bars, SpacedBars? Added, double Area, double EffectiveDepth, BendingResistance Ultimate, BendingResistance Elastic)
{
    /// <summary>A foundation stays elastic in an earthquake.</summary>
    public bool Carries(MeshDemand demand) => demand.Static.Value <= Ultimate.Moment && demand.Seismic.Value <= Elastic.Moment;
}

/// <summary>Chooses and checks the bars of pads and rafts. Of two layers that cross, the thinner lies outside.</summary>
internal sealed class MeshDesign
{
    /// <summary>m. NTC sets none for footings; this is the limit of EN 1992-1-1 9.3.1.1 for slabs.</summary>
    private const double WidestSpacing = 0.4;

    private static readonly double[] Diameters = [12, 14, 16, 18, 20, 22, 24, 26];

    private static readonly CheckRule Least = new("foundation.least-mesh", CheckKind.Rule, "NTC 7.2.5, 4.1.6.1.1", "mm²/m");
    private static readonly CheckRule Spacing = new("foundation.mesh-spacing", CheckKind.Rule, "EN 1992-1-1 9.3.1.1", "m");
    private static readonly CheckRule Shear = new("foundation.slab-shear", CheckKind.Strength, "NTC 4.1.2.3.5.1", "kN/m");

    private readonly FootingDesign design;
    private readonly Dictionary<SpacedBars, MeshLayer[]> strengthened = [];

    public MeshDesign(FootingDesign design)
    {
        this.design = design;
        Choices =
            [.. (design.Footing.Mesh is { } given ? [given] : Rebar.Spaced(Diameters, [0.25, 0.20, 0.15, 0.125, 0.10])).Select(bars => Layer(bars, null))];
        ShearDepth = Math.Max(0.02, Height - design.Cover - Math.Max(Diameters[^1], design.Footing.Mesh?.Diameter ?? 0) / 1000);
    }

    /// <summary>The lightest first.</summary>
    public IReadOnlyList<MeshLayer> Choices { get; }

    /// <summary>The mean effective depth of two layers of the thickest bars, m, so that shear and punching hold for any that are chosen.</summary>
    public double ShearDepth { get; }

    public bool Designed => design.Footing.Mesh is null;

    private double Height => design.Footing.Height;

    /// <summary>A layer, and then the same with one more bar of each size between each two of its own.</summary>
    public IReadOnlyList<MeshLayer> Strengthened(MeshLayer layer) => strengthened.TryGetValue(layer.Bars, out var known)
        ? known
        : strengthened[layer.Bars] = design.Footing.Existing
            ? [layer]
            : [layer, .. Diameters.Select(diameter => Layer(layer.Bars, layer.Bars with { Diameter = diameter }))];

    /// <param name="mainSteel">It is the tension steel of a cantilever, and so needs what a beam does.</param>
    public double LeastArea(MeshLayer layer, bool mainSteel) =>
        Math.Max(FootingDetailing.LeastMesh(Height), mainSteel ? 1e6 * design.Strengths.LeastBendingRatio * layer.EffectiveDepth : 0);

    public double ShearResistance(MeshLayer layer) => SectionShear.WithoutStirrups(design.Strengths, 1, ShearDepth, layer.Area);

    /// <summary>ρl of punching.</summary>
    public double Ratio(MeshLayer along, MeshLayer across) => Math.Sqrt(along.Area * across.Area) / (1e6 * ShearDepth);

    public Check CheckBending(string id, MeshPlace place, MeshLayer layer, MeshDemand demand)
    {
        var seismic = demand.Seismic.Value * layer.Ultimate.Moment > demand.Static.Value * layer.Elastic.Moment;
        var (moment, resistance) = seismic ? (demand.Seismic, layer.Elastic) : (demand.Static, layer.Ultimate);
        return place.Bending.Apply(
            id, moment.Combination, moment.Value, resistance.Moment,
            BeamChecks.Strengths(moment.Explain("M_Ed", "kN·m/m", "foundation.symbol.moment"), design.Strengths)
                .Given("d", layer.EffectiveDepth, "m", "foundation.symbol.effective-depth")
                .Given("A_s", layer.Area, "mm²/m", "foundation.symbol.mesh")
                .Given("x_n", resistance.NeutralAxis, "m", "foundation.symbol.neutral-axis")
                .Given("M_Rd", resistance.Moment, "kN·m/m", seismic ? "foundation.symbol.yield-moment" : "foundation.symbol.mesh-moment"));
    }

    /// <param name="directions">The shear each way, and the layer that holds it.</param>
    public Check CheckShear(string id, params (Peak Shear, MeshLayer Layer)[] directions)
    {
        var (shear, layer) = directions.MaxBy(direction => direction.Shear.Value / ShearResistance(direction.Layer));
        var working = shear.Explain("V_Ed", "kN/m", "foundation.symbol.shear")
            .Given("B", 1, "m", "foundation.symbol.unit-width")
            .Given("d", ShearDepth, "m", "foundation.symbol.effective-depth")
            .Given("A_s", layer.Area, "mm²/m", "foundation.symbol.mesh");
        return Shear.Apply(
            id, shear.Combination, shear.Value, ShearResistance(layer), BeamChecks.ExplainPlainShear(working, design.Strengths, 1, ShearDepth, layer.Area));
    }

    public IEnumerable<Check> CheckDetailing(string id, IReadOnlyList<(MeshLayer Layer, bool MainSteel)> layers)
    {
        var (layer, main) = layers.MaxBy(placed => LeastArea(placed.Layer, placed.MainSteel) / placed.Layer.Area);
        yield return Least.AtLeast(id, layer.Area, LeastArea(layer, main), new Working()
            .Given("A_s", layer.Area, "mm²/m", "foundation.symbol.mesh")
            .Given("h", Height, "m", "foundation.symbol.height")
            .Given("d", layer.EffectiveDepth, "m", "foundation.symbol.effective-depth")
            .Given("ρ_min", main ? design.Strengths.LeastBendingRatio : 0, "", "foundation.symbol.least-ratio")
            .Step("A_min", "1000000 · max(0.001 · {h}, {ρ_min} · {d})", LeastArea(layer, main), "mm²/m", "foundation.symbol.limit"));
        if (Designed) yield break;

        yield return Spacing.AtMost(id, layer.Bars.Spacing, WidestSpacing, new Working()
            .Given("s", layer.Bars.Spacing, "m", "foundation.symbol.mesh-spacing")
            .Given("s_max", WidestSpacing, "m", "foundation.symbol.limit"));
    }

    /// <summary>Bars that run from cover to cover, and are bent up at both ends.</summary>
    /// <param name="breadth">Over which they are spread, m.</param>
    public BarSet Schedule(string id, MeshPlace place, SpacedBars bars, double length, double breadth)
    {
        var hook = Math.Min(Height - 2 * design.Cover, design.Strengths.AnchorageLength(bars.Diameter));
        var run = length - 2 * design.Cover + 2 * hook;
        var laps = (Math.Ceiling(run / BeamSection.StockLength) - 1) * design.Strengths.LapLength(bars.Diameter);
        return new BarSet(id, ReinforcedPart.Footing, place.Role, bars.Diameter, (breadth - 2 * design.Cover) / bars.Spacing + 1, run + laps)
        {
            Spacing = bars.Spacing,
            Designed = Designed,
        };
    }

    private MeshLayer Layer(SpacedBars bars, SpacedBars? added)
    {
        var area = Rebar.AreaPerMetre(bars) + (added is null ? 0 : Rebar.AreaPerMetre(added));
        var depth = Math.Max(0.02, Height - design.Cover - 1.5 * Math.Max(bars.Diameter, added?.Diameter ?? 0) / 1000);
        var section = new RectangularSection(1, Height, [new(depth, area)]);
        return new(bars, added, area, depth, SectionBending.Resistance(section, design.Strengths, 0), SectionBending.FirstYield(section, design.Strengths, 0));
    }
}
