using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Engine.Codes.Hazard;

namespace ReconstructionSuite.Engine.Codes.Assessment;

/// <summary>The return periods, in years, of the earthquakes that bring a building to each limit state.</summary>
public sealed record CapacityPeriods(double Damage, double LifeSafety)
{
    public double? Operation { get; init; }

    public double? Collapse { get; init; }
}

/// <summary>The risk class by the conventional method. D.M. 58/2017, Annex A as replaced by D.M. 65/2017.</summary>
public static class SeismicRisk
{
    /// <summary>The decree's onset of damage, at 10 years. No limit state is more frequent.</summary>
    private const double Onset = 0.1;

    /// <summary>Keeps a value that lies on a limit in its class despite binary rounding.</summary>
    private const int Digits = 9;

    /// <summary>The slope of ln PGA against ln TR: the national one, or that for the site's ag at SLV.</summary>
    public static double HazardSlope(double? rockAcceleration = null) =>
        rockAcceleration switch { null => SeismicCapacity.HazardSlope, >= 0.25 => 0.49, >= 0.15 => 0.43, >= 0.05 => 0.356, _ => 0.34 };

    /// <param name="index">PGA,C / PGA,D.</param>
    public static double CapacityPeriod(double demandPeriod, double index, double slope) => demandPeriod * Math.Pow(index, 1 / slope);

    /// <param name="safetyIndex">ζE at SLV.</param>
    public static RiskRating Rate(CapacityPeriods periods, double safetyIndex)
    {
        var lifeSafety = Frequency(periods.LifeSafety);
        var damage = Math.Max(Frequency(periods.Damage), lifeSafety);
        var operation = periods.Operation is { } years ? Math.Max(Frequency(years), lifeSafety) : Math.Min(Onset, 1.67 * damage);
        var collapse = periods.Collapse is { } period ? Frequency(period) : 0.49 * lifeSafety;
        LossPoint[] losses =
            [new("SLID", Onset, 0), new("SLO", operation, 0.07), new("SLD", damage, 0.15), new("SLV", lifeSafety, 0.5), new("SLC", collapse, 0.8), new("SLR", collapse, 1)];

        var pam = 100 * (collapse + losses.Zip(losses.Skip(1), (from, to) => (from.Frequency - to.Frequency) * (from.Loss + to.Loss) / 2).Sum());
        var (byLoss, byLife) = (ByAnnualLoss(pam), ByLifeSafety(100 * safetyIndex));
        return new(pam, byLoss, 100 * safetyIndex, byLife, byLoss > byLife ? byLoss : byLife, losses);
    }

    /// <summary>Tab. 1, which gives 7.5 to two classes: it takes the worse.</summary>
    private static RiskClass ByAnnualLoss(double pam) => Math.Round(pam, Digits) switch
    {
        <= 0.5 => RiskClass.APlus,
        <= 1 => RiskClass.A,
        <= 1.5 => RiskClass.B,
        <= 2.5 => RiskClass.C,
        <= 3.5 => RiskClass.D,
        <= 4.5 => RiskClass.E,
        < 7.5 => RiskClass.F,
        _ => RiskClass.G,
    };

    /// <summary>Tab. 2, likewise for 15.</summary>
    private static RiskClass ByLifeSafety(double isv) => Math.Round(isv, Digits) switch
    {
        > 100 => RiskClass.APlus,
        >= 80 => RiskClass.A,
        >= 60 => RiskClass.B,
        >= 45 => RiskClass.C,
        >= 30 => RiskClass.D,
        > 15 => RiskClass.E,
        _ => RiskClass.F,
    };

    private static double Frequency(double years) => Math.Min(Onset, 1 / years);
}
