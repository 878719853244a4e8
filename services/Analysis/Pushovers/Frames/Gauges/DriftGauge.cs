using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames.Gauges;

/// <param name="limit">At SLD.</param>
internal sealed class DriftGauge(int storey, double limit) : Gauge
{
    public override double Used(FrameSnapshot point) => point.Storeys[storey].Drift / limit;

    public override double Allowed(LimitState state) => MasonryLimitStates.ShareOfDrift(state);

    public override Reading Read(FrameSnapshot point, LimitState state) => new(
        point.Storeys[storey].Drift, Allowed(state) * limit,
        new Working().Given("δ", point.Storeys[storey].Drift, "", "analysis.symbol.drift-ratio")
            .Given("δlim", Allowed(state) * limit, "", "analysis.symbol.drift-limit"));
}
