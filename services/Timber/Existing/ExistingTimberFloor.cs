using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Timber.Anchorage;
using ReconstructionSuite.Services.Timber.Members;

namespace ReconstructionSuite.Services.Timber.Existing;

/// <summary>Old beams and boards, with any slab, strips or plates. Only strength sets the verdict, except in use class IV. NTC 8.3.</summary>
internal sealed class ExistingTimberFloor(Deck deck, FindingsBuilder findings)
{
    private string Name => deck.Type.MadeFrom ?? deck.Floor.Type;

    /// <param name="pushed">The storey's acceleration in the pushover, g; 0 without one.</param>
    /// <param name="yielding">The highest q* of the pushover.</param>
    public void Check(double pushed, double yielding)
    {
        findings.Assume($"materials.{deck.Timber.Material}.knowledgeLevel", "floor.assume.timber", Name, deck.Confidence);
        var bays = TimberStage.Frame(deck, findings);
        var (members, composites) = (new FindingsBuilder(), new Dictionary<string, CompositeChecks>());
        foreach (var bay in bays) TimberStage.CheckMembers(bay, composites, members, findings);

        var strip = FloorStrip.Of(deck.Type, deck.Timber.Beams.Width);
        foreach (var check in members.Build().Checks)
        {
            if (check.Kind == CheckKind.Service && deck.Building.Basis.Use.Class != UseClass.IV) findings.AddWaived(check);
            else if (strip is null || check.Id != MemberRules.Beam.Bending.Id) findings.Add(check);
            else BondedBeam.Check(bays.Find(bay => bay.Id == check.Element)!, strip, check, findings);
        }

        if (strip is not null && composites.Count > 0) findings.Warn(deck.Floor.Id, "floor.warn.no-gain", strip.Work);
        if (bays.Count == 0) return;

        if (FloorStrengthening.HasConnectedTopping(deck.Building.Building, deck.Type))
        {
            var shaken = BayInertia.Of(deck, bays, pushed, findings);
            SlabChecks.Run(deck, shaken, composites, findings);
            TieChecks.Run(deck, shaken, findings);
            findings.Assume(null, "floor.assume.propped");
        }
        else
        {
            CheckDeck(bays, composites, pushed, yielding);
        }
    }

    /// <summary>An old slab with its mesh, or crossed boards with their nails. In its plane it is checked only if the analysis relies on it.</summary>
    private void CheckDeck(List<Framing> bays, Dictionary<string, CompositeChecks> composites, double pushed, double yielding)
    {
        var (timber, old) = (deck.Timber, new FindingsBuilder());
        var relied = deck.Floor.Diaphragm == Diaphragm.Rigid || deck.Type.ShearStiffness > 0;
        var shaken = BayInertia.Of(deck, bays, pushed, relied ? findings : old);
        if (timber.Slab is { Mesh: null }) findings.NotChecked(deck.Floor.Id, "floor.not-checked.slab-mesh", Name);
        else if (timber.Slab is not null) SlabChecks.Run(deck, shaken, composites, old);
        else if (timber.Boards is { Layers: 2, Nails: not null }) BoardDiaphragmChecks.Run(deck, shaken, old);

        foreach (var check in old.Build().Checks.Where(check => check.Kind == CheckKind.Strength))
        {
            var seismic = check.Combination == BayShaking.Combination;
            if (relied || !seismic) findings.Add(check);
            if (relied && seismic) findings.Add(FloorLimit.Of(check, yielding));
        }
    }
}
