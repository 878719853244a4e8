using System.Globalization;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Cost;

/// <summary>What one price is for.</summary>
/// <param name="Name">Of a material, a floor type or a product.</param>
/// <param name="Size">A thickness or a width, mm.</param>
internal sealed record WorkItem(WorkKind Kind, string? Name = null, int? Size = null)
{
    public string Key => Keys[0];

    /// <summary>The keys under which the project file may price it, the most particular first.</summary>
    public IReadOnlyList<string> Keys
    {
        get
        {
            List<string> parts = [.. new[] { Kind.Name, Name, Size?.ToString(CultureInfo.InvariantCulture) }.OfType<string>()];
            return [.. Enumerable.Range(0, parts.Count - (Kind.NeedsName ? 1 : 0)).Select(dropped => string.Join('/', parts.SkipLast(dropped)))];
        }
    }

    public static WorkItem Sized(WorkKind kind, string? name, double metres) => new(kind, name, (int)Math.Round(1000 * metres));

    /// <param name="specification">The price list's own words, if it has any.</param>
    public string Describe(string? specification)
    {
        var title = string.Join(
            ", ", new[] { Messages.Text(Kind.Key), Name, Size is { } size ? Messages.Text("cost.item.size", size) : null }.OfType<string>());
        return string.IsNullOrEmpty(specification) || specification == title ? title : $"{title}: {specification}";
    }
}
