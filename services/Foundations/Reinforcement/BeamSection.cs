using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations;

namespace ReconstructionSuite.Services.Foundations.Reinforcement;

/// <summary>A strip or a tie beam with the same bars on its top and bottom faces, inside closed stirrups of two legs.</summary>
internal sealed record BeamSection(FootingDesign Design, string Id, double Width, double Height, CountedBars Bars, SpacedBars Stirrups)
{
    /// <summary>The longest bar that is delivered, m.</summary>
    public const double StockLength = 12;

    /// <summary>An existing strip may have more.</summary>
    public int Legs { get; init; } = 2;

    public double EffectiveDepth => Height - BarAxis;

    /// <summary>Of one face, mm².</summary>
    public double BarArea => Rebar.Area(Bars);

    /// <summary>Of all legs, mm² in each metre.</summary>
    public double StirrupArea => Legs * Rebar.AreaPerMetre(Stirrups);

    public RectangularSection Rectangle => RectangularSection.Symmetric(Width, Height, BarAxis, BarArea);

    public TorsionTube Tube => TorsionTube.Of(Width, Height, BarAxis);

    private double StirrupAxis => Design.Cover + Stirrups.Diameter / 2000;

    private double BarAxis => Design.Cover + (Stirrups.Diameter + Bars.Diameter / 2) / 1000;

    public Flange Flange(double overhang) => new(overhang, Height - StirrupAxis, StirrupArea / Legs, StirrupAxis, StirrupArea / Legs);

    public IEnumerable<BarSet> Schedule(double length, bool barsDesigned, bool stirrupsDesigned)
    {
        var anchorage = Design.Strengths.AnchorageLength(Bars.Diameter);
        var run = length + 2 * anchorage;
        var laps = Math.Ceiling(run / StockLength) - 1;
        yield return new BarSet(Id, ReinforcedPart.Footing, "foundation.bars.longitudinal", Bars.Diameter, 2 * Bars.Count, run + laps * 1.5 * anchorage)
        {
            Designed = barsDesigned,
        };

        var hooks = 2 * 10 * Stirrups.Diameter / 1000;
        var perimeter = 2 * (Width + Height - 4 * StirrupAxis);
        yield return new BarSet(Id, ReinforcedPart.Footing, "foundation.bars.stirrups", Stirrups.Diameter, length / Stirrups.Spacing, perimeter + hooks)
        {
            Spacing = Stirrups.Spacing,
            Designed = stirrupsDesigned,
        };
    }
}
