using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Loads;

/// <summary>Characteristic loads of a floor or a balcony, kPa per m² of plan.</summary>
public sealed record AreaLoads
{
    public required double G1 { get; init; }

    /// <summary>Partitions included; a balcony's railing is not.</summary>
    public required double G2 { get; init; }

    public required UseCategory Category { get; init; }

    public required double Imposed { get; init; }

    /// <summary>The index of the load case that holds <see cref="Imposed"/>, and so its ψ.</summary>
    public required int ImposedCase { get; init; }

    /// <summary>Qk, kN, for a local check of its own.</summary>
    public required double Concentrated { get; init; }

    /// <summary>Hk on a railing or parapet, kN/m.</summary>
    public required double RailingThrust { get; init; }

    /// <summary>On the part open to the sky, with any drift; 0 indoors.</summary>
    public required double Snow { get; init; }

    /// <summary>The largest net wind pressure, normal to the surface; 0 indoors.</summary>
    public required double WindPressure { get; init; }

    /// <summary>The largest net wind suction, normal to the surface, as a positive number; 0 indoors.</summary>
    public required double WindSuction { get; init; }
}

/// <summary>A point load on a bay, or a short piece of a line load.</summary>
/// <param name="Along">From the axis of the bay's first support, m.</param>
/// <param name="Across">From the bay's side, m.</param>
/// <param name="Forces">kN, by case.</param>
public sealed record BayLoad(string Source, string Bay, double Along, double Across, IReadOnlyList<double> Forces);

/// <param name="At">Along the wall, m.</param>
/// <param name="Eccentricity">From the wall's mid-plane, m, positive to the left.</param>
/// <param name="Side">Of the square on which it bears, m.</param>
/// <param name="Forces">kN, by case.</param>
public sealed record BearingLoad(string Source, string Wall, double At, double Eccentricity, double Side, IReadOnlyList<double> Forces);

/// <summary>The take-down on one pier in one load case, kN and kN·m.</summary>
public readonly record struct PierLoad
{
    /// <summary>From the walls of the storey above.</summary>
    public double FromAbove { get; init; }

    /// <summary>From this storey's floors, balconies, parapets, ring beam and spandrels.</summary>
    public double FromStorey { get; init; }

    /// <summary>The pier's own weight and finishes, below the ring beam.</summary>
    public double SelfWeight { get; init; }

    /// <summary>In the lowest storey, its share of the wall under the adjoining sills, which loads the footing but not the pier.</summary>
    public double UnderSills { get; init; }

    /// <summary>Out-of-plane moment at the top from the loads left of the mid-plane, with a local one taken at its peak intensity.</summary>
    public double MomentLeft { get; init; }

    /// <summary>The same from the loads on the right. A permanent case gives the difference; a variable one may act on either side alone.</summary>
    public double MomentRight { get; init; }

    /// <summary>What the frame does not bring down by itself: <see cref="FromStorey"/>, and the wall under the sills of the storey above.</summary>
    public double Applied { get; init; }

    /// <summary>Its in-plane moment about the pier's centre, positive when it compresses the wall's <c>To</c> end.</summary>
    public double AppliedMoment { get; init; }

    /// <summary>At the pier's foot.</summary>
    [JsonIgnore]
    public double AxialForce => FromAbove + FromStorey + SelfWeight;
}

/// <summary>The load over one opening in one load case, on its width as a simple span: kN and kN·m.</summary>
/// <param name="SelfWeight">The wall and the ring beam between the head and the top of the storey, which the other three include.</param>
/// <param name="Moment">The sum of each load's largest moment.</param>
public readonly record struct OpeningLoad(double SelfWeight, double ShearAtStart, double ShearAtEnd, double Moment);

/// <summary>Seismic weight that lies along the top of a wall or a beam, kN.</summary>
/// <param name="Bias">The intensity at <paramref name="End"/> over the sum of the two end intensities: a half if it is even.</param>
/// <param name="RigidFloor">The floor that it comes from, if that is rigid and so moves as a whole.</param>
public sealed record WallWeight(string Wall, double Start, double End, double Bias, double Weight, string? RigidFloor);

/// <summary>Seismic weight at the top of a storey, kN.</summary>
/// <param name="Length">Over which it is spread.</param>
public sealed record PointWeight(int Storey, Point At, double Weight, double Length = 0);

/// <summary>The wind on the top of one storey, kN, and where it acts.</summary>
public sealed record StoreyWind(double AlongX, double AlongY, Point At);
