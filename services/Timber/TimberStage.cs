using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Timber.Anchorage;
using ReconstructionSuite.Services.Timber.Existing;
using ReconstructionSuite.Services.Timber.Frames;
using ReconstructionSuite.Services.Timber.Members;
using ReconstructionSuite.Services.Timber.Xlam.Floors;
using ReconstructionSuite.Services.Timber.Xlam.Walls;

namespace ReconstructionSuite.Services.Timber;

/// <summary>Answers for every floor, roof and stair that is not concrete, and for all else of timber: checked, designed elsewhere, or not checked.</summary>
public static class TimberStage
{
    /// <param name="pushover">If the verdict rests on it, the floors must hold the forces that it applies.</param>
    public static StageFindings Run(AnalysedBuilding building, PushoverResult? pushover = null)
    {
        var pushed = pushover is { Waived: false } ? pushover.Accelerations : [];
        var findings = new FindingsBuilder();
        foreach (var floor in building.Loads.Model.Floors)
        {
            var type = building.Building.FloorTypes[floor.Type];
            if (type.Existing) new ExistingFloor(building, floor, findings).Check(pushed.Count > 0 ? pushover : null);
            else if (type.DesignedElsewhere) findings.DesignedElsewhere(floor.Id, "timber.floor.designed-elsewhere", floor.Type);
            else if (type.Concrete is not null) continue;
            else if (type is { Timber: null, Xlam: null }) findings.NotChecked(floor.Id, "timber.floor.not-timber", floor.Type);
            else if (floor.Bays.Count == 0) findings.NotChecked(floor.Id, "timber.floor.no-bays");
            else if (type.Xlam is not null) XlamFloorDesign.Run(new(building, floor), pushed.ElementAtOrDefault(floor.Storey), findings);
            else Check(new Deck(building, floor), pushed.ElementAtOrDefault(floor.Storey), findings);
        }

        XlamBalconies.Run(building, findings);
        XlamWallDesign.Run(building, findings);
        TimberFrameDesign.Run(building, findings);
        return findings.Build();
    }

    /// <summary>A hole narrower than the beams' spacing fits between them.</summary>
    private static bool CutsBeams(ModelFloor floor, double spacing) =>
        floor.Holes.Any(hole => Region.Of(hole).Extent(PointAlgebra.Heading(floor.Span).Left).Length > spacing + Tolerances.Rounding);

    /// <summary>The bays that can be checked.</summary>
    internal static List<Framing> Frame(Deck deck, FindingsBuilder findings)
    {
        DeckAssumptions.State(deck, findings);
        if (CutsBeams(deck.Floor, deck.Timber.Beams.Spacing)) findings.NotChecked(deck.Floor.Id, "timber.floor.hole");

        var bays = new List<Framing>();
        foreach (var bay in deck.Floor.Bays)
        {
            if (bay.Supports.Count == 1 && bay.BackSpan <= 0) findings.NotChecked(bay.Id, "timber.bay.no-back-span");
            else bays.Add(new Framing(deck, bay));
        }

        return bays;
    }

    /// <param name="composites">By bay. It gains this bay's, if it has a connected slab.</param>
    internal static void CheckMembers(Framing bay, Dictionary<string, CompositeChecks> composites, FindingsBuilder checks, FindingsBuilder notes)
    {
        PlainMemberChecks.Run(bay.Boards, checks);
        if (bay.Joists is { } joists) PlainMemberChecks.Run(joists, checks);

        if (bay.Composite is null) PlainMemberChecks.Run(bay.Beam, checks);
        else if (!bay.Composite.SpacingInRange) notes.NotChecked(bay.Id, "timber.bay.connector-spacing", bay.Deck.Floor.Type);
        else (composites[bay.Id] = new CompositeChecks(bay.Beam, bay.Composite)).Run(checks);
    }

    private static void Check(Deck deck, double pushed, FindingsBuilder findings)
    {
        var bays = Frame(deck, findings);
        if (bays.Count == 0) return;

        var composites = new Dictionary<string, CompositeChecks>();
        foreach (var bay in bays)
        {
            CheckMembers(bay, composites, findings, findings);
            VibrationChecks.Run(bay, findings);
        }

        var shaken = BayInertia.Of(deck, bays, pushed, findings);
        SlabChecks.Run(deck, shaken, composites, findings);
        BoardDiaphragmChecks.Run(deck, shaken, findings);
        DowelChecks.Run(deck, shaken, findings);
        TieChecks.Run(deck, shaken, findings);

        var overhangs = bays.FindAll(bay => bay.IsOverhang).ConvertAll(bay => new Cantilever(bay.Bay.Supports[0], bay.Beam));
        foreach (var bay in shaken.Where(bay => deck.Unanchored(bay.Framing.Bay) > 0))
        {
            new EdgeFixings(deck, bay.Framing.Bay, bay.Framing.Beam, new(deck, bay.Framing.Bay, bay), overhangs).Run(findings);
        }
    }
}
