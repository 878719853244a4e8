using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Timber.Frames;

namespace ReconstructionSuite.Engine.Codes.Xlam;

/// <summary>An X-LAM wall in its plane and as a column. Sizes are in m, flows in kN/m and stresses in MPa.</summary>
/// <param name="BoardWidth">mm.</param>
public sealed record WallPanel(Laminate Layers, TimberProperties Boards, double BoardWidth)
{
    /// <summary>G* on the gross thickness, after Bogensperger: boards that are not glued at their edges twist on each other.</summary>
    public double ShearModulus
    {
        get
        {
            var ratio = Layers.Thickness / Layers.Plies.Count / BoardWidth;
            return Boards.GMean / (1 + 6 * 0.32 * Math.Pow(ratio, 2 - 0.77));
        }
    }

    /// <summary>G*·t, kN/m.</summary>
    public double Shear => ShearModulus * Layers.Thickness;

    /// <summary>E·t of the upright layers, kN/m.</summary>
    public double Stretch => Layers.Plies.Where(ply => ply.Along).Sum(ply => ply.E * ply.Thickness);

    /// <summary>kc, NTC 2018 [4.4.15] and [4.4.16], with the βc of glulam.</summary>
    public static double BucklingFactor(double slenderness) => FrameTimber.BucklingFactor(TimberProduct.Glulam, slenderness);

    public double NetShearStress(double flow) => Math.Abs(flow) / Math.Min(Layers.Along, Layers.Across);

    public double TorsionStress(double flow) => 3 * Math.Abs(flow) / (Layers.Crossings * BoardWidth);

    /// <summary>λrel out of plane.</summary>
    public double Slenderness(double bucklingLength) =>
        1000 * bucklingLength / Layers.Gyration(bucklingLength) / Math.PI * Math.Sqrt(Boards.Fc0k / Boards.E005);

    /// <summary>Of the top of a cantilever, by shear and bending, m/kN.</summary>
    public double Flexibility(double length, double height) => height / (Shear * length) + 4 * Math.Pow(height / length, 3) / Stretch;
}
