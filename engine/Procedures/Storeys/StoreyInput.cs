using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Storeys;

/// <summary>Guards on a building that is given as storeys of piers.</summary>
internal static class StoreyInput
{
    public static double[] Levels(double[] levels)
    {
        if (levels.Length == 0) throw new BadInputException("storeys", Messages.Get("actions.empty-list"));

        for (var i = 0; i < levels.Length; i++)
        {
            var path = $"storeys[{i}].level";
            if (Require.Positive(levels[i], path) <= levels.ElementAtOrDefault(i - 1)) throw new BadInputException(path, Messages.Get("actions.storey-order"));
        }

        return levels;
    }

    public static IReadOnlyList<T> Piers<T>(IReadOnlyList<T> piers, int storey) =>
        piers.Count > 0 ? piers : throw new BadInputException($"storeys[{storey}].piers", Messages.Get("actions.empty-list"));

    public static PierSection Section(double length, double thickness, string path) =>
        new(Require.Positive(length, $"{path}.length"), Require.Positive(thickness, $"{path}.thickness"));
}
