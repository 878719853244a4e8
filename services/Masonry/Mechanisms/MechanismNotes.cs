using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Services.Masonry.Mechanisms.Families;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

namespace ReconstructionSuite.Services.Masonry.Mechanisms;

/// <summary>The defaults that the mechanisms used, and the works that gain nothing.</summary>
internal sealed class MechanismNotes(OldBuilding building, Appraiser appraiser, FindingsBuilder findings)
{
    private MechanismOptions Options => building.Options;

    public void Add(IReadOnlyList<Appraisal> appraisals)
    {
        var kinds = appraisals.Select(appraisal => appraisal.Candidate.Shape.Kind).ToHashSet();
        if (Options.Method == KinematicMethod.Either) findings.Assume("assessment.mechanisms.method", "mechanism.assume.method");
        if (Options.BehaviourFactor is null) findings.Assume("assessment.mechanisms.behaviourFactor", "mechanism.assume.q", appraiser.BehaviourFactor);
        if (Options.Period is null) findings.Assume("assessment.mechanisms.period", "mechanism.assume.period", appraiser.Host.Period);
        if (Options.Damping is null && building.Edition == CodeEdition.NTC2018) findings.Assume("assessment.mechanisms.damping", "mechanism.assume.damping");
        if (Options.Damping is not null && building.Edition == CodeEdition.NTC2008) findings.Warn(null, "mechanism.warn.damping");
        if (!Options.Crushing) findings.Assume("assessment.mechanisms.crushing", "mechanism.assume.rigid");
        if (Options.WedgeAngle is null && kinds.Overlaps([MechanismKind.Composite, MechanismKind.Corner]))
        {
            findings.Assume("assessment.mechanisms.wedgeAngle", "mechanism.assume.wedge");
        }

        if (Options.LeafShare is null && kinds.Overlaps([MechanismKind.OuterLeaf, MechanismKind.LeafBending]))
        {
            findings.Assume("assessment.mechanisms.leafShare", "mechanism.assume.leaf-share", building.LeafShare);
        }

        var isTied = appraisals.Any(appraisal => appraisal.Candidate.Ties.Count > 0);
        if (isTied) findings.Assume(null, "mechanism.assume.ties", Restraints.FloorDrop, Restraints.TopDrop);
        if (!building.IsTable) findings.Assume(null, "mechanism.assume.held", Strip.LongestRingBeam);

        var loose = appraisals.Where(appraisal => appraisal.Candidate.Shape.Kind is MechanismKind.Overturning or MechanismKind.TwoLeaves)
            .Select(appraisal => appraisal.Candidate.Shape.Element).ToHashSet();
        foreach (var wall in building.Walls) Add(wall, loose.Contains(wall.Id));
        foreach (var floor in building.Model.Floors.Where(floor => !floor.IsStair && building.Walls.Any(wall => wall.Storey == floor.Storey))) Add(floor);
    }

    private void Add(ModelWall wall, bool overturns)
    {
        var (type, fabric) = (building.TypeOf(wall), building.FabricOf(wall.Type));
        var name = type.MadeFrom ?? wall.Type;
        var setting = $"wallTypes.{name}.fabric";
        var leaves = fabric.HasTwoLeaves ? "mechanism.assume.two-leaves" : "mechanism.assume.one-leaf";
        if (fabric.Given.Leaves is null) findings.Assume(setting + ".leaves", leaves, name);
        if (fabric is { HasTwoLeaves: true, Given.OuterLeaf: null }) findings.Assume(setting + ".outerLeaf", "mechanism.assume.outer-leaf", name);
        if (fabric is { Disintegrates: false, Given.Disintegrates: null }) findings.Assume(setting + ".disintegrates", "mechanism.assume.blocks", name);
        if (overturns && !building.IsTable && !fabric.Given.BondProven) findings.Assume(setting + ".bondProven", "mechanism.assume.bond", name);

        if (overturns && type.RingBeam is not null) findings.Warn(wall.Id, "mechanism.warn.loose-ring-beam", Strip.LongestRingBeam * wall.Thickness);
        if (building.Ties.BeltOn(wall) is not null && building.Ties.ClosedBelt(wall) is null) findings.Warn(wall.Id, "mechanism.warn.open-belt");
        if (type.Works.OfType<StitchingBars>().LastOrDefault() is not { } bars) return;

        var thickest = wall.Crossings.SelectMany(crossing => building.Ties.Across(wall, crossing.At)).Append(wall).Max(other => other.Thickness);
        var needed = thickest + Restraints.Embedment;
        if (bars.Length < needed - 1e-9) findings.Warn(wall.Id, "mechanism.warn.short-bars", bars.Length, needed);
    }

    private void Add(ModelFloor floor)
    {
        var type = building.Decks.TypeOf(floor);
        var name = type.MadeFrom ?? floor.Type;
        var (setting, tied) = ($"floorTypes.{name}", building.Decks.IsTied(floor));
        if (type.Connection is null) findings.Assume(setting + ".connection", tied ? "mechanism.assume.tied" : "mechanism.assume.resting", name);
        if (type is { Bearing: null, Vault: null } && !tied) findings.Assume(setting + ".bearing", "mechanism.assume.bearing", name, Stack.JoistBearing);
        if (type.Vault is { Thrust: null }) findings.Assume(setting + ".vault.thrust", "mechanism.assume.vault", name);
        if (type is { RoofThrust: null, Vault: null } && floor.Slope is not null)
        {
            var thrusts = building.Thrusts.KindOf(floor) != RoofThrust.None;
            findings.Assume(setting + ".roofThrust", thrusts ? "mechanism.assume.rafters" : "mechanism.assume.no-thrust", name);
        }
    }
}
