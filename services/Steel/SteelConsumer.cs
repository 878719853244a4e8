using MassTransit;
using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Services.Platform.Bus;
using ReconstructionSuite.Services.Platform.Stages;

namespace ReconstructionSuite.Services.Steel;

public sealed class SteelConsumer(StageRunner runner) : StageConsumer<DesignSteel>(runner)
{
    protected override async Task<object> Compute(DesignSteel command, StageInputs inputs) => SteelStage.Run(await inputs.Read(command.Structure));

    protected override StageEnded Announce(StepResult result) => new SteelDesigned(result);
}

public static class SteelService
{
    public static void AddSteel(this IBusRegistrationConfigurator bus) => bus.AddStage<SteelConsumer>(Stage.Steel);
}
