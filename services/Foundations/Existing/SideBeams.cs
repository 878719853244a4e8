using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>The two new beams beside a strip, and the bars that clamp them to it. Shear friction follows EN 1992-1-1 6.2.5.</summary>
internal sealed class SideBeams(SolvedStrip strip, SideBeamWork work, FindingsBuilder findings)
{
    /// <summary>μ against roughened concrete, and against masonry.</summary>
    private const double OnConcrete = 0.7, OnMasonry = 0.4;

    /// <summary>m: the most between two jacks under a widening, and the room to work beside a beam.</summary>
    private const double JackSpacing = 1.5, WorkingRoom = 0.3;

    private static readonly CheckRule Ties = new("footing.cross-ties", CheckKind.Strength, "EN 1992-1-1 6.2.5", "kN/m");
    private static readonly CheckRule Face = new("footing.clamping", CheckKind.Strength, "EN 1992-1-1 6.2.5", "kPa");
    private static readonly IReadOnlyList<SpacedBars> TieSizes = Rebar.Spaced([16, 20, 24], [1, 0.75, 0.6, 0.5, 0.4, 0.3, 0.2]);

    private readonly FootingScheme scheme = strip.Scheme;
    private readonly string id = strip.Scheme.Id + "/side-beams";

    private double Friction => strip.Old.Material is MasonryMaterial ? OnMasonry : OnConcrete;

    public void Design()
    {
        if (strip.Bases.Count == 0) return;

        var (side, height, length) = (scheme.SideWidth, scheme.Own.Height, strip.NetLength);
        strip.Design.RequireRoomForBars($"works[{work.Name}]", Math.Min(side, height));
        new BeamReinforcement(strip.Design, side, height, work.Bars, work.Stirrups)
            .Check(id, 2 * length, StripSections.Demand(strip, scheme.SideShare / 2), _ => [], findings);
        Clamp(length);
        Measure(side, height, length);
    }

    /// <summary>What the ground or the piles push one beam up with, kN/m.</summary>
    private double Lift(LoadedBase loaded) => Math.Max(0, strip.Intensity(loaded) - strip.LeastKept(loaded)) * (scheme.Piles is { } piles
        ? 0.5 + loaded.Base.Load.EccentricityB / piles.Gauge
        : scheme.SideWidth / scheme.Base.Width * (1 + 6 * loaded.Base.Load.EccentricityB / scheme.Base.Width));

    /// <summary>The lower row holds the moment about the face of the wall, and both rows press the beam on to the old footing.</summary>
    private void Clamp(double length)
    {
        var worst = strip.Bases.MaxBy(Lift)!;
        var (force, height, fyd) = (Lift(worst), scheme.Own.Height, strip.Design.Strengths.Fyd);
        var lever = scheme.SideWidth / 2 + strip.Old.Overhang(strip.Strip);
        var pull = force * (lever / (0.8 * height) + 1 / (2 * Friction));
        var ties = work.Ties ?? TieSizes.FirstOrDefault(size => Resistance(size) >= pull, TieSizes[^1]);
        findings.Add(Ties.Apply(id, worst.Loading.Combination, pull, Resistance(ties), Start()
            .Given("e", lever, "m", "footing.symbol.lever")
            .Step("T_Ed", "{F} · ({e} / (0.8 · {h}) + 1 / (2 · {μ}))", pull, "kN/m", "foundation.symbol.demand")
            .Given("A_s", Rebar.AreaPerMetre(ties), "mm²/m", "footing.symbol.tie-row")
            .Given("f_yd", fyd, "MPa", "foundation.symbol.fyd")
            .Step("T_Rd", "{A_s} · {f_yd} / 1000", Resistance(ties), "kN/m", "foundation.symbol.resistance")));

        var (stress, strength) = (force / (Friction * height), StripSections.DesignStrength(strip.Old));
        findings.Add(Face.Apply(id, worst.Loading.Combination, stress, strength, Start()
            .Step("σ", "{F} / ({μ} · {h})", stress, "kPa", "foundation.symbol.demand").Given("f_d", strength, "kPa", "footing.symbol.old-strength")));

        var (count, hooks) = (2 * Math.Ceiling(length / ties.Spacing), 2 * strip.Design.Strengths.AnchorageLength(ties.Diameter));
        findings.Add(new BarSet(id, ReinforcedPart.Footing, "footing.bars.ties", ties.Diameter, count, scheme.Own.Width + hooks)
        {
            Spacing = ties.Spacing,
            Designed = work.Ties is null,
        });
        findings.Add(new Supply(id, SupplyKind.GroutedBar, Messages.Get("footing.supply.holes", ties.Diameter)) { Count = count, Length = scheme.Own.Width });

        double Resistance(SpacedBars bars) => Units.BarForce(Rebar.AreaPerMetre(bars), fyd);

        Working Start() => new Working().Given("F", force, "kN/m", "footing.symbol.lift").Given("h", height, "m", "foundation.symbol.height")
            .Given("μ", Friction, "", "footing.symbol.face-friction");
    }

    private void Measure(double side, double height, double length)
    {
        var (footing, trench) = (scheme.Base, new Trench(id, 2 * length, findings));
        trench.Dig(side + WorkingRoom, footing.Depth + footing.Blinding, side * (Math.Min(height, footing.Depth) + footing.Blinding));
        trench.Cast(footing, side, height);
        if (work.Jacked)
        {
            var jacks = 2 * (scheme.Piles?.Pairs.Count ?? Math.Ceiling(length / JackSpacing));
            findings.Add(new Supply(id, SupplyKind.Jack, Messages.Get("footing.supply.jacks")) { Count = jacks });
        }

        findings.Add(new FootingShape(id, strip.Strip.Plan.Outline));
    }
}
