using ReconstructionSuite.Engine.Codes.Steel;

namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>The steel frame of an opening (cerchiatura), kN and m. The masonry keeps its beams from turning. Circolare C8.4.1.</summary>
/// <param name="Count">Of frames side by side.</param>
/// <param name="OpeningHeight">Of the hole, the frame included.</param>
/// <param name="PostForce">On the posts of one side together.</param>
public sealed record SteelSurround(SectionResistance Post, int Count, bool Closed, double OpeningHeight, double PostForce)
{
    /// <summary>The share by which local works may change the stiffness of a wall.</summary>
    public const double StiffnessTolerance = 0.15;

    /// <summary>Between the axes of its beams, or from the floor.</summary>
    public double Height => OpeningHeight - (Closed ? 1 : 0.5) * Post.Section.Height;

    public double Stiffness => 2 * Count * (Closed ? 12 : 3) * Units.MPaToKPa(SteelGrade.ElasticModulus) * Post.Section.Iy / Math.Pow(Height, 3);

    /// <summary>Of one post under its axial force.</summary>
    public double Moment => Post.MomentY * Post.LeftAboutY(PostForce / Count / Post.Axial);

    /// <summary>Shear is kept below the half of its resistance at which it would weaken the hinges.</summary>
    public double Strength => 2 * Count * Math.Min((Closed ? 2 : 1) * Moment / Height, Post.ShearZ / 2);
}
