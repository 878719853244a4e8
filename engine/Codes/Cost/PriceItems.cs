using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Codes.Cost;

/// <summary>Makes the items of the built-in list, each with its source or with none.</summary>
internal static class PriceItems
{
    public static PriceListItem Lazio(string code, string key, string unit, decimal price) =>
        new(code, Messages.Text(key), unit, price, Messages.Text("cost.list.lazio"));

    public static PriceListItem Assumed(string code, string key, string unit, decimal price) => new(code, Messages.Text(key), unit, price, null);

    public static PriceScale Scale(string key, string unit, params Step[] steps) => new(
        [.. steps.Select(step => step.UpTo)],
        [.. steps.Select(step => new PriceListItem(step.Code, Messages.Text(key, step.UpTo), unit, step.Price, Messages.Text("cost.list.lazio")))]);

    public sealed record Step(int UpTo, string Code, decimal Price);
}
