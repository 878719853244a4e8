using RabbitMQ.Client;

namespace ReconstructionSuite.Drills.Harness;

/// <summary>A connection to a suite's RabbitMQ, on which a publish that returns has been confirmed.</summary>
public sealed class Broker(IConnection connection, IChannel channel) : IAsyncDisposable
{
    public const string OrchestratorQueue = "recon-orchestrator";

    /// <summary>The drills start no steel role, and leave its queue to the timber one.</summary>
    public static IReadOnlyList<string> Queues { get; } =
        [OrchestratorQueue, "recon-steel", .. Suite.StageRoles.SelectMany(StagesOf).Select(stage => $"recon-{stage}")];

    public IChannel Channel => channel;

    public static string[] StagesOf(string role) => role switch
    {
        "analysis" => ["analysis", "pushover"],
        "reporting" => ["comparison", "report"],
        _ => [role],
    };

    public static async Task<Broker> Connect(Servers servers)
    {
        var factory = new ConnectionFactory { Uri = new Uri(servers.Broker), VirtualHost = "/", AutomaticRecoveryEnabled = false };
        var connection = await factory.CreateConnectionAsync();
        var confirmed = new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true);
        return new Broker(connection, await connection.CreateChannelAsync(confirmed));
    }

    /// <summary>The broker refuses if the queue exists with another type.</summary>
    public Task Declare(string queue, string type) =>
        channel.QueueDeclareAsync(queue, durable: true, exclusive: false, autoDelete: false, new Dictionary<string, object?> { ["x-queue-type"] = type });

    /// <summary>Straight into the queue, past its exchange.</summary>
    public ValueTask Put(string queue, BasicProperties properties, ReadOnlyMemory<byte> body, CancellationToken cancel) =>
        channel.BasicPublishAsync("", queue, mandatory: true, properties, body, cancel);

    /// <summary>The messages that no consumer has taken yet.</summary>
    public async Task<long> Waiting()
    {
        var waiting = 0L;
        foreach (var queue in Queues) waiting += await channel.MessageCountAsync(queue);
        return waiting;
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();
}
