using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Foundations.Piles;

/// <summary>A pile in the ground, m.</summary>
/// <param name="Head">Depth of its head.</param>
public sealed record Pile(PileInstallation Installation, double Diameter, double Head, double Length)
{
    /// <summary>Its grout is pressed into the soil, which then grips it as it does a driven pile.</summary>
    public bool Pressed { get; init; }

    public double Tip => Head + Length;

    public double Area => Math.PI * Diameter * Diameter / 4;

    /// <summary>The layers along the shaft, cut to it.</summary>
    public IEnumerable<Stratum> Strata(GroundProfile ground) => ground.Between(Head, Tip)
        .Select(stratum => stratum with { Top = Math.Max(Head, stratum.Top), Bottom = Math.Min(Tip, stratum.Bottom) })
        .Where(stratum => stratum.Bottom - stratum.Top > 1e-9);
}

/// <param name="Stress">The mean limiting stress on the shaft in one layer, kPa.</param>
public readonly record struct ShaftLength(int Layer, double Length, double Stress);

/// <summary>The calculated resistance of one pile by the static formulas, with no factor and without its weight. NTC 2018 6.4.3.1.1.</summary>
/// <param name="BasePressure">Gross, kPa.</param>
public sealed record AxialCapacity(Pile Pile, IReadOnlyList<ShaftLength> Lengths, double BasePressure)
{
    private const int Slices = 200;

    /// <summary>kN.</summary>
    public double Shaft { get; } = Math.PI * Pile.Diameter * Lengths.Sum(part => part.Length * part.Stress);

    public double Base => Pile.Area * BasePressure;

    /// <param name="drainage">Undrained holds in the layers that have a cu; the others drain at once.</param>
    /// <param name="atTip">The layers of which the weakest sets the base resistance.</param>
    public static AxialCapacity Of(Pile pile, GroundProfile ground, Drainage drainage, IEnumerable<SoilLayer> atTip)
    {
        var (total, effective) = (ground.TotalStress(pile.Tip), ground.EffectiveStress(pile.Tip));
        return new(
            pile,
            [.. pile.Strata(ground).Select(stratum => new ShaftLength(stratum.Index, stratum.Bottom - stratum.Top, MeanStress(stratum)))],
            atTip.Min(soil => PileSoil.BasePressure(pile.Installation, soil, drainage, total, effective)));

        double MeanStress(Stratum stratum) => Enumerable.Range(0, Slices)
            .Select(slice => ground.EffectiveStress(double.Lerp(stratum.Top, stratum.Bottom, (slice + 0.5) / Slices)))
            .Average(stress => PileSoil.ShaftStress(pile.Pressed ? PileInstallation.Driven : pile.Installation, stratum.Soil, drainage, stress));
    }
}
