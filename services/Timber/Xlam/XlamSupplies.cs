using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Timber.Xlam;

/// <summary>Counts connectors, their anchors and screws for the bill. A role is the message key of what they do.</summary>
internal static class XlamSupplies
{
    /// <summary>How many go along a length.</summary>
    public static int Spaced(double length, double spacing) => (int)Math.Ceiling(length / spacing - Tolerances.Rounding);

    public static void AddConnectors(this FindingsBuilder findings, string element, string role, ConnectorStrength connector, int count, AnchorBase? concrete)
    {
        var product = connector.Product;
        var kind = product.Kind switch
        {
            ConnectorKind.HoldDown => SupplyKind.HoldDown,
            ConnectorKind.Strap => SupplyKind.Strap,
            _ => SupplyKind.AngleBracket,
        };
        var description = Messages.Get(role, connector.Name, product.Nails, product.NailDiameter, product.NailLength);
        findings.Add(new Supply(element, kind, description) { Name = connector.Name, Count = count });
        if (product.Anchors is not { } rods || concrete is null) return;

        var anchor = Messages.Get("xlam.supply.anchors", rods.Diameter, concrete.Embedded(rods.Embedment), connector.Name);
        findings.Add(new Supply(element, SupplyKind.Anchor, anchor) { Size = rods.Diameter, Count = count * rods.Count });
    }

    /// <param name="spacing">m.</param>
    public static void AddScrews(this FindingsBuilder findings, string element, string role, ScrewJoint screw, int count, double spacing) =>
        findings.Add(new Supply(element, SupplyKind.Screw, Messages.Get(role, screw.Name, screw.Diameter, screw.Length, 1000 * spacing))
        {
            Size = screw.Diameter,
            Count = count,
        });
}
