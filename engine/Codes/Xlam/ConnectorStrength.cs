using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Engine.Codes.Xlam;

/// <summary>Concrete that takes anchors.</summary>
/// <param name="Depth">m.</param>
public sealed record AnchorBase(ConcreteProperties Concrete, double Depth)
{
    /// <summary>γM2, and fub of class 8.8 in MPa.</summary>
    public const double GammaSteel = 1.25, RodStrength = 800;

    /// <summary>The stress area of a thread over the area of its shank.</summary>
    private const double Threaded = 0.75;

    /// <summary>m, under a rod's end.</summary>
    private const double Cover = 0.05;

    public double Embedded(double length) => Math.Max(0, Math.Min(length, Depth - Cover));

    /// <summary>Design, of one rod, kN: its steel by NTC 2018 [4.2.68], or its bond by [4.1.7].</summary>
    public double Tension(double diameter, double length) =>
        Math.Min(0.9 * Steel(diameter), Math.PI * diameter * Embedded(length) * Concrete.BondStrength);

    /// <summary>Design, of one rod, kN: its steel by [4.2.63], halved for the clearance of its hole, or the concrete by [4.3.10].</summary>
    public double Shear(double diameter, double length) => Embedded(length) < 4 * diameter / 1000
        ? 0
        : Math.Min(0.3 * Steel(diameter), Fasteners.StudConcrete(diameter, Concrete.Fck, Concrete.ElasticModulus));

    private static double Steel(double diameter) => Units.BarForce(Threaded * Units.BarArea(diameter), RodStrength) / GammaSteel;
}

/// <summary>One nailed connector in its place. Forces are in kN.</summary>
public sealed class ConnectorStrength
{
    /// <summary>fax,k of a ring nail over ρk², on all but the plate and the point.</summary>
    private const double NailWithdrawal = 50e-6, SmoothLength = 10;

    /// <param name="concrete">Null on timber.</param>
    public ConnectorStrength(string name, NailedConnector product, XlamPanel panel, AnchorBase? concrete)
    {
        (Name, Product) = (name, product);
        var (diameter, density) = (product.NailDiameter, panel.Boards.DensityK);
        var (nail, penetration) = (Fastener.Nail(diameter, density), Math.Min(product.NailLength - product.PlateThickness, panel.Layers.Thickness));
        var withdrawal = NailWithdrawal * density * density * diameter * (penetration - SmoothLength) / 1000;
        Nail = new Johansen(FastenerType.RingNail, diameter, nail.YieldMoment, withdrawal)
            .SteelToTimber(product.PlateThickness, new(penetration, nail.Embedment));
        Timber = product.TimberResistance ?? product.Nails * Nail.Capacity;
        if (product.Anchors is not { } rods || concrete is null) return;

        var one = product.Kind == ConnectorKind.HoldDown ? concrete.Tension(rods.Diameter, rods.Embedment) : concrete.Shear(rods.Diameter, rods.Embedment);
        Anchors = (rods.Resistance * concrete.Embedded(rods.Embedment) / rods.Embedment ?? rods.Count * one) / rods.Prying;
    }

    public string Name { get; }

    public NailedConnector Product { get; }

    public ShearMode Nail { get; }

    /// <summary>Characteristic, on the timber's side.</summary>
    public double Timber { get; }

    /// <summary>Design.</summary>
    public double Steel => Product.SteelResistance / AnchorBase.GammaSteel;

    /// <summary>Design, as a force on the connector; null on timber.</summary>
    public double? Anchors { get; }

    /// <summary>Design, of the parts that must not fail first.</summary>
    public double Brittle => Math.Min(Steel, Anchors ?? Steel);

    /// <summary>Design, of the nails.</summary>
    public double Ductile(double kmod) => Fasteners.Design(Timber, kmod, TimberFactors.GammaConnection);

    /// <param name="cyclic">The share of the nails' strength that counts.</param>
    public double Resistance(double kmod, double cyclic = 1) => Math.Min(cyclic * Ductile(kmod), Brittle);
}
