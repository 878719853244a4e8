using ReconstructionSuite.Contracts.Cost;

namespace ReconstructionSuite.Engine.Codes.Cost;

/// <summary>The prices of one work in rising sizes.</summary>
/// <param name="Sizes">The largest that each item covers, mm.</param>
public sealed record PriceScale(IReadOnlyList<int> Sizes, IReadOnlyList<PriceListItem> Items)
{
    /// <summary>That of the least size that is no smaller; null beyond the last, or without a size.</summary>
    public PriceListItem? For(int? size) => Items.Where((_, i) => size <= Sizes[i]).FirstOrDefault();
}
