using ReconstructionSuite.Contracts.Findings;

namespace ReconstructionSuite.Contracts.Cost;

public sealed record CostResult(Bill Bill, StageFindings Findings)
{
    /// <summary>Null for a building with no outer or party wall.</summary>
    public Comfort? Comfort { get; init; }
}

/// <summary>The priced bill of quantities (computo metrico estimativo), in EUR net of VAT.</summary>
/// <param name="Total">Of the items that have a price.</param>
/// <param name="Complete">False if an item has no price, so that the total is a lower bound.</param>
public sealed record Bill(decimal Total, bool Complete, string PriceList, IReadOnlyList<BillItem> Items);

/// <param name="Work">The work item, by which the project file sets its code or price.</param>
/// <param name="Group">The message key of the part of the building, such as <c>cost.group.walls</c>.</param>
/// <param name="UnitPrice">Null if the item is unpriced.</param>
/// <param name="Source">Where the price comes from; null if it is assumed.</param>
public sealed record BillItem(
    string Work,
    string Group,
    string? Code,
    string Description,
    string Unit,
    decimal Quantity,
    decimal? UnitPrice,
    decimal? Amount,
    string? Source,
    IReadOnlyList<MeasurementRow> Rows);

/// <summary>The product of the factors that are filled in; a deduction is negative.</summary>
public sealed record MeasurementRow(string Element, decimal? Count, decimal? Length, decimal? Width, decimal? HeightOrWeight, decimal Quantity);
