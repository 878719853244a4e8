using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure;

namespace ReconstructionSuite.Services.Analysis.Storeys;

/// <summary>The behaviour factor of a building that is all of masonry: the least of those of its resisting walls.</summary>
internal static class StoreyBehaviour
{
    private static readonly CheckRule Limit = new("analysis.behaviour-factor", CheckKind.Rule, "NTC 7.3.1, C8.5.5.1", "");

    public static SeismicBehaviour Of(CodeEdition edition, Building building, BuildingModel model, Regularity regularity, FindingsBuilder findings)
    {
        var types = model.Walls.Where(wall => wall.Piers.Any(pier => !pier.GravityOnly)).Select(wall => building.WallTypes[wall.Type]).ToList();
        var factor = types.Select(Factor).MinBy(found => found.Q)!;
        var working = new Working()
            .Given("αu/α1", factor.Overstrength, "", "analysis.symbol.overstrength")
            .Given("q0", factor.Q0, "", "analysis.symbol.q0")
            .Given("KR", factor.Kr, "", "analysis.symbol.kr")
            .Step("qlim", "max(1.5, {q0} · {KR})", factor.Q, "", "analysis.symbol.q-limit");

        var given = building.Analysis.Q;
        if (given is { } q) findings.Add(Limit.AtMost(Balance.Building, q, factor.Q, working));
        findings.Assume("analysis.q", given is null ? "analysis.assume.q" : "analysis.assume.q-given", given ?? factor.Q, factor.Q);
        if (types.Exists(type => type.Existing)) findings.Assume("analysis.q", "analysis.assume.q-old-masonry");

        var system = types.TrueForAll(type => type.Reinforcement is not null) ? LateralSystem.ReinforcedMasonry : LateralSystem.OrdinaryMasonry;
        return new(system, given ?? factor.Q, factor.Q, Dissipative: true, working.Steps) { Q0 = factor.Q0 };

        BehaviourFactor Factor(WallType type) => BehaviourFactor.Of(edition, new SeismicSystem
        {
            System = type.Existing ? StructuralSystem.MasonryExisting
                : type.Reinforcement is null ? StructuralSystem.MasonryOrdinary
                : StructuralSystem.MasonryReinforced,
            Storeys = model.Storeys.Count,
            RegularInPlan = regularity.InPlan,
            RegularInHeight = regularity.InHeight,
            HollowUnits = MasonryUnits.HasVoids((MasonryMaterial)building.Materials[type.Material]),
        });
    }
}
