using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Services.Timber.Anchorage;

namespace ReconstructionSuite.Services.Timber.Xlam.Floors;

/// <summary>An X-LAM floor, roof or stair: its panels, their joints, and their fixings to what they bear on.</summary>
internal static class XlamFloorDesign
{
    /// <summary>A hole up to this width, m, is one for pipes, which the cross layers bridge.</summary>
    private const double WidestHole = 0.3;

    /// <param name="pushed">The storey's acceleration in the pushover, g; 0 without one.</param>
    public static void Run(XlamDeck deck, double pushed, FindingsBuilder findings)
    {
        var (floor, walkedOn) = (deck.Floor, deck.Type.Category != UseCategory.H || deck.Floor.IsStair);
        State(deck, walkedOn, findings);
        if (TimberStage.CutsBeams(floor, WidestHole)) findings.NotChecked(floor.Id, "xlam.floor.hole", WidestHole);

        var bays = new List<FloorBay>();
        foreach (var bay in floor.Bays)
        {
            if (bay.Supports.Count == 1 && bay.BackSpan <= 0) findings.NotChecked(bay.Id, "timber.bay.no-back-span");
            else bays.Add(bay);
        }

        if (bays.Count == 0) return;

        var strips = bays.ConvertAll(deck.StripOf);
        var cantilevers = bays.Zip(strips).Where(pair => pair.First.Supports.Count == 1).Select(pair => new Cantilever(pair.First.Supports[0], pair.Second))
            .Concat(XlamBalconies.From(deck)).ToList();
        var shaken = BayShaking.Of(deck, bays, pushed, findings);
        foreach (var (bay, strip, shaking) in bays.Zip(strips, shaken))
        {
            var checks = new StripChecks(strip);
            checks.Run(walkedOn, findings);
            FireLining.Settle(bay.Id, bay.Area / strip.Span.Member.Pitch.Normal, deck.Options, board => [checks.CheckFire(board)], findings);
            var forces = new DiaphragmActions(deck, bay, shaking);
            if (bay.Supports.Count == 2 && !floor.IsStair) new DiaphragmDesign(deck, bay, strip, forces).Run(findings);
            new EdgeFixings(deck, bay, strip, forces, cantilevers).Run(findings);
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
