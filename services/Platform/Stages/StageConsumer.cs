using MassTransit;
using ReconstructionSuite.Contracts.Messages;

namespace ReconstructionSuite.Services.Platform.Stages;

/// <summary>Connects a command to a stage.</summary>
public abstract class StageConsumer<TCommand>(StageRunner runner) : IConsumer<TCommand>
    where TCommand : StageCommand
{
    /// <summary>Identifies whatever the stage reads besides its documents, for its cache key.</summary>
    protected virtual string DataSets => "";

    public Task Consume(ConsumeContext<TCommand> context)
    {
        var command = context.Message;
        var work = new StageWork(
            command.Step, [.. DocumentsOf(command)], context.SentTime, context.ReceiveContext.Redelivered,
            () => CacheKey.Of(command, GetType().Assembly, DataSets), inputs => Compute(command, inputs));
        return runner.Answer(work, EventFor, context.CancellationToken);
    }

    protected abstract Task<object> Compute(TCommand command, StageInputs inputs);

    protected abstract StageEnded Announce(StepResult result);

    /// <summary>Messages hold nothing but ids, and records and lists of them.</summary>
    private static IEnumerable<DocumentId> DocumentsOf(object? part) => part switch
    {
        null or StepId or ValueType or IEnumerable<Stage> => [],
        DocumentId id => [id],
        IEnumerable<object> list => list.SelectMany(DocumentsOf),
        _ => part.GetType().GetProperties().SelectMany(property => DocumentsOf(property.GetValue(part))),
    };

    private StageEnded EventFor(StepResult result) => result.Ending switch
    {
        StepEnding.Failed => new StageFailed(result),
        StepEnding.Rejected => new InputRejected(result),
        _ => Announce(result),
    };
}

/// <param name="Key">Gives the cache key. It reads the data sets, and so can find bad input.</param>
internal sealed record StageWork(
    StepId Step, IReadOnlyList<DocumentId> Documents, DateTime? SentAt, bool Redelivered, Func<string> Key, Func<StageInputs, Task<object>> Compute);
