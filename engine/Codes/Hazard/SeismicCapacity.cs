using ReconstructionSuite.Contracts.Hazard;

namespace ReconstructionSuite.Engine.Codes.Hazard;

/// <summary>Where a capacity lies against the hazard curve. <see cref="Below"/> is extrapolated; <see cref="Above"/> is a lower bound.</summary>
public enum CapacityRange { Within, Below, Above }

/// <summary>The earthquake that brings a building to a limit state: years and g.</summary>
public sealed record SeismicCapacity(CapacityRange Range, double ReturnPeriod, double Ag, double Pga)
{
    /// <summary>The national mean slope of ln ag against ln TR, D.M. 58/2017.</summary>
    public const double HazardSlope = 0.41;

    private const int Bisections = 50;

    /// <param name="measure">The quantity in which the capacity is expressed, for a trial earthquake. It must scale with the spectrum.</param>
    public static SeismicCapacity Find(HazardCurve curve, SiteAmplification site, Func<LimitStateHazard, double> measure, double capacity)
    {
        LimitStateHazard At(double returnPeriod) => site.Apply(curve.At(returnPeriod));

        var first = At(curve.Points[0].ReturnPeriod);
        var scale = capacity / measure(first);
        if (scale < 1)
        {
            return new(CapacityRange.Below, first.ReturnPeriod * Math.Pow(scale, 1 / HazardSlope), scale * first.Ag, scale * first.Ag * first.S);
        }

        // On soft soil the measure can dip as the return period grows, so the first crossing is the one that counts.
        for (var i = 1; i < curve.Points.Count; i++)
        {
            var (low, high) = (curve.Points[i - 1].ReturnPeriod, curve.Points[i].ReturnPeriod);
            if (measure(At(high)) < capacity) continue;

            for (var step = 0; step < Bisections; step++)
            {
                var middle = Math.Sqrt(low * high);
                (low, high) = measure(At(middle)) < capacity ? (middle, high) : (low, middle);
            }

            return Of(CapacityRange.Within, At(low));
        }

        return Of(CapacityRange.Above, At(curve.Points[^1].ReturnPeriod));
    }

    /// <summary>ζE = PGA,C / PGA,D. NTC 2018 §8.3.</summary>
    public double SafetyIndex(LimitStateHazard demand) => Pga / (demand.Ag * demand.S);

    /// <summary>(TR,C / TR,D)^0.41 (indicatore di rischio).</summary>
    public double ReturnPeriodIndex(LimitStateHazard demand) => Math.Pow(ReturnPeriod / demand.ReturnPeriod, HazardSlope);

    private static SeismicCapacity Of(CapacityRange range, LimitStateHazard hazard) => new(range, hazard.ReturnPeriod, hazard.Ag, hazard.Ag * hazard.S);
}
