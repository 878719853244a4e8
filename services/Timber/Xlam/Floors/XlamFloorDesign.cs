using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Services.Timber.Anchorage;

namespace ReconstructionSuite.Services.Timber.Xlam.Floors;

/// <summary>An X-LAM floor, roof or stair: its panels, their joints, and their fixings to what they bear on.</summary>
internal static class XlamFloorDesign
{
    /// <param name="pushed">The storey's acceleration in the pushover, g; 0 without one.</param>
    public static void Run(XlamDeck deck, double pushed, FindingsBuilder findings)
    {
        var (floor, walkedOn) = (deck.Floor, deck.Type.Category != UseCategory.H || deck.Floor.IsStair);
        State(deck, walkedOn, findings);
        var holes = FloorHole.Of(deck, findings);

        var bays = new List<FloorBay>();
        foreach (var bay in floor.Bays)
        {
            if (bay.Supports.Count == 1 && bay.BackSpan <= 0) findings.NotChecked(bay.Id, "timber.bay.no-back-span");
            else bays.Add(bay);
        }

        if (bays.Count == 0) return;

        var strips = bays.ConvertAll(bay => deck.StripOf(bay));
        var cantilevers = bays.Zip(strips).Where(pair => pair.First.Supports.Count == 1)
            .Select(pair => new Cantilever(pair.First.Supports[0], pair.Second.Span))
            .Concat(XlamBalconies.From(deck)).ToList();
        var shaken = BayShaking.Of(deck, bays, pushed, findings);
        foreach (var (bay, strip, shaking) in bays.Zip(strips, shaken))
        {
            List<StripChecks> checks = [new(strip)];
            checks[0].Run(walkedOn, findings);
            var hole = holes.Find(hole => hole.Bay == bay);
            if (hole is not null)
            {
                checks.Add(new(deck.StripOf(bay, hole)));
                checks[1].Run(walkedOn: false, findings);
                findings.Add(hole.CheckHeader(strip));
            }

            FireLining.Settle(bay.Id, bay.Area / strip.Span.Member.Pitch.Normal, deck.Options, board => checks.Select(one => one.CheckFire(board)), findings);
            var forces = new DiaphragmActions(deck, bay, shaking);
            if (bay.Supports.Count == 2 && !floor.IsStair) new DiaphragmDesign(deck, bay, strip, forces, hole?.Narrowing ?? 1).Run(findings);
            new EdgeFixings(deck, bay, strip.Span, forces, cantilevers).Run(findings);
        }
    }

    private static void State(XlamDeck deck, bool walkedOn, FindingsBuilder findings)
    {
        var (name, options) = (deck.Floor.Type, deck.Options);
        var setting = $"floorTypes.{name}.xlam";
        XlamAssumptions.State(name, setting, deck.Panel, findings);
        findings.Assume(null, "xlam.assume.floor");
        findings.Assume(null, "xlam.assume.diaphragm");
        findings.Assume($"{setting}.finalDeflectionRatio", "timber.assume.deflection", name, options.VariableDeflectionRatio, options.FinalDeflectionRatio);
        if (walkedOn) findings.Assume($"{setting}.vibrationLimit", "xlam.assume.vibration", name, options.VibrationLimit);
        else findings.Assume(null, "timber.assume.roof-vibration");
    }
}
