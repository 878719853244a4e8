using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Foundations;

/// <summary>The sizes of pads and rafts, with their defaults, m.</summary>
public static class FootingSizes
{
    public const double UsualRaftOverhang = 0.3;

    /// <summary>The material into which anything new is cast or anchored.</summary>
    public static string NewConcrete(this Foundation footing) => footing.NewFootings?.Material ?? footing.Material;

    /// <summary>The name by which the project file knows a column of the lowest storey.</summary>
    public static string ColumnName(string columnId) => columnId[(columnId.IndexOf('/', StringComparison.Ordinal) + 1)..];

    /// <summary>Its length lies along the column's depth.</summary>
    public static (double Length, double Width) Pad(Foundation footing, string columnId) =>
        footing.Pads.FirstOrDefault(pad => pad.Columns.Contains(ColumnName(columnId))) is { } own
            ? (own.Length ?? own.Width, own.Width)
            : (footing.Length ?? footing.Width, footing.Width);
}
