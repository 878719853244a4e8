using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Ties;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>Designs and checks the piles under the columns and walls of the lowest storey, with their caps and ties.</summary>
internal sealed class PileFoundation
{
    private static readonly CheckRule Spacing = new("pile.spacing", CheckKind.Rule, "NTC 6.4.3.1.1.1", "m");

    private readonly AnalysedBuilding building;
    private readonly FindingsBuilder findings;
    private readonly PileDesign design;
    private readonly IReadOnlyList<FootingLoading> loadings;
    private readonly FootingLoading lasting;
    private readonly TieBeamGrid? ties;
    private readonly List<Founded> founded = [];

    private PileFoundation(AnalysedBuilding building, PushoverResult? pushover, FindingsBuilder findings)
    {
        (this.building, this.findings, design) = (building, findings, new PileDesign(building));
        (loadings, lasting) = (FootingLoading.Ultimate(building, pushover?.Footings ?? [], findings), FootingLoading.Lasting(building.Loads));

        // The caps are not sized yet, so the ties weigh as if they ran from column to column.
        ties = design.Given.Tied ? new TieBeamGrid(building, foot => foot.Plan) : null;
    }

    public static void Run(AnalysedBuilding building, PushoverResult? pushover, FindingsBuilder findings)
    {
        var foundation = new PileFoundation(building, pushover, findings);
        PileNotes.Add(building, foundation.design, findings);
        foundation.Tie(foundation.UnderColumns());
        foundation.UnderWalls();
        foundation.Together();
    }

    private Dictionary<string, PileGroup> UnderColumns()
    {
        var groups = new Dictionary<string, PileGroup>();
        foreach (var foot in ColumnFoot.All(building))
        {
            // A take-down has no forces of its own for a column.
            var column = ColumnPiles.Design(design, foot,
                [.. loadings.Where(loading => loading.Kind != LoadingKind.TakeDown).Select(loading => On(foot, loading))]);
            var group = groups[foot.Id] = column.Group;
            var placed = group.InPlan.Zip(group.Share(On(foot, lasting)).Axial, (at, load) => new PlacedPile(foot.Id, at, load));
            Found(new(foot.Id, column.Piles, [.. placed]), group.Height, column.Pass);
            if (column.Cap is not { } cap)
            {
                if (!ColumnPiles.FitsOnOne(design, foot)) findings.NotChecked(foot.Id, "pile.not-checked.wide-column");
                continue;
            }

            foreach (var check in cap.Checks) findings.Add(check);
            foreach (var bars in cap.Schedule()) findings.Add(bars);
            FootingTakeOff.Block(design.FootingOf(group.Height), foot.Id, group.Plan, findings);
            findings.Assume("foundations.height", "pile.assume.caps");
            if (design.Given.GroupSpacing is null) findings.Assume("foundations.piles.groupSpacing", "pile.assume.group-spacing", group.Spacing);
        }

        if (groups.Count == 0 && (design.Given.PerColumn ?? design.Given.GroupSpacing) is not null) findings.Warn(null, "pile.warn.no-columns");
        return groups;
    }

    private ColumnLoad On(ColumnFoot foot, FootingLoading loading)
    {
        var inertia = ((ties?.ShakenOn(foot.Id) ?? 0) + design.FootingOf(0).LowerWeight(foot.Plan.Area)) * loading.GroundAcceleration;
        return new(loading, loading.OnColumn(foot) + new BaseForces(loading.Factored(ties?.WeightOn(foot.Id) ?? default), inertia.X, inertia.Y, 0, 0, 0));
    }

    private void Tie(Dictionary<string, PileGroup> groups)
    {
        if (ties is not null)
        {
            var height = groups.Values.Select(group => group.Height).DefaultIfEmpty(CapBeam.HeightOf(design)).Min();
            new TieBeamGrid(design.FootingOf(height).Building, foot => groups[foot.Id].Plan).Design(findings);
            return;
        }

        if (groups.Count > 0) findings.DesignedElsewhere("foundations", "pile.untied");
        foreach (var infill in building.Loads.Model.Infills.Where(infill => infill.Storey == 0)) findings.NotChecked(infill.Id, "pile.not-checked.infill");
    }

    private void UnderWalls()
    {
        var (walls, given) = (building.Loads.Model.WallsOf(0), design.Foundation);
        if (walls.Count == 0)
        {
            if (design.Given.WallSpacing is not null || given is not { Width: 0, Bars: null, Stirrups: null }) findings.Warn(null, "pile.warn.no-walls");
            return;
        }

        var height = CapBeam.HeightOf(design);
        design.FootingOf(height).RequireRoomForBars("foundations", walls.Min(wall => Math.Min(height, CapBeam.WidthUnder(design, wall))));
        findings.Assume(null, "pile.assume.rows");
        if (given.Height == 0) findings.Assume("foundations.height", "pile.assume.beam-height", height);
        if (given.Width == 0) findings.Assume("foundations.width", "pile.assume.beam-width");

        var rows = WallPiles.Design(design, walls, ties?.OnWalls ?? [], loadings, lasting);
        foreach (var wall in walls.Except(rows.Select(row => row.Wall))) findings.NotChecked(Strip.IdOf(wall), "pile.not-checked.short-wall");
        foreach (var row in rows)
        {
            Found(new(Strip.IdOf(row.Wall), row.Piles, row.Placed), height, row.Pass);
            row.Beam.Report(findings);
        }
    }

    private void Found(Founded element, double capHeight, bool passes)
    {
        founded.Add(element);
        design.Report(element.Id, element.Piles, [.. element.Own.Select(pile => pile.At)], capHeight, findings);
        if (!passes) findings.Warn(element.Id, "pile.warn.no-fit");
    }

    /// <summary>The checks in which the piles of different elements meet.</summary>
    private void Together()
    {
        List<PlacedPile> all = [.. founded.SelectMany(element => element.Own)];
        var settlement = design.Ground.HasModuli ? new PileSettlement(design, all, lasting.Combination) : null;
        foreach (var (id, piles, placed) in founded)
        {
            settlement?.Check(id, placed.MaxBy(pile => pile.Lasting)!, piles.Shaft, findings);
            if (all.Count < 2) continue;

            var nearest = placed.Min(pile => all.Where(other => other != pile).Min(other => other.At.DistanceTo(pile.At)));
            var least = PileGroups.LeastSpacing * design.Pile.Diameter;
            var check = Spacing.AtLeast(id, Math.Round(nearest, 3), least, new Working()
                .Given("s", nearest, "m", "pile.symbol.spacing")
                .Given("d", design.Pile.Diameter, "m", "pile.symbol.diameter")
                .Step("s_min", "3 · {d}", least, "m", "pile.symbol.least-spacing"));
            findings.Add(check);
            if (!check.Passed) findings.Warn(id, "pile.warn.crowded");
        }
    }

    private sealed record Founded(string Id, CheckedPiles Piles, IReadOnlyList<PlacedPile> Placed)
    {
        public IEnumerable<PlacedPile> Own => Placed.Where(pile => pile.Owner == Id);
    }
}
