using System.Globalization;
using System.Text.Json;
using ReconstructionSuite.Contracts.Documents;
using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Platform.Store;

/// <summary>Reads a tenant's runs.</summary>
public sealed class RunDirectory(IDatabase database, DocumentStore documents, StepClaims claims)
{
    private const string Columns =
        "id, name, status, attempt, version, created_at AS CreatedAt, started_at AS StartedAt, finished_at AS FinishedAt, summary";

    /// <summary>Null if the tenant has no such run. Cheap enough to poll.</summary>
    public async Task<RunSummary?> Summary(RunId run) => (await Read(run, Columns))?.Summarise(run.Tenant);

    /// <summary>Null if the tenant has no such run.</summary>
    public async Task<RunDetails?> Find(RunId run)
    {
        if (await Read(run, $"{Columns}, state") is not { } row) return null;

        var state = RunState.Parse(run, row.State!, row.Status);
        var inHand = state.Status == RunStatus.Running ? await claims.InHand(run) : null;
        var (steps, problems, faults) = (new List<RunStep>(), new List<RunProblem>(), new List<RunFault>());
        if (state.Fault is not null) faults.Add(new RunFault(null, null, state.Fault));

        foreach (var step in state.Steps)
        {
            var alternative = step.Alternative is { } index ? state.Alternatives[index] : null;
            steps.Add(new RunStep(step.Stage, alternative, StateOf(step, inHand?.Invoke(state.Step(step))), step.Sends));
            if (step.Ending == StepEnding.Failed)
            {
                faults.Add(new RunFault(step.Stage, alternative, (await documents.Read<StageFault>(run.Tenant, step.Document!)).Reason));
            }
            else if (step.Ending == StepEnding.Rejected)
            {
                var rejection = await documents.Read<InputRejection>(run.Tenant, step.Document!);
                problems.AddRange(rejection.Problems.Select(problem => new RunProblem(step.Stage, alternative, problem)));
            }
        }

        DocumentId? Output(Stage stage) => state.Status == RunStatus.Done ? state.Output(stage) : null;
        var planned = PlannedStages.Count(state.Project.Alternatives.Select(each => each.ExtraStages));
        return new RunDetails(row.Summarise(run.Tenant), Output(Stage.Comparison), Output(Stage.Report), steps, planned, problems, faults);
    }

    /// <summary>Newest first.</summary>
    /// <exception cref="BadInputException">The cursor is not one that a page gave.</exception>
    public async Task<RunPage> List(string tenant, RunFilter filter, string? cursor, int limit)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(limit);
        var after = cursor is null ? null : Position.Parse(cursor);
        string?[] conditions =
        [
            "tenant = @tenant",
            filter.Statuses.Count == 0 ? null : $"status IN ({string.Join(", ", filter.Statuses.Distinct().Select(status => $"'{RunStore.Name(status)}'"))})",
            filter.Name is null ? null : "lower(name) LIKE lower(@Pattern) ESCAPE '!'",
            filter.CreatedFrom is null ? null : "created_at >= @From",
            filter.CreatedBefore is null ? null : "created_at < @Before",
            filter.Scope is null ? null : $"id IN ({filter.Scope.Query})",
            after is null ? null : "(created_at, id) < (@CreatedAt, @Id)",
        ];
        var rows = (await database.Transact(transaction => transaction.Query<Row>(
            $"SELECT {Columns} FROM runs WHERE {string.Join(" AND ", conditions.OfType<string>())} ORDER BY created_at DESC, id DESC LIMIT @Limit",
            new
            {
                tenant,
                Pattern = $"%{string.Concat(Sql.Storable(filter.Name ?? "").Select(letter => letter is '%' or '_' or '!' ? $"!{letter}" : $"{letter}"))}%",
                From = filter.CreatedFrom?.ToUnixTimeMilliseconds(),
                Before = filter.CreatedBefore?.ToUnixTimeMilliseconds(),
                scope = Sql.Storable(filter.Scope?.Value ?? ""),
                after?.CreatedAt,
                after?.Id,
                Limit = limit + 1L,
            }))).ToList();

        var next = rows.Count > limit ? FormattableString.Invariant($"{rows[limit - 1].CreatedAt}_{rows[limit - 1].Id}") : null;
        return new RunPage([.. rows.Take(limit).Select(row => row.Summarise(tenant))], next);
    }

    /// <param name="inHand">Null once the run has ended.</param>
    private static StepState StateOf(StepRecord step, bool? inHand) => step.Ending switch
    {
        StepEnding.Computed => StepState.Computed,
        StepEnding.Cached => StepState.Cached,
        StepEnding.Failed => StepState.Failed,
        StepEnding.Rejected => StepState.Rejected,
        _ => inHand switch { true => StepState.Running, false => StepState.Waiting, null => StepState.Abandoned },
    };

    private async Task<Row?> Read(RunId run, string columns) => (await database.Transact(transaction => transaction.Query<Row>(
        $"SELECT {columns} FROM runs WHERE tenant = @Tenant AND id = @Id", new { run.Tenant, Id = Sql.Storable(run.Id) }))).SingleOrDefault();

    private sealed record Position(long CreatedAt, string Id)
    {
        public static Position Parse(string cursor) =>
            cursor.Split('_') is [var time, var id] && long.TryParse(time, CultureInfo.InvariantCulture, out var createdAt) && Guid.TryParse(id, out var run)
                ? new Position(createdAt, run.ToString())
                : throw new BadInputException("cursor", Messages.Get("platform.cursor"));
    }

    private sealed class Row
    {
        public required string Id { get; init; }

        public required string Name { get; init; }

        public RunStatus Status { get; init; }

        public int Attempt { get; init; }

        public long Version { get; init; }

        public long CreatedAt { get; init; }

        public long? StartedAt { get; init; }

        public long? FinishedAt { get; init; }

        public string? Summary { get; init; }

        public string? State { get; init; }

        public RunSummary Summarise(string tenant) => new(
            new RunId(tenant, Id), Name, Status, Attempt, Version, Time(CreatedAt)!.Value, Time(StartedAt), Time(FinishedAt),
            Summary is null ? null : JsonSerializer.Deserialize<RunVerdicts>(Summary, Document.Json));

        private static DateTimeOffset? Time(long? milliseconds) => milliseconds is { } since ? DateTimeOffset.FromUnixTimeMilliseconds(since) : null;
    }
}
