using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Ground;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations;

/// <summary>Strips along some lines, solved on the ground in every loading.</summary>
internal sealed class StripFoundation
{
    /// <summary>In widths: the length of strip from which the Winkler constant is estimated.</summary>
    public const double LongStrip = 20;

    private static readonly CheckRule Width = new("foundation.width", CheckKind.Rule, "NTC 4.5.4, 7.8.1.8", "m");

    private readonly FootingDesign design;
    private readonly FindingsBuilder findings;
    private readonly IReadOnlyList<FootingLoading> loadings;
    private readonly IReadOnlyList<double> moduli;
    private readonly SoilReactions[] grids;

    /// <param name="weights">Of the tie beams that end on them.</param>
    public StripFoundation(
        FootingDesign design, IReadOnlyList<GroundLine> lines, IReadOnlyList<PlacedWeight> weights, IReadOnlyList<FootingLoading> loadings,
        FindingsBuilder findings)
    {
        (this.design, this.loadings, this.findings) = (design, loadings, findings);
        findings.Assume(null, lines.All(line => line.Wall is { } wall && design.Stiffens(wall)) ? "foundation.assume.grid" : "foundation.assume.free-grid");
        moduli = SoilReactions.SubgradeModuli(design, design.Footing.Width, LongStrip * design.Footing.Width, findings);
        grids = [.. new StripLayout(design, lines).Footprints(weights).Select(grid => new SoilReactions(design, grid, loadings, moduli))];
        if (grids.Length > 1 && weights.Count == 0) findings.Warn(null, "foundation.warn.separate", grids.Length);
    }

    public IEnumerable<Strip> Strips => grids.SelectMany(grid => grid.Footprint.Strips);

    /// <param name="bearing">Null if the ground is not known.</param>
    public void Check(BearingChecks? bearing)
    {
        OverturningCheck.Check(grids, findings);
        if (bearing is not null)
        {
            foreach (var grid in grids) bearing.Check(grid);
            SlidingChecks.Check(Balance.Building, design.Founding!.Soil, [.. grids.SelectMany(grid => grid.States).Select(SlidingCase.Of)], findings);
        }

        var footing = design.Footing;
        var reinforcement = new BeamReinforcement(design, footing.Width, footing.Height, footing.Bars, footing.Stirrups);
        foreach (var grid in grids)
        {
            BeamSection[] sections =
                [.. grid.Footprint.Strips.Select((strip, index) => Reinforce(strip, new StripDemand(design, grid, index), reinforcement))];
            foreach (var seat in grid.Footprint.Seats)
            {
                Punch(design, seat.Foot, seat.Places.Min(place => sections[place.Beam].EffectiveDepth), loadings, findings);
            }

            Measure(grid.Footprint.Strips);
        }
    }

    /// <summary>A wall settles under its own take-down. Columns, and the strips that carry only infills, take the pressures of the grid.</summary>
    public IEnumerable<LoadedArea> LastingLoads()
    {
        var (lasting, width, dug) = (FootingLoading.Lasting(design.Building.Loads), design.Footing.Width, design.Ground.TotalStress(design.Footing.Depth));
        foreach (var footprint in grids.Select(grid => grid.Footprint))
        {
            var wallsOnly = footprint.Seats.Count + footprint.Weights.Count == 0 && footprint.Strips.All(strip => strip.Wall is not null);
            var bases = wallsOnly ? [] : new SoilReactions(design, footprint, [lasting], [moduli.Average()]).States.SelectMany(state => state.Bases).ToArray();
            foreach (var strip in footprint.Strips.Where(strip => strip.Wall is not null))
            {
                var plan = FootingPlan.Along(strip.Axis, new(0, strip.Axis.Length), width);
                var alone = strip.Piers.Sum(pier => lasting.OnPier(pier).N) / plan.Area + design.OwnPressure(strip);
                var inGrid = bases.Where(loaded => ReferenceEquals(loaded.Strip, strip)).Sum(loaded => loaded.NetForce) / plan.Area + design.PorePressure;
                yield return new LoadedArea(strip.Id, plan, Math.Max(0, Math.Max(alone, inGrid) - dug), plan.Centre);
            }

            foreach (var loaded in bases.Where(loaded => loaded.Strip.Wall is null))
            {
                var plan = FootingPlan.Along(loaded.Strip.Axis, new(loaded.Start, loaded.Start + loaded.Base.Length), width);
                var at = loaded.Strip.Line.Columns.FirstOrDefault(foot => foot.Id == loaded.Element)?.At ?? plan.Centre;
                yield return new LoadedArea(loaded.Element, plan, Math.Max(0, loaded.NetForce / plan.Area + design.PorePressure - dug), at);
            }
        }
    }

    private BeamSection Reinforce(Strip strip, StripDemand demand, BeamReinforcement reinforcement)
    {
        var (width, stem) = (design.Footing.Width, strip.Stems.Max());
        findings.Add(Width.AtLeast(
            strip.Id, width, stem, new Working().Given("t", stem, "m", "foundation.symbol.thickness").Given("B", width, "m", "foundation.symbol.width")));
        return reinforcement.Check(strip.Id, strip.Axis.Length, demand.Beam, section => FlangeChecks.Of(section, strip, demand.Pressure), findings);
    }

    /// <summary>Beyond the width of the strip, the shear of the beam takes over. No steel and no relief from the ground are counted.</summary>
    public static void Punch(FootingDesign design, ColumnFoot foot, double depth, IReadOnlyList<FootingLoading> loadings, FindingsBuilder findings)
    {
        var cone = new PunchingCone(ColumnPosition.Interior, foot.Depth, foot.Width, (design.Footing.Width - Math.Min(foot.Depth, foot.Width)) / 2);
        PunchingCase[] cases = [.. loadings.Select(loading => new PunchingCase(loading.Combination, foot.Plan.Turn(loading.OnColumn(foot)), 0))];
        var punching = new PunchingDemand(foot, design.Strengths, depth, cone, [cone], cases);
        findings.Add(punching.AtFace);
        findings.Add(punching.AtCone(0));
    }

    /// <summary>Where there are only strips under walls, the bill measures them from the model.</summary>
    private void Measure(IReadOnlyList<Strip> strips)
    {
        var footing = design.Footing;
        if (footing.Kind == FoundationKind.Strip && design.Feet.Count == 0 && Strips.All(strip => strip.Wall is not null)) return;

        var formedPerArea =
            Region.Union(strips.Select(strip => Region.Of(strip.Plan.Outline))).Sides.Sum(side => side.Length) / strips.Sum(strip => strip.Area);
        foreach (var strip in strips)
        {
            FootingTakeOff.Measure(design, strip.Id, strip.Area / footing.Width, footing.Width, footing.Height, formedPerArea * strip.Area, findings);
            findings.Add(new FootingShape(strip.Id, strip.Plan.Outline));
        }
    }
}
