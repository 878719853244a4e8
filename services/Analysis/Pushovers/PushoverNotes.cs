using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Pushovers;
using ReconstructionSuite.Engine.Structure.Pushovers.Laws;

namespace ReconstructionSuite.Services.Analysis.Pushovers;

/// <summary>What a pushover of masonry assumes, and what it warns of.</summary>
internal sealed class PushoverNotes(AnalysedBuilding analysed, FindingsBuilder findings)
{
    private readonly Building _building = analysed.Building;
    private readonly BuildingModel _model = analysed.Loads.Model;

    /// <param name="counted">The frames that are in the analysis.</param>
    public void OfIdleFrames(IReadOnlyList<WallSteelFrame> counted)
    {
        foreach (var wall in _model.Walls.Where(wall => counted.All(frame => frame.Wall.Id != wall.Id)))
        {
            if (WallSteelFrame.WorkOn(_building, wall) is not { } work) continue;

            if (analysed.Analysis.Method != AnalysisMethod.Pushover) findings.Warn(null, "pushover.warn.frame-linear", work.Name);
            else if (work.Anchors is null) findings.Warn(null, "pushover.warn.frame-loose", work.Name);
            else findings.Warn(wall.Id, "pushover.warn.frame-gravity", work.Name);
        }
    }

    /// <summary>Where to look in an existing building that does not carry its weight.</summary>
    public void OfFall()
    {
        foreach (var opening in _model.Walls.Where(wall => _building.IsExisting(wall)).SelectMany(wall => wall.Openings).Where(opening => opening.CarriesPier))
        {
            findings.Warn(opening.SpandrelId, "pushover.warn.fall");
        }
    }

    public void Of(PushedBuilding pushed, bool waived)
    {
        if (waived) findings.Assume("analysis.simpleBuildingRules", "pushover.assume.waived");
        findings.Assume(null, "pushover.assume.piers");
        findings.Assume(null, "pushover.assume.couplings");
        OfControl(pushed);
        if (!pushed.IsByLines && _model.Floors.Any(floor => floor.Storey <= pushed.TopStorey && floor.IsFlexibleDiaphragm()))
        {
            findings.Assume(null, "pushover.assume.flexible", 100 * SignificantWalls.LeastShare);
            findings.Warn(null, "pushover.warn.flexible");
        }

        foreach (var name in _model.Walls.Select(wall => wall.Type).Distinct().Order(StringComparer.Ordinal))
        {
            var type = _building.WallTypes[name];
            if (WallStrengthening.HasOldRingBeam(type))
            {
                findings.Assume($"wallTypes.{type.MadeFrom ?? name}.ringBeam", "pushover.assume.old-ring-beam", type.MadeFrom ?? name);
            }
            else if (type is { DesignedElsewhere: true, RingBeam: { Bars: null } or { Stirrups: null } })
            {
                findings.Assume($"wallTypes.{name}.ringBeam.bars", "pushover.assume.cage", name, MasonryDetails.RingBeamSteel);
            }
        }

        foreach (var name in _model.Walls.Select(wall => _building.WallTypes[wall.Type].Material).Distinct().Order(StringComparer.Ordinal))
        {
            if (_building.Materials[name] is MasonryMaterial material) OfStrengths(name, material);
        }

        if (_building.IsExisting()) OfExisting(pushed);
    }

    private void OfControl(PushedBuilding pushed)
    {
        var (x, y) = (100 * analysed.Analysis.ModeX.MassRatio, 100 * analysed.Analysis.ModeY.MassRatio);
        if (pushed.IsByLines)
        {
            findings.Assume("floorTypes[].shearStiffness", "pushover.assume.lines", pushed.Cases.Count);
            return;
        }

        if (pushed.TopStorey == _model.Storeys.Count - 1) findings.Assume(null, "pushover.assume.control");
        else findings.Assume(null, "pushover.assume.added-storey", _model.Storeys[^1].Name, _model.Storeys[pushed.TopStorey].Name);
        if (_building.AddsStorey()) findings.Assume(null, "pushover.assume.added-mass", x, y);
        foreach (var push in pushed.Cases.Where(push => pushed.BodyOf(push).FollowsHeight).DistinctBy(push => push.IsAlongX()))
        {
            findings.Warn(null, "pushover.warn.height", push.IsAlongX() ? "X" : "Y", push.IsAlongX() ? x : y);
        }
    }

    private void OfExisting(PushedBuilding pushed)
    {
        findings.Assume(null, "pushover.assume.existing");
        if (analysed.Basis.Code != CodeEdition.NTC2008) findings.Assume(null, "pushover.assume.damage", 100 * SignificantWalls.LeastShare);
        if (pushed.IsMixed) findings.Assume(null, "pushover.assume.mixed", 100 * SignificantWalls.LeastShare);
        if (pushed.ConcreteWalls.Count > 0) findings.Assume(null, "pushover.assume.concrete", 100 * ConcreteWallLaw.FlexureDrift);
        if (pushed.SteelFrames.Count > 0) findings.Assume(null, "pushover.assume.frames");
        if (_model.Members.Any(member => member.Storey <= pushed.TopStorey) || _model.Infills.Any(infill => infill.Storey <= pushed.TopStorey))
        {
            findings.Assume(null, "pushover.assume.members", 100 * MemberEvents.ColumnDrift);
        }
    }

    private void OfStrengths(string name, MasonryMaterial material)
    {
        var (mean, usual) =
            (MasonryStrengths.Mean(material, analysed.Basis.Code), MasonryStrengths.Mean(material with { MeanStrengths = null }, analysed.Basis.Code));
        if (mean.Compression > usual.Compression || mean.HorizontalCompression > usual.HorizontalCompression
            || mean.InitialShear > usual.InitialShear || mean.DiagonalShear > usual.DiagonalShear)
        {
            findings.Warn(null, "pushover.warn.strengths", name);
        }

        findings.Assume(
            $"materials.{name}.meanStrengths", "pushover.assume.strengths", name, mean.Compression, mean.HorizontalCompression,
            mean.InitialShear is { } sliding ? sliding : "-", mean.DiagonalShear is { } diagonal ? diagonal : "-", mean.Factor);
    }
}
