using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Timber.Anchorage;

namespace ReconstructionSuite.Services.Timber.Xlam.Floors;

/// <summary>What lets the panels of a bay act as one plate: their shear, the screws of their half laps, and straps across the ends of the joints.</summary>
/// <param name="narrowing">The flow past a hole over the mean.</param>
internal sealed class DiaphragmDesign(XlamDeck deck, FloorBay bay, XlamStrip strip, DiaphragmActions forces, double narrowing)
{
    private const LoadDuration Duration = LoadDuration.Instantaneous;
    private const int MostStraps = 4;

    private static readonly CheckRule Shear = new("xlam.diaphragm.shear", CheckKind.Strength, "NTC 7.2.6, 7.7.5.3", "MPa");
    private static readonly CheckRule Torsion = new("xlam.diaphragm.torsion", CheckKind.Strength, "NTC 7.2.6, 7.7.5.3", "MPa");
    private static readonly CheckRule Joints = new("xlam.diaphragm.joints", CheckKind.Strength, "NTC 4.4.9, 7.2.6", "kN/m");
    private static readonly CheckRule Chords = new("xlam.diaphragm.chords", CheckKind.Strength, "NTC 4.4.9, 7.7.5.3", "kN");

    private readonly XlamPanel _panel = deck.Panel;

    public void Run(FindingsBuilder findings)
    {
        findings.Add(PanelShear.Net(Shear, bay.Id, DiaphragmActions.Combination, _panel, narrowing * forces.Flow, Duration, forces.FlowWorking(narrowing)));
        findings.Add(PanelShear.Torsion(Torsion, bay.Id, DiaphragmActions.Combination, _panel, narrowing * forces.Flow, Duration,
            forces.FlowWorking(narrowing)));
        var joints = XlamSupplies.Spaced(strip.Width, deck.Options.PanelWidth) - 1;
        if (joints <= 0) return;

        var catalogue = deck.Building.Building.Catalogue;
        var screws = ScrewJoint.Choices(catalogue, deck.Options.Screw).Select(screw => ScrewJoint.HalfLap(screw.Key, screw.Value, _panel)).ToList();
        var rows = from spacing in FastenerRow.Spacings
                   from screw in screws
                   let candidate = new FastenerRow(screw, spacing)
                   where candidate.Fits
                   select candidate;
        var row = Detailing.Settle(null, rows, candidate => [CheckJoint(candidate)], findings);
        findings.AddScrews(bay.Id, "xlam.supply.floor-joint", row.Fastener, joints * XlamSupplies.Spaced(strip.Span.Member.Span.Length, row.Spacing),
            row.Spacing);

        var straps = from count in Enumerable.Range(1, MostStraps)
                     from product in XlamCatalogue.Connectors(catalogue)
                     where product.Value.Kind == ConnectorKind.Strap
                     orderby count, product.Value.Nails, product.Key
                     select new Straps(new(product.Key, product.Value, _panel, null), count);
        var chord = Detailing.Settle(null, straps, candidate => [CheckChord(candidate)], findings);
        findings.AddConnectors(bay.Id, "xlam.supply.chords", chord.Product, 2 * joints * chord.Count, null);
    }

    private Check CheckJoint(FastenerRow row)
    {
        var kmod = _panel.Kmod(Duration);
        var resistance = Fasteners.Design(row.Fastener.Shear.Capacity, kmod, TimberFactors.GammaConnection) / row.Spacing;
        var working = forces.FlowWorking().Given("Fvk", row.Fastener.Shear.Capacity, "kN", "xlam.symbol.johansen")
            .Given("s", row.Spacing, "m", "xlam.symbol.spacing")
            .JointFactors(kmod).Step("vRd", "{kmod} · {Fvk} / ({γM} · {s})", resistance, "kN/m", "timber.symbol.resistance");
        return Joints.Apply(bay.Id, DiaphragmActions.Combination, forces.Flow, resistance, working);
    }

    /// <summary>The bay is a deep beam between its sides. With one it is a cantilever, and with none a part of the whole floor as one.</summary>
    private Check CheckChord(Straps straps)
    {
        var span = bay.SideWalls.Count > 0 ? bay.Width : deck.Floor.Shape.Extent(PointAlgebra.Heading(deck.Floor.Span).Left).Length;
        var (divisor, depth, kmod) = (bay.SideWalls.Count > 1 ? 8 : 2, bay.Area / bay.Width, _panel.Kmod(Duration));
        var tension = forces.Factor * forces.WeightAlong / bay.Width * span * span / (divisor * depth);
        var working = forces.FactorWorking().Given("W", forces.WeightAlong, "kN", "timber.symbol.shaken-weight")
            .Given("B", bay.Width, "m", "timber.symbol.bay-width")
            .Given("Ld", span, "m", "xlam.symbol.diaphragm-span").Given("d", depth, "m", "xlam.symbol.diaphragm-depth")
            .Step("T", divisor == 8 ? "{ad} · {W} / {B} · {Ld}^2 / (8 · {d})" : "{ad} · {W} / {B} · {Ld}^2 / (2 · {d})", tension, "kN", "xlam.symbol.chord")
            .Connectors(straps.Product, straps.Count, kmod, 1);
        return Chords.Apply(bay.Id, DiaphragmActions.Combination, tension, straps.Count * straps.Product.Resistance(kmod), working);
    }

    private sealed record Straps(ConnectorStrength Product, int Count);
}
