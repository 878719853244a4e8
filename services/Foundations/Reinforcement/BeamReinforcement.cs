using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Services.Foundations.Reinforcement;

/// <summary>Checks the steel of strips or tie beams of one size, after choosing the lightest that passes for whatever the project file leaves out.</summary>
internal sealed class BeamReinforcement
{
    /// <summary>Between the axes of the longitudinal bars, m.</summary>
    private const double ClosestBars = 0.07, WidestBars = 0.30;

    private const int MaxRounds = 6;

    private readonly BeamSection lightest;
    private readonly IReadOnlyList<CountedBars> barChoices;
    private readonly IReadOnlyList<SpacedBars> stirrupChoices;
    private readonly bool barsDesigned, stirrupsDesigned;

    public BeamReinforcement(FootingDesign design, double width, double height, CountedBars? bars, SpacedBars? stirrups)
    {
        var room = width - 2 * design.Cover - 0.04;
        var fewest = Math.Max(2, 1 + (int)Math.Ceiling(room / WidestBars));
        var most = Math.Max(fewest, 1 + (int)Math.Floor(room / ClosestBars));
        (barsDesigned, stirrupsDesigned) = (bars is null, stirrups is null);
        barChoices = bars is not null
            ? [bars]
            : Rebar.Counted(Rebar.Diameters.Where(diameter => diameter >= 12), Enumerable.Range(fewest, most - fewest + 1));
        stirrupChoices = stirrups is not null ? [stirrups] : Rebar.Spaced([8, 10, 12, 14, 16], [0.25, 0.20, 0.15, 0.125, 0.10, 0.075]);
        lightest = new BeamSection(design, "", width, height, barChoices[0], stirrupChoices[0]);
    }

    /// <param name="flanges">The further checks that the stirrups decide.</param>
    public BeamSection Check(string id, double length, BeamDemand demand, Func<BeamSection, IEnumerable<Check>> flanges, FindingsBuilder findings)
    {
        var section = lightest with { Id = id };

        // The bars and the stirrups each move the other's effective depth, so they are chosen in turn until both hold.
        for (var round = 0; round < MaxRounds; round++)
        {
            section = Lightest(barChoices.Select(bars => section with { Bars = bars }), trial => BeamChecks.OfBars(trial, demand));
            var previous = section.Stirrups;
            section = Lightest(
                stirrupChoices.SkipWhile(stirrups => stirrups != previous).Select(stirrups => section with { Stirrups = stirrups }), OfStirrups);
            if (section.Stirrups == previous) break;
        }

        Check[] ofBars = [.. BeamChecks.OfBars(section, demand)], ofStirrups = [.. OfStirrups(section)];
        foreach (var check in ofBars.Concat(ofStirrups)) findings.Add(check);
        foreach (var bars in section.Schedule(length, barsDesigned, stirrupsDesigned)) findings.Add(bars);
        if ((barsDesigned && ofBars.Any(check => !check.Passed)) || (stirrupsDesigned && ofStirrups.Any(check => !check.Passed)))
        {
            findings.Warn(id, "foundation.warn.no-fit", section.Height);
        }

        return section;

        IEnumerable<Check> OfStirrups(BeamSection trial) => BeamChecks.OfStirrups(trial, demand).Concat(flanges(trial));
    }

    /// <summary>If none passes, the first of those that fail by the least.</summary>
    private static BeamSection Lightest(IEnumerable<BeamSection> trials, Func<BeamSection, IEnumerable<Check>> checks) =>
        trials.FirstOrDefault(trial => checks(trial).All(check => check.Passed))
            ?? trials.MinBy(trial => checks(trial).Where(check => !check.Passed).Sum(check => Math.Round(check.Utilisation, 1)))!;
}
