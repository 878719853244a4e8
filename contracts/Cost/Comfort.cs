using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Cost;

/// <summary>How the walls keep heat and sound. It is no part of the verdict.</summary>
/// <param name="Walls">One for each wall type and role in use.</param>
public sealed record Comfort(ClimateZone? ClimateZone, IReadOnlyList<WallComfort> Walls);

public enum WallRole { Outer, Party }

/// <param name="Area">m², gross of openings.</param>
/// <param name="Layers">As the project file gives them, with the two surfaces.</param>
/// <param name="Transmittance">U of those layers, W/(m²·K).</param>
public sealed record WallComfort(string Type, WallRole Role, double Area, IReadOnlyList<ThermalLayer> Layers, double Transmittance)
{
    /// <summary>Null for an outer wall if the climate is not given.</summary>
    public double? Limit { get; init; }

    /// <summary>What it lacks to reach the limit, m, rounded up to a board that is sold.</summary>
    public double ExtraInsulation { get; init; }

    /// <summary>The thickness of insulation that goes to the bill, m.</summary>
    public required double PricedInsulation { get; init; }

    /// <summary>U with that insulation.</summary>
    public required double PricedTransmittance { get; init; }

    /// <summary>Of the wall as it is priced; null without a limit.</summary>
    public bool? MeetsLimit { get; init; }

    /// <summary>Null if there is no certificate and the estimate does not apply.</summary>
    public SoundInsulation? Sound { get; init; }
}

/// <param name="Thickness">m; null, as is the conductivity, where the resistance is declared.</param>
/// <param name="Resistance">m²·K/W.</param>
public sealed record ThermalLayer(string Name, double? Thickness, double? Conductivity, double Resistance);

/// <param name="Index">Rw, dB.</param>
/// <param name="ApparentIndex">R'w, on site.</param>
/// <param name="Estimated">From the mass, and not from a certificate.</param>
/// <param name="Required">R'w, of a party wall. A facade's depends on its windows.</param>
public sealed record SoundInsulation(double Index, double ApparentIndex, bool Estimated, double? Required, bool? MeetsLimit);
