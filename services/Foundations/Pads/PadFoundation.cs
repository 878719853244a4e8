using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Ground;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Ties;

namespace ReconstructionSuite.Services.Foundations.Pads;

/// <summary>A pad (plinto) under each column, tie beams between them, and a strip under any wall.</summary>
internal static class PadFoundation
{
    /// <param name="bearing">Null if the ground is not known.</param>
    public static void Check(FootingDesign design, IReadOnlyList<FootingLoading> loadings, BearingChecks? bearing, FindingsBuilder findings)
    {
        var ties = new TieBeamGrid(design.Building, foot => PlanOf(design, foot));
        GroundLine[] walls = [.. ties.Lines.Where(line => line.Wall is not null)];
        var onStrips = walls.SelectMany(line => line.Columns).Select(foot => foot.Id).ToHashSet();
        Pad[] pads =
        [
            .. design.Feet.Where(foot => !onStrips.Contains(foot.Id))
                .Select(foot => new Pad(design, foot, PlanOf(design, foot), ties.WeightOn(foot.Id), ties.ShakenOn(foot.Id))),
        ];
        RequireNamedColumns(design, pads);

        var throughColumns = design.Feet.Where(foot => onStrips.Contains(foot.Id)).Select(foot => new PlacedWeight(foot.At, ties.WeightOn(foot.Id)));
        var strips = walls.Length == 0 ? null : new StripFoundation(design, walls, [.. ties.OnWalls, .. throughColumns], loadings, findings);
        if (strips is not null) findings.Assume("foundations.width", "foundation.assume.wall-strips", design.Footing.Width);
        strips?.Check(bearing);

        CheckPads(design, pads, loadings, bearing, findings);
        NameOverlaps(pads, [.. strips?.Strips ?? []], findings);
        ties.Design(findings);
        if (bearing is null) return;

        var (lasting, dug) = (FootingLoading.Lasting(design.Building.Loads), design.Ground.TotalStress(design.Footing.Depth));
        var areas =
            pads.Select(pad => new LoadedArea(pad.Foot.Id, pad.Plan, Math.Max(0, pad.Under(lasting).Base.Forces.N / pad.Plan.Area - dug), pad.Foot.At));
        new SettlementChecks(design, findings).Check([.. areas, .. strips?.LastingLoads() ?? []], ties.Lines);
    }

    public static FootingPlan PlanOf(FootingDesign design, ColumnFoot foot)
    {
        var (length, width) = FootingSizes.Pad(design.Footing, foot.Column);
        return new FootingPlan(foot.At, foot.Heading, length, width);
    }

    private static void CheckPads(FootingDesign design, Pad[] pads, IReadOnlyList<FootingLoading> loadings, BearingChecks? bearing, FindingsBuilder findings)
    {
        var building = design.Building;
        var (gravity, equilibrium) = (FootingLoading.SeismicGravity(building), FootingLoading.Equilibrium(building));
        var (factor, acceleration) = (FootingLoading.EarthquakeFactor(building, findings), FootingLoading.PeakAcceleration(building));
        var reinforcement = new PadReinforcement(design, findings);
        foreach (var pad in pads)
        {
            PadState[] states =
                [.. loadings.Where(loading => loading.Kind == LoadingKind.Frame).Select(pad.Under), .. pad.InEarthquake(gravity, factor, acceleration)];
            new RigidBase(design, pad.Foot.Id, pad.Plan)
                .Check([.. states.Select(state => state.Base)], equilibrium.Select(loading => pad.Under(loading).Base), bearing, findings);
            reinforcement.Check(pad, states);
            FootingTakeOff.Block(design, pad.Foot.Id, pad.Plan, findings);
        }
    }

    public static void RequireNamedColumns(FootingDesign design, Pad[] pads)
    {
        var names = pads.Select(pad => FootingSizes.ColumnName(pad.Foot.Column)).ToList();
        InputProblem[] problems =
        [
            .. from size in design.Footing.Pads.Index()
               from column in size.Item.Columns.Except(names)
               select new InputProblem(
                   FormattableString.Invariant($"foundations.pads[{size.Index}].columns"),
                   Messages.Get("foundation.input.unknown-column", Excerpt.Of(column), string.Join(", ", names.Take(12)) + (names.Count > 12 ? ", …" : ""))),
        ];
        if (problems.Length > 0) throw new BadInputException(problems);
    }

    /// <summary>Each would count on the same ground.</summary>
    public static void NameOverlaps(Pad[] pads, Strip[] strips, FindingsBuilder findings)
    {
        Pad[] byX = [.. pads.OrderBy(pad => pad.Foot.At.X)];
        var reach = pads.Select(pad => double.Hypot(pad.Plan.Length, pad.Plan.Width)).DefaultIfEmpty().Max();
        foreach (var (index, pad) in byX.Index())
        {
            var others = byX.Skip(index + 1).TakeWhile(other => other.Foot.At.X - pad.Foot.At.X < reach)
                .Where(other => other.Foot.At.DistanceTo(pad.Foot.At) < reach && other.Plan.Overlaps(pad.Plan)).Select(other => other.Foot.Id);
            foreach (var other in others.Concat(strips.Where(strip => strip.Plan.Overlaps(pad.Plan)).Select(strip => strip.Id)).Take(1))
            {
                findings.NotChecked(pad.Foot.Id, "foundation.not-checked.overlap", other);
            }
        }
    }
}
