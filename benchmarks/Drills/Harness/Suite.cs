using System.Data.Common;
using Dapper;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace ReconstructionSuite.Drills.Harness;

/// <summary>A running suite with a fresh store: one embedded server, or a process for each role on servers of its own.</summary>
public sealed class Suite : IAsyncDisposable
{
    private readonly Servers? _servers;

    private Suite(Executable recon, string folder, bool distributed)
    {
        Folder = Directory.CreateDirectory(folder).FullName;
        Recon = recon.With("RECON_HOME", Path.Combine(Folder, "home")).WithDefault("RECON_RATE_LIMIT", "1000000");
        _servers = distributed ? new Servers(Folder) : null;
    }

    /// <summary>There is no process for steel, whose queue the timber role also serves.</summary>
    public static IReadOnlyList<string> StageRoles { get; } =
        ["hazard", "loads", "analysis", "masonry", "timber", "concrete", "foundations", "cost", "reporting"];

    public static IReadOnlyList<string> Roles { get; } = ["gateway", "orchestrator", .. StageRoles];

    /// <summary>Holds the data and the logs, and outlasts the suite.</summary>
    public string Folder { get; }

    /// <summary>With this suite's settings.</summary>
    public Executable Recon { get; private set; }

    /// <summary>The first serves the API.</summary>
    public IReadOnlyList<Service> Services { get; private set; } = [];

    public bool IsDistributed => _servers is not null;

    public Servers Servers => _servers ?? throw new InvalidOperationException("An embedded suite has no servers.");

    public static Task<Suite> Embedded(Executable recon, string folder, CancellationToken cancel) =>
        new Suite(recon, folder, distributed: false).Start([null], cancel);

    /// <summary>All its processes start together, on an empty database.</summary>
    /// <param name="replicas">The roles that have one more process, once for each.</param>
    public static Task<Suite> Distributed(Executable recon, string folder, IEnumerable<string> replicas, CancellationToken cancel) =>
        new Suite(recon, folder, distributed: true).Start([.. Roles, .. replicas], cancel);

    public IReadOnlyList<Service> Hosts(string role) => [.. Services.Where(service => service.Role == role)];

    public Task Ready(CancellationToken cancel) => Task.WhenAll(Services.Select(service => service.Ready(cancel)));

    public async Task<ApiClient> NewTenant(string name, CancellationToken cancel) =>
        new(Services[0], name, (await Recon.Run("keys", "create", "--tenant", name)).Trim(), cancel);

    /// <summary>Unpooled, so that a restart of the server leaves no dead connection behind.</summary>
    public async Task<DbConnection> OpenStore()
    {
        DbConnection connection = IsDistributed
            ? new NpgsqlConnection($"{Servers.Database};Pooling=false;GSS Encryption Mode=Disable;Command Timeout=240")
            : new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = Path.Combine(Folder, "home", "store.db"), Pooling = false }.ToString());
        await connection.OpenAsync();
        return connection;
    }

    public async Task<long> Count(string sql, object? values = null)
    {
        await using var store = await OpenStore();
        return await store.ExecuteScalarAsync<long>(sql, values);
    }

    /// <summary>The data is of no further use, so nothing is stopped gently.</summary>
    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(Services.Select(service => service.Kill()));
        if (_servers is not null) await _servers.Crash();
    }

    private async Task<Suite> Start(string?[] roles, CancellationToken cancel)
    {
        try
        {
            if (_servers is not null)
            {
                await _servers.Start();
                Recon = Recon.With("RECON_DATABASE", _servers.Database).With("RECON_BROKER", _servers.Broker);
            }

            Services = [.. roles.GroupBy(role => role).SelectMany(replicas => replicas.Select((role, index) =>
                new Service(Recon, index == 0 ? role ?? "embedded" : $"{role}-{index + 1}", role, Folder)))];
            foreach (var service in Services) service.Start();
            await Ready(cancel);
            return this;
        }
        catch
        {
            await DisposeAsync();
            throw;
        }
    }
}
