using System.Data.Common;
using System.Diagnostics;
using System.Text.Json;
using ReconstructionSuite.Contracts.Documents;
using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Platform.Telemetry;

namespace ReconstructionSuite.Services.Platform.Store;

/// <summary>Runs and their state. Every change is saved in one transaction with the messages that follow from it, which are then sent.</summary>
public sealed class RunStore(IDatabase database, DocumentStore documents, Outbox outbox, Journal journal, RuntimeOptions options, TimeProvider clock)
{
    private const string RecordEvent =
        """
        INSERT INTO run_events (tenant, run_id, version, attempt, kind, occurred_at)
        SELECT tenant, id, version, attempt, CASE status WHEN 'rejected' THEN 'failed' ELSE status END, @now
        FROM runs WHERE tenant = @Tenant AND id = @Id
        """;

    /// <summary>Changes of one run take turns within a process, since they would only collide.</summary>
    private readonly SemaphoreSlim[] _turns = [.. Enumerable.Range(0, 64).Select(_ => new SemaphoreSlim(1, 1))];

    /// <summary>Stores the project and queues its run. There is nothing more for the caller to do, even while the broker is down.</summary>
    /// <param name="lifetime">Null keeps the run until it is deleted.</param>
    /// <param name="alongside">Runs in the same transaction, once the run's row exists. If it throws, nothing is stored.</param>
    public async Task<RunId> Submit(string tenant, Project project, TimeSpan? lifetime, Func<DbTransaction, RunId, Task>? alongside = null)
    {
        var run = new RunId(tenant, Guid.CreateVersion7(clock.GetUtcNow()).ToString());
        var parts = new List<Document>();
        DocumentId Part(object value)
        {
            parts.Add(Document.Of(value));
            return parts[^1].Id;
        }

        var stored = new ProjectDocuments(
            Part(new ProjectHeading(project.Name, project.Description)),
            Part(project.Basis),
            [.. project.Alternatives.Select(each => new AlternativeDocuments(
                Part(each.Building), Part(new AlternativeTerms(each.Name, each.Description, each.Cost, each.PriceList)))
            {
                ExtraStages = PlannedStages.Extra(each.Building),
            })]);
        var now = clock.Milliseconds();
        var state = new RunState(run, stored, [.. project.Alternatives.Select(each => each.Name)], now);
        var batch = new OutboxBatch(run, 0, Activity.Current?.Id, [new StartRun(run)]);

        await database.Transact(async transaction =>
        {
            await transaction.Execute(
                $"""
                INSERT INTO runs (tenant, id, version, status, created_at, expires_at, name, progress_at, trace, state)
                VALUES (@Tenant, @Id, 0, 'queued', @now, @Expiry, @Name, @now, @Trace, @State);
                {RecordEvent}
                """,
                new
                {
                    run.Tenant,
                    run.Id,
                    now,
                    Expiry = now + (long?)lifetime?.TotalMilliseconds,
                    Name = Sql.Storable(project.Name),
                    batch.Trace,
                    State = JsonSerializer.Serialize(state, Document.Json),
                });
            if (alongside is not null) await alongside(transaction, run);

            // In one order, so that two submissions that share parts cannot deadlock.
            foreach (var part in parts.DistinctBy(part => part.Id).OrderBy(part => part.Id.Hash, StringComparer.Ordinal))
            {
                var statements = new SqlBatch();
                documents.Put(statements, run, part);
                await statements.Execute(transaction);
            }

            return await outbox.Add(transaction, batch);
        });
        journal.RunEntered(run, RunStatus.Queued);
        await outbox.Send(batch);
        return run;
    }

    /// <summary>Applies a pure transition, again if another process saves first. Null if there is no such run, or nothing changed.</summary>
    public async Task<RunState?> Change(RunId run, Func<RunState, Transition?> next)
    {
        var turn = _turns[(uint)run.GetHashCode() % _turns.Length];
        await turn.WaitAsync();
        try
        {
            // A save fails only because another succeeded, and a run has few steps, so this ends.
            while (true)
            {
                var outcome = await database.Transact(transaction => TryChange(transaction, run, next));
                if (outcome.Collided) continue;

                if (outcome.Entered is { } status) journal.RunEntered(run, status);
                if (outcome.Batch is not null) await outbox.Send(outcome.Batch);
                return outcome.State;
            }
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>Its documents stay as cache, until they are evicted.</summary>
    public Task Delete(RunId run) => database.Transact(transaction => transaction.Execute("DELETE FROM runs WHERE tenant = @Tenant AND id = @Id", run));

    /// <summary>Deletes the runs that have outlived their lifetime, but for those that a server has yet to finish.</summary>
    public Task DeleteExpired() => database.Transact(transaction => transaction.Execute(
        $"DELETE FROM runs WHERE expires_at < @Now {(options.Mode == HostMode.Private ? "" : "AND finished_at IS NOT NULL")}", new { Now = clock.Milliseconds() }));

    public static string Name(RunStatus status) => status.ToString().ToLowerInvariant();

    private async Task<Outcome> TryChange(DbTransaction transaction, RunId run, Func<RunState, Transition?> next)
    {
        var row = (await transaction.Query<Row>("SELECT version, status, trace, state FROM runs WHERE tenant = @Tenant AND id = @Id", run)).SingleOrDefault();
        if (row is null) return new Outcome();

        var before = RunState.Parse(run, row.State, Enum.Parse<RunStatus>(row.Status, ignoreCase: true));
        var transition = before.IsDamaged() && !before.IsFinished() ? Lifecycle.Finish(before, RunStatus.Failed) : before.IsDamaged() ? null : next(before);
        if (transition is not { State: var state }) return new Outcome();

        var saved = await transaction.Execute(
            """
            UPDATE runs SET version = version + 1, status = @Status, attempt = @Attempt, progress_at = @ProgressAt, resend_at = @ResendAt, state = @State
            WHERE tenant = @Tenant AND id = @Id AND version = @Version
            """,
            new
            {
                run.Tenant,
                run.Id,
                row.Version,
                Status = Name(state.Status),
                state.Attempt,
                state.ProgressAt,
                ResendAt = state.IsFinished() ? null : state.Steps.Min(step => step.ResendAt),
                State = JsonSerializer.Serialize(state, Document.Json),
            });
        if (saved == 0) return new Outcome(Collided: true);

        RunStatus? entered = state.Status == before.Status ? null : state.Status;
        if (entered is not null) await RecordStatus(transaction, state);
        if (transition.Messages.Count == 0) return new Outcome(state, entered);

        var batch = new OutboxBatch(run, row.Version + 1, row.Trace, transition.Messages);
        await outbox.Add(transaction, batch);
        return new Outcome(state, entered, batch);
    }

    private Task<int> RecordStatus(DbTransaction transaction, RunState state)
    {
        var columns = state.Status switch
        {
            RunStatus.Queued => "started_at = NULL, finished_at = NULL, summary = NULL",
            RunStatus.Running => "started_at = @now",
            RunStatus.Done => "finished_at = @now, summary = (SELECT summary FROM documents WHERE tenant = @Tenant AND id = @Results)",
            _ => "finished_at = @now",
        };
        return transaction.Execute(
            $"""
            UPDATE runs SET {columns} WHERE tenant = @Tenant AND id = @Id;
            DELETE FROM step_claims WHERE tenant = @Tenant AND run_id = @Id;
            {RecordEvent}
            """,
            new { state.Run.Tenant, state.Run.Id, now = clock.Milliseconds(), Results = state.Output(Stage.Comparison)?.Hash });
    }

    private sealed record Row(long Version, string Status, string? Trace, string State);

    private sealed record Outcome(RunState? State = null, RunStatus? Entered = null, OutboxBatch? Batch = null, bool Collided = false);
}
