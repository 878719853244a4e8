using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>The old section of a strip, and how it shares its forces with new beams at its sides.</summary>
internal static class StripSections
{
    /// <summary>Of its resistance: the most that the old section is left with when new beams can take the rest.</summary>
    private const double Spared = 0.9;

    private static readonly CheckRule Crushing = new("footing.plain-compression", CheckKind.Strength, "NTC 4.5.6.2, 4.1.11", "kPa");

    /// <summary>Their share by width, or as much more as the old section needs to be spared.</summary>
    public static double SideShare(SolvedStrip strip)
    {
        if (Section(strip) is not { } old) return 1;

        var used = Checks(old, Demand(strip, 1)).Max(check => check.Utilisation);
        return Math.Max(2 * strip.Scheme.SideWidth / strip.Scheme.Base.Width, 1 - Spared / used);
    }

    public static void CheckOld(SolvedStrip strip, IReadOnlyList<FootingLoading> loadings, FindingsBuilder findings)
    {
        if (strip.Bases.Count == 0) return;

        var scheme = strip.Scheme;
        if (Section(strip) is not { } section)
        {
            findings.Add(Crush(strip));
            if (strip.Grid is not null && !scheme.IsBeam) findings.NotChecked(scheme.Id, "footing.not-checked.plain-beam");
            return;
        }

        foreach (var check in Checks(section, Demand(strip, 1 - scheme.SideShare))) findings.Add(check);
        if (scheme.Work is not Micropiles { Jacked: true })
        {
            // Whatever the work, the old base presses no harder than if it carried all.
            var pressure = strip.Demand.Pressure with { Value = strip.Demand.Pressure.Value * scheme.Base.Width / scheme.Own.Width };
            foreach (var check in FlangeChecks.Of(section, strip.Strip, pressure)) findings.Add(check);
        }

        foreach (var foot in strip.Strip.Line.Columns) StripFoundation.Punch(strip.Old, foot, section.EffectiveDepth, loadings, findings);
    }

    /// <summary>A share of the forces of the grid, with the bending and shear between two pairs of piles.</summary>
    public static BeamDemand Demand(SolvedStrip strip, double share)
    {
        var (grid, span) = (strip.Demand.Beam, strip.Scheme.Piles?.LongestSpan ?? 0);
        var (calm, shaken) = (Heaviest(seismic: false), Heaviest(seismic: true));
        var (moment, shear) = (span * span / 10, 0.6 * span);
        return new BeamDemand(
            grid.Bends || span > 0, Shared(grid.StaticMoment, calm, moment, "kN·m", "{l_p}^2 / 10"),
            Shared(grid.SeismicMoment, shaken, moment, "kN·m", "{l_p}^2 / 10"),
            Shared(grid.Shear, calm.Value > shaken.Value ? calm : shaken, shear, "kN", "0.6 · {l_p}"))
        {
            Torque = grid.Torque with { Value = share * grid.Torque.Value },
            Tie = grid.Tie is { } tie ? tie with { Load = share * tie.Load } : null,
        };

        Peak Heaviest(bool seismic) => strip.Bases.Where(loaded => span > 0 && loaded.Loading.Seismic == seismic)
            .Select(loaded => new Peak(strip.Intensity(loaded), loaded.Loading.Combination)).MaxBy(peak => peak.Value) ?? Peak.None;

        Peak Shared(Peak whole, Peak load, double perLoad, string unit, string formula) => (whole.Value > load.Value * perLoad ? whole : load) with
        {
            Value = share * (whole.Value + load.Value * perLoad),
            Source = strip.Scheme.Work is not SideBeamWork ? null : working =>
            {
                working.Given("E_g", whole.Value, unit, "footing.symbol.of-grid").Given("r", share, "", "footing.symbol.beam-share");
                if (span == 0) return;

                working.Given("q", load.Value, "kN/m", "footing.symbol.line-load").Given("l_p", span, "m", "footing.symbol.pile-span")
                    .Step("E_p", "{q} · " + formula, load.Value * perLoad, unit, "footing.symbol.between-piles");
            },
        };
    }

    /// <summary>Of the old material in compression, kPa.</summary>
    public static double DesignStrength(FootingDesign old) => Units.MPaToKPa(old.Material is MasonryMaterial masonry
        ? MasonryStrengths.Of(masonry, old.Building.Basis.Code, seismic: false).DesignCompression
        : 0.8 * old.Strengths.Fcd);

    /// <summary>Null with no bars.</summary>
    public static BeamSection? Section(SolvedStrip strip) => strip.Scheme.Own is { Bars: { } bars, Stirrups: { } stirrups } own
        ? new(strip.Old, strip.Scheme.Id, own.Width, own.Height, bars, stirrups) { Legs = own.StirrupLegs ?? 2 }
        : null;

    private static IEnumerable<Check> Checks(BeamSection section, BeamDemand demand) =>
        BeamChecks.OfBars(section, demand).Concat(BeamChecks.OfStirrups(section, demand)).Where(check => check.Kind == CheckKind.Strength);

    /// <summary>At half its height, to which the load has spread at 2 to 1. The toe of a pier in an earthquake is that pier's own check.</summary>
    private static Check Crush(SolvedStrip strip)
    {
        var worst = strip.Bases.MaxBy(loaded => loaded.Base.Load.Vertical / loaded.Base.Length)!;
        var (load, own) = (worst.Base.Load.Vertical / worst.Base.Length, strip.Scheme.Own);
        var (width, strength) = (Math.Min(own.Width, strip.Strip.Stem + own.Height / 2), DesignStrength(strip.Old));
        return Crushing.Apply(strip.Scheme.Id, worst.Loading.Combination, load / width, strength, new Working()
            .Given("q", load, "kN/m", "footing.symbol.line-load")
            .Given("b", width, "m", "footing.symbol.spread-width")
            .Step("σ", "{q} / {b}", load / width, "kPa", "foundation.symbol.demand")
            .Given("f_d", strength, "kPa", "footing.symbol.old-strength"));
    }
}
