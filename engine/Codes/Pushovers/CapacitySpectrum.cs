using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;

namespace ReconstructionSuite.Engine.Codes.Pushovers;

/// <summary>A point of a curve as a damped linear oscillator.</summary>
/// <param name="Area">Under the curve up to there, kN·m.</param>
/// <param name="Damping">Percent.</param>
/// <param name="Period">Of the secant, s.</param>
/// <param name="Acceleration">Se at that period and damping, g.</param>
/// <param name="Demand">What the spectrum asks of that oscillator at the control point, m.</param>
public readonly record struct SecantState(CurvePoint At, double Area, double Damping, double Period, double Acceleration, double Demand)
{
    public bool MeetsDemand => At.Displacement >= Demand;
}

/// <summary>The demand of a spectrum that is damped by the cycles of the curve itself. Circolare C7.3.4.2, method B.</summary>
public sealed class CapacitySpectrum
{
    /// <summary>Each segment is scanned in this many parts, since plain iteration can oscillate.</summary>
    private const int Parts = 8;

    private const int Bisections = 30;

    private readonly Oscillator _oscillator;
    private readonly List<(CurvePoint At, double Area)> _points = [default];

    /// <param name="curve">From the origin. It ends where it carries no more shear.</param>
    public CapacitySpectrum(IEnumerable<CurvePoint> curve, Oscillator oscillator, Dissipation dissipation)
    {
        (_oscillator, Fullness) = (oscillator, FullnessOf(dissipation));
        foreach (var point in curve.Where(point => point.Displacement > 0))
        {
            var from = _points[^1];
            for (var part = 1; part <= Parts; part++)
            {
                var next = Between(from, point, (double)part / Parts);
                if (!(next.At.Shear > 0)) return;

                _points.Add(next);
            }
        }
    }

    /// <summary>k, on the area of a full cycle.</summary>
    public double Fullness { get; }

    public static double FullnessOf(Dissipation dissipation) => dissipation switch { Dissipation.High => 1, Dissipation.Moderate => 0.66, _ => 0.33 };

    /// <summary>The first point that meets its own demand, or else the last of the curve.</summary>
    public SecantState Performance(LimitStateHazard hazard)
    {
        for (var i = 1; i < _points.Count; i++)
        {
            if (!State(_points[i], hazard).MeetsDemand) continue;

            var (low, high) = (0.0, 1.0);
            for (var step = 0; step < Bisections; step++)
            {
                var middle = (low + high) / 2;
                (low, high) = State(Between(_points[i - 1], _points[i].At, middle), hazard).MeetsDemand ? (low, middle) : (middle, high);
            }

            return State(Between(_points[i - 1], _points[i].At, high), hazard);
        }

        return State(_points[^1], hazard);
    }

    /// <summary>The factor on the spectrum that reaches a displacement of the control point.</summary>
    public double ScaledIndex(LimitStateHazard hazard, double capacity)
    {
        var index = 0.0;
        for (var i = 1; i < _points.Count && _points[i - 1].At.Displacement < capacity; i++)
        {
            var (from, to) = (_points[i - 1], _points[i].At);
            var state = State(Between(from, to, Math.Min(1, (capacity - from.At.Displacement) / (to.Displacement - from.At.Displacement))), hazard);
            index = Math.Max(index, state.At.Displacement / state.Demand);
        }

        return index;
    }

    private static (CurvePoint At, double Area) Between((CurvePoint At, double Area) from, CurvePoint to, double share)
    {
        var at = new CurvePoint(double.Lerp(from.At.Displacement, to.Displacement, share), double.Lerp(from.At.Shear, to.Shear, share));
        return (at, from.Area + ((at.Displacement - from.At.Displacement) * (from.At.Shear + at.Shear) / 2));
    }

    /// <summary>[C7.3.10]. For a bilinear of equal area A through (d, F), Fy·d − F·dy is 2·A − F·d.</summary>
    private SecantState State((CurvePoint At, double Area) point, LimitStateHazard hazard)
    {
        var (displacement, shear) = point.At;
        var damping = ResponseSpectrum.StandardDamping + (63.7 * Fullness * Math.Max(0, (2 * point.Area / (shear * displacement)) - 1));
        var flexibility = _oscillator.Mass * displacement / shear;
        var period = 2 * Math.PI * Math.Sqrt(flexibility);
        var acceleration = ResponseSpectrum.Of(hazard, damping).Elastic(period);
        return new(point.At, point.Area, damping, period, acceleration, _oscillator.Participation * acceleration * Units.Gravity * flexibility);
    }
}
