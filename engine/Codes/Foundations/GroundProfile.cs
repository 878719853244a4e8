using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Foundations;

/// <summary>A layer, and the depths between which it lies.</summary>
public sealed record Stratum(int Index, SoilLayer Soil, double Top, double Bottom);

/// <summary>The layers from the ground surface down, and the water in them. The last layer goes on without end.</summary>
public sealed class GroundProfile
{
    /// <summary>kN/m³.</summary>
    public const double WaterWeight = 9.81;

    private readonly double waterDepth;

    public GroundProfile(IReadOnlyList<SoilLayer> layers, double? waterDepth)
    {
        this.waterDepth = waterDepth ?? double.PositiveInfinity;
        var strata = new List<Stratum>();
        foreach (var layer in layers)
        {
            var top = KnownDepth;

            // Rounded, so that a base typed at a boundary lies on the lower layer.
            KnownDepth = Math.Round(top + layer.Thickness, 9);
            strata.Add(new Stratum(strata.Count, layer, top, strata.Count == layers.Count - 1 ? double.PositiveInfinity : KnownDepth));
        }

        Strata = strata;
    }

    private GroundProfile(GroundProfile natural, IReadOnlyList<Stratum> strata) =>
        (waterDepth, KnownDepth, Strata) = (natural.waterDepth, natural.KnownDepth, strata);

    public IReadOnlyList<Stratum> Strata { get; }

    /// <summary>Where the layers that were given end, m.</summary>
    public double KnownDepth { get; }

    public IEnumerable<Stratum> Between(double top, double bottom) => Strata.Where(stratum => stratum.Bottom > top && stratum.Top <= bottom);

    /// <summary>With other soil between two depths. The parts of a layer that is cut keep its index.</summary>
    public GroundProfile Treated(double top, double bottom, Func<SoilLayer, SoilLayer> treat) => new(this,
    [
        .. from whole in Strata
           from part in new[]
           {
               whole with { Bottom = Math.Min(whole.Bottom, top) },
               whole with { Soil = treat(whole.Soil), Top = Math.Max(whole.Top, top), Bottom = Math.Min(whole.Bottom, bottom) },
               whole with { Top = Math.Max(whole.Top, bottom) },
           }
           where part.Bottom > part.Top
           select part,
    ]);

    public double PorePressure(double depth) => WaterWeight * Math.Max(0, depth - waterDepth);

    public double TotalStress(double depth)
    {
        var stress = 0.0;
        foreach (var (_, soil, top, bottom) in Strata)
        {
            var thickness = Math.Max(0, Math.Min(depth, bottom) - top);
            var dry = Math.Clamp(waterDepth - top, 0, thickness);
            stress += dry * soil.UnitWeight + (thickness - dry) * (soil.SaturatedUnitWeight ?? soil.UnitWeight);
        }

        return stress;
    }

    public double EffectiveStress(double depth) => TotalStress(depth) - PorePressure(depth);

    /// <summary>γ* of the failure wedge under a base: submerged with water at the base, and in full with water a width below it.</summary>
    public double WedgeWeight(SoilLayer soil, double depth, double width)
    {
        var submerged = (soil.SaturatedUnitWeight ?? soil.UnitWeight) - WaterWeight;
        return submerged + (soil.UnitWeight - submerged) * Math.Clamp((waterDepth - depth) / width, 0, 1);
    }
}
