using System.Net.Http.Headers;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using ReconstructionSuite.Services.Gateway;
using ReconstructionSuite.Services.Gateway.Access;
using ReconstructionSuite.Services.Hazard.DataSets;
using ReconstructionSuite.Services.Orchestrator;
using ReconstructionSuite.Services.Platform.Hosting;
using ReconstructionSuite.Services.Platform.Store;
using ReconstructionSuite.Services.Platform.Store.Postgres;
using ReconstructionSuite.Services.Platform.Store.Sqlite;

namespace ReconstructionSuite.Gateway.Tests;

public enum StoreKind { Sqlite, Postgres }

internal sealed record GatewayOptions
{
    public StoreKind Store { get; init; }

    /// <summary>Hosts the orchestrator and the real stages. Without them a run stays queued until it is cancelled.</summary>
    public bool Stages { get; init; }

    /// <summary>In place of the environment.</summary>
    public Dictionary<string, string> Settings { get; init; } = [];

    /// <summary>Runs last, and so may replace a service.</summary>
    public Action<IServiceCollection>? Services { get; init; }
}

/// <summary>A server in this process, on a free loopback port, with the in-memory bus and an empty store.</summary>
internal sealed class TestGateway : IAsyncDisposable
{
    private readonly DirectoryInfo _home = Directory.CreateTempSubdirectory("recon-gateway-");
    private readonly List<HttpClient> _clients = [];
    private TestPostgres? _ownDatabase;
    private Func<IDatabase> _openStore = null!;

    public WebApplication App { get; private set; } = null!;

    public Uri Address { get; private set; } = null!;

    public static async Task<TestGateway> Start(GatewayOptions? options = null)
    {
        var postgres = options?.Store == StoreKind.Postgres ? await TestPostgres.Create() : null;
        var gateway = new TestGateway { _ownDatabase = postgres };
        var file = Path.Combine(gateway._home.FullName, "store.db");
        gateway._openStore = () => postgres is null ? SqliteDatabase.Open(file).GetAwaiter().GetResult() : new PostgresDatabase(postgres.ConnectionString);
        return await gateway.Listen(options ?? new GatewayOptions());
    }

    /// <summary>Another server on the same store, with a bus of its own. Dispose of it first.</summary>
    public Task<TestGateway> StartReplica(GatewayOptions? options = null) =>
        new TestGateway { _openStore = _openStore }.Listen(options ?? new GatewayOptions());

    public T Get<T>()
        where T : notnull => App.Services.GetRequiredService<T>();

    /// <summary>A client with a new key of the tenant. Its addresses are relative to /api/v1/.</summary>
    public async Task<HttpClient> Client(string tenant = "studio", bool mayWrite = true) => ClientWith(await Get<ApiKeys>().Create(tenant, mayWrite));

    public HttpClient ClientWith(string? credential)
    {
        var handler = new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(1) };
        var client = new HttpClient(handler) { BaseAddress = new Uri(Address, "/api/v1/") };
        if (credential is not null) client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", credential);
        _clients.Add(client);
        return client;
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var client in _clients) client.Dispose();
        await App.StopAsync();
        await App.DisposeAsync();
        if (_ownDatabase is not null) await _ownDatabase.DisposeAsync();
        _home.Delete(recursive: true);
    }

    private async Task<TestGateway> Listen(GatewayOptions options)
    {
        var variables = new Dictionary<string, string>(options.Settings);
        variables.TryAdd("RECON_LOG_LEVEL", "error");
        var settings = new SuiteSettings(_home.FullName, variables.GetValueOrDefault) { Urls = "http://127.0.0.1:0" };
        var test = new Role("test")
        {
            AddServices = (builder, _) =>
            {
                builder.Services.AddSingleton(_ => _openStore());
                options.Services?.Invoke(builder.Services);
            },
        };
        App = SuiteHost.Build(settings, options.Stages ? [GatewayService.Role, OrchestratorService.Role, Stages(), test] : [GatewayService.Role, test]);
        await App.StartAsync();
        Address = new Uri(App.Urls.Single());
        return this;
    }

    private Role Stages() => new("stages")
    {
        AddServices = (builder, _) => builder.Services.AddSingleton(new DataSetStore(_home.FullName).Load()),
        AddConsumers = AllStages.AddTo,
    };
}
