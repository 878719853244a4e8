using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Ground;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>A strip while it is deepened: some bays are open, and the trench has taken the cover off one side of the rest.</summary>
internal static class UnderpinningBays
{
    /// <summary>m, and a share of the wall's length.</summary>
    private const double UsualBay = 1, UsualOpenShare = 0.2, Pit = 0.8;

    private static readonly CheckRule Bridging = new("footing.open-bay", CheckKind.Strength, "NTC 4.1.2.3.4.2", "kN·m");

    public static void Design(SolvedStrip strip, Underpinning work, FindingsBuilder findings)
    {
        var (scheme, id) = (strip.Scheme, strip.Scheme.Id + "/underpinning");
        var (bay, block) = (work.BayLength ?? UsualBay, scheme.Base.Depth - scheme.Own.Depth);

        // However short the wall, one bay is open.
        var open = Math.Min(0.5, Math.Max(work.OpenShare ?? UsualOpenShare, bay / strip.Strip.Axis.Length));
        findings.Assume($"works[{work.Name}].bayLength", "footing.assume.bays", work.Name, bay, 100 * (work.OpenShare ?? UsualOpenShare));
        if (work.Width > scheme.Base.Width + 1e-6) findings.Warn(id, "footing.warn.block-width", work.Name, scheme.Base.Width);
        if (strip.Design.PorePressure > 0) findings.NotChecked(id, "footing.not-checked.under-water");
        if (work.Propped)
        {
            findings.DesignedElsewhere(id, "footing.props-elsewhere");
            findings.Add(new Supply(id, SupplyKind.Jack, Messages.Get("footing.supply.props")) { Count = Math.Ceiling(strip.NetLength / bay) });
        }
        else if (strip.Bases.Where(loaded => loaded.Loading is { Seismic: false, Windy: false }).MaxBy(strip.MostKept) is { } heaviest)
        {
            CheckOpen(strip, id, heaviest, bay, open, findings);
        }

        var trench = new Trench(id, strip.NetLength, findings);
        var (width, below) = (scheme.Base.Width, block + scheme.Base.Blinding);
        var beside = Pit + Math.Max(0, width - scheme.Own.Width) / 2;
        trench.Dig(width, below, width * below);
        trench.Dig(beside, scheme.Own.Depth, 0);
        trench.Dig(Pit, below, 0);
        trench.Cast(scheme.Base, width, block);
        findings.Add(new FootingShape(id, strip.Strip.Plan.Outline));
    }

    private static void CheckOpen(SolvedStrip strip, string id, LoadedBase heaviest, double bay, double open, FindingsBuilder findings)
    {
        // The layers start at the old underside, so that none of them weighs on the failure wedge. The resin comes later, if at all.
        var (own, site, stage) = (strip.Scheme.Own, strip.Design.Building.Basis.Site, new FindingsBuilder());
        var natural = new GroundProfile(site.Ground, site.WaterDepth);
        SoilLayer[] below =
        [
            .. from stratum in natural.Between(own.Depth, double.PositiveInfinity)
               let thickness = Math.Min(stratum.Bottom, natural.KnownDepth) - Math.Max(stratum.Top, own.Depth)
               where thickness > 0
               select stratum.Soil with { Thickness = thickness },
        ];
        var bare = new FootingDesign(strip.Old, own with { Depth = 0, BearingPressure = null }, new GroundProfile(below, site.WaterDepth - own.Depth));
        if (bare.Founding is null)
        {
            findings.NotChecked(id, "foundation.not-checked.ground", own.Depth);
            return;
        }

        var weight = heaviest.Loading.WeightFactor * bare.OwnPressure(strip.Strip) * own.Width;
        var load = strip.MostKept(heaviest) + weight;
        new BearingChecks(bare, stage).Check(id, [strip.OnOld(bare, heaviest.Loading, load / (1 - open) - weight)]);
        List<Check> checks = [.. stage.Build().Checks];
        if (StripSections.Section(strip) is { } section)
        {
            var (moment, resistance) = (load * bay * bay / 8, SectionBending.Resistance(section.Rectangle, section.Design.Strengths, 0).Moment);
            checks.Add(Bridging.Apply(id, heaviest.Loading.Combination, moment, resistance, new Working()
                .Given("q", load, "kN/m", "footing.symbol.line-load").Given("l", bay, "m", "footing.symbol.bay")
                .Step("M_Ed", "{q} · {l}^2 / 8", moment, "kN·m", "foundation.symbol.moment")
                .Given("M_Rd", resistance, "kN·m", "foundation.symbol.ultimate-moment")));
        }

        checks.ForEach(findings.Add);
        if (checks.Exists(check => !check.Passed)) findings.Warn(id, "footing.warn.open-bays");
    }
}
