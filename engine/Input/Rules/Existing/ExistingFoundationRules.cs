using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

/// <summary>Existing footings must be described in full, and each work on them must find footings that can take it.</summary>
internal static class ExistingFoundationRules
{
    /// <summary>m: the thinnest block that can be cast under a footing.</summary>
    private const double LeastDeepening = 0.3;

    public static void Check(Building building, ProblemLog log)
    {
        var (footing, rules) = (building.Foundations, new RecordRules("foundations", log));
        var masonry = rules.AreSound("material") && building.Materials.GetValueOrDefault(footing.Material) is MasonryMaterial;
        rules.Refuse(masonry && footing is not { Existing: true, Kind: FoundationKind.Strip }, "material", "footing.input.masonry");
        if (!footing.Existing)
        {
            rules.Refuse(footing.Strips.Count > 0, "strips", "footing.input.existing-only");
            rules.Refuse(footing.StirrupLegs is not null, "stirrupLegs", "footing.input.existing-only");
            rules.Refuse(footing.BearingPressure is not null, "bearingPressure", "footing.input.existing-only");
            rules.Refuse(footing.NewFootings is not null, "newFootings", "footing.input.existing-only");
        }

        var works = building.Works.OfType<FootingWork>().ToList();
        foreach (var work in works) WorksRules.Of(work, log).Refuse(!footing.Existing || footing.DesignedElsewhere, "", "footing.input.not-existing");
        if (!footing.Existing || log.PlanIsDamaged || building.Storeys is not [var lowest, ..]) return;

        rules.Refuse(masonry && footing.Springs, "springs", "footing.input.masonry-springs");
        rules.Refuse(masonry && footing.Bars is not null, "bars", "footing.input.masonry-bars");
        rules.Refuse(footing.Bars is null != footing.Stirrups is null, footing.Bars is null ? "bars" : "stirrups", "footing.input.both");
        rules.Refuse(footing is { StirrupLegs: not null, Stirrups: null }, "stirrups", "input.value.needed-with", "stirrupLegs");
        rules.Refuse(footing.TieBeams is { Bars: null } or { Stirrups: null }, "tieBeams", "footing.input.both");
        rules.Refuse(footing is { BearingPressure: not null, Method: not null }, "method", "footing.input.formula");
        rules.Refuse(footing is { BearingPressure: not null, DepthFactors: not null }, "depthFactors", "footing.input.formula");
        rules.Refuse(footing is { BearingPressure: not null, SoilInertia: not null }, "soilInertia", "footing.input.formula");

        var walls = lowest.Walls.Where(wall => building.WallTypes.GetValueOrDefault(wall.Type) is { Infill: null })
            .ToLookup(wall => building.WallTypes[wall.Type].Existing, wall => wall.Name);
        var columns = lowest.Columns.ToLookup(column => building.MemberTypes.GetValueOrDefault(column.Type) is not { Existing: false }, column => column.Name);
        CheckNew(building, walls[false].Concat(columns[false]).FirstOrDefault(), rules);
        RefuseUnknown(rules, "strips", footing.Strips.SelectMany(size => size.Walls), [.. walls[true]]);
        foreach (var repeated in footing.Strips.SelectMany(size => size.Walls).CountBy(wall => wall).Where(wall => wall.Value > 1))
        {
            rules.Refuse(true, "strips", "footing.input.repeated-wall", Excerpt.Of(repeated.Key));
        }

        List<string> standing = [.. walls[true], .. columns[true]];
        foreach (var (index, work) in works.Index())
        {
            var ofWork = WorksRules.Of(work, log);
            RefuseUnknown(ofWork, "under", work.Under, standing);
            Check(work, building, ofWork);
            foreach (var earlier in works.Take(index).Where(other => other is ResinInjection == work is ResinInjection))
            {
                if (Under(work).Intersect(Under(earlier)).FirstOrDefault() is not { } shared) continue;

                ofWork.Refuse(true, "under", "footing.input.twice", Excerpt.Of(shared), Excerpt.Of(earlier.Name));
            }
        }

        IReadOnlyList<string> Under(FootingWork work) => work.Under.Count > 0 ? work.Under : standing;
    }

    public static void RequireNewConcrete(Building building, string material, RecordRules rules) => rules.Refuse(
        rules.AreSound("material") && building.Materials.GetValueOrDefault(material) is not (null or ConcreteMaterial { IsExisting: false }),
        "material", "footing.input.new-material", Excerpt.Of(material));

    private static void CheckNew(Building building, string? element, RecordRules rules)
    {
        var footing = building.Foundations;
        if (footing.NewFootings is { } given) RequireNewConcrete(building, given.Material, rules.Inside("newFootings"));
        if (footing.DesignedElsewhere) return;

        // One alternative's new wall may need the footings that all inherit, so newFootings is refused only where it can never be used.
        rules.Refuse(footing is { Kind: FoundationKind.Raft or FoundationKind.Piles, NewFootings: not null }, "newFootings", "footing.input.nothing-new");
        if (element is null || footing.Kind == FoundationKind.Raft) return;

        if (footing.Kind == FoundationKind.Piles) rules.Refuse(true, "", "footing.input.new-piles", Excerpt.Of(element));
        else rules.Refuse(footing.NewFootings is null, "", "footing.input.no-new-footings", Excerpt.Of(element));
    }

    private static void Check(FootingWork work, Building building, RecordRules rules)
    {
        var footing = building.Foundations;
        if (work is ResinInjection)
        {
            rules.Refuse(footing.Kind is FoundationKind.Raft or FoundationKind.Piles, "", "footing.input.kind", "kind: strip, kind: pads");
            rules.Refuse(footing.BearingPressure is not null, "", "footing.input.given-pressure");
            return;
        }

        rules.Refuse(footing.Kind != FoundationKind.Strip, "", "footing.input.kind", "kind: strip");
        RequireNewConcrete(building, (work as SideBeamWork)?.Material ?? ((Underpinning)work).Material, rules);
        rules.Refuse((work as Underpinning)?.Depth < footing.Depth + LeastDeepening - 1e-9, "depth", "footing.input.shallower", footing.Depth);
        if (work is not Micropiles piles) return;

        rules.Refuse(piles.Spacing < piles.Diameter, "spacing", "pile.input.overlap");
        if (piles.Tube is { } tube) PileRules.Check(tube, piles.Diameter ?? PileRules.ThickestMicropile, rules.Inside("tube"));
    }

    private static void RefuseUnknown(RecordRules rules, string field, IEnumerable<string> given, List<string> known)
    {
        if (given.FirstOrDefault(name => !known.Contains(name)) is not { } unknown) return;

        rules.Refuse(true, field, "footing.input.unknown", Excerpt.Of(unknown), Names.Advice(unknown, known));
    }
}
