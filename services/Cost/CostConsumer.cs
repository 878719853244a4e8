using MassTransit;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Services.Platform.Bus;
using ReconstructionSuite.Services.Platform.Stages;

namespace ReconstructionSuite.Services.Cost;

public sealed class CostConsumer(StageRunner runner) : StageConsumer<EstimateCost>(runner)
{
    protected override async Task<object> Compute(EstimateCost command, StageInputs inputs) => CostStage.Run(
        await inputs.Read(command.Alternative),
        await inputs.Read<LoadsResult>(command.Loads),
        await inputs.ReadAll<StageFindings>(command.Designs));

    protected override StageEnded Announce(StepResult result) => new CostEstimated(result);
}

public static class CostService
{
    public static void AddCost(this IBusRegistrationConfigurator bus) => bus.AddStage<CostConsumer>(Stage.Cost);
}
