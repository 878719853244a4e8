using MassTransit;
using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Documents;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Services.Platform.Bus;
using ReconstructionSuite.Services.Platform.Stages;

namespace ReconstructionSuite.Services.Reporting;

public sealed class ComparisonConsumer(StageRunner runner) : StageConsumer<CompareAlternatives>(runner)
{
    protected override async Task<object> Compute(CompareAlternatives command, StageInputs inputs)
    {
        var project = await inputs.Read(command.Documents.Project);
        return Comparison.Of(project, await inputs.Read<HazardResult>(command.Documents.Hazard), await inputs.Outcomes(project, command.Documents));
    }

    protected override StageEnded Announce(StepResult result) => new AlternativesCompared(result);
}

public sealed class ReportConsumer(StageRunner runner) : StageConsumer<WriteReport>(runner)
{
    protected override async Task<object> Compute(WriteReport command, StageInputs inputs)
    {
        var project = await inputs.Read(command.Documents.Project);
        var outcomes = await inputs.Outcomes(project, command.Documents);

        // To compare again costs less than to wait for the results to be stored.
        return HtmlReport.Render(project, Comparison.Of(project, await inputs.Read<HazardResult>(command.Documents.Hazard), outcomes), outcomes);
    }

    protected override StageEnded Announce(StepResult result) => new ReportWritten(result);
}

public static class ReportingService
{
    public static void AddReporting(this IBusRegistrationConfigurator bus)
    {
        bus.AddStage<ComparisonConsumer>(Stage.Comparison);
        bus.AddStage<ReportConsumer>(Stage.Report);
    }

    internal static Task<AlternativeOutcome[]> Outcomes(this StageInputs inputs, Project project, RunDocuments run) =>
        Task.WhenAll(project.Alternatives.Zip(run.Outcomes, async (alternative, outcome) => new AlternativeOutcome(alternative.Name)
        {
            Loads = await inputs.ReadIfAny<LoadsResult>(outcome.Loads),
            Analysis = await inputs.ReadIfAny<AnalysisResult>(outcome.Analysis),
            Masonry = await inputs.ReadIfAny<StageFindings>(outcome.Masonry),
            Timber = await inputs.ReadIfAny<StageFindings>(outcome.Timber),
            Concrete = await inputs.ReadIfAny<StageFindings>(outcome.Concrete),
            Steel = await inputs.ReadIfAny<StageFindings>(outcome.Steel),
            Pushover = await inputs.ReadIfAny<PushoverResult>(outcome.Pushover),
            Foundations = await inputs.ReadIfAny<StageFindings>(outcome.Foundations),
            Cost = await inputs.ReadIfAny<CostResult>(outcome.Cost),
            Failures = [.. (await inputs.ReadAll<StageFault>(outcome.Faults)).Select(fault => fault.Reason)],
        }));
}
