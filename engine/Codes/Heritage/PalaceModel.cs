using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Storeys;

namespace ReconstructionSuite.Engine.Codes.Heritage;

/// <param name="ShearStrength">τ0d, MPa.</param>
/// <param name="ShearModulus">Only its ratio to those of the other piers counts.</param>
public sealed record PalacePier(Point At, double Angle, PierSection Section, double ShearStrength, double ShearModulus) : PlacedPier(At, Angle, Section)
{
    /// <summary>False if it only carries weight.</summary>
    public bool Resists { get; init; } = true;
}

/// <param name="Level">Of the floor on it, m.</param>
/// <param name="Weight">Its walls and that floor, kN.</param>
public sealed record PalaceStorey(double Level, double Weight, Point MassCentre, IReadOnlyList<PalacePier> Piers);

/// <summary>The LV1 model of a palace. Directive of 9 February 2011.</summary>
/// <param name="FailureFactor">ξ.</param>
/// <param name="SpandrelFactor">ζ.</param>
public sealed record PalaceModel(IReadOnlyList<PalaceStorey> Storeys, double FailureFactor, double SpandrelFactor)
{
    /// <summary>Of μ, ξ and ζ.</summary>
    public const double LeastFactor = 0.8;

    private const double GreatestIrregularity = 1.25;

    /// <summary>kN.</summary>
    public double Weight => Storeys.Sum(storey => storey.Weight);

    /// <summary>e*, for a mode that is a straight line.</summary>
    public double ParticipatingMass => Math.Pow(MomentFrom(0), 2) / (Weight * Storeys.Sum(storey => storey.Weight * storey.Level * storey.Level));

    /// <summary>The lower end of the Directive's range.</summary>
    public static double BehaviourFactor(bool regularInHeight) => regularInHeight ? 3 : 2.25;

    /// <summary>a_SLV on rock, g, of the spectrum whose ordinate at the period is Se,SLV.</summary>
    public static double GroundAcceleration(double spectralCapacity, double period, double s, double f0, double tc) =>
        spectralCapacity / (s * f0) * Math.Max(1, period / tc);

    /// <summary>Se,SLV, g.</summary>
    public double SpectralCapacity(double resistance, double q) => q * resistance / (ParticipatingMass * Weight);

    /// <summary>A direction with no pier has no resistance.</summary>
    public HeritageStorey Assess(int index)
    {
        var storey = Storeys[index];
        var stress = Units.KPaToMPa(Storeys.Skip(index).Sum(above => above.Weight) / storey.Piers.Sum(pier => pier.Section.Area));
        var forceRatio = MomentFrom(index) / MomentFrom(0);
        return new(storey.Weight, stress, forceRatio, Along(x: true), Along(x: false));

        HeritageDirection Along(bool x)
        {
            var piers = storey.Piers.Where(pier => pier.Resists && pier.IsAlongX == x).ToList();
            if (piers.Count == 0) return new(0, 0, 0, LeastFactor, GreatestIrregularity, 0);

            var area = piers.Sum(Area);
            var strength = piers.Sum(pier => Area(pier) * DiagonalStrength(pier.ShearStrength, stress)) / area;
            var scatter = piers.Count * piers.Sum(pier => Math.Pow(Area(pier) / area, 2)) - 1;
            var homogeneity = Math.Max(LeastFactor, 1 - 0.2 * Math.Sqrt(Math.Max(0, scatter)));

            var centre = Across(PlacedPier.Centroid(piers, pier => pier.ShearModulus * Area(pier)));
            var (eccentricity, farthest) = (Math.Abs(Across(storey.MassCentre) - centre), piers.Max(pier => Math.Abs(Across(pier.At) - centre)));
            var irregularity = eccentricity < 1e-9 ? 1 : Math.Min(GreatestIrregularity, 1 + 2 * eccentricity / farthest);
            var resistance = homogeneity * FailureFactor * SpandrelFactor * area * Units.MPaToKPa(strength) / (irregularity * forceRatio);
            return new(piers.Count, area, strength, homogeneity, irregularity, resistance);

            double Area(PalacePier pier) => pier.Section.Area * Math.Abs(x ? pier.Cos : pier.Sin);

            double Across(Point point) => x ? point.Y : point.X;
        }
    }

    /// <summary>τd, MPa.</summary>
    private static double DiagonalStrength(double strength, double stress) => Math.Sqrt(strength * (strength + stress / 1.5));

    private double MomentFrom(int index) => Storeys.Skip(index).Sum(storey => storey.Weight * storey.Level);
}
