using MassTransit;
using ReconstructionSuite.Contracts.Messages;

namespace ReconstructionSuite.Services.Platform.Bus;

/// <summary>A command goes to one named queue, which a service's replicas share. An event is published.</summary>
public static class Queues
{
    public const string Orchestrator = "recon-orchestrator";

    public static IReadOnlyList<string> All { get; } = [Orchestrator, .. Enum.GetValues<Stage>().Select(Of)];

    /// <summary>A stage keeps a core busy, so it takes no more work than it has workers, and leaves the rest to other replicas.</summary>
    public static void AddStage<TConsumer>(this IBusRegistrationConfigurator bus, Stage stage)
        where TConsumer : class, IConsumer
    {
        // Two roles of one process may serve the same stage.
        if (bus.Any(service => service.ServiceType == typeof(TConsumer))) return;

        var options = bus.LastOrDefault(service => service.ServiceType == typeof(RuntimeOptions))?.ImplementationInstance as RuntimeOptions;
        bus.AddQueue<TConsumer>(Of(stage), options?.Workers ?? Environment.ProcessorCount);
    }

    public static void AddQueue<TConsumer>(this IBusRegistrationConfigurator bus, string name, int concurrency)
        where TConsumer : class, IConsumer => bus.AddConsumer<TConsumer>().Endpoint(endpoint =>
        {
            endpoint.Name = name;
            endpoint.PrefetchCount = concurrency;
            endpoint.ConcurrentMessageLimit = concurrency;
        });

    public static string Of(Stage stage) => $"recon-{stage.ToString().ToLowerInvariant()}";

    /// <summary>Null for an event.</summary>
    internal static string? For(object message) => message switch
    {
        StageCommand command => Of(command.Step.Stage),
        StartRun => Orchestrator,
        _ => null,
    };
}
