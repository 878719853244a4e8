using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Pushovers;

namespace ReconstructionSuite.Engine.Procedures.Pushovers;

internal sealed record CapacitySpectrumInput(Dissipation Dissipation) : FrameCurveInput;

internal sealed record CapacitySpectrumOutput(
    bool Found, double? Displacement = null, double? BaseShear = null, double? Damping = null, double? DampingFactor = null, double? SecantPeriod = null);

internal sealed class CapacitySpectrumProcedure : Procedure<CapacitySpectrumInput, CapacitySpectrumOutput>
{
    public override string Name => "pushover.csm";

    protected override CapacitySpectrumOutput Compute(CapacitySpectrumInput input, ProcedureContext context)
    {
        var points = input.ToPoints();
        if (points is not [_, ( > 0, > 0), ..]) throw CurveInput.CurveRefusal();

        var point = new CapacitySpectrum(points, input.ToOscillator(), input.Dissipation).Performance(input.ToHazard());
        return point.MeetsDemand
            ? new(true, point.At.Displacement, point.At.Shear, point.Damping, ResponseSpectrum.DampingCorrection(point.Damping), point.Period)
            : new(false);
    }
}
