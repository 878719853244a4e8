using Microsoft.Extensions.DependencyInjection;
using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Input;
using ReconstructionSuite.Services.Orchestrator;
using ReconstructionSuite.Services.Platform;
using ReconstructionSuite.Services.Platform.Store;
using ReconstructionSuite.Services.Platform.Store.Sqlite;

namespace ReconstructionSuite.Services.Tests.Platform;

public class StoredDocumentTests
{
    /// <summary>Anything that JSON lost would make a result depend on the cache, or on which process ran the stage.</summary>
    [Fact]
    public async Task Every_stage_gives_the_same_document_from_parsed_inputs_as_from_those_in_memory()
    {
        var project = ProjectReader.Read(File.ReadAllText(Path.Combine(Checkout.Root, "examples", "castelnuovo.yaml")), _ => null).Project;

        var (inMemory, parsed) = (await Run(project, new StoreLimits()), await Run(project, new StoreLimits(MemoryBytes: 0)));

        Assert.Empty(parsed.Setbacks());
        Assert.Equal(inMemory.Steps.Select(result => (result.Step.Stage, result.Document)), parsed.Steps.Select(result => (result.Step.Stage, result.Document)));
    }

    private static async Task<RunFinished> Run(Project project, StoreLimits limits)
    {
        using var database = await SqliteDatabase.Open(":memory:");
        var services = new ServiceCollection().AddSingleton<IDatabase>(database).AddSingleton(limits).AddSingleton(SiteData.None);
        await using var suite = await EmbeddedSuite.Start(services, bus =>
        {
            bus.AddOrchestrator();
            AllStages.AddTo(bus);
        });
        return await suite.Run("tenant", project, _ => { });
    }
}
