using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Services.Timber.Anchorage;
using ReconstructionSuite.Services.Timber.Members;

namespace ReconstructionSuite.Services.Timber;

/// <summary>The mesh of a topping slab: one for the whole floor.</summary>
internal static class SlabChecks
{
    /// <summary>Sheets overlap by about a tenth.</summary>
    private const double Laps = 1.1;

    private static readonly CheckRule Tension = new("timber.slab.mesh", CheckKind.Strength, "NTC 4.1.2.3.4", "kN");
    private static readonly CheckRule Local = new("timber.slab.local-bending", CheckKind.Strength, "NTC 3.1.4.2, 4.1.2.3.4", "kN·m/m");
    private static readonly CheckRule Shear = new("timber.diaphragm.slab", CheckKind.Strength, "NTC 7.2.6", "kN/m");

    public static readonly SpacedBars[] Meshes =
    [
        Mesh(6, 0.2), Mesh(6, 0.15), Mesh(8, 0.2), Mesh(8, 0.15), Mesh(8, 0.1), Mesh(10, 0.1), Mesh(12, 0.1),
    ];

    public static void Run(Deck deck, IReadOnlyList<BayInertia> bays, IReadOnlyDictionary<string, CompositeChecks> composites, FindingsBuilder findings)
    {
        if (deck.Timber.Slab is not { } slab) return;

        var bars = Detailing.Settle(slab.Mesh, Meshes,
            candidate => bays.SelectMany(bay => Checks(bay, new(candidate, slab.Thickness, deck.Slab!.Fcd, deck.Slab.Fyd))), findings);
        foreach (var bay in bays) Count(deck, bay.Framing.Bay, bars, slab.Mesh is null, findings);

        IEnumerable<Check> Checks(BayInertia bay, ToppingMesh mesh)
        {
            yield return LocalBending(bay.Framing, mesh);
            if (composites.TryGetValue(bay.Framing.Id, out var composite)) yield return UndersideTension(bay.Framing, composite, mesh);
            if (!deck.Floor.IsStair) yield return InPlane(bay.Framing.Id, bay, mesh);
        }
    }

    public static Check InPlane(string bay, BayShaking shaking, ToppingMesh mesh) =>
        Shear.Apply(bay, BayShaking.Combination, shaking.ShearFlow, mesh.UsableTension, Usable(shaking.ShearFlowWorking(), mesh));

    public static void Count(LoadedFloor floor, FloorBay bay, SpacedBars bars, bool designed, FindingsBuilder findings)
    {
        var area = Laps * bay.Area / floor.PitchOf(0).Normal;
        findings.Add(OneWay("timber.bars.mesh-along", bay.Width));
        findings.Add(OneWay("timber.bars.mesh-across", bay.Length));

        BarSet OneWay(string role, double breadth) =>
            new(bay.Id, ReinforcedPart.FloorMesh, role, bars.Diameter, breadth / bars.Spacing, area / breadth) { Spacing = bars.Spacing, Designed = designed };
    }

    private static SpacedBars Mesh(double diameter, double spacing) => new() { Diameter = diameter, Spacing = spacing };

    private static Check UndersideTension(Framing bay, CompositeChecks composite, ToppingMesh mesh)
    {
        var state = composite.MostSlabTension;
        var resistance = mesh.Tension * bay.Composite!.Slab.Width;
        var working = composite.SlabStress(state)
            .Step("σb", "{E1} · ({γ} · {a1} - {t} / 2) · {M} / {EI}", state.SlabBottom, "MPa", "timber.symbol.slab-bottom")
            .Step("Ft", "500 · (min({σb}, 0))^2 / ({σc} - {σb}) · {t} · {b1}", state.SlabTension, "kN", "timber.symbol.slab-tension");
        Steel(working, mesh).Step("FRd", "{ny} · {b1}", resistance, "kN", "timber.symbol.resistance");
        return Tension.Apply(bay.Id, state.Combination.Name, state.SlabTension, resistance, working);
    }

    /// <summary>The boards carry the distributed loads, and the slab the concentrated ones.</summary>
    private static Check LocalBending(Framing bay, ToppingMesh mesh)
    {
        var strip = bay.SlabStrip(mesh.Thickness);
        var combination = strip.Ultimate.MaxBy(candidate => candidate.Load.Points.Moment)!;
        var moment = combination.Load.Points.Moment / strip.Member.Spacing;
        var working = new Working().Given("L", strip.Member.Span.Length, "m", "timber.symbol.span")
            .Given("Mp", combination.Load.Points.Moment, "kN·m", "timber.symbol.point-moment");
        Usable(working, mesh).Step("m", "{Mp} / (0.05 + {t} + {L} / 2)", moment, "kN·m/m", "timber.symbol.moment")
            .Step("mRd", "{nRd} · ({t} - {nRd} / (1000 · {fcd})) / 2", mesh.BendingResistance, "kN·m/m", "timber.symbol.resistance");
        return Local.Apply(bay.Id, combination.Name, moment, mesh.BendingResistance, working);
    }

    private static Working Steel(Working working, ToppingMesh mesh) => working
        .Given("ø", mesh.Bars.Diameter, "mm", "timber.symbol.diameter").Given("sm", mesh.Bars.Spacing, "m", "timber.symbol.bar-spacing")
        .Given("fyd", mesh.Fyd, "MPa", "timber.symbol.fyd")
        .Step("ny", "0.7854 · {ø}^2 · {fyd} / (1000 · {sm})", mesh.Tension, "kN/m", "timber.symbol.mesh-tension");

    private static Working Usable(Working working, ToppingMesh mesh) => Steel(working, mesh)
        .Given("t", mesh.Thickness, "m", "timber.symbol.slab-thickness").Given("fcd", mesh.Fcd, "MPa", "timber.symbol.fcd")
        .Step("nRd", "min({ny}, 250 · {fcd} · {t})", mesh.UsableTension, "kN/m", "timber.symbol.usable-tension");
}
