using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>The digging and the concrete of a work beside or under an old footing.</summary>
internal sealed class Trench(string id, double length, FindingsBuilder findings)
{
    /// <param name="filled">The section that the new work takes up, m².</param>
    public void Dig(double width, double depth, double filled)
    {
        Volume(SupplyKind.HandExcavation, Messages.Get("footing.supply.digging"), width, depth);
        Volume(SupplyKind.Backfill, Messages.Get("footing.supply.backfill"), width, depth - filled / width);
    }

    /// <summary>Against one formed face.</summary>
    public void Cast(Foundation footing, double width, double height)
    {
        Volume(SupplyKind.Blinding, Messages.Get("foundation.supply.blinding"), width, footing.Blinding);
        Volume(SupplyKind.FootingConcrete, Messages.Get("foundation.supply.concrete"), width, height, footing.Material);
        findings.Add(new Supply(id, SupplyKind.FootingFormwork, Messages.Get("foundation.supply.formwork")) { Length = length, HeightOrWeight = height });
    }

    private void Volume(SupplyKind kind, Message description, double width, double depth, string? name = null)
    {
        if (depth > 1e-6) findings.Add(new Supply(id, kind, description) { Name = name, Length = length, Width = width, HeightOrWeight = depth });
    }
}
