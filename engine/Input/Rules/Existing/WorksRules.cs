using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

/// <summary>Every name in a work must find an element that can take it, or the work would be priced and do nothing.</summary>
internal static class WorksRules
{
    public static RecordRules Of(Work work, ProblemLog log) => new("works".Item(work.Name), log);

    /// <param name="building">Before its works are applied.</param>
    public static void Check(Building building, ProblemLog log)
    {
        foreach (var work in building.Works)
        {
            var rules = Of(work, log);
            if (Names.ProblemWith(work.Name, partOfId: true) is { } problem) log.AddUnlessKnown(new InputProblem(rules.Path.Key("name"), problem));
            if (work is StoreyWork placed && !log.PlanIsDamaged) Check(placed, building, rules);
        }

        ExistingMasonryRules.Check(building, log);
        MechanismRules.Check(building, log);
        PierTableRules.Check(building, log);
        ExistingConcreteRules.Check(building, log);
        FrameAssessmentRules.Check(building, log);
        SteelFrameRules.Check(building, log);
        AdditionRules.Check(building, log);
        ExistingFloorRules.Check(building, log);
        ExistingFoundationRules.Check(building, log);
    }

    private static void Check(StoreyWork work, Building building, RecordRules rules)
    {
        var open = WorkTargets.Candidates(building, work).ToList();
        rules.Refuse(open.Count == 0, "", "works.input.nothing-existing");
        if (open.Count == 0) return;

        var inStoreys = open.FindAll(target => work.Storeys.Count == 0 || work.Storeys.Contains(target.Storey));
        var (list, names) = WorkTargets.NamesIn(work);
        RefuseUnknown("storeys", work.Storeys, open.Select(target => target.Storey));
        if (inStoreys.Count == 0) return;

        RefuseUnknown("types", work.Types, inStoreys.Select(target => target.Type));
        RefuseUnknown(list, names, inStoreys.Where(target => work.Types.Count == 0 || work.Types.Contains(target.Type)).Select(target => target.Name));

        void RefuseUnknown(string field, IEnumerable<string> given, IEnumerable<string> found)
        {
            var known = found.Distinct().ToList();
            if (given.FirstOrDefault(name => !known.Contains(name)) is not { } unknown) return;

            rules.Refuse(true, field, "works.input.unknown", Excerpt.Of(unknown), Names.Advice(unknown, known));
        }
    }
}
