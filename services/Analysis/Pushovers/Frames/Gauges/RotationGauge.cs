using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames.Gauges;

/// <param name="measured">The limit state whose rotation is the whole capacity: SLD, or SLC.</param>
internal sealed class RotationGauge(PushedFrame frame, int index, LimitState measured) : MemberGauge(frame, index)
{
    protected override (string, string, string) Symbol => ("θ", "rad", "framepush.symbol.rotation");

    public override double Allowed(LimitState state) => FrameLimitStates.ShareOfUltimate(state);

    protected override double Share(in Plane plane) => plane.Rotation == 0 ? 0 : Ratio(plane.Rotation, plane.Capacity.Rotation(measured, plane.Compression));

    protected override Reading Explain(Plane plane, LimitState state) =>
        new(plane.Rotation, plane.Capacity.Rotation(state, plane.Compression), plane.Capacity.RotationWorking(state, plane.Compression));
}
