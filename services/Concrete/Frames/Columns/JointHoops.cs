using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Concrete.Frames.Spans;

namespace ReconstructionSuite.Services.Concrete.Frames.Columns;

/// <summary>The core of a joint and its hoops, which have the shape of those of the column under it.</summary>
internal sealed class JointHoops
{
    private readonly ColumnJoint _joint;
    private readonly SpacedBars _adjoining;
    private readonly bool _confined;
    private readonly List<(Sway Sway, JointCore Core)> _cores = [];

    /// <param name="adjoining">The denser hoops of the two column ends.</param>
    public JointHoops(ColumnJoint joint, SpacedBars adjoining)
    {
        (_joint, _adjoining, _confined) = (joint, adjoining, true);
        foreach (var sway in ColumnAxes.Both)
        {
            var (direction, across) = (ColumnAxes.Direction(joint.Under.Member, sway), ColumnAxes.Across(Type, sway));
            List<BeamEnd> ahead = Facing(direction), behind = Facing(-1 * direction);
            _confined &= ahead.Exists(one => behind.Exists(other => Confine(one.Type, other.Type, across)));
            if (ahead.Count + behind.Count > 0) _cores.Add((sway, Core(sway, ahead, behind)));
        }
    }

    private FrameType Type => _joint.Under.Type;

    private CapacityDesign Design => _joint.Frame.Design;

    private ForceEnvelope? Above => _joint.Over?.Demands.SeismicFoot;

    /// <summary>Puts the hoops in the findings of the column under the joint, and gives the joint's checks.</summary>
    public IEnumerable<Trial> Place()
    {
        var (given, cage) = (Type.Given.JointHoops, _joint.Under.Cage);
        var hoops = given ?? (SectionTrials.Pass(Trials(_adjoining)) ? _adjoining : Trial.Choose(null, FrameType.JointHoops, Trials));
        var height = _joint.Beams.Select(beam => beam.Type.Depth).Append(2 * _joint.Under.Member.End.Face).Max();
        _joint.Under.Findings.Add("rc.bars.hoops-joint", hoops, height, cage.CutLength(hoops), given is null);
        return _cores.Count == 0 ? [] : (Design.ChecksJoint(_confined) ? _cores : []).Select(core => Struts(core.Sway, core.Core)).Concat(Trials(hoops));
    }

    private static bool Confine(FrameType one, FrameType other, double face) =>
        JointCore.Confines(Math.Min(one.Width, other.Width), face, one.Depth, other.Depth);

    private List<BeamEnd> Facing(Point direction) => [.. _joint.Beams.Where(beam => beam.Outward.Dot(direction) > 0.5)];

    /// <summary>Through an interior joint, the top bars of one side pull while the bottom bars of the other push.</summary>
    private JointCore Core(Sway sway, List<BeamEnd> ahead, List<BeamEnd> behind)
    {
        List<BeamEnd> all = [.. ahead, .. behind];
        var interior = ahead.Count > 0 && behind.Count > 0;
        var (hogging, sagging) = !interior ? (all, all) : Top(ahead) + Bottom(behind) >= Top(behind) + Bottom(ahead) ? (ahead, behind) : (behind, ahead);
        return new(
            Type.Concrete, interior, JointCore.EffectiveWidth(ColumnAxes.Across(Type, sway), ColumnAxes.Side(Type, sway), all.Min(beam => beam.Type.Width)),
            _joint.Under.Cage.BarDistance(sway), all.Min(beam => beam.BarDistance), Top(hogging), Bottom(sagging), Design.JointFactor);

        double Top(List<BeamEnd> beams) => beams.Sum(beam => beam.TopSteel * Share(beam));

        double Bottom(List<BeamEnd> beams) => beams.Sum(beam => beam.BottomSteel * Share(beam));

        double Share(BeamEnd beam) => Math.Abs(beam.Outward.Dot(ColumnAxes.Direction(_joint.Under.Member, sway)));
    }

    private double ShearAbove(Sway sway) =>
        _joint.Over is { } over ? over.Demands.SureShear(ColumnAxes.Nearest(over.Member, ColumnAxes.Direction(_joint.Under.Member, sway))) : 0;

    private Trial Struts(Sway sway, JointCore core)
    {
        var ratio = Math.Max(0, _joint.Under.AxialRatio(Above?.MostN ?? 0));
        var (shear, resistance) = (core.Shear(ShearAbove(sway)), core.Struts(ratio));
        return new(FrameChecks.JointStruts, _joint.Id, FrameDesign.Hinges, shear, resistance, () => new Working()
            .Given("As", core.Steel, "mm²", "rc.symbol.joint-steel")
            .Given("γRd·fyd", core.Overstrength * Type.Concrete.Fyd, "MPa", "rc.symbol.bar-overstrength")
            .Given("VC", ShearAbove(sway), "kN", "rc.symbol.shear-above")
            .Step("Vjbd", "max(0, {As} · {γRd·fyd} / 1000 - {VC})", shear, "kN", "rc.symbol.joint-shear")
            .Given("η", core.StrutShare, "", "rc.symbol.joint-strut-share")
            .Given("fcd", Type.Concrete.Fcd, "MPa", "concrete.symbol.fcd")
            .Given("bj", core.Width, "m", "rc.symbol.joint-width")
            .Given("hjc", core.ColumnBarDistance, "m", "rc.symbol.column-bar-distance")
            .Given("νd", ratio, "", "rc.symbol.axial-ratio")
            .Step("VRd", "1000 · {η} · {fcd} · {bj} · {hjc} · √(max(0, 1 - {νd} / {η}))", resistance, "kN", "concrete.symbol.strut-resistance"));
    }

    private IEnumerable<Trial> Trials(SpacedBars hoops)
    {
        // A confined joint may have hoops twice as far apart as the columns, up to 150 mm.
        var widest = _confined ? Math.Max(_adjoining.Spacing, Math.Min(2 * _adjoining.Spacing, 0.15)) : _adjoining.Spacing;
        var leg = Rebar.AreaPerMetre(hoops);
        yield return Trial.AtMost(FrameChecks.JointSpacing, _joint.Id, hoops.Spacing, widest);
        foreach (var (sway, core) in _cores)
        {
            var legs = _joint.Under.Cage.Legs(sway);
            var least = Math.Max(
                legs * Rebar.AreaPerMetre(_adjoining with { Spacing = widest }),
                Design is { Is2018: false, IsDissipative: true } && !_confined ? ColumnRules.LeastJointHoops2008(Type.Concrete, core.Width) : 0);
            yield return Trial.AtLeast(FrameChecks.JointLeastHoops, _joint.Id, legs * leg, least);
            if (Design.ChecksJoint(_confined)) yield return Tension(sway, core, legs * leg);
        }
    }

    /// <summary>Either of the code's two amounts is enough.</summary>
    /// <param name="legs">mm² in each metre.</param>
    private Trial Tension(Sway sway, JointCore core, double legs)
    {
        var above = _joint.Under.AxialRatio(Above?.LeastN ?? 0);
        var clamping = core.Interior ? above : _joint.Under.AxialRatio(_joint.Under.Demands.SeismicHead.LeastN);
        var (shear, cracked) = (core.Shear(ShearAbove(sway)), core.HoopsAfterCracking(clamping));
        var uncracked = core.HoopsForConfinement(shear, above);
        return new(FrameChecks.JointHoops, _joint.Id, FrameDesign.Hinges, Math.Min(uncracked, cracked), legs * core.BeamBarDistance, () => Needed()
            .Given("Asw", legs, "mm²/m", "rc.symbol.joint-legs")
            .Given("hjw", core.BeamBarDistance, "m", "rc.symbol.beam-bar-distance")
            .Step("Ash,eff", "{Asw} · {hjw}", legs * core.BeamBarDistance, "mm²", "rc.symbol.hoops-placed"));

        Working Needed() => cracked <= uncracked
            ? new Working()
                .Given("As", core.TiedSteel, "mm²", "rc.symbol.joint-steel")
                .Given("γRd", core.Overstrength, "", "rc.symbol.overstrength")
                .Given("νd", clamping, "", "rc.symbol.axial-ratio")
                .Step("Ash", "max(0, {γRd} · {As} · (1 - 0.8 · {νd}))", cracked, "mm²", "rc.symbol.hoops-cracked")
            : new Working()
                .Given("τ", shear / (1000 * core.Width * core.ColumnBarDistance), "MPa", "rc.symbol.joint-stress")
                .Given("fctd", Type.Concrete.Fctd, "MPa", "rc.symbol.fctd")
                .Given("νd·fcd", above * Type.Concrete.Fcd, "MPa", "rc.symbol.stress-above")
                .Given("bj·hjw", 1e6 * core.Width * core.BeamBarDistance, "mm²", "rc.symbol.joint-area")
                .Given("fyd", Type.Concrete.Fyd, "MPa", "concrete.symbol.fyd")
                .Step("Ash", "max(0, {τ}^2 / ({fctd} + {νd·fcd}) - {fctd}) · {bj·hjw} / {fyd}", uncracked, "mm²", "rc.symbol.hoops-uncracked");
    }
}
