using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Xlam;

namespace ReconstructionSuite.Engine.Codes.Additions;

/// <summary>
/// Bonded anchors in one row along a ring beam, in shear, in cracked concrete whose stirrups are not counted. Their holes are filled, so all of them bear.
/// Forces are design values in kN. EN 1992-4 7.2.2, with the seismic factors of its Annex C.
/// </summary>
/// <param name="Edge">From the row to the nearer side of the ring beam, m.</param>
/// <param name="Diameter">mm.</param>
/// <param name="AreBars">Starter bars of B450C, and not threaded rods of class 8.8.</param>
public sealed record AnchorRow(AnchorBase RingBeam, double Edge, int Count, double Diameter, bool AreBars)
{
    /// <summary>m.</summary>
    public const double Spacing = 0.2;

    private const double SeismicEdge = 0.85, SeismicPryOut = 0.75;

    /// <summary>m.</summary>
    public double Length => (Count - 1) * Spacing;

    /// <summary>m.</summary>
    public double Embedment => RingBeam.Embedded(12 * Diameter / 1000);

    /// <summary>Of one, by its steel or by crushing the concrete before it. A bar is a dowel of EN 1998-1 (5.41).</summary>
    public double One => !AreBars ? RingBeam.Shear(Diameter, Embedment)
        : Embedment < 6 * Diameter / 1000 ? 0
        : Units.BarForce(Units.BarArea(Diameter), Math.Min(0.25 * GroutedBar.Fyd, 1.3 * Math.Sqrt(RingBeam.Concrete.Fcd * GroutedBar.Fyd)));

    /// <summary>The side of the ring beam breaks away, (7.40) and (7.41). Along the row it takes twice this.</summary>
    public double BreakOut
    {
        get
        {
            var (edge, length, depth) = (1000 * Edge, 1000 * Embedment, 1000 * RingBeam.Depth);
            var single = 1.7 * Math.Pow(Diameter, 0.1 * Math.Sqrt(length / edge)) * Math.Pow(length, 0.1 * Math.Pow(Diameter / edge, 0.2))
                * Math.Sqrt(RingBeam.Concrete.Fck) * Math.Pow(edge, 1.5);
            var area = (3 * edge + (Count - 1) * Math.Min(1000 * Spacing, 3 * edge)) * Math.Min(depth, 1.5 * edge) / (4.5 * edge * edge);
            return SeismicEdge * single * area * Math.Sqrt(Math.Max(1, 1.5 * edge / depth)) / ConcreteProperties.GammaC / 1000;
        }
    }

    /// <summary>Twice the cone of the row, (7.39a) with (7.1).</summary>
    public double PryOut
    {
        get
        {
            var area = (3 * Embedment + Length) * Math.Min(2 * Edge, 3 * Embedment) / (9 * Embedment * Embedment);
            var cone = 7.7 * Math.Sqrt(RingBeam.Concrete.Fck) * Math.Pow(1000 * Embedment, 1.5) * area * Math.Min(1, 0.7 + 0.2 * Edge / Embedment);
            return SeismicPryOut * 2 * cone / ConcreteProperties.GammaC / 1000;
        }
    }

    /// <summary>The limit is 1. The edge follows ψα,V of (7.48).</summary>
    public double Usage(double along, double across, Working? working = null)
    {
        var (whole, breakOut, one, pryOut) = (double.Hypot(along, across), BreakOut, One, PryOut);
        var usage = Math.Max(whole / Math.Min(Count * one, pryOut), double.Hypot(along / 2, across) / breakOut);
        working?.Given("Va", Math.Abs(along), "kN", "addition.symbol.along").Given("Vb", Math.Abs(across), "kN", "addition.symbol.across")
            .Given("n", Count, "", "addition.symbol.count").Given("d", Diameter, "mm", "addition.symbol.diameter")
            .Given("hef", Embedment, "m", "addition.symbol.embedment").Given("c1", Edge, "m", "addition.symbol.edge")
            .Given("fck", RingBeam.Concrete.Fck, "MPa", "addition.symbol.fck").Given("V1", one, "kN", "addition.symbol.one-anchor")
            .Given("Vcp", pryOut, "kN", "addition.symbol.pry-out").Given("Vc", breakOut, "kN", "addition.symbol.break-out")
            .Step("u", "max(√({Va}^2 + {Vb}^2) / min({n} · {V1}, {Vcp}), √(({Va} / 2)^2 + {Vb}^2) / {Vc})", usage, "", "addition.symbol.usage");
        return usage;
    }
}
