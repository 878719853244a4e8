using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Services.Masonry.Checking;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Infills;

/// <summary>An existing infill with no restraint. It arches against its frame, or else stands by its own weight.</summary>
internal static class StandingInfill
{
    public static readonly CheckRule Seismic = new("existing-masonry.infill.seismic", CheckKind.Strength, "NTC 7.2.3, EN 1996-1-1 6.3.2", "kN·m/m");
    private static readonly CheckRule Static = new("existing-masonry.infill.static", CheckKind.Strength, "NTC 3.1.4.3, 3.3, EN 1996-1-1 6.3.2", "kN·m/m");

    /// <summary>A restraint that the file names is new, and is designed as that of a new infill is.</summary>
    public static bool Is(MasonryType type) => type.IsExisting && type.Typed.Infill!.Restraint == new InfillRestraint();

    /// <summary>Each in the way of spanning that suits it best.</summary>
    public static IEnumerable<Check> All(MasonryBuilding building, DesignSituation situation) =>
        from infill in building.Model.Infills
        where building.IsOurs(infill.Type) && Is(building.Types[infill.Type])
        let type = building.Types[infill.Type]
        let loads = new InfillLoads(building, infill, type, InfillChecks.Crowd(building, infill.Storey))
        from check in InfillChecks.Spans(building, infill).Select(span => Of(infill, type, span, loads.On(span, situation)))
            .OrderBy(each => each.Utilisation).Take(1)
        select check;

    private static Check Of(ModelInfill infill, MasonryType type, InfillSpan span, InfillAction action)
    {
        var (masonry, working) = (type.Strengths(action.Situation), action.Explain().Thickness(type.Thickness));
        var strength = span.Upright ? masonry.DesignCompression : masonry.HorizontalCompression / masonry.Factor;
        var arching = InfillResistance.Arching(span.Length, type.Thickness, strength);
        var rocking = span.Upright ? InfillResistance.Rocking(span.Length, type.Thickness, type.Properties.UnitWeight) : 0;
        if (arching > 0)
        {
            working.Given("fd", strength, "MPa", "infill.symbol.strength")
                .Step("MRd", "1000 · {fd} · {t}^2 / 8", arching, "kN·m/m", "existing-masonry.symbol.arching");
        }
        else if (rocking > 0)
        {
            working.Given("γm", type.Properties.UnitWeight, "kN/m³", "masonry.symbol.unit-weight")
                .Step("MRd", "0.45 · {γm} · {t}^2 · {L} / 2", rocking, "kN·m/m", "existing-masonry.symbol.rocking");
        }
        else working.Given("MRd", 0, "kN·m/m", "existing-masonry.symbol.too-slender");

        return (action.Situation == DesignSituation.Seismic ? Seismic : Static)
            .Apply(infill.Id, action.Combination, action.Moment, arching > 0 ? arching : rocking, working);
    }
}
