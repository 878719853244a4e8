using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;

namespace ReconstructionSuite.Engine.Codes.Storeys;

/// <summary>A pier's section, and where it lies.</summary>
/// <param name="Angle">Of its length, degrees anticlockwise from X.</param>
public record PlacedPier(Point At, double Angle, PierSection Section)
{
    public double Cos => double.CosPi(Angle / 180);

    public double Sin => double.SinPi(Angle / 180);

    /// <summary>Within 45 degrees of X.</summary>
    public bool IsAlongX => Math.Abs(Cos) >= Math.Abs(Sin) - 1e-12;

    public static Point Centroid<T>(IReadOnlyCollection<T> piers, Func<T, double> weight)
        where T : PlacedPier =>
        new(piers.Sum(pier => weight(pier) * pier.At.X) / piers.Sum(weight), piers.Sum(pier => weight(pier) * pier.At.Y) / piers.Sum(weight));
}

/// <param name="AxialForce">At its foot, in the seismic combination, kN.</param>
/// <param name="ElasticModulus">MPa, like the next, with any allowance for cracking.</param>
public sealed record StoreyPier(
    Point At, double Angle, PierSection Section, double Height, PierRestraint Restraint, double AxialForce, double ElasticModulus, double ShearModulus,
    MasonryStrengths Masonry) : PlacedPier(At, Angle, Section)
{
    /// <summary>In its plane, kN/m.</summary>
    public double Stiffness => PierDeformation.Stiffness(Section, Height, Restraint, ElasticModulus, ShearModulus);

    public double StiffnessX => Stiffness * Cos * Cos + StiffnessAcross * Sin * Sin;

    public double StiffnessY => Stiffness * Sin * Sin + StiffnessAcross * Cos * Cos;

    public double ShearSpan => PierDeformation.ShearSpan(Height, Restraint);

    private double StiffnessAcross => PierDeformation.Stiffness(Section.Turned, Height, Restraint, ElasticModulus, ShearModulus);
}

/// <summary>The piers that resist the earthquake in one storey.</summary>
/// <param name="Size">Of the plan, along X and Y.</param>
public sealed record PierStorey(IReadOnlyList<StoreyPier> Piers, Diaphragm Diaphragm, Point Size, Point MassCentre)
{
    public double StiffnessX { get; } = Piers.Sum(pier => pier.StiffnessX);

    public double StiffnessY { get; } = Piers.Sum(pier => pier.StiffnessY);

    public Point StiffnessCentre { get; } =
        new(PlacedPier.Centroid(Piers, pier => pier.StiffnessY).X, PlacedPier.Centroid(Piers, pier => pier.StiffnessX).Y);
}
