using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Ground;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Pads;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>The footings of an existing building, each of one size, on the ground in some loadings.</summary>
internal sealed class SolvedFootings
{
    private readonly FootingSurvey survey;
    private readonly IReadOnlyDictionary<string, FootingScheme> schemes;
    private readonly SoilReactions[] grids = [];

    /// <param name="notes">Where it states what it assumes.</param>
    public SolvedFootings(
        FootingDesign whole, FootingSurvey survey, IReadOnlyDictionary<string, FootingScheme> schemes, IReadOnlyList<FootingLoading> loadings,
        FindingsBuilder notes)
    {
        (this.survey, this.schemes, Loadings) = (survey, schemes, loadings);
        var parts = schemes.ToDictionary(scheme => scheme.Key, scheme => scheme.Value.DesignIn(whole));
        Design = new(whole, whole.Footing) { Parts = line => parts[Strip.IdOf(line.Id)] };
        Pads = [.. survey.Padded.Select(foot => PadUnder(foot, parts[foot.Id]))];

        FootingLoading[] resting = [FootingLoading.SeismicGravity(whole.Building)];
        var joined = survey.Lines.ToLookup(line => line is not { Wall: not null, Columns.Count: 0, Infills.Count: 0 } || Scheme(line).IsBeam);
        var plain = new StripLayout(Design, [.. joined[false]]).Footprints([]).SelectMany(footprint => footprint.Strips).ToList();
        var crowding = whole.Building.Building.IsTable() && !joined[true].Any() ? SharedGround.Crowding(plain, resting[0]) : null;
        foreach (var strip in plain)
        {
            var shared = crowding?[strip.Id];
            Strips.Add(new(Scheme(strip.Line), strip, null, [.. SeparateBases.Of(strip, loadings, shared)], [.. SeparateBases.Of(strip, resting, shared)]));
        }

        if (!joined[true].Any()) return;

        var moduli = SoilReactions.SubgradeModuli(Design, whole.Footing.Width, StripFoundation.LongStrip * whole.Footing.Width, notes);
        var weights = survey.Ties is { } ties
            ? [.. ties.OnWalls, .. whole.Feet.Except(survey.Padded).Select(foot => new PlacedWeight(foot.At, ties.WeightOn(foot.Id)))]
            : Array.Empty<PlacedWeight>();
        grids = [.. new StripLayout(Design, [.. joined[true]]).Footprints(weights).Select(grid => new SoilReactions(Design, grid, loadings, moduli))];
        foreach (var grid in grids)
        {
            var bases = grid.Alone.Concat(grid.States.SelectMany(state => state.Bases)).ToLookup(loaded => loaded.Strip.Id);
            var atRest = new SoilReactions(Design, grid.Footprint, resting, [moduli.Average()]).States.SelectMany(state => state.Bases)
                .ToLookup(loaded => loaded.Strip.Id);
            var piled = grid.Footprint.Strips.All(strip => Scheme(strip.Line).Work is Micropiles);
            Strips.AddRange(grid.Footprint.Strips.Select(strip =>
                new SolvedStrip(Scheme(strip.Line), strip, grid, [.. bases[strip.Id]], [.. atRest[strip.Id]]) { WhollyPiled = piled }));
        }
    }

    public FootingDesign Design { get; }

    public IReadOnlyList<FootingLoading> Loadings { get; }

    public List<SolvedStrip> Strips { get; } = [];

    public IReadOnlyList<Pad> Pads { get; }

    /// <summary>On the effects of the analysis, for the pads. 0 leaves the earthquake out.</summary>
    public double Shaking { get; init; }

    /// <summary>Of the grids as bodies. Where piles stand in for some of the ground, each length of the rest must hold its own share.</summary>
    public void CheckStability(FindingsBuilder findings)
    {
        if (grids.Length > 0) OverturningCheck.Check(grids, findings);
        foreach (var grid in Strips.GroupBy(strip => strip.Grid))
        {
            var bearing = grid.Where(strip => strip.Scheme.Work is not Micropiles && strip.Design.Founding is not null).ToList();
            if (grid.Key is { } whole && bearing.Count == grid.Count())
            {
                SlidingCase[] cases = [.. whole.States.Select(SlidingCase.Of)];
                foreach (var soil in bearing.Select(strip => strip.Design.Founding!.Soil).Distinct())
                {
                    SlidingChecks.Check(Balance.Building, soil, cases, findings);
                }

                continue;
            }

            foreach (var strip in bearing) SlidingChecks.Check(strip.Strip.Id, strip.Design.Founding!.Soil, [.. strip.Bases.Select(Slide)], findings);
        }

        static SlidingCase Slide(LoadedBase loaded) => new(
            loaded.Loading.Combination, loaded.Loading.Seismic, loaded.Base.Load.Vertical, loaded.Base.Load.Horizontal, 0, 1, loaded.Base.EffectiveArea);
    }

    /// <summary>Null, and noted, if the ground is not known.</summary>
    public static BearingChecks? BearingOf(FootingDesign design, FindingsBuilder findings)
    {
        if (design.Founding is null && design.Footing.BearingPressure is null)
        {
            findings.NotChecked(null, "foundation.not-checked.ground", design.Footing.Depth);
            return null;
        }

        if (design.Founding is null) findings.NotChecked(null, "footing.not-checked.sliding");
        return new BearingChecks(design, findings);
    }

    public static void CheckBearing(SolvedStrip strip, FindingsBuilder findings)
    {
        if (strip.Scheme.Work is Micropiles { Jacked: true }) return;

        if (strip.Scheme.Work is Micropiles)
        {
            BearingCase[] kept =
                [.. strip.Bases.Where(loaded => !loaded.Loading.Seismic).Select(loaded => strip.OnOld(strip.Old, loaded.Loading, strip.MostKept(loaded)))];
            if (kept.Length > 0) BearingOf(strip.Old, findings)?.Check(strip.Strip.Id, kept);
            return;
        }

        var bearing = BearingOf(strip.Design, findings);
        foreach (var ofElement in strip.Bases.GroupBy(loaded => loaded.Element)) bearing?.Check(ofElement.Key, [.. ofElement.Select(Case)]);

        BearingCase Case(LoadedBase loaded) => new(loaded.Loading.Combination, loaded.Loading.Seismic, loaded.Base, strip.Grid is null ? null : loaded)
        {
            Staged = strip.Scheme.Work is FootingWidening { Jacked: false } ? new(strip.Scheme.Own.Width, strip.MostKept(loaded), 0) : null,
        };
    }

    /// <returns>The states in which it was checked.</returns>
    public PadState[] CheckBase(Pad pad, FindingsBuilder findings)
    {
        var building = Design.Building;
        var shaken = Shaking > 0 ? pad.InEarthquake(FootingLoading.SeismicGravity(building), Shaking, FootingLoading.PeakAcceleration(building)) : [];
        PadState[] states = [.. Loadings.Where(loading => loading.Kind == LoadingKind.Frame).Select(pad.Under), .. shaken];
        if (states.Length == 0) return states;

        new RigidBase(pad.Design, pad.Foot.Id, pad.Plan).Check(
            [.. states.Select(state => state.Base)], FootingLoading.Equilibrium(building).Select(loading => pad.Under(loading).Base),
            BearingOf(pad.Design, findings), findings);
        return states;
    }

    /// <summary>The ground has long since settled under what it had. Piles have a check of their own.</summary>
    public void CheckSettlement(FindingsBuilder findings)
    {
        var lasting = FootingLoading.Lasting(Design.Building.Loads);
        LoadedArea[] areas =
        [
            .. Strips.Where(strip => strip.Scheme.Work is not Micropiles).Select(Area),
            .. from pad in Pads
               let scheme = schemes[pad.Foot.Id]
               let state = pad.Under(lasting)
               let force = scheme.IsNew ? state.Base.Forces.N - Dug(pad.Design) * pad.Plan.Area : scheme.Added.Most * state.Column.N
               select new LoadedArea(pad.Foot.Id, pad.Plan, Math.Max(0, force) / pad.Plan.Area, pad.Foot.At) { Design = pad.Design },
        ];
        if (Array.Exists(areas, area => area.Pressure > 0)) new SettlementChecks(Design, findings).Check(areas, survey.Ties?.Lines ?? survey.Lines);
    }

    private static double Dug(FootingDesign design) => design.Ground.TotalStress(design.Footing.Depth);

    private static LoadedArea Area(SolvedStrip strip)
    {
        var (scheme, design) = (strip.Scheme, strip.Design);
        var (old, width, net) = (scheme.Own.Width, scheme.Base.Width, Math.Max(0, design.OwnPressure(strip.Strip) - Dug(design)));
        var (added, kept) = (scheme.Added.Most * strip.Lasting, (1 - scheme.Added.Most) * strip.Lasting);
        var pressure = added / width + scheme.Work switch
        {
            FootingWidening work => (net + (work.Jacked ? kept / width : 0)) * (1 - old / width),

            // Spread at 2 to 1, the old load had already reached the new base.
            Underpinning => net + Math.Max(0, kept / width - kept / (old + scheme.Base.Depth - scheme.Own.Depth)),
            _ => scheme.IsNew ? net : 0,
        };
        var plan = FootingPlan.Along(strip.Strip.Axis, new(0, strip.Strip.Axis.Length), width);
        return new(scheme.Id, plan, pressure, plan.Centre) { Design = design };
    }

    private FootingScheme Scheme(GroundLine line) => schemes[Strip.IdOf(line.Id)];

    private Pad PadUnder(ColumnFoot foot, FootingDesign design) => new(
        design, foot, new(foot.At, foot.Heading, design.Footing.Length ?? design.Footing.Width, design.Footing.Width),
        survey.Ties?.WeightOn(foot.Id) ?? default, survey.Ties?.ShakenOn(foot.Id) ?? 0);
}
