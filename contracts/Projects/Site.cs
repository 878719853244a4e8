using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

public sealed record Site
{
    [Description("Name or six-digit ISTAT code. Supplies the coordinates, altitude, province and zones that are left out.")]
    public string? Municipality { get; init; }

    [Quantity(Dimension.Degrees, -90, 90)]
    public double? Latitude { get; init; }

    [Quantity(Dimension.Degrees, -180, 180)]
    public double? Longitude { get; init; }

    public Datum Datum { get; init; } = Datum.WGS84;

    [Description("How the hazard grid is interpolated in space.")]
    public GridInterpolation Interpolation { get; init; } = GridInterpolation.InverseDistance;

    [Quantity(Dimension.Metres, -10, 4000)]
    public double? Altitude { get; init; }

    [Description("Two-letter code. Sets the snow and wind zones.")]
    public string? Province { get; init; }

    [Description("Administrative zone, such as 2 or 3S. It never sets the seismic action.")]
    public string? SeismicZone { get; init; }

    [Description("Subsoil category (categoria di sottosuolo); or give vsProfile.")]
    public SoilCategory? SoilCategory { get; init; }

    [Description("Shear-wave velocities from the ground surface down.")]
    public IReadOnlyList<VelocityLayer> VsProfile { get; init; } = [];

    [Quantity(Dimension.Metres, 0, 50), Description("Depth from which vsProfile is read: the foundation level.")]
    public double? VsProfileDepth { get; init; }

    public Topography? Topography { get; init; }

    [Quantity(Dimension.Ratio, 0, 1), Description("Height of the site over the height of the slope or ridge. Default 1.")]
    public double? RelativeHeight { get; init; }

    [Description("Roughness class for wind (classe di rugosità). Default D, the most severe.")]
    public TerrainRoughness? TerrainRoughness { get; init; }

    [Quantity(Dimension.Kilometres, 0, 400), Description("Left out, the most severe exposure is taken.")]
    public double? DistanceToCoast { get; init; }

    [Quantity(Dimension.Number, 1, 9)]
    public int? WindZone { get; init; }

    public SnowZone? SnowZone { get; init; }

    public SnowExposure? SnowExposure { get; init; }

    [Description("Replaces the look-up in the national grid. The rows must cover the return periods of the four limit states.")]
    public IReadOnlyList<HazardPoint> Hazard { get; init; } = [];

    [Description("Soil layers from the ground surface down, with characteristic values.")]
    public IReadOnlyList<SoilLayer> Ground { get; init; } = [];

    [Description("The layers come from no investigation of this site. The results say so.")]
    public bool GroundAssumed { get; init; }

    [Quantity(Dimension.Metres, 0, 200), Description("Depth of the water table. Left out, it is too deep to matter.")]
    public double? WaterDepth { get; init; }

    [Description("The geotechnical report shows that the saturated ground cannot liquefy.")]
    public bool LiquefactionExcluded { get; init; }

    [Quantity(Dimension.Number, 4, 8.5), Description("Moment magnitude of the design earthquake, for liquefaction. Default 7.5.")]
    public double? Magnitude { get; init; }
}

/// <summary>Base hazard on flat rock for one return period.</summary>
public sealed record HazardPoint
{
    [Quantity(Dimension.Years, 10, 10000)]
    public required double ReturnPeriod { get; init; }

    [Quantity(Dimension.Gravities, 0.005, 0.8)]
    public required double Ag { get; init; }

    [Quantity(Dimension.Number, 2, 3.6)]
    public required double F0 { get; init; }

    [Quantity(Dimension.Seconds, 0.05, 0.8)]
    public required double TcStar { get; init; }
}

public sealed record VelocityLayer
{
    [Quantity(Dimension.Metres, 0.05, 500)]
    public required double Thickness { get; init; }

    [Quantity(Dimension.MetresPerSecond, 30, 4000)]
    public required double Vs { get; init; }
}

public sealed record SoilLayer
{
    public string? Name { get; init; }

    [Quantity(Dimension.Metres, 0.05, 500)]
    public required double Thickness { get; init; }

    [Quantity(Dimension.KilonewtonsPerCubicMetre, 10, 28)]
    public required double UnitWeight { get; init; }

    [Quantity(Dimension.KilonewtonsPerCubicMetre, 10, 28)]
    public double? SaturatedUnitWeight { get; init; }

    [Quantity(Dimension.Degrees, 5, 50), Description("Gives the drained check.")]
    public double? FrictionAngle { get; init; }

    [Quantity(Dimension.Kilopascals, 0, 500)]
    public double Cohesion { get; init; }

    [Quantity(Dimension.Kilopascals, 5, 2000), Description("Gives the undrained check.")]
    public double? UndrainedStrength { get; init; }

    [Quantity(Dimension.Megapascals, 0.5, 5000), Description("Oedometric modulus.")]
    public double? Modulus { get; init; }

    [Quantity(Dimension.Number, 0, 100), Description("(N1)60: the normalised blow count of the SPT, for liquefaction.")]
    public double? BlowCount { get; init; }

    [Quantity(Dimension.Number, 0, 1000), Description("qc1N: the normalised cone resistance, for liquefaction.")]
    public double? ConeResistance { get; init; }

    [Quantity(Dimension.Ratio, 0, 1), Description("Share of fines, which raises the resistance found from blowCount. Default 0.")]
    public double? Fines { get; init; }

    [Description("The grading lies outside the bands of NTC Fig. 7.11.1, so the layer does not liquefy.")]
    public bool GradingExcludesLiquefaction { get; init; }

    [Quantity(Dimension.Ratio, 0, 1), Description("Adhesion on a pile's shaft over undrainedStrength. Default: by installation and strength.")]
    public double? PileAlpha { get; init; }

    [Quantity(Dimension.Number, 0, 3), Description("Drained friction on a pile's shaft over the effective overburden. Default: by installation.")]
    public double? PileBeta { get; init; }

    [Quantity(Dimension.Kilopascals, 0, 1500), Description("Limiting stress on a pile's shaft, in place of both, as for a grouted micropile.")]
    public double? PileFriction { get; init; }

    [Quantity(Dimension.Number, 1, 300), Description("Drained bearing factor under a pile's tip. Default: from frictionAngle.")]
    public double? PileNq { get; init; }
}

public sealed record BuildingUse
{
    [Description("Use class (classe d'uso).")]
    public UseClass Class { get; init; } = UseClass.II;

    [Quantity(Dimension.Years, 5, 200), Description("Vita nominale.")]
    public double NominalLife { get; init; } = 50;
}
