using MassTransit.UsageTracking;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using ReconstructionSuite.Contracts.Documents;
using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Platform;
using ReconstructionSuite.Services.Platform.Stages;
using ReconstructionSuite.Services.Platform.Store;

namespace ReconstructionSuite.Services.Tests.Platform;

public class EmbeddedSuiteTests
{
    private static readonly Stage[] WithoutSteel = [.. Enum.GetValues<Stage>().Except([Stage.Steel])];

    [Fact]
    public void Bus_has_nothing_with_which_to_report_usage_to_its_vendor()
    {
        using var services = new ServiceCollection().AddPlatform(_ => { }).BuildServiceProvider();

        Assert.Null(services.GetService<IUsageTracker>());
    }

    [Fact]
    public async Task Repeated_run_computes_nothing_and_a_changed_price_only_cost_and_what_follows()
    {
        await using var test = await TestSuite.Start();
        var first = await test.Run(TestSuite.Project(price: 10));
        Assert.Equal(WithoutSteel, test.Stages.Computed.Select(step => step.Stage).Order());

        var again = await test.Run(TestSuite.Project(price: 10));
        Assert.Empty(test.Stages.Computed);
        Assert.Equal((RunStatus.Done, first.Report), (again.Status, again.Report));

        await test.Run(TestSuite.Project(price: 11));
        Assert.Equal([Stage.Cost, Stage.Comparison, Stage.Report], test.Stages.Computed.Select(step => step.Stage).Order());

        await test.Run(TestSuite.Project(q: 3));
        Assert.Equal(WithoutSteel.Except([Stage.Hazard]), test.Stages.Computed.Select(step => step.Stage).Order());
    }

    [Fact]
    public async Task Neither_cache_nor_documents_cross_tenants()
    {
        await using var test = await TestSuite.Start();
        var report = (await test.Run(TestSuite.Project(), "first")).Report!;

        await Assert.ThrowsAsync<KeyNotFoundException>(() => test.Suite.Documents.Read<ProjectHeading>("second", report));
        await test.Run(TestSuite.Project(), "second");

        Assert.Equal(WithoutSteel.Length, test.Stages.Computed.Count);
    }

    [Fact]
    public void Cache_key_follows_the_inputs_the_build_and_the_data_sets_but_not_the_run()
    {
        var command = new AssessHazard(new StepId(new RunId("tenant", "one"), Stage.Hazard, null), new DocumentId("basis"));
        var build = typeof(CacheKey).Assembly;
        var key = CacheKey.Of(command, build, "grid");

        Assert.Equal(key, CacheKey.Of(command with { Step = command.Step with { Run = new RunId("tenant", "two") } }, build, "grid"));
        Assert.NotEqual(key, CacheKey.Of(command with { Basis = new DocumentId("other") }, build, "grid"));
        Assert.NotEqual(key, CacheKey.Of(command, typeof(TestSuite).Assembly, "grid"));
        Assert.NotEqual(key, CacheKey.Of(command, build, "other grid"));
    }

    [Fact]
    public async Task Crashed_stage_leaves_its_reason_and_is_tried_again_next_time()
    {
        await using var test = await TestSuite.Start(new StoreLimits(MemoryBytes: 0));
        test.Stages.Trouble = step => step.Stage == Stage.Timber ? new InvalidOperationException("no joists") : null;

        var finished = await test.Run(TestSuite.Project());

        Assert.Equal(RunStatus.Done, finished.Status);
        var fault = await test.Suite.Documents.Read<StageFault>("first", Assert.Single(finished.Setbacks()).Document);
        Assert.Equal("The timber stage stopped on a fault of the program: no joists", fault.Reason.Text);

        test.Stages.Trouble = _ => null;
        await test.Run(TestSuite.Project());
        Assert.Equal([Stage.Timber, Stage.Cost, Stage.Comparison, Stage.Report], test.Stages.Computed.Select(step => step.Stage).Order());
    }

    [Fact]
    public async Task Bad_input_found_by_a_stage_ends_the_run_with_its_path()
    {
        await using var test = await TestSuite.Start(new StoreLimits(MemoryBytes: 0));
        test.Stages.Trouble = _ => new BadInputException("site.latitude", Messages.Get("procedure.missing"));

        var finished = await test.Run(TestSuite.Project());

        Assert.Equal(RunStatus.Rejected, finished.Status);
        var rejection = await test.Suite.Documents.Read<InputRejection>("first", Assert.Single(finished.Setbacks()).Document);
        Assert.Equal("site.latitude", Assert.Single(rejection.Problems).Path);
    }

    [Fact]
    public async Task Fault_of_the_store_reaches_the_caller_instead_of_leaving_it_waiting()
    {
        await using var test = await TestSuite.Start();
        test.Stages.Trouble = step => step.Stage == Stage.Loads ? new SqliteException("disk is full", 13) : null;

        await Assert.ThrowsAsync<SqliteException>(() => test.Run(TestSuite.Project()));
    }

    [Fact]
    public async Task Eviction_spares_what_a_run_still_holds_and_leaves_nothing_else()
    {
        await using var test = await TestSuite.Start(new StoreLimits(CacheBytes: 0, MemoryBytes: 0));
        var (held, released) = (await test.Run(TestSuite.Project(price: 1)), await test.Run(TestSuite.Project(price: 2)));

        await test.Suite.Release(released.Run);

        Assert.NotNull(await test.Suite.Documents.Read<ProjectHeading>("first", held.Report!));
        await Assert.ThrowsAsync<KeyNotFoundException>(() => test.Suite.Documents.Read<ProjectHeading>("first", released.Report!));

        await test.Suite.Release(held.Run);
        foreach (var table in new[] { "runs", "outbox", "documents", "run_documents", "stage_results" }) Assert.Equal(0, await test.Count(table));
    }
}
