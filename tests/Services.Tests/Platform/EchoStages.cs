using System.Collections.Concurrent;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using ReconstructionSuite.Contracts.Documents;
using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Services.Platform.Bus;
using ReconstructionSuite.Services.Platform.Stages;

namespace ReconstructionSuite.Services.Tests.Platform;

/// <summary>Stages that only echo their inputs.</summary>
internal sealed class EchoStages
{
    public ConcurrentQueue<StepId> Computed { get; } = new();

    /// <summary>Gives what a step should throw, if anything.</summary>
    public Func<StepId, Exception?> Trouble { get; set; } = _ => null;

    /// <summary>A step computes until this task ends.</summary>
    public Func<StepId, Task> Hold { get; set; } = _ => Task.CompletedTask;

    public void AddTo(IBusRegistrationConfigurator bus)
    {
        bus.AddSingleton(this);
        bus.AddStage<Echo<AssessHazard>>(Stage.Hazard);
        bus.AddStage<Echo<TakeDownLoads>>(Stage.Loads);
        bus.AddStage<Echo<AnalyseStructure>>(Stage.Analysis);
        bus.AddStage<Echo<CheckMasonry>>(Stage.Masonry);
        bus.AddStage<Echo<CheckTimber>>(Stage.Timber);
        bus.AddStage<Echo<DesignConcrete>>(Stage.Concrete);
        bus.AddStage<Echo<DesignSteel>>(Stage.Steel);
        bus.AddStage<Echo<PushStructure>>(Stage.Pushover);
        bus.AddStage<Echo<DesignFoundations>>(Stage.Foundations);
        bus.AddStage<Echo<EstimateCost>>(Stage.Cost);
        bus.AddStage<Echo<CompareAlternatives>>(Stage.Comparison);
        bus.AddStage<Echo<WriteReport>>(Stage.Report);
    }

    private sealed class Echo<TCommand>(StageRunner runner, EchoStages stages) : StageConsumer<TCommand>(runner)
        where TCommand : StageCommand
    {
        protected override async Task<object> Compute(TCommand command, StageInputs inputs)
        {
            stages.Computed.Enqueue(command.Step);
            await stages.Hold(command.Step);
            return stages.Trouble(command.Step) is { } error ? throw error : new ProjectHeading(CacheKey.Of(command, typeof(TestSuite).Assembly, ""), null);
        }

        protected override StageEnded Announce(StepResult result) => new(result);
    }
}
