using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Ties;

/// <summary>Designs the rods that the file leaves out, and reports every tie.</summary>
internal sealed class WallTieChecks(OldBuilding building, TiePlan plan, Appraiser appraiser, FindingsBuilder findings)
{
    /// <summary>The force needed is sought up to this multiple of the resistance.</summary>
    private const double Most = 64;

    private const int Halvings = 16;

    private static readonly CheckRule Rule = new("mechanism.tie", CheckKind.Strength, "Circolare C8.7.1.2.1, C8.7.4.1", "kN");

    /// <summary>From the top down, keeping the ties already found.</summary>
    public void Design(IEnumerable<Candidate> candidates)
    {
        var target = building.Typed.Assessment.Target ?? 1;
        foreach (var candidate in candidates.Where(candidate => candidate.Ties.Count > 0).OrderByDescending(candidate => candidate.Shape.HingeLevel))
        {
            if (!plan.Raise(candidate.Ties, force => appraiser.Index(candidate, force), target)) continue;

            findings.Assume("assessment.target", "mechanism.assume.target", target);
            if (appraiser.Index(candidate, plan.Force) < target) findings.Warn(candidate.Shape.Element, "mechanism.warn.ties-short", target);
        }
    }

    public void Report(IReadOnlyList<Candidate> candidates)
    {
        var needs = candidates.Where(candidate => candidate.Ties.Count > 0).Select(candidate => (candidate.Ties, Share: Needed(candidate))).ToList();
        foreach (var wall in building.Model.Walls.Where(plan.Has))
        {
            var share = needs.Where(need => need.Ties.Contains(wall)).Max(need => (double?)need.Share);
            if (plan.New(wall) is { } rods)
            {
                var (length, drilled) = TiePlan.Run(building, wall);
                rods.Bill(wall.Id, 1, length, drilled, findings);
            }

            if (share is null) findings.Warn(wall.Id, "mechanism.warn.idle-ties");
            else Report(wall, share.Value);
        }
    }

    private void Report(ModelWall wall, double share)
    {
        var working = new Working();
        if (plan.Rods(wall) is { } rods)
        {
            rods.Show(working);
            rods.WarnIfBrittle(wall.Id, findings);
        }
        else ShowBelt(wall, working);

        var force = plan.Force(wall);
        working.Given("λ", share, "", "mechanism.symbol.tie-share").Step("T", "{λ} · {TR}", share * force, "kN", "mechanism.symbol.tie-demand");
        var check = Rule.Apply(wall.Id, "SLV", share * force, force, working);

        // A tie that is short fails with the mechanism that it holds, and that check has the limit.
        if (check.Passed) findings.Add(check);
        else findings.AddWaived(check);
    }

    private void ShowBelt(ModelWall wall, Working working)
    {
        var belt = building.Ties.ClosedBelt(wall)!;
        var corner = building.Ties.Seats(wall, 1).MinBy(seat => Belt.Resistance(belt, seat))!;
        working.Given("bf", belt.Width, "m", "mechanism.symbol.belt-width").Given("tf", belt.Plies * belt.Thickness, "mm", "mechanism.symbol.belt-thickness")
            .Given("Ef", belt.ElasticModulus, "MPa", "mechanism.symbol.belt-modulus").Given("εfd", Belt.Strain(belt), "", "mechanism.symbol.belt-strain")
            .Given("s", corner.Thickness, "m", "mechanism.symbol.seat").Given("fd", corner.Compression, "MPa", "mechanism.symbol.compression")
            .Step("TR", "{bf} · min({tf} · {Ef} · {εfd}, 1000 · {s} · {fd})", plan.Force(wall), "kN", "mechanism.symbol.tie-resistance");
    }

    /// <summary>The share of their resistance that a mechanism needs from its ties under the whole earthquake.</summary>
    private double Needed(Candidate candidate)
    {
        if (Holds(1e-9)) return 0;

        var (low, high) = Holds(1) ? (0, 1.0) : (1.0, Most);
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = Holds(middle) ? (low, middle) : (middle, high);
        }

        // Where no force would do, something else gives way first, and the ties are not what is short.
        return high == Most ? 0 : high;

        bool Holds(double share) => appraiser.Index(candidate, wall => share * plan.Force(wall)) >= 1;
    }
}
