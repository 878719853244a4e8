using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Piling;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>Chooses for one work the diameter, the length and each strip's spacing that drill out least, and then the lightest tubes.</summary>
internal sealed class MicropileDesign
{
    /// <summary>m: the widest spacing that is designed, and how much closer each further trial is.</summary>
    private const double Widest = 2.5, Closer = 0.93;

    /// <summary>Diameters of known ground that a tip needs below it.</summary>
    private const double BelowTip = 4;

    private static readonly double[] Diameters = [0.2, 0.25, 0.3], Lengths = [6, 8, 10, 12, 15, 18, 21, 24, 27, 30];

    private readonly Micropiles work;
    private readonly AnalysedBuilding building;
    private readonly List<Row> rows;

    /// <summary>The strips that other works put on piles. They press on the same ground.</summary>
    private readonly List<SolvedStrip> neighbours;

    private MicropileDesign(SolvedFootings solved, Micropiles work)
    {
        (this.work, building) = (work, solved.Design.Building);
        neighbours = solved.Strips.FindAll(strip => strip.Scheme.Work is Micropiles other && !ReferenceEquals(other, work));
        rows =
        [
            .. from strip in solved.Strips
               where ReferenceEquals(strip.Scheme.Work, work)
               select new Row(strip, PairLoad.Governing(strip), [.. solved.Strips.SelectMany(other => Crossing(strip, other))]),
        ];
    }

    /// <summary>By the id of each strip. The checks of the ground, the tubes and the tubes' heads are left to <see cref="PileRows.Checks"/>.</summary>
    public static Dictionary<string, PileRows> Run(SolvedFootings solved, Micropiles work, FindingsBuilder findings)
    {
        var design = new MicropileDesign(solved, work);
        if (design.rows.Count == 0) return [];

        var chosen = design.Choose();
        design.Note(chosen[0].Type, findings);
        var laid = design.rows.Zip(chosen, (row, piles) => (row, piles: Lightest(row, piles))).ToList();
        foreach (var (row, piles) in laid)
        {
            var (id, checks) = (row.Strip.Scheme.Id, piles.Checks(row.Strip, row.Loads).ToList());
            piles.Type.Design.Report(
                id, new(piles.Shaft, checks.FindAll(check => check.Kind == CheckKind.Rule)), [.. piles.Places(row.Strip.Strip)], row.Strip.Scheme.Own.Height,
                findings);
            if (checks.Exists(check => !check.Passed)) findings.Warn(id, "footing.warn.piles", work.Name);
        }

        design.Settle([.. laid.Select(row => row.piles)], findings);
        return laid.ToDictionary(pair => pair.row.Strip.Scheme.Id, pair => pair.piles);
    }

    private static IEnumerable<Interval> Crossing(SolvedStrip strip, SolvedStrip other)
    {
        var (axis, across) = (strip.Strip.Axis, other.Strip.Axis);
        if (axis.IsParallelTo(across.Direction) || axis.LinesMeet(across) is not { } point || across.DistanceTo(point) > other.Scheme.Own.Width) yield break;

        var half = (other.Scheme.Own.Width + other.Scheme.SideWidth) / 2;
        if (axis.DistanceTo(point) <= half) yield return new(axis.Along(point) - half, axis.Along(point) + half);
    }

    private static bool Passes(Row row, PileRows piles) => piles.Checks(row.Strip, row.Loads).All(check => check.Passed);

    private static PileRows Lightest(Row row, PileRows piles) =>
        piles.Type.Shafts.Select(shaft => piles with { Shaft = shaft }).FirstOrDefault(trial => Passes(row, trial), piles);

    private PileRows[] Choose()
    {
        var known = new GroundProfile(building.Basis.Site.Ground, null).KnownDepth - building.Building.Foundations.Depth;
        var types =
            from diameter in work.Diameter is { } given
                ? [given]
                : Diameters.Where(size => size >= (work.Tube?.Diameter ?? 0) / 1000 + 0.04).DefaultIfEmpty(0.3)
            from length in work.Length is { } typed ? [typed] : Lengths.Where(size => size + BelowTip * diameter <= known).DefaultIfEmpty(Lengths[0])
            select new MicropileType(building, work, diameter, length);
        var trials = types.Select(type => rows.Select(row => Space(row, type)).ToArray()).ToList();
        return trials.Where(trial => rows.Zip(trial, Passes).All(passed => passed))
            .OrderBy(trial => trial.Sum(piles => piles.Pairs.Count * piles.Type.Design.Pile.Length * piles.Type.Design.Pile.Diameter))
            .FirstOrDefault(Settles) ?? trials[^1];

        bool Settles(PileRows[] trial)
        {
            var findings = new FindingsBuilder();
            Settle(trial, findings);
            return findings.Build().Checks.All(check => check.Passed);
        }
    }

    /// <summary>The widest that passes with the heaviest tube, or else the closest.</summary>
    private PileRows Space(Row row, MicropileType type)
    {
        var closest = work.Spacing ?? PileGroups.LeastSpacing * type.Design.Pile.Diameter;
        var best = PileRows.Lay(row.Strip, type, closest, row.Crossings);
        if (work.Spacing is not null || !Passes(row, best)) return best;

        for (var spacing = closest / Closer; spacing < Widest; spacing /= Closer)
        {
            var trial = PileRows.Lay(row.Strip, type, spacing, row.Crossings);
            if (trial.Pairs.Count == best.Pairs.Count) continue;
            if (!Passes(row, trial)) break;

            best = trial;
        }

        return best;
    }

    /// <summary>Under the lasting load that they take over, and the caps' weight less that of the soil that was dug out.</summary>
    private void Settle(PileRows[] laid, FindingsBuilder findings)
    {
        var design = laid[0].Type.Design;
        if (!design.Ground.HasModuli) return;

        var placed = rows.Zip(laid, (row, piles) => Loaded(row.Strip, [.. piles.Places(row.Strip.Strip)])).ToList();
        List<PlacedPile> all = [.. placed.SelectMany(piles => piles), .. neighbours.SelectMany(strip => Loaded(strip, Stations(strip.Strip.Axis)))];
        var moved = rows.Select(row => row.Strip).Concat(neighbours).Where(IsJacked)
            .Sum(strip => (1 - strip.Scheme.Added.Most) * strip.Lasting * strip.NetLength);
        var spread = Math.Sqrt(building.Loads.Model.Storeys[0].GrossArea) + PileSettlement.SideOf(design.Pile);
        var settlement = new PileSettlement(design, all, FootingLoading.Lasting(building.Loads).Combination)
        {
            Borne = moved / Math.Max(1, all.Sum(pile => pile.Lasting)),
            DepthFactor = Settlement.DepthFactor(design.Pile.Tip, spread),
        };
        foreach (var (piles, row) in placed.Zip(laid)) settlement.Check(piles[0].Owner, piles[piles.Count / 2], row.Shaft, findings);

        List<PlacedPile> Loaded(SolvedStrip strip, List<Point> places)
        {
            var scheme = strip.Scheme;
            var own = Math.Max(0, strip.Design.OwnPressure(strip.Strip) - design.Ground.Profile.TotalStress(scheme.Base.Depth)) * scheme.Base.Width;
            var load = ((IsJacked(strip) ? 1 : scheme.Added.Most) * strip.Lasting + own) * strip.NetLength / places.Count;
            return places.ConvertAll(at => new PlacedPile(scheme.Id, at, load));
        }

        static bool IsJacked(SolvedStrip strip) => strip.Scheme.Work is Micropiles { Jacked: true };

        // The piles of another work may not be laid out yet, so they count as a row of this length, about a metre apart.
        static List<Point> Stations(Segment axis)
        {
            var count = (int)Math.Ceiling(axis.Length);
            return [.. Enumerable.Range(0, count).Select(k => axis.At((k + 0.5) * axis.Length / count))];
        }
    }

    private void Note(MicropileType type, FindingsBuilder findings)
    {
        var (path, pile) = ($"works[{work.Name}]", type.Design.Pile);
        PileNotes.Gaps(building, type.Design.Ground, findings);
        findings.Assume(path, "footing.assume.micropiles", work.Name, pile.Diameter, pile.Length);
        findings.Assume($"{path}.grouting", "footing.assume.grouting", work.Name, MicropileType.Swell(work.Grouting ?? PileGrouting.Gravity));
        findings.Assume($"{path}.profiles", "footing.assume.profiles", work.Name, type.Design.Ground.Factors.Mean);
        if (building.Building.Foundations.SettlementLimit is null)
        {
            findings.Assume("foundations.settlementLimit", "foundation.assume.settlement-limit", 1000 * PileSettlement.UsualLimit);
        }
    }

    private sealed record Row(SolvedStrip Strip, List<PairLoad> Loads, Interval[] Crossings);
}
