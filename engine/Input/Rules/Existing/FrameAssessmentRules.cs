using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

internal static class FrameAssessmentRules
{
    public static void Check(Building building, ProblemLog log)
    {
        var (options, rules) = (building.Assessment.Frames, new RecordRules("assessment.frames", log));
        rules.Refuse(options is { Dissipation: not null, Demand: not DemandMethod.CapacitySpectrum }, "dissipation", "framepush.input.dissipation");
        if (options.Demand is not null && !log.PlanIsDamaged)
        {
            rules.Refuse(!building.IsOldFrame() || building.Analysis.Method is not (null or AnalysisMethod.Pushover), "demand", "framepush.input.not-pushed");
        }

        foreach (var neighbour in building.Assessment.Neighbours) Check(neighbour, new RecordRules("assessment.neighbours".Item(neighbour.Name), log));
        foreach (var work in building.Works.OfType<JointWidening>()) Check(work, building.Assessment.Neighbours, WorksRules.Of(work, log));
    }

    private static void Check(Neighbour neighbour, RecordRules rules)
    {
        if (Names.ProblemWith(neighbour.Name, partOfId: true) is { } problem) rules.Log.AddUnlessKnown(new InputProblem(rules.Path.Key("name"), problem));
        rules.Refuse(neighbour.Levels.Zip(neighbour.Levels.Skip(1)).Any(pair => pair.Second <= pair.First), "levels", "pounding.input.levels");
        rules.Refuse(neighbour is { PoundingAccepted: true, Levels.Count: 0 }, "poundingAccepted", "pounding.input.accepted");
    }

    private static void Check(JointWidening work, IReadOnlyList<Neighbour> neighbours, RecordRules rules)
    {
        if (neighbours.FirstOrDefault(each => each.Name == work.Neighbour) is { } neighbour)
        {
            rules.Refuse(rules.AreSound("gap") && work.Gap <= neighbour.Gap, "gap", "pounding.input.not-wider", neighbour.Gap);
            return;
        }

        rules.Refuse(true, "neighbour", "pounding.input.neighbour", Excerpt.Of(work.Neighbour),
            Names.Advice(work.Neighbour, [.. neighbours.Select(each => each.Name)]));
    }
}
