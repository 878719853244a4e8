using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Checking;

/// <summary>The frame's forces on a member in one design situation.</summary>
internal sealed record MemberForces(DesignSituation Situation, IReadOnlyList<SectionActions> Actions)
{
    public bool IsSeismic => Situation == DesignSituation.Seismic;

    /// <summary>Seismic first. Empty if the member is not in the frame.</summary>
    /// <param name="carriesPier">It is a spandrel under a pier, whose weight only the frame brings to it.</param>
    /// <param name="only">Null for both situations.</param>
    public static IReadOnlyList<MemberForces> Of(MasonryBuilding building, string member, DesignSituation? only, bool carriesPier = false) =>
    [
        .. from situation in Enum.GetValues<DesignSituation>()
           where situation == (only ?? situation) && building.Analysis.Effects.ContainsKey(member)
           select new MemberForces(situation, [.. situation == DesignSituation.Seismic ? building.Actions.Seismic(member) : building.Actions.Static(
               carriesPier ? building.Analysis.Effects[member] : building.Actions.TakenDown(member), CombinationKind.Ultimate)]),
    ];
}
