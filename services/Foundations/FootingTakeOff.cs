using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations;

/// <summary>The digging, blinding, concrete and formwork of a footing.</summary>
internal static class FootingTakeOff
{
    /// <summary>A pad or a cap, and its outline.</summary>
    public static void Block(FootingDesign design, string id, FootingPlan plan, FindingsBuilder findings)
    {
        Measure(design, id, plan.Length, plan.Width, design.Footing.Height, 2 * (plan.Length + plan.Width), findings);
        findings.Add(new FootingShape(id, plan.Outline));
    }

    /// <summary>Its top is level with that of the footings.</summary>
    /// <param name="formed">The length of its sides that need formwork.</param>
    public static void Measure(FootingDesign design, string id, double length, double width, double height, double formed, FindingsBuilder findings)
    {
        var footing = design.Footing;
        Volume(SupplyKind.Excavation, Messages.Get("foundation.supply.excavation"), footing.Depth - footing.Height + height + footing.Blinding, null);
        Volume(SupplyKind.Blinding, Messages.Get("foundation.supply.blinding"), footing.Blinding, null);
        Volume(SupplyKind.FootingConcrete, Messages.Get("foundation.supply.concrete"), height, footing.Material);
        findings.Add(new Supply(id, SupplyKind.FootingFormwork, Messages.Get("foundation.supply.formwork")) { Length = formed, HeightOrWeight = height });

        void Volume(SupplyKind kind, Message description, double depth, string? name)
        {
            if (depth > 0) findings.Add(new Supply(id, kind, description) { Name = name, Length = length, Width = width, HeightOrWeight = depth });
        }
    }
}
