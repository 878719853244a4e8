using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Services.Platform.Store;

/// <summary>The stages that a run goes through when none fails.</summary>
public static class PlannedStages
{
    private const int PerAlternative = 8, PerProject = 3;

    /// <summary>Those that this building needs, and not every building does.</summary>
    public static IReadOnlyList<Stage> Extra(Building building) =>
        building.MemberTypes.Values.Any(type => building.Materials[type.Material] is SteelMaterial) ? [Stage.Steel] : [];

    /// <param name="extra">By alternative.</param>
    public static int Count(IEnumerable<IReadOnlyList<Stage>> extra) => PerProject + extra.Sum(stages => PerAlternative + stages.Count);
}
