using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>Elastic and then perfectly plastic, kN and m.</summary>
public readonly record struct ShearSpring(double Stiffness, double Strength)
{
    public double At(double displacement) => Math.Min(Stiffness * displacement, Strength);
}

/// <param name="Extent">Along the wall.</param>
public readonly record struct WallHole(Interval Extent, double Sill, double Head);

/// <summary>One wall pushed by itself, with its piers fixed at both ends, up to the loss of the first.</summary>
/// <param name="Displacement">m.</param>
public sealed record WallResponse(IReadOnlyList<ShearSpring> Piers, double Displacement)
{
    public double Stiffness => Piers.Sum(pier => pier.Stiffness);

    public double Strength => Piers.Sum(pier => pier.At(Displacement));

    /// <summary>Each pier carries the load over its own length and half of each opening beside it. The drift limits apply to the whole height.</summary>
    /// <param name="load">At mid-height, kN/m.</param>
    /// <param name="cracking">The factor on the moduli.</param>
    public static WallResponse Of(
        PierSection wall, double height, IReadOnlyList<WallHole> holes, double load, MasonryMaterial material, WallStraps straps, CodeEdition edition,
        double cracking)
    {
        var (masonry, moduli) = (MasonryStrengths.Mean(material, edition), MasonryProperties.Of(material, edition));
        var (piers, drift) = (new List<ShearSpring>(), double.PositiveInfinity);
        foreach (var extent in new Interval(0, wall.Length).Without([.. holes.Select(hole => hole.Extent)]).Where(part => part.Length > Tolerances.Snap))
        {
            var beside = holes.Where(hole => hole.Extent.Contains(extent.Start) || hole.Extent.Contains(extent.End)).ToList();
            var deformable = DeformablePart.Of(extent.Length, height, beside.ConvertAll(hole => new OpeningRun("", default, default, hole.Sill, hole.Head)));
            var pier = new StrappedPier(wall with { Length = extent.Length }, deformable.Length, masonry, straps);
            var force = load * (extent.Length + beside.Sum(hole => hole.Extent.Length / 2));
            var (strength, mode) = Capacity(pier, force);
            piers.Add(new(
                PierDeformation.Stiffness(pier.Section, pier.Height, PierRestraint.Fixed, cracking * moduli.ElasticModulus, cracking * moduli.ShearModulus),
                strength));
            drift = Math.Min(drift, PierDeformation.UltimateDrift(edition, straps.Kind, mode, pier.Section.Stress(force) / masonry.DesignCompression, 0));
        }

        return new(piers, drift * height);
    }

    private static (double Strength, FailureMode Mode) Capacity(StrappedPier pier, double axialForce)
    {
        double low = 0, high = 2 * pier.Bending(axialForce) / pier.Height;
        if (Holds(high)) return (high, FailureMode.Flexure);

        for (var step = 0; step < 40; step++)
        {
            var middle = (low + high) / 2;
            (low, high) = Holds(middle) ? (middle, high) : (low, middle);
        }

        return (low, FailureMode.Shear);

        bool Holds(double shear) => shear <= pier.Shear(axialForce, shear * pier.Height / 2);
    }
}
