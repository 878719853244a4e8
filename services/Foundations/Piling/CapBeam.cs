using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>The largest effects along a cap beam in one combination, kN and kN·m.</summary>
/// <param name="PlanMoment">From the piles that push it sideways between the cross walls.</param>
internal sealed record CapBeamDemand(string Combination, bool Seismic, double Moment, double PlanMoment, double Shear);

/// <summary>The beam over a row of piles (cordolo di testa), with the same bars on its top and bottom faces. The wall on it is not relied on.</summary>
internal sealed class CapBeam
{
    /// <summary>m.</summary>
    private const double UsualHeight = 0.6, LeastWidth = 0.5, BarPitch = 0.07;

    private static readonly IReadOnlyList<CountedBars> BarSizes = Rebar.Counted([14, 16, 20, 24], [3, 4, 5, 6, 8, 10]);
    private static readonly IReadOnlyList<SpacedBars> StirrupSizes = Rebar.Spaced([8, 10, 12, 14], [0.1, 0.125, 0.15, 0.2]);
    private static readonly CheckRule Bending = new("pile.beam-bending", CheckKind.Strength, "NTC 4.1.2.3.4.2, 7.2.5", "");
    private static readonly CheckRule Breadth = new("pile.beam-width", CheckKind.Rule, "NTC 7.8.1.8", "m");

    private readonly ModelWall wall;
    private readonly IReadOnlyList<CapBeamDemand> demands;
    private readonly BeamSection section;

    public CapBeam(PileDesign design, ModelWall wall, IReadOnlyList<CapBeamDemand> demands)
    {
        (this.wall, this.demands) = (wall, demands);
        var (given, width, cut) = (design.Foundation, WidthUnder(design, wall), demands.MaxBy(demand => demand.Shear)!);
        var shear = new BeamDemand(true, Peak.None, Peak.None, new Peak(cut.Shear, cut.Combination));
        var footing = design.FootingOf(HeightOf(design));
        var bars = given.Bars is { } typed ? [typed] : BarSizes.Where(size => size.Count <= 3 || size.Count * BarPitch <= width - 2 * footing.Cover).ToList();
        var stirrups = given.Stirrups is { } spaced ? [spaced] : StirrupSizes;

        // The bars are chosen inside the thickest stirrups, so they hold inside any.
        var trial = new BeamSection(footing, Strip.IdOf(wall), width, HeightOf(design), bars[^1], stirrups[^1]);
        trial = bars.Select(size => trial with { Bars = size }).FirstOrDefault(candidate => OfBars(candidate).All(check => check.Passed), trial);
        section = stirrups.Select(size => trial with { Stirrups = size })
            .FirstOrDefault(candidate => BeamChecks.OfStirrups(candidate, shear).All(check => check.Passed), trial);
        Checks =
        [
            .. OfBars(section), .. BeamChecks.OfStirrups(section, shear),
            Breadth.AtLeast(section.Id, width, Math.Max(wall.Thickness, design.Pile.Diameter), new Working().Given("B", width, "m", "pile.symbol.width")),
        ];
    }

    public IReadOnlyList<Check> Checks { get; }

    public static double HeightOf(PileDesign design) =>
        design.Foundation.Height > 0 ? design.Foundation.Height : Math.Max(UsualHeight, Math.Round(design.Pile.Diameter, 1));

    public static double WidthUnder(PileDesign design, ModelWall wall) => design.Foundation.Width > 0
        ? design.Foundation.Width
        : Math.Ceiling(20 * Math.Max(LeastWidth, Math.Max(wall.Thickness, design.Pile.Diameter + 0.2)) - 1e-6) / 20;

    public void Report(FindingsBuilder findings)
    {
        var given = section.Design.Footing;
        foreach (var check in Checks) findings.Add(check);
        foreach (var bars in section.Schedule(wall.Length, given.Bars is null, given.Stirrups is null)) findings.Add(bars);
        FootingTakeOff.Measure(section.Design, section.Id, wall.NetLength, section.Width, section.Height, 2 * wall.NetLength, findings);
        findings.Add(new FootingShape(section.Id, wall.Axis.Band(new(0, wall.Length), section.Width / 2)));
    }

    private IEnumerable<Check> OfBars(BeamSection trial)
    {
        foreach (var check in BeamChecks.OfBars(trial, new BeamDemand(false, Peak.None, Peak.None, Peak.None))) yield return check;

        var (axis, count) = (trial.Height - trial.EffectiveDepth, trial.Bars.Count);
        var layers = Enumerable.Range(0, count)
            .Select(k => new BarLayer(double.Lerp(axis, trial.Width - axis, k / Math.Max(1.0, count - 1)), 2 * trial.BarArea / count));
        var flat = new RectangularSection(trial.Height, trial.Width, [.. layers]);
        yield return demands.GroupBy(demand => demand.Seismic).Select(kind =>
        {
            var (down, sideways) = (Resistance(trial.Rectangle, kind.Key), Resistance(flat, kind.Key));
            var (worst, key) = (kind.MaxBy(Usage)!, kind.Key ? "pile.symbol.first-yield" : "pile.symbol.ultimate-moment");
            return Bending.Apply(trial.Id, worst.Combination, Usage(worst), 1, new Working()
                .Given("B", trial.Width, "m", "pile.symbol.width")
                .Given("h", trial.Height, "m", "pile.symbol.height")
                .Given("A_s", trial.BarArea, "mm²", "pile.symbol.face-steel")
                .Given("M_y", worst.Moment, "kN·m", "pile.symbol.beam-moment")
                .Given("M_y,Rd", down, "kN·m", key)
                .Given("M_z", worst.PlanMoment, "kN·m", "pile.symbol.plan-moment")
                .Given("M_z,Rd", sideways, "kN·m", key)
                .Step("u", "{M_y} / {M_y,Rd} + {M_z} / {M_z,Rd}", Usage(worst), "", "pile.symbol.demand"));

            double Usage(CapBeamDemand demand) => demand.Moment / down + demand.PlanMoment / sideways;
        }).MaxBy(check => check.Utilisation)!;

        double Resistance(RectangularSection shape, bool elastic) =>
            (elastic ? SectionBending.FirstYield(shape, trial.Design.Strengths, 0) : SectionBending.Resistance(shape, trial.Design.Strengths, 0)).Moment;
    }
}
