using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Checking;

/// <summary>The frame's forces on a member in one design situation.</summary>
internal sealed record MemberForces(DesignSituation Situation, IReadOnlyList<SectionActions> Actions)
{
    public bool IsSeismic => Situation == DesignSituation.Seismic;

    /// <summary>Seismic first. Empty if the member is not in the frame. An old wall has crept, so it has the take-down's weights in every situation.</summary>
    /// <param name="only">Null for both situations.</param>
    /// <param name="settled">Its sections under the weights; left out, those of the take-down.</param>
    public static IReadOnlyList<MemberForces> Of(MasonryWall wall, string member, DesignSituation? only, IReadOnlyList<SectionEffects>? settled = null)
    {
        var actions = wall.Building.Actions;
        if (!wall.Building.Analysis.Effects.TryGetValue(member, out var elastic)) return [];

        settled ??= actions.TakenDown(member);
        List<MemberForces> forces = [];
        if (only != DesignSituation.Static)
            forces.Add(new(DesignSituation.Seismic, [.. (wall.Type.IsExisting ? settled : elastic).SelectMany(actions.Seismic)]));
        if (only != DesignSituation.Seismic) forces.Add(new(DesignSituation.Static, [.. actions.Static(settled, CombinationKind.Ultimate)]));
        return forces;
    }
}
