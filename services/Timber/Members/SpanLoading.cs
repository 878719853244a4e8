using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Services.Timber.Members;

/// <summary>A member of a floor, or a strip of it, with its actions and their combinations.</summary>
internal class SpanLoading
{
    /// <param name="placed">The effects of the bay's line and point loads in a load case.</param>
    /// <param name="concentrated">The effects of Qk, which replaces the distributed imposed load in a check of its own.</param>
    public SpanLoading(
        AnalysedBuilding building, AreaLoads loads, LoadDuration snow, TimberMember member, Func<int, PointEffects> placed, PointEffects concentrated)
    {
        Member = member;
        var gamma = PartialFactors.Of(building.Basis.Code);
        var imposed = new List<MemberAction>();
        var local = new List<MemberAction>();
        foreach (var (index, loadCase) in building.Loads.Cases.Index().Where(entry => entry.Item.Kind == LoadKind.Imposed))
        {
            var own = index == loads.ImposedCase;
            var action = new MemberAction(loadCase.Name, new(own ? loads.Imposed : 0, 0, placed(index)), TimberFactors.Duration(loadCase), loadCase.Psi);
            imposed.Add(action);
            local.Add(own ? action with { Name = "Qk", Load = new(0, 0, action.Load.Points + concentrated) } : action);
        }

        MemberAction[] weather =
        [
            new("S", new(loads.Snow), snow, PsiFactors.Snow(building.Hazard.Altitude)),
            new("W", new(0, loads.WindPressure), LoadDuration.Instantaneous, PsiFactors.Wind),
        ];
        Loading = new(new(loads.G1, 0, placed(0)), new(loads.G2, 0, placed(1)), Acting([.. imposed, .. weather]));
        Ultimate = [.. Loading.Ultimate(gamma), .. (Loading with { Variables = Acting([.. local, .. weather]) }).Ultimate(gamma)];

        var uplift = Loading.Uplift(gamma, loads.WindSuction);
        Uplift = member.Forces(uplift.Load).Line < 0 ? uplift : null;
    }

    public TimberMember Member { get; }

    public MemberLoading Loading { get; }

    /// <summary>The combinations that act downwards.</summary>
    public IReadOnlyList<MemberCombination> Ultimate { get; }

    /// <summary>Null unless the wind lifts more than the member carries.</summary>
    public MemberCombination? Uplift { get; }

    /// <summary>m, on each support.</summary>
    public double Bearing { get; init; }

    private static List<MemberAction> Acting(List<MemberAction> actions) => actions.FindAll(action => action.Load != default);
}
