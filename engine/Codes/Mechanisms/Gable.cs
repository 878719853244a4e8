namespace ReconstructionSuite.Engine.Codes.Mechanisms;

/// <summary>A load on the roof line of a gable, kN.</summary>
/// <param name="Position">From the ridge, m.</param>
/// <param name="X">Inward from the outer face, m.</param>
public readonly record struct PurlinLoad(double Position, double X, double Weight);

/// <summary>Two triangles that turn on hinges which rise from a point under the ridge (sfondamento del timpano).</summary>
/// <param name="HalfWidth">From the ridge to where a hinge meets the roof line, m.</param>
/// <param name="Rise">Of the ridge above that point, m.</param>
/// <param name="HingeAngle">β, degrees from the horizontal.</param>
public sealed record Gable(double Thickness, double WeightPerArea, double HalfWidth, double Rise, double HingeAngle)
{
    /// <summary>From the ridge down to where the hinges meet.</summary>
    public double Depth => HalfWidth * Math.Tan(Units.ToRadians(HingeAngle)) + Rise;

    public Activation Overturning(IEnumerable<PurlinLoad> loads)
    {
        var (sin, cos) = Math.SinCos(Units.ToRadians(HingeAngle));
        var wedges = new PurlinLoad(2 * HalfWidth / 3, Thickness / 2, WeightPerArea * HalfWidth * Depth); // Their centroid moves a third as far as the ridge.
        return loads.Prepend(wedges).Aggregate(default(Activation), (work, load) => work.With(
            new(0, 0) { Weight = load.Weight }, Depth * cos * (1 - Math.Abs(load.Position) / HalfWidth), load.X * cos + Thickness * sin * sin / cos));
    }
}
