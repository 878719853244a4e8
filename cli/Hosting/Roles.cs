using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using ReconstructionSuite.Cli.Files;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Analysis;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Cost;
using ReconstructionSuite.Services.Foundations;
using ReconstructionSuite.Services.Gateway;
using ReconstructionSuite.Services.Hazard;
using ReconstructionSuite.Services.Loads;
using ReconstructionSuite.Services.Masonry;
using ReconstructionSuite.Services.Orchestrator;
using ReconstructionSuite.Services.Platform.Hosting;
using ReconstructionSuite.Services.Reporting;
using ReconstructionSuite.Services.Steel;
using ReconstructionSuite.Services.Timber;

namespace ReconstructionSuite.Cli.Hosting;

/// <summary>The services that this executable can host.</summary>
internal static class Roles
{
    public static IReadOnlyList<Role> All { get; } =
    [
        GatewayService.Role,
        OrchestratorService.Role,
        new("hazard") { AddConsumers = HazardService.AddHazard, AddServices = (builder, _) => builder.Services.AddSingleton(Home.DataSets.Load()) },
        new("loads") { AddConsumers = LoadsService.AddLoads },
        new("analysis") { AddConsumers = AnalysisService.AddAnalysis },
        new("masonry") { AddConsumers = MasonryService.AddMasonry },
        new("timber") { AddConsumers = AddTimberAndSteel },
        new("concrete") { AddConsumers = ConcreteService.AddConcrete },
        new("steel") { AddConsumers = SteelService.AddSteel },
        new("foundations") { AddConsumers = FoundationsService.AddFoundations },
        new("cost") { AddConsumers = CostService.AddCost },
        new("reporting") { AddConsumers = ReportingService.AddReporting },
    ];

    public static string Names => string.Join(", ", All.Select(role => role.Name));

    public static void AddConsumers(IBusRegistrationConfigurator bus)
    {
        foreach (var role in All) role.AddConsumers?.Invoke(bus);
    }

    /// <param name="lists">Each holds names with commas between them.</param>
    /// <exception cref="BadInputException">A name is not a role's.</exception>
    public static IReadOnlyList<Role> Named(IEnumerable<string> lists) =>
    [
        .. lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))
            .Select(name => All.FirstOrDefault(role => role.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new BadInputException("--role", Messages.Get("serve.role.unknown", Excerpt.Of(name), Names)))
            .Distinct(),
    ];

    /// <summary>So that a deployment with no steel role still finishes every run.</summary>
    private static void AddTimberAndSteel(IBusRegistrationConfigurator bus)
    {
        bus.AddTimber();
        bus.AddSteel();
    }
}
