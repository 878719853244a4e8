using MassTransit;
using ReconstructionSuite.Services.Analysis;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Cost;
using ReconstructionSuite.Services.Foundations;
using ReconstructionSuite.Services.Hazard;
using ReconstructionSuite.Services.Loads;
using ReconstructionSuite.Services.Masonry;
using ReconstructionSuite.Services.Reporting;
using ReconstructionSuite.Services.Steel;
using ReconstructionSuite.Services.Timber;

namespace ReconstructionSuite.Tests;

internal static class AllStages
{
    public static void AddTo(IBusRegistrationConfigurator bus)
    {
        bus.AddHazard();
        bus.AddLoads();
        bus.AddAnalysis();
        bus.AddMasonry();
        bus.AddTimber();
        bus.AddConcrete();
        bus.AddSteel();
        bus.AddFoundations();
        bus.AddCost();
        bus.AddReporting();
    }
}
