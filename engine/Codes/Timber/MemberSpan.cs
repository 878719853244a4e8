namespace ReconstructionSuite.Engine.Codes.Timber;

/// <summary>A force, kN, at a distance from the first support.</summary>
public readonly record struct PlacedForce(double At, double Force);

/// <summary>The spans behind an overhang, m: the shortest takes the most shear from its moment, and the longest the most load.</summary>
public readonly record struct BackSpans(double Shortest, double Longest);

/// <summary>The statics of a simply supported span, or of an overhang if it has spans behind it. Coefficients are for a line load of 1 kN/m.</summary>
public sealed record MemberSpan(double Length, BackSpans? Behind = null)
{
    public double Moment => Length * Length / (Behind is null ? 8 : 2);

    public double Shear => Behind is null ? Length / 2 : Math.Max(Length, Reaction - Length);

    public double Reaction => Behind is { } back ? Length + back.Longest / 2 + Moment / back.Shortest : Length / 2;

    /// <summary>Deflection times EI. The load on a back span, which lifts the tip, is ignored.</summary>
    public double Bending => Behind is { } back ? Math.Pow(Length, 4) / 8 + Turning(Moment, back) : 5 * Math.Pow(Length, 4) / 384;

    /// <summary>The length to which deflection limits refer: twice an overhang. NTC 2018 §4.4.7.</summary>
    public double ReferenceLength => Behind is null ? Length : 2 * Length;

    /// <summary>Of one force, wherever it does most.</summary>
    public PointEffects Anywhere(double force) => PointEffects.Max(Of([new(Length / 2, force)]), Of([new(Length, force)]));

    /// <summary>Of a moment at the tip of an overhang.</summary>
    public PointEffects Couple(double moment) =>
        Behind is { } back ? new(moment, moment / back.Shortest, moment * Length * Length / 2 + Turning(moment, back)) : default;

    public PointEffects Of(IReadOnlyList<PlacedForce> forces)
    {
        if (forces.Count == 0) return default;
        if (Behind is { } back)
        {
            var moment = forces.Sum(load => load.Force * load.At);
            var bending = forces.Sum(load => load.Force * load.At * load.At * (3 * Length - load.At) / 6);
            return new(moment, forces.Sum(load => load.Force) + moment / back.Shortest, bending + Turning(moment, back));
        }

        var far = forces.Sum(load => load.Force * load.At) / Length;
        return new(
            forces.Max(section => forces.Sum(load => load.Force * MomentInfluence(section.At, load.At))),
            Math.Max(far, forces.Sum(load => load.Force) - far),
            forces.Sum(load => load.Force * LargestDeflection(Math.Min(load.At, Length - load.At))));
    }

    private double Turning(double moment, BackSpans back) => moment * back.Longest * Length / 3;

    private double MomentInfluence(double section, double at) => Math.Min(section, at) * (Length - Math.Max(section, at)) / Length;

    private double LargestDeflection(double fromSupport) =>
        fromSupport * Math.Pow(Length * Length - fromSupport * fromSupport, 1.5) / (9 * Math.Sqrt(3) * Length);
}

/// <summary>How a member lies in a sloping deck: the shares of a vertical load normal to the deck, along the member and across it.</summary>
public readonly record struct Pitch(double Normal, double Axial, double Lateral)
{
    public static Pitch Level { get; } = new(1, 0, 0);

    /// <summary>A length on plan over the true length of the member.</summary>
    public double PlanRatio => Math.Sqrt(1 - Axial * Axial);

    /// <param name="slope">Of the deck, degrees.</param>
    /// <param name="toUphill">Between the member and the uphill direction, on plan, degrees.</param>
    public static Pitch Of(double slope, double toUphill)
    {
        var (angle, turn) = (Units.ToRadians(slope), Units.ToRadians(toUphill));
        var rise = Math.Atan(Math.Tan(angle) * Math.Abs(Math.Round(Math.Cos(turn), 12)));
        return new(Math.Cos(angle), Math.Sin(rise), Math.Sin(angle) * Math.Abs(Math.Round(Math.Sin(turn), 12)) * Math.Cos(rise));
    }
}
