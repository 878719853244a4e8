using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Foundations.Pads;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>Designs, checks and counts all that is built among the old footings, once its sizes are chosen.</summary>
internal sealed class NewWork(SolvedFootings solved, FindingsBuilder findings)
{
    /// <summary>kg of resin in each metre of footing, for each metre of soil; and m between two injection holes.</summary>
    private const double UsualResin = 15, HoleSpacing = 0.5;

    /// <summary>Also completes the schemes with their piles, and with the share of their new beams.</summary>
    public void Design(Dictionary<string, FootingScheme> schemes)
    {
        var piles = solved.Design.Building.Building.Works.OfType<Micropiles>().SelectMany(work => MicropileDesign.Run(solved, work, findings)).ToDictionary();
        foreach (var sized in solved.Strips)
        {
            var strip = sized with { Scheme = sized.Scheme with { Piles = piles.GetValueOrDefault(sized.Scheme.Id) } };
            if (strip.Scheme.Work is SideBeamWork beams)
            {
                strip = strip with { Scheme = strip.Scheme with { SideShare = StripSections.SideShare(strip) } };
                new SideBeams(strip, beams, findings).Design();
                findings.Assume($"works[{beams.Name}].jacked", beams.Jacked ? "footing.assume.jacked" : "footing.assume.staged", beams.Name);
                Advise(strip, beams);
            }

            if (strip.Scheme.Work is Underpinning underpinning) UnderpinningBays.Design(strip, underpinning, findings);
            if (strip.Scheme.IsNew) Build(strip);
            Inject(strip.Scheme, strip.NetLength);
            schemes[strip.Scheme.Id] = strip.Scheme;
        }

        foreach (var pad in solved.Pads)
        {
            Inject(schemes[pad.Foot.Id], pad.Plan.Length + pad.Plan.Width);
            if (!schemes[pad.Foot.Id].IsNew) continue;

            new PadReinforcement(pad.Design, findings).Check(pad, solved.CheckBase(pad, findings));
            FootingTakeOff.Block(pad.Design, pad.Foot.Id, pad.Plan, findings);
            findings.Warn(pad.Foot.Id, "footing.warn.new-pad");
        }
    }

    private void Build(SolvedStrip strip)
    {
        var (design, id, size) = (strip.Design, strip.Scheme.Id, strip.Scheme.Base);
        design.RequireRoomForBars("foundations.newFootings", Math.Min(size.Width, size.Height));
        SolvedFootings.CheckBearing(strip, findings);
        var section = new BeamReinforcement(design, size.Width, size.Height, null, null)
            .Check(id, strip.Strip.Axis.Length, strip.Demand.Beam, trial => FlangeChecks.Of(trial, strip.Strip, strip.Demand.Pressure), findings);
        foreach (var foot in strip.Strip.Line.Columns) StripFoundation.Punch(design, foot, section.EffectiveDepth, solved.Loadings, findings);
        FootingTakeOff.Measure(design, id, strip.NetLength, size.Width, size.Height, 2 * strip.NetLength, findings);
        findings.Add(new FootingShape(id, strip.Strip.Plan.Outline));
        findings.Assume("foundations.newFootings", "footing.assume.new-strips");
    }

    /// <summary>Says so where the load that the old footing keeps is too much by itself.</summary>
    private void Advise(SolvedStrip strip, SideBeamWork work)
    {
        var ground = new FindingsBuilder();
        SolvedFootings.CheckBearing(strip, ground);
        if (ground.Build().Checks.All(check => check.Passed)) return;

        // The same check with the old load alone on the old width, against the design pressure of the new one.
        var alone = new FindingsBuilder();
        if (!work.Jacked && strip.Bases.Where(loaded => !loaded.Loading.Seismic).MaxBy(strip.MostKept) is { } heaviest)
        {
            var (kept, scheme) = (strip.MostKept(heaviest), strip.Scheme);
            var footing = work is Micropiles ? strip.Old : strip.Design;
            SolvedFootings.BearingOf(footing, alone)
                ?.Check(scheme.Id, [strip.OnOld(footing, heaviest.Loading, kept * footing.Footing.Width / scheme.Own.Width)]);
        }

        var overloaded = alone.Build().Checks.Any(check => !check.Passed);
        findings.Warn(strip.Scheme.Id, overloaded ? "footing.warn.overloaded" : "footing.warn.too-narrow", work.Name);
    }

    private void Inject(FootingScheme scheme, double length)
    {
        if (scheme.Resin is not { } work) return;

        var (id, dose) = (scheme.Id + "/resin", work.Resin ?? UsualResin * work.Thickness);
        findings.Add(new Supply(id, SupplyKind.Resin, Messages.Get("footing.supply.resin", work.Thickness)) { Length = length, HeightOrWeight = dose });
        findings.Add(new Supply(id, SupplyKind.Drilling, Messages.Get("footing.supply.injection-holes"))
        {
            Count = Math.Ceiling(length / HoleSpacing),
            Length = scheme.Own.Height,
        });
        if (work.Resin is null) findings.Assume($"works[{work.Name}].resin", "footing.assume.resin", work.Name, dose);
        if (work.Tests is null || work.Tests == new TreatedSoil()) findings.Warn(null, "footing.warn.no-tests", work.Name);
        else findings.Assume($"works[{work.Name}].tests", "footing.assume.treated", work.Name, work.Thickness);
    }
}
