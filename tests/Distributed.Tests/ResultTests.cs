using ReconstructionSuite.Drills.Faults;

namespace ReconstructionSuite.Distributed.Tests;

public class ResultTests(SharedSuite shared) : SuiteTest(shared)
{
    [Fact]
    public async Task Castelnuovo_over_HTTP_gives_the_bytes_that_recon_run_writes()
    {
        var (file, folder) = (Path.Combine(Checkout.Root, "examples", "castelnuovo.yaml"), Shared.Scratch.PathOf("castelnuovo"));
        var client = await Suite.NewTenant("castelnuovo", Cancel);

        var ids = await client.SubmitAll([await File.ReadAllTextAsync(file, Cancel)]);
        await SharedSuite.Recon.With("RECON_HOME", Shared.Scratch.PathOf("home")).Run("run", file, "--out", folder);
        await client.Idle();

        Assert.Equal(await File.ReadAllBytesAsync(Path.Combine(folder, "results.json"), Cancel), await client.Results(ids[0]));
    }

    [Fact]
    public async Task A_steel_building_finishes_on_a_suite_with_no_steel_role()
    {
        var client = await Suite.NewTenant("steel", Cancel);

        var ids = await client.SubmitAll([Projects.SteelHut()]);
        await client.Idle();

        var run = await client.Run(ids[0]);
        Assert.Empty(Suite.Hosts("steel"));
        Assert.True(run.IsFlawless && run.Stages.Any(stage => stage.Stage == "steel"), run.ToString());
    }

    [Fact]
    public async Task Every_run_finishes_once_with_the_fault_free_results_through_every_kind_of_fault()
    {
        var (projects, log) = (Projects.Huts(FaultDrill.FewestProjects), TestContext.Current.TestOutputHelper!);
        var expected = await FaultDrill.FaultFreeResults(SharedSuite.Recon, Shared.Scratch.PathOf("embedded"), projects, Cancel);

        var report = await FaultDrill.Run(Suite, projects, expected, seed: 1, log.WriteLine, Cancel);

        log.WriteLine(report.ToString());
        Assert.Equal(projects.Count, expected.Select(Convert.ToBase64String).Distinct().Count());
        Assert.Empty(report.Misses);
    }

    [Fact]
    public async Task SIGTERM_in_the_middle_of_a_batch_exits_0_and_loses_nothing()
    {
        var projects = Projects.Houses(4);
        var (calm, client) = (await Suite.NewTenant("calm", Cancel), await Suite.NewTenant("interrupted", Cancel));
        var expected = await calm.Computed(await calm.SubmitAll(projects));
        Service[] stopped = [.. Suite.Hosts("gateway"), .. Suite.Hosts("orchestrator"), .. Suite.Hosts("analysis")];
        var last = Suite.Hosts("reporting").Single();

        last.Freeze();
        var ids = await client.SubmitAll(projects);
        await Wait.Until("a run to start", async () => (await client.List("status=running")).Items.Count > 0, Cancel);
        var exitCodes = await Task.WhenAll(stopped.Select(service => service.Stop()));
        await Shared.Whole();
        await client.Idle();

        Assert.All(exitCodes, code => Assert.Equal(0, code));
        foreach (var (id, undisturbed) in ids.Zip(expected))
        {
            var run = await client.Run(id);
            Assert.True(run.IsFlawless, run.ToString());
            Assert.Equal(await calm.Results(undisturbed.Id), await client.Results(id));
        }

        Assert.Equal(0, await Suite.Count("SELECT COUNT(*) FROM dead_letters"));
    }
}
