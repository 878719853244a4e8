using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Engine.Codes.Foundations.Piles;

/// <summary>The round section of a concrete pile, in m, with its bars evenly on a circle. NTC 2018 4.1.2.3 and 7.2.5.</summary>
public sealed record PileCage(double Diameter, ConcreteProperties Concrete, CountedBars Bars, double BarRadius)
{
    public const double LeastSteel = 0.003, MostSteel = 0.04;

    /// <summary>mm, and bar diameters.</summary>
    public const double ThinnestHoop = 8, WidestHoops = 8;

    private const int Turns = 4;

    public double SteelModulus { get; init; } = ConcreteProperties.SteelModulus;

    public double Area => Math.PI * Diameter * Diameter / 4;

    /// <summary>To the centroid of the bars in the stretched half.</summary>
    public double EffectiveDepth => Diameter / 2 + 2 * BarRadius / Math.PI;

    /// <summary>Between two bars.</summary>
    public double ClearGap => 2 * BarRadius * Math.Sin(Math.PI / Bars.Count) - Bars.Diameter / 1000;

    /// <summary>kN.</summary>
    public double TensileResistance => Units.BarForce(Rebar.Area(Bars), Concrete.Fyd);

    /// <summary>0.8·Ac·fcd + As·fyd, kN.</summary>
    public double AxialResistance => 0.8 * Area * Units.MPaToKPa(Concrete.Fcd) + TensileResistance;

    /// <summary>kN·m, at the worst turn of the cage, which nobody controls on site. 0 if the section does not carry the axial force.</summary>
    public double MomentResistance(double axialForce, SectionLimit limit = SectionLimit.Ultimate)
    {
        var pitch = 2 * Math.PI / Bars.Count;
        var bars = Enumerable.Range(0, Bars.Count)
            .Select(k => new SectionBar(BarRadius * Math.Cos(k * pitch), BarRadius * Math.Sin(k * pitch), Units.BarArea(Bars.Diameter)));
        var section = new PlaneSections(ConcreteSection.Circle(Diameter, bars), SectionLaws.Of(Concrete) with { SteelModulus = SteelModulus }, limit);
        return Enumerable.Range(0, Turns + 1).Min(turn =>
        {
            var (sin, cos) = Math.SinCos(pitch / 2 * turn / Turns);
            return section.Towards(cos, sin, axialForce) is { } state ? Math.Max(0, state.MomentX * sin + state.MomentY * cos) : 0;
        });
    }

    /// <summary>As a rectangle as wide as the pile, with two legs of each hoop.</summary>
    public TrussResistance Shear(SpacedBars hoops, double effectiveDepth, double? cotTheta = null) =>
        SectionShear.WithStirrups(Concrete, Diameter, 0.9 * effectiveDepth, 2 * Rebar.AreaPerMetre(hoops), cotTheta: cotTheta);
}
