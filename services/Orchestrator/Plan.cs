using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Services.Platform.Store;

namespace ReconstructionSuite.Services.Orchestrator;

/// <summary>Which stage needs which. Each method gives every command whose inputs exist, sent already or not.</summary>
internal static class Plan
{
    private static readonly Stage[] DesignStages = [Stage.Masonry, Stage.Timber, Stage.Concrete, Stage.Foundations];

    public static IEnumerable<StageCommand> Engineering(RunState state) =>
        state.Output(Stage.Hazard) is { } hazard
            ? state.Project.Alternatives.SelectMany((_, index) => Alternative(state, hazard, index))
            : [new AssessHazard(state.Step(Stage.Hazard, null), state.Project.Basis)];

    /// <summary>For when every alternative has gone as far as it can.</summary>
    public static IEnumerable<StageCommand> Reporting(RunState state)
    {
        if (state.Output(Stage.Hazard) is not { } hazard) yield break;

        var documents = new RunDocuments(state.Project, hazard, [.. state.Project.Alternatives.Select((_, index) => Outcome(state, index))]);
        yield return new CompareAlternatives(state.Step(Stage.Comparison, null), documents);
        yield return new WriteReport(state.Step(Stage.Report, null), documents);
    }

    private static IEnumerable<StageCommand> Alternative(RunState state, DocumentId hazard, int index)
    {
        StepId Step(Stage stage) => state.Step(stage, index);
        var (basis, alternative) = (state.Project.Basis, state.Project.Alternatives[index]);

        yield return new TakeDownLoads(Step(Stage.Loads), basis, alternative.Building, hazard);
        if (state.Output(Stage.Loads, index) is not { } loads) yield break;

        yield return new AnalyseStructure(Step(Stage.Analysis), basis, alternative.Building, hazard, loads);
        if (state.Output(Stage.Analysis, index) is not { } analysis) yield break;

        var structure = new StructureDocuments(basis, alternative.Building, hazard, loads, analysis);
        yield return new CheckMasonry(Step(Stage.Masonry), structure);
        yield return new DesignConcrete(Step(Stage.Concrete), structure);
        if (alternative.ExtraStages.Contains(Stage.Steel)) yield return new DesignSteel(Step(Stage.Steel), structure);
        if (state.Output(Stage.Masonry, index) is not { } masonry || state.Output(Stage.Concrete, index) is not { } concrete) yield break;

        yield return new PushStructure(Step(Stage.Pushover), structure, masonry, concrete);
        if (state.Output(Stage.Pushover, index) is not { } pushover) yield break;

        yield return new CheckTimber(Step(Stage.Timber), structure, pushover);
        yield return new DesignFoundations(Step(Stage.Foundations), structure, pushover);

        // A bill that lacked one stage's reinforcement would look whole, and be too low.
        Stage[] needed = [.. DesignStages, .. alternative.ExtraStages];
        DocumentId[] designs = [.. needed.Select(stage => state.Output(stage, index)).OfType<DocumentId>()];
        if (designs.Length == needed.Length) yield return new EstimateCost(Step(Stage.Cost), alternative, loads, designs);
    }

    private static OutcomeDocuments Outcome(RunState state, int index) => new(
        Loads: state.Output(Stage.Loads, index),
        Analysis: state.Output(Stage.Analysis, index),
        Masonry: state.Output(Stage.Masonry, index),
        Timber: state.Output(Stage.Timber, index),
        Concrete: state.Output(Stage.Concrete, index),
        Steel: state.Output(Stage.Steel, index),
        Pushover: state.Output(Stage.Pushover, index),
        Foundations: state.Output(Stage.Foundations, index),
        Cost: state.Output(Stage.Cost, index),
        Faults: [.. state.Ended().Where(result => result.Step.Alternative == index && !result.Succeeded()).Select(result => result.Document)]);
}
