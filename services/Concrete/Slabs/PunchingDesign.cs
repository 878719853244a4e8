using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>What a column and a slab hand each other, kN and kN·m.</summary>
/// <param name="First">The moment of an eccentricity along the column's side c1.</param>
internal readonly record struct Transfer(string Combination, double Force, double First, double Second);

/// <summary>Punching at one column of a flat slab, with rings of upright links where the concrete is not enough.</summary>
/// <param name="nearEdge">u1 over the shortest perimeter that runs out to an edge of the slab, and at least 1.</param>
internal sealed class PunchingDesign(ConcreteBuilding building, string joint, Punching slab, double nearEdge, double thickness, double cover)
{
    /// <summary>A thinner slab cannot anchor links, m.</summary>
    private const double LeastThickness = 0.2;

    private const double FirstRing = 0.5, Hooks = 0.2;

    private static readonly double[] Diameters = [8, 10, 12, 14, 16];

    private double Depth => slab.EffectiveDepth;

    public void Run(IReadOnlyList<Transfer> transfers)
    {
        var worst = transfers.MaxBy(Effective);
        var force = Effective(worst);
        var (face, control) = (slab.Stress(force, slab.ColumnPerimeter), slab.Stress(force, slab.ControlPerimeter));
        var crushing = SlabRules.PunchingFace.Apply(joint, worst.Combination, face, slab.CrushingResistance, Start(worst, slab.ColumnPerimeter, face)
            .Given("fcd", slab.Concrete.Fcd, "MPa", "concrete.symbol.fcd")
            .Step("vRd,max", "0.4 · 0.6 · (1 - {fck} / 250) · {fcd}", slab.CrushingResistance, "MPa", "slab.symbol.punching-crushing"));

        var working = Start(worst, slab.ControlPerimeter, control)
            .Given("ρl", slab.SteelRatio, "", "slab.symbol.band-ratio")
            .Step("k", "min(2, 1 + √(0.2 / {d}))", SectionShear.SizeFactor(Depth), "", "concrete.symbol.size-factor")
            .Step("vRd,c", "max(0.12 · {k} · (100 · {ρl} · {fck})^(1 / 3), 0.035 · {k}^1.5 · √({fck}))", slab.ConcreteResistance, "MPa",
                "slab.symbol.punching-concrete");
        var resistance = CheckRule.Passes(control / slab.ConcreteResistance) ? slab.ConcreteResistance : Reinforce(force, control, working);
        var shear = SlabRules.PunchingControl.Apply(joint, worst.Combination, control, resistance, working);

        building.Findings.Add(crushing);
        building.Findings.Add(shear);
        building.Findings.Assume(null, "slab.assume.flat");
        if (!crushing.Passed || !shear.Passed) building.Findings.Warn(joint, "slab.warn.punching");
    }

    /// <summary>β·VEd, with β never under the simple value for the column's position.</summary>
    private double Effective(Transfer transfer) =>
        nearEdge * Math.Max(slab.SimpleBeta * transfer.Force, slab.WithMoments(transfer.Force, transfer.First, transfer.Second, 2 * Depth));

    private Working Start(Transfer transfer, double perimeter, double stress) => new Working()
        .Given("VEd", transfer.Force, "kN", "slab.symbol.punching-force")
        .Given("M1", transfer.First, "kN·m", "slab.symbol.punching-moment")
        .Given("M2", transfer.Second, "kN·m", "slab.symbol.punching-moment")
        .Given("ke", nearEdge, "", "slab.symbol.near-edge")
        .Given("βV", Effective(transfer), "kN", "slab.symbol.effective-force")
        .Given("d", Depth, "m", "concrete.symbol.effective-depth")
        .Given("u", perimeter, "m", "slab.symbol.perimeter")
        .Step("vEd", "{βV} / (1000 · {u} · {d})", stress, "MPa", "slab.symbol.punching-stress")
        .Given("fck", slab.Concrete.Fck, "MPa", "concrete.symbol.fck");

    /// <returns>The resistance on the control perimeter.</returns>
    private double Reinforce(double force, double stress, Working working)
    {
        var cap = Punching.GreatestGain * slab.ConcreteResistance;
        var spacing = Math.Max(0.025, Math.Floor(Punching.WidestRadial * Depth / 0.025) * 0.025);
        var reach = slab.DistanceOf(slab.OuterPerimeter(force * Math.Min(1, cap / stress))) - Punching.LastRingInside * Depth;
        var count = Math.Max(2, (int)Math.Ceiling((reach - FirstRing * Depth) / spacing) + 1);
        var outermost = slab.Perimeter(FirstRing * Depth + (count - 1) * spacing);

        var rings = new PunchingRings(slab.RequiredArea(Math.Min(stress, cap), new(0, spacing, slab.Concrete.Fyk)), spacing, slab.Concrete.Fyk);
        var fewest = Math.Ceiling(outermost / (Punching.WidestTangential * Depth));
        var leg = Math.Max(rings.Area / fewest, Punching.LeastLeg(slab.Concrete, spacing, outermost / fewest));
        var diameter = Diameters.FirstOrDefault(size => Units.BarArea(size) >= leg, Diameters[^1]);
        var legs = Math.Ceiling(fewest * Math.Max(1, leg / Units.BarArea(diameter)));
        rings = rings with { Area = legs * Units.BarArea(diameter) };

        building.Findings.Add(SlabRules.PunchingDepth.AtLeast(joint, thickness, LeastThickness));
        building.Findings.Add(new BarSet(joint, ReinforcedPart.Slab, "slab.bars.punching", diameter, count * legs, thickness - 2 * cover + Hooks)
        {
            Spacing = spacing,
            Designed = true,
        });
        var resistance = Math.Min(cap, slab.ReinforcedResistance(rings));
        working.Given("n", count, "", "slab.symbol.rings")
            .Given("sr", spacing, "m", "slab.symbol.ring-spacing")
            .Given("Asw", rings.Area, "mm²", "slab.symbol.ring-steel")
            .Given("fywd,ef", slab.EffectiveYield(rings.Fyk), "MPa", "slab.symbol.effective-yield")
            .Step("vRd,cs", "min(1.5 · {vRd,c}, 0.75 · {vRd,c} + 1.5 · {Asw} · {fywd,ef} / (1e6 · {sr} · {u}))", resistance, "MPa",
                "slab.symbol.punching-reinforced");
        return resistance;
    }
}
