using System.Text.Json;
using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Services.Orchestrator;
using ReconstructionSuite.Services.Platform;
using ReconstructionSuite.Services.Platform.Store;

namespace ReconstructionSuite.Services.Tests.Orchestrator;

public class WorkflowTests
{
    private static readonly RunState Start = new(
        new RunId("tenant", "run"),
        new ProjectDocuments(new("heading"), new("basis"), [new(new("building-0"), new("terms-0")), new(new("building-1"), new("terms-1"))]),
        ["first", "second"],
        ProgressAt: 0);

    private static readonly Workflow Workflow = new(new RuntimeOptions(), now: 0);

    [Fact]
    public void Alternatives_start_together_once_the_hazard_is_known()
    {
        var started = Workflow.Start(Start)!;
        Assert.IsType<AssessHazard>(Assert.Single(started.Messages));

        var next = End(started.State, Stage.Hazard, null);

        Assert.Equal([0, 1], next.Messages.Cast<TakeDownLoads>().Select(command => command.Step.Alternative));
    }

    [Fact]
    public void Design_stages_start_together_without_waiting_for_other_alternatives()
    {
        var loaded = End(End(Workflow.Start(Start)!.State, Stage.Hazard, null).State, Stage.Loads, 1);

        var next = End(loaded.State, Stage.Analysis, 1);

        Assert.Equal([Stage.Masonry, Stage.Concrete], next.Messages.Cast<StageCommand>().Select(command => command.Step.Stage));
    }

    [Fact]
    public void Any_order_of_endings_with_repeats_sends_each_command_once_and_finishes_once()
    {
        var reports = Enumerable.Range(0, 25).Select(seed =>
        {
            var sent = Play(_ => StepEnding.Computed, seed);
            Assert.Equal(1 + (2 * 8) + 2, sent.OfType<StageCommand>().Count());
            Assert.Distinct(sent.OfType<StageCommand>().Select(command => command.Step));
            Assert.Equal(RunStatus.Done, Assert.Single(sent.OfType<RunFinished>()).Status);
            return JsonSerializer.Serialize(sent.OfType<WriteReport>().Single());
        });

        Assert.Single(reports.Distinct());
    }

    [Fact]
    public void Repeated_start_and_an_ending_that_nobody_asked_for_change_nothing()
    {
        var state = Workflow.Start(Start)!.State;

        Assert.Null(Workflow.Start(state));
        Assert.Null(Workflow.End(state, Result(new StepId(Start.Run, Stage.Report, null), StepEnding.Computed)));
    }

    [Fact]
    public void Failed_design_stage_spares_those_that_do_not_need_it_but_leaves_its_alternative_unpriced()
    {
        var sent = Play(step => step is { Stage: Stage.Concrete, Alternative: 0 } ? StepEnding.Failed : StepEnding.Computed);

        var outcomes = sent.OfType<CompareAlternatives>().Single().Documents.Outcomes;
        Assert.True(
            outcomes[0] is { Concrete: null, Cost: null, Masonry: not null, Pushover: null, Timber: null, Foundations: null, Faults: [{ Hash: "Concrete-0" }] });
        Assert.True(outcomes[1] is { Cost: not null, Faults: [] });
        Assert.Equal(RunStatus.Done, sent.OfType<RunFinished>().Single().Status);
    }

    [Fact]
    public void Bad_input_ends_the_run_with_the_problems_of_every_alternative_and_no_report()
    {
        var sent = Play(step => (step.Stage, step.Alternative) is (Stage.Cost, 0) or (Stage.Loads, 1) ? StepEnding.Rejected : StepEnding.Computed);

        var finished = sent.OfType<RunFinished>().Single();
        Assert.Equal(RunStatus.Rejected, finished.Status);
        Assert.Equal([Stage.Cost, Stage.Loads], finished.Setbacks().Select(result => result.Step.Stage));
        Assert.Empty(sent.OfType<CompareAlternatives>());
    }

    [Theory]
    [InlineData(Stage.Hazard)]
    [InlineData(Stage.Comparison)]
    [InlineData(Stage.Report)]
    public void Failed_stage_of_the_whole_project_fails_the_run(Stage stage) =>
        Assert.Equal(RunStatus.Failed, Play(step => step.Stage == stage ? StepEnding.Failed : StepEnding.Computed).OfType<RunFinished>().Single().Status);

    [Theory]
    [InlineData(StepEnding.Computed)]
    [InlineData(StepEnding.Failed)]
    public void Only_an_alternative_with_steel_goes_through_that_stage_and_its_bill_needs_it(StepEnding ending)
    {
        var (first, second) = (Start.Project.Alternatives[0], Start.Project.Alternatives[1]);
        var start = Start with { Project = Start.Project with { Alternatives = [first, second with { ExtraStages = [Stage.Steel] }] } };

        var sent = Play(step => step.Stage == Stage.Steel ? ending : StepEnding.Computed, start: start);

        Assert.Equal(1, Assert.Single(sent.OfType<DesignSteel>()).Step.Alternative);
        var (outcomes, designed) = (sent.OfType<WriteReport>().Single().Documents.Outcomes, ending == StepEnding.Computed);
        Assert.True(outcomes[0] is { Steel: null, Cost: not null });
        Assert.Equal((designed, designed), (outcomes[1].Steel is not null, outcomes[1].Cost is not null));
        Assert.Equal(designed, sent.OfType<EstimateCost>().Any(command => command.Designs.Contains(new("Steel-1"))));
    }

    [Fact]
    public void Stored_run_that_knows_no_steel_stage_is_resumed_and_finishes()
    {
        string[] stages = ["Loads", "Analysis", "Masonry", "Concrete", "Pushover", "Timber", "Foundations"];
        var ended = stages.Select(stage => $$"""{"stage":"{{stage}}","alternative":0,"sends":1,"ending":"computed","document":"{{stage}}"}""");
        var stored = $$"""
            {"run":{"tenant":"tenant","id":"run"},"project":{"heading":"h","basis":"b","alternatives":[{"building":"b0","terms":"t0"}]},
             "alternatives":["first"],"progressAt":0,"status":"running","attempt":1,
             "steps":[{"stage":"Hazard","sends":1,"ending":"computed","document":"z"},{{string.Join(',', ended)}},{"stage":"Cost","alternative":0,"sends":1}]}
            """;

        var sent = Play(_ => StepEnding.Computed, start: RunState.Parse(Start.Run, stored, RunStatus.Running));

        Assert.Equal([Stage.Cost, Stage.Comparison, Stage.Report], sent.OfType<StageCommand>().Select(command => command.Step.Stage));
        Assert.Equal(RunStatus.Done, sent.OfType<RunFinished>().Single().Status);
    }

    /// <summary>Answers every command twice, in a random order, and gives all that was sent.</summary>
    private static List<object> Play(Func<StepId, StepEnding> ending, int seed = 0, RunState? start = null)
    {
        var (random, sent, waiting) = (new Random(seed), new List<object>(), new List<StepResult>());
        var state = start ?? Start;
        void Apply(Transition? transition)
        {
            if (transition is null) return;

            state = transition.State;
            sent.AddRange(transition.Messages);
            waiting.AddRange(transition.Messages.OfType<StageCommand>().SelectMany(command => Enumerable.Repeat(Result(command.Step, ending(command.Step)), 2)));
        }

        Apply(Workflow.Start(state) ?? Workflow.Resume(state));
        while (waiting.Count > 0)
        {
            var result = waiting[random.Next(waiting.Count)];
            waiting.Remove(result);
            Apply(Workflow.End(state, result));
        }

        return sent;
    }

    private static Transition End(RunState state, Stage stage, int? alternative) =>
        Workflow.End(state, Result(new StepId(Start.Run, stage, alternative), StepEnding.Computed))!;

    private static StepResult Result(StepId step, StepEnding ending) => new(step, ending, new DocumentId($"{step.Stage}-{step.Alternative}"));
}
